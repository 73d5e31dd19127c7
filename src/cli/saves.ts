// Notices saved files by polling. `fs.watch` loses a file that an editor saves by renaming, and gets
// no events from a network drive.
import { statSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';

const POLL_MS = 100;

export class Saves {
  readonly #stamps = new Map<string, string | undefined>();

  /** The paths at which a file has come, gone or changed since they were last given. */
  among(paths: Iterable<string>): string[] {
    return [...new Set(paths)].filter((path) => {
      const [before, now] = [this.#stamps.get(path), stampOf(path)];
      this.#stamps.set(path, now);
      return now !== before;
    });
  }

  /** Waits until there are some. */
  async next(paths: Iterable<string>): Promise<string[]> {
    for (; ; await pause(POLL_MS)) {
      const saved = this.among(paths);
      if (saved.length > 0) return saved;
    }
  }
}

function stampOf(path: string): string | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats && `${stats.ino} ${stats.mode} ${stats.mtimeMs} ${stats.size}`;
  } catch {
    return undefined;
  }
}

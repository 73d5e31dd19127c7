import { exitCodeFor } from '../errors.ts';
import { printNotice } from '../output.ts';
import { Saves } from '../saves.ts';

/** Runs `prove` now and after each save, until it is interrupted. `prove` says where it looks for files. */
export async function watching(
  files: readonly string[],
  prove: (onLook: (path: string) => void) => Promise<void>,
): Promise<never> {
  const [saves, watched] = [new Saves(), new Set<string>()];
  const watch = (path: string): void => {
    if (!watched.has(path)) saves.among([path]);
    watched.add(path);
  };
  files.forEach(watch);
  for (; ; await saves.next(watched)) {
    if (process.stdout.isTTY) console.clear();
    try {
      await prove(watch);
    } catch (error) {
      process.exitCode = exitCodeFor(error);
    }
    printNotice('Waiting for you to save. Ctrl-C stops.');
  }
}

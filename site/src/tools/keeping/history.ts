// The earlier versions of a piece of work. Whatever replaces the work first leaves it here.
import { z } from 'zod';
import { written, type Format } from './format.ts';
import { unsavedText } from './keys.ts';
import { load, save } from './store.ts';

/** How a version came to be left behind, and how the reader is told. */
export const CAUSES = {
  reset: 'Before a reset',
  deletion: 'Before much of it was deleted at once',
  link: 'Before a link’s work replaced it',
  visit: 'Your changes to a link’s work',
  replay: 'Before a counterexample replaced the input',
  import: 'Before an import replaced it',
  example: 'Before an example replaced it',
  restore: 'Before an earlier version was brought back',
  overwrite: 'Before it was saved over',
} as const;

export type Cause = keyof typeof CAUSES;

export interface Version {
  /** In milliseconds since 1970. */
  readonly time: number;
  readonly cause: string;
  /** The work as it is stored, so with the version of its own format. */
  readonly text: string;
}

export const SAVED_HISTORY: Format<{ readonly versions: readonly Version[] }> = {
  version: 1,
  schema: z.object({
    versions: z.array(z.object({ time: z.number(), cause: z.string(), text: z.string() })),
  }),
};

export const MOST_VERSIONS = 30;
export const MOST_CHARACTERS = 100_000;

/** The newest comes first. */
export function versionsOf(name: string): readonly Version[] {
  return load(`history:${name}`, SAVED_HISTORY).content?.versions ?? [];
}

/** The oldest go first, but those left by deleting go before any other. The newest always stays. */
function bounded([newest, ...older]: readonly Version[]): Version[] {
  const size = (): number => older.reduce((sum, { text }) => sum + text.length, newest.text.length);
  while (older.length >= MOST_VERSIONS || (older.length > 0 && size() > MOST_CHARACTERS)) {
    const deletions = older.filter(({ cause }) => cause === 'deletion');
    older.splice(older.indexOf(deletions.at(-1) ?? older[older.length - 1]), 1);
  }
  return [newest, ...older];
}

/** Adds a version. It takes the place of `outdated`, if that was added for the same cause. */
export function remember<Content>(
  name: string,
  format: Format<Content>,
  content: Content,
  cause: Cause,
  outdated?: Content,
): void {
  const text = written(format, content);
  const before = outdated && written(format, outdated);
  const others = versionsOf(name).filter(
    (each) => each.text !== text && !(each.text === before && each.cause === cause),
  );
  const versions = bounded([{ time: Date.now(), cause, text }, ...others]);
  save(`history:${name}`, SAVED_HISTORY, { versions });
}

/** Tries again to save a history that the browser refused. */
export function retryHistory(name: string): void {
  if (unsavedText(`history:${name}`) === undefined) return;
  save(`history:${name}`, SAVED_HISTORY, { versions: versionsOf(name) });
}

/** Whether one edit took away more than a line or so, as selecting all and typing does. */
export function deletesMuch(before: string, after: string): boolean {
  const most = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < most && before[start] === after[start]) start += 1;
  while (start + end < most && before.at(-1 - end) === after.at(-1 - end)) end += 1;
  return before.length - start - end > 80;
}

// An error costs the declaration that it is in, and those that use that one. The text is read again
// without them. Their names stay taken, so that no use of one comes to mean something else.
import { LIMITS } from '../language/limits.ts';
import { SourceError } from '../language/source-error.ts';
import type { Place } from '../language/syntax.ts';
import { entriesOfNotation } from '../syntax/gcl/read/entries.ts';
import { blanked, type OutlineEntry } from '../syntax/outline.ts';
import { spellingOfFile } from '../language/spelling.ts';
import { printsIn } from '../syntax/typescript/read/effects.ts';
import { entriesOfTypeScript } from '../syntax/typescript/read/entries.ts';

/** Something that was not read, and so has no verdict. */
export interface Unread {
  /** `other` is an import, a type, a constant or a statement at the top level. */
  readonly kind: 'file' | 'function' | 'other';
  /** Of a function. */
  readonly name?: string;
  /** All the names that it takes with it. */
  readonly names: readonly string[];
  readonly at: Place;
  /** Its own, or else those of what it needs. */
  readonly errors: readonly SourceError[];
}

/** The errors that a thrown one stands for, each with only its own message. */
export function errorsOf({ place, reason, others }: SourceError): SourceError[] {
  return [new SourceError(place, reason), ...others];
}

/** An error that leaves no part of its file readable. */
export class FatalError extends SourceError {}

/** A file is read again at least this often, and a short one up to so many characters in all. */
const BUDGET = { readings: 30, characters: 2_000_000 } as const;

/**
 * `read` is given the text, and the names of what was left out of it. With `ignorePrints`,
 * statements that only write to the console are left out first, and are no error.
 *
 * @throws {SourceError} The first error, if nothing can be read for certain.
 */
export function readWhatCanBe<T>(
  { path, text, ignorePrints }: { path: string; text: string; ignorePrints?: boolean },
  read: (text: string, unread: readonly string[]) => T,
): { read: T; unread: Unread[] } {
  const isNotation = spellingOfFile(path) === 'notation';
  const unread: Unread[] = [];
  let entries: Set<OutlineEntry> | undefined;
  let [rest, first] = [text, undefined as SourceError | undefined];

  function leaveOut(entry: OutlineEntry, errors: readonly SourceError[]): void {
    const { at, names, functionName: name, changes = [], interrupts } = entry;
    if (!entries?.delete(entry)) return;
    if (changes === 'everything') throw withOthers(errors, unread);
    unread.push({ kind: name ? 'function' : 'other', name, names, at, errors });
    rest = blanked(rest, [at]);
    // Of two declarations of one name neither counts, nor does a function that is assigned to or cut short.
    const affected = [...names, ...changes, interrupts];
    for (const other of entries)
      if (other.functionName && affected.includes(other.functionName)) leaveOut(other, errors);
  }

  /** Tells whether anything was left out. */
  function leaveOutWhatHas(errors: readonly SourceError[]): boolean {
    const before = rest;
    const isFirst = !entries;
    entries ??= new Set((isNotation ? entriesOfNotation : entriesOfTypeScript)(path, text));
    const broken = isFirst ? [...entries].filter(({ error }) => error) : [];
    for (const entry of broken) {
      // The reader's words for the same error may have more advice.
      const said = errors.filter(({ place }) => place.start === entry.error?.place.start);
      leaveOut(entry, said.length > 0 ? said : [entry.error as SourceError]);
    }
    if (ignorePrints && !isNotation) rest = blanked(rest, printsIn(rest), ';');
    if (rest !== before) return true;
    for (const entry of [...entries]) {
      const own = errors.filter(({ place }) => isInside(place, entry.at));
      if (own.length > 0) leaveOut(entry, causeOf(own, text, unread) ?? own);
    }
    return rest !== before;
  }

  const mostReadings = Math.max(BUDGET.readings, BUDGET.characters / text.length);
  for (let readings = 1; ; readings++) {
    try {
      const names = new Set(unread.flatMap((each) => each.names));
      return { read: read(rest, [...names]), unread: unread.sort(inOrder) };
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      if (error instanceof FatalError || error.place.path !== path) throw error;
      first ??= error;
      const isHopeless = readings > mostReadings || text.length > LIMITS.characters;
      if (isHopeless || !leaveOutWhatHas(errorsOf(error))) throw first;
    }
  }
}

/** An error about the file as a whole has an empty place at its start. */
function isInside({ start, end }: Place, entry: Place): boolean {
  return end > 0 && entry.start <= start && start < entry.end;
}

/** If the errors are all at names that were left out, the errors which those were left out for. */
function causeOf(
  errors: readonly SourceError[],
  text: string,
  unread: readonly Unread[],
): readonly SourceError[] | undefined {
  const words = errors.map(({ place }) => /^[\p{L}\d_$]*/u.exec(text.slice(place.start))?.[0]);
  return unread.find(({ names }) => names.some((name) => words.includes(name)))?.errors;
}

function inOrder(x: Unread, y: Unread): number {
  return x.at.start - y.at.start;
}

/** One error for a file of which nothing counts: all that were found, in the order of the text. */
function withOthers(errors: readonly SourceError[], unread: readonly Unread[]): SourceError {
  const all = new Set([...unread.flatMap((each) => each.errors), ...errors]);
  const [first, ...others] = [...all].sort((x, y) => x.place.start - y.place.start);
  return new SourceError(first.place, first.reason, others);
}

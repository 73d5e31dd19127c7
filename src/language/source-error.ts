import type { Place } from './syntax.ts';

/** Text that cannot be read as guarded commands. */
export class SourceError extends Error {
  override readonly name: string = 'SourceError';
  readonly place: Place;
  /** The message without the place. */
  readonly reason: string;
  /** Further errors in the same file, in the order of the text. The message has a line for each. */
  readonly others: readonly SourceError[];

  constructor(place: Place, reason: string, others: readonly SourceError[] = []) {
    const own = `${place.path}:${place.line}:${place.column}: ${reason}`;
    super([own, ...others.map(({ message }) => message)].join('\n'));
    this.others = others;
    this.place = place;
    this.reason = reason;
  }
}

export function startOf(path: string): Place {
  return { path, line: 1, column: 1, start: 0, end: 0 };
}

/** The text at a place as it was written, shortened for a message. */
export function quote(text: string, { start, end }: Pick<Place, 'start' | 'end'>): string {
  const part = text.slice(start, end).replace(/\s+/g, ' ').replace(/\p{C}/gu, '\uFFFD');
  return `\`${part.length > 40 ? `${part.slice(0, 39)}…` : part}\``;
}

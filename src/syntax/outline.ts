// The top level of a file, as far as it can be made out in spite of errors.
import type { SourceError } from '../language/source-error.ts';
import type { Place } from '../language/syntax.ts';

/** A declaration, or a statement, that can be left out of a file as a whole. */
export interface OutlineEntry {
  readonly at: Place;
  /** The names that it declares. If it has a syntax error, those that it may be meant to. */
  readonly names: readonly string[];
  /** Its name, if it is a function. */
  readonly functionName?: string;
  /** A syntax error of its own, if the outline came upon one. */
  readonly error?: SourceError;
  /**
   * What running it could change, besides its own variables: the names at the top level to which
   * it assigns, or else what all modules share, such as `Math`.
   */
  readonly changes?: readonly string[] | 'everything';
  /** The function above it, if it seems to stand in the middle of that one. */
  readonly interrupts?: string;
}

export type Span = Pick<Place, 'start' | 'end'>;

/** Spaces in the place of each span, so that all else keeps its line, column and offset. */
export function blanked(text: string, spans: readonly Span[], first: string = ''): string {
  return spans.reduce((before, { start, end }) => {
    const spaces = before.slice(start + first.length, end).replace(/./g, ' ');
    return before.slice(0, start) + first + spaces + before.slice(end);
  }, text);
}

// A routine's lines in either notation, and how they differ from an earlier routine's.
import { diffArrays } from 'diff';
import type { Loop, Routine } from '../../../src/language/syntax.ts';
import { commentAbove, listingOf, listingOfLoop } from '../../../src/workspace/print/listing.ts';
import { breakableHtml } from './breaking.ts';
import { CONVENTIONS } from './conventions.ts';
import { highlightTypeScript } from './highlight.ts';
import { notationHtml, tokensHtml } from './html.ts';
import type { Sources } from './sources.ts';

export interface ListingLine {
  /** Without its indentation. */
  readonly text: string;
  readonly html: string;
  readonly indent: number;
  /** An annotation, such as an invariant, and no part of what is run. */
  readonly aside?: boolean;
  readonly change?: 'added' | 'removed';
}

export function typeScriptLines(
  routine: Routine,
  sources: Sources,
  withComment: boolean,
): ListingLine[] {
  const { path, start, end } = routine.at;
  const comment = withComment ? commentAbove(routine, sources[path]) : '';
  return highlighted(comment + sources[path].slice(start, end));
}

/** One loop of a routine, in either notation. */
export function loopLines(loop: Loop, sources: Sources): [ListingLine[], ListingLine[]] {
  const { path, start, end, column } = loop.at;
  const text = sources[path].slice(start, end).replaceAll(`\n${' '.repeat(column - 1)}`, '\n');
  return [listingOfLoop(loop, CONVENTIONS).map(notationLine), highlighted(text)];
}

function highlighted(text: string): ListingLine[] {
  return highlightTypeScript(text).map((tokens) => {
    const line = tokens.map((token) => token.text).join('');
    const html = tokensHtml(tokens).replace(/^(<span[^>]*>)? +/, '$1');
    return { text: line.trim(), html, indent: indentOf(line) };
  });
}

export function notationLines(routine: Routine): ListingLine[] {
  return listingOf(routine, CONVENTIONS).map(notationLine);
}

/** A text that was written in the notation, line for line. */
export function writtenListing(text: string): ListingLine[] {
  return text.split('\n').map((written) => {
    const line = notationLine(written);
    return line.text.startsWith('//') ? line : { ...line, html: breakableHtml(line.text) };
  });
}

function notationLine(line: string): ListingLine {
  const text = line.trim();
  if (text.startsWith('//')) {
    const html = `<span class="notation words">${notationHtml(text)}</span>`;
    return { text, html, indent: indentOf(line), aside: true };
  }
  return { text, html: notationHtml(text), indent: indentOf(line), aside: text.startsWith('{') };
}

function indentOf(line: string): number {
  return line.length - line.trimStart().length;
}

/** The lines of `after`, marked where new, with those of `before` that have gone among them. */
export function compared(
  before: readonly ListingLine[],
  after: readonly ListingLine[],
): ListingLine[] {
  // A line that has only gained or lost its separator has not changed.
  const bare = ({ text }: ListingLine): string => text.replace(/[;,]$/, '');
  const parts = diffArrays([...before], [...after], { comparator: (x, y) => bare(x) === bare(y) });
  return parts.flatMap(({ value, added, removed }) =>
    value.map((line) => ({ ...line, change: added ? 'added' : removed ? 'removed' : undefined })),
  );
}

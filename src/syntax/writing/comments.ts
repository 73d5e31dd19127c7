// Puts a module's comments into its translation, each beside what it stood beside.
import type { Comment, Declaration, Module, Place } from '../../language/syntax.ts';
import type { Line } from './layout.ts';

interface Anchor {
  readonly at: Place;
  readonly line: number;
}

export function withComments(lines: readonly Line[], module: Module): string {
  const anchors = lines
    .flatMap(({ places }, line) => places.map((at): Anchor => ({ at, line })))
    .sort((x, y) => x.at.start - y.at.start || x.line - y.line);
  const texts = lines.map(({ text }) => text.trimEnd());
  const above: string[][] = [...lines, undefined].map(() => []);
  const header = headerOf(module);
  for (const comment of module.comments.slice(header.length)) {
    const { start, end } = comment.at;
    const around = module.declarations.find(({ at }) => at.start <= start && end <= at.end);
    const previous = anchors.findLast(({ at }) => at.start < start);
    const next = anchors.find(({ at }) => at.start >= end);
    const margin = ({ line }: Anchor): string => /^ */.exec(texts[line])?.[0] ?? '';
    if (previous && endsCode(comment, module)) texts[previous.line] += ` ${rowsOf(comment)[0]}`;
    else if (next && (!around || next.at.start < around.at.end)) {
      above[next.line].push(...rowsOf(comment).map((row) => margin(next) + row));
      if (!around && standsApart(comment, module)) above[next.line].push('');
    } else if (previous && around) {
      above[previous.line + 1].push(...rowsOf(comment).map((row) => margin(previous) + row));
    } else above[lines.length].push(...rowsOf(comment));
  }
  const top = header.flatMap((comment) => [
    ...rowsOf(comment),
    ...(standsApart(comment, module) || comment === header.at(-1) ? [''] : []),
  ]);
  const rows = [...top, ...[...texts, ''].flatMap((text, line) => [...above[line], text])];
  return `${rows.join('\n').trim()}\n`;
}

/** The comments that are about the whole file: those before its imports, or else before a gap. */
function headerOf(module: Module): readonly Comment[] {
  const first = module.declarations.at(0);
  const before = module.comments.filter(({ at }) => !first || at.start < first.at.start);
  if (!first || first.kind === 'use') return before;
  return before.slice(0, before.findIndex((comment) => standsApart(comment, module)) + 1);
}

/** Whether it is one line, at the end of a line of code. */
function endsCode({ text, at }: Comment, module: Module): boolean {
  const before = module.text.slice(at.start - at.column + 1, at.start);
  return /\S/.test(before) && !/[\r\n]/.test(text.trimEnd());
}

function standsApart({ at }: Comment, module: Module): boolean {
  return /^[^\S\n]*\n\s*\n/.test(module.text.slice(at.end));
}

/** JavaScript ends a `//` at more characters than the notation need. */
function rowsOf({ text, at }: Comment): string[] {
  const margin = new RegExp(`^[ \t]{0,${at.column - 1}}`);
  const rows = text.trimEnd().split(text.startsWith('//') ? '\n' : /\r?\n/);
  return rows.map((row) => row.replace(margin, '').replace(/[\r\u2028\u2029]/g, ' '));
}

/** Where a type's declaration names a field. Types have no places, but fields may have comments. */
export function placeOfField(name: string, { at }: Declaration, module: Module): Place {
  const words = module.text
    .slice(at.start, at.end)
    .matchAll(/\/\/.*|\/\*[^]*?\*\/|[^\s,;:{}'"/]+/g);
  const start = at.start + ([...words].find(([word]) => word === name)?.index ?? 0);
  return { ...at, start, end: start };
}

export function hasComments({ at }: Declaration, { comments }: Module): boolean {
  return comments.some((comment) => at.start <= comment.at.start && comment.at.end <= at.end);
}

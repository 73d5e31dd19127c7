// A routine's lines in either notation, and how they differ from an earlier routine's.
import { diffArrays } from 'diff';
import { and, variable } from '../../../src/language/expression.ts';
import { printCommands } from '../../../src/syntax/gcl/write/print-commands.ts';
import { printExpression } from '../../../src/syntax/gcl/write/print.ts';
import {
  type Expression,
  type Loop,
  type Relation,
  type Routine,
  BOOLEAN,
} from '../../../src/language/syntax.ts';
import { definingExpression } from '../../../src/language/routine.ts';
import { substitute, substitution } from '../../../src/language/substitute.ts';
import { breakableHtml } from './breaking.ts';
import { FORMULAS } from './formulas.ts';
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

/** There is only one office, so the notation does not name it. */
export const PRINTING = { implicit: ['office'], annotate: true } as const;

/** About as many characters of the notation as fit the width of the text. */
const LINE = 80;

function commentBefore({ at }: Routine, sources: Sources): string {
  const before = sources[at.path].slice(0, at.start);
  return before.endsWith('*/\n') ? before.slice(before.lastIndexOf('/**')) : '';
}

/** What the comment above a routine says. */
export function descriptionOf(routine: Routine, sources: Sources): string {
  return commentBefore(routine, sources)
    .replace(/^\/\*\*|\*\/\n$|^ \*(?!\/)/gm, '')
    .replace(/\s+/g, ' ')
    .replaceAll("'", '’')
    .replace(/`(.*?)`/g, '“$1”')
    .trim();
}

export function typeScriptLines(
  routine: Routine,
  sources: Sources,
  withComment: boolean,
): ListingLine[] {
  const { path, start, end } = routine.at;
  const text =
    (withComment ? commentBefore(routine, sources) : '') + sources[path].slice(start, end);
  return highlighted(text);
}

/** One loop of a routine, in either notation. */
export function loopLines(loop: Loop, sources: Sources): [ListingLine[], ListingLine[]] {
  const { path, start, end, column } = loop.at;
  const text = sources[path].slice(start, end).replaceAll(`\n${' '.repeat(column - 1)}`, '\n');
  return [printCommands([loop], PRINTING).map(({ text }) => notationLine(text)), highlighted(text)];
}

function highlighted(text: string): ListingLine[] {
  return highlightTypeScript(text).map((tokens) => {
    const line = tokens.map((token) => token.text).join('');
    const html = tokensHtml(tokens).replace(/^(<span[^>]*>)? +/, '$1');
    return { text: line.trim(), html, indent: indentOf(line) };
  });
}

export function notationLines(routine: Routine): ListingLine[] {
  return { definition, program, lemma, unknown: program }[routine.role](routine).map(notationLine);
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

function headOf(routine: Routine): string {
  const names = routine.parameters.map(({ name }) => name).filter((name) => name !== 'office');
  return names.length > 0 ? `${routine.name}(${names.join(', ')})` : routine.name;
}

function definition(routine: Routine): string[] {
  const head = `${headOf(routine)} ${routine.result.type.kind === 'boolean' ? '≡' : '='}`;
  const lines: string[] = [];
  let value = definingExpression(routine);
  if (!value) return program(routine);
  for (; value.kind === 'operation' && value.operator === 'if'; value = value.operands[2]) {
    const [condition, result] = value.operands.map((part) => printExpression(part, PRINTING));
    lines.push(`   ${lines.length > 0 ? 'else if' : 'if'} ${condition} then ${result}`);
  }
  const last = printExpression(value, PRINTING);
  const otherwise = lines.length > 0 ? 'else ' : '';
  const isShort = lines.length === 0 && head.length + last.length < LINE;
  const body = isShort ? [`${head} ${last}`] : [head, ...lines, `   ${otherwise}${last}`];
  return [...body, ...assertion('   ', 'defined if', routine.requires)];
}

/** Feijen's programs leave their result in a variable, so a last `return r` goes without saying. */
function program(routine: Routine): string[] {
  const { name, body, requires, ensures, result } = routine;
  const head = headOf(routine);
  const last = body.at(-1);
  const returned = last?.kind === 'return' && last.value?.kind === 'variable' && last.value;
  const values = substitution(returned ? [result] : [], returned ? [returned] : []);
  const promised = ensures.map((each) => ({
    ...each,
    condition: substitute(each.condition, values),
  }));
  return [
    ...(head === name ? [] : [`${head}:`]),
    ...assertion('', 'requires', requires),
    ...printCommands(returned ? body.slice(0, -1) : body, PRINTING).map(({ text }) => text),
    ...assertion('', 'ensures', promised),
  ];
}

/** The claim first, and then the steps that its proof takes, if the solver needs any. */
function lemma(routine: Routine): string[] {
  const { abbreviations, requires, ensures, bound, body } = routine;
  const print = (expression: Expression): string => printExpression(expression, PRINTING);
  const clauses = (word: string, relations: readonly Relation[]): string[] =>
    relations.map(({ condition }, i) => `   ${i === 0 ? word : '   and'} ${print(condition)}`);
  // The book's own letters need no introduction.
  const named = [...abbreviations].filter(([name]) => !['t0', 'a', 'b', 'N'].includes(name));
  return [
    `lemma ${headOf(routine)}`,
    ...named.map(([name, meaning]) => `   let ${name} = ${print(meaning)}`),
    ...clauses('given', requires),
    ...clauses('claim', ensures),
    ...(body.length > 0 ? ['proof'] : []),
    ...(bound ? [`   { by induction on ${print(bound.value)} }`] : []),
    ...(body.length > 0 ? printCommands(body, PRINTING).map(({ text }) => `   ${text}`) : []),
  ];
}

/** The book's own formulas go by their names. Any other is written out. */
function assertion(indent: string, word: string, relations: readonly Relation[]): string[] {
  const parts = relations.map(({ name, condition }) =>
    name in FORMULAS ? variable(name, BOOLEAN) : condition,
  );
  return parts.length > 0
    ? [`${indent}{ ${word} ${printExpression(and(...parts), PRINTING)} }`]
    : [];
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

// A routine laid out for reading, as in a book. It is briefer than a translation, and is not read back.
import { and, variable } from '../../language/expression.ts';
import { definingExpression } from '../../language/routine.ts';
import { substitute, substitution } from '../../language/substitute.ts';
import { BOOLEAN } from '../../language/syntax.ts';
import type { Command, Loop, Relation, Routine } from '../../language/syntax.ts';
import { printCommands } from '../../syntax/gcl/write/print-commands.ts';
import { printExpression } from '../../syntax/gcl/write/print.ts';

/** What a listing shows, and what its readers know already. */
export interface Conventions {
  /** Parameters that are left out. With `['office']`, `s(office, n)` is printed as `s(n)`. */
  readonly implicit: readonly string[];
  /** Whether a loop is printed with its invariant and its bound. */
  readonly annotate: boolean;
  /** Relations that go by their names in a contract. Any other is written out. */
  readonly formulas: readonly string[];
  /** Abbreviations that a lemma need not define. */
  readonly letters: readonly string[];
}

/** About as many characters of the notation as fit the width of a page. */
const LINE = 80;

/** The lines, with their indentation. */
export function listingOf(routine: Routine, conventions: Conventions): string[] {
  return { definition, program, lemma, unknown: program }[routine.role](routine, conventions);
}

export function listingOfLoop(loop: Loop, conventions: Conventions): string[] {
  return statements([loop], conventions);
}

/** The documentation comment just above a routine in the text of its file, or else nothing. */
export function commentAbove({ at }: Routine, text: string): string {
  const before = text.slice(0, at.start);
  const last = before.slice(before.lastIndexOf('/**'));
  return last.slice(last.indexOf('*/')) === '*/\n' ? last : '';
}

/** What that comment says, as prose. */
export function descriptionOf(routine: Routine, text: string): string {
  return commentAbove(routine, text)
    .replace(/^\/\*\*|\*\/\n$|^ \*(?!\/)/gm, '')
    .replace(/\s+/g, ' ')
    .replaceAll("'", '’')
    .replace(/`(.*?)`/g, '“$1”')
    .trim();
}

function statements(commands: readonly Command[], conventions: Conventions): string[] {
  return printCommands(commands, conventions).map(({ text }) => text);
}

function headOf({ name, parameters }: Routine, { implicit }: Conventions): string {
  const names = parameters.map((each) => each.name).filter((each) => !implicit.includes(each));
  return names.length > 0 ? `${name}(${names.join(', ')})` : name;
}

function definition(routine: Routine, conventions: Conventions): string[] {
  const sign = routine.result.type.kind === 'boolean' ? '≡' : '=';
  const head = `${headOf(routine, conventions)} ${sign}`;
  const lines: string[] = [];
  let value = definingExpression(routine);
  if (!value) return program(routine, conventions);
  for (; value.kind === 'operation' && value.operator === 'if'; value = value.operands[2]) {
    const [condition, result] = value.operands.map((part) => printExpression(part, conventions));
    lines.push(`   ${lines.length > 0 ? 'else if' : 'if'} ${condition} then ${result}`);
  }
  const last = printExpression(value, conventions);
  const otherwise = lines.length > 0 ? 'else ' : '';
  const isShort = lines.length === 0 && head.length + last.length < LINE;
  const body = isShort ? [`${head} ${last}`] : [head, ...lines, `   ${otherwise}${last}`];
  return [...body, ...assertion('defined if', routine.requires, conventions).map(indented)];
}

/** Feijen's programs leave their result in a variable, so a last `return r` is left out. */
function program(routine: Routine, conventions: Conventions): string[] {
  const { name, body, requires, ensures, result } = routine;
  const head = headOf(routine, conventions);
  const last = body.at(-1);
  const returned = last?.kind === 'return' && last.value?.kind === 'variable' && last.value;
  const values = substitution(returned ? [result] : [], returned ? [returned] : []);
  const promised = ensures.map((each) => ({
    ...each,
    condition: substitute(each.condition, values),
  }));
  return [
    ...(head === name ? [] : [`${head}:`]),
    ...assertion('requires', requires, conventions),
    ...statements(returned ? body.slice(0, -1) : body, conventions),
    ...assertion('ensures', promised, conventions),
  ];
}

/** The claim first, and then the steps that its proof takes, if the solver needs any. */
function lemma(routine: Routine, conventions: Conventions): string[] {
  const { abbreviations, requires, ensures, bound, body } = routine;
  const clauses = (word: string, relations: readonly Relation[]): string[] =>
    relations.map(
      ({ condition }, i) =>
        `${i === 0 ? word : '   and'} ${printExpression(condition, conventions)}`,
    );
  const definitions = [...abbreviations]
    .filter(([name]) => !conventions.letters.includes(name))
    .map(([name, meaning]) => `let ${name} = ${printExpression(meaning, conventions)}`);
  const claim = [...definitions, ...clauses('given', requires), ...clauses('claim', ensures)];
  const induction = bound
    ? [`{ by induction on ${printExpression(bound.value, conventions)} }`]
    : [];
  return [
    `lemma ${headOf(routine, conventions)}`,
    ...claim.map(indented),
    ...(body.length > 0 ? ['proof'] : []),
    ...induction.map(indented),
    ...(body.length > 0 ? statements(body, conventions).map(indented) : []),
  ];
}

function assertion(
  word: string,
  relations: readonly Relation[],
  conventions: Conventions,
): string[] {
  const parts = relations.map(({ name, condition }) =>
    conventions.formulas.includes(name) ? variable(name, BOOLEAN) : condition,
  );
  return parts.length > 0 ? [`{ ${word} ${printExpression(and(...parts), conventions)} }`] : [];
}

function indented(line: string): string {
  return `   ${line}`;
}

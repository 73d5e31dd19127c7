// The values that a hint gives to dummies, as in "split off i = n" and "instantiation i, j := 0, k".
import { NAME_IN_HINT } from '../language/calculation.ts';
import { freeVariables, subexpressions } from '../language/expression.ts';
import { intervalOf } from '../language/intervals.ts';
import { lawsIn, withoutLaws, type Law } from '../language/set-phrases.ts';
import type { Expression } from '../language/syntax.ts';
import { numberIn } from './calculator.ts';

export interface DummyValue {
  readonly law: Law;
  readonly name: string;
  /** Where a dummy of that name stands among several, outermost first, or −1 by itself. Empty if the name is no dummy. */
  readonly positions: readonly number[];
  /** Its variables are known only by their names. It is missing if it is no number, or depends on a dummy. */
  readonly value?: Expression;
}

const TAKE_A_VALUE: readonly Law[] = ['split off', 'one point', 'instantiation', 'witness'];
const NAME = NAME_IN_HINT.source;
const GIVEN = new RegExp(`(?:(${NAME}(?:\\s*,\\s*${NAME})+)\\s*:=|(${NAME})\\s*:?=)(?![=>])`, 'gu');
const LONGEST_VALUE = 60;

/** `formulas` are all the parts of the step and of what it may use. */
export function dummyValuesIn(hint: string, formulas: readonly Expression[]): DummyValue[] {
  const positions = positionsIn(formulas);
  const rest = withoutLaws(hint);
  return [...rest.matchAll(GIVEN)].flatMap(({ 0: whole, 1: several, 2: one, index }) => {
    const [before, after] = [hint.slice(0, index), hint.slice(index + whole.length)];
    const names = (several ?? one).split(/\s*,\s*/);
    const lawsOf = (text: string): Law[] =>
      lawsIn(text).filter((law) => TAKE_A_VALUE.includes(law));
    const [beside] = lawsOf(clausesOf(before).at(-1) + clausesOf(after)[0]);
    // In "split off, i = n" the value stands apart, but in "split off, since r = 0" there is none.
    const [only, ...others] = lawsOf(hint);
    const law = beside ?? (others.length === 0 && positions.has(names[0]) ? only : undefined);
    if (!law) return [];
    return names.map((name, position) => {
      const value = longestNumber(clausesOf(after)[position] ?? '');
      const isFixed = value && ![...freeVariables(value)].some((each) => positions.has(each));
      return { law, name, positions: [...(positions.get(name) ?? [])], ...(isFixed && { value }) };
    });
  });
}

/** The parts between those commas and semicolons that are not in brackets. */
function clausesOf(text: string): string[] {
  const clauses = [''];
  let depth = 0;
  for (const character of text) {
    depth += Number('(['.includes(character)) - Number(')]'.includes(character));
    if (depth <= 0 && ',;'.includes(character)) clauses.push('');
    else clauses[clauses.length - 1] += character;
  }
  return clauses;
}

/** In "n + 1 from the sum", it is n + 1. */
function longestNumber(text: string): Expression | undefined {
  const words = text
    .slice(0, LONGEST_VALUE)
    .replace(/[.:]\s*$|:\s.*/s, '')
    .trim()
    .split(/\s+/);
  for (let count = words.length; count > 0; count--) {
    const value = numberIn(words.slice(0, count).join(' '));
    if (value) return value;
  }
  return undefined;
}

function positionsIn(formulas: readonly Expression[]): Map<string, Set<number>> {
  const positions = new Map<string, Set<number>>();
  function note(part: Expression, depth: number): void {
    if (part.kind === 'operation' && depth > 0) part.operands.forEach((x) => note(x, depth));
    if (part.kind !== 'quantified') return;
    const { variable, body } = intervalOf(part);
    const name = variable.name.replace(/′+$/, '');
    const isAlone = depth === 0 && !subexpressions(body).some(({ kind }) => kind === 'quantified');
    positions.set(name, (positions.get(name) ?? new Set<number>()).add(isAlone ? -1 : depth));
    note(body, depth + 1);
  }
  for (const part of formulas) note(part, 0);
  return positions;
}

// The rules for a calculation, in either spelling.
import { implies, operation, typeOf } from './expression.ts';
import { SourceError } from './source-error.ts';
import type { Calculation, CalculationStep, Expression, Link, Place, Routine } from './syntax.ts';
import { describeType } from './types.ts';
import { noted } from './written.ts';

export interface WrittenStep {
  readonly link: Link;
  readonly hint: string;
  readonly right: Expression;
  readonly at: Place;
}

const DIRECTIONS: Readonly<Record<Link, number>> = {
  '=': 0,
  '<': 1,
  '<=': 1,
  implies: 1,
  '>': -1,
  '>=': -1,
  follows: -1,
};

export const NAME_IN_HINT = /[\p{L}_$][\p{L}\d_$₀-₉]*/gu;

/** The names in a hint, in order. Feijen's formula (2) goes by the name `formula2`. */
export function namesIn(hint: string): string[] {
  return hint.replace(/(?<![\p{L}\d])\((\d+[a-z]?)\)/gu, ' formula$1 ').match(NAME_IN_HINT) ?? [];
}

/** `routineNamed` gives the function that a name means at this place, if it means one. */
export function calculation(
  first: Expression,
  written: readonly WrittenStep[],
  routineNamed: (name: string) => Routine | undefined,
  at: Place,
): Calculation {
  if (written.length === 0) throw new SourceError(at, 'A calculation needs at least one step.');
  let overall: Link = '=';
  const steps = written.map((step, position): CalculationStep => {
    const left = position === 0 ? first : written[position - 1].right;
    refuseMisfit(left, step);
    if (DIRECTIONS[overall] * DIRECTIONS[step.link] < 0) {
      throw new SourceError(
        step.at,
        'This step goes the other way than an earlier one, so nothing follows about the first line and the last. Make them two calculations.',
      );
    }
    if (overall === '=' || step.link === '<' || step.link === '>') overall = step.link;
    const named = namesIn(step.hint).flatMap((name) => {
      const routine = routineNamed(name);
      return routine ? [[name, routine] as const] : [];
    });
    return { ...step, left, mentioned: new Map(named) };
  });
  const conclusion = linked({ left: first, link: overall, right: steps[steps.length - 1].right });
  return { kind: 'calculate', steps, conclusion, at };
}

/** What a step claims. */
export function linked({
  left,
  link,
  right,
}: Pick<CalculationStep, 'left' | 'link' | 'right'>): Expression {
  if (link === 'implies') return implies(left, right);
  if (link === 'follows') {
    const claim = implies(right, left);
    return claim === left ? claim : noted(claim, { sign: '⇐' });
  }
  const claim = operation(link, left, right);
  return typeOf(left).kind === 'boolean' ? noted(claim, { sign: '≡' }) : claim;
}

/** Each line once. */
export function linesOf({ steps }: Calculation): Expression[] {
  return [steps[0].left, ...steps.map(({ right }) => right)];
}

function refuseMisfit(left: Expression, { link, right, at }: WrittenStep): void {
  const [above, below] = [typeOf(left), typeOf(right)];
  const refuse = (reason: string): never => {
    throw new SourceError(at, reason);
  };
  if (above.kind !== below.kind)
    refuse(`This step joins ${describeType(above)} to ${describeType(below)}.`);
  if (above.kind !== 'integer' && above.kind !== 'boolean')
    refuse('A calculation is about numbers or conditions. Calculate with an element or a field.');
  const isLogical = link === 'implies' || link === 'follows';
  if (link === '=' || isLogical === (above.kind === 'boolean')) return;
  refuse(
    isLogical
      ? 'An implication joins conditions, and these are numbers. Compare them instead.'
      : 'Conditions cannot be compared by size. Join them by an equivalence or an implication.',
  );
}

// Sums of multiples, such as 2 · i + n − 1, in which terms can be moved from one side to the other.
import { literal, operation } from './expression.ts';
import type { Expression } from './syntax.ts';

export interface Linear {
  readonly terms: readonly (readonly [factor: number, part: Expression])[];
  readonly constant: number;
}

export function linear(expression: Expression): Linear {
  if (expression.kind === 'literal' && Number.isSafeInteger(expression.value))
    return constant(Number(expression.value));
  const whole: Linear = { terms: [[1, expression]], constant: 0 };
  if (expression.kind !== 'operation' || !['+', '-', 'negate', '*'].includes(expression.operator))
    return whole;
  const [x, y] = expression.operands.map(linear);
  if (expression.operator === 'negate') return times(-1, x);
  if (expression.operator !== '*') return plus(x, times(expression.operator === '+' ? 1 : -1, y));
  if (x.terms.length === 0) return times(x.constant, y);
  return y.terms.length === 0 ? times(y.constant, x) : whole;
}

export function constant(value: number): Linear {
  return { terms: [], constant: value };
}

export function plus(...sums: readonly Linear[]): Linear {
  return {
    terms: sums.flatMap(({ terms }) => terms),
    constant: sums.reduce((total, sum) => exact(total + sum.constant), 0),
  };
}

export function times(factor: number, { terms, constant }: Linear): Linear {
  return {
    terms: terms.map(([own, part]) => [exact(factor * own), part]),
    constant: exact(factor * constant),
  };
}

/** NaN stays in all that is computed from it. */
function exact(value: number): number {
  return Number.isSafeInteger(value) ? value + 0 : NaN;
}

/** Whether no number in it has grown too large. */
export function isExact({ terms, constant }: Linear): boolean {
  return ![constant, ...terms.map(([factor]) => factor)].some(Number.isNaN);
}

/** As a person would write it, with what is added before what is subtracted. */
export function expressionOf({ terms, constant }: Linear): Expression {
  const parts = terms.map(([factor, part]) => ({
    isAdded: factor >= 0,
    amount: Math.abs(factor) === 1 ? part : operation('*', literal(Math.abs(factor)), part),
  }));
  if (constant !== 0) parts.push({ isAdded: constant > 0, amount: literal(Math.abs(constant)) });
  if (terms.length === 0) return literal(constant);
  const first = parts.find(({ isAdded }) => isAdded) ?? parts[0];
  return parts
    .filter((part) => part !== first)
    .reduce(
      (sum, { isAdded, amount }) => operation(isAdded ? '+' : '-', sum, amount),
      first.isAdded ? first.amount : operation('negate', first.amount),
    );
}

// Infinity may be compared, negated, combined by max and min, and added to or subtracted from a
// finite number. These are the demands for all other places. The solver takes an infinity there
// for 0, so a place that is missed here would let a wrong program be proved.
import { and, literal, mayBeInfinite, operation, or } from '../language/expression.ts';
import { takesInfinity, toBeFinite } from '../language/infinity.ts';
import { intervalOf, overInterval, spareLimits } from '../language/intervals.ts';
import { isExtreme } from '../language/quantifiers.ts';
import { INTEGER, type Expression, type Quantified, type Type } from '../language/syntax.ts';
import { printExpression, type PrintOptions } from '../syntax/gcl/write/print.ts';
import type { Demand } from './definedness.ts';

/** The condition that a number is finite. */
export function isFinite(value: Expression): Expression {
  if (value.kind === 'quantified') {
    const { from, to, body } = intervalOf(value);
    if (!mayBeInfinite(body)) return operation('<', from, to);
  }
  return and(operation('<', literal(-Infinity), value), operation('<', value, literal(Infinity)));
}

/** That a variable of this type can hold the value. */
export function fits(value: Expression, type: Type, options: PrintOptions = {}): Demand[] {
  return toBeFinite(value, type).map((part) => ({
    says: `${printExpression(part, options)} is finite`,
    condition: isFinite(part),
  }));
}

/** What an operator, a call or a quantifier itself asks of its operands. */
export function finiteness(whole: Expression, options: PrintOptions = {}): Demand[] {
  switch (whole.kind) {
    case 'call':
      return whole.operands.flatMap((x, i) => fits(x, whole.callee.parameters[i].type, options));
    case 'quantified':
      return ofQuantified(whole, options);
    case 'operation': {
      const { operator, operands } = whole;
      if (!takesInfinity(operator)) return operands.flatMap((x) => fits(x, INTEGER, options));
      if ((operator !== '+' && operator !== '-') || !operands.every(mayBeInfinite)) return [];
      const says = `${printExpression(whole, options)} has a finite operand`;
      return [{ says, condition: or(...operands.map(isFinite)) }];
    }
    default:
      return [];
  }
}

function ofQuantified(whole: Quantified, options: PrintOptions): Demand[] {
  const { quantifier, variable, from, to, body } = intervalOf(whole);
  const limits = [from, to, ...spareLimits(whole)].flatMap((limit) =>
    fits(limit, INTEGER, options),
  );
  if (isExtreme(quantifier) || !mayBeInfinite(body)) return limits;
  const says = `each term of ${printExpression(whole, options)} is finite`;
  const each = { quantifier: 'forAll', variable, from, to, body: isFinite(body) } as const;
  return [...limits, { says, condition: overInterval(each) }];
}

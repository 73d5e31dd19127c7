// In 0 ≤ i < n ∧ a(i − 1) > 0 ∧ i > 0, the last conjunct comes too late to be of use.
import { conjuncts } from '../language/expression.ts';
import { mayLackValue, mentions } from '../language/ranges.ts';
import type { Expression, Quantified, Variable } from '../language/syntax.ts';
import { printExpression } from '../syntax/gcl/write/print.ts';
import { Stop } from './fault.ts';
import type { Value } from './values.ts';

/**
 * The error, with that cause added if a conjunct of the range had no value and a later one is false.
 * The dummies that are `unset` had no value yet when it was thrown.
 */
export function withOrderBlamed(
  error: unknown,
  { range }: Quantified,
  unset: readonly Variable[],
  valueOf: (condition: Expression) => Value,
): unknown {
  if (!(error instanceof Stop) || !['undefined', 'precondition'].includes(error.fault.kind))
    return error;
  const outcome = (condition: Expression): Value | string => {
    try {
      return valueOf(condition);
    } catch (other) {
      if (other instanceof Stop) return other.fault.message;
      throw other;
    }
  };
  const [parts, { message }] = [conjuncts(range), error.fault];
  const failing = parts
    .slice(0, -1)
    .findIndex((part) => mayLackValue(part) && outcome(part) === message);
  if (failing < 0) return error;
  const needed = parts
    .slice(failing + 1)
    .find((part) => !mentions(part, unset) && outcome(part) === false);
  if (!needed) return error;
  const [first, second] = [needed, parts[failing]].map((part) => printExpression(part));
  const advice = `A range is read from left to right, so put ${first} before ${second}`;
  return new Stop({ ...error.fault, message: `${message}. ${advice}` });
}

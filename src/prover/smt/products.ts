// What the solver is told about x · y and x div y, where y is not a number.
import type { Arithmetic } from './arithmetic.ts';
import { besideFactor, fact, type Knowledge } from './facts.ts';
import type { Term } from './terms.ts';

export function aboutProduct(t: Arithmetic, product: Term): Knowledge {
  const { head, operands } = product;
  const mirrored =
    head && operands.length === 2 ? t.applyAgain(head, operands.toReversed()) : product;
  const multiplies = t.equal(
    product,
    t.make(
      '*',
      'Int',
      operands.toSorted((x, y) => x.id - y.id),
    ),
  );
  return {
    facts: [fact(0, () => t.equal(product, mirrored)), fact(0, () => multiplies, { heavy: true })],
  };
}

export function aboutQuotient(t: Arithmetic, quotient: Term): Knowledge {
  const [[x, y], zero] = [quotient.operands, t.number(0)];
  const rest = t.minus(x, t.times(y, quotient));
  const roundsDown = t.and(
    t.implies(t.less(zero, y), t.within(zero, rest, y)),
    t.implies(t.less(y, zero), t.and(t.less(y, rest), t.atMost(rest, zero))),
  );
  // For y > 0, m ≤ x div y just when m · y ≤ x. That follows, but the solver seldom finds it.
  const at = (m: Term): Term =>
    t.implies(t.less(zero, y), t.equal(t.atMost(m, quotient), t.atMost(t.times(m, y), x)));
  const patterns = [-1, 0, 1, 2].map((offset) => ({
    slot: besideFactor(y),
    cost: 0,
    index: (m: Term) => t.shift(m, offset),
  }));
  return { facts: [fact(0, () => roundsDown)], rule: { patterns, at } };
}

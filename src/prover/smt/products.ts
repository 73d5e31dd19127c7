// What the solver is told about x · y and x div y, where y is not a number or x has a product.
import { cached } from '../../language/cached.ts';
import { numberOf, partsOf, type Arithmetic } from './arithmetic.ts';
import { besideFactor, fact, type Knowledge } from './facts.ts';
import type { Term } from './terms.ts';

/** On higher powers Z3 computes for minutes without counting it as work. */
export const HIGHEST_DEGREE = 12;
/** Of a higher power it is still told the value at these. */
const SMALL = [-2, -1, 0, 1, 2];
/** A polynomial is tried at no more combinations of remainders than this. */
const MOST_REMAINDERS = 1_000n;
const LONGEST_DIVISION = 8;

const degreeOf: (term: Term) => number = cached(({ head, operands, operator }: Term) => {
  const degrees = operands.map(degreeOf);
  if (head?.meaning.kind === 'product') return degrees.reduce((sum, degree) => sum + degree);
  return operator === 'linear' ? Math.max(0, ...degrees) : 1;
});

export function isTooHigh(term: Term): boolean {
  return term.head?.meaning.kind === 'product' && degreeOf(term) > HIGHEST_DEGREE;
}

export function aboutProduct(t: Arithmetic, product: Term): Knowledge {
  const { head, operands } = product;
  const mirrored =
    head && operands.length === 2 ? t.applyAgain(head, operands.toReversed()) : product;
  const multiplies = t.equal(product, t.multiplied(operands.toSorted((x, y) => x.id - y.id)));
  const commutes = fact(0, () => t.equal(product, mirrored));
  if (isTooHigh(product)) return { facts: [commutes, fact(0, () => inPlainCases(t, product))] };
  return { facts: [commutes, fact(0, () => multiplies, { heavy: true })] };
}

/** What can be said without multiplying: where no factor is negative, and where the first is small. */
function inPlainCases(t: Arithmetic, product: Term): Term {
  const { operands } = product;
  const others = operands.filter((factor) => factor !== operands[0]);
  const rest = others.reduce((x, y) => t.times(x, y), t.number(1));
  const power = BigInt(operands.length - others.length);
  const from = (least: Term): Term =>
    t.implies(t.and(...operands.map((each) => t.atMost(least, each))), t.atMost(least, product));
  const at = (value: number): Term =>
    t.implies(
      t.equal(operands[0], t.number(value)),
      t.equal(product, t.linear([[BigInt(value) ** power, rest]], 0n)),
    );
  return t.and(from(t.number(0)), from(t.number(1)), ...SMALL.map(at));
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
  const cancels = (): Term => {
    const m = cofactor(t, x, y);
    return m ? t.or(t.equal(y, zero), t.equal(quotient, m)) : t.true;
  };
  return { facts: [fact(0, () => roundsDown), fact(0, cancels)], rule: { patterns, at } };
}

function factorsOf(part: Term): readonly Term[] {
  return part.head?.meaning.kind === 'product' ? part.operands : [part];
}

/** The m for which x is the polynomial m · y, if long division finds it in a few steps. */
function cofactor(t: Arithmetic, x: Term, y: Term): Term | undefined {
  const [[unit, leader] = []] = partsOf(y)[0];
  let [m, rest] = [t.number(0), x];
  for (let step = 0; unit && leader && step < LONGEST_DIVISION; step++) {
    const [weight, part] =
      partsOf(rest)[0].find(([, each]) => factorsOf(each).includes(leader)) ?? [];
    if (!weight || !part || weight % unit !== 0n) return undefined;
    const others = factorsOf(part).toSpliced(factorsOf(part).indexOf(leader), 1);
    m = t.plus(
      m,
      others.reduce((p, q) => t.times(p, q), t.number(weight / unit)),
    );
    rest = t.minus(x, t.times(m, y));
    if (numberOf(rest) === 0n) return m;
  }
  return undefined;
}

/**
 * Some polynomials always leave one remainder, as n · (n + 1) does by 2. That depends only on the
 * remainders of the factors, so all of those are tried.
 */
export function aboutFixedRemainder(t: Arithmetic, quotient: Term): Knowledge {
  const [x, y] = quotient.operands;
  const [[parts, constant], divisor] = [partsOf(x), numberOf(y) ?? 0n];
  const summands = parts.map(([weight, part]) => [weight, factorsOf(part)] as const);
  if (summands.every(([, own]) => own.length === 1)) return { facts: [] };
  const factors = [...new Set(summands.flatMap(([, own]) => own))];
  const combinations = divisor ** BigInt(factors.length);
  if (combinations > MOST_REMAINDERS) return { facts: [] };
  for (let digits = 0n; digits < combinations; digits++) {
    const valueOf = (factor: Term): bigint =>
      (digits / divisor ** BigInt(factors.indexOf(factor))) % divisor;
    const total = summands.reduce(
      (sum, [weight, own]) => sum + own.reduce((product, each) => product * valueOf(each), weight),
      0n,
    );
    if (total % divisor !== 0n) return { facts: [] };
  }
  const remainder = t.number(((constant % divisor) + divisor) % divisor);
  return { facts: [fact(0, () => t.equal(x, t.plus(t.times(y, quotient), remainder)))] };
}

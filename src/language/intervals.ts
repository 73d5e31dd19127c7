// To be run, any quantifier is taken one dummy at a time, each over an interval. So
// (Σi, j: 0 ≤ i < j < n ∧ a(i) > 0: T) is (Σj: 0 ≤ j < n: (Σi: 0 ≤ i < j ∧ a(i) > 0: T)), and the inner
// sum is (Σi: 0 ≤ i < j: if a(i) > 0 then T else 0).
import { cached } from './cached.ts';
import { and, conjuncts, freeVariables, freshName, implies, isLiteral } from './expression.ts';
import { literal, operation, subexpressions, variable } from './expression.ts';
import { limitsOf, mentions, type Limit, type Range } from './ranges.ts';
import { QUANTIFIERS, type Fold } from './quantifiers.ts';
import { substitute, substitution } from './substitute.ts';
import type { Expression, Operator, Quantified, Quantifier, Variable } from './syntax.ts';

/** (⊕ variable: from ≤ variable < to: body). The limits do not depend on the variable. */
export interface Interval {
  readonly quantifier: Quantifier;
  readonly variable: Variable;
  readonly from: Expression;
  readonly to: Expression;
  readonly body: Expression;
  readonly nonEmpty?: true;
}

export function overInterval({
  quantifier,
  variable: index,
  from,
  to,
  body,
  nonEmpty,
}: Interval): Quantified {
  // In forAll(0, i, (i) => …) the limit speaks of another i.
  const isIn = (parts: readonly Expression[]) => (name: string) =>
    parts.some((part) => freeVariables(part).has(name));
  const dummy = isIn([from, to])(index.name)
    ? variable(freshName(index.name, isIn([from, to, body])))
    : index;
  return {
    kind: 'quantified',
    quantifier,
    dummies: [dummy],
    range: operation('and', operation('<=', from, dummy), operation('<', dummy, to)),
    body: dummy === index ? body : substitute(body, substitution([index], [dummy])),
    ...(nonEmpty && { nonEmpty }),
  };
}

/** The array of `length` elements that has `element` at each `index`. */
export function tabulated(index: Variable, length: Expression, element: Expression): Expression {
  return overInterval({
    quantifier: 'tabulate',
    variable: index,
    from: literal(0),
    to: length,
    body: element,
  });
}

/** The same value as a quantifier over its outermost dummy. A reader has seen to it that there is one. */
export function intervalOf(quantified: Quantified): Interval {
  const interval = outermost(quantified);
  if (interval) return interval;
  throw new TypeError('The range of a quantifier does not bound its dummies');
}

/** A dummy that the range does not bound, with the end at which it does not. */
export function unbounded(
  quantified: Quantified,
): { dummy: Variable; end: 'lower' | 'upper' } | undefined {
  const { dummies, range } = quantified;
  if (!outermost(quantified)) {
    const lacking = dummies.flatMap((dummy) =>
      (['lower', 'upper'] as const).flatMap((end) =>
        limitsOf(dummy, end, dummies, conjuncts(range)).length > 0 ? [] : { dummy, end },
      ),
    );
    return lacking[0];
  }
  const inner = dummies.length > 1 ? innerOf.get(quantified) : undefined;
  return inner && unbounded(inner);
}

const innerOf = new WeakMap<Quantified, Quantified>();

/** A conjunct that can lack a value is evaluated only where those to its left hold. */
const outermost = cached((quantified: Quantified): Interval | undefined => {
  const { quantifier, dummies, body: term, nonEmpty } = quantified;
  const range = conjuncts(quantified.range);
  const chosen = firstDummy(quantified, range);
  if (!chosen) return undefined;
  const { dummy, limits } = chosen;
  const later = dummies.filter((each) => each !== dummy);
  const [here, inner] = [[] as Expression[], [] as Expression[]];
  range.forEach((part, position) => {
    if (limits.some((limit) => limit.position === position && limit.isExact)) return;
    const mustWait = mentions(part, later) || (inner.length > 0 && mayLackValue(part));
    if (!mustWait) here.push(part);
    // `false` is what bounds the later dummies too.
    if (mustWait || (later.length > 0 && isLiteral(part, false))) inner.push(part);
  });
  const [from, to] = limits.map(({ value, position }) => {
    const before = range.slice(0, position).filter((part) => !mentions(part, dummies));
    if (before.length === 0 || !mayLackValue(value)) return value;
    return operation('if', and(...before), value, literal(0));
  });
  const rest: Quantified | undefined =
    later.length > 0
      ? { kind: 'quantified', quantifier, dummies: later, range: and(...inner), body: term }
      : undefined;
  if (rest) innerOf.set(quantified, rest);
  const own = rest && quantifier === 'count' ? 'sum' : quantifier;
  const body =
    here.length > 0 && own !== 'tabulate' ? only(own, and(...here), rest ?? term) : (rest ?? term);
  return { quantifier: own, variable: dummy, from, to, body, ...(nonEmpty && { nonEmpty }) };
});

/** The body where the condition holds, and else the unit. */
function only(quantifier: Fold, condition: Expression, body: Expression): Expression {
  if (quantifier === 'forAll') return implies(condition, body);
  if (quantifier === 'exists' || quantifier === 'count') return and(condition, body);
  return operation('if', condition, body, literal(QUANTIFIERS[quantifier].unit));
}

/**
 * It is found from the range, so that the order of the dummies changes nothing. In
 * 0 ≤ j < n ∧ 0 ≤ i < a(0) it should not be i, since a(0) is needed only if there is a j.
 */
function firstDummy(
  { quantifier, dummies }: Quantified,
  range: Range,
): { dummy: Variable; limits: Limit[] } | undefined {
  const order = range.flatMap((part) => [...freeVariables(part)]);
  const candidates = dummies
    .toSorted((x, y) => order.indexOf(x.name) - order.indexOf(y.name))
    .map((dummy) => ({
      dummy,
      ends: (['lower', 'upper'] as const).map((end) => limitsOf(dummy, end, dummies, range)),
    }));
  // A loop mostly adds to a total at its upper end, which is easier to see with that dummy outermost.
  if (quantifier !== 'tabulate' && !QUANTIFIERS[quantifier].idempotent)
    candidates.sort((x, y) => Number(!x.ends[1][0]?.isExact) - Number(!y.ends[1][0]?.isExact));
  const earliest = (limits: readonly Limit[]): number =>
    limits.reduce((least, { position }) => Math.min(least, position), Infinity);
  // From this conjunct on, some dummy has both its limits, and may have no value between them.
  const firstBounded = Math.min(...candidates.map(({ ends }) => Math.max(...ends.map(earliest))));
  const isSafe = ({ value, position }: Limit): boolean =>
    position <= firstBounded || !mayLackValue(value);
  for (const suits of [isSafe, () => true]) {
    for (const { dummy, ends } of candidates) {
      const [from, to] = ends.map((limits) => limits.find(suits));
      if (from && to) return { dummy, limits: [from, to] };
    }
  }
  return undefined;
}

const PARTIAL: readonly Operator[] = ['index', 'update', 'covered', 'power', '/'];
const DIVISIONS: readonly Operator[] = ['div', 'quot', 'rem'];

/** It errs on the side of yes. */
function mayLackValue(expression: Expression): boolean {
  return subexpressions(expression).some((part) => {
    if (part.kind !== 'operation') return part.kind === 'call' || part.kind === 'quantified';
    if (!DIVISIONS.includes(part.operator)) return PARTIAL.includes(part.operator);
    const [, divisor] = part.operands;
    return divisor.kind !== 'literal' || divisor.value === 0;
  });
}

// To be run, any quantifier is taken one dummy at a time, each over an interval. So
// (Σi, j: 0 ≤ i < j < n ∧ a(i) > 0: T) is (Σj: 0 ≤ j < n: (Σi: 0 ≤ i < j ∧ a(i) > 0: T)), and the inner
// sum is (Σi: 0 ≤ i < j: if a(i) > 0 then T else 0).
import { cached } from './cached.ts';
import {
  and,
  children,
  conjuncts,
  freeVariables,
  freshName,
  implies,
  isLiteral,
} from './expression.ts';
import { literal, operation, variable } from './expression.ts';
import { ENDS, guarded, limitsOf, mayLackValue, mentions } from './ranges.ts';
import type { End, Limit, Limits, Range } from './ranges.ts';
import { QUANTIFIERS, type Fold } from './quantifiers.ts';
import { substitute, substitution } from './substitute.ts';
import type { Expression, Quantified, Quantifier, Variable } from './syntax.ts';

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

/** One dummy of a quantifier. Its limits and its condition may speak of the dummies further out. */
export interface Layer {
  readonly variable: Variable;
  readonly from: Expression;
  readonly to: Expression;
  /** What else the range asks, as soon as this dummy has a value. */
  readonly condition: Expression;
}

/** The same value as a quantifier over its outermost dummy. A reader has seen to it that there is one. */
export const intervalOf: (quantified: Quantified) => Interval = cached((quantified: Quantified) => {
  const { quantifier, body: term, nonEmpty } = quantified;
  const { layer, inner } = boundedSplit(quantified);
  const { condition, ...limits } = layer;
  const own = inner && quantifier === 'count' ? 'sum' : quantifier;
  const isPlain = isLiteral(condition, true) || own === 'tabulate';
  const body = isPlain ? (inner ?? term) : only(own, condition, inner ?? term);
  return { quantifier: own, ...limits, body, ...(nonEmpty && { nonEmpty }) };
});

/** The outermost first. */
export function layersOf(quantified: Quantified): Layer[] {
  const { layer, inner } = boundedSplit(quantified);
  return [layer, ...(inner ? layersOf(inner) : [])];
}

/** A dummy that the range does not bound, with the end at which it does not. */
export function unbounded(quantified: Quantified): { dummy: Variable; end: End } | undefined {
  const parts = split(quantified);
  if (parts) return parts.inner && unbounded(parts.inner);
  const lackingIn = (range: Range): { dummy: Variable; end: End }[] =>
    limitsOf(quantified.dummies, range).flatMap((own) =>
      ENDS.filter((end) => own[end].length === 0).map((end) => ({ dummy: own.dummy, end })),
    );
  const range = conjuncts(quantified.range);
  const lacking = lackingIn(range);
  // In 0 ≤ i < j it is j that needs an upper limit, since i would then borrow it.
  const left = lacking.map(
    ({ dummy, end }) =>
      lackingIn([...range, operation(end === 'lower' ? '>=' : '<', dummy, literal(0))]).length,
  );
  return lacking[left.indexOf(Math.min(...left))];
}

/** The number of symbols once each dummy has its own limits, some of which repeat the range. */
export const sizeWithLimits: (expression: Expression) => number = cached((whole: Expression) => {
  const interval = whole.kind === 'quantified' && intervalOf(whole);
  const parts = interval ? [interval.from, interval.to, interval.body] : children(whole);
  return parts.reduce((sum, part) => sum + sizeWithLimits(part), 1);
});

interface Split {
  readonly layer: Layer;
  /** The quantifier over the other dummies, if there are any. */
  readonly inner?: Quantified;
}

function boundedSplit(quantified: Quantified): Split {
  const parts = split(quantified);
  if (parts) return parts;
  throw new TypeError('The range of a quantifier does not bound its dummies');
}

/** A conjunct that can lack a value is evaluated only where those to its left hold. */
const split = cached((quantified: Quantified): Split | undefined => {
  const { quantifier, dummies, body } = quantified;
  const range = conjuncts(quantified.range);
  const chosen = firstDummy(quantified, range);
  if (!chosen) return undefined;
  const { dummy, limits } = chosen;
  const later = dummies.filter((each) => each !== dummy);
  const [here, rest] = [[] as Expression[], [] as Expression[]];
  range.forEach((part, position) => {
    if (limits.some((limit) => limit.position === position && limit.isExact)) return;
    const isEarly = mentions(part, [dummy]) && limits.some((limit) => position < limit.position);
    const isHeldBack = rest.length > 0 || (later.length > 0 && isEarly);
    const mustWait = mentions(part, later) || (isHeldBack && mayLackValue(part));
    if (!mustWait) here.push(part);
    // `false` is what bounds the later dummies too.
    if (mustWait || (later.length > 0 && isLiteral(part, false))) rest.push(part);
  });
  const [from, to] = limits.map((limit) => guarded(limit, dummies, range));
  const layer = { variable: dummy, from, to, condition: and(...here) };
  if (later.length === 0) return { layer };
  return {
    layer,
    inner: { kind: 'quantified', quantifier, dummies: later, range: and(...rest), body },
  };
});

/** The body where the condition holds, and else the unit. */
function only(quantifier: Fold, condition: Expression, body: Expression): Expression {
  if (quantifier === 'forAll') return implies(condition, body);
  if (quantifier === 'exists' || quantifier === 'count') return and(condition, body);
  return operation('if', condition, body, literal(QUANTIFIERS[quantifier].unit));
}

/** In 0 ≤ j < n ∧ 0 ≤ i < a(0) it should not be i, since a(0) is needed only if there is a j. */
function firstDummy(
  quantified: Quantified,
  range: Range,
): { dummy: Variable; limits: Limit[] } | undefined {
  const { candidates, firstBounded } = candidatesOf(quantified, range);
  const isSafe = ({ value, position }: Limit): boolean =>
    position <= firstBounded || !mayLackValue(value);
  for (const { dummy, lower, upper } of candidates) {
    const [from, to] = [lower.find(isSafe), upper.find(isSafe)];
    if (from && to) return { dummy, limits: [from, to] };
  }
  return undefined;
}

/** Limits that may come to be chosen once a value that can lack one is put for a variable. */
export function spareLimits(quantified: Quantified): Expression[] {
  const range = conjuncts(quantified.range);
  const { candidates, firstBounded } = candidatesOf(quantified, range);
  const isSettled = ENDS.every((end) => candidates[0][end][0]?.position <= firstBounded);
  const all = isSettled ? [] : candidates.flatMap(({ lower, upper }) => [...lower, ...upper]);
  return all.map((limit) => guarded(limit, quantified.dummies, range));
}

/** Their order is found from the range, so that the order of the dummies changes nothing. */
function candidatesOf(
  { quantifier, dummies, body }: Quantified,
  range: Range,
): { candidates: Limits[]; firstBounded: number } {
  const order = dummies.length > 1 ? [...range, body].flatMap((x) => [...freeVariables(x)]) : [];
  const candidates = limitsOf(dummies, range).sort(
    (x, y) => order.indexOf(x.dummy.name) - order.indexOf(y.dummy.name),
  );
  // A loop mostly adds to a total at its upper end, which is easier to see with that dummy outermost.
  if (quantifier !== 'tabulate' && !QUANTIFIERS[quantifier].idempotent)
    candidates.sort((x, y) => Number(!x.upper[0]?.isExact) - Number(!y.upper[0]?.isExact));
  const earliest = (limits: readonly Limit[]): number =>
    limits.reduce((least, { position }) => Math.min(least, position), Infinity);
  // From this conjunct on, some dummy has both its limits, and may have no value between them.
  const firstBounded = Math.min(
    ...candidates.map(({ lower, upper }) => Math.max(earliest(lower), earliest(upper))),
  );
  return { candidates, firstBounded };
}

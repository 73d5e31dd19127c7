// From a range such as 0 ≤ i < j < n ∧ a(i + 1) > 0 to one quantifier inside another, each over an
// interval. A conjunct that can lack a value is evaluated only where those to its left hold.
import { and, freeVariables, implies, isLiteral } from '../../../language/expression.ts';
import { literal, operation, subexpressions } from '../../../language/expression.ts';
import type { Expression, Operator, Quantifier, Variable } from '../../../language/syntax.ts';

/** What stands outside when there are several dummies. An empty inner range must do no harm. */
export const OUTER: Partial<Record<Quantifier, Quantifier>> = {
  forAll: 'forAll',
  exists: 'exists',
  count: 'sum',
  sum: 'sum',
};

const ENDS = ['from', 'to'] as const;
type End = (typeof ENDS)[number];
type Range = readonly Expression[];

/** One end of the interval from ≤ dummy < to. */
interface Limit {
  readonly value: Expression;
  /** Of the conjunct that gives it. */
  readonly position: number;
  /** In 0 ≤ i < j < n, the upper limit of i is borrowed from j. */
  readonly isBorrowed: boolean;
}

/** The quantifier over the conjuncts of `range`, or what is wrong with them. */
export function overRange(
  quantifier: Quantifier,
  dummies: readonly Variable[],
  range: Range,
  term: Expression,
): Expression | 'unbounded' | 'not plain' {
  const outermost = outermostOf(dummies, range);
  if (!outermost) return 'unbounded';
  const { dummy, limits } = outermost;
  const later = dummies.filter((each) => each !== dummy);
  const [here, inner] = [[] as Expression[], [] as Expression[]];
  range.forEach((part, position) => {
    if (limits.some((limit) => limit.position === position && !limit.isBorrowed)) return;
    const mustWait = mentions(part, later) || (inner.length > 0 && mayLackValue(part));
    (mustWait ? inner : here).push(part);
  });
  const [from, to] = limits.map(({ value, position }) => {
    const before = range.slice(0, position).filter((part) => !mentions(part, dummies));
    if (before.length === 0 || !mayLackValue(value)) return value;
    return operation('if', and(...before), value, literal(0));
  });
  const inside = later.length > 0 ? overRange(quantifier, later, inner, term) : term;
  if (typeof inside === 'string') return inside;
  const kind = (later.length > 0 && OUTER[quantifier]) || quantifier;
  const body = restricted(kind, here, inside);
  if (!body || (kind === 'tabulate' && !isLiteral(from, 0))) return 'not plain';
  return { kind: 'quantified', quantifier: kind, variable: dummy, from, to, body };
}

/**
 * The first dummy that has limits, with these. In 0 ≤ j < n ∧ 0 ≤ i < a(0) that should not be i,
 * since a(0) is needed only if there is a j.
 */
function outermostOf(
  dummies: readonly Variable[],
  range: Range,
): { dummy: Variable; limits: Limit[] } | undefined {
  const candidates = dummies.map((dummy) =>
    ENDS.map((end) => limitsOf(dummy, end, dummies, range)),
  );
  const earliest = (limits: readonly Limit[]): number =>
    limits.reduce((least, { position }) => Math.min(least, position), Infinity);
  // From this conjunct on, some dummy has both its limits, and may have no value between them.
  const firstBounded = Math.min(...candidates.map((ends) => Math.max(...ends.map(earliest))));
  const isSafe = ({ value, position }: Limit): boolean =>
    position <= firstBounded || !mayLackValue(value);
  for (const suits of [isSafe, () => true]) {
    for (const [index, ends] of candidates.entries()) {
      const [from, to] = ends.map((limits) => limits.find(suits));
      if (from && to) return { dummy: dummies[index], limits: [from, to] };
    }
  }
  return undefined;
}

/** Those that depend on no dummy: first its own, and then those that it can borrow. */
function limitsOf(dummy: Variable, end: End, dummies: readonly Variable[], range: Range): Limit[] {
  const limits: Limit[] = [];
  const reached = new Set([dummy.name]);
  for (const name of reached) {
    range.forEach((part, position) => {
      if (part.kind !== 'operation' || !/^[<>]/.test(part.operator)) return;
      const isAscending = part.operator.startsWith('<');
      const [near, far] =
        isAscending === (end === 'to') ? part.operands : part.operands.toReversed();
      if (near.kind !== 'variable' || near.name !== name) return;
      if (!mentions(far, dummies)) {
        const isExact = part.operator.endsWith('=') === (end === 'from');
        const value = isExact ? far : operation('+', far, literal(1));
        limits.push({ value, position, isBorrowed: name !== dummy.name });
      } else if (far.kind === 'variable') reached.add(far.name);
    });
  }
  return limits;
}

function mentions(expression: Expression, dummies: readonly Variable[]): boolean {
  return dummies.some(({ name }) => freeVariables(expression).has(name));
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

/** The body, made to ignore the indices at which one of the `conditions` fails. */
function restricted(
  quantifier: Quantifier,
  conditions: Range,
  body: Expression,
): Expression | undefined {
  if (conditions.length === 0) return body;
  if (quantifier === 'forAll') return implies(and(...conditions), body);
  if (quantifier === 'exists' || quantifier === 'count') return and(...conditions, body);
  return quantifier === 'sum' ? operation('if', and(...conditions), body, literal(0)) : undefined;
}

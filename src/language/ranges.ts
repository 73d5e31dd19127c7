// The limits that a range puts on its dummies, through chains of comparisons, =, ∧ and ∨.
import { and, conjuncts, freeVariables, isLiteral, literal, operation } from './expression.ts';
import { subexpressions } from './expression.ts';
import { LIMITS } from './limits.ts';
import { constant, expressionOf, isExact, linear, plus, times, type Linear } from './linear.ts';
import { size } from './substitute.ts';
import type { Expression, Operation, Operator, Variable } from './syntax.ts';

/** The conjuncts of a range, from left to right. */
export type Range = readonly Expression[];

export type End = 'lower' | 'upper';
export const ENDS: readonly End[] = ['lower', 'upper'];

/** One end of an interval from ≤ dummy < to, outside which the range does not hold. */
export interface Limit {
  /** It depends on no dummy. */
  readonly value: Expression;
  /** Of the conjunct that gives it. */
  readonly position: number;
  /** Whether that conjunct says no more. In 0 ≤ i < j < n, the upper limit of i is only borrowed from j. */
  readonly isExact: boolean;
}

/** At each end, the best comes first. */
export interface Limits extends Record<End, Limit[]> {
  readonly dummy: Variable;
}

/** For each dummy, in their order. */
export function limitsOf(dummies: readonly Variable[], range: Range): Limits[] {
  const all = dummies.map((dummy) => ({
    dummy,
    lower: alongChains(dummy, 'lower', dummies, range),
    upper: alongChains(dummy, 'upper', dummies, range),
  }));
  if (dummies.length === 1 && range.length === 2 && ENDS.every((end) => all[0][end].length > 0))
    return all;
  const wanting = (): (readonly [Limits, End])[] =>
    all.flatMap((own) =>
      ENDS.filter((end) => !own[end].some(isTotal)).map((end) => [own, end] as const),
    );
  for (const [position, part] of range.entries())
    if (isDisjunction(part) && wanting().length > 0) {
      const cases = part.operands.map((each) => inCase(each, position, dummies, range));
      for (const [own, end] of wanting()) {
        const values = cases.flatMap((limitOf) => limitOf(own.dummy, end) ?? []);
        const value = operation(end === 'lower' ? 'min' : 'max', ...values);
        if (values.length === cases.length) own[end].push({ value, position, isExact: false });
      }
    }
  // A round uses only what earlier rounds found, so that the order of the dummies does not count.
  for (let goesOn = true; goesOn;) {
    const found = wanting().map(([own, end]) => {
      const isNews = (limit: Limit): boolean =>
        isTotal(limit) || own[end].every(({ position }) => limit.position < position);
      return [own[end], solved(own.dummy, end, all, range).filter(isNews)];
    });
    for (const [known, limits] of found) known.push(...limits);
    goesOn = found.some(([, limits]) => limits.length > 0);
  }
  return all;
}

/** Such a limit can be evaluated wherever it stands. */
function isTotal({ value }: Limit): boolean {
  return !mayLackValue(value);
}

function safest(limits: readonly Limit[]): Limit | undefined {
  return limits.find(isTotal) ?? limits.toSorted((x, y) => x.position - y.position).at(0);
}

/** From comparisons in which a dummy stands alone, as in 0 ≤ i < j ≤ n, and from `false`. */
function alongChains(
  dummy: Variable,
  end: End,
  dummies: readonly Variable[],
  range: Range,
): Limit[] {
  const [compared, others] = [[] as Limit[], [] as Limit[]];
  const reached = new Set([dummy.name]);
  for (const name of reached) {
    range.forEach((part, position) => {
      for (const { low, high, isStrict, isEquation } of comparisonsIn(part)) {
        const [near, far] = end === 'lower' ? [high, low] : [low, high];
        if (near.kind !== 'variable' || near.name !== name) continue;
        if (!mentions(far, dummies)) {
          const value = isStrict === (end === 'upper') ? far : operation('+', far, literal(1));
          const isExact = name === dummy.name && !isEquation;
          (isEquation ? others : compared).push({ value, position, isExact });
        } else if (far.kind === 'variable') reached.add(far.name);
      }
    });
  }
  const position = range.findIndex((part) => isLiteral(part, false));
  if (position >= 0) others.push({ value: literal(0), position, isExact: false });
  return [...compared, ...others];
}

/** The limits where one case of the disjunction at `position` holds. */
function inCase(
  condition: Expression,
  position: number,
  dummies: readonly Variable[],
  whole: Range,
): (dummy: Variable, end: End) => Expression | undefined {
  const range = whole.flatMap((part, place) => {
    if (place === position) return conjuncts(condition);
    return isDisjunction(part) ? [] : part;
  });
  const all = limitsOf(dummies, range);
  return (dummy, end) => {
    const limit = safest(all[dummies.indexOf(dummy)][end]);
    return limit && guarded(limit, dummies, range);
  };
}

/** From comparisons such as i + j < n, solved for the dummy, with the others at their known limits. */
function solved(dummy: Variable, end: End, all: readonly Limits[], range: Range): Limit[] {
  const dummies = all.map((each) => each.dummy);
  return range.flatMap((part, own) =>
    comparisonsIn(part).flatMap(({ low, high, isStrict, isEquation }) => {
      // The comparison says that this is at least 0.
      const slack = plus(linear(high), times(-1, linear(low)), constant(isStrict ? -1 : 0));
      const factorOf = ({ name }: Variable): number =>
        slack.terms.reduce(
          (sum, [k, x]) => (x.kind === 'variable' && x.name === name ? sum + k : sum),
          0,
        );
      const terms = slack.terms.filter(([, x]) => x.kind !== 'variable' || !mentions(x, dummies));
      const factor = end === 'lower' ? factorOf(dummy) : -factorOf(dummy);
      if (!isExact(slack) || factor <= 0 || terms.some(([, x]) => mentions(x, dummies))) return [];
      // What the rest of it can be at most.
      let [most, position] = [{ ...slack, terms } as Linear, own];
      for (const other of all) {
        const k = factorOf(other.dummy);
        if (other.dummy === dummy || k === 0) continue;
        const limit = safest(other[k > 0 ? 'upper' : 'lower']);
        if (!limit) return [];
        most = plus(most, times(k, plus(linear(limit.value), constant(k > 0 ? -1 : 0))));
        position = Math.max(position, limit.position);
      }
      const multiple =
        end === 'lower'
          ? plus(times(-1, most), constant(factor - 1))
          : plus(most, constant(factor));
      if (!isExact(multiple)) return [];
      const sum = expressionOf(multiple);
      const value = factor === 1 ? sum : operation('div', sum, literal(factor));
      const isAlone = !mentions(
        part,
        dummies.filter((each) => each !== dummy),
      );
      return size(value) > LIMITS.nesting
        ? []
        : { value, position, isExact: isAlone && !isEquation };
    }),
  );
}

/** The ways to read it as low ≤ high, or low < high. */
function comparisonsIn(
  part: Expression,
): { low: Expression; high: Expression; isStrict: boolean; isEquation: boolean }[] {
  if (part.kind !== 'operation' || !/^[<>=]/.test(part.operator)) return [];
  const { operator, operands } = part;
  const kind = { isStrict: !operator.endsWith('='), isEquation: operator === '=' };
  const [rising, falling] = [operands, operands.toReversed()].map(([low, high]) => ({
    low,
    high,
    ...kind,
  }));
  if (kind.isEquation) return [rising, falling];
  return [operator.startsWith('<') ? rising : falling];
}

/** In n > 0 ∧ 0 ≤ i < a(0), the limit a(0) is needed only if n > 0. Otherwise any limit will do. */
export function guarded(
  { value, position }: Limit,
  dummies: readonly Variable[],
  range: Range,
): Expression {
  const before = range.slice(0, position).filter((part) => !mentions(part, dummies));
  if (before.length === 0 || !mayLackValue(value)) return value;
  return operation('if', and(...before), value, literal(0));
}

const PARTIAL: readonly Operator[] = ['index', 'update', 'covered', 'power', '/'];
const DIVISIONS: readonly Operator[] = ['div', 'quot', 'rem'];

/** It errs on the side of yes. */
export function mayLackValue(expression: Expression): boolean {
  return subexpressions(expression).some((part) => {
    if (part.kind !== 'operation') return part.kind === 'call' || part.kind === 'quantified';
    if (!DIVISIONS.includes(part.operator)) return PARTIAL.includes(part.operator);
    const [, divisor] = part.operands;
    return divisor.kind !== 'literal' || divisor.value === 0;
  });
}

function isDisjunction(part: Expression): part is Operation {
  return part.kind === 'operation' && part.operator === 'or';
}

export function mentions(expression: Expression, dummies: readonly Variable[]): boolean {
  return dummies.some(({ name }) => freeVariables(expression).has(name));
}

// The limits that a range puts on a dummy, through chains of comparisons, =, ∧ and ∨.
import { conjuncts, freeVariables, isLiteral, literal, operation } from './expression.ts';
import type { Expression, Variable } from './syntax.ts';

/** The conjuncts of a range, from left to right. */
export type Range = readonly Expression[];

/** One end of an interval from ≤ dummy < to, outside which the range does not hold. */
export interface Limit {
  readonly value: Expression;
  /** Of the conjunct that gives it. */
  readonly position: number;
  /** Whether that conjunct says no more. In 0 ≤ i < j < n, the upper limit of i is only borrowed from j. */
  readonly isExact: boolean;
}

/** Those that depend on no dummy, the best first. */
export function limitsOf(
  dummy: Variable,
  end: 'lower' | 'upper',
  dummies: readonly Variable[],
  range: Range,
): Limit[] {
  const [compared, others] = [[] as Limit[], [] as Limit[]];
  const reached = new Set([dummy.name]);
  for (const name of reached) {
    range.forEach((part, position) => {
      for (const { near, far, operator } of comparisonsIn(part, end)) {
        if (near.kind !== 'variable' || near.name !== name) continue;
        if (!mentions(far, dummies)) {
          const isInside = operator.endsWith('=');
          const value = isInside === (end === 'lower') ? far : operation('+', far, literal(1));
          const isExact = name === dummy.name && operator !== '=';
          (operator === '=' ? others : compared).push({ value, position, isExact });
        } else if (far.kind === 'variable') reached.add(far.name);
      }
    });
  }
  const plain = range.filter((part) => !isDisjunction(part));
  range.forEach((part, position) => {
    if (isLiteral(part, false)) others.push({ value: literal(0), position, isExact: false });
    if (!isDisjunction(part) || compared.length + others.length > 0) return;
    const cases = part.operands.map(
      (each) => limitsOf(dummy, end, dummies, [...conjuncts(each), ...plain])[0]?.value,
    );
    if (cases.includes(undefined as never)) return;
    const value = operation(end === 'lower' ? 'min' : 'max', ...cases);
    others.push({ value, position, isExact: false });
  });
  return [...compared, ...others];
}

/** The ways to read it as: `near` is on the inner side of `far`. */
function comparisonsIn(
  part: Expression,
  end: 'lower' | 'upper',
): { near: Expression; far: Expression; operator: string }[] {
  if (part.kind !== 'operation' || !/^[<>=]/.test(part.operator)) return [];
  const { operator, operands } = part;
  const [left, right] = operands;
  const ways = [
    { near: left, far: right, operator },
    { near: right, far: left, operator },
  ];
  return operator === '=' ? ways : [ways[Number(operator.startsWith('<') === (end === 'lower'))]];
}

function isDisjunction(part: Expression): part is Expression & { kind: 'operation' } {
  return part.kind === 'operation' && part.operator === 'or';
}

export function mentions(expression: Expression, dummies: readonly Variable[]): boolean {
  return dummies.some(({ name }) => freeVariables(expression).has(name));
}

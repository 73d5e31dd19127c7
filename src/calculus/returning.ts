import { children, freeVariables, mapChildren } from '../language/expression.ts';
import { substitute, substitution } from '../language/substitute.ts';
import type { Expression, Variable } from '../language/syntax.ts';

/** What a postcondition says of a returned value. After `return { q: x }`, `result.q` is x. */
export function withResult(formula: Expression, result: Variable, value: Expression): Expression {
  const whole = substitute(formula, substitution([result], [value]));
  if (value.kind !== 'record' || !freeVariables(formula).has(result.name)) return whole;
  const select = (part: Expression): Expression => {
    if (part === value) return part;
    const inner = mapChildren(part, select);
    if (inner.kind === 'field' && inner.record.kind === 'record' && isReturned(inner.record))
      return inner.record.fields.get(inner.name) ?? inner;
    const before = children(part);
    return children(inner).every((child, position) => child === before[position]) ? part : inner;
  };
  const isReturned = (record: Expression, within: Expression = value): boolean =>
    record === within ||
    (within.kind === 'record' && children(within).some((field) => isReturned(record, field)));
  return select(whole);
}

// A quantifier becomes a function of its range and of the parts of its body that do not mention
// its variable. So (Σi: 0 ≤ i < n: a(i)) and (Σj: p ≤ j < q: b(j)) are calls of one function, and
// the solver sees that they are equal when their arguments are.
import { cached } from '../../language/cached.ts';
import {
  freeVariables,
  isLiteral,
  mapChildren,
  operation,
  typeOf,
  variable,
} from '../../language/expression.ts';
import { intervalOf, overInterval, type Interval } from '../../language/intervals.ts';
import { expressionKey, typeKey } from '../../language/sameness.ts';
import type { Expression, Quantified, Quantifier, Type, Variable } from '../../language/syntax.ts';

export interface Shape {
  /** Equal for shapes that mean the same. */
  readonly key: string;
  readonly quantifier: Quantifier;
  readonly parameters: readonly Variable[];
  /** In terms of `INDEX` and the parameters. */
  readonly body: Expression;
}

export interface Lifted {
  readonly shape: Shape;
  /** What the parameters stand for. */
  readonly captured: readonly Expression[];
}

export const INDEX: Variable = variable('%0');

const known = new WeakMap<Quantified, Lifted>();

export function lift(quantified: Quantified): Lifted {
  const lifted = known.get(quantified) ?? liftAnew(intervalOf(quantified));
  known.set(quantified, lifted);
  return lifted;
}

function liftAnew({ quantifier, variable: { name }, body }: Interval): Lifted {
  const captured: Expression[] = [];
  const parameters: Variable[] = [];

  function abstract(
    part: Expression,
    bound: ReadonlyMap<string, Variable>,
    depth: number,
  ): Expression {
    if (![...freeVariables(part)].some((free) => bound.has(free))) {
      const parameter = variable(`#${captured.push(part)}`, typeOf(part));
      parameters.push(parameter);
      return parameter;
    }
    if (part.kind === 'variable') return bound.get(part.name) ?? part;
    if (part.kind !== 'quantified')
      return mapChildren(rising(part), (child) => abstract(child, bound, depth));
    const index = variable(`%${depth}`);
    const interval = intervalOf(part);
    const [from, to] = [interval.from, interval.to].map((limit) => abstract(limit, bound, depth));
    const within = new Map(bound).set(interval.variable.name, index);
    const inner = abstract(interval.body, within, depth + 1);
    return overInterval({ ...interval, variable: index, from, to, body: inner });
  }

  const skeleton = abstract(body, new Map([[name, INDEX]]), 1);
  const withType = ({ name, type }: Variable): string => `${name} ${typeKey(type)}`;
  const key = `${quantifier} ${expressionKey(skeleton, { variable: withType })}`;
  return { shape: { key, quantifier, parameters, body: skeleton }, captured };
}

/** Writes x > y as y < x, and x² as x · x, so that the two have one shape. */
function rising(part: Expression): Expression {
  if (part.kind === 'operation' && part.operator === 'power' && isLiteral(part.operands[1], 2))
    return operation('*', part.operands[0], part.operands[0]);
  if (part.kind !== 'operation' || (part.operator !== '>' && part.operator !== '>=')) return part;
  return operation(part.operator === '>' ? '<' : '<=', part.operands[1], part.operands[0]);
}

/** In one order, however the record was written. */
export const fieldsOf = cached(
  ({ fields }: Extract<Type, { kind: 'record' }>): readonly [string, Type][] =>
    [...fields].sort(([x], [y]) => (x < y ? -1 : 1)),
);

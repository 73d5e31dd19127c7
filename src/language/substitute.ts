import { binders, children, freeVariables, freshName, mapChildren } from './expression.ts';
import { LIMITS, TooLarge } from './limits.ts';
import type { Expression, Variable } from './syntax.ts';

export type Substitution = ReadonlyMap<string, Expression>;

export function substitution(
  variables: readonly Variable[],
  values: readonly Expression[],
): Map<string, Expression> {
  return new Map(variables.map(({ name }, position) => [name, values[position]]));
}

/**
 * Replaces the free occurrences of variables, all at once. A bound variable is renamed where it
 * would capture a variable of what is put in.
 */
export function substitute(expression: Expression, values: Substitution): Expression {
  return withinLimit(replace(expression, values));
}

export function withinLimit(formula: Expression): Expression {
  if (size(formula) > LIMITS.formula) {
    throw new TooLarge(`A formula grew past ${LIMITS.formula} symbols`);
  }
  return formula;
}

function replace(expression: Expression, values: Substitution): Expression {
  const free = freeVariables(expression);
  if (![...values.keys()].some((name) => free.has(name))) return expression;
  if (expression.kind === 'variable') return values.get(expression.name) ?? expression;
  if (expression.kind !== 'quantified' && expression.kind !== 'every') {
    return mapChildren(expression, (child) => replace(child, values));
  }

  const bound = binders(expression);
  const inner = new Map([...values].filter(([name]) => free.has(name)));
  const incoming = new Set([...inner.values()].flatMap((value) => [...freeVariables(value)]));
  const taken = new Set([...incoming, ...free, ...bound.map(({ name }) => name)]);
  const variables = bound.map((binder) => {
    if (!incoming.has(binder.name)) return binder;
    const renamed = { ...binder, name: freshName(binder.name, (name) => taken.has(name)) };
    taken.add(renamed.name);
    inner.set(binder.name, renamed);
    return renamed;
  });
  const body = replace(expression.body, inner);
  if (expression.kind === 'every') return { ...expression, variables, body };
  return { ...expression, dummies: variables, range: replace(expression.range, inner), body };
}

const sizes = new WeakMap<Expression, number>();

/** The number of nodes when written out, however much of it is shared in memory. */
export function size(expression: Expression): number {
  let total = sizes.get(expression);
  if (total === undefined) {
    total = children(expression).reduce((sum, child) => sum + size(child), 1);
    sizes.set(expression, total);
  }
  return total;
}

// TypeScript cannot find a dummy's limits in a condition, so it names them, one dummy at a time:
// over(0, n).over((j) => [0, j]).sum((j, i) => T). That is read as (Σi, j: 0 ≤ i < j < n: T) only
// if the latter is run in just the same way, and else as one sum inside another.
import { and, conjuncts, freeVariables, freshName, isLiteral } from './expression.ts';
import { operation, TRUE, variable } from './expression.ts';
import { unbounded, type Layer } from './intervals.ts';
import type { Fold } from './quantifiers.ts';
import { areSame } from './sameness.ts';
import { substitute } from './substitute.ts';
import type { Expression, Quantified, Variable } from './syntax.ts';

/** The method that ends a chain. */
export const METHODS: Readonly<Record<Fold, string>> = {
  forAll: 'forAll',
  exists: 'exists',
  count: 'count',
  sum: 'sum',
  product: 'product',
  maximum: 'max',
  minimum: 'min',
};

export function foldNamed(method: string | undefined): Fold | undefined {
  return (Object.keys(METHODS) as Fold[]).find((fold) => METHODS[fold] === method);
}

export const CHAIN_USAGE: string = `Write \`over(from, to)\`, then any \`.over((i) => [from, to])\` and \`.where((i) => …)\`, and last one of ${Object.values(METHODS).join(', ')}, as in \`.sum((i) => …)\`.`;

/** An arrow function in a chain. It names the dummies so far, or only the first of them. */
export interface Link {
  readonly parameters: readonly Variable[];
  /** The two limits of a further dummy, or else a condition, or in the last link the term. */
  readonly values: readonly Expression[];
}

export function chained(quantifier: Fold, links: readonly Link[]): Quantified {
  const dummies = dummiesOf(links);
  const layers: Layer[] = [];
  let term = TRUE;
  for (const link of links) {
    const renamed = link.parameters.flatMap(({ name }, position) =>
      name === dummies[position].name ? [] : [[name, dummies[position]] as const],
    );
    const [first, to] = link.values.map((value) => substitute(value, new Map(renamed)));
    const last = layers.length - 1;
    if (to) layers.push({ variable: dummies[last + 1], from: first, to, condition: TRUE });
    else if (link === links.at(-1)) term = first;
    else layers[last] = { ...layers[last], condition: and(layers[last].condition, first) };
  }
  return joined(quantifier, layers, term);
}

/** Each goes by the last name that it is given, unless something else in the chain has that. */
function dummiesOf(links: readonly Link[]): Variable[] {
  const taken = new Set(
    links.flatMap(({ parameters, values }) =>
      values
        .flatMap((value) => [...freeVariables(value)])
        .filter((name) => !parameters.some((each) => each.name === name)),
    ),
  );
  return links
    .filter(({ values }) => values.length === 2)
    .map((_, position) => {
      const given = links.findLast(({ parameters }) => position < parameters.length);
      const name = freshName(given?.parameters[position].name ?? 'i', (each) => taken.has(each));
      taken.add(name);
      return variable(name);
    });
}

/** The limits of a range are tried one by one, to see whether they go without saying. */
const MOST_DUMMIES = 6;

function joined(quantifier: Fold, layers: readonly Layer[], term: Expression): Quantified {
  const nested = layers.reduceRight(
    (body: Expression, { variable: dummy, from, to, condition }): Quantified => ({
      kind: 'quantified',
      quantifier: quantifier === 'count' && body !== term ? 'sum' : quantifier,
      dummies: [dummy],
      range: and(operation('<=', from, dummy), operation('<', dummy, to), condition),
      body,
    }),
    term,
  ) as Quantified;
  if (layers.length > MOST_DUMMIES) return nested;

  const whole = (range: readonly Expression[]): Quantified => {
    const order = range.flatMap((part) => [...freeVariables(part)]);
    const dummies = layers
      .map((layer) => layer.variable)
      .sort((x, y) => order.indexOf(x.name) - order.indexOf(y.name));
    return { kind: 'quantified', quantifier, dummies, range: and(...range), body: term };
  };
  const serves = (range: readonly Expression[]): boolean => {
    const candidate = whole(range);
    return !unbounded(candidate) && areSame(candidate, nested);
  };
  const [lower, upper] = [layers.map(lowerLimit), layers.map(upperLimit)];
  const conditions = layers.map(({ condition }) =>
    isLiteral(condition, true) ? [] : conjuncts(condition),
  );
  const shortened = (range: readonly Expression[]): readonly Expression[] =>
    [...lower, ...upper].reduce((kept, limit) => {
      const without = kept.filter((part) => part !== limit);
      return serves(without) ? without : kept;
    }, range);
  // As in 0 ≤ i < j < n, and as in 0 ≤ i < m ∧ 0 ≤ j < n.
  const asChain = shortened([...lower, ...upper.toReversed(), ...conditions.flat()]);
  const inTurn = shortened(layers.flatMap((_, k) => [lower[k], upper[k], ...conditions[k]]));
  const isChain =
    layers.length > 1 && asChain.length < 2 * layers.length + conditions.flat().length;
  const range = (isChain ? [asChain, inTurn] : [inTurn]).find(serves);
  return range ? whole(range) : nested;
}

function lowerLimit({ variable: dummy, from }: Layer): Expression {
  const before = predecessor(from);
  return before ? operation('<', before, dummy) : operation('<=', from, dummy);
}

function upperLimit({ variable: dummy, to }: Layer): Expression {
  const last = predecessor(to);
  return last ? operation('<=', dummy, last) : operation('<', dummy, to);
}

/** The x in x + 1. */
function predecessor(limit: Expression): Expression | undefined {
  if (limit.kind !== 'operation' || limit.operator !== '+') return undefined;
  return isLiteral(limit.operands[1], 1) ? limit.operands[0] : undefined;
}

// A random state hardly ever satisfies r = f(n). So the equations are read out of the relations,
// through the definitions that they call, and solved by evaluating their other sides.
import { freeVariables, literal, operation, variable } from '../../language/expression.ts';
import { cached } from '../../language/cached.ts';
import { intervalOf, tabulated, type Interval } from '../../language/intervals.ts';
import { unfolded } from '../../language/routine.ts';
import { attempt } from '../../interpreter/interpret.ts';
import type { Machine } from '../../interpreter/machine.ts';
import { hasType, toJson } from '../../interpreter/values.ts';
import type { Expression, Relation, Variable } from '../../language/syntax.ts';
import { elementOf, isRow } from '../../language/types.ts';
import type { Random } from './random.ts';
import { nudged } from './values.ts';

type Equation = readonly [name: string, value: Expression];

const PASSES = 6;
const DEEPEST_DEFINITION = 4;
const MOST_UNFOLDED = 200;

/** Changes the `free` variables of the machine's state until the relations hold, if it can. */
export function repair(
  machine: Machine,
  relations: readonly Relation[],
  free: readonly Variable[],
  random: Random,
): boolean {
  const { state } = machine.frame;
  for (let pass = 0; ; pass++) {
    const broken = relations.find(
      ({ condition }) => attempt(() => machine.value(condition)).result !== true,
    );
    if (!broken) return true;
    const names = free
      .map(({ name }) => name)
      .filter((name) => freeVariables(broken.condition).has(name));
    if (pass === PASSES || names.length === 0) return false;
    let changed = false;
    for (const [name, value] of equationsOf(broken)) {
      const target = names.includes(name) ? free.find((each) => each.name === name) : undefined;
      const { result } = target ? attempt(() => machine.value(value)) : {};
      if (!target || !hasType(result, target.type) || toJson(result) === toJson(state.get(name)))
        continue;
      state.set(name, result);
      changed = true;
    }
    const name = random.pick(names);
    if (!changed) state.set(name, nudged(state.get(name) ?? 0, random));
  }
}

const equationsOf = cached(({ condition }: Relation) =>
  equationsIn(condition, 0, { left: MOST_UNFOLDED }),
);

function equationsIn(
  condition: Expression,
  depth: number,
  unfoldings: { left: number },
): Equation[] {
  if (condition.kind === 'call') {
    const meaning =
      depth < DEEPEST_DEFINITION && unfoldings.left-- > 0 ? unfolded(condition) : undefined;
    return meaning ? equationsIn(meaning, depth + 1, unfoldings) : [];
  }
  if (condition.kind === 'quantified' && condition.quantifier === 'forAll')
    return elementwise(intervalOf(condition));
  if (condition.kind !== 'operation') return [];
  const { operator, operands } = condition;
  if (operator === 'and' || operator === 'or' || operator === 'if') {
    return operands
      .slice(operator === 'if' ? 1 : 0)
      .flatMap((part) => equationsIn(part, depth, unfoldings));
  }
  return sidesOf(condition).flatMap(([side, other]): Equation[] => {
    if (side.kind === 'variable') return [[side.name, other]];
    if (side.kind === 'field' && side.record.kind === 'variable')
      return [[side.record.name, withField(side.record, side.name, other)]];
    const array = arrayIn(side, 'length');
    if (!array) return [];
    const index = variable('new index');
    if (!isRow(array.type)) return [];
    const element = operation(
      'if',
      operation('<', index, side),
      operation('index', array, index),
      literal(elementOf(array.type).kind === 'boolean' ? false : 0),
    );
    return [[array.name, tabulated(index, other, element)]];
  });
}

/** (∀i: from ≤ i < to: x(i) = E) gives x those elements. */
function elementwise({ variable: index, from, to, body }: Interval): Equation[] {
  return sidesOf(body).flatMap(([side, other]): Equation[] => {
    const array = arrayIn(side, 'index');
    const [, at] = side.kind === 'operation' ? side.operands : [];
    if (!array || at.kind !== 'variable' || at.name !== index.name) return [];
    const inRange = operation('and', operation('<=', from, index), operation('<', index, to));
    return [
      [
        array.name,
        tabulated(index, operation('length', array), operation('if', inRange, other, side)),
      ],
    ];
  });
}

function withField(record: Variable, changed: string, value: Expression): Expression {
  const names = record.type.kind === 'record' ? [...record.type.fields.keys()] : [];
  const fields = names.map((name): [string, Expression] => [
    name,
    name === changed ? value : { kind: 'field', record, name },
  ]);
  return { kind: 'record', fields: new Map(fields) };
}

/** An equation read in both directions. */
function sidesOf(condition: Expression): (readonly [Expression, Expression])[] {
  if (condition.kind !== 'operation' || condition.operator !== '=') return [];
  const [left, right] = condition.operands.map(projected);
  return [
    [left, right],
    [right, left],
  ];
}

function arrayIn(side: Expression, operator: 'length' | 'index'): Variable | undefined {
  const [array] = side.kind === 'operation' && side.operator === operator ? side.operands : [];
  return array?.kind === 'variable' ? array : undefined;
}

/** { x: E }.x is E. */
function projected(side: Expression): Expression {
  return (
    (side.kind === 'field' && side.record.kind === 'record' && side.record.fields.get(side.name)) ||
    side
  );
}

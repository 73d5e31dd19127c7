// The value of an expression in a state.
import { conjuncts, literal } from '../language/expression.ts';
import { intervalOf } from '../language/intervals.ts';
import type { Call, Expression, Operation, Quantified } from '../language/syntax.ts';
import { INTEGER, type Type } from '../language/syntax.ts';
import { isTuple } from '../language/types.ts';
import { blamedFor } from '../language/written.ts';
import { printExpression } from '../syntax/gcl/write/print.ts';
import { withOrderBlamed } from './range-order.ts';
import { isInfinite, strayInfinity, type State, type Value } from './values.ts';

/** What evaluation needs from the machine that it runs on. */
export interface Evaluation {
  /** Counts work against the budget. */
  spend(steps: number): void;
  /** Counts new array elements against the budget. */
  allocate(elements: number): void;
  call(call: Call, operands: readonly Value[]): Value;
  stop(kind: 'undefined' | 'inexact' | 'open', message: string): never;
}

export function evaluate(expression: Expression, state: State, machine: Evaluation): Value {
  machine.spend(1);
  switch (expression.kind) {
    case 'literal':
      return expression.value;
    case 'variable':
      return (
        state.get(expression.name) ??
        machine.stop('open', `${expression.name} depends on an unknown`)
      );
    case 'operation':
      return operate(expression, state, machine);
    case 'call': {
      const { callee, operands } = expression;
      const values = evaluateAll(operands, state, machine);
      for (let i = 0; i < values.length; i++)
        fitted(values[i], callee.parameters[i].type, operands[i], 'an argument', machine);
      return machine.call(expression, values);
    }
    case 'field':
      return (evaluate(expression.record, state, machine) as Record<string, Value>)[
        expression.name
      ];
    case 'record': {
      const record: Record<string, Value> = {};
      for (const [name, field] of expression.fields) record[name] = evaluate(field, state, machine);
      return isTuple(expression) ? Object.values(record) : record;
    }
    case 'quantified':
      return overDummy(expression, state, machine);
    case 'every':
      throw new TypeError('A formula about all integers can be proved, but not evaluated');
  }
}

/** The value of `source`, if it is finite wherever the type is. `role` says what it serves as. */
export function fitted(
  value: Value,
  type: Type,
  source: Expression,
  role: string,
  machine: Evaluation,
): Value {
  const stray = strayInfinity(value, type);
  if (!stray) return value;
  const [text, infinity] = [source, literal(stray)].map((each) => printExpression(each));
  const fact =
    text === infinity
      ? `${text} stands here`
      : `${text} ${type.kind === 'record' ? 'holds' : 'is'} ${infinity}`;
  return machine.stop('undefined', `${fact}, but ${role} must be finite`);
}

export function finite(
  expression: Expression,
  role: string,
  state: State,
  machine: Evaluation,
): number {
  return fitted(evaluate(expression, state, machine), INTEGER, expression, role, machine) as number;
}

function evaluateAll(all: readonly Expression[], state: State, machine: Evaluation): Value[] {
  const values: Value[] = [];
  for (let i = 0; i < all.length; i++) values.push(evaluate(all[i], state, machine));
  return values;
}

function overDummy(expression: Quantified, state: State, machine: Evaluation): Value {
  const interval = intervalOf(expression);
  const { name } = interval.variable;
  const outer = state.get(name);
  let hasLimits = false;
  try {
    const from = finite(interval.from, 'a limit of a range', state, machine);
    const to = finite(interval.to, 'a limit of a range', state, machine);
    hasLimits = true;
    return quantify(expression, from, to, state, machine);
  } catch (error) {
    // The two conjuncts of a plain interval are both limits, and cannot be in the wrong order.
    if (conjuncts(expression.range).length < 3) throw error;
    const unset = expression.dummies.filter((dummy) => !hasLimits || dummy.name !== name);
    // With some value for them, a limit that had no value has none again.
    const trial = new Map([...state, ...unset.map((dummy) => [dummy.name, 0] as const)]);
    throw withOrderBlamed(error, expression, unset, (part) => evaluate(part, trial, machine));
  } finally {
    if (outer === undefined) state.delete(name);
    else state.set(name, outer);
  }
}

function quantify(
  expression: Quantified,
  from: number,
  to: number,
  state: State,
  machine: Evaluation,
): Value {
  const { quantifier, variable, body, nonEmpty } = intervalOf(expression);
  const at = (index: number): Value => evaluate(body, state.set(variable.name, index), machine);
  const role = quantifier === 'tabulate' ? 'an element' : 'a term of a sum or a product';
  const finiteAt = (index: number): Value =>
    fitted(at(index), INTEGER, expression.body, role, machine);
  switch (quantifier) {
    case 'forAll':
    case 'exists': {
      const decisive = quantifier === 'exists';
      for (let i = from; i < to; i++) if (at(i) === decisive) return decisive;
      return !decisive;
    }
    case 'count':
    case 'sum': {
      let total = 0;
      for (let i = from; i < to; i++)
        total = exact(total + Number(finiteAt(i)), expression, machine);
      return total;
    }
    case 'product': {
      let product = 1;
      for (let i = from; i < to; i++)
        product = exact(product * Number(finiteAt(i)), expression, machine);
      return product;
    }
    case 'minimum':
    case 'maximum': {
      if (nonEmpty && to <= from)
        machine.stop('undefined', `${printExpression(expression)} has an empty range`);
      const better = quantifier === 'minimum' ? Math.min : Math.max;
      let best = better();
      for (let i = from; i < to; i++) best = better(best, at(i) as number);
      return best;
    }
    case 'tabulate':
      if (to < 0) machine.stop('undefined', `An array cannot have length ${to}`);
      machine.allocate(to);
      return Array.from({ length: to }, (_, i) => finiteAt(i));
  }
}

function operate(expression: Operation, state: State, machine: Evaluation): Value {
  const { operator, operands } = expression;
  switch (operator) {
    case 'and':
      for (const operand of operands) if (!evaluate(operand, state, machine)) return false;
      return true;
    case 'or':
      for (const operand of operands) if (evaluate(operand, state, machine)) return true;
      return false;
    case 'implies':
      return !evaluate(operands[0], state, machine) || evaluate(operands[1], state, machine);
    case 'if':
      return evaluate(operands[evaluate(operands[0], state, machine) ? 1 : 2], state, machine);
  }
  const values = evaluateAll(operands, state, machine);
  const numbers = values as number[];
  // Reading past the end of an array is slow.
  const x = values.length > 0 ? numbers[0] : 0;
  const y = values.length > 1 ? numbers[1] : 0;
  switch (operator) {
    case '+':
      return add(x, y, expression, machine);
    case '-':
      return add(x, -y, expression, machine);
    case 'negate':
      return 0 - x;
    case 'max':
      return Math.max(...numbers);
    case 'min':
      return Math.min(...numbers);
    case '<':
      return x < y;
    case '<=':
      return x <= y;
    case '>':
      return x > y;
    case '>=':
      return x >= y;
    case '=':
      return x === y;
    case '!=':
      return x !== y;
    case 'not':
      return !x;
  }
  for (let i = 0; i < values.length; i++) {
    if (isInfinite(values[i]))
      fitted(values[i], INTEGER, operands[i], roleIn(expression, i), machine);
  }
  switch (operator) {
    case '*':
      return exact(x * y, expression, machine);
    case 'abs':
      return Math.abs(x);
    case 'div':
    case 'quot':
    case 'rem':
      if (y === 0)
        machine.stop('undefined', `${printExpression(blamedFor(expression))} divides by 0`);
      return exact(
        operator === 'rem' ? x % y : operator === 'div' ? Math.floor(x / y) : Math.trunc(x / y),
        expression,
        machine,
      );
    case '/':
      if (y === 0) machine.stop('undefined', `${printExpression(expression)} divides by 0`);
      if (x % y === 0) return exact(x / y, expression, machine);
      return machine.stop(
        'undefined',
        `${printExpression(expression)} is ${x} / ${y}, which is no integer. To round down, write Math.floor(x / y), or x div y in the notation`,
      );
    case 'power':
      if (y < 0) machine.stop('undefined', `${printExpression(expression)} has the exponent ${y}`);
      return exact(power(x, y), expression, machine);
    case 'list':
      machine.allocate(numbers.length);
      return numbers;
    case 'copy':
      return values[0];
    case 'append':
    case 'includes': {
      const array = values[0] as readonly Value[];
      machine.allocate(array.length + 1);
      return operator === 'append' ? [...array, values[1]] : array.includes(values[1]);
    }
    case 'length':
      return (values[0] as readonly number[]).length;
    case 'index':
    case 'update': {
      const array = values[0] as readonly number[];
      if (y < 0 || y >= array.length) {
        const name = printExpression(operands[0]);
        machine.stop(
          'undefined',
          `The index ${y} is outside ${name}, which has length ${array.length}`,
        );
      }
      if (operator === 'index') return array[y];
      machine.allocate(array.length);
      return array.with(y, numbers[2]);
    }
    case 'covered':
      return exact(
        covered(x, y, values[2] as number[], values[3] as number[], numbers[4], machine),
        expression,
        machine,
      );
  }
}

function roleIn(whole: Operation, position: number): string {
  if (['index', 'update'].includes(whole.operator) && position === 1) return 'an index';
  if (['list', 'update', 'append', 'includes'].includes(whole.operator)) return 'an element';
  return `an operand of ${printExpression(whole)}`;
}

function add(x: number, y: number, expression: Expression, machine: Evaluation): number {
  if (!isInfinite(x) && !isInfinite(y)) return exact(x + y, expression, machine);
  if (!isInfinite(x) || !isInfinite(y)) return x + y;
  return machine.stop(
    'undefined',
    `${printExpression(expression)} has two infinite operands, but one must be finite`,
  );
}

/** By multiplying, since an engine's own ** need not be exact. It stops once it is too large. */
function power(base: number, exponent: number): number {
  if (Math.abs(base) <= 1 && exponent > 0) return exponent % 2 === 0 ? Math.abs(base) : base;
  let product = 1;
  for (let i = 0; i < exponent && Number.isSafeInteger(product); i++) product *= base;
  return product;
}

/** Counts the intervals that are open as it passes their ends, so large numbers cost nothing. */
function covered(
  from: number,
  to: number,
  starts: number[],
  ends: number[],
  n: number,
  machine: Evaluation,
): number {
  if (n < 0 || n > starts.length || n > ends.length) {
    machine.stop(
      'undefined',
      `There are no ${n} intervals in ${starts.length} starts and ${ends.length} ends`,
    );
  }
  machine.spend(n);
  const edges: [moment: number, change: number][] = [];
  for (let i = 0; i < n; i++) {
    const [start, end] = [Math.max(starts[i], from), Math.min(ends[i], to)];
    if (start < end) edges.push([start, 1], [end, -1]);
  }
  let [length, open, previous] = [0, 0, from];
  for (const [moment, change] of edges.sort((one, other) => one[0] - other[0])) {
    if (open > 0) length += moment - previous;
    [open, previous] = [open + change, moment];
  }
  return length;
}

function exact(value: number, expression: Expression, machine: Evaluation): number {
  // Adding 0 turns −0, which the integers lack, into 0.
  if (Number.isSafeInteger(value)) return value + 0;
  return machine.stop(
    'inexact',
    `${printExpression(expression)} is too large for JavaScript to compute exactly`,
  );
}

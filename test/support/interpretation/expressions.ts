// The value of an expression in the interpretation, where every expression has one.
import { deepStrictEqual } from 'node:assert';
import { blames } from '../../../src/interpreter/fault.ts';
import { interpret } from '../../../src/interpreter/interpret.ts';
import { mayBeInfinite, typeOf } from '../../../src/language/expression.ts';
import { intervalOf } from '../../../src/language/intervals.ts';
import { isExtended } from '../../../src/language/types.ts';
import { finite, fromInterpreter, nothing, power, quotient, range, Row, rowOf } from './values.ts';
import { toInterpreter, TooFar } from './values.ts';

const total = (terms) => terms.reduce((sum, term) => sum + BigInt(finite(term)), 0n);
const isInfinite = (x) => typeof x === 'number';
const plus = (x, y) => (isInfinite(x) ? x : isInfinite(y) ? y : x + y);
const least = (...terms) => terms.reduce((x, y) => (y < x ? y : x), Infinity);
const greatest = (...terms) => terms.reduce((x, y) => (y > x ? y : x), -Infinity);
const truncated = (x, y) => (y === 0n ? 0n : x / y);

/** From the values of the body throughout the range. */
export const QUANTIFIERS = {
  forAll: (terms) => terms.every(Boolean),
  exists: (terms) => terms.some(Boolean),
  sum: total,
  count: total,
  product: (terms) => terms.reduce((product, term) => product * finite(term), 1n),
  minimum: (terms) => least(...terms),
  maximum: (terms) => greatest(...terms),
  tabulate: (terms) => Row.of(terms.map(finite)),
};

const OPERATORS = {
  '+': plus,
  '-': (x, y) => plus(x, -y),
  '*': (x, y) => x * y,
  negate: (x) => -x,
  abs: (x) => greatest(x, -x),
  max: greatest,
  min: least,
  div: quotient,
  '/': quotient,
  power,
  quot: truncated,
  rem: (x, y) => x - y * truncated(x, y),
  '<': (x, y) => x < y,
  '<=': (x, y) => x <= y,
  '>': (x, y) => x > y,
  '>=': (x, y) => x >= y,
  '=': (x, y) => x === y,
  '!=': (x, y) => x !== y,
  not: (x) => !x,
  list: (...elements) => Row.of(elements),
  copy: (row) => row,
  length: (row) => row.length,
  index: (row, index) => row.at(index),
  update: (row, index, value) => row.with(index, value),
  append: (row, value) => new Row(row.length + 1n, row.with(row.length, value).at),
  includes: (row, value) => range(0n, row.length).some((i) => row.at(i) === value),
  covered: (from, to, starts, ends, n) =>
    total(
      range(from, to).map((t) => range(0n, n).some((i) => starts.at(i) <= t && t < ends.at(i))),
    ),
};

/** `state` gives the free variables their values, by name. */
export function valueOf(expression, state) {
  const known = new Map();
  const of = (part) => known.get(part) ?? known.set(part, anew(part)).get(part);
  const anew = (part) => {
    const { kind, operator, operands } = part;
    if (kind === 'literal') return fromInterpreter(part.value);
    if (kind === 'variable') return state[part.name];
    if (kind === 'field') return of(part.record)[part.name];
    if (kind === 'record')
      return Object.fromEntries([...part.fields].map(([name, field]) => [name, of(field)]));
    if (kind === 'call') return resultOf(part.callee, operands.map(of).map(finite), 0, part.output);
    if (kind === 'quantified') {
      const { quantifier, variable, from, to, body, nonEmpty } = intervalOf(part);
      const at = (index) => valueOf(body, { ...state, [variable.name]: index });
      const value = QUANTIFIERS[quantifier](range(finite(of(from)), finite(of(to))).map(at));
      return nonEmpty && !mayBeInfinite(body) ? finite(value) : value;
    }
    // A recursion ends only if what is not needed is not evaluated.
    if (operator === 'if') return of(operands[of(operands[0]) ? 1 : 2]);
    if (operator === 'and') return operands.every(of);
    if (operator === 'or') return operands.some(of);
    if (operator === 'implies') return !of(operands[0]) || of(operands[1]);
    const takesInfinity = /^([-+<>=!]|negate|max|min)/.test(operator);
    const value = OPERATORS[operator](
      ...operands.map((x) => (takesInfinity ? of(x) : finite(of(x)))),
    );
    const element = operator === 'index' && typeOf(part).kind;
    return element === 'array' ? rowOf(value) : element === 'boolean' ? value !== 0n : value;
  };
  return of(expression);
}

/** Runs the body of a definition. If that returns, this gives the command that does. */
function executed(commands, state) {
  for (const command of commands) {
    const { kind, targets, values, alternatives } = command;
    if (kind === 'return') return command;
    if (kind === 'assign') {
      const results = values.map((value) => valueOf(value, state));
      targets.forEach(
        ({ name, type }, i) => (state[name] = isExtended(type) ? results[i] : finite(results[i])),
      );
    }
    if (kind !== 'if') continue;
    const isOther = command.twoWay && !valueOf(alternatives[0].guard, state);
    const exit = executed(alternatives[Number(isOther)].body, state);
    if (exit) return exit;
  }
  return undefined;
}

/** Of a proved function: its result, or what it leaves in `output`. `turn` decides its choices. */
export function resultOf(routine, operands, turn = 0, output = undefined) {
  const state = Object.fromEntries(routine.parameters.map(({ name }, i) => [name, operands[i]]));
  for (const [name, meaning] of routine.abbreviations) state[name] = valueOf(meaning, state);
  const body = () => {
    const exit = executed(routine.body, state);
    return valueOf(output ?? exit.value, state);
  };
  if (routine.role === 'definition' && routine.cycle.size === 0) return body();
  if (!routine.requires.every(({ condition }) => valueOf(condition, state)))
    return output ? state[output.name] : nothing(routine.result.type);
  const choose = (open) => open[turn % open.length];
  const { fault, ...ending } = interpret(routine, operands.map(toInterpreter), { choose });
  if (fault)
    throw blames(fault)
      ? new Error(`${routine.name} is proved, but: ${fault.message}`)
      : new TooFar();
  const result = output ? ending.changed[output.name] : ending.result;
  if (routine.role !== 'definition') return fromInterpreter(result);
  // The interpreter does not say what an array holds outside its range. A recursion that hands on
  // an array hands that on too, so there the body decides.
  const value = body();
  deepStrictEqual(toInterpreter(value), result);
  return value;
}

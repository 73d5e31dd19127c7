import { isInfinite, isList, type Value } from '../../interpreter/values.ts';
import type { Input } from './inputs.ts';

type List = readonly Value[];

/** Makes the input smaller for as long as `keeps` says that the smaller one will still do. */
export function shrink(
  input: Input,
  keeps: (smaller: Input) => boolean,
  mayGoOn: () => boolean,
): Input {
  let best = input;
  for (let progress = true; progress;) {
    progress = false;
    for (const candidate of smallerInputs(best)) {
      if (!mayGoOn()) return best;
      if (!keeps(candidate)) continue;
      [best, progress] = [candidate, true];
      break;
    }
  }
  return best;
}

function* smallerInputs(input: Input): Generator<Input> {
  const everywhere = (array: (x: List) => List, integer: (x: number) => number): Input =>
    input.map((value) => throughout(value, array, integer));
  // Arrays often run in step, and integers are often indices into them.
  for (let position = Math.max(0, ...input.map(longest)) - 1; position >= 0; position--) {
    const without = (array: List): List => array.toSpliced(position, 1);
    yield everywhere(without, (x) => x);
    yield everywhere(without, (x) => (x > position ? x - 1 : x));
  }
  for (const [position, value] of input.entries()) {
    for (const smaller of smallerValues(value)) yield input.with(position, smaller);
  }
  // One array may be a rearrangement of another, and must stay so.
  for (const number of new Set(input.flatMap(elementsOf))) {
    const without = (array: List): List =>
      array.includes(number) ? array.toSpliced(array.indexOf(number), 1) : array;
    yield everywhere(without, (x) => x);
    yield everywhere(without, (x) => (x > 0 ? x - 1 : x));
    for (const smaller of smallerValues(number)) {
      const replaced = <Part extends Value>(x: Part): Part | number =>
        x === number ? Number(smaller) : x;
      yield everywhere(
        (array) => array.map(replaced),
        (x) => x,
      );
      yield everywhere((array) => array.map(replaced), replaced);
    }
  }
}

function* smallerValues(value: Value): Generator<Value> {
  if (typeof value === 'boolean') {
    if (value) yield false;
  } else if (isInfinite(value)) yield 0;
  else if (typeof value === 'number') {
    for (let step = value; step !== 0; step = Math.trunc(step / 2)) yield value - step;
    if (value < 0) yield -value;
  } else if (isList(value)) {
    const array = value;
    for (const position of array.keys()) yield array.toSpliced(position, 1);
    for (const [position, element] of array.entries()) {
      for (const smaller of smallerValues(element)) yield array.with(position, smaller);
    }
  } else {
    for (const [name, field] of Object.entries(value)) {
      for (const smaller of smallerValues(field)) yield { ...value, [name]: smaller };
    }
  }
}

function throughout(value: Value, array: (x: List) => List, integer: (x: number) => number): Value {
  if (typeof value !== 'object') return typeof value === 'number' ? integer(value) : value;
  if (isList(value))
    return array(value.map((each) => (isList(each) ? throughout(each, array, integer) : each)));
  return Object.fromEntries(
    Object.entries(value).map(([name, field]) => [name, throughout(field, array, integer)]),
  );
}

function elementsOf(value: Value): readonly number[] {
  if (typeof value !== 'object') return [];
  const own = isList(value) ? value.filter((each) => typeof each === 'number') : [];
  return [...own, ...Object.values(value).flatMap(elementsOf)];
}

const BULK_OF_INFINITY = 100;

/** Arrays count for their lengths first, and then all integers for their magnitudes. */
export function bulk(value: Value): number {
  if (typeof value !== 'object')
    return isInfinite(value) ? BULK_OF_INFINITY : Math.abs(Number(value));
  const own = Array.isArray(value) ? 1_000_000 * value.length : 0;
  return Object.values(value).reduce((sum: number, part) => sum + bulk(part), own);
}

function longest(value: Value): number {
  if (typeof value !== 'object') return 0;
  const own = isList(value) ? value.length : 0;
  return Object.values(value).reduce((most: number, part) => Math.max(most, longest(part)), own);
}

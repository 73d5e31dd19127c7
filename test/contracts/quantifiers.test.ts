import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { interpret } from '../../src/interpreter/interpret.ts';
import {
  count,
  covered,
  exists,
  forAll,
  maximum,
  minimum,
  over,
  product,
  sum,
  tabulate,
} from '../../src/contracts/index.ts';
import { readF } from '../support/sources.ts';

const small = fc.integer({ min: -12, max: 12 });

test("each quantifier agrees with the array's own method", () => {
  fc.assert(
    fc.property(small, fc.array(small), (from, values) => {
      const [to, at] = [from + values.length, (i) => values[i - from]];
      const [positive, positives] = [(i) => at(i) > 0, values.filter((x) => x > 0)];
      expect(forAll(from, to, positive)).toBe(positives.length === values.length);
      expect(exists(from, to, positive)).toBe(positives.length > 0);
      expect(count(from, to, positive)).toBe(positives.length);
      expect(sum(from, to, at)).toBe(values.reduce((x, y) => x + y, 0));
      expect(tabulate(values.length, (i) => at(from + i))).toEqual(values);
      if (values.length === 0) return;
      expect([minimum(from, to, at), maximum(from, to, at)]).toEqual([
        Math.min(...values),
        Math.max(...values),
      ]);
    }),
  );
});

test('a range that runs backward is empty, and has no extreme', () => {
  const never = () => expect.unreachable();
  expect([forAll, exists, count, sum].map((quantifier) => quantifier(3, 1, never))).toEqual([
    true,
    false,
    0,
    0,
  ]);
  expect(() => maximum(3, 3, never)).toThrow('The range 3 ≤ i < 3 is empty');
  expect(() => minimum(3, 1, never)).toThrow(RangeError);
  expect(() => tabulate(Infinity, never)).toThrow('An array cannot have length Infinity');
  expect(() => tabulate(-1, never)).toThrow('An array cannot have length -1');
});

test('over an empty range, each general quantifier gives its unit', () => {
  const never = () => expect.unreachable();
  for (const range of [
    over(3, 1),
    over(0, 2).over((i) => [i, i]),
    over(0, 2)
      .where(() => false)
      .over(never),
  ]) {
    const methods = ['forAll', 'exists', 'count', 'sum', 'product', 'max', 'min'];
    expect(methods.map((method) => range[method](never))).toEqual([
      true,
      false,
      0,
      0,
      1,
      -Infinity,
      Infinity,
    ]);
  }
  expect(product(-1, 1, (i) => i)).toBe(0);
});

const routine =
  readF(`function f(from: number, to: number, starts: number[], ends: number[], n: number): number {
  return covered(from, to, starts, ends, n);
}`);

function interpreted(...operands) {
  const { result, fault } = interpret(routine, operands, { budget: { steps: 100 } });
  if (fault) throw new Error(fault.message);
  return result;
}

describe.each([
  ['covered', covered],
  ["the interpreter's covered", interpreted],
])('%s', (_, sweep) => {
  const cases = fc
    .tuple(small, small, fc.array(fc.tuple(small, small)), fc.nat())
    .map(([from, to, intervals, pick]) => [
      from,
      to,
      intervals.map(([start]) => start),
      intervals.map(([, end]) => end),
      pick % (intervals.length + 1),
    ]);

  test('agrees with its definition by counting, for any window and any intervals', () => {
    fc.assert(
      fc.property(cases, ([from, to, starts, ends, n]) => {
        const counted = count(from, to, (t) => exists(0, n, (i) => starts[i] <= t && t < ends[i]));
        return sweep(from, to, starts, ends, n) === counted;
      }),
      { numRuns: 2000 },
    );
  });

  test('scales with the numbers, to sizes that could never be counted', () => {
    const scaled = (x) => (Array.isArray(x) ? x.map(scaled) : x * 1e14);
    fc.assert(
      fc.property(
        cases,
        (operands) =>
          sweep(...scaled(operands.slice(0, 4)), operands[4]) === scaled(sweep(...operands)),
      ),
    );
  });

  test.each([-1, 2])('refuses %i intervals where there is one', (n) => {
    expect(() => sweep(0, 9, [1, 2], [3], n)).toThrow(
      `There are no ${n} intervals in 2 starts and 1 ends`,
    );
  });
});

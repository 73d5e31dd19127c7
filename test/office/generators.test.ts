import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { givens, weakGivens, withinHorizon } from '../../src/derivation/00-problem.ts';
import { offices, weakOffices } from '../../src/office/generators.ts';
import { simulate } from '../../src/office/simulate.ts';

const SAMPLES = 2000;

const features = {
  'someone waiting at full desks': [
    0.4,
    ({ t0, a }, starts) => starts.some((start, i) => start > Math.max(a[i], t0)),
  ],
  'an arrival before t0': [0.5, ({ t0, a }) => a[0] < t0],
  'no arrival before t0': [0.2, ({ t0, a }) => a[0] >= t0],
  'equal departures': [
    0.3,
    ({ b }, starts) => new Set(starts.map((start, i) => start + b[i])).size < b.length,
  ],
  'negative times': [0.3, ({ a }) => a[0] < 0],
  'fewer than four customers': [0.15, ({ a }) => a.length < 4],
  'a queue that ends and forms again': [
    0.15,
    ({ a }, starts) =>
      a.some((arrival, i) => i > 4 && starts[i - 1] < arrival && arrival < starts[i]),
  ],
};

const share = (sample, has) => sample.filter(has).length / sample.length;

describe.each([
  ['offices', offices(), givens],
  ['weakOffices', weakOffices(), weakGivens],
])('%s', (_, arbitrary, promised) => {
  const sample = fc.sample(arbitrary, SAMPLES);

  test('meet their givens', () => {
    expect(sample.filter((office) => !promised(office) || !withinHorizon(office))).toEqual([]);
  });

  test.each(Object.entries(features))('often have %s', (_, [least, has]) => {
    expect(share(sample, (office) => has(office, simulate(office).starts))).toBeGreaterThan(least);
  });
});

test('weak offices often have equal arrivals, and often a service of 0', () => {
  const sample = fc.sample(weakOffices(), SAMPLES);
  expect(share(sample, ({ a }) => new Set(a).size < a.length)).toBeGreaterThan(0.5);
  expect(share(sample, ({ b }) => b.includes(0))).toBeGreaterThan(0.3);
});

test('the number of customers can be chosen', () => {
  const sizes = fc.sample(offices({ minCustomers: 4, maxCustomers: 6 })).map(({ a }) => a.length);
  expect(new Set(sizes)).toEqual(new Set([4, 5, 6]));
});

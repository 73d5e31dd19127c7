import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  ascending,
  givens,
  HORIZON,
  noEarlyStart,
  noIdling,
  rules,
  weakGivens,
  withinCapacity,
  withinHorizon,
} from '../../src/derivation/00-problem.ts';
import { simulate } from '../../src/office/simulate.ts';
import { offices } from '../support/offices.ts';
import { testObligations } from '../support/steps.ts';

test.each([
  ['an ordinary day', [0, 1], [1, 1], true, true],
  ['equal arrivals', [0, 0], [1, 1], false, true],
  ['a service of 0', [0, 1], [1, 0], false, true],
  ['arrivals out of order', [1, 0], [1, 1], false, false],
  ['a negative service', [0, 1], [-1, 1], false, false],
  ['arrays of unequal length', [0, 1], [1], false, false],
  ['no customer', [], [], false, false],
])('the givens and the weak givens, on %s', (_, a, b, strong, weak) => {
  expect([givens({ t0: 0, a, b }), weakGivens({ t0: 0, a, b })]).toEqual([strong, weak]);
});

test('the horizon takes in the opening, the arrivals and all the work', () => {
  expect(withinHorizon({ t0: -HORIZON, a: [HORIZON - 3, HORIZON - 2], b: [1, 1] })).toBe(true);
  expect(withinHorizon({ t0: 0, a: [HORIZON - 3, HORIZON - 2], b: [2, 1] })).toBe(false);
  expect(withinHorizon({ t0: -HORIZON - 1, a: [0], b: [1] })).toBe(false);
  expect(withinHorizon({ t0: HORIZON, a: [0], b: [1] })).toBe(false);
});

describe("the office's rules", () => {
  test('hold of the simulated day', () => {
    fc.assert(fc.property(offices(), (office) => rules(office, simulate(office).starts)));
  });

  test('hold of no day in which one customer begins at another moment', () => {
    fc.assert(
      fc.property(offices(), fc.nat(), fc.constantFrom(-3, -1, 1, 2), (office, pick, shift) => {
        const { starts } = simulate(office);
        const i = pick % starts.length;
        return !rules(office, starts.with(i, starts[i] + shift));
      }),
      { numRuns: 300 },
    );
  });

  const office = { t0: 1, a: [0, 1, 2, 3, 4, 5], b: [8, 9, 9, 9, 9, 9] };
  test.each([
    ['noEarlyStart', [0, 1, 2, 3, 8, 10]],
    ['ascending', [1, 1, 2, 3, 10, 9]],
    ['withinCapacity', [1, 1, 2, 3, 4, 5]],
    ['noIdling', [1, 1, 2, 3, 9, 11]],
  ])('include %s', (broken, s) => {
    const holds = {
      noEarlyStart: noEarlyStart(office, s),
      ascending: ascending(s),
      withinCapacity: withinCapacity(office, s),
      noIdling: noIdling(office, s),
    };
    expect(Object.keys(holds).filter((rule) => !holds[rule])).toEqual([broken]);
    expect(rules(office, s)).toBe(false);
  });
});

const days = offices({ maxCustomers: 7 }).map((office) => [office, simulate(office).starts]);
testObligations('src/derivation/00-problem.ts', 'withinCapacity', { inputs: days });
testObligations('src/derivation/00-problem.ts', 'noIdling', { inputs: days });

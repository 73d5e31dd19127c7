import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as starts from '../../src/derivation/02-starts.ts';
import { simulate } from '../../src/office/simulate.ts';
import { offices, published, weakOffices } from '../support/offices.ts';
import { editorOf } from '../support/sources.ts';
import { everyIndex, latestDepartures, testObligations } from '../support/steps.ts';
import { loadVariant } from '../support/variant.ts';

const STEP = 'src/derivation/02-starts.ts';

/** Each is a claim about the step's exports, an office, and its simulated schedule z. */
const claims = {
  '(2b)': (step, office, z) =>
    everyIndex(0, Math.min(4, z.length), (i) => step.formula2b(office, z, i)),
  '(2a)': (step, office, z) => everyIndex(4, z.length, (i) => step.formula2a(office, z, i)),
  '(3)': (step, office, z) => everyIndex(4, z.length, (i) => step.formula3(office, z, i)),
  '(4a)': (step, office, z) => everyIndex(4, z.length, (i) => step.formula4a(office, z, i)),
  'd is the four largest, by counting': (step, office, z) =>
    everyIndex(4, z.length + 1, (i) => step.fourLargest(office, z, i, step.d(office, i))),
  'd is the four largest, by sorting': (step, office, z) =>
    everyIndex(
      4,
      z.length + 1,
      (i) => `${Object.values(step.d(office, i))}` === `${latestDepartures(office, z, i)}`,
    ),
  'the schedule is the simulated one': (step, office, z) => `${step.schedule(office)}` === `${z}`,
};

const claimOf = (step, name, days = offices()) =>
  fc.property(days, (office) => claims[name](step, office, simulate(office).starts));

test.each(Object.keys(claims))('%s', (name) => {
  fc.assert(claimOf(starts, name, fc.oneof(offices(), weakOffices())), { numRuns: 200 });
});

test.each(['(2b)', '(2a)', '(3)', '(4a)', 'd is the four largest, by counting'])(
  '%s fails of a day that runs late',
  (name) => {
    const office = { t0: 0, a: [0, 1, 2, 3, 4], b: [9, 20, 20, 20, 1] };
    expect(claims[name](starts, office, [1, 2, 3, 4, 10])).toBe(false);
  },
);

test.each(published.filter(({ desks }) => desks === 4))(
  'the schedule is that of $source',
  ({ office, departures }) => {
    const found = starts.schedule(office);
    expect(departures.map((known, i) => known && found[i] + office.b[i])).toEqual(departures);
  },
);

test('arranged sorts any four numbers', () => {
  for (let code = 0; code < 4 ** 4; code++) {
    const four = [0, 2, 4, 6].map((shift) => (code >> shift) % 4);
    const [d4, d3, d2, d1] = four.toSorted();
    expect(starts.arranged(...four)).toEqual({ d4, d3, d2, d1 });
  }
});

describe('a wrong version is caught', () => {
  const edited = editorOf(STEP);
  test.each([
    [
      'the third largest frees a desk',
      'the schedule is the simulated one',
      ['max(a[i], d(office, i).d4)', 'max(a[i], d(office, i).d3)'],
    ],
    [
      'the opening is forgotten',
      'the schedule is the simulated one',
      ['if (i < 4) return max(a[i], t0)', 'if (i < 4) return a[i]'],
    ],
    [
      'service counts from arrival',
      '(4a)',
      ['max(a[i - 1], d4) + b[i - 1]', 'a[i - 1] + b[i - 1]'],
    ],
    ['the latest departure is dropped', '(3)', ['b[i - 1], d3, d2, d1)', 'b[i - 1], d4, d3, d2)']],
    [
      'the middle two are not arranged',
      'd is the four largest, by counting',
      ['d3: min(laterLow, earlierHigh)', 'd3: laterLow'],
    ],
  ])('where %s, by "%s"', (_, name, edit) => {
    expect(fc.check(claimOf(loadVariant(edited(edit)), name)).errorInstance?.message).toMatch(
      /returning false/,
    );
  });
});

const atOneOf = (...indices) =>
  fc.tuple(offices({ minCustomers: 7 }), fc.noBias(fc.constantFrom(...indices)));

testObligations(STEP, 's', { inputs: atOneOf(-1, 0, 3, 4, 6), runs: 200 });
testObligations(STEP, 'd', { inputs: atOneOf(4, 5, 7), runs: 200 });

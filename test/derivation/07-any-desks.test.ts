import fc from 'fast-check';
import { expect, test } from 'vitest';
import { programQ1 } from '../../src/derivation/06-strengthen-q1.ts';
import { dK, programK, scheduleK } from '../../src/derivation/07-any-desks.ts';
import { simulate } from '../../src/office/simulate.ts';
import { weakOffices } from '../support/offices.ts';
import { editorOf } from '../support/sources.ts';
import {
  latestDepartures,
  testObligations,
  testRefinement,
  testWrongVersions,
} from '../support/steps.ts';

const STEP = 'src/derivation/07-any-desks.ts';
const edited = editorOf(STEP);
const inputs = fc.tuple(
  weakOffices({ maxCustomers: 8 }),
  fc.integer({ min: 1, max: 5 }),
  fc.boolean(),
);

test('(2) and (4) for k desks give the simulated day and its k latest departures', () => {
  fc.assert(
    fc.property(inputs, ([office, k]) => {
      const { starts } = simulate(office, k);
      expect(scheduleK(office, k)).toEqual(starts);
      for (let i = 0; i <= starts.length; i++)
        expect(dK(office, k, i)).toEqual(latestDepartures(office, starts, i, k));
    }),
  );
});

test('programK, checked, gives the simulated r, and the starts if they are asked for', () => {
  fc.assert(
    fc.property(inputs, ([office, k, keep]) => {
      const { r, starts } = simulate(office, k);
      expect(programK(office, k, keep)).toEqual({ r, starts: keep ? starts : [] });
    }),
  );
});

const withFourDesks = (office) => programK(office, 4, false).r;
testRefinement(withFourDesks, programQ1);

testObligations(STEP, 'programK', { inputs });

testWrongVersions(
  'programK',
  {
    'the gap stops short of the last desk': [
      edited(['desk(gap + 1 < k', 'desk(gap + 2 < k']),
      'Q1',
      'loop 1: Q1 is kept when n ≠ N',
    ],
    'the departure is not put in its place': [
      edited(['h[gap] = e;', '']),
      'Q1',
      'loop 1: Q1 is kept when n ≠ N',
    ],
    'the others do not move down': [
      edited(['h[gap] = h[gap + 1];', '']),
      'below',
      'loop 2: below is kept when gap + 1 < k ∧ h(gap + 1) < e',
    ],
    'arrivals are kept for starts': [
      edited(['starts[n] = p', 'starts[n] = a[n]']),
      'starts',
      'loop 1: starts is kept when n ≠ N',
    ],
  },
  inputs,
);

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { programP } from '../../src/derivation/03-invariant-p.ts';
import { programQ0, Q0 } from '../../src/derivation/04-strengthen-q0.ts';
import { simulate } from '../../src/office/simulate.ts';
import { offices } from '../support/offices.ts';
import { editorOf } from '../support/sources.ts';
import {
  everyIndex,
  testObligations,
  testRefinement,
  testWrongVersions,
} from '../support/steps.ts';

const STEP = 'src/derivation/04-strengthen-q0.ts';
const edited = editorOf(STEP);

test('Q0 holds of the start before, and at first of any moment up to a(0)', () => {
  fc.assert(
    fc.property(offices(), (office) => {
      const { starts } = simulate(office);
      const around = (n, q) => [q - 1, q, q + 1].map((each) => Q0(office, n, each)).join();
      expect(around(0, office.a[0])).toBe('true,true,false');
      return everyIndex(
        1,
        starts.length + 1,
        (n) => around(n, starts[n - 1]) === 'false,true,false',
      );
    }),
  );
});

testRefinement(programQ0, programP);

testObligations(STEP, 'programQ0');

testWrongVersions('programQ0', {
  'q starts at t0': [edited(['let q = a[0]', 'let q = office.t0']), 'Q0', 'Q0 holds on entry'],
  'q is never set': [edited(['q = p;', '']), 'Q0', 'Q0 is kept when n ≠ N'],
  'q is set before it is used': [
    edited(['r = r + p', 'q = p; r = r + p']),
    'P',
    'P is kept when n ≠ N',
  ],
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { d } from '../../src/derivation/02-starts.ts';
import { programQ0 } from '../../src/derivation/04-strengthen-q0.ts';
import {
  dExtended,
  formula2,
  formula4,
  formula5,
  programAwkward,
  programExtended,
} from '../../src/derivation/05-extend-domain.ts';
import { simulate } from '../../src/office/simulate.ts';
import { offices } from '../support/offices.ts';
import { editorOf } from '../support/sources.ts';
import {
  everyIndex,
  latestDepartures,
  testObligations,
  testRefinement,
  testWrongVersions,
} from '../support/steps.ts';

const STEP = 'src/derivation/05-extend-domain.ts';
const edited = editorOf(STEP);

test.each([
  ['(2)', (office, z) => everyIndex(0, z.length, (i) => formula2(office, z, i))],
  ['(4)', (office, z) => everyIndex(0, z.length, (i) => formula4(office, z, i))],
  ['(5)', (office, z) => everyIndex(0, Math.min(4, z.length + 1), (i) => formula5(office, i))],
])('%s holds of the simulated day', (_, holds) => {
  fc.assert(
    fc.property(offices(), (office) => holds(office, simulate(office).starts)),
    { numRuns: 200 },
  );
});

test('(2) and (4) fail of a late start, and (5) of a departure before the opening', () => {
  const office = { t0: 0, a: [0], b: [1] };
  expect([formula2(office, [1], 0), formula4(office, [1], 0)]).toEqual([false, false]);
  expect(formula5({ ...office, b: [-1] }, 1)).toBe(false);
});

test('the extension adds four departures at t0, and changes nothing from i = 4 on', () => {
  fc.assert(
    fc.property(offices(), (office) => {
      const { starts } = simulate(office);
      for (let i = 0; i <= starts.length; i++) {
        const [d4, d3, d2, d1] = latestDepartures(office, starts, i);
        expect(dExtended(office, i)).toEqual({ d4, d3, d2, d1 });
        if (i >= 4) expect(dExtended(office, i)).toEqual(d(office, i));
      }
    }),
  );
});

testRefinement(programAwkward, programQ0);
testRefinement(programExtended, programAwkward);

testObligations(STEP, 'programAwkward');
testObligations(STEP, 'programExtended');

testWrongVersions('programAwkward', {
  'fewer than four customers are not thought of': [
    edited(['if (N >= 4)', 'if (N >= 1)']),
    'late',
    'loop 2: late holds on entry',
  ],
  'five are served at the opening': [
    edited(['n !== 4 &&', 'n !== 5 &&'], ['n <= 4', 'n <= 5']),
    'P',
    'loop 1: P is kept when n ≠ 5 ∧ n ≠ N',
  ],
  'the opening is forgotten': [
    edited(['max(a[n], t0);', 'a[n];']),
    'P',
    'loop 1: P is kept when n ≠ 4 ∧ n ≠ N',
  ],
});

testWrongVersions('programExtended', {
  'the imaginary departures are at 0': [
    edited(['return { d4: t0, d3: t0, d2: t0, d1: t0 }', 'return { d4: 0, d3: 0, d2: 0, d1: 0 }']),
    'P',
    'P is kept when n ≠ N',
  ],
  'd is taken one customer too late': [
    edited(['dExtended(office, n).d4', 'dExtended(office, n + 1).d4']),
    'P',
    'P is kept when n ≠ N',
  ],
});

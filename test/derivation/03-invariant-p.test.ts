import fc from 'fast-check';
import { expect, test } from 'vitest';
import { R } from '../../src/derivation/01-spec-r.ts';
import { P, programP } from '../../src/derivation/03-invariant-p.ts';
import { simulate } from '../../src/office/simulate.ts';
import { offices } from '../support/offices.ts';
import { editorOf } from '../support/sources.ts';
import { everyIndex, testObligations, testWrongVersions } from '../support/steps.ts';

const STEP = 'src/derivation/03-invariant-p.ts';
const edited = editorOf(STEP);

test('P says what r would be if only the first n had come', () => {
  fc.assert(
    fc.property(offices(), (office) =>
      everyIndex(0, office.a.length + 1, (n) => {
        const { r } = simulate({ ...office, a: office.a.slice(0, n), b: office.b.slice(0, n) });
        return P(office, n, r) && !P(office, n, r + 1);
      }),
    ),
  );
});

test('P keeps n between 0 and N', () => {
  const office = { t0: 0, a: [0], b: [1] };
  expect([-1, 0, 1, 2].map((n) => P(office, n, 0))).toEqual([false, true, true, false]);
});

test('programP refines R, for the simulated schedule', () => {
  fc.assert(
    fc.property(offices(), (office) => R(office, simulate(office).starts, programP(office))),
  );
});

testObligations(STEP, 'programP');

testWrongVersions('programP', {
  'the waits are summed': [
    edited(['max(a[n], s(office, n - 1));', 'a[n];']),
    'P',
    'P is kept when n ≠ N',
  ],
  'the gaps between waits are counted': [
    edited(['max(a[n], s(office, n - 1));', 's(office, n - 1);']),
    'P',
    'P is kept when n ≠ N',
  ],
  'n starts at 1': [edited(['[0, 0]', '[0, 1]']), 'P', 'P holds on entry'],
  'the last customer is left out': [edited(['n !== N,', 'n < N - 1,']), 'R', 'R holds at the end'],
  'the bound is too small': [
    edited(['() => N - n', '() => N - n - 2']),
    'bound',
    'the bound is at least 0 when n ≠ N',
  ],
});

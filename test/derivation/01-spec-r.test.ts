import fc from 'fast-check';
import { expect, test } from 'vitest';
import { black, formula0, formula1, R, superposition } from '../../src/derivation/01-spec-r.ts';
import { examples } from '../../src/office/examples.ts';
import { simulate } from '../../src/office/simulate.ts';
import { offices } from '../support/offices.ts';
import { everyIndex, testObligations } from '../support/steps.ts';

test('the superposition is the number of black units of time, under any schedule at all', () => {
  const moment = fc.integer({ min: -10, max: 10 });
  fc.assert(
    fc.property(fc.array(fc.tuple(moment, moment), { minLength: 1 }), (waits) => {
      const [a, s] = [waits.map(([from]) => from), waits.map(([, to]) => to)];
      const office = { t0: 0, a, b: a.map(() => 1) };
      const axis = Array.from({ length: 30 }, (_, t) => t - 15);
      const blackUnits = (n) => axis.filter((t) => black(office, s, n, t)).length;
      return everyIndex(0, a.length + 1, (n) => superposition(office, s, n) === blackUnits(n));
    }),
  );
});

test('R holds of the time for which the simulated queue is not empty, and of no other', () => {
  fc.assert(
    fc.property(offices(), (office) => {
      const { r, starts } = simulate(office);
      expect([r - 1, r, r + 1].map((each) => R(office, starts, each))).toEqual([
        false,
        true,
        false,
      ]);
    }),
  );
});

test('R does not ask for the sum of the waits', () => {
  const { office } = examples.overlap;
  const { starts } = simulate(office);
  expect(starts.map((start, i) => start - office.a[i])).toEqual([0, 0, 0, 0, 6, 6, 6]);
  expect([R(office, starts, 8), R(office, starts, 18)]).toEqual([true, false]);
});

test('(0) and (1) hold of the simulated day', () => {
  fc.assert(
    fc.property(offices(), (office) => {
      const { starts } = simulate(office);
      return formula0(office, starts) && formula1(starts);
    }),
  );
});

test('(0) fails for a start before arrival, and (1) for starts out of order', () => {
  expect(formula0({ t0: 0, a: [1, 3], b: [1, 1] }, [1, 2])).toBe(false);
  expect(formula1([4, 3])).toBe(false);
});

const inputs = fc
  .tuple(offices(), fc.nat())
  .map(([office, pick]) => [office, simulate(office).starts, pick % (office.a.length + 1)]);
testObligations('src/derivation/01-spec-r.ts', 'superposition', { inputs });

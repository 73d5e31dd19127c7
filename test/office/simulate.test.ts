import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { programP } from '../../src/derivation/03-invariant-p.ts';
import { programQ0 } from '../../src/derivation/04-strengthen-q0.ts';
import { programAwkward, programExtended } from '../../src/derivation/05-extend-domain.ts';
import { programQ1 } from '../../src/derivation/06-strengthen-q1.ts';
import { startTimes, waitingTime } from '../../src/index.ts';
import { examples } from '../../src/office/examples.ts';
import { simulate } from '../../src/office/simulate.ts';
import { offices, published, weakOffices } from '../support/offices.ts';

describe.each([
  ['the simulation', (office, desks) => simulate(office, desks).starts],
  ['the proved program', startTimes],
])('%s', (_, startsOf) => {
  test.each(published)('gives the schedule of $source', ({ office, desks, starts, departures }) => {
    const found = startsOf(office, desks);
    if (starts) expect(found).toEqual(starts);
    expect(departures.map((known, i) => known && found[i] + office.b[i])).toEqual(departures);
  });
});

test("someone waits for the share of the time that Erlang's C formula gives", () => {
  const [desks, utilisation, meanService, customers] = [4, 0.8, 1e6, 400_000];
  const load = desks * utilisation;
  const term = (n) => (n === 0 ? 1 : (term(n - 1) * load) / n);
  const full = term(desks) / (1 - utilisation);
  const erlangC = full / (full + term(0) + term(1) + term(2) + term(3));
  expect(erlangC * utilisation).toBeCloseTo(0.4771, 4);

  // Park and Miller's generator: fast-check's samples are meant to be anything but uniform.
  let state = 1979;
  const uniform = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const exponential = (mean) => Math.round(-mean * Math.log(uniform()));
  let clock = 0;
  const a = Array.from({ length: customers }, () => (clock += exponential(meanService / load)));
  const office = { t0: 0, a, b: a.map(() => exponential(meanService)) };

  const { r } = simulate(office, desks);
  expect(Math.abs(r / clock - erlangC * utilisation)).toBeLessThan(0.015);
  expect(waitingTime(office, desks)).toBe(r);
});

test.each(
  [programP, programQ0, programAwkward, programExtended, programQ1].map((run) => [run.name, run]),
)('%s, checked, agrees with the simulation', (_, program) => {
  const chosen = Object.values(examples).map(({ office }) => [office]);
  fc.assert(
    fc.property(offices(), (office) => program(office) === simulate(office).r),
    { numRuns: 300, examples: chosen },
  );
});

test('the program for k desks agrees with the simulation, with ties and services of 0', () => {
  fc.assert(
    fc.property(weakOffices({ maxCustomers: 30 }), fc.integer({ min: 1, max: 8 }), (office, k) => {
      const { r, starts } = simulate(office, k);
      expect([waitingTime(office, k), startTimes(office, k)]).toEqual([r, starts]);
    }),
    { numRuns: 1000 },
  );
});

test('the simulation never has two customers at one desk', () => {
  fc.assert(
    fc.property(offices(), (office) => {
      const { starts, deskOf } = simulate(office);
      return starts.every((start, i) =>
        deskOf
          .slice(0, i)
          .every((desk, j) => desk !== deskOf[i] || starts[j] + office.b[j] <= start),
      );
    }),
  );
});

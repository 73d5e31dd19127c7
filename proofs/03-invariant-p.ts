// What every program of the derivation needs to know about P.
import { lemma } from '../src/contracts/index.ts';
import { HORIZON, weakGivens, withinHorizon, type Office } from '../src/derivation/00-problem.ts';
import { R, superposition } from '../src/derivation/01-spec-r.ts';
import { s, schedule } from '../src/derivation/02-starts.ts';
import { anyWindow, blackIsBounded, piece } from './01-spec-r.ts';
import { momentsWithinHorizon, scheduleGives0And1 } from './02-starts.ts';

const { max } = Math;

/** Customer n adds s(n) − max(a(n), s(n−1)) to the superposition. */
export function customerAdds(office: Office, n: number): void {
  lemma(
    {
      requires: {
        weakGivens: () => weakGivens(office),
        range: () => 0 <= n && n < office.a.length,
      },
      ensures: {
        piece: () =>
          superposition(office, schedule(office), n + 1) ===
          superposition(office, schedule(office), n) +
            s(office, n) -
            max(office.a[n], s(office, n - 1)),
      },
      trigger: () => [superposition(office, schedule(office), n + 1)],
    },
    () => {
      scheduleGives0And1(office);
      piece(office, schedule(office), n);
    },
  );
}

/** Within the horizon, all that a round adds and subtracts is small enough to be exact. */
export function roundIsExact(office: Office, n: number): void {
  const { a, b } = office;
  lemma(
    {
      requires: {
        weakGivens: () => weakGivens(office),
        withinHorizon: () => withinHorizon(office),
        range: () => 0 <= n && n < a.length,
      },
      ensures: {
        moments: () =>
          -HORIZON <= a[n] && a[n] <= s(office, n) && 0 <= b[n] && s(office, n) + b[n] <= HORIZON,
        inTurn: () => s(office, n - 1) <= s(office, n),
        r: () =>
          0 <= superposition(office, schedule(office), n) &&
          superposition(office, schedule(office), n) <= s(office, n - 1) + HORIZON,
      },
      trigger: () => [withinHorizon(office), superposition(office, schedule(office), n)],
    },
    () => {
      momentsWithinHorizon(office, n);
      scheduleGives0And1(office);
      blackIsBounded(office, schedule(office), n);
    },
  );
}

/** The order of arrival cannot be dropped: here the two pieces add up to 2, but R asks for 3. */
export function orderMatters(): void {
  const office = { t0: 2, a: [0, -1], b: [14, 1] };
  const adds0 = s(office, 0) - max(office.a[0], s(office, -1));
  const adds1 = s(office, 1) - max(office.a[1], s(office, 0));
  lemma(
    { ensures: { pieces: () => adds0 + adds1 === 2, R: () => R(office, schedule(office), 3) } },
    () => anyWindow(office, schedule(office), 2, -1, 2),
  );
}

// The same route for k desks, and that k = 4 gives Feijen's office again.
import { count, lemma } from '../src/contracts/index.ts';
import {
  ascending,
  HORIZON,
  weakGivens,
  withinHorizon,
  type Office,
} from '../src/derivation/00-problem.ts';
import { superposition } from '../src/derivation/01-spec-r.ts';
import { arranged, equal, schedule } from '../src/derivation/02-starts.ts';
import { dExtended } from '../src/derivation/05-extend-domain.ts';
import { agree, dK, replaced, scheduleK, staffed } from '../src/derivation/07-any-desks.ts';
import { inOrder, workGrows } from './00-problem.ts';
import { alike, blackIsBounded, orderly, piece, waitAlike } from './01-spec-r.ts';
import { latest } from './02-starts.ts';

const { max, min } = Math;

/** How often v occurs in x(from) … x(to−1). */
export function occurrences(x: readonly number[], from: number, to: number, v: number): number {
  return 0 <= from && to <= x.length ? count(from, to, (j) => x[j] === v) : 0;
}

/** `replaced` is the ascending arrangement that (4) asks for. Take m = k for the whole of it. */
export function replacedArranges(x: readonly number[], e: number, m: number, v: number): void {
  const k = x.length;
  lemma(
    {
      requires: { ascending: () => ascending(x), range: () => 1 <= m && m <= k && x[0] <= e },
      ensures: {
        ascending: () => ascending(replaced(x, e)),
        sameBag: () =>
          occurrences(replaced(x, e), 0, m, v) ===
          occurrences(x, 1, m, v) + ((m < k ? min(e, x[m]) : e) === v ? 1 : 0),
      },
      bound: () => m,
    },
    () => {
      if (m > 1) replacedArranges(x, e, m - 1, v);
    },
  );
}

/** The k latest departures are in order. */
export function latestAscend(office: Office, k: number, i: number): void {
  lemma(
    {
      requires: { staffed: () => staffed(office, k), range: () => 0 <= i && i <= office.a.length },
      ensures: { ascending: () => ascending(dK(office, k, i)) },
      bound: () => i,
    },
    () => {
      if (i > 0) latestAscend(office, k, i - 1);
    },
  );
}

/** Departures that are no earlier than the new one keep their places, so the inner loop may stop. */
export function restStaysPut(x: readonly number[], e: number, from: number): void {
  lemma(
    {
      requires: {
        ascending: () => ascending(x),
        late: () => 0 <= from && from < x.length && e <= x[from],
      },
      ensures: { staysPut: () => agree(x, replaced(x, e), from, x.length) },
      bound: () => x.length - from,
    },
    () => {
      if (from + 1 < x.length) restStaysPut(x, e, from + 1);
    },
  );
}

/** What the inner loop needs of an h that has the old departures from some place on. */
export function aboveTheGap(
  office: Office,
  k: number,
  n: number,
  h: readonly number[],
  from: number,
): void {
  const { a, b } = office;
  lemma(
    {
      requires: {
        range: () => staffed(office, k) && 0 <= n && n < a.length && 0 < from && from < k,
        above: () => agree(h, dK(office, k, n), from, k),
      },
      ensures: {
        inOrder: () => dK(office, k, n)[from - 1] <= dK(office, k, n)[from],
        staysPut: () =>
          h[from] < max(a[n], dK(office, k, n)[0]) + b[n] ||
          agree(h, dK(office, k, n + 1), from, k),
      },
      trigger: () => [agree(h, dK(office, k, n), from, k)],
    },
    () => {
      const e = max(a[n], dK(office, k, n)[0]) + b[n];
      latestAscend(office, k, n);
      if (e <= h[from]) restStaysPut(dK(office, k, n), e, from);
    },
  );
}

/** With k desks too, the schedule obeys (0) and (1). */
export function scheduleKIsOrderly(office: Office, k: number): void {
  lemma({
    requires: { weakGivens: () => weakGivens(office), desks: () => k >= 1 },
    ensures: { orderly: () => orderly(office, scheduleK(office, k)) },
  });
}

/** With k desks, customer n adds the same piece as with four. */
export function customerAddsK(office: Office, k: number, n: number): void {
  const { a } = office;
  lemma(
    {
      requires: {
        weakGivens: () => weakGivens(office),
        range: () => k >= 1 && 0 <= n && n < a.length,
      },
      ensures: {
        piece: () =>
          superposition(office, scheduleK(office, k), n + 1) ===
          superposition(office, scheduleK(office, k), n) +
            scheduleK(office, k)[n] -
            (n > 0 ? max(a[n], scheduleK(office, k)[n - 1]) : a[n]),
      },
      trigger: () => [superposition(office, scheduleK(office, k), n + 1)],
    },
    () => {
      scheduleKIsOrderly(office, k);
      piece(office, scheduleK(office, k), n);
    },
  );
}

/** k desks are no slower than one. */
export function doneInTimeK(office: Office, k: number, i: number, j: number): void {
  lemma(
    {
      requires: {
        weakGivens: () => weakGivens(office),
        range: () => 0 <= i && i <= office.a.length && 0 <= j && j < k,
      },
      ensures: { departs: () => dK(office, k, i)[j] <= latest(office, i) },
      bound: () => i,
    },
    () => {
      if (i > 0) {
        inOrder(office.a, i - 1, office.a.length - 1);
        workGrows(office, 0, i - 1);
        doneInTimeK(office, k, i - 1, 0);
        doneInTimeK(office, k, i - 1, j);
      }
    },
  );
}

/** Within the horizon, all that a round adds and subtracts is small enough to be exact. */
export function roundIsExactK(office: Office, k: number, n: number): void {
  const { a, b } = office;
  lemma(
    {
      requires: {
        weakGivens: () => weakGivens(office),
        withinHorizon: () => withinHorizon(office),
        range: () => k >= 1 && 0 <= n && n < a.length,
      },
      ensures: {
        moments: () => -HORIZON <= a[n] && 0 <= b[n] && scheduleK(office, k)[n] + b[n] <= HORIZON,
        inTurn: () => (n > 0 ? scheduleK(office, k)[n - 1] : a[0]) <= scheduleK(office, k)[n],
        r: () =>
          0 <= superposition(office, scheduleK(office, k), n) &&
          superposition(office, scheduleK(office, k), n) <=
            (n > 0 ? scheduleK(office, k)[n - 1] + HORIZON : 0),
      },
      trigger: () => [withinHorizon(office), superposition(office, scheduleK(office, k), n)],
    },
    () => {
      inOrder(a, 0, n);
      inOrder(a, n, a.length - 1);
      workGrows(office, 0, n);
      workGrows(office, n + 1, a.length);
      doneInTimeK(office, k, n, 0);
      scheduleKIsOrderly(office, k);
      blackIsBounded(office, scheduleK(office, k), n);
    },
  );
}

/** Where x, y and z are in order already, arranging comes down to finding the place of w. */
export function insertion(w: number, x: number, y: number, z: number): void {
  lemma({
    requires: { inOrder: () => x <= y && y <= z },
    ensures: {
      inserted: () =>
        equal(arranged(w, x, y, z), {
          d4: min(w, x),
          d3: max(x, min(w, y)),
          d2: max(y, min(w, z)),
          d1: max(w, z),
        }),
    },
  });
}

/** With k = 4, the array holds d4(i) … d1(i). */
export function fourDesks(office: Office, i: number): void {
  lemma(
    {
      requires: {
        weakGivens: () => weakGivens(office),
        range: () => 0 <= i && i <= office.a.length,
      },
      ensures: {
        same: () =>
          equal(dExtended(office, i), {
            d4: dK(office, 4, i)[0],
            d3: dK(office, 4, i)[1],
            d2: dK(office, 4, i)[2],
            d1: dK(office, 4, i)[3],
          }),
      },
      bound: () => i,
      trigger: () => [dK(office, 4, i)],
    },
    () => {
      if (i > 0) {
        fourDesks(office, i - 1);
        latestAscend(office, 4, i - 1);
        const { d4, d3, d2, d1 } = dExtended(office, i - 1);
        insertion(max(office.a[i - 1], d4) + office.b[i - 1], d3, d2, d1);
      }
    },
  );
}

/** With k = 4, the schedule and R are Feijen's. */
export function fourDesksAreFeijens(office: Office): void {
  const N = office.a.length;
  lemma(
    {
      requires: { weakGivens: () => weakGivens(office) },
      ensures: {
        schedule: () => alike(office, scheduleK(office, 4), schedule(office)),
        r: () =>
          superposition(office, scheduleK(office, 4), N) ===
          superposition(office, schedule(office), N),
      },
    },
    () => waitAlike(office, scheduleK(office, 4), schedule(office)),
  );
}

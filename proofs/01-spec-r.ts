// How the black part of the time axis grows, under any schedule that obeys (0) and (1).
import { covered, forAll, lemma, maximum, minimum } from '../src/contracts/index.ts';
import { arrivalsAscend, fits, rules, someoneComes } from '../src/derivation/00-problem.ts';
import type { Office, Schedule } from '../src/derivation/00-problem.ts';
import { black, formula0, formula1, superposition } from '../src/derivation/01-spec-r.ts';

const { max, min } = Math;

/** (0) and (1) follow from the office's rules. */
export function rulesGive0And1(office: Office, s: Schedule): void {
  lemma({
    requires: { rules: () => rules(office, s) },
    ensures: { formula0: () => formula0(office, s), formula1: () => formula1(s) },
  });
}

/** All that this step needs: the waits begin in order, and they end in order. */
export function orderly(office: Office, s: Schedule): boolean {
  return someoneComes(office) && arrivalsAscend(office) && formula0(office, s) && formula1(s);
}

/** From a(n) on, the first n waits leave black just what lies before s(n−1). */
export function tail(office: Office, s: Schedule, n: number, t: number): void {
  lemma(
    {
      requires: {
        orderly: () => orderly(office, s),
        range: () => 0 <= n && n < s.length && t >= office.a[n],
      },
      ensures: { tail: () => black(office, s, n, t) === (n > 0 && t < s[n - 1]) },
      bound: () => n,
    },
    () => {
      if (n > 0) tail(office, s, n - 1, t);
    },
  );
}

/** Up to any moment T, customer n adds just the part of [max(a(n), s(n−1)), s(n)) before T. */
export function grow(office: Office, s: Schedule, n: number, from: number, T: number): void {
  const { a } = office;
  lemma(
    {
      requires: {
        orderly: () => orderly(office, s),
        range: () => 0 <= n && n < s.length && from <= a[n],
      },
      ensures: {
        grow: () =>
          covered(from, T, a, s, n + 1) ===
          covered(from, T, a, s, n) + max(0, min(T, s[n]) - (n > 0 ? max(a[n], s[n - 1]) : a[n])),
      },
      bound: () => T - from,
    },
    () => {
      if (T > from) {
        grow(office, s, n, from, T - 1);
        if (T - 1 >= a[n]) tail(office, s, n, T - 1);
      }
    },
  );
}

/** Customer n adds the piece [max(a(n), s(n−1)), s(n)) to the superposition. */
export function piece(office: Office, s: Schedule, n: number): void {
  const { a } = office;
  const N = a.length;
  lemma(
    {
      requires: { orderly: () => orderly(office, s), range: () => 0 <= n && n < N },
      ensures: {
        piece: () =>
          superposition(office, s, n + 1) ===
          superposition(office, s, n) + s[n] - (n > 0 ? max(a[n], s[n - 1]) : a[n]),
      },
    },
    () => {
      const firstArrival = minimum(0, N, (i) => a[i]);
      const lastStart = maximum(0, N, (i) => s[i]);
      grow(office, s, n, firstArrival, lastStart);
    },
  );
}

/** No intervals cover nothing. */
export function nothingCovered(from: number, T: number, a: readonly number[], s: Schedule): void {
  lemma(
    { ensures: { empty: () => covered(from, T, a, s, 0) === 0 }, bound: () => T - from },
    () => {
      if (T > from) nothingCovered(from, T - 1, a, s);
    },
  );
}

/** Before any customer has been counted, nothing is black. */
export function nothingBlack(office: Office, s: Schedule): void {
  const { a } = office;
  const N = a.length;
  lemma(
    {
      requires: { schedule: () => fits(office, s) && someoneComes(office) },
      ensures: { empty: () => superposition(office, s, 0) === 0 },
      trigger: () => [superposition(office, s, 0)],
    },
    () => {
      const firstArrival = minimum(0, N, (i) => a[i]);
      const lastStart = maximum(0, N, (i) => s[i]);
      nothingCovered(firstArrival, lastStart, a, s);
    },
  );
}

/** What is black lies between the first arrival and the latest start so far. */
export function blackIsBounded(office: Office, s: Schedule, n: number): void {
  lemma(
    {
      requires: { orderly: () => orderly(office, s), range: () => 0 <= n && n <= s.length },
      ensures: {
        natural: () => 0 <= superposition(office, s, n),
        bounded: () => superposition(office, s, n) <= (n > 0 ? s[n - 1] - office.a[0] : 0),
      },
      bound: () => n,
    },
    () => {
      if (n > 0) {
        blackIsBounded(office, s, n - 1);
        piece(office, s, n - 1);
      }
    },
  );
}

/** R counts from the first arrival to the last start. Counting over more time finds nothing more. */
export function anyWindow(office: Office, s: Schedule, n: number, from: number, to: number): void {
  const { a } = office;
  const N = a.length;
  lemma(
    {
      requires: {
        schedule: () => fits(office, s) && someoneComes(office) && 0 <= n && n <= N,
        wide: () => from <= minimum(0, N, (i) => a[i]) && maximum(0, N, (i) => s[i]) <= to,
      },
      ensures: { same: () => covered(from, to, a, s, n) === superposition(office, s, n) },
      bound: () => minimum(0, N, (i) => a[i]) - from + to - maximum(0, N, (i) => s[i]),
    },
    () => {
      if (to > maximum(0, N, (i) => s[i])) anyWindow(office, s, n, from, to - 1);
      else if (from < minimum(0, N, (i) => a[i])) anyWindow(office, s, n, from + 1, to);
    },
  );
}

/** s and z are two names for one schedule. */
export function alike(office: Office, s: Schedule, z: Schedule): boolean {
  return fits(office, s) && fits(office, z) && forAll(0, s.length, (i) => s[i] === z[i]);
}

/** Schedules that are alike cover the same, up to any moment T. */
export function coverAlike(
  office: Office,
  s: Schedule,
  z: Schedule,
  from: number,
  T: number,
): void {
  const { a } = office;
  lemma(
    {
      requires: { alike: () => alike(office, s, z) },
      ensures: {
        same: () => covered(from, T, a, s, a.length) === covered(from, T, a, z, a.length),
      },
      bound: () => T - from,
    },
    () => {
      if (T > from) coverAlike(office, s, z, from, T - 1);
    },
  );
}

/** R asks the same of schedules that are alike. */
export function waitAlike(office: Office, s: Schedule, z: Schedule): void {
  const { a } = office;
  const N = a.length;
  lemma(
    {
      requires: { alike: () => alike(office, s, z), someoneComes: () => someoneComes(office) },
      ensures: { same: () => superposition(office, s, N) === superposition(office, z, N) },
    },
    () => {
      const firstArrival = minimum(0, N, (i) => a[i]);
      const lastStart = maximum(0, N, (i) => s[i]);
      coverAlike(office, s, z, firstArrival, lastStart);
    },
  );
}

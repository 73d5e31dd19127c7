// Each customer adds one stretch to the time during which all desks are busy.
import { lemma } from 'feijen-post-office/contracts';
import { inService, weakGivens, type Office } from 'feijen-post-office/steps/00-problem';
import { later, s, schedule } from 'feijen-post-office/steps/02-starts';
import { dExtended } from 'feijen-post-office/steps/05-extend-domain';
import { after, arranging, countArranged, sorted } from '../../proofs/02-starts.ts';
import { closing, full, fullUntil } from './given.ts';

const { max, min } = Math;

/** The four latest departures are in order, and none lies after closing time. */
export function beforeClosing(office: Office, n: number): void {
  lemma(
    {
      requires: {
        weakGivens: () => weakGivens(office),
        range: () => 0 <= n && n <= office.a.length,
      },
      ensures: {
        sorted: () => sorted(dExtended(office, n)),
        open: () => n === 0 || dExtended(office, n).d1 <= closing(office),
      },
      bound: () => n,
    },
    () => {
      if (n > 0) {
        const { d3, d2, d1 } = dExtended(office, n - 1);
        beforeClosing(office, n - 1);
        arranging(s(office, n - 1) + office.b[n - 1], d3, d2, d1);
      }
    },
  );
}

/** As many customers depart after t as there are d’s after t, if we stop counting at four. */
export function countLater(office: Office, n: number, t: number): void {
  lemma(
    {
      requires: {
        weakGivens: () => weakGivens(office),
        range: () => 0 <= n && n <= office.a.length && office.t0 <= t,
      },
      ensures: {
        counted: () =>
          min(later(office, schedule(office), n, t), 4) === after(dExtended(office, n), t),
      },
      bound: () => n,
    },
    () => {
      if (n > 0) {
        const { d3, d2, d1 } = dExtended(office, n - 1);
        countLater(office, n - 1, t);
        beforeClosing(office, n - 1);
        countArranged(s(office, n - 1) + office.b[n - 1], d3, d2, d1, t);
      }
    },
  );
}

/** Once the first n customers have all begun, those in service are those who depart later. */
export function allBegun(office: Office, n: number, t: number): void {
  lemma(
    {
      requires: {
        weakGivens: () => weakGivens(office),
        range: () => 0 <= n && n <= office.a.length && s(office, n - 1) <= t,
      },
      ensures: {
        same: () =>
          inService(office, schedule(office), n, t) === later(office, schedule(office), n, t),
      },
      bound: () => n,
    },
    () => {
      if (n > 0) allBegun(office, n - 1, t);
    },
  );
}

/** From s(n−1) on, the first n customers keep all desks busy until d4(n). */
export function busyUntil(office: Office, n: number, t: number): void {
  lemma(
    {
      requires: {
        weakGivens: () => weakGivens(office),
        range: () => 0 <= n && n <= office.a.length && s(office, n - 1) <= t && office.t0 <= t,
      },
      ensures: {
        busy: () => inService(office, schedule(office), n, t) >= 4 === t < dExtended(office, n).d4,
      },
    },
    () => {
      allBegun(office, n, t);
      countLater(office, n, t);
      beforeClosing(office, n);
    },
  );
}

/** Up to any moment T, customer n adds just the part of [s(n), d4(n+1)) before T. */
export function fullGrows(office: Office, n: number, T: number): void {
  lemma(
    {
      requires: {
        weakGivens: () => weakGivens(office),
        range: () => 0 <= n && n < office.a.length,
      },
      ensures: {
        grows: () =>
          fullUntil(office, n + 1, T) ===
          fullUntil(office, n, T) + max(0, min(T, dExtended(office, n + 1).d4) - s(office, n)),
      },
      bound: () => T - office.t0,
    },
    () => {
      if (T > office.t0) {
        fullGrows(office, n, T - 1);
        if (T > s(office, n)) {
          busyUntil(office, n, T - 1);
          busyUntil(office, n + 1, T - 1);
        }
      }
    },
  );
}

/** Customer n adds the stretch [s(n), d4(n+1)), which may be empty. */
export function customerFills(office: Office, n: number): void {
  lemma(
    {
      requires: {
        weakGivens: () => weakGivens(office),
        range: () => 0 <= n && n < office.a.length,
      },
      ensures: {
        stretch: () =>
          full(office, n + 1) ===
          full(office, n) + max(0, dExtended(office, n + 1).d4 - s(office, n)),
      },
      trigger: () => [full(office, n + 1)],
    },
    () => {
      fullGrows(office, n, closing(office));
      beforeClosing(office, n + 1);
    },
  );
}

/** With no customers the desks are never busy. */
export function neverFull(office: Office, T: number): void {
  lemma(
    {
      requires: { weakGivens: () => weakGivens(office) },
      ensures: { never: () => fullUntil(office, 0, T) === 0 },
      bound: () => T - office.t0,
      trigger: () => [fullUntil(office, 0, T)],
    },
    () => {
      if (T > office.t0) neverFull(office, T - 1);
    },
  );
}

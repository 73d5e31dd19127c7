// Small facts about the givens, and about counting the customers in service.
import { lemma } from '../src/contracts/index.ts';
import {
  ascending,
  fits,
  givens,
  inService,
  noNegativeService,
  weakGivens,
  work,
} from '../src/derivation/00-problem.ts';
import type { Office, Schedule } from '../src/derivation/00-problem.ts';

/** Whatever follows from the weak givens follows from Feijen's. */
export function givensAreStronger(office: Office): void {
  lemma({
    requires: { givens: () => givens(office) },
    ensures: { weakGivens: () => weakGivens(office) },
    trigger: () => [givens(office)],
  });
}

/** If neighbours are in order, then so is any pair. */
export function inOrder(x: readonly number[], i: number, j: number): void {
  lemma(
    {
      requires: { ascending: () => ascending(x), range: () => 0 <= i && i <= j && j < x.length },
      ensures: { inOrder: () => x[i] <= x[j] },
      bound: () => j,
    },
    () => {
      if (i < j) inOrder(x, i, j - 1);
    },
  );
}

/** More customers bring no less work. */
export function workGrows(office: Office, n: number, m: number): void {
  lemma(
    {
      requires: {
        noNegativeService: () => noNegativeService(office),
        range: () => 0 <= n && n <= m && m <= office.b.length,
      },
      ensures: { grows: () => work(office, n) <= work(office, m) },
      bound: () => m,
    },
    () => {
      if (n < m) workGrows(office, n, m - 1);
    },
  );
}

/** Counting more customers finds no fewer in service, and no more if they have yet to begin. */
export function countingMore(office: Office, s: Schedule, n: number, m: number, t: number): void {
  lemma(
    {
      requires: {
        schedule: () => fits(office, s) && ascending(s),
        range: () => 0 <= n && n <= m && m <= s.length,
      },
      ensures: {
        noFewer: () => inService(office, s, n, t) <= inService(office, s, m, t),
        noMore: () =>
          n === m || s[n] <= t || inService(office, s, n, t) === inService(office, s, m, t),
      },
      bound: () => m,
    },
    () => {
      if (n < m) {
        countingMore(office, s, n, m - 1, t);
        inOrder(s, n, m - 1);
      }
    },
  );
}

// The schedule of (2a) and (2b) obeys the office's rules, and no other schedule does.
import { lemma } from '../src/contracts/index.ts';
import {
  ascending,
  fits,
  givens,
  inService,
  rules,
  weakGivens,
} from '../src/derivation/00-problem.ts';
import type { Office, Schedule } from '../src/derivation/00-problem.ts';
import { later, s, schedule } from '../src/derivation/02-starts.ts';
import { countingMore } from './00-problem.ts';
import { countDepartures, departuresInOrder, follows, scheduleGives0And1 } from './02-starts.ts';

const { max } = Math;

/** Whoever is in service at t departs after t. Once all n have begun, the converse holds too. */
export function servedDepartLater(office: Office, z: Schedule, n: number, t: number): void {
  lemma(
    {
      requires: {
        schedule: () => fits(office, z) && ascending(z),
        range: () => 0 <= n && n <= z.length,
      },
      ensures: {
        noMore: () => inService(office, z, n, t) <= later(office, z, n, t),
        noFewer: () =>
          (n > 0 && t < z[n - 1]) || inService(office, z, n, t) === later(office, z, n, t),
      },
      bound: () => n,
    },
    () => {
      if (n > 0) servedDepartLater(office, z, n - 1, t);
    },
  );
}

/** Once customer n is in the open office, s(n) is when fewer than four of those ahead remain. */
export function deskFree(office: Office, z: Schedule, n: number, t: number): void {
  lemma(
    {
      requires: {
        weakGivens: () => weakGivens(office),
        follows: () => 0 <= n && n < z.length && follows(office, z, n),
        present: () => t >= max(office.a[n], office.t0),
      },
      ensures: { free: () => later(office, z, n, t) < 4 === s(office, n) <= t },
    },
    () => {
      if (n >= 4) {
        countDepartures(office, z, n, t);
        departuresInOrder(office, n);
      }
    },
  );
}

/** Under the rules, the next customer begins no sooner than s(n), or five would be in service. */
export function noSooner(office: Office, z: Schedule, n: number): void {
  lemma(
    {
      requires: {
        givens: () => givens(office),
        rules: () => rules(office, z),
        follows: () => 0 <= n && n < z.length && follows(office, z, n),
      },
      ensures: { noSooner: () => z[n] >= s(office, n) },
    },
    () => {
      deskFree(office, z, n, z[n]);
      servedDepartLater(office, z, n, z[n]);
      countingMore(office, z, n + 1, z.length, z[n]);
    },
  );
}

/** Under the rules, the next customer begins no later than s(n), or a desk would have been idle. */
export function noLater(office: Office, z: Schedule, n: number): void {
  lemma(
    {
      requires: {
        weakGivens: () => weakGivens(office),
        rules: () => rules(office, z),
        follows: () => 0 <= n && n < z.length && follows(office, z, n),
      },
      ensures: { noLater: () => z[n] <= s(office, n) },
    },
    () => {
      if (z[n] > s(office, n)) {
        deskFree(office, z, n, z[n] - 1);
        servedDepartLater(office, z, n, z[n] - 1);
        countingMore(office, z, n, z.length, z[n] - 1);
      }
    },
  );
}

/** The rules leave no choice: any schedule that obeys them is that of (2a) and (2b). */
export function rulesDetermineStarts(office: Office, z: Schedule, n: number): void {
  lemma(
    {
      requires: {
        givens: () => givens(office),
        rules: () => rules(office, z),
        range: () => 0 <= n && n <= z.length,
      },
      ensures: { follows: () => follows(office, z, n) },
      bound: () => n,
    },
    () => {
      if (n > 0) {
        rulesDetermineStarts(office, z, n - 1);
        noSooner(office, z, n - 1);
        noLater(office, z, n - 1);
      }
    },
  );
}

/** Under the schedule, at most four are ever in service. */
export function neverFive(office: Office, n: number, t: number): void {
  lemma(
    {
      requires: {
        weakGivens: () => weakGivens(office),
        range: () => 0 <= n && n <= office.a.length,
      },
      ensures: { capacity: () => inService(office, schedule(office), n, t) <= 4 },
      bound: () => n,
      trigger: () => [inService(office, schedule(office), n, t)],
    },
    () => {
      if (n > 0) {
        neverFive(office, n - 1, t);
        scheduleGives0And1(office);
        servedDepartLater(office, schedule(office), n - 1, t);
        if (t >= s(office, n - 1)) deskFree(office, schedule(office), n - 1, t);
      }
    },
  );
}

/** While customer i waits in the open office, four are in service. Look at the first who waits. */
export function neverIdle(office: Office, i: number, n: number, t: number): void {
  const { t0, a } = office;
  lemma(
    {
      requires: {
        weakGivens: () => weakGivens(office),
        range: () => 0 <= i && i < n && n <= a.length,
        waits: () => max(a[i], t0) <= t && t < s(office, i),
      },
      ensures: { busy: () => inService(office, schedule(office), n, t) >= 4 },
      bound: () => i,
      trigger: () => [inService(office, schedule(office), n, t), s(office, i)],
    },
    () => {
      if (i > 0 && t < s(office, i - 1)) neverIdle(office, i - 1, n, t);
      else {
        scheduleGives0And1(office);
        deskFree(office, schedule(office), i, t);
        servedDepartLater(office, schedule(office), i, t);
        countingMore(office, schedule(office), i, n, t);
      }
    },
  );
}

/** The schedule obeys the rules, so the rules are not vacuous. */
export function scheduleObeysRules(office: Office): void {
  lemma(
    {
      requires: { weakGivens: () => weakGivens(office) },
      ensures: { rules: () => rules(office, schedule(office)) },
    },
    () => scheduleGives0And1(office),
  );
}

/** With a service of 0 the rules do leave a choice: the fifth customer needs no desk, yet may wait. */
export function zeroServiceLeavesChoice(): void {
  const office = { t0: 0, a: [0, 1, 2, 3, 4], b: [5, 4, 3, 2, 0] };
  lemma({
    ensures: {
      weakGivens: () => weakGivens(office),
      atOnce: () => rules(office, [0, 1, 2, 3, 4]),
      afterWaiting: () => rules(office, [0, 1, 2, 3, 5]),
    },
  });
}

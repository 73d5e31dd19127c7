// The ultimate program needs no lemma of its own. This file proves what the note leaves unsaid
// about it. The loops here are those of step 06, and a test keeps them so.
import { contract, doOd, when } from '../src/contracts/index.ts';
import { givens, rules, weakGivens, withinHorizon } from '../src/derivation/00-problem.ts';
import type { Office, Schedule } from '../src/derivation/00-problem.ts';
import { R } from '../src/derivation/01-spec-r.ts';
import { arranged, equal, schedule, type Departures } from '../src/derivation/02-starts.ts';
import { P } from '../src/derivation/03-invariant-p.ts';
import { Q0 } from '../src/derivation/04-strengthen-q0.ts';
import { dExtended } from '../src/derivation/05-extend-domain.ts';
import { inversions, programQ1, Q1 } from '../src/derivation/06-strengthen-q1.ts';
import { waitAlike } from './01-spec-r.ts';
import { rulesDetermineStarts } from './02-rules.ts';

const { max } = Math;

/** From the rules to the code: the ultimate program meets R for any schedule that obeys the rules. */
export function ultimateUnderRules(office: Office, z: Schedule): number {
  return contract(
    {
      requires: { givens: () => givens(office), rules: () => rules(office, z) },
      ensures: { R: (r) => R(office, z, r) },
      exactIf: { withinHorizon: () => withinHorizon(office) },
    },
    () => {
      rulesDetermineStarts(office, z, z.length);
      waitAlike(office, z, schedule(office));
      return programQ1(office);
    },
  );
}

/** From any four numbers, and whichever guards are chosen, the inner loop ends with them arranged. */
export function innerLoop(w: number, x: number, y: number, z: number): Departures {
  return contract(
    { ensures: { arranged: (h) => equal(h, arranged(w, x, y, z)) } },
    (): Departures => {
      let [h4, h3, h2, h1] = [w, x, y, z];
      doOd(
        {
          invariant: { bag: () => equal(arranged(h4, h3, h2, h1), arranged(w, x, y, z)) },
          bound: () => inversions(h4, h3, h2, h1),
        },
        when(
          () => h4 > h3,
          () => ([h4, h3] = [h3, h4]),
        ),
        when(
          () => h3 > h2,
          () => ([h3, h2] = [h2, h3]),
        ),
        when(
          () => h2 > h1,
          () => ([h2, h1] = [h1, h2]),
        ),
      );
      return { d4: h4, d3: h3, d2: h2, d1: h1 };
    },
  );
}

/** After so many swaps the newcomer has passed so many others, and those others are in order. */
export function rising(swaps: number, h4: number, h3: number, h2: number, h1: number): boolean {
  if (swaps === 0) return h3 <= h2 && h2 <= h1;
  if (swaps === 1) return h4 <= h3 && h4 <= h2 && h2 <= h1;
  if (swaps === 2) return h4 <= h3 && h3 <= h2 && h3 <= h1;
  return swaps === 3 && h4 <= h3 && h3 <= h2 && h2 <= h1;
}

/** From Q1, with any e put in h4, at most one guard ever holds, and there are at most three swaps. */
export function innerLoopFromQ1(office: Office, n: number, e: number): number {
  return contract(
    {
      requires: {
        weakGivens: () => weakGivens(office),
        range: () => 0 <= n && n <= office.a.length,
      },
      ensures: { atMostThree: (swaps) => swaps <= 3 },
    },
    () => {
      const { d3, d2, d1 } = dExtended(office, n);
      let [h4, h3, h2, h1] = [e, d3, d2, d1];
      let swaps = 0;
      doOd(
        {
          invariant: {
            rising: () => rising(swaps, h4, h3, h2, h1),
            atMostOneGuard: () => (h4 > h3 ? 1 : 0) + (h3 > h2 ? 1 : 0) + (h2 > h1 ? 1 : 0) <= 1,
          },
          bound: () => 3 - swaps,
        },
        when(
          () => h4 > h3,
          () => ([h4, h3, swaps] = [h3, h4, swaps + 1]),
        ),
        when(
          () => h3 > h2,
          () => ([h3, h2, swaps] = [h2, h3, swaps + 1]),
        ),
        when(
          () => h2 > h1,
          () => ([h2, h1, swaps] = [h1, h2, swaps + 1]),
        ),
      );
      return swaps;
    },
  );
}

/** The ultimate program still meets R, for the schedule of (2), with ties and with services of 0. */
export function ultimateUnderWeakGivens(office: Office): number {
  const { t0, a, b } = office;
  const N = a.length;
  return contract(
    {
      requires: { weakGivens: () => weakGivens(office) },
      ensures: { R: (r) => R(office, schedule(office), r) },
    },
    () => {
      let [r, n] = [0, 0];
      let q = a[0];
      let [h4, h3, h2, h1] = [t0, t0, t0, t0];
      doOd(
        {
          invariant: {
            P: () => P(office, n, r),
            Q0: () => Q0(office, n, q),
            Q1: () => Q1(office, n, h4, h3, h2, h1),
          },
          bound: () => N - n,
        },
        when(
          () => n !== N,
          () => {
            const p = max(a[n], h4);
            r = r + p - max(a[n], q);
            q = p;
            h4 = p + b[n];
            const h = innerLoop(h4, h3, h2, h1);
            [h4, h3, h2, h1] = [h.d4, h.d3, h.d2, h.d1];
            n = n + 1;
          },
        ),
      );
      return r;
    },
  );
}

// The extension changes nothing where d was defined, and makes (2) hold from customer 0 on.
import { lemma } from '../src/contracts/index.ts';
import { givens, rules, weakGivens } from '../src/derivation/00-problem.ts';
import type { Office, Schedule } from '../src/derivation/00-problem.ts';
import { arranged, d, equal, s } from '../src/derivation/02-starts.ts';
import { dExtended, formula2, formula4, formula5 } from '../src/derivation/05-extend-domain.ts';
import { rulesDetermineStarts } from './02-rules.ts';
import { arranging } from './02-starts.ts';

const { max } = Math;

/** Where w is the least of the four, putting e in its place and arranging again arranges x, y, z, e. */
export function pushOut(w: number, x: number, y: number, z: number, e: number): void {
  const { d4, d3, d2, d1 } = arranged(w, x, y, z);
  lemma({
    requires: { least: () => w <= x && w <= y && w <= z },
    ensures: {
      least: () => d4 === w,
      arranged: () => equal(arranged(e, d3, d2, d1), arranged(x, y, z, e)),
    },
  });
}

/** When customer j departs, if j need not wait for a desk. Customers before the first depart at t0. */
export function earlyDeparture(office: Office, j: number): number {
  const { t0, a, b } = office;
  return 0 <= j && j < a.length && j < b.length ? max(a[j], t0) + b[j] : t0;
}

/** The first four customers push out the four imaginary departures, one each. This gives (5). */
export function firstFour(office: Office, i: number): void {
  const { t0 } = office;
  const [e1, e2] = [earlyDeparture(office, i - 1), earlyDeparture(office, i - 2)];
  const [e3, e4] = [earlyDeparture(office, i - 3), earlyDeparture(office, i - 4)];
  lemma(
    {
      requires: {
        weakGivens: () => weakGivens(office),
        range: () => 0 <= i && i <= 4 && i <= office.a.length,
      },
      ensures: {
        arranged: () => equal(dExtended(office, i), arranged(e4, e3, e2, e1)),
        formula5: () => i === 4 || formula5(office, i),
      },
      bound: () => i,
    },
    () => {
      arranging(e4, e3, e2, e1);
      if (i > 0) {
        firstFour(office, i - 1);
        pushOut(t0, e4, e3, e2, e1);
      }
    },
  );
}

/** From i = 4 on, (4) gives the four largest departures, just as before. */
export function extensionAgrees(office: Office, i: number): void {
  lemma(
    {
      requires: {
        weakGivens: () => weakGivens(office),
        range: () => 4 <= i && i <= office.a.length,
      },
      ensures: { agrees: () => equal(dExtended(office, i), d(office, i)) },
      bound: () => i,
    },
    () => {
      if (i === 4) firstFour(office, 4);
      else extensionAgrees(office, i - 1);
    },
  );
}

/** (2): one formula gives s(i) for every customer. */
export function oneFormula(office: Office, i: number): void {
  lemma(
    {
      requires: {
        weakGivens: () => weakGivens(office),
        range: () => 0 <= i && i < office.a.length,
      },
      ensures: { formula2: () => s(office, i) === max(office.a[i], dExtended(office, i).d4) },
      trigger: () => [dExtended(office, i)],
    },
    () => {
      if (i < 4) firstFour(office, i);
      else extensionAgrees(office, i);
    },
  );
}

/** The office's rules give (2) and (4). */
export function rulesGive2And4(office: Office, z: Schedule, i: number): void {
  lemma(
    {
      requires: {
        givens: () => givens(office),
        rules: () => rules(office, z),
        range: () => 0 <= i && i < z.length,
      },
      ensures: { formula2: () => formula2(office, z, i), formula4: () => formula4(office, z, i) },
    },
    () => rulesDetermineStarts(office, z, i + 1),
  );
}

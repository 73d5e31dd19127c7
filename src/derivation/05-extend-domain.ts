// d4 is undefined for the first four customers, and a program that respects this is awkward.
// The cure is to define it there too.
import { contract, doOd, memoised, when } from '../contracts/index.ts';
import { fits, givens, paired, withinHorizon, type Office, type Schedule } from './00-problem.ts';
import { R } from './01-spec-r.ts';
import { arranged, d, equal, schedule, type Departures } from './02-starts.ts';
import { P } from './03-invariant-p.ts';
import { Q0 } from './04-strengthen-q0.ts';

const { max } = Math;

/** What (2a), (2b) and (4a) force: the body twice, and a case for fewer than four customers. */
export function programAwkward(office: Office): number {
  const { t0, a } = office;
  const N = a.length;
  return contract(
    {
      requires: { givens: () => givens(office) },
      ensures: { R: (r) => R(office, schedule(office), r) },
      exactIf: { withinHorizon: () => withinHorizon(office) },
      values: () => ({ office }),
    },
    () => {
      let [r, n] = [0, 0];
      let q = a[0];
      doOd(
        {
          invariant: { P: () => P(office, n, r), Q0: () => Q0(office, n, q), early: () => n <= 4 },
          bound: () => N - n,
          values: () => ({ n, r, q }),
        },
        when(
          () => n !== 4 && n !== N,
          () => {
            const p = max(a[n], t0);
            r = r + p - max(a[n], q);
            n = n + 1;
            q = p;
          },
        ),
      );
      if (N >= 4) {
        doOd(
          {
            invariant: { P: () => P(office, n, r), Q0: () => Q0(office, n, q), late: () => n >= 4 },
            bound: () => N - n,
            values: () => ({ n, r, q }),
          },
          when(
            () => n !== N,
            () => {
              const p = max(a[n], d(office, n).d4);
              r = r + p - max(a[n], q);
              n = n + 1;
              q = p;
            },
          ),
        );
      }
      return r;
    },
  );
}

/** d4(i) … d1(i) for all 0 ≤ i ≤ N, as if four customers had departed at the moment of opening. */
export const dExtended = memoised((office: Office, i: number): Departures => {
  const { t0, a, b } = office;
  return contract(
    { requires: () => paired(office) && 0 <= i && i <= a.length, bound: () => i },
    () => {
      if (i === 0) return { d4: t0, d3: t0, d2: t0, d1: t0 };
      const { d4, d3, d2, d1 } = dExtended(office, i - 1);
      return arranged(max(a[i - 1], d4) + b[i - 1], d3, d2, d1);
    },
  );
});

/** (5), for i < 4. */
export function formula5(office: Office, i: number): boolean {
  return contract(
    { requires: () => paired(office) && 0 <= i && i < 4 && i <= office.a.length },
    () => dExtended(office, i).d4 === office.t0,
  );
}

/** (2): (2a) and (2b) in one, for all i. */
export function formula2(office: Office, s: Schedule, i: number): boolean {
  return contract(
    { requires: () => fits(office, s) && 0 <= i && i < s.length },
    () => s[i] === max(office.a[i], dExtended(office, i).d4),
  );
}

/** (4): the four start at t0, and (4a) holds for all i. Reconstructed: our copy of the note lacks it. */
export function formula4(office: Office, s: Schedule, i: number): boolean {
  const { t0, b } = office;
  return contract({ requires: () => fits(office, s) && 0 <= i && i < s.length }, () => {
    const { d3, d2, d1 } = dExtended(office, i);
    return (
      equal(dExtended(office, 0), { d4: t0, d3: t0, d2: t0, d1: t0 }) &&
      equal(dExtended(office, i + 1), arranged(s[i] + b[i], d3, d2, d1))
    );
  });
}

/** With (2), one loop serves every customer again. */
export function programExtended(office: Office): number {
  const { a } = office;
  const N = a.length;
  return contract(
    {
      requires: { givens: () => givens(office) },
      ensures: { R: (r) => R(office, schedule(office), r) },
      exactIf: { withinHorizon: () => withinHorizon(office) },
      values: () => ({ office }),
    },
    () => {
      let [r, n] = [0, 0];
      let q = a[0];
      doOd(
        {
          invariant: { P: () => P(office, n, r), Q0: () => Q0(office, n, q) },
          bound: () => N - n,
          values: () => ({ n, r, q }),
        },
        when(
          () => n !== N,
          () => {
            const p = max(a[n], dExtended(office, n).d4);
            r = r + p - max(a[n], q);
            n = n + 1;
            q = p;
          },
        ),
      );
      return r;
    },
  );
}

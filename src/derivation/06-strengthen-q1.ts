// The second strengthening: keep d4(n) … d1(n) in four variables. This is the ultimate program.
import { contract, doOd, when } from '../contracts/index.ts';
import { givens, paired, withinHorizon, type Office } from './00-problem.ts';
import { R } from './01-spec-r.ts';
import { arranged, equal, schedule } from './02-starts.ts';
import { P } from './03-invariant-p.ts';
import { Q0 } from './04-strengthen-q0.ts';
import { dExtended } from './05-extend-domain.ts';

const { max } = Math;

/** Q1: (h4, h3, h2, h1) = (d4, d3, d2, d1)(n). */
export function Q1(
  office: Office,
  n: number,
  h4: number,
  h3: number,
  h2: number,
  h1: number,
): boolean {
  const N = office.a.length;
  return contract(
    { requires: () => paired(office) },
    () => 0 <= n && n <= N && equal({ d4: h4, d3: h3, d2: h2, d1: h1 }, dExtended(office, n)),
  );
}

/** The inner loop's invariant: in some order, the h's are d4(n) … d1(n). */
export function bag(
  office: Office,
  n: number,
  h4: number,
  h3: number,
  h2: number,
  h1: number,
): boolean {
  return contract({ requires: () => paired(office) && 0 <= n && n <= office.a.length }, () =>
    equal(arranged(h4, h3, h2, h1), dExtended(office, n)),
  );
}

/** The inner loop's bound: the number of pairs that are out of order. */
export function inversions(h4: number, h3: number, h2: number, h1: number): number {
  return (
    (h4 > h3 ? 1 : 0) +
    (h4 > h2 ? 1 : 0) +
    (h4 > h1 ? 1 : 0) +
    (h3 > h2 ? 1 : 0) +
    (h3 > h1 ? 1 : 0) +
    (h2 > h1 ? 1 : 0)
  );
}

export function programQ1(office: Office): number {
  const { t0, a, b } = office;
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
      let [h4, h3, h2, h1] = [t0, t0, t0, t0];
      doOd(
        {
          invariant: {
            P: () => P(office, n, r),
            Q0: () => Q0(office, n, q),
            Q1: () => Q1(office, n, h4, h3, h2, h1),
          },
          bound: () => N - n,
          values: () => ({ n, r, q, h4, h3, h2, h1 }),
        },
        when(
          () => n !== N,
          () => {
            const p = max(a[n], h4);
            r = r + p - max(a[n], q);
            q = p;
            h4 = p + b[n];
            doOd(
              {
                invariant: { bag: () => bag(office, n + 1, h4, h3, h2, h1) },
                bound: () => inversions(h4, h3, h2, h1),
                values: () => ({ n, h4, h3, h2, h1 }),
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
            n = n + 1;
          },
        ),
      );
      return r;
    },
  );
}

// The first strengthening: keep s(n−1) in a variable, so that each s(i) is computed once.
import { contract, doOd, when } from '../contracts/index.ts';
import { givens, paired, someoneComes, withinHorizon, type Office } from './00-problem.ts';
import { R } from './01-spec-r.ts';
import { s, schedule } from './02-starts.ts';
import { P } from './03-invariant-p.ts';

const { max } = Math;

/** Q0: q = s(n−1), where any moment up to a(0) will do for s(−1). */
export function Q0(office: Office, n: number, q: number): boolean {
  const { a } = office;
  return contract(
    { requires: () => paired(office) && someoneComes(office) },
    () => 0 <= n && n <= a.length && (n === 0 ? q <= a[0] : q === s(office, n - 1)),
  );
}

/** p holds s(n) for the length of a round. */
export function programQ0(office: Office): number {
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
            const p = s(office, n);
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

// The invariant P: R with the constant N replaced by a variable n.
import { contract, doOd, when } from '../contracts/index.ts';
import { givens, paired, someoneComes, withinHorizon, type Office } from './00-problem.ts';
import { R, superposition } from './01-spec-r.ts';
import { s, schedule } from './02-starts.ts';

const { max } = Math;

/** P: r is the length of the union of the first n waits. */
export function P(office: Office, n: number, r: number): boolean {
  const N = office.a.length;
  return contract(
    { requires: () => paired(office) && someoneComes(office) },
    () => 0 <= n && n <= N && r === superposition(office, schedule(office), n),
  );
}

/** Customer n adds the piece [max(a(n), s(n−1)), s(n)) to what was black already. */
export function programP(office: Office): number {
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
      doOd(
        {
          invariant: { P: () => P(office, n, r) },
          bound: () => N - n,
          values: () => ({ n, r }),
        },
        when(
          () => n !== N,
          () => {
            r = r + s(office, n) - max(a[n], s(office, n - 1));
            n = n + 1;
          },
        ),
      );
      return r;
    },
  );
}

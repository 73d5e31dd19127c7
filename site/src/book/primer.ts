// The primer's first derivation: the sum of the service times.
import { contract, doOd, sum, when } from '../../../src/contracts/index.ts';
import { givens, type Office } from '../../../src/derivation/00-problem.ts';

export function totalWork(office: Office): number {
  const { b } = office;
  const N = b.length;
  return contract(
    {
      requires: { givens: () => givens(office) },
      ensures: { 'the postcondition': (w) => w === sum(0, N, (i) => b[i]) },
    },
    () => {
      let [w, n] = [0, 0];
      doOd(
        {
          invariant: { J: () => 0 <= n && n <= N && w === sum(0, n, (i) => b[i]) },
          bound: () => N - n,
        },
        when(
          () => n !== N,
          () => {
            w = w + b[n];
            n = n + 1;
          },
        ),
      );
      return w;
    },
  );
}

import { contract, exists, forAll, loop } from 'feijen-post-office/contracts';

function ascending(a: number[]): boolean {
  return forAll(0, a.length, (j) => forAll(0, j, (i) => a[i] <= a[j]));
}

export function pairWithSum(a: number[], s: number): { i: number; j: number } {
  return contract(
    {
      requires: () =>
        ascending(a) &&
        exists(0, a.length, (p) => exists(p + 1, a.length, (q) => a[p] + a[q] === s)),
      ensures: (r) => 0 <= r.i && r.i < r.j && r.j < a.length && a[r.i] + a[r.j] === s,
    },
    () => {
      let i = 0,
        j = a.length - 1;
      const round = loop({
        invariant: () =>
          0 <= i &&
          j < a.length &&
          exists(i, j + 1, (p) => exists(p + 1, j + 1, (q) => a[p] + a[q] === s)),
        bound: () => j - i,
      });
      while (round(a[i] + a[j] !== s)) {
        if (a[i] + a[j] < s) i++;
        else j--;
      }
      return { i, j };
    },
  );
}

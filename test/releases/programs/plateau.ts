import { contract, exists, forAll, loop } from 'feijen-post-office/contracts';

function ascending(a: number[]): boolean {
  return forAll(0, a.length, (j) => forAll(0, j, (i) => a[i] <= a[j]));
}

export function longestPlateau(a: number[]): number {
  return contract(
    {
      requires: () => a.length > 0 && ascending(a),
      ensures: (r) =>
        r >= 1 &&
        exists(0, a.length - r + 1, (k) => a[k] === a[k + r - 1]) &&
        forAll(0, a.length - r, (k) => a[k] !== a[k + r]),
    },
    () => {
      let n = 1,
        p = 1;
      const round = loop({
        invariant: () =>
          1 <= p &&
          p <= n &&
          n <= a.length &&
          exists(0, n - p + 1, (k) => a[k] === a[k + p - 1]) &&
          forAll(0, n - p, (k) => a[k] !== a[k + p]),
        bound: () => a.length - n,
      });
      while (round(n < a.length)) {
        if (a[n] === a[n - p]) p++;
        n++;
      }
      return p;
    },
  );
}

import { contract, exists, forAll, loop, minimum } from 'feijen-post-office/contracts';

export function bestTrade(a: number[]): number {
  return contract(
    {
      requires: () => a.length > 0,
      ensures: (r) =>
        forAll(0, a.length, (q) => forAll(0, q + 1, (p) => a[q] - a[p] <= r)) &&
        exists(0, a.length, (q) => exists(0, q + 1, (p) => a[q] - a[p] === r)),
    },
    () => {
      let n = 1,
        low = a[0],
        best = 0;
      const round = loop({
        invariant: {
          range: () => 1 <= n && n <= a.length,
          low: () => low === minimum(0, n, (p) => a[p]),
          most: () => forAll(0, n, (q) => forAll(0, q + 1, (p) => a[q] - a[p] <= best)),
          met: () => exists(0, n, (q) => exists(0, q + 1, (p) => a[q] - a[p] === best)),
        },
        bound: () => a.length - n,
      });
      while (round(n < a.length)) {
        low = Math.min(low, a[n]);
        best = Math.max(best, a[n] - low);
        n++;
      }
      return best;
    },
  );
}

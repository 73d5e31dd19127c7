import { contract, count, exists, forAll, loop, sum } from 'feijen-post-office/contracts';

function ascending(a: number[]): boolean {
  return forAll(0, a.length, (j) => forAll(0, j, (i) => a[i] <= a[j]));
}

export function smallerPairs(f: number[], g: number[]): number {
  return contract(
    {
      requires: () => ascending(f) && ascending(g),
      ensures: (r) => r === sum(0, f.length, (p) => count(0, g.length, (q) => g[q] < f[p])),
    },
    () => {
      let i = 0,
        c = 0;
      const outer = loop({
        invariant: () =>
          0 <= i && i <= f.length && c === sum(0, i, (p) => count(0, g.length, (q) => g[q] < f[p])),
        bound: () => f.length - i,
      });
      while (outer(i < f.length)) {
        let j = 0,
          d = 0;
        const inner = loop({
          invariant: () => 0 <= j && j <= g.length && d === count(0, j, (q) => g[q] < f[i]),
          bound: () => g.length - j,
        });
        while (inner(j < g.length)) {
          if (g[j] < f[i]) d++;
          j++;
        }
        c += d;
        i++;
      }
      return c;
    },
  );
}

export function dominates(f: number[], g: number[]): boolean {
  return contract(
    {
      requires: () => ascending(f) && ascending(g) && f.length > 0 && g.length > 0,
      ensures: (r) => r === exists(0, f.length, (p) => forAll(0, g.length, (q) => g[q] < f[p])),
    },
    () => f[f.length - 1] > g[g.length - 1],
  );
}

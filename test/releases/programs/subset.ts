import { contract, exists, forAll, loop } from 'feijen-post-office/contracts';

function ascending(a: number[]): boolean {
  return forAll(0, a.length, (j) => forAll(0, j, (i) => a[i] <= a[j]));
}

export function isSubset(f: number[], g: number[]): boolean {
  return contract(
    {
      requires: () => ascending(f) && ascending(g),
      ensures: (r) => r === forAll(0, f.length, (p) => exists(0, g.length, (q) => f[p] === g[q])),
    },
    () => {
      let i = 0,
        j = 0;
      const round = loop({
        invariant: {
          range: () => 0 <= i && i <= f.length && 0 <= j && j <= g.length,
          found: () => forAll(0, i, (p) => exists(0, g.length, (q) => f[p] === g[q])),
          passed: () => i === f.length || forAll(0, j, (q) => g[q] < f[i]),
        },
        bound: () => f.length - i + g.length - j,
      });
      while (round(i < f.length && j < g.length && g[j] <= f[i])) {
        if (f[i] === g[j]) i++;
        else j++;
      }
      return i === f.length;
    },
  );
}

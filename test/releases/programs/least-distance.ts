import { contract, exists, forAll, loop } from 'feijen-post-office/contracts';

function ascending(a: number[]): boolean {
  return forAll(0, a.length, (j) => forAll(0, j, (i) => a[i] <= a[j]));
}

export function leastDistance(f: number[], g: number[]): number {
  return contract(
    {
      requires: () => f.length > 0 && g.length > 0 && ascending(f) && ascending(g),
      ensures: (r) =>
        forAll(0, f.length, (p) => forAll(0, g.length, (q) => r <= Math.abs(f[p] - g[q]))) &&
        exists(0, f.length, (p) => exists(0, g.length, (q) => r === Math.abs(f[p] - g[q]))),
    },
    () => {
      let i = 0,
        j = 0,
        d = Math.abs(f[0] - g[0]);
      const round = loop({
        invariant: {
          range: () => 0 <= i && i <= f.length && 0 <= j && j <= g.length,
          least: () =>
            forAll(0, f.length, (p) =>
              forAll(0, g.length, (q) => (i <= p && j <= q) || d <= Math.abs(f[p] - g[q])),
            ),
          met: () =>
            exists(0, f.length, (p) => exists(0, g.length, (q) => d === Math.abs(f[p] - g[q]))),
        },
        bound: () => f.length - i + g.length - j,
      });
      while (round(i < f.length && j < g.length)) {
        d = Math.min(d, Math.abs(f[i] - g[j]));
        if (f[i] < g[j]) i++;
        else j++;
      }
      return d;
    },
  );
}

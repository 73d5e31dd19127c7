import { contract, exists, forAll, loop } from 'feijen-post-office/contracts';

function ascending(a: number[]): boolean {
  return forAll(0, a.length, (j) => forAll(0, j, (i) => a[i] <= a[j]));
}
export function crook(f: number[], g: number[], h: number[]): { i: number; j: number; k: number } {
  return contract(
    {
      requires: () =>
        ascending(f) &&
        ascending(g) &&
        ascending(h) &&
        exists(0, f.length, (p) =>
          exists(0, g.length, (q) => exists(0, h.length, (r) => f[p] === g[q] && g[q] === h[r])),
        ),
      ensures: (r) =>
        0 <= r.i &&
        r.i < f.length &&
        0 <= r.j &&
        r.j < g.length &&
        0 <= r.k &&
        r.k < h.length &&
        f[r.i] === g[r.j] &&
        g[r.j] === h[r.k],
    },
    () => {
      let i = 0,
        j = 0,
        k = 0;
      const round = loop({
        invariant: {
          range: () => 0 <= i && 0 <= j && 0 <= k,
          ahead: () =>
            exists(i, f.length, (p) =>
              exists(j, g.length, (q) =>
                exists(k, h.length, (r) => f[p] === g[q] && g[q] === h[r]),
              ),
            ),
        },
        bound: () => f.length - i + g.length - j + h.length - k,
      });
      while (round(f[i] !== g[j] || g[j] !== h[k])) {
        if (f[i] < g[j]) i++;
        else if (g[j] < h[k]) j++;
        else k++;
      }
      return { i, j, k };
    },
  );
}

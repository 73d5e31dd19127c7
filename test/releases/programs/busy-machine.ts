import { contract, lemma, loop, sum } from 'feijen-post-office/contracts';

function power(x: number, n: number): number {
  return contract({ requires: () => n >= 0, bound: () => n }, () =>
    n === 0 ? 1 : x * power(x, n - 1),
  );
}
function factor(a: number[], x: number, i: number, n: number): void {
  lemma(
    {
      requires: () => 0 <= i && i < n && n <= a.length,
      ensures: () =>
        sum(i + 1, n, (k) => a[k] * power(x, k - i)) ===
        x * sum(i + 1, n, (k) => a[k] * power(x, k - (i + 1))),
      bound: () => n,
    },
    () => {
      if (n > i + 1) factor(a, x, i, n - 1);
    },
  );
}
export function horner(a: number[], x: number): number {
  const n = a.length;
  return contract({ ensures: (r) => r === sum(0, n, (k) => a[k] * power(x, k)) }, () => {
    let r = 0,
      i = n;
    const round = loop({
      invariant: () => 0 <= i && i <= n && r === sum(i, n, (k) => a[k] * power(x, k - i)),
      bound: () => i,
    });
    while (round(i > 0)) {
      i--;
      factor(a, x, i, n);
      r = r * x + a[i];
    }
    return r;
  });
}

import { contract, loop, sum } from 'feijen-post-office/contracts';

export function total(x: readonly number[]): number {
  return contract({ ensures: { R: (r) => r === sum(0, x.length, (i) => x[i]) } }, () => {
    let [r, n] = [0, 0];
    const round = loop({
      invariant: { P: () => 0 <= n && n <= x.length && r === sum(0, n, (i) => x[i]) },
      bound: () => x.length - n,
    });
    while (round(n !== x.length)) {
      r += Math.abs(x[n]);
      n += 1;
    }
    return r;
  });
}

import { contract, loop } from 'feijen-post-office/contracts';

function power(x: number, n: number): number {
  return contract({ requires: () => n >= 0, bound: () => n }, () =>
    n === 0 ? 1 : x * power(x, n - 1),
  );
}

export function logarithm(b: number, x: number): number {
  return contract(
    {
      requires: () => b >= 2 && x >= 1,
      ensures: (r) => r >= 0 && power(b, r) <= x && x < power(b, r + 1),
    },
    () => {
      let k = 0,
        p = 1;
      const round = loop({
        invariant: () => k >= 0 && p === power(b, k) && 1 <= p && p <= x,
        bound: () => x - p,
      });
      while (round(p * b <= x)) {
        p = p * b;
        k++;
      }
      return k;
    },
  );
}

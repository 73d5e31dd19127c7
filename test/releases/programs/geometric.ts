import { contract, loop, sum } from 'feijen-post-office/contracts';

function power(x: number, n: number): number {
  return contract({ requires: () => n >= 0, bound: () => n }, () =>
    n === 0 ? 1 : x * power(x, n - 1),
  );
}

export function geometric(x: number, n: number): number {
  return contract(
    {
      requires: () => n >= 0,
      ensures: (r) => r === sum(0, n, (k) => power(x, k)) && r * (x - 1) === power(x, n) - 1,
    },
    () => {
      let i = 0,
        p = 1,
        s = 0;
      const round = loop({
        invariant: () =>
          0 <= i &&
          i <= n &&
          p === power(x, i) &&
          s === sum(0, i, (k) => power(x, k)) &&
          s * (x - 1) === p - 1,
        bound: () => n - i,
      });
      while (round(i < n)) {
        s += p;
        p *= x;
        i++;
      }
      return s;
    },
  );
}

import { contract, count, forAll, loop } from 'feijen-post-office/contracts';

export function leastDivisor(n: number): number {
  return contract(
    {
      requires: () => n >= 2,
      ensures: (r) => 2 <= r && n % r === 0 && forAll(2, r, (k) => n % k !== 0),
    },
    () => {
      let d = 2;
      const round = loop({
        invariant: () => 2 <= d && d <= n && forAll(2, d, (k) => n % k !== 0),
        bound: () => n - d,
      });
      while (round(n % d !== 0)) d++;
      return d;
    },
  );
}

export function divisors(n: number): number {
  return contract(
    { requires: () => n >= 1, ensures: (r) => r === count(1, n + 1, (k) => n % k === 0) && r >= 1 },
    () => {
      let d = 2,
        c = 1;
      const round = loop({
        invariant: () => 2 <= d && d <= n + 1 && c >= 1 && c === count(1, d, (k) => n % k === 0),
        bound: () => n + 1 - d,
      });
      while (round(d <= n)) {
        if (n % d === 0) c++;
        d++;
      }
      return c;
    },
  );
}

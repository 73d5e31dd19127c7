import { contract, loop } from 'feijen-post-office/contracts';

export function root(n: number): number {
  return contract(
    {
      requires: () => n >= 0,
      ensures: { below: (r) => r * r <= n, above: (r) => n < (r + 1) * (r + 1) },
    },
    () => {
      let r = 0;
      const round = loop({
        invariant: { P: () => 0 <= r && r * r <= n },
        bound: () => n - r,
        values: () => ({ n, r }),
      });
      while (round((r + 1) * (r + 1) <= n)) r += 1;
      return r;
    },
  );
}

import { contract, doOd, when } from 'feijen-post-office/contracts';

export function squareRoot(x: number): number {
  return contract(
    {
      requires: { natural: () => x >= 0 },
      ensures: { root: (r) => 0 <= r && r * r <= x && x < (r + 1) * (r + 1) },
    },
    () => {
      let r = 0;
      // To do: a loop.
      return r;
    },
  );
}

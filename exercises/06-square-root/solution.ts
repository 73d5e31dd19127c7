import { contract, doOd, when } from 'feijen-post-office/contracts';

export function squareRoot(x: number): number {
  return contract(
    {
      requires: { natural: () => x >= 0 },
      ensures: { root: (r) => 0 <= r && r * r <= x && x < (r + 1) * (r + 1) },
    },
    () => {
      let r = 0;
      doOd(
        {
          invariant: { below: () => 0 <= r && r * r <= x },
          bound: () => x - r,
        },
        when(
          () => (r + 1) * (r + 1) <= x,
          () => {
            r = r + 1;
          },
        ),
      );
      return r;
    },
  );
}

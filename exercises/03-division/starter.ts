import { contract, doOd, when } from 'feijen-post-office/contracts';

export function divide(x: number, d: number): { q: number; r: number } {
  return contract(
    {
      requires: { natural: () => x >= 0, positive: () => d > 0 },
      ensures: {
        whole: (result) => x === result.q * d + result.r,
        remainder: (result) => 0 <= result.r && result.r < d,
      },
    },
    () => {
      let [q, r] = [0, x];
      doOd(
        {
          // To do: say what stays true.
          invariant: { I: () => true },
          bound: () => r,
        },
        when(
          () => r >= d,
          () => {
            r = r - d;
            q = q + 1;
          },
        ),
      );
      return { q, r };
    },
  );
}

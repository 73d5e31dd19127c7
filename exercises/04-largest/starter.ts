import { contract, doOd, exists, forAll, when } from 'feijen-post-office/contracts';

export function largest(x: readonly number[]): number {
  const N = x.length;
  return contract(
    {
      requires: { notEmpty: () => N >= 1 },
      ensures: {
        noneLarger: (m) => forAll(0, N, (i) => x[i] <= m),
        occurs: (m) => exists(0, N, (i) => x[i] === m),
      },
    },
    () => {
      let [m, n] = [x[0], 1];
      doOd(
        {
          invariant: {
            range: () => 1 <= n && n <= N,
            // To do: say what m is.
          },
          bound: () => N - n,
        },
        when(
          () => n !== N,
          () => {
            m = Math.max(m, x[n]);
            n = n + 1;
          },
        ),
      );
      return m;
    },
  );
}

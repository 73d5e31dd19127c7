import { contract, doOd, when } from 'feijen-post-office/contracts';
import { givens, type Office } from 'feijen-post-office/steps/00-problem';
import { R } from 'feijen-post-office/steps/01-spec-r';
import { s, schedule } from 'feijen-post-office/steps/02-starts';
import { P } from 'feijen-post-office/steps/03-invariant-p';

const { max } = Math;

export function waitingTime(office: Office): number {
  const { a } = office;
  const N = a.length;
  return contract(
    {
      requires: { givens: () => givens(office) },
      ensures: { R: (r) => R(office, schedule(office), r) },
    },
    () => {
      let [r, n] = [0, 0];
      let white = a[0];
      doOd(
        {
          invariant: {
            P: () => P(office, n, r),
            // To do: say more.
          },
          bound: () => N - n,
        },
        when(
          () => n !== N,
          () => {
            const p = s(office, n);
            r = r + p - white;
            n = n + 1;
            if (n < N) white = max(a[n], p);
          },
        ),
      );
      return r;
    },
  );
}

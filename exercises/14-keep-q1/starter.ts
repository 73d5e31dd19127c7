import { contract, doOd, when } from 'feijen-post-office/contracts';
import { givens, type Office } from 'feijen-post-office/steps/00-problem';
import { R } from 'feijen-post-office/steps/01-spec-r';
import { schedule } from 'feijen-post-office/steps/02-starts';
import { P } from 'feijen-post-office/steps/03-invariant-p';
import { Q0 } from 'feijen-post-office/steps/04-strengthen-q0';
import { bag, inversions, Q1 } from 'feijen-post-office/steps/06-strengthen-q1';

const { max } = Math;

export function waitingTime(office: Office): number {
  const { t0, a, b } = office;
  const N = a.length;
  return contract(
    {
      requires: { givens: () => givens(office) },
      ensures: { R: (r) => R(office, schedule(office), r) },
    },
    () => {
      let [r, n] = [0, 0];
      let q = a[0];
      let [h4, h3, h2, h1] = [t0, t0, t0, t0];
      doOd(
        {
          invariant: {
            P: () => P(office, n, r),
            Q0: () => Q0(office, n, q),
            Q1: () => Q1(office, n, h4, h3, h2, h1),
          },
          bound: () => N - n,
        },
        when(
          () => n !== N,
          () => {
            const p = max(a[n], h4);
            r = r + p - max(a[n], q);
            q = p;
            // To do: make the h's right for n + 1.
            n = n + 1;
          },
        ),
      );
      return r;
    },
  );
}

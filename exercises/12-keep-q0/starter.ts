import { contract, doOd, when } from 'feijen-post-office/contracts';
import { givens, type Office } from 'feijen-post-office/steps/00-problem';
import { R } from 'feijen-post-office/steps/01-spec-r';
import { s, schedule } from 'feijen-post-office/steps/02-starts';
import { P } from 'feijen-post-office/steps/03-invariant-p';
import { Q0 } from 'feijen-post-office/steps/04-strengthen-q0';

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
      let q = 0; // To do: establish Q0.
      doOd(
        {
          invariant: { P: () => P(office, n, r), Q0: () => Q0(office, n, q) },
          bound: () => N - n,
        },
        when(
          () => n !== N,
          () => {
            const p = s(office, n);
            // To do: keep P and Q0.
            n = n + 1;
          },
        ),
      );
      return r;
    },
  );
}

import { contract, doOd, when } from 'feijen-post-office/contracts';
import { givens, type Office } from 'feijen-post-office/steps/00-problem';
import { bag, inversions, Q1 } from 'feijen-post-office/steps/06-strengthen-q1';
import { waited } from './given.ts';

const { max } = Math;

export function totalWait(office: Office): number {
  const { t0, a, b } = office;
  const N = a.length;
  return contract(
    {
      requires: { givens: () => givens(office) },
      ensures: { total: (w) => w === waited(office, N) },
    },
    () => {
      let n = 0;
      let w = 0;
      let [h4, h3, h2, h1] = [t0, t0, t0, t0];
      doOd(
        {
          invariant: {
            Q1: () => Q1(office, n, h4, h3, h2, h1),
            // To do: say what w is.
          },
          bound: () => N - n,
        },
        when(
          () => n !== N,
          () => {
            // To do: serve customer n.
            n = n + 1;
          },
        ),
      );
      return w;
    },
  );
}

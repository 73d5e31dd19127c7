import { contract, doOd, when } from 'feijen-post-office/contracts';
import { givens, type Office } from 'feijen-post-office/steps/00-problem';
import { bag, inversions, Q1 } from 'feijen-post-office/steps/06-strengthen-q1';
import { worstWait } from './given.ts';

const { max } = Math;

export function longestWait(office: Office): number {
  const { t0, a, b } = office;
  const N = a.length;
  return contract(
    {
      requires: { givens: () => givens(office) },
      ensures: { longest: (m) => m === worstWait(office, N) },
    },
    () => {
      let n = 0;
      let m = 0;
      let [h4, h3, h2, h1] = [t0, t0, t0, t0];
      doOd(
        {
          invariant: {
            Q1: () => Q1(office, n, h4, h3, h2, h1),
            // To do: say what m is.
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
      return m;
    },
  );
}

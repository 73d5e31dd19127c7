import { contract, doOd, when } from 'feijen-post-office/contracts';
import { givens, type Office } from 'feijen-post-office/steps/00-problem';
import { bag, inversions, Q1 } from 'feijen-post-office/steps/06-strengthen-q1';
import { lastDeparture } from './given.ts';

const { max } = Math;

export function closingTime(office: Office): number {
  const { t0, a, b } = office;
  const N = a.length;
  return contract(
    {
      requires: { givens: () => givens(office) },
      ensures: { closing: (c) => c === lastDeparture(office, N) },
    },
    () => {
      let n = 0;
      let c = t0;
      let [h4, h3, h2, h1] = [t0, t0, t0, t0];
      doOd(
        {
          invariant: {
            Q1: () => Q1(office, n, h4, h3, h2, h1),
            C: () => c === (n === 0 ? t0 : lastDeparture(office, n)),
          },
          bound: () => N - n,
        },
        when(
          () => n !== N,
          () => {
            const p = max(a[n], h4);
            c = max(c, p + b[n]);
            h4 = p + b[n];
            doOd(
              {
                invariant: { bag: () => bag(office, n + 1, h4, h3, h2, h1) },
                bound: () => inversions(h4, h3, h2, h1),
              },
              when(
                () => h4 > h3,
                () => ([h4, h3] = [h3, h4]),
              ),
              when(
                () => h3 > h2,
                () => ([h3, h2] = [h2, h3]),
              ),
              when(
                () => h2 > h1,
                () => ([h2, h1] = [h1, h2]),
              ),
            );
            n = n + 1;
          },
        ),
      );
      return c;
    },
  );
}

import { contract, doOd, when } from 'feijen-post-office/contracts';
import { givens, type Office } from 'feijen-post-office/steps/00-problem';
import { R } from 'feijen-post-office/steps/01-spec-r';
import { arranged, equal, schedule } from 'feijen-post-office/steps/02-starts';
import { P } from 'feijen-post-office/steps/03-invariant-p';
import { Q0 } from 'feijen-post-office/steps/04-strengthen-q0';
import { dExtended } from 'feijen-post-office/steps/05-extend-domain';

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
      let h = { d4: t0, d3: t0, d2: t0, d1: t0 };
      doOd(
        {
          invariant: {
            P: () => P(office, n, r),
            Q0: () => Q0(office, n, q),
            latest: () => equal(h, dExtended(office, n)),
          },
          bound: () => N - n,
        },
        when(
          () => n !== N,
          () => {
            const p = max(a[n], h.d4);
            r = r + p - max(a[n], q);
            q = p;
            h = arranged(p + b[n], h.d3, h.d2, h.d1);
            n = n + 1;
          },
        ),
      );
      return r;
    },
  );
}

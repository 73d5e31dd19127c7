import { lemma } from 'feijen-post-office/contracts';
import type { Office, Schedule } from 'feijen-post-office/steps/00-problem';
import { black } from 'feijen-post-office/steps/01-spec-r';
import { orderly } from './given.ts';

export function tail(office: Office, s: Schedule, n: number, t: number): void {
  lemma(
    {
      requires: {
        orderly: () => orderly(office, s),
        range: () => 0 <= n && n < s.length && t >= office.a[n],
      },
      ensures: {
        allBlack: () => n === 0 || t >= s[n - 1] || black(office, s, n, t),
        thenWhite: () => (n > 0 && t < s[n - 1]) || !black(office, s, n, t),
      },
    },
    () => {
      // To do: the proof.
    },
  );
}

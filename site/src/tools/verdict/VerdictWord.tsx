import type { JSX } from 'preact';
import type { Verdict } from '../../../../src/workspace/verdicts.ts';

/** A sign and a word, as well as a colour. */
export function VerdictWord({ verdict, word }: { verdict: Verdict; word?: string }): JSX.Element {
  return (
    <span class="verdict" data-verdict={verdict}>
      {word ?? verdict}
    </span>
  );
}

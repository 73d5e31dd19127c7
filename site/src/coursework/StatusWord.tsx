import type { JSX } from 'preact';
import { passes } from '../../../src/course/result.ts';
import { VerdictWord } from '../tools/verdict/VerdictCard.tsx';

/** A status that is none of the four verdicts borrows the sign and the colour of the nearest. */
export function StatusWord({ status }: { status: string }): JSX.Element {
  if (status === 'unknown' || status === 'not inductive') return <VerdictWord verdict={status} />;
  const passed = passes(status);
  return <VerdictWord verdict={passed ? 'proved' : 'wrong'} word={status} />;
}

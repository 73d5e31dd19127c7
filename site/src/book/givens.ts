// Ways of promising less, as edits to the text of the givens.
import type { Edit } from './sources.ts';

export interface Relaxation {
  /** `$…$` is mathematics. */
  readonly label: string;
  readonly edits: readonly Edit[];
}

const GIVENS = 'someoneComes(office) && arrivalsIncrease(office) && servicesPositive(office)';

const promising = (...parts: readonly string[]): Edit[] => [
  { find: GIVENS, replace: parts.map((part) => `${part}(office)`).join(' && ') },
];

export const RELAXATIONS: readonly Relaxation[] = [
  { label: 'Keep all three givens', edits: [] },
  { label: 'Switch off $N \\ge 1$', edits: promising('arrivalsIncrease', 'servicesPositive') },
  {
    label: 'Switch off the order of arrivals',
    edits: promising('someoneComes', 'servicesPositive'),
  },
  { label: 'Switch off $b(i) > 0$', edits: promising('someoneComes', 'arrivalsIncrease') },
  {
    label: 'Allow equal arrivals',
    edits: promising('someoneComes', 'arrivalsAscend', 'servicesPositive'),
  },
  {
    label: 'Allow $b(i) = 0$',
    edits: promising('someoneComes', 'arrivalsIncrease', 'noNegativeService'),
  },
];

/** The proofs that are tried again each time, by routine. Each completes “The proof that”. */
export const CLAIMS = {
  givensAreStronger: 'the givens imply the weak givens',
  rulesDetermineStarts: 'the office’s rules determine the starts',
  programP: 'the first program, with invariant P, establishes R',
  innerLoop: 'the inner loop sorts',
  programQ1: 'the ultimate program establishes R',
  ultimateUnderRules: 'it does so for every schedule that obeys the rules',
} as const;

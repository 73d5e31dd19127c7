// The obvious attempts that fail, as edits to the real modules.
import { loopsOf } from '../../../src/language/command.ts';
import type { Verdict } from '../../../src/workspace/verdicts.ts';
import { routineOf, SOURCES, type Edit } from './sources.ts';

export interface Attempt {
  readonly module: string;
  readonly routine: string;
  readonly edits: readonly Edit[];
  /** What the prose says the prover will answer. The build stops if it answers otherwise. */
  readonly verdict: Verdict;
  /** Whether the prose has shown the right program already, so that the edit can be marked. */
  readonly marked?: boolean;
  /** The position of the one loop to be listed, where the rest would distract. */
  readonly loop?: number;
}

/** Takes out the ultimate program's inner loop, with the line on which it stands. */
function withoutInnerLoop(): Edit {
  const { path, start, end } = loopsOf(routineOf('06-strengthen-q1', 'programQ1').body)[1].at;
  const text = SOURCES[path];
  return { find: text.slice(text.lastIndexOf('\n', start), text.indexOf('\n', end)), replace: '' };
}

export const ATTEMPTS = {
  countFirst: {
    module: 'primer',
    routine: 'totalWork',
    edits: [
      { find: '          n = n + 1;\n', replace: '' },
      { find: 'w = w + b[n];', replace: 'n = n + 1;\n          w = w + b[n];' },
    ],
    verdict: 'wrong',
    marked: true,
  },
  wholeWait: {
    module: '03-invariant-p',
    routine: 'programP',
    edits: [{ find: 'max(a[n], s(office, n - 1))', replace: 'a[n]' }],
    verdict: 'wrong',
  },
  withoutQ0: {
    module: '04-strengthen-q0',
    routine: 'programQ0',
    edits: [{ find: ', Q0: () => Q0(office, n, q)', replace: '' }],
    verdict: 'not inductive',
  },
  undefinedD4: {
    module: '05-extend-domain',
    routine: 'programExtended',
    edits: [{ find: 'max(a[n], dExtended(office, n).d4)', replace: 'max(a[n], d(office, n).d4)' }],
    verdict: 'wrong',
  },
  unsorted: {
    module: '06-strengthen-q1',
    routine: 'programQ1',
    edits: [withoutInnerLoop()],
    verdict: 'wrong',
  },
  equalSwap: {
    module: '06-strengthen-q1',
    routine: 'programQ1',
    edits: [{ find: '() => h3 > h2,', replace: '() => h3 >= h2,' }],
    verdict: 'wrong',
    loop: 1,
    marked: true,
  },
  pastTheEnd: {
    module: '07-any-desks',
    routine: 'programK',
    edits: [{ find: 'gap + 1 < k && h[gap + 1] < e', replace: 'h[gap + 1] < e' }],
    verdict: 'wrong',
    loop: 1,
  },
} as const satisfies Record<string, Attempt>;

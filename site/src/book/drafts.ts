// The unfinished and the mistaken texts of the chapters, each made from a sample that is proved.
import type { Verdict } from '../../../src/workspace/verdicts.ts';
import { alone, brokenOff, specified, type Cut } from './cutting.ts';
import { sampleNamed, withText, type Sample } from './samples.ts';
import { edited, type Edit } from './sources.ts';

export interface DraftRecipe {
  readonly sample: string;
  readonly routine: string;
  readonly cut?: Cut | 'to its specification';
  /** Made after the cut. */
  readonly edits?: readonly Edit[];
  /** What the prose says the prover will answer, by hand. The build stops if it answers otherwise. */
  readonly verdict: Verdict;
}

const NEXT = 'n := n + 1';
const NEXT_DIGIT = 't, x := t + ?y, x div 10';

const squares = { sample: 'squares', routine: 'squares' };
const digitSum = { sample: 'digit-sum', routine: 'digitSum' };
const bestSegment = { sample: 'segment-sum', routine: 'bestSegment' };
const ultimate = { sample: 'by-hand', routine: 'ultimate' };

const BEFORE_SUFFIX: readonly Edit[] = [
  { find: 'Suffix: t = (MAX p: 0 ≤ p ≤ n: S(f, p, n))\n', replace: '' },
  { find: ' ∧ Suffix', replace: '' },
  { find: 'r, t, n := 0, 0, 0', replace: 'r, n := 0, 0' },
];

/** Readers' links and saved work carry these names, so they must never change. */
export const DRAFTS = {
  squaresOpen: {
    ...squares,
    cut: { mark: 'Keeping J', rest: ['t := t + ?x', NEXT] },
    verdict: 'open',
  },
  squaresBegun: {
    ...squares,
    cut: { mark: 'Keeping J', steps: 0, rest: ['t := t + ?x', NEXT] },
    verdict: 'open',
  },
  squaresFalseStep: {
    ...squares,
    edits: [
      { find: 'i · i) + n · n', replace: 'i · i) + (n + 1) · (n + 1)' },
      { find: '  t + n · n', replace: '  t + (n + 1) · (n + 1)' },
      { find: ':= t + n · n', replace: ':= t + (n + 1) · (n + 1)' },
    ],
    verdict: 'wrong',
  },
  squaresWrongHint: {
    ...squares,
    edits: [{ find: '{ J }', replace: '{ arithmetic }' }],
    verdict: 'unjustified',
  },
  squaresGuessed: {
    ...squares,
    cut: { mark: 'Keeping J', rest: ['t := t + n · n', NEXT] },
    verdict: 'unjustified',
  },
  lawsOpen: {
    sample: 'laws',
    routine: 'laws',
    edits: [
      { find: '} 0 end', replace: '} ?first end' },
      { find: '} b(n) end', replace: '} ?second end' },
      { find: 'b(0) + (Σi: 1 ≤ i < n + 1: b(i))', replace: '?third' },
      { find: '(Σi: 0 ≤ i < m: b(i)) + (Σi: m ≤ i < n: b(i))', replace: '?fourth' },
      { find: 'c · (Σi: 0 ≤ i < n: b(i))', replace: '?fifth' },
      { find: '(Σi: 0 ≤ i < n: b(i + 1))', replace: '?sixth' },
    ],
    verdict: 'open',
  },
  gapsBegun: {
    sample: 'laws',
    routine: 'gaps',
    cut: { mark: 'Adding the gaps', steps: 0, rest: [] },
    verdict: 'open',
  },
  firstInsideBare: {
    sample: 'first-inside',
    routine: 'firstInside',
    cut: 'to its specification',
    verdict: 'open',
  },
  firstInsideBegun: {
    sample: 'first-inside',
    routine: 'firstInside',
    cut: { mark: 'Keeping K', steps: 0, rest: [NEXT] },
    verdict: 'open',
  },
  digitSumOpen: {
    ...digitSum,
    cut: { mark: 'Keeping D', rest: [NEXT_DIGIT] },
    verdict: 'open',
  },
  digitSumBegun: {
    ...digitSum,
    cut: { mark: 'Keeping D', steps: 0, rest: [NEXT_DIGIT] },
    verdict: 'open',
  },
  oddNumbersBegun: {
    sample: 'odd-numbers',
    routine: 'oddNumbers',
    cut: { mark: 'The step', steps: 0, rest: [] },
    verdict: 'open',
  },
  oddNumbersUnguarded: {
    sample: 'odd-numbers',
    routine: 'oddNumbers',
    edits: [
      { find: '   oddNumbers(n − 1);\n', replace: '' },
      { find: 'if n = 0', replace: 'oddNumbers(n − 1);\nif n = 0' },
    ],
    verdict: 'wrong',
  },
  longServicesBare: {
    sample: 'long-services',
    routine: 'longServices',
    cut: 'to its specification',
    verdict: 'open',
  },
  pOpen: {
    sample: 'by-hand',
    routine: 'withP',
    cut: { mark: 'Keeping P', rest: ['r := r + ?x', NEXT] },
    verdict: 'open',
  },
  keepingP: {
    sample: 'by-hand',
    routine: 'withP',
    cut: { mark: 'Keeping P', steps: 0, rest: ['r := r + ?x', NEXT] },
    verdict: 'open',
  },
  usingQ0: {
    sample: 'by-hand',
    routine: 'withQ0',
    cut: { mark: 'Using Q0', steps: 0, rest: ['r := r + ?x', 'q := ?y', NEXT] },
    verdict: 'open',
  },
  keepingQ0: {
    sample: 'by-hand',
    routine: 'withQ0',
    cut: { mark: 'Keeping Q0', steps: 0, rest: ['q := ?x', NEXT] },
    verdict: 'open',
  },
  theStart: {
    ...ultimate,
    cut: { mark: 'The start', steps: 0, rest: ['?', NEXT] },
    verdict: 'open',
  },
  theRightFour: {
    ...ultimate,
    cut: { mark: 'The right four numbers', steps: 0, rest: ['?', NEXT] },
    verdict: 'open',
  },
  keepingQ1: {
    ...ultimate,
    cut: { mark: 'Keeping Q1', steps: 0, rest: [NEXT] },
    verdict: 'open',
  },
  bestSegmentBare: { ...bestSegment, cut: 'to its specification', verdict: 'open' },
  bestSegmentOpen: {
    ...bestSegment,
    cut: { mark: 'Keeping Best', rest: ['r := ?x', NEXT] },
    edits: BEFORE_SUFFIX,
    verdict: 'open',
  },
  keepingBest: {
    ...bestSegment,
    cut: { mark: 'Keeping Best', steps: 0, rest: ['r := ?x', NEXT] },
    edits: BEFORE_SUFFIX,
    verdict: 'open',
  },
  keepingSuffix: {
    ...bestSegment,
    cut: { mark: 'Keeping Suffix', steps: 0, rest: ['t := ?y', 'r := max(r, t)', NEXT] },
    verdict: 'open',
  },
  staleSuffix: {
    ...bestSegment,
    edits: [
      {
        find: 't := max(t + f(n), 0);\n   r := max(r, t)',
        replace: 'r := max(r, t);\n   t := max(t + f(n), 0)',
      },
    ],
    verdict: 'wrong',
  },
} as const satisfies Record<string, DraftRecipe>;

export type DraftName = keyof typeof DRAFTS;

export function textOfDraft({ sample, routine, cut, edits = [] }: DraftRecipe): Sample {
  const whole = alone(sampleNamed(sample), routine);
  const part =
    cut === 'to its specification'
      ? specified(whole, routine)
      : cut
        ? brokenOff(whole, cut)
        : whole;
  return withText(part, edited(part.text, edits));
}

// What grading gives. It is plain data, and `--json` prints it as it is.
import type { Verdict } from '../workspace/verdicts.ts';
import type { Exercise } from './exercise.ts';

/** One of the prover's verdicts, or why there is none. An example is confirmed by evaluating it. */
export type Status =
  Verdict | 'confirmed' | 'too slow' | 'not allowed' | 'unreadable' | 'not started' | 'missing';

/** Something that earns a share of a function's points. */
export interface CreditGoal {
  readonly name: string;
  readonly met: boolean;
}

export interface Span {
  readonly line: number;
  readonly start: number;
  readonly end: number;
}

/** The result for one function of an exercise. */
export interface Part {
  readonly name: string;
  readonly status: Status;
  /** From 0 to 1. */
  readonly share: number;
  readonly explanation: readonly string[];
  /** Empty unless the share was found by counting them. */
  readonly goals: readonly CreditGoal[];
  /** What counting its steps showed, if the exercise asks for linear time. */
  readonly tested?: string;
  /** Where in the answer the trouble is. */
  readonly at?: Span;
}

export interface Grade {
  readonly exercise: string;
  readonly status: Status;
  readonly score: number;
  readonly maxScore: number;
  /** The prover could not decide, so the instructor should look. */
  readonly review: boolean;
  /** About the answer as a whole. */
  readonly notes: readonly string[];
  readonly parts: readonly Part[];
  readonly at?: Span;
}

export interface Total {
  readonly score: number;
  readonly maxScore: number;
}

const WORST_FIRST: readonly Status[] = [
  'unreadable',
  'not allowed',
  'missing',
  'wrong',
  'not inductive',
  'open',
  'unknown',
  'unjustified',
  'too slow',
  'confirmed',
  'proved',
];

export function passes(status: string): boolean {
  return status === 'proved' || status === 'confirmed';
}

/** No run was seen to fail, but it is no pass. */
export function isUndecided(status: string): status is Verdict {
  return ['unknown', 'not inductive', 'open', 'unjustified'].includes(status);
}

/** A function that earns all or nothing. */
export function allOrNothing(name: string, status: Status, explanation: string[], at?: Span): Part {
  return { name, status, share: passes(status) ? 1 : 0, explanation, goals: [], at };
}

export function gradeOf(exercise: Exercise, parts: readonly Part[], notes: string[]): Grade {
  const share = parts.reduce((sum, part) => sum + part.share, 0) / parts.length;
  const status = WORST_FIRST.find((each) => parts.some((part) => part.status === each));
  // Rounded down, so that nothing short of a pass shows as full marks.
  const partial = Math.floor(100 * exercise.points * share + 1e-6) / 100;
  return {
    exercise: exercise.id,
    status: status ?? 'unknown',
    score: share === 1 ? exercise.points : partial,
    maxScore: exercise.points,
    review: parts.some((part) => part.status === 'unknown'),
    notes,
    parts,
    at: parts.find(({ at }) => at)?.at,
  };
}

/** For an answer that was never put to the prover, or from which it did not come back. */
export function ungraded(
  { id, points }: Pick<Exercise, 'id' | 'points'>,
  status: Status,
  notes: string[] = [],
): Grade {
  const review = status === 'unknown';
  return { exercise: id, status, score: 0, maxScore: points, review, notes, parts: [] };
}

export function totalOf(grades: readonly Total[]): Total {
  const sum = (key: keyof Total): number =>
    Math.round(100 * grades.reduce((total, grade) => total + grade[key], 0)) / 100;
  return { score: sum('score'), maxScore: sum('maxScore') };
}

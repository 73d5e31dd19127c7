import type { Place, Routine } from '../../language/syntax.ts';
import type { ByHand, RoutineReport, Solver } from '../../prover/index.ts';
import type { DraftReading } from '../../workspace/workspace.ts';
import type { Exercise, ProgramTask } from '../exercise.ts';
import { allOrNothing, type Part, type Span } from '../result.ts';
import type { ExerciseLibrary } from './exercise-library.ts';
import type { Breach } from './rules.ts';

/** Told of the prover's report on each function of the answer as it stands, for an editor's marks. */
export type OnReport = (report: RoutineReport) => void;

/** One function to be graded. */
export interface Job {
  readonly exercises: ExerciseLibrary;
  /** Without one the answer is only tested, and earns nothing. */
  readonly solver: Solver | undefined;
  readonly onReport?: OnReport;
  readonly exercise: Exercise;
  readonly reading: DraftReading;
  /** The student's function, with the instructor's contract. */
  readonly answer: Routine;
  readonly starter: Routine;
}

export function spanOf({ line, start, end }: Place): Span {
  return { line, start, end };
}

/** An exercise that is marked by hand uses the whole rule. */
export function byHandIn({ byHand, supplied }: ProgramTask): ByHand | undefined {
  return byHand ? { strict: true, supplied } : undefined;
}

export function refused(name: string, { reason, at }: Breach): Part {
  return allOrNothing(name, 'not allowed', [`Line ${at.line}: ${reason}`], spanOf(at));
}

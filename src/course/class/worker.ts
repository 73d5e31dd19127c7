// A grading process. It answers each request of the pool with one reply.
import { startSolver } from '../../node/solver.ts';
import { CourseError } from '../error.ts';
import type { Exercise } from '../exercise.ts';
import { Grader } from '../grading/grader.ts';
import type { Grade } from '../result.ts';
import { derivationSources } from '../catalogue.ts';

export interface Request {
  readonly exercise: Exercise;
  readonly text: string;
}

export type Reply =
  | { readonly grade: Grade; readonly bytes: number }
  /** The exercise or the installation is at fault, so that no answer can be graded. */
  | { readonly fatal: string };

// The other cores have grading processes of their own.
const ready = startSolver(1).then(
  (solver) => new Grader(derivationSources(), solver),
  (error: unknown) => `Z3 could not start, so nothing can be graded. ${String(error)}`,
);

async function replyTo({ exercise, text }: Request): Promise<Reply> {
  const grader = await ready;
  if (typeof grader === 'string') return { fatal: grader };
  try {
    return { grade: grader.grade(exercise, text), bytes: process.memoryUsage.rss() };
  } catch (error) {
    if (error instanceof CourseError) return { fatal: error.message };
    throw error;
  }
}

process.on('message', (request: Request) => {
  void replyTo(request).then((reply) => process.send?.(reply));
});
process.on('disconnect', () => process.exit());

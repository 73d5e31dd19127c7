import type { Exercise } from '../../../src/course/exercise.ts';
import { exerciseNamed } from '../../../src/course/course.ts';
import { reasonsFor } from '../../../src/course/feedback.ts';
import { Grader } from '../../../src/course/grading/grader.ts';
import { derivationSources } from '../../../src/course/catalogue.ts';
import type { Grade } from '../../../src/course/result.ts';
import { loadSolver } from '../../../src/node/solver.ts';
import { edited, type Edit } from './edit.ts';
import { EXERCISES } from './exercises.ts';

const grader = new Grader(derivationSources(), await loadSolver());
const known = new Map<string, Grade>();

/** No text is graded twice. */
export function gradeOnce(exercise: Exercise, text: string): Grade {
  const { id, points, task, starter, given, lemmas } = exercise;
  const key = JSON.stringify([id, points, task, starter, given, lemmas, text]);
  const grade = known.get(key) ?? grader.grade(exercise, text);
  known.set(key, grade);
  return grade;
}

export function graded(name: string, from: 'solution' | 'starter' | 'notation', ...edits: Edit[]) {
  const exercise = exerciseNamed(EXERCISES, name);
  return gradedText(exercise, edited(exercise[from] ?? '', ...edits));
}

export function gradedText(exercise: Exercise | string, text: string) {
  const grade = gradeOnce(
    typeof exercise === 'string' ? exerciseNamed(EXERCISES, exercise) : exercise,
    text,
  );
  const earned = grade.parts.flatMap(({ goals }) => goals.filter(({ met }) => met));
  return {
    ...grade,
    reasons: reasonsFor(grade).join('\n'),
    earned: earned.map(({ name }) => name),
  };
}

// Grades one student's work.
import type { Course } from '../course.ts';
import { isUntouched, type Exercise } from '../exercise.ts';
import { reasonsFor, scoreOf } from '../feedback.ts';
import { totalOf, ungraded, type Grade, type Total } from '../result.ts';
import { printable } from '../text.ts';
import type { Answer, Work } from '../submissions/answers.ts';
import type { Pool } from './pool.ts';

export type Marker = Pick<Pool, 'grade'>;

export interface Marks extends Total {
  readonly exercises: readonly Grade[];
  /** What the instructor should look at. */
  readonly review: readonly string[];
}

export async function gradeAnswer(
  pool: Marker,
  exercise: Exercise,
  answer: Answer | undefined,
  seconds?: number,
): Promise<Grade> {
  if (!answer) return ungraded(exercise, 'missing');
  if (answer.text === undefined) return ungraded(exercise, 'unreadable', [answer.problem ?? '']);
  if (isUntouched(exercise, answer.text)) return ungraded(exercise, 'not started');
  return pool.grade(exercise, answer.text, seconds);
}

export function marksOf(grades: readonly Grade[], { problems }: Work): Marks {
  const review = [...problems, ...grades.flatMap(reasonsToReview)];
  return { ...totalOf(grades), exercises: grades, review };
}

/** Points that were lost with no fault shown in the program may be the instructor's to give back. */
function reasonsToReview({ exercise, status, review, parts }: Grade): string[] {
  const statuses = new Set([status, ...parts.map((part) => part.status)]);
  const missing = parts.filter((part) => part.status === 'missing').map(({ name }) => name);
  return [
    ...(review ? [`${exercise} is unknown.`] : []),
    ...(['unreadable', 'not allowed'] as const).flatMap((each) =>
      statuses.has(each) ? [`${exercise} is ${each}.`] : [],
    ),
    ...(missing.length > 0 ? [`${exercise} has no function ${missing.join(' or ')}.`] : []),
  ];
}

export async function mark(pool: Marker, { exercises }: Course, work: Work): Promise<Marks> {
  const grades = exercises.map((each) => gradeAnswer(pool, each, work.answers.get(each)));
  return marksOf(await Promise.all(grades), work);
}

export function feedbackFor(name: string, course: Course, marks: Marks): string {
  const sections = marks.exercises.flatMap((grade, position) => [
    '',
    `${grade.exercise} (${course.exercises[position].title}): ${grade.status}, ${scoreOf(grade)}`,
    ...reasonsFor(grade).map((line) => `  ${line}`),
  ]);
  const review = marks.review.map((line) => `For the instructor to look at: ${line}`);
  const lines = [course.title, `${name}: ${scoreOf(marks)}`, ...review, ...sections];
  return `${lines.map(printable).join('\n')}\n`;
}

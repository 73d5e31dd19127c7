import { courseOf, type Course } from '../../course/course.ts';
import { chooseExercises, solutionOf } from '../../course/catalogue.ts';
import { refuseUnlessEmpty, writeNew } from '../../course/handouts/folder.ts';
import { handoutFiles } from '../../course/handouts/handout.ts';
import { counted } from '../../language/counted.ts';
import { print } from '../output.ts';
import type { CourseFlags } from './options.ts';

export interface HandoutFlags extends CourseFlags {
  readonly title?: string;
  readonly solutions?: boolean;
}

export function handoutAction(folder: string, { exercises, title, solutions }: HandoutFlags): void {
  const chosen = chooseExercises(exercises);
  const course = courseOf(
    chosen.map(({ exercise }) => exercise),
    title?.trim() || undefined,
  );
  const solved = solutions ? chosen : [];
  const answers = new Map(solved.map((each) => [each.exercise.id, solutionOf(each)]));
  refuseUnlessEmpty(folder);
  writeNew(folder, handoutFiles(course, answers));
  print([
    `Wrote ${folder}: ${summaryOf(course)}.`,
    solutions
      ? 'It holds the model solutions. Do not hand it out.'
      : 'Students run `npm install` and then `npm test` there.',
    `Keep a copy to grade with: feijen grade SUBMISSIONS --course ${folder}`,
  ]);
}

export function summaryOf({ exercises }: Course): string {
  const total = (key: 'points' | 'minutes'): number =>
    Number(exercises.reduce((sum, exercise) => sum + exercise[key], 0).toFixed(2));
  const size = [counted(exercises.length, 'exercise'), counted(total('points'), 'point')];
  return `${size.join(', ')}, about ${total('minutes')} minutes`;
}

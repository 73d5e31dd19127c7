// Exercises and courses on disk.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { derivationFiles } from '../node/files.ts';
import { PACKAGE_ROOT } from '../node/package-root.ts';
import type { Sources } from '../workspace/workspace.ts';
import { COURSE_FILE, exerciseNamed, parseCourse, type Course } from './course.ts';
import { CourseError } from './error.ts';
import { exerciseFrom } from './authoring/folder.ts';
import { inOrderOfLearning, type Exercise } from './exercise.ts';
import { ExerciseLibrary } from './grading/exercise-library.ts';
import { textOf } from './text.ts';

const OURS = join(PACKAGE_ROOT, 'exercises');

/** An exercise with the folder in which its model solution lies. */
export interface Chosen {
  readonly exercise: Exercise;
  readonly folder: string;
}

export function derivationSources(): Sources {
  return Object.fromEntries(
    derivationFiles().map((file) => [
      relative(PACKAGE_ROOT, file).replaceAll(sep, '/'),
      readFileSync(file, 'utf8'),
    ]),
  );
}

export function textIfAny(file: string): string | undefined {
  return existsSync(file) ? textOf(readFileSync(file), file) : undefined;
}

/**
 * Reads a list such as `1-6,division=10,./mine`: numbers, ranges and names of our exercises, `all`
 * for every one of them in the order of learning, and folders of others. What follows `=` is the points of each.
 */
export function chooseExercises(list = 'all'): Chosen[] {
  const chosen = new Map<string, Chosen>();
  const exercises = new ExerciseLibrary(derivationSources());
  for (const item of list.split(',').filter((each) => each.trim() !== '')) {
    const [, name = item, given] = /^(.*)=([^=]*)$/.exec(item) ?? [];
    const points = given === undefined ? undefined : pointsOf(given, item);
    // One that is named again, as in `all,3=10`, keeps its place and gets the new points.
    const named = foldersOf(name.trim()).map((folder) => ({
      folder,
      ...exerciseFrom(folder, (file) => textIfAny(join(folder, file)), exercises),
    }));
    for (const { folder, ...exercise } of name.trim() === 'all' ? inOrderOfLearning(named) : named)
      chosen.set(folder, { folder, exercise: { ...exercise, points: points ?? exercise.points } });
  }
  if (chosen.size === 0) throw new CourseError('The list of exercises is empty.');
  // An instructor's mistake should show now, and not when the first student runs the check.
  for (const { exercise, folder } of chosen.values())
    if (dirname(folder) !== OURS) exercises.targets(exercise);
  return [...chosen.values()];
}

function pointsOf(text: string, item: string): number {
  const points = /^\d{1,4}(\.\d{1,2})?$/.test(text.trim()) ? Number(text) : 0;
  if (points > 0) return points;
  throw new CourseError(`${item}: Points are a number from 0.01 to 9999, such as 5 or 2.5.`);
}

function foldersOf(name: string): string[] {
  if (/[\\/]|^\.+$/.test(name)) {
    if (!statSync(name).isDirectory()) throw new CourseError(`${name}: An exercise is a folder.`);
    const folder = resolve(name);
    const inner = existsSync(join(folder, 'exercise.json')) ? [] : exercisesIn(folder);
    return inner.length > 0 ? inner.map(({ id }) => join(folder, id)) : [folder];
  }
  if (!existsSync(OURS)) {
    throw new CourseError(
      'This copy of feijen-post-office came with a handout, and has no exercises of its own.',
    );
  }
  const ours = exercisesIn(OURS);
  const ends = /^(\d+)-(\d+)$/.exec(name)?.slice(1) ?? (name === 'all' ? [] : [name, name]);
  const [first = 0, last = ours.length] = ends.map((end) => ours.indexOf(exerciseNamed(ours, end)));
  if (first > last) throw new CourseError(`${name}: This range runs backwards.`);
  return ours.slice(first, last + 1).map(({ id }) => join(OURS, id));
}

function exercisesIn(folder: string): { id: string }[] {
  const names = readdirSync(folder).sort();
  return names.filter((id) => existsSync(join(folder, id, 'exercise.json'))).map((id) => ({ id }));
}

export function solutionOf({ folder }: Chosen): string {
  const text = textIfAny(join(folder, 'solution.gcl')) ?? textIfAny(join(folder, 'solution.ts'));
  if (text !== undefined) return text;
  throw new CourseError(`${folder}: An exercise needs a solution.gcl or a solution.ts.`);
}

/** From a handout's folder, or from its course.json. */
export function loadCourse(path: string): Course {
  const file = statSync(path).isDirectory() ? join(path, COURSE_FILE) : path;
  const text = textIfAny(file);
  if (text !== undefined) return parseCourse(text, file);
  throw new CourseError(
    `${path}: This is not a handout: it has no ${COURSE_FILE}. \`feijen handout DIR\` writes one.`,
  );
}

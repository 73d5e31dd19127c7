// The exercises that an instructor has set. A handout keeps them in its course.json.
import { z } from 'zod';
import { CourseError } from './error.ts';
import { EXERCISE, type Exercise } from './exercise.ts';
import { parseStored, VERSION } from './stored.ts';

export const COURSE_FILE = 'course.json';

const COURSE = z.object({
  version: z.literal(VERSION),
  title: z.string().min(1),
  exercises: z.array(EXERCISE).min(1),
});

export type Course = z.output<typeof COURSE>;

export function courseOf(exercises: Exercise[], title = 'A queue in a post office'): Course {
  const twice = exercises.find(({ id }, at) => exercises.findIndex((e) => e.id === id) < at);
  if (twice) throw new CourseError(`There are two exercises named ${twice.id}.`);
  return { version: VERSION, title, exercises };
}

export function parseCourse(text: string, source: string): Course {
  const { exercises, title } = parseStored(text, COURSE, source);
  return courseOf(exercises, title);
}

/** The exercise that someone means by `03-division`, `division` or `3`. */
export function exerciseNamed<T extends { readonly id: string }>(
  exercises: readonly T[],
  name: string,
): T {
  const exact = exercises.filter(({ id }) => id === name);
  const near = exercises.filter(({ id }) => {
    const [, number, words] = /^(\d+)-(.*)$/.exec(id) ?? [];
    return words === name || (/^\d+$/.test(name) && Number(number) === Number(name));
  });
  const found = exact.length > 0 ? exact : near;
  if (found.length === 1) return found[0];
  const known = (found.length > 0 ? found : exercises).map(({ id }) => id).join(', ');
  throw new CourseError(`"${name}" does not name one exercise. Choose from ${known}.`);
}

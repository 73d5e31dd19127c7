// A student's handout: its answers, its hints, and the file to hand in.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { COURSE_FILE, exerciseNamed, type Course } from '../../course/course.ts';
import { isUntouched, type Exercise } from '../../course/exercise.ts';
import { readAnswer, type Answer } from '../../course/submissions/answers.ts';
import { loadCourse } from '../../course/catalogue.ts';
import { fileEntry } from '../../course/submissions/entries.ts';
import { answerPath, answerPaths } from '../../course/handouts/handout.ts';
import { readSubmission, SUBMISSION_FILE, writeSubmission } from '../../course/submission.ts';
import { counted } from '../../language/counted.ts';
import { existingFile } from '../../node/host.ts';
import { UsageError } from '../errors.ts';
import { print, printNotice } from '../output.ts';

/** The handout in this folder, or in the one above if this is an exercise's own. */
export function handoutAt(given: string): { folder: string; course: Course } {
  const above = join(given, '..');
  const inside = existsSync(given) && existsSync(join(above, COURSE_FILE));
  const folder = inside && !existsSync(join(given, COURSE_FILE)) ? above : given;
  return { folder, course: loadCourse(folder) };
}

/** Of the files in the two spellings, the first that has been worked on. */
export async function answerIn(folder: string, exercise: Exercise): Promise<Answer | undefined> {
  const answers: Answer[] = [];
  for (const path of answerPaths(exercise)) {
    const file = existingFile(join(folder, path));
    if (file !== undefined) answers.push(await readAnswer(fileEntry(file, [path]), path));
  }
  const worked = answers.filter(({ text }) => text === undefined || !isUntouched(exercise, text));
  if (worked.length > 1) {
    const [first, second] = answerPaths(exercise);
    printNotice(`${first} and ${second} have both been changed. Only the first counts.`);
  }
  return worked.at(0) ?? answers.at(0);
}

export function hintAction(name: string, stage: string): void {
  const { id, hints } = exerciseNamed(handoutAt('.').course.exercises, name);
  const number = Number(stage);
  const hint = hints[number - 1] as string | undefined;
  if (hint === undefined)
    throw new UsageError(`There is no hint ${stage}: ${id} has ${counted(hints.length, 'hint')}.`);
  const next = number < hints.length ? ['', `For the next: npm run hint ${id} ${number + 1}`] : [];
  print([`Hint ${number} of ${hints.length}: ${hint}`, ...next]);
}

export async function handInAction(given: string): Promise<void> {
  const { folder, course } = handoutAt(given);
  const answers = new Map<string, string>();
  for (const exercise of course.exercises) {
    const { text, problem } = (await answerIn(folder, exercise)) ?? {};
    if (text === undefined) printNotice(problem ?? `${answerPath(exercise)} is missing.`);
    else if (!isUntouched(exercise, text)) answers.set(exercise.id, text);
  }
  const file = join(folder, SUBMISSION_FILE);
  // One that was downloaded from the site may hold the only copy of some work.
  const earlier = existsSync(file) ? [...readSubmission(readFileSync(file), file).keys()] : [];
  const lost = earlier.filter((id) => !answers.has(id));
  if (lost.length > 0) {
    throw new UsageError(
      `${file} has answers that this folder lacks: ${lost.join(', ')}. Move it away first.`,
    );
  }
  writeFileSync(file, writeSubmission(answers));
  const all = counted(course.exercises.length, 'exercise');
  print([`Wrote ${file}, with answers to ${answers.size} of ${all}. Hand in this one file.`]);
}

// Answers that are the same. They are listed, and it is for the instructor to say what that means.
import { spellingOf } from '../../language/spelling.ts';
import type { Exercise } from '../exercise.ts';
import type { Work } from '../submissions/answers.ts';
import { listOf, withoutComments } from '../text.ts';
import { digest } from '../../language/recent.ts';

/** Short answers are often equal by chance. One is long by its exercise's minutes, or by its length. */
const MINUTES = 25;
const CHARACTERS = 90;
const NAMES_SHOWN = 5;

function codeOf(text: string): string {
  return withoutComments(text).replace(/\s/g, '');
}

function isLong({ task, minutes, starter, notation = starter }: Exercise, text: string): boolean {
  const [code, given] = [text, spellingOf(text) === 'notation' ? notation : starter].map(codeOf);
  if (task.kind !== 'program' || code === '' || code === given) return false;
  return minutes >= MINUTES || code.length >= given.length + CHARACTERS;
}

/** A digest of each long answer, by its exercise. */
export function fingerprintsOf({ answers }: Work): Map<string, string> {
  return new Map(
    [...answers].flatMap(([exercise, answer]) => {
      const { text = '' } = answer;
      return isLong(exercise, text) ? [[exercise.id, digest(exercise.id + codeOf(text))]] : [];
    }),
  );
}

/** For each student, a sentence on each answer that others have too. */
export function sameAnswers(
  labels: readonly string[],
  fingerprints: readonly ReadonlyMap<string, string>[],
): string[][] {
  const holders = new Map<string, number[]>();
  for (const [student, own] of fingerprints.entries())
    for (const print of own.values())
      if (!holders.get(print)?.push(student)) holders.set(print, [student]);
  return fingerprints.map((own, student) =>
    [...own].flatMap(([exercise, print]) => {
      const others = (holders.get(print) ?? []).filter((each) => each !== student);
      const names = listOf(
        others.map((each) => labels[each]),
        NAMES_SHOWN,
      );
      return others.length > 0
        ? [`The answer to ${exercise} is identical to that of ${names}.`]
        : [];
    }),
  );
}

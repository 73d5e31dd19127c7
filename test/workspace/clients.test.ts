// The command line, the package, the grader and the page give one verdict on one text.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { exerciseNamed } from '../../src/course/course.ts';
import { prove, SourceError } from '../../src/node/public-prover.ts';
import { loadSolver } from '../../src/node/solver.ts';
import { Workspace } from '../../src/workspace/workspace.ts';
import { edited } from '../course/support/edit.ts';
import { EXERCISES } from '../course/support/exercises.ts';
import { gradedText } from '../course/support/grading.ts';
import { feijen, scratch } from '../support/feijen.ts';
import { derivationTexts } from '../support/sources.ts';

const exercise = exerciseNamed(EXERCISES, 'bounds');
const NAMES = ['meet', 'euclid', 'sortPost'];
const HELPER = 'function both(x: number, y: number): number {\n  return x + why;\n}\n';

const CASES = [
  ['right', exercise.solution, ['proved', 'proved', 'proved']],
  ['wrong', edited(exercise.solution, ['() => j - i', '() => j']), ['wrong', 'proved', 'proved']],
  [
    'with a syntax error',
    edited(exercise.solution, ['4 * sacks', '4 * * sacks'], ['() => j - i', '() => j']),
    ['wrong', 'proved', 'unreadable'],
  ],
  [
    'with an error in a helper',
    edited(exercise.solution, ['() => x + y', '() => both(x, y)']) + HELPER,
    ['proved', 'unreadable', 'proved'],
  ],
];

// One for all the texts, as in an editor, where it keeps proofs from one text to the next.
const editor = new Workspace(derivationTexts);

function byName(functions, unread = []) {
  return NAMES.map((name) =>
    unread.some((each) => each.name === name)
      ? 'unreadable'
      : functions.find((each) => each.name === name)?.verdict,
  );
}

test.each(CASES)('a text that is %s', async (_, text, expected) => {
  const file = join(scratch(), 'answer.ts');
  writeFileSync(file, text);
  const isPartlyRead = expected.includes('unreadable');

  const { status, stdout } = feijen(['prove', '--json', file]);
  const printed = JSON.parse(stdout);
  expect(byName(printed.functions, printed.unread)).toEqual(expected);
  expect(status).toBe(isPartlyRead ? 2 : expected.includes('wrong') ? 1 : 0);

  if (isPartlyRead) await expect(prove(file)).rejects.toThrow(SourceError);
  else expect(await prove(file)).toEqual(printed);

  expect(gradedText(exercise, text).parts.map(({ status }) => status)).toEqual(expected);

  const reading = editor.open({ path: 'answer.ts', text });
  const { functions, unread } = editor.prove(reading, { solver: await loadSolver() });
  const shown = functions.map(({ name, outcome }) => ({ name, ...outcome }));
  expect(byName(shown, unread)).toEqual(expected);
});

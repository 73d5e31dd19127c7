// The command line, the package, the grader and the page give one verdict on one text.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { open } from '../../site/src/tools/workbench/texts.ts';
import { check } from '../../site/src/tools/workbench/verdicts.ts';
import { exerciseNamed } from '../../src/course/course.ts';
import { prove, SourceError } from '../../src/node/public-prover.ts';
import { loadSolver } from '../../src/node/solver.ts';
import { Workspace } from '../../src/workspace/workspace.ts';
import { edited } from '../course/support/edit.ts';
import { EXERCISES } from '../course/support/exercises.ts';
import { gradedText } from '../course/support/grading.ts';
import { feijen, scratch } from '../support/feijen.ts';

const exercise = exerciseNamed(EXERCISES, 'bounds');
const HELPER = 'function both(x: number, y: number): number {\n  return x + why;\n}\n';

const z3 = async () => ({ solver: await loadSolver() });

function byName(functions, unread = []) {
  return Object.fromEntries([
    ...functions.map(({ name, verdict, outcome }) => [name, verdict ?? outcome.verdict]),
    ...unread.map(({ name }) => [name, 'unreadable']),
  ]);
}

/** The page has one workspace for all texts, and so keeps proofs from each to the next. */
async function expectEverywhere(name, code, expected) {
  const file = join(scratch(), name);
  writeFileSync(file, code);
  const verdicts = Object.values(expected);
  const isPartlyRead = verdicts.includes('unreadable');

  const { status, stdout } = feijen(['prove', '--json', file]);
  const printed = JSON.parse(stdout);
  expect(byName(printed.functions, printed.unread)).toEqual(expected);
  expect(status).toBe(isPartlyRead ? 2 : verdicts.includes('wrong') ? 1 : 0);

  if (isPartlyRead) await expect(prove(file)).rejects.toThrow(SourceError);
  else expect(await prove(file)).toEqual(printed);

  const text = { subject: { kind: 'draft' }, code };
  const { functions } = await check(text, () => {}, z3);
  expect(byName(functions, open(text).unread)).toEqual(expected);
}

const ALL_PROVED = { meet: 'proved', euclid: 'proved', sortPost: 'proved' };
const WRONG_BOUND = ['() => j - i', '() => j'];

test.each([
  ['right', exercise.solution, {}],
  ['wrong', edited(exercise.solution, WRONG_BOUND), { meet: 'wrong' }],
  [
    'wrong in one function, with a syntax error in another',
    edited(exercise.solution, WRONG_BOUND, ['4 * sacks', '4 * * sacks']),
    { meet: 'wrong', sortPost: 'unreadable' },
  ],
  [
    'right but for an error in a helper',
    edited(exercise.solution, ['() => x + y', '() => both(x, y)']) + HELPER,
    { both: 'unreadable', euclid: 'unreadable' },
  ],
])('an answer that is %s', async (_, code, faults) => {
  const expected = { ...ALL_PROVED, ...faults };
  await expectEverywhere('answer.ts', code, expected);

  const grade = gradedText(exercise, code);
  expect(grade.parts.map(({ name, status }) => [name, status])).toEqual(
    Object.keys(ALL_PROVED).map((name) => [name, expected[name]]),
  );
  const onPage = await check({ subject: { kind: 'exercise', exercise }, code }, () => {}, z3);
  expect(onPage.grade).toMatchObject({ status: grade.status, score: grade.score });
});

test('a name or a number with two meanings costs its function and the callers', async () => {
  const code = `
type Exam = { result, bonus }

program total(e: Exam) returns r
r := bonus
{ ensures r ≥ result }

lemma even(e) { ensures (2e+1) mod 2 = 0 }

program citing(x) returns r
even(x);
r := x
{ ensures r = x }

lemma right(x) { ensures x < x + 1 }`;
  const expected = {
    total: 'unreadable',
    even: 'unreadable',
    citing: 'unreadable',
    right: 'proved',
  };
  await expectEverywhere('mine.gcl', code, expected);
});

test('a function that a declaration cuts off from its postcondition has no verdict', async () => {
  const code = `
lemma right(x) { ensures x < x + 1 }
public con BAD = { bound: 1 } +

lemma cut(x)
public con N = 1
ensures x = N

program alsoCut(x) returns r
r := 0
type T = integer
use "./gone.gcl" { g }
{ ensures r = 1 }`;
  const workspace = new Workspace({ 'mine.gcl': code });
  const { functions, unread } = workspace.prove(workspace.read(['mine.gcl']), await z3());
  expect(
    byName(
      functions,
      unread.filter(({ name }) => name),
    ),
  ).toEqual({ right: 'proved', cut: 'unreadable', alsoCut: 'unreadable' });
});

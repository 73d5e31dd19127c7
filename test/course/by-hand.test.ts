// The grader and `prove --by-hand --strict` hold an answer to one rule. by-hand.slow.ts has more answers.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { prove } from '../../src/node/public-prover.ts';
import { Workspace, withoutErrors } from '../../src/workspace/workspace.ts';
import { loadSolver } from '../../src/node/solver.ts';
import { feijen, ROOT, scratch } from '../support/feijen.ts';
import { answerTo } from './support/by-hand-answers.ts';
import { gradedText } from './support/grading.ts';

const pathOf = (name) => join(ROOT, 'test/fixtures/marks', `${name}.gcl`);
const textOf = (name) => readFileSync(pathOf(name), 'utf8');

test.for(['23-ghost-variable', '23-proviso', '26-supplied'])('%s is unjustified', (name) => {
  const { status, earned } = gradedText(name.slice(0, 2), textOf(name));
  expect(status).toBe('unjustified');
  expect(earned.join()).not.toContain('by a calculation');
});

test.for(['23-ghost-variable', '23-proviso'])('%s passes only the plain rule', async (name) => {
  expect((await prove(pathOf(name), { byHand: true })).verdict).toBe('proved');
  expect((await prove(pathOf(name), { byHand: true, strict: true })).verdict).toBe('unjustified');
});

test('--strict and --supplied give the verdicts of an exercise', () => {
  const cwd = scratch();
  const steps = ['00-problem', '02-starts', '05-extend-domain', '06-strengthen-q1'];
  const uses = steps.map((step) => `use "feijen-post-office/steps/${step}"\n`).join('');
  writeFileSync(join(cwd, 'derived.gcl'), uses + answerTo('26', []));
  writeFileSync(join(cwd, 'guessed.gcl'), uses + textOf('26-supplied'));
  const flags = ['--by-hand', '--strict', '--supplied', 'Q1,bag', '--json'];
  const { stdout, stderr } = feijen([
    'prove',
    ...flags,
    join(cwd, 'derived.gcl'),
    join(cwd, 'guessed.gcl'),
  ]);
  const answers = JSON.parse(stdout).functions.filter(({ name }) => name === 'servedAtOnce');
  expect(
    answers.map(({ verdict }) => verdict),
    stderr,
  ).toEqual(['proved', 'unjustified']);
});

test('a helper is judged again once a loop rests on it', async () => {
  const helper = `define fact(x: array, n) { requires 0 ≤ n < |x| }
    { ensures (Σi: 0 ≤ i < n + 1: x(i)) = (Σi: 0 ≤ i < n: x(i)) + x(n) } = true`;
  const caller = `program f(x: array) returns r { requires |x| > 0 } r := 0;
    { invariant 0 ≤ r ≤ 1; bound 1 − r } do r = 0 → g := fact(x, 0); r := 1 od { ensures r = 1 }`;
  const [workspace, solver] = [new Workspace(), await loadSolver()];
  const verdicts = [helper, `${helper}\n${caller}`].map((text) => {
    const reading = withoutErrors(workspace.open({ path: 'f.gcl', text }));
    return workspace.prove(reading, { solver, byHand: { strict: true } }).verdict;
  });
  expect(verdicts).toEqual(['proved', 'unjustified']);
});

test('--supplied alone is refused, since nothing would be by hand', () => {
  expect(feijen(['prove', '--supplied', 'Q1', pathOf('23-proviso')])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('needs --by-hand'),
  });
});

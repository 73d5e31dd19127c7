// The grader and `prove --by-hand --strict` hold an answer to one rule. by-hand.slow.ts has more answers.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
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

describe('an assertion', () => {
  const upTo = (n) => `(Σi: 0 ≤ i < ${n}: price(i) · amount(i))`;
  const LAW = `${upTo('n + 1')} = ${upTo('n')} + price(n) · amount(n)`;
  const gradeOf = (...edits) => gradedText('23', answerTo('23', edits));
  const guess = gradeOf(['calculate…end;', '']);

  test('that is true costs nothing, though the prover shows it', () => {
    const everywhere = [
      ['{ invariant', '{ J } { invariant'],
      ['calculate', `{ ${LAW} } calculate`],
      ['n := n + 1 od', '{ J(n := n + 1) } n := n + 1 { J } od { J ∧ n = N }'],
    ];
    expect(gradeOf(...everywhere)).toMatchObject({ status: 'proved', score: gradeOf().score });
  });

  test.for([`{ ${LAW} }`, `{ K: ${LAW} } calculate ${LAW.replace(' = ', ' = { K } ')} end;`])(
    'earns no more than a guess: %s',
    (asserted) => {
      const { status, score, reasons } = gradeOf(['calculate…end;', asserted]);
      expect([status, score]).toEqual(['unjustified', guess.score]);
      expect(reasons).toContain('an assertion is no calculation');
    },
  );

  test('that is false keeps no conjunct', () => {
    const wrong = ['n := n + 1 od', 'r := r + 1; n := n + 1 od'];
    const [plain, asserted] = ['', '{ false }'].map((each) =>
      gradeOf(['calculate…end;', each], wrong),
    );
    expect([asserted.status, asserted.earned]).toEqual(['wrong', plain.earned]);
  });
});

import { describe, expect, test } from 'vitest';
import { loadSolver } from '../../src/node/solver.ts';
import { prove } from '../../src/prover/index.ts';
import { MINE, readText } from '../support/sources.ts';

const lemma = (claim) =>
  readText(
    `function f(x: number): void { lemma({ requires: () => x > 0, ensures: () => ${claim} }); }`,
  );
const [right, wrong] = [lemma('2 * x > x'), lemma('2 * x > 2')];

const outcomeOf = (library, solver) =>
  prove(library, { paths: [MINE], solver }).routines[0].outcome;

/** A solver that answers a question with `answer`, and a request for its core with `core`. */
const saying = (answer, core = '(use0)') => ({
  ask: () => ({ text: /^unknown/.test(answer) ? answer : `${answer}\n${core}`, fuel: 1 }),
});

const UNSAT = 'unsat\n(:rlimit 1)';

test('a well-formed unsat is believed, so the failures below are due to their faults', () => {
  expect(outcomeOf(right, saying(UNSAT)).verdict).toBe('proved');
});

describe.each([
  ['an error and then unsat', saying(`(error "line 3: unknown constant")\n${UNSAT}`)],
  ['unsat and then an error', saying(`${UNSAT}\n(error "canceled")`)],
  ['unsat and then an error for the core', saying(UNSAT, '(error "no core")')],
  ['unsat with a core of what it was not given', saying(UNSAT, '(use99)')],
  ['unsupported and then unsat', saying(`unsupported\n${UNSAT}`)],
  ['two answers', saying(`sat\n${UNSAT}`)],
  ['garbage', saying('\0unsatisfied')],
  ['nothing', saying('')],
  ['a crash', saying('(error "out of memory")', '')],
])('a solver that gives %s', (_, solver) => {
  test('proves nothing, and is blamed', () => {
    expect(outcomeOf(right, solver)).toMatchObject({ verdict: 'unknown', cause: 'solver error' });
  });

  test('does not keep a fault from being found', () => {
    expect(outcomeOf(wrong, solver)).toMatchObject({ verdict: 'wrong', input: { x: 1 } });
  });
});

test('a solver that gives up proves nothing', () => {
  const outcome = outcomeOf(right, saying('unknown\n(:rlimit 1)'));
  expect(outcome).toMatchObject({ verdict: 'unknown', cause: 'budget' });
  expect(outcome.tested.runs).toBeGreaterThan(0);
});

test.each(['-5', '5', 'nonsense'])("a solver's false model, x = %s, is never shown", (value) => {
  expect(outcomeOf(right, saying('sat\n(:rlimit 1)', value)).verdict).toBe('unknown');
});

test('without a solver, nothing is proved', () => {
  expect(outcomeOf(right, undefined)).toMatchObject({ verdict: 'unknown', cause: 'no solver' });
  expect(outcomeOf(wrong, undefined).verdict).toBe('wrong');
});

test('Z3 itself goes on after an error, and is not believed', async () => {
  const z3 = await loadSolver();
  const spoilt = (text) => text.replace('(check-sat', '(assert false) (assert oops) (check-sat');
  const garbling = { ask: (query) => z3.ask({ ...query, commands: spoilt(query.commands) }) };
  expect(outcomeOf(right, garbling)).toMatchObject({ verdict: 'unknown', cause: 'solver error' });
  expect(outcomeOf(right, z3).verdict).toBe('proved');
});

test('a contradictory precondition passes only when that is asked for', async () => {
  const library = readText(
    'function f(x: number): void { lemma({ requires: () => x < x, ensures: () => false }); }',
  );
  const options = { paths: [MINE], solver: await loadSolver() };
  expect(prove(library, options).verdict).toBe('unknown');
  expect(prove(library, { ...options, allowVacuous: true }).verdict).toBe('proved');
});

// The ultimate program in Feijen's notation, against the steps' own R.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { obligationsOf } from '../../src/calculus/obligations.ts';
import { printStatements } from '../../src/calculus/printing.ts';
import { memoryHost } from '../../src/library/host.ts';
import { readLibrary, routineIn } from '../../src/library/read.ts';
import { loadSolver } from '../../src/node/solver.ts';
import { printExpression } from '../../src/syntax/gcl/write/print.ts';
import { explain, prove } from '../../src/prover/index.ts';
import { edited } from '../course/support/edit.ts';
import { ROOT } from '../support/feijen.ts';
import { withoutNotes } from '../support/meaning.ts';
import { derivationTexts } from '../support/sources.ts';
import { changesOfR, otherFaults } from '../support/ultimate-edits.ts';
import { readVariant } from '../support/variant.ts';

const sample = (name) => readFileSync(join(ROOT, 'docs/samples', name), 'utf8');
const [TEXT, BY_HAND] = [sample('ultimate.gcl'), sample('by-hand.gcl')];

const solver = await loadSolver();

// The lemmas are proved once for all the tests: behind a slip, which the last test is about.
const slip = edited(TEXT, [' ∧ Q0', '']);
const base = readLibrary(['slip.gcl'], memoryHost({ ...derivationTexts, 'slip.gcl': slip }));
const earlier = prove(base, { paths: ['slip.gcl'], solver });

const read = (text) =>
  readLibrary(['f.gcl'], memoryHost({ ...derivationTexts, 'f.gcl': text }), { base });

function judged(text, options = {}) {
  const { routines } = prove(read(text), { paths: ['f.gcl'], solver, earlier, ...options });
  const report = routines.findLast(({ routine }) => routine.name === 'ultimate');
  return { ...report, verdict: report.outcome.verdict, says: explain(report).join('\n') };
}

test('it takes at most 25 lines, and is proved to meet R', () => {
  const { verdict, routine } = judged(TEXT);
  expect(TEXT.trimEnd().split('\n').length).toBeLessThanOrEqual(25);
  expect(verdict).toBe('proved');
  expect(routine.ensures.map(({ condition }) => condition.callee)).toEqual([
    routineIn(base, 'src/derivation/01-spec-r.ts', 'R'),
  ]);
});

const [START, ADD, DEPART] = ['p := max(a(n), h4)', 'r := r + p − max(a(n), q)', 'h4 := p + b(n)'];

/** By the names that the same edits of step 06 have. */
const EDITS = {
  'r starts at 1': ['r, n := 0, 0', 'r, n := 1, 0'],
  'the first customer is skipped': ['r, n := 0, 0', 'r, n := 0, 1'],
  'the last customer is skipped': ['n ≠ N', 'n < N − 1'],
  'q starts at t0': ['q := a(0)', 'q := t0'],
  'the desks open at 0': ['t0, t0, t0, t0', '0, 0, 0, 0'],
  'one desk opens late': ['t0, t0, t0, t0', 't0, t0, t0, t0 + 1'],
  'the last desk to come free is taken': [START, 'p := max(a(n), h1)'],
  'the second desk to come free is taken': [START, 'p := max(a(n), h3)'],
  'service begins before arrival': [START, 'p := h4'],
  'the waits are summed': [ADD, 'r := r + p − a(n)'],
  'time without a queue is counted': [ADD, 'r := r + p − q'],
  'r forgets what it had': [ADD, 'r := p − max(a(n), q)'],
  'q is set before it is used': [`${ADD}; q := p`, `q := p; ${ADD}`],
  'q keeps the arrival': ['q := p', 'q := a(n)'],
  'service counts from arrival': [DEPART, 'h4 := a(n) + b(n)'],
  'everyone is served as long as the first': [DEPART, 'h4 := p + b(0)'],
  'the first swap is missing': ['h4 > h3 → h4, h3 := h3, h4\n   []', ''],
  'the last swap is missing': ['[] h2 > h1 → h2, h1 := h1, h2', ''],
  'a swap only copies': ['h3, h2 := h2, h3', 'h3 := h2'],
  'a guard lets near neighbours be': ['h4 > h3 →', 'h4 > h3 + 1 →'],
  'one more is returned for seven customers': ['\nod', '\nod; if N = 7 then r := r + 1 fi'],
  'the arrivals need no order': ['requires givens', 'requires paired ∧ N ≥ 1 ∧ b(0) > 0'],
  'the loop runs one too far': ['n ≠ N', 'n ≤ N'],
  'n stays as it is': ['n := n + 1', 'skip'],
  'equal departures are swapped for ever': ['h3 > h2 →', 'h3 ≥ h2 →'],
  'the bound rises': ['bound N − n', 'bound n'],
  'the inner loop has no bound': ['; bound inversions', ''],
  'Q0 is dropped': [' ∧ Q0', ''],
  'Q1 is dropped': [' ∧ Q1', ''],
  'the inner loop has no invariant': ['invariant bag: bag(n + 1, h4, h3, h2, h1); ', ''],
};

const BARE = { implicit: ['office'] };

/** All that the prover is asked about a function, with no trace of how it was spelt. */
function questionsOf(routine) {
  const commands = (path) =>
    printStatements(
      path.map((each) => (each.values ? { ...each, values: each.values.map(withoutNotes) } : each)),
      BARE,
    );
  return obligationsOf(routine).map(({ kind, unbounded, givens, context, statements, goal }) => ({
    kind,
    unbounded,
    givens: givens.map(({ condition }) => printExpression(condition, BARE)),
    path: [commands(context), commands(statements)],
    goal: printExpression(withoutNotes(goal), BARE),
  }));
}

const NAMES = Object.keys({ ...changesOfR, ...otherFaults });

/** These cannot be made word for word as they are in TypeScript. */
const SPELT_OTHERWISE = ['one more is returned for seven customers', 'the arrivals need no order'];

// ultimate-edits.slow.ts finds the verdict on those obligations, which is what takes the time.
test.each(NAMES.filter((name) => !SPELT_OTHERWISE.includes(name)))(
  '%s: the same obligations as in step 06',
  (name) => {
    const { path, library } = readVariant(changesOfR[name] ?? otherFaults[name].text, { base });
    expect(questionsOf(routineIn(read(edited(TEXT, EDITS[name])), 'f.gcl', 'ultimate'))).toEqual(
      questionsOf(routineIn(library, path, 'programQ1')),
    );
  },
);

test.each(SPELT_OTHERWISE)('%s: wrong, as in step 06', (name) => {
  const { verdict, says } = judged(edited(TEXT, EDITS[name]));
  expect(verdict, says).toBe('wrong');
});

test('P, Q0 and Q1 are kept by hand', () => {
  const { verdict, says, outcome } = judged(BY_HAND, { byHand: true });
  expect(verdict, says).toBe('proved');
  expect(outcome.lemmas).toEqual(expect.arrayContaining(['startOf', 'nextFour', 'newPiece']));
});

test('without the calculations, none of the three is', () => {
  const { findings } = judged(TEXT, { byHand: true });
  const unjustified = findings.filter(({ outcome }) => outcome.verdict === 'unjustified');
  expect(new Set(unjustified.map(({ obligation }) => obligation.relation.name))).toEqual(
    new Set(['P', 'Q0', 'Q1', 'bag']),
  );
});

test('a slip in it takes nothing from the lemmas that are proved after it', () => {
  const failed = earlier.routines.filter(({ outcome }) => outcome.verdict !== 'proved');
  expect(failed.map(({ routine }) => routine.name)).toEqual(['ultimate']);
  expect(failed[0].outcome.verdict).toBe(otherFaults['Q0 is dropped'].verdict);
  expect(failed[0].findings.filter(({ outcome }) => outcome.cause === 'budget')).toEqual([]);
});

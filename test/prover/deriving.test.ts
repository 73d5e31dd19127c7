import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { memoryHost } from '../../src/library/host.ts';
import { readLibrary } from '../../src/library/read.ts';
import { prove as proveFiles } from '../../src/node/public-prover.ts';
import { wpTests } from '../../src/node/public-testing.ts';
import { loadSolver } from '../../src/node/solver.ts';
import { explain, prove } from '../../src/prover/index.ts';
import { ROOT } from '../support/feijen.ts';

const solver = await loadSolver();
const pathOf = (name) => join(ROOT, 'test/fixtures/derivations', name);
const textOf = (name) => readFileSync(pathOf(name), 'utf8');

function reportOn(text, options = {}) {
  const library = readLibrary(['f.gcl'], memoryHost({ 'f.gcl': text }));
  const { verdict, routines } = prove(library, { paths: ['f.gcl'], solver, ...options });
  const report = routines.at(-1);
  return { ...report, verdict, says: explain(report).join('\n') };
}

test.for(JSON.parse(textOf('expected.json')))('$file is $verdict', async (expected) => {
  const { file, verdict, byHand = verdict } = expected;
  expect((await proveFiles(pathOf(file))).verdict).toBe(verdict);
  expect((await proveFiles(pathOf(file), { byHand: true })).verdict).toBe(byHand);
});

test('a false step comes with a state and the value of each side', () => {
  const { outcome, at } = reportOn(textOf('total-work-false-step.gcl'));
  const [[first, second], { values, sides }] = [outcome.input.b, outcome.fault];
  expect([at.line, values.n, sides]).toEqual([12, 1, [first + second, 2 * first]]);
});

test('a wrong hint is told from a false step, and on request what would do', () => {
  const text = textOf('total-work-wrong-hint.gcl');
  const { outcome, at, says } = reportOn(text);
  expect([at.line, outcome.recognised]).toEqual([14, ['empty range']]);
  expect(says).not.toContain('It follows from');
  expect(reportOn(text, { reasons: true }).outcome.suffices).toEqual(['J']);
});

test('what is known of another array is not given as a reason', () => {
  const text = `lemma f(a: array, b: array, n, k, c)
    { requires 0 ≤ k ≤ n < |a| ∧ n < |b|; P: (∀i: 0 ≤ i < n: b.i ≥ 0); Q: (∃i: 0 ≤ i ≤ n: b.i = a.i) }
    { ensures true }
    calculate (∀i: 0 ≤ i ≤ n: (a; k: c)(i) < c) ⇒ { } (a; k: c)(k) < c end`;
  const { verdict, suffices = [] } = reportOn(text, { reasons: true }).outcome;
  expect([verdict, suffices.filter((name) => /^[PQ]$/.test(name))]).toEqual(['unjustified', []]);
});

test('a law is known by its other names, and a hint with no name is told which there are', () => {
  const hinted = (hint) => reportOn(textOf('total-work.gcl').replace(/\{ split off.*?\}/, hint));
  expect(hinted('{ take out the last term }').verdict).toBe('proved');
  expect(hinted('{ at last }').says).toContain('A hint can name something known (J), a law (');
});

test.each([
  ['wp("do n > 0 → n := n − 1 od", n = 0) ≡ { wp } n ≥ 0', /^[^\n]*A loop has no wp[^\n]*$/],
  [
    '(Σn: 0 ≤ n < n: 1) = { arithmetic } n',
    /Give n an upper limit.*a name that its limits do not use/,
  ],
])('the calculation %s is refused', (steps, message) => {
  expect(() => reportOn(`lemma f(n) { ensures true } calculate ${steps} end`)).toThrow(message);
});

test('wpTests reads the notation, and tests each step', () => {
  const steps = (name) => wpTests(pathOf(name), 'totalWork').filter(({ kind }) => kind === 'step');
  expect(steps('total-work.gcl').map(({ run }) => run().states > 20)).toEqual([true, true]);
  expect(steps('total-work-false-step.gcl')[0].run).toThrow('fails');
});

describe('an unknown', () => {
  const OPEN = textOf('total-work-open.gcl');
  const withBody = (body) => OPEN.replace('w := w + ?x; n := n + 1', body);
  const goalsOf = (text) =>
    reportOn(text).goals.map(({ name, known, wanted }) => ({ name, known, wanted }));
  const KNOWN = ['range: 0 ≤ n ≤ N', 'J: w = (Σi: 0 ≤ i < n: b(i))', 'n ≠ N'];

  test('in an assignment leaves one equation', () => {
    expect(goalsOf(OPEN)).toEqual([
      { name: '?x', known: KNOWN, wanted: 'w + ?x = (Σi: 0 ≤ i < n + 1: b(i))' },
    ]);
  });

  test('for a whole program wants the postcondition', () => {
    expect(goalsOf(textOf('square-root-open.gcl'))).toEqual([
      { name: '?', known: ['x ≥ 0'], wanted: '0 ≤ r ∧ r · r ≤ x < (r + 1) · (r + 1)' },
    ]);
  });

  test('for a body wants the invariant and a fall of the bound', () => {
    expect(goalsOf(withBody('?'))).toEqual([
      {
        name: '?',
        known: [...KNOWN, 'T₀ = N − n'],
        wanted: '0 ≤ n ≤ N ∧ w = (Σi: 0 ≤ i < n: b(i)) ∧ N − n < T₀',
      },
    ]);
  });

  test('speaks of the variables as they are at its place', () => {
    const [{ known, wanted }] = goalsOf(withBody('n := n + 1; w := ?x'));
    expect(known).toContain('w = (Σi: 0 ≤ i < n − 1: b(i))');
    expect(wanted).toBe('?x = (Σi: 0 ≤ i < n: b(i))');
  });

  test('loses the conjuncts that are proved, inside a definition too', () => {
    const text = `define P(b: array, n, w) = 0 ≤ n ≤ |b| ∧ w = (Σi: 0 ≤ i < n: b(i))
      ${OPEN.replace('range ∧ J', 'P(b, n, w)')}`;
    expect(goalsOf(text)[0].wanted).toBe('w + ?x = (Σi: 0 ≤ i < n + 1: b(i))');
  });

  test('is asked only for what depends on it', () => {
    const text = 'program f(x) returns r y := ?y; r := ?r { ensures r > x }';
    expect(goalsOf(text).map(({ wanted }) => wanted)).toContain('?r > x');
  });

  test.each([
    ['an invariant that fails on entry', withBody('?').replace('0, 0', '1, 0'), 'wrong'],
    ['an invariant that is too weak', withBody('?').replace('range ∧ J', 'range'), 'not inductive'],
    ['a fault beside it', withBody('w := w + ?x; n := n + 2'), 'wrong'],
    ['a bound that does not fall', withBody('w := w + ?x'), 'wrong'],
  ])('does not hide %s', (_, text, verdict) => {
    expect(reportOn(text).verdict).toBe(verdict);
  });

  test.each([
    ['that nothing depends on', 'program f(x) returns r y := ?y; r := x { ensures r = x }'],
    ['in a guard', OPEN.replace('do n ≠ N', 'do ?B')],
    ['in an invariant', OPEN.replace('range ∧ J', 'range ∧ ?P').replace('?x', 'b(n)')],
    ['in a bound', OPEN.replace('bound N − n', 'bound ?t').replace('?x', 'b(n)')],
    ['in the precondition', 'program f(x) returns r { requires ?P } r := x { ensures r > 0 }'],
    ['in the postcondition', 'program f(x) returns r r := x { ensures ?R }'],
    ['under a quantifier', 'lemma f() { ensures (∀i: 0 ≤ i < 2: (∀j: 0 ≤ j < 2: ?x = ?x)) }'],
    ['in a step', 'lemma f(x) { ensures x = x } calculate 0 = { } ?y = { } 1 end'],
    [
      'in what it calls',
      'define g(x) = ?y program f(x) returns r r := g(x) − g(x) { ensures r = 0 }',
    ],
    ['before a loop', OPEN.replace('w, n := 0, 0', '?').replace('?x', 'b(n)')],
  ])('%s leaves the text open', (_, text) => {
    const { verdict, says } = reportOn(text);
    expect(verdict, says).toBe('open');
  });
});

test.each([
  ['a ∀', 'm := 0', '(∀i: 0 ≤ i < n: a(i) ≤ m)', 'm := max(m, a(n))'],
  ['a count', 'm := 0', 'm = (#i: 0 ≤ i < n: a(i) > 0)', 'if a(n) > 0 then m := m + 1 fi'],
  ['a definition', 'm := 0', 'm = twice(n)', 'm := m + 2'],
])('by hand, a guessed body for %s is unjustified', (_, start, invariant, body) => {
  const text = `define twice(x) = 2 · x
    program f(a: array) returns m
    n := 0; ${start};
    { invariant 0 ≤ n ≤ |a| ∧ ${invariant}; bound |a| − n }
    do n ≠ |a| → ${body}; n := n + 1 od
    { ensures true }`;
  expect([false, true].map((byHand) => reportOn(text, { byHand }).verdict)).toEqual([
    'proved',
    'unjustified',
  ]);
});

test('by hand, an idle inner loop does not stand in for a calculation', () => {
  const text = textOf('total-work-open.gcl').replace(
    '?x; n := n + 1',
    'b(n); n := n + 1; { invariant range ∧ J; bound 0 } do false → skip od',
  );
  expect([false, true].map((byHand) => reportOn(text, { byHand }).verdict)).toEqual([
    'proved',
    'unjustified',
  ]);
});

test('a range that stands after the conjunct that needs it is named', () => {
  const withInvariant = (invariant) =>
    reportOn(`program f(a: array) returns r con N = |a| r, n := 0, 0;
      { invariant ${invariant}; bound N − n } do n ≠ N → r, n := r + a(n), n + 1 od`);
  const J = 'r = (Σi: 0 ≤ i < n: a(i))';
  expect(withInvariant(`${J} ∧ 0 ≤ n ≤ N`).says).toMatch(/Put (0 ≤ )?n ≤ N before it/);
  expect(withInvariant(`0 ≤ n ≤ N ∧ ${J}`).verdict).toBe('proved');
});

describe('a false step in an open text', () => {
  test('is not blamed on the invariant, if the unknown stops the runs before it fails', () => {
    const { says } = reportOn(`program f(N) returns n
      { requires N ≥ 0 } n := 0;
      { invariant 0 ≤ n ≤ N; bound N − n } do n ≠ N → calculate n + n = { doubling } n end; ? od`);
    expect(says).toContain('the step = { doubling } is false in a state that the invariant allows');
    expect(says).not.toMatch(/does not ensure|say why in the invariant/);
  });

  test('is wrong, if it is false whatever fills the hole before it', () => {
    const { outcome } = reportOn('program f(x) returns r ?; calculate x + 1 = { } x end');
    expect([outcome.verdict, outcome.fault.sides]).toEqual(['wrong', [1, 0]]);
  });
});

test('wpTests tests each assertion', () => {
  const assertions = (file, name) =>
    wpTests(join(ROOT, 'test/fixtures/school', file), name).filter(
      ({ kind }) => kind === 'assertion',
    );
  expect(assertions('asserted-guess.gcl', 'total')[0].run().states).toBeGreaterThan(20);
  expect(assertions('false-assertion.gcl', 'larger')[0].run).toThrow('fails');
});

// Quantifiers over generated ranges, against trying every tuple.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { interpret } from '../../src/interpreter/interpret.ts';
import { definingExpression } from '../../src/language/routine.ts';
import { expressionKey } from '../../src/language/sameness.ts';
import { errorsIn, routineOf } from '../notation/support.ts';
import { ranges } from '../support/generated/ranges.ts';
import { natively, toNotation, toTypeScript } from '../translate/support.ts';

const RUNS = Number(process.env.PROGRAMS ?? 60);
const ARRAYS = [[], [2], [3, 1], [0, 2, 1]];
const WINDOW = Array.from({ length: 25 }, (_, position) => position - 10);

const weight = ({ i, j = 0, k = 0 }) => 7 * i + 3 * j + k;
const KINDS = [
  ['Σ', 'W', (terms) => terms.reduce((x, y) => x + y, 0)],
  ['Π', '(if W mod 2 = 0 then 1 else −1)', (terms) => terms.reduce((x, y) => (y % 2 ? -x : x), 1)],
  ['#', 'W > 5', (terms) => terms.filter((x) => x > 5).length],
  ['∀', 'W < 12', (terms) => terms.every((x) => x < 12)],
  ['∃', 'W = 10', (terms) => terms.includes(10)],
  ['↑', 'W', (terms) => Math.max(-999, ...terms), ' ↑ −999'],
  ['↓', 'W', (terms) => Math.min(999, ...terms), ' ↓ 999'],
];

function definition([sign, term, , after = ''], names, { text }) {
  const sum = ['7 · i', '3 · j', 'k'].slice(0, names.length).join(' + ');
  return `define f(a: array) con n = |a|; = (${sign}${names}: ${text}: ${term.replace('W', `(${sum})`)})${after}`;
}

/** The weights of the tuples in the range, unless it lacks a value for some tuple. */
function termsIn(range, names, a) {
  const states = names.reduce(
    (known, name) => known.flatMap((state) => WINDOW.map((value) => ({ ...state, [name]: value }))),
    [{ a, n: a.length }],
  );
  try {
    const inside = states.filter(range.value);
    // One that reaches the edge of the window may go on beyond it.
    const isWhole = inside.every((state) =>
      names.every((name) => state[name] > -9 && state[name] < 13),
    );
    return isWhole ? inside.map(weight) : undefined;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

const cases = fc
  .constantFrom(['i'], ['i', 'j'], ['i', 'j'], ['i', 'j'], ['i', 'j', 'k'])
  .chain((names) =>
    fc.record({
      names: fc.constant(names),
      order: fc.shuffledSubarray(names, { minLength: names.length }),
      range: ranges(names),
      kind: fc.constantFrom(...KINDS),
    }),
  );

test('a quantifier has the value that trying every tuple gives, run either way', () => {
  let compared = 0;
  fc.assert(
    fc.property(cases, ({ names, range, kind }) => {
      const text = definition(kind, names, range);
      const [routine, { f }] = [routineOf(text), natively(toTypeScript(text))];
      for (const a of ARRAYS) {
        const terms = termsIn(range, names, a);
        if (!terms) continue;
        compared += Number(terms.length > 0);
        expect([interpret(routine, [a]), f(a)], `${text} on ${a}`).toEqual([
          { result: kind[2](terms) },
          kind[2](terms),
        ]);
      }
    }),
    { numRuns: RUNS },
  );
  expect(compared).toBeGreaterThan(RUNS / 2);
});

test('in any order of its dummies it is the same formula', () => {
  fc.assert(
    fc.property(cases, ({ names, order, range, kind }) => {
      const [one, other] = [names, order].map((each) =>
        expressionKey(definingExpression(routineOf(definition(kind, each, range)))),
      );
      expect(other).toBe(one);
    }),
    { numRuns: RUNS },
  );
});

test('a quantifier comes back from TypeScript', () => {
  fc.assert(
    fc.property(cases, ({ names, range, kind }) => {
      const text = definition(kind, names, range);
      const [before, after] = [text, toNotation(toTypeScript(text))].map(routineOf);
      for (const a of ARRAYS)
        expect(interpret(after, [a]).result).toEqual(interpret(before, [a]).result);
    }),
    { numRuns: RUNS / 2 },
  );
});

test.each([
  '(Σi, j: 0 ≤ i < j < n: a(i) · a(j))',
  '(∀i, j: 0 ≤ i ≤ j ≤ n ∧ a(i) > 0: a(j) > 0)',
  '(#i, j: 0 ≤ i < n ∧ 0 ≤ j < |a|: i = j)',
  '(Πi, j, k: 0 ≤ i < j < k < n: a(k))',
  '(Σi: 0 ≤ i < n ∧ a(i) > 0: i)',
  '(Σi: 0 ≤ i < 3 ∨ i = n: i)',
  '(Σi: i = n: i)',
])('%s comes back as it was', (formula) => {
  expect(toNotation(toTypeScript(`define f(a: array, n) = ${formula}`))).toContain(formula);
});

test.each([
  ['(∃p: 0 ≤ p: p ≥ n)', 'Give p an upper limit'],
  ['(Σi: i < n: i)', 'Give i a lower limit'],
  ['(Σi, j: 0 ≤ i < j: i)', 'Give j an upper limit'],
  ['(Σj, i: i < j < n: i)', 'Give i a lower limit'],
  ['(Σi, j: 0 ≤ i < n: i)', 'Give j a lower limit'],
  ['(Σi, j: 0 ≤ i ∧ i + j < n: i)', 'Give j a lower limit'],
  ['(Σi, j: 0 ≤ i ∧ 0 ≤ j ∧ i − j < n: i)', 'Give j an upper limit'],
  ['(Σi: 0 ≤ i < n ∨ i > n: i)', 'Give i an upper limit'],
  ['(Σi: 0 ≤ i ∧ n · i < n: i)', 'Give i an upper limit'],
  ['(Σi: 0 ≤ i ∧ i − i < n: i)', 'Give i an upper limit'],
  ['(Σi: 0 ≤ i ∧ i ≠ n: i)', 'Give i an upper limit'],
  [`${'(Σi: i = '.repeat(20)}n${': i)'.repeat(20)}`, 'Written out, this has more than'],
  ['(Σn: 0 ≤ n < n: 1)', 'A dummy needs a name that its limits do not use'],
])('%s is refused: %s', (formula, reason) => {
  expect(errorsIn(`define f(n) = ${formula}`)).toEqual([expect.stringContaining(reason)]);
});

test.each([
  ['(Σi: 0 ≤ i < |a| ∧ a(i − 1) > 0 ∧ i > 0: 1)', 'i > 0 before a(i − 1) > 0'],
  ['(Σi: 0 ≤ i < a(2) ∧ |a| > 2: 1)', '|a| > 2 before i < a(2)'],
  ['(#i, j: 0 ≤ i < j ≤ |a| ∧ g(a, i, j) ∧ j − i < 2: true)', 'j − i < 2 before g(a, i, j)'],
  ['(Σi: 0 ≤ i < |a| ∧ a(i − 1) > 0 ∧ i < 9: 1)', undefined],
  ['(Σi: 0 ≤ i < |a| ∧ a(i) > 0 ∧ i ≠ 1: a(i − 1))', undefined],
])('in %s the advice is to put %s', (formula, advice) => {
  const text = `define g(a: array, p, q) { requires q ≤ p + 1 } = true\ndefine f(a: array) = ${formula}`;
  const { message } = interpret(routineOf(text), [[1, 2]]).fault;
  expect(message.split('. A range is read from left to right, so put ')[1]).toBe(advice);
});

test('a limit that may have no value waits for one that must be solved for', () => {
  const f = routineOf('define f(a: array) = (Σi: 0 ≤ i ∧ 2 · i < |a| ∧ i < a(0): 1)');
  expect([[], [1, 0, 0]].map((a) => interpret(f, [a]))).toEqual([{ result: 0 }, { result: 1 }]);
});

test('the limits are heeded wherever they stand', () => {
  const f = routineOf('define f(a: array) = (Σi, j: a(j − 1) > 0 ∧ 0 ≤ i < j < |a|: 1)');
  expect(interpret(f, [[1, 0, 1, 1]])).toEqual({ result: 4 });
});

// Other ways to write what the notation could say already.
import { expect, test } from 'vitest';
import { calculateText } from '../../src/calculus/calculator.ts';
import { interpret } from '../../src/interpreter/interpret.ts';
import { definingExpression } from '../../src/language/routine.ts';
import { expressionKey } from '../../src/language/sameness.ts';
import { errorsIn, routineOf } from './support.ts';

const inFile = (formula) => `type Pair = { x, n }
define g(x) = x
define h(x, y) = x − y
define pair(x) = { x: x, n: 1 }
define f(a: array, m: matrix, p: Pair, n, k) = ${formula}
define later(n) = (ARRAY i: 0 ≤ i < n: i)
define last(n) = { k: n }`;

const keyOf = (formula) =>
  expressionKey(definingExpression(routineOf(inFile(formula))), { callee: ({ name }) => name });

test.each([
  ['⟨∑ i : 0 ≤ i < n : a.i⟩', '(Σi: 0 ≤ i < n: a(i))'],
  ['(+i | 0 ≤ i < n : a.(i + 1))', '(Σi: 0 ≤ i < n: a(i + 1))'],
  ['(∗i: 0 ≤ i < n: i) + (∏ i: 0 ≤ i < n: i)', '(Πi: 0 ≤ i < n: i) + (PRODUCT i: 0 ≤ i < n: i)'],
  [
    '(Ai: 0 ≤ i < n: i > k) ∧ (∨i: 0 ≤ i < n: i > k)',
    '(∀i: 0 ≤ i < n: i > k) ∧ (∃i: 0 ≤ i < n: i > k)',
  ],
  ['(Ni, j: 0 ≤ i < j < n: m.i.j > 0)', '(#i, j: 0 ≤ i < j < n: m(i, j) > 0)'],
  ['⟨↑i, j: 0 ≤ i < j < n: i⟩ > 0', '(MAX j, i: 0 ≤ i < j < n: i) > 0'],
  ['(Σi, j: 0 ≤ i, j < n, i ≠ j: i)', '(Σi, j: 0 ≤ i < n ∧ 0 ≤ j < n ∧ i ≠ j: i)'],
  ['(Σi, j: 0 ≤ i, i < j, j < h(n, k): i)', '(Σi, j: 0 ≤ i < j < h(n, k): i)'],
  ['(Σi, j: 0 ≤ i, j = i + 1, i < n: j)', '(Σi, j: 0 ≤ i ∧ j = i + 1 ∧ i < n: j)'],
  ['(Σi, j: i, j ∈ [0..n): i)', '(Σi, j: 0 ≤ i < n ∧ 0 ≤ j < n: i)'],
  ['k ∈ (1, n − 1]', '1 < k ≤ n − 1'],
  ['a.0 + m.0.1 + m.(n, k) + a.n² + a.length', 'a(0) + m(0, 1) + m(n, k) + a(n)² + |a|'],
  ['a.x + p.n + (n, k).1', 'a(p.x) + p.n + (n, k).1'],
  ['later(n).k + last(n).k', 'later(n)(k) + last(n).k'],
  ['g.n + g.(n + 1) + h.n.k + pair.k.n', 'g(n) + g(n + 1) + h(n, k) + pair(k).n'],
  ['#(n > 0) + #.(k > 0)', '(if n > 0 then 1 else 0) + (if k > 0 then 1 else 0)'],
  ['−n ↑ 2 · k max a.n', 'max(max(−n, 2 · k), a(n))'],
  ['(n + 1)\n  min k', 'min(n + 1, k)'],
])('%s is %s', (one, other) => {
  expect(keyOf(one)).toBe(keyOf(other));
});

test.each([
  ['n + 1 ↑ k', 'Write `(n + 1) ↑ k` or `n + (1 ↑ k)`'],
  ['n max k − 1', 'Write `(n max k) − 1` or `n max (k − 1)`'],
  ['n ↑ k ↓ 0', 'Write `(n ↑ k) ↓ 0` or `n ↑ (k ↓ 0)`'],
  ['(Σi, j: i < j ∧ 0 ≤ i, j < n: i)', 'This comma may stand for ∧'],
  ['k ∈ a', 'Expected an interval'],
  ['a.z', '`z` has no value here'],
  ['later(n).z', 'There is no `z` here, to be an index'],
  ['p.k', 'There is no `k` in'],
  ['#(n)', '`(n)` is a number, but a boolean is needed'],
  ['(Σi, i: 0 ≤ i < n: i)', '`i` is listed twice'],
  ['over(0, n).sum((i) => i)', '`over` is TypeScript'],
])('%s is refused: %s', (formula, reason) => {
  expect(errorsIn(inFile(formula))).toEqual([expect.stringContaining(reason)]);
});

test('an element is assigned by a dot, and a result is known for an array by one', () => {
  const f = routineOf(`program f(n) returns h
    { ensures h.0 = 7 ∧ h.n = 1 }
    h := (ARRAY i: 0 ≤ i ≤ n: 0); h.0 := 7; h.n, h.(n − 1) := 1, 2`);
  expect(interpret(f, [2])).toEqual({ result: [7, 2, 1] });
});

test('angle brackets after a link hold a hint, unless they hold a quantifier', () => {
  const [{ steps }] = routineOf(`lemma f(n)
    calculate n = ⟨ Arithmetic: + ⟩ ⟨Σi: i = n: i⟩ = ⟨ + distributes over ↑ ⟩ n end
    { ensures 0 = ⟨Ni: false: true⟩ = ⟨MAX i : i = 0 : i⟩ = ⟨↑i, j | i = j = 0: i⟩ = ⟨Σi: false: i⟩ }`).body;
  expect(steps.map(({ hint }) => hint)).toEqual(['Arithmetic: +', '+ distributes over ↑']);
});

test('a function that is named alone still has the fields of its result', () => {
  const f = routineOf('define g(x) = ((1, x), 2)\ndefine f(x) = g.0.1');
  expect(interpret(f, [7]).result).toBe(7);
});

test('a named relation may have several dots in a row', () => {
  const f = routineOf(`type Pair = { row: array }
    define h(x, y) = x − y
    program f(m: matrix, p: Pair, n) returns r
    R: h.n.n = m.0.0 ∧ p.row(0) = p.row.length
    r := R`);
  const results = [0, 1].map((corner) => interpret(f, [[[corner]], { row: [1] }, 3]).result);
  expect(results).toEqual([true, false]);
});

test('max, min and Πi are still names', () => {
  const f = routineOf(`program f(min: array, Πi) returns max
    con N = Πi
    P: N > 0
    min(0) := N; max := (Πi) max min.0; if P → skip fi`);
  expect(interpret(f, [[0], 3]).result).toBe(3);
});

test.each([
  [
    'a.n := x ↑ y',
    '(Πi: 0 ≤ i < n: a.i) > 0',
    'a[n] = Math.max(x, y)',
    'product(0, n, (i) => a[i]) > 0',
  ],
  [
    'j := 1',
    '(↑i, k: 0 ≤ i < k < n ∧ a.i > j + k: a.k) > 0',
    'j = 1',
    'over(0, n).over((p) => [p + 1, n]).where((q, k) => a[q] > j + k).max((j, k) => a[k]) > 0',
  ],
])('the calculator takes %s and %s in both spellings', (...texts) => {
  const [one, other] = [0, 2].map((from) => calculateText(texts[from], texts[from + 1]));
  expect(expressionKey(other.precondition)).toBe(expressionKey(one.precondition));
});

import { expect, test } from 'vitest';
import { memoryHost } from '../../src/library/host.ts';
import { readLibrary } from '../../src/library/read.ts';
import { loadSolver } from '../../src/node/solver.ts';
import { explain, prove } from '../../src/prover/index.ts';

const solver = await loadSolver();
const told = (text) => {
  const library = readLibrary(['f.gcl'], memoryHost({ 'f.gcl': text }));
  return explain(prove(library, { paths: ['f.gcl'], solver }).routines.at(-1)).join('\n');
};
const calling = (requires) => `
  define below(b: array, top) = (∀m: 0 ≤ m < |b|: b(m) < top)
  program take(a: array) returns r { requires small: ${requires} } r := 0 { ensures r = 0 }
  program caller(z) returns r r := take([1, 2, 3, 4, 5, 64, 7, 8]) { ensures r = 0 }`;

test.each([
  ['(∀k: 0 ≤ k < |a|: a(k) < 50)', 'k = 5'],
  ['|a| > 0 ∧ (|a| > 1 ⇒ (∀k: 0 ≤ k < |a|: a(k) < 50))', 'k = 5'],
  ['below(a, 50)', 'm = 5'],
  ['¬(∃k: 0 ≤ k < |a|: a(k) = 7)', 'k = 6'],
  ['(∀i, j: 0 ≤ i < j < |a|: a(i) ≤ a(j))', 'i = 5, j = 6'],
])('the precondition %s fails for %s', (requires, index) => {
  expect(told(calling(requires))).toContain(`does not hold: it fails for ${index}.`);
});

test('no index is given where a ∀ is not to blame', () => {
  expect(told(calling('(∀k: 0 ≤ k < |a|: a(k) > 0) ∧ |a| < 3'))).toContain('does not hold.');
});

test('a postcondition, an invariant, and a state that no run reaches have theirs', () => {
  const filling = (value, invariant, ensures) => `
    program f(N) returns a: array { requires N = 3 }
    a, n, x := [0, 0, 0], 0, 1;
    { invariant 0 ≤ n ≤ N ∧ |a| = N ∧ (∀k: 0 ≤ k < n: ${invariant}) } { bound N - n }
    do n ≠ N → a(n) := ${value}; n := n + 1 od
    { ensures (∀j: 0 ≤ j < N: ${ensures}) }`;
  expect(told(filling('n', 'a(k) = k', 'a(j) < 2'))).toContain('does not hold: it fails for j = 2');
  expect(told(filling('n', 'a(k) < 1', 'true'))).toContain('after round 2: it fails for k = 1');
  expect(told(filling('x; x := x + 1', 'a(k) > 0', 'true'))).toMatch(
    /What is wanted fails for k = \d/,
  );
});

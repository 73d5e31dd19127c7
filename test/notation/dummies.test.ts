// A quantifier with several dummies ranges over just the values that its range allows.
import { expect, test } from 'vitest';
import { interpret } from '../../src/interpreter/interpret.ts';
import { natively, toTypeScript } from '../translate/support.ts';
import { routineOf } from './support.ts';

const VALUES = Array.from({ length: 15 }, (_, position) => position - 6);
const PAIRS = VALUES.flatMap((i) => VALUES.map((j) => [i, j]));

test.each([
  ['0 ≤ i < j < n', (i, j, n) => 0 <= i && i < j && j < n],
  ['0 ≤ i ≤ j ≤ n', (i, j, n) => 0 <= i && i <= j && j <= n],
  ['−2 < j ≤ i < n', (i, j, n) => -2 < j && j <= i && i < n],
  ['n ≥ j > i > −3', (i, j, n) => n >= j && j > i && i > -3],
  ['0 ≤ i < n ∧ 0 ≤ j < n ∧ i ≠ j', (i, j, n) => 0 <= i && i < n && 0 <= j && j < n && i !== j],
  ['0 ≤ i < j < n ∧ i ≠ 1', (i, j, n) => 0 <= i && i < j && j < n && i !== 1],
  ['0 ≤ i < n ∧ i − 2 ≤ j < n − i', (i, j, n) => 0 <= i && i < n && i - 2 <= j && j < n - i],
  ['0 ≤ i < j + 2 ∧ i < j < n', (i, j, n) => 0 <= i && i < j && j < n],
])('%s', (range, allows) => {
  const { f } = natively(
    toTypeScript(`define f(n) = { total: (Σi, j: ${range}: 100 · i + j), many: (#i, j: ${range}: j ≠ 2),
      all: (forall i, j: ${range}: i + j < 4), any: (∃i, j: ${range}: i + j = 4) }`),
  );
  for (let n = -1; n <= 5; n++) {
    const pairs = PAIRS.filter(([i, j]) => allows(i, j, n));
    expect(f(n)).toEqual({
      total: pairs.reduce((sum, [i, j]) => sum + 100 * i + j, 0),
      many: pairs.filter(([, j]) => j !== 2).length,
      all: pairs.every(([i, j]) => i + j < 4),
      any: pairs.some(([i, j]) => i + j === 4),
    });
  }
});

test('a limit is borrowed along a chain of three', () => {
  expect(natively(toTypeScript('define f(n) = (#i, j, k: 0 ≤ i < j < k < n: true)')).f(6)).toBe(20);
});

const orders = (names) =>
  names.length < 2
    ? [names]
    : names.flatMap((first) =>
        orders(names.filter((x) => x !== first)).map((rest) => [first, ...rest]),
      );

// Each would index outside the array, if a conjunct were evaluated where one to its left fails.
test.each([
  ['0 ≤ i < j < n ∧ a(i + 1) > 0', (a, n, i, j) => 0 <= i && i < j && j < n && a[i + 1] > 0],
  ['0 ≤ i < j < n ∧ a(j − 1) > 0', (a, n, i, j) => 0 <= i && i < j && j < n && a[j - 1] > 0],
  ['0 ≤ i < j < n ∧ a(1) > 0', (a, n, i, j) => 0 <= i && i < j && j < n && a[1] > 0],
  ['0 ≤ i < j < n ∧ i < a(1)', (a, n, i, j) => 0 <= i && i < j && j < n && i < a[1]],
  ['0 ≤ j < n ∧ 0 ≤ i < a(0)', (a, n, i, j) => 0 <= j && j < n && 0 <= i && i < a[0]],
  ['0 ≤ j < n ∧ 0 ≤ i < a(j)', (a, n, i, j) => 0 <= j && j < n && 0 <= i && i < a[j]],
  ['n > 0 ∧ 0 ≤ i < j < a(0)', (a, n, i, j) => n > 0 && 0 <= i && i < j && j < a[0]],
  [
    '0 ≤ i < n ∧ 0 ≤ j ∧ a(i) < n ∧ j < a(a(i))',
    (a, n, i, j) => 0 <= i && i < n && 0 <= j && a[i] < n && j < a[a[i]],
  ],
  [
    '0 ≤ i < j < k < n ∧ a(i + 2) > 0 ∧ a(j + 1) < 3',
    (a, n, i, j, k) => 0 <= i && i < j && j < k && k < n && a[i + 2] > 0 && a[j + 1] < 3,
  ],
  [
    '0 ≤ i < j < n ∧ 0 ≤ k < a(i + 1)',
    (a, n, i, j, k) => 0 <= i && i < j && j < n && 0 <= k && k < a[i + 1],
  ],
])('%s is read from left to right, in any order of the dummies', (range, allows) => {
  const names = range.includes('k') ? ['i', 'j', 'k'] : ['i', 'j'];
  const thirds = range.includes('k') ? VALUES : [0];
  for (const dummies of orders(names)) {
    const over = (sign, term) => `(${sign}${dummies}: ${range}: ${term})`;
    const f = routineOf(`define f(a: array) con n = |a|; = { total: ${over('Σ', '10 · i + j')},
      many: ${over('#', 'j ≠ 2')}, all: ${over('∀', 'i + j < 3')}, any: ${over('∃', 'i + j = 3')} }`);
    for (const a of [[], [2], [3, 1], [0, 2, 1], [4, 0, 3, 2, 1]]) {
      const tuples = PAIRS.flatMap(([i, j]) => thirds.map((k) => [i, j, k])).filter((tuple) =>
        allows(a, a.length, ...tuple),
      );
      expect(interpret(f, [a]), `${dummies} on ${a}`).toEqual({
        result: {
          total: tuples.reduce((sum, [i, j]) => sum + 10 * i + j, 0),
          many: tuples.filter(([, j]) => j !== 2).length,
          all: tuples.every(([i, j]) => i + j < 3),
          any: tuples.some(([i, j]) => i + j === 3),
        },
      });
    }
  }
});

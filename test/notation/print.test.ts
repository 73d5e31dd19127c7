import { expect, test } from 'vitest';
import { memoryHost } from '../../src/library/host.ts';
import { printCommands } from '../../src/syntax/gcl/write/print-commands.ts';
import { printExpression } from '../../src/syntax/gcl/write/print.ts';
import { readLibrary, routineIn } from '../../src/library/read.ts';
import { derivationTexts, readF } from '../support/sources.ts';
import { ULTIMATE } from '../support/ultimate-edits.ts';
import { routineOf } from './support.ts';

test("the ultimate program is printed as Feijen's, statement for statement", () => {
  const { body } = routineIn(
    readLibrary([ULTIMATE], memoryHost(derivationTexts)),
    ULTIMATE,
    'programQ1',
  );
  expect(
    printCommands(body, { implicit: ['office'], annotate: true }).map(({ text }) => text),
  ).toEqual([
    'r, n := 0, 0;',
    'q := a(0);',
    'h4, h3, h2, h1 := t0, t0, t0, t0;',
    '{ invariant P ∧ Q0 ∧ Q1; bound N − n }',
    'do n ≠ N →',
    '   p := max(a(n), h4);',
    '   r := r + p − max(a(n), q);',
    '   q := p;',
    '   h4 := p + b(n);',
    '   { invariant bag; bound inversions(h4, h3, h2, h1) }',
    '   do h4 > h3 → h4, h3 := h3, h4',
    '   [] h3 > h2 → h3, h2 := h2, h3',
    '   [] h2 > h1 → h2, h1 := h1, h2',
    '   od;',
    '   n := n + 1',
    'od;',
    'return r',
  ]);
});

const bodyOf = (statements) =>
  readF(`function f(x: number, y: number, a: number[], p: boolean): void {${statements}}`).body;

test.each([
  ['x - (y - 1) - 2', 'x − (y − 1) − 2'],
  ['(x + 1) * -y', '(x + 1) · −y'],
  ['-(x + y) - -1', '−(x + y) − −1'],
  ['x * Math.floor(y / 2) % 3', 'x · (y div 2) rem 3'],
  ['Math.trunc((x + y) / (2 * y))', '(x + y) quot (2 · y)'],
  ['0 <= x && x < a.length && p', '0 ≤ x < |a| ∧ p'],
  ['0 <= x && y < 3', '0 ≤ x ∧ y < 3'],
  ['p || x > 0 && !(y === 0)', 'p ∨ (x > 0 ∧ ¬(y = 0))'],
  ['(0 < x && x < y) === p', '(0 < x < y) = p'],
  ['p ? a[x] : Math.abs(y)', '(if p then a(x) else abs(y))'],
  [
    'sum(0, x + 1, (i) => count(0, i, (j) => a[j] > i))',
    '(Σi: 0 ≤ i < x + 1: (#j: 0 ≤ j < i: a(j) > i))',
  ],
  ['{ x, all: [1, y] }', '{x: x, all: [1, y]}'],
])('%s is printed as %s', (source, printed) => {
  expect(printExpression(bodyOf(`const value = ${source};`)[0].values[0])).toBe(printed);
});

test('for, if, break and elements are printed as guarded commands, each line with its place', () => {
  const lines = printCommands(
    bodyOf(`const b = [1, 2];
      for (let i = 0; i < x; i++) {
        if (p) break;
        [b[0], b[i]] = [b[i], b[0]];
      }`),
  );
  expect(lines.map(({ text, places }) => [text, places[0].line])).toEqual([
    ['b := [1, 2];', 1],
    ['i := 0;', 2],
    ['do i < x →', 2],
    ['   if p → break', 3],
    ['   [] ¬p → skip', 3],
    ['   fi;', 3],
    ['   b(0), b(i) := b(i), b(0);', 4],
    ['   i := i + 1', 2],
    ['od', 2],
  ]);
});

test('conditionals nested in the sides of conjunctions are printed once each', () => {
  let text = 'x';
  for (let depth = 0; depth < 30; depth++) text = `(if x ≠ 1 ∧ ${text} < 9 then 1 else 0)`;
  expect(printExpression(routineOf(`define f(x) = ${text}`).body[0].value)).toBe(text);
});

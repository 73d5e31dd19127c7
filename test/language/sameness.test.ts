import { expect, test } from 'vitest';
import { emptyArray, variable } from '../../src/language/expression.ts';
import { intervalOf, overInterval } from '../../src/language/intervals.ts';
import { areOpposite, areSame, inEitherSpelling, typeKey } from '../../src/language/sameness.ts';
import { ARRAY, BOOLEAN, INTEGER } from '../../src/language/syntax.ts';
import { arrayOf } from '../../src/language/types.ts';
import { memoryHost } from '../../src/library/host.ts';
import { readLibrary } from '../../src/library/read.ts';

/** The values of two formulas, which are read side by side. */
function read(...formulas) {
  const heading =
    '(a: array of integer, x: integer, y: integer, p: boolean, r: { u: integer, v: integer })';
  const text = [
    'define f(n: integer) = n',
    'define g(n: integer) = n',
    ...formulas.map((formula, position) => `define d${position}${heading} = ${formula}`),
  ].join('\n');
  const { routines } = readLibrary(['m.gcl'], memoryHost({ 'm.gcl': text })).get('m.gcl');
  return routines.slice(2).map(({ body }) => body[0].value);
}

test.each([
  ['(Σi: 0 ≤ i < x: a(i))', '(Σj: 0 ≤ j < x: a(j))'],
  ['(Σi: 0 ≤ i < x: (Σj: 0 ≤ j < i: i − j))', '(Σj: 0 ≤ j < x: (Σi: 0 ≤ i < j: j − i))'],
  ['(Σy: 0 ≤ y < x: y)', '(Σi: 0 ≤ i < x: i)'],
  ['f(x)+1', '(f(x) + 1)'],
])('%s is the same as %s', (x, y) => {
  expect(areSame(...read(x, y))).toBe(true);
});

test.each([
  ['x + y', 'y + x'],
  ['x + 1', 'x + 2'],
  ['x + y', 'x − y'],
  ['f(x)', 'g(x)'],
  ['r.u', 'r.v'],
  ['{ u: x, v: y }', '{ v: x, u: y }'],
  ['(Σi: 0 ≤ i < x: y)', '(Σy: 0 ≤ y < x: y)'],
  ['(Σi: 0 ≤ i < x: a(i))', '(MAX i: 0 ≤ i < x: a(i))'],
  ['(Σi: 0 ≤ i < x: a(i))', '(Σi: 0 ≤ i < y: a(i))'],
  ['(Σi: 0 ≤ i < x: (Σj: 0 ≤ j < x: i))', '(Σi: 0 ≤ i < x: (Σj: 0 ≤ j < x: j))'],
  ['p ⇒ x < y', '¬p ∨ x < y'],
])('%s is not the same as %s', (x, y) => {
  expect(areSame(...read(x, y))).toBe(false);
});

test('a range speaks of the variable that its dummy hides', () => {
  const [sum] = read('(Σi: 0 ≤ i < x: i)');
  const over = (name, to) =>
    overInterval({ ...intervalOf(sum), variable: variable(name), to, body: variable(name) });
  expect(areSame(over('x', variable('x')), sum)).toBe(true);
  expect(areSame(over('y', variable('y')), sum)).toBe(false);
});

test('labels say which variables and functions correspond', () => {
  const [x, y] = read('f(x)', 'g(y)');
  expect(areSame(x, y, { variable: () => 0 })).toBe(false);
  expect(areSame(x, y, { callee: () => 0 })).toBe(false);
  expect(areSame(x, y, { variable: () => 0, callee: () => 0 })).toBe(true);
});

test('no label passes for a dummy', () => {
  const [x, y] = read('(Σi: 0 ≤ i < 1: i)', '(Σi: 0 ≤ i < 1: x)');
  expect(areSame(x, y, { variable: () => 0 })).toBe(false);
});

test('what a call returns is not what it leaves in an array', () => {
  const [call] = read('f(x)');
  expect(areSame(call, { ...call, output: call.callee.parameters[0] })).toBe(false);
});

test('empty arrays differ by their type', () => {
  expect(areSame(emptyArray(ARRAY), emptyArray(arrayOf(BOOLEAN)))).toBe(false);
  expect(areSame(emptyArray(ARRAY), emptyArray(arrayOf(INTEGER)))).toBe(true);
});

test('the two spellings agree on implication and negation', () => {
  const [x, y, z] = read('p ⇒ ¬(x < y)', '¬p ∨ x ≥ y', 'p ∨ x ≥ y').map(inEitherSpelling);
  expect([areSame(x, y), areSame(x, z)]).toEqual([true, false]);
});

test('opposites', () => {
  expect(areOpposite(...read('x < y', 'x ≥ y'))).toBe(true);
  expect(areOpposite(...read('¬(∀i: 0 ≤ i < x: p)', '(∀j: 0 ≤ j < x: p)'))).toBe(true);
  expect(areOpposite(...read('x < y', 'x > y'))).toBe(false);
});

test('types differ by their fields, but not by the order of these', () => {
  const record = (fields) => typeKey({ kind: 'record', fields: new Map(Object.entries(fields)) });
  expect(record({ u: INTEGER, v: BOOLEAN })).toBe(record({ v: BOOLEAN, u: INTEGER }));
  expect(record({ u: INTEGER, v: BOOLEAN })).not.toBe(record({ v: INTEGER, u: BOOLEAN }));
});

// A name or a token with two meanings is refused, and one with a single meaning is still read.
import { expect, test } from 'vitest';
import { interpret } from '../../src/interpreter/interpret.ts';
import { memoryHost } from '../../src/library/host.ts';
import { readLibrary } from '../../src/library/read.ts';
import { loadSolver } from '../../src/node/solver.ts';
import { prove } from '../../src/prover/index.ts';
import { errorsIn, MINE, routineOf } from './support.ts';

const LIB = { 'lib.gcl': 'con N = 9\ncon result = 9\ndefine max(x, y) = 9' };

test.each([
  [
    'type Exam = { result, bonus }\nprogram total(e: Exam) returns r\nr := bonus\n{ ensures r ≥ result }',
    '4:15: `result` could mean the value that is returned or a field of `e`. For the first, write `r`. For the second, write `e.result`.',
  ],
  ['define f(e: { result }) { ensures result > 0 } = 1', 'make this a `program` that `returns r`'],
  ['program f(e: { result }) returns q, r return 1, 2 { ensures result.0 = 1 }', '`q` and `r`'],
  ['program f() returns r con result = 5; r := 0 { ensures result = 5 }', 'or the constant'],
  ['program f(x) returns r result := x; r := x + 1 { ensures r = result }', 'or the variable'],
  ['program f(x) returns r { ensures result = r } result := x; r := 0', 'or the variable'],
  [
    'program f(x) returns q, r P: q = result.0; result := (x, x); q, r := 0, 0 { ensures P }',
    'or the variable',
  ],
  ['define f() con result = 5 { ensures result = 5 } = 0', 'or the constant'],
  ['con result = 5\ndefine f() { ensures result = 0 } = 0', 'or the constant'],
  ['use "./lib.gcl"\ndefine f() { ensures result = 0 } = 0', 'or the constant'],
  ['define result(x) = x\ndefine f(x) { ensures result = 0 } = 0', 'or the function'],
  ['define result(i) = i\ndefine f(): array { ensures result(0) = 1 } = [1]', 'or the function'],
  ['program f(x) returns r result: x > 0; r := true { ensures result }', 'or the relation'],
  ['program f(e: { result }) returns r R: r ≥ result; r := 0 { ensures R }', 'or a field'],
  ['define Q(result) = result > 0\ndefine f(e: { result }) { ensures Q } = 1', 'or a field'],

  ['define f(p: { x }, q: { x }) = x', 'For the first, write `p.x`. For the second, write `q.x`.'],
  ['con N = 5\ndefine f(p: { N }) = N', '2:22: `N` could mean a field of `p` or the constant'],
  ['use "./lib.gcl" { N }\ndefine f(p: { N }) = N', 'a field of `p` or the constant'],
  ['define size(p: { size }) = 1\ndefine f(p: { size }) = size', 'a field of `p` or the function'],
  ['define a(i) = i\ndefine f(p: { a: array }) = a(0)', 'a field of `p` or the function'],
  [
    'define f(p: { max: array }) = max(0)',
    'write `max[...]`. For the second, write `Math.max(...)`',
  ],

  [
    'lemma even(e) { ensures (2e+1) mod 2 = 0 }',
    '1:26: `2e+1` could mean one number or a product with `e`. For the first, write `20`. For the second, write `2 * e + 1`.',
  ],
  ['define f(e) = 20e-1', 'write `2`. For the second, write `20 * e - 1`'],
  ['define f(e) = 2e-1', 'write `2 * e - 1`'],
  ['define f(E) = 1_0E+1', 'a product with `E`'],
  ['define f(e₁) = 2e1', 'write `2 * e1`'],
  ['define f(e1x, x) = 2e1x', 'write `2 * e1x`'],
  ['define f(x1) = 0x1', 'a product with `x1`'],
  ['define f(b1) = 0b1', 'a product with `b1`'],
  ['define f(_0) = 1_0', 'a product with `_0`'],
  ['define f(p: { e }) = 2e+1', 'a product with `e`'],
  ['con e = 1\ndefine f() = 2e+1', 'a product with `e`'],
  ['define e1(i) = i\ndefine f() = 2e1(3)', 'a product with `e1`'],
  ['define f() = (Σe: 0 ≤ e < 3: 2e+1)', 'a product with `e`'],
  ['define f() = 1e-400', 'is not a whole number'],
  ['define f() = 1.0000000000000000001', 'is not a whole number'],
  ['define f(h₄, h4) = 0', '`h4` is a parameter already'],
])('%j is refused', (text, reason) => {
  expect(errorsIn(text, LIB)).toEqual([expect.stringContaining(reason)]);
});

test.each([
  ['program f(p: { result }) returns result result := 2 { ensures result = 2 }', 2],
  ['program f(p: { result }) returns r r := result { ensures r = p.result }', 1],
  ['define f(p: { result }) = result', 1],
  ['program f(p: { x }) returns r result := 2; r := result { ensures result = 2 }', 2],
  ['define f(p: { result }) { ensures (∀result: 0 ≤ result < 1: result = 0) } = 2', 2],
  ['program f(p: { x }) returns r con result = 5; r := result { ensures r = 5 }', 5],
  ['define result(y) = y\ndefine f(p: { x }) { ensures result = result(2) } = 2', 2],
  ['define f(p: { x }) con x = 2; = x', 2],
  ['define f(p: { x }) = (Σx: 2 ≤ x < 3: x)', 2],
  ['program f(p: { x }) returns r x := 2; r := x', 2],
  ['con x = 5\ndefine f(p: { x }) = p.x', 1],
  ['con x = true\ndefine f(p: { x }) = x', 1],
  ['define x(y) = y\ndefine f(p: { x }) = x + x(2)', 3],
  ['define f(p: { f }) = f', 1],
  ['use "./lib.gcl"\ndefine f(p: { N }) = N + max(0, 0)', 10],
  ['define f(p: { max }) = max(max, 2)', 2],
  ['define f(p: { x }) = 2e+1 + 0x1 + 1_0 + 1.5e1 + 2x', 48],
  ['define f(p: { e }) = 2e1 + 2e + 1', 23],
])('%j has one meaning', (text, result) => {
  const f = routineOf(text, LIB);
  const [field] = f.parameters[0].type.fields.keys();
  expect(interpret(f, [{ [field]: 1 }])).toEqual({ result });
});

async function verdictsOn(text) {
  const library = readLibrary([MINE], memoryHost({ [MINE]: text }));
  const { routines } = prove(library, { paths: [MINE], solver: await loadSolver() });
  return routines.map(({ outcome }) => outcome.verdict);
}

test('a lemma with a constant named result does not make its callers assume false', async () => {
  const text = `lemma five(x)
    con result = 5
    { ensures result = 5 }

    program f(x) returns r
    five(x);
    r := (if 7 · x = 6913578 then 0 else x)
    { ensures r = x }`;
  expect(await verdictsOn(text)).toEqual(['proved', 'wrong']);
});

test('a condition of a range needs a value only where those to its left hold', async () => {
  const counting = (range) => `define f(a: array) = (#i, j: ${range} ∧ a(i + 1) > 0: a(j) > 0)`;
  expect(await verdictsOn(counting('0 ≤ i < j < |a|'))).toEqual(['proved']);
  expect(await verdictsOn(counting('0 ≤ i ≤ j < |a|'))).toEqual(['wrong']);
});

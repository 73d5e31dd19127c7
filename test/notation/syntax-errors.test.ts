import { expect, test } from 'vitest';
import { memoryHost } from '../../src/library/host.ts';
import { readLibrary } from '../../src/library/read.ts';
import { spellingOf } from '../../src/language/spelling.ts';
import { readGcl, SAMPLE, errorsIn, ULTIMATE } from './support.ts';

const HEAD = 'program f(x, a: array) returns r\n';

test.each([
  ['r = 0', '2:3: Write `:=` to assign'],
  ['r := 0\nr := 1', '2:6: A semicolon is missing'],
  ['r := 0; do r < x -> r := r + 1 od\nr := 1', '2:32: A semicolon is missing'],
  ['r := 0; do r < x -> r := r + 1\n{ ensures r > 0 }', '2:9: This `do` has no `od`'],
  ['r := 0; do r < x -> if r > 0 -> r := 1 od', '2:21: This `if` has no `fi`'],
  ['r := 0; do r < x -> r := 1 fi', '2:28: Write `od` here'],
  ['r := 0 od', '2:8: `od` has no loop'],
  ['calculate x = { } x;\nr := 0', '2:1: This `calculate` has no `end`'],
  ['calculate x = { why\n x end; r := 0', '2:15: This hint does not end'],
  ['calculate x <= { } x + 1 >= { } x end; r := 0', '2:26: This step goes the other way'],
  ['if x > 0 -> r := 1\nx < 0 -> r := 2 fi', '3:1: Write `[]` before this guard'],
  ['if x > 0 r := 1 fi', '2:10: Expected `->`'],
  ['if x ≥ 0 r := 1 fi', '2:10: Expected `→`'],
  ['r := (x + 1; r := 2', '2:12: Expected `)`'],
  ['r := x @ 1', '2:8: `@` (U+0040) has no meaning'],
  ['r := 0; { invariant r >= 0 bound x } do false -> skip od', '2:28: Expected `;`'],
  ['r := 0; { invariant r >= 0\ndo false -> skip od', '2:9: This `{` is not closed'],
  ['calculate x = { } x end r := 0', '2:21: A semicolon is missing'],
  ['r := 0; { now count up } r := 1', '2:9: Braces hold an assertion'],
  ['r := 0; { r >= 0 } do false -> skip od', '2:9: Before `do`, write `{ invariant P; bound t }`'],
  ['r := 0; assert r = 0', '2:9: An assertion stands in braces'],
  ['requires x > 0\nr := 0', '2:1: Write this in braces: `{ requires ... }`'],
  ['r := 0; { invariant r = 0; decreases |a| } do false -> skip od', '2:28: Write `bound` for'],
  ['r := x max 0 + 1', '2:14: Books differ on whether `max` or `+` binds tighter'],
  [', q\nq := 0', '1:9: `f` can reach its end with no value in `r`'],
  ['r := (# i, j: 0 <= i < j: true)', '2:15: Give j an upper limit'],
  ['r := (ARRAY i, j: 0 <= i < j < x: i)', '2:7: `ARRAY` takes one dummy'],
  ['r := (SUM i | 0 <= i < x :: i)', '2:27: Give i a range'],
  ['let r = 0', '2:1: `let` is TypeScript'],
  ['r := 0; r++', '2:10: `++` is TypeScript. In a .gcl file, write `r := r + 1`'],
  [
    'r := 0; while (r < x) { r := r + 1; }',
    '2:9: `while` is TypeScript. In a .gcl file, write `{ invariant P; bound t } do B -> S od`',
  ],
  ['if (x > 0) { r = 1; } else { r = 2; }', '2:1: `if` is TypeScript'],
  ['r := x > 0 ? 1 : 2', '2:12: `?` is TypeScript'],
  [
    'r := sum(0, x, (i) => i)',
    '2:6: `sum` is TypeScript. In a .gcl file, write `(SUM i: 0 <= i < n: ...)`',
  ],
  ['r := maximum(x, 1)', '2:6: `maximum` is TypeScript. In a .gcl file, write `(MAX i:'],
  ['x := 1; r := x', '2:1: `x` is a parameter'],
  ['con N = 1\nN := 2; r := 0', '3:1: `N` is a constant'],
  ['a := [1]; r := 0', '2:1: `a` is a parameter'],
  [
    'h := a; h(0) := 1; r := 0',
    '2:1: The elements of `h` are assigned, so it may not share an array. Start it as a copy: `h := copy(array)`',
  ],
  ['if x > 0 then t := 1 fi; r := t', '2:31: `t` has no value here. Assign to it before'],
  ['do false -> r := 1 od', '1:9: `f` can reach its end with no value in `r`'],
  ['t := 1; r := 1 { ensures r = t }', '2:30: There is no `t` here'],
  ['{ requires r > 0 } r := 1', '2:12: There is no `r` here'],
  ['J: n > 0\nif J -> r := 1 fi', '2:4: `n` has no value where `J` is used, in line 3'],
  ['J: m > 0\nr := 1', '2:4: There is no `m` in this function'],
  ['J: x > 0 && J\nr := 1', '2:13: `J` may not be defined by means of itself'],
  ['if x >= 0 -> return 1 [] x <= 0 -> r := 2 fi', '2:14: `return` cannot leave a choice'],
  ['r := 0; do r < 1 -> break [] r < 2 -> skip od', '2:21: `break` cannot leave'],
  [
    'if coin() -> r := 0 [] !coin() -> r := 1 fi\nprogram coin() returns c if true -> c := true [] true -> c := false fi',
    '2:25: `coin` chooses among guards',
  ],
  ['r := 0; break', '2:9: `break` ends a loop'],
  ['if x > 0 then r := 1 else r := true fi', '2:32: `true` is a boolean, but a number'],
  ['r, r := 1, 2', '2:4: `r` is assigned twice'],
  ["r := 0; y' := 1", '2:9: Only a dummy may have a prime'],
  ['r := f(x)', '2:6: Write this call as `f(x, a)`'],
  ['r := 0 { ensures f(x, a) = 0 }', '2:18: A contract of `f` may not depend on `f`'],
  ['r := 1 + ?', '2:10: An unknown expression has a name'],
  [
    `r := { ${Array.from({ length: 101 }, (_, i) => `x${i}: 0`).join()} }`,
    '2:6: A record may have 100 fields',
  ],
  ['r := 0\npublic con C = max(1, 2)', '3:16: A constant of the file is'],
  ['r := 0\nmemoised define g(n) = n', '3:17: A memoised function takes'],
  ['r := 0\ntype T = { t: T }', '3:6: The type `T` may not contain itself'],
  ['r := 0\ndefine f() = 1', '3:8: The name `f` is taken'],
  ['r := 0\nuse "./none.gcl"', '3:5: `"./none.gcl"` cannot be found'],
])('%j has one error: %s', (body, error) => {
  expect(errorsIn(HEAD + body).map((each) => each.slice(0, error.length))).toEqual([error]);
});

test('one error does not hide the next', () => {
  const text = SAMPLE.replace('|a| }', '|c| }')
    .replace('w, n := 0, 0;', 'w, n = 0, 0')
    .replace('2 · w', '2 · ')
    .replace('n := n + 1\nod', 'n := m + 1');
  expect(errorsIn(text).map((error) => parseInt(error))).toEqual([4, 13, 13, 15, 21, 23]);
  expect(() => readGcl(text)).toThrow(/^(mine\.gcl:\d+:\d+: .*\n){5}mine\.gcl:23:.*$/);
});

test('a symbol with no meaning is the only error, wherever it stands', () => {
  expect(errorsIn('program f(x) returns r\nr := x\n{ ensures r ≯ x }')).toEqual([
    '3:13: `≯` (U+226F) has no meaning here.',
  ]);
  const code = SAMPLE.replace(/\/\/.*|definition of S, and J/g, '').replace('{  }', '{}');
  for (const { index } of code.matchAll(/ /g)) {
    const errors = errorsIn(`${code.slice(0, index)} ≯${code.slice(index)}`);
    expect(errors).toEqual([expect.stringContaining('`≯` (U+226F) has no meaning')]);
  }
});

test('no more than 20 are reported', () => {
  expect(errorsIn(HEAD + 'r = 0;\n'.repeat(50))).toHaveLength(20);
});

test('a text in the other spelling is told so', () => {
  const read = (files) => () => readLibrary([Object.keys(files)[0]], memoryHost(files));
  const typescript = 'export function f(x: number): number {\n  return x;\n}';
  expect(read({ 'a.gcl': typescript })).toThrow(
    /^a.gcl:1:1: This is TypeScript, in a file that ends in .gcl/,
  );
  expect(read({ 'a.ts': SAMPLE })).toThrow(/This is Feijen's notation, in a TypeScript file/);
  expect(read({ 'a.ts': typescript.replace('return', 'x := 1; return') })).toThrow(
    /^a.ts:2:.*Feijen's notation. In TypeScript write `=`/,
  );
  expect(read({ 'a.ts': "import { f } from './b.gcl';", 'b.gcl': SAMPLE })).toThrow(
    /Node cannot load/,
  );
  expect(
    [SAMPLE, ULTIMATE, 'x := 1', `/* program f() */ ${typescript}`, ''].map(spellingOf),
  ).toEqual(['notation', 'notation', 'notation', 'typescript', 'typescript']);
});

// Where the two spellings differ.
import { describe, expect, test } from 'vitest';
import { BUILT_IN } from '../../src/library/contracts.ts';
import { natively, toNotation, toTypeScript, translated, typeErrors } from './support.ts';

const IMPORTS = `import { ${BUILT_IN.join(', ')} } from 'feijen-post-office/contracts';\n`;

/** Each with arguments for f, its result, and what its TypeScript must hold. */
const NOTATION = [
  ['program f() returns r k := 0; r := (if k = 3 then 1 else 2)', [], 2, 'const k: number = 0;'],
  ['con A = 1\ncon B = A\ndefine f() = B', [], 1, 'const B: number = A;'],
  ['con A = 1\ncon B = A\ndefine f() = −A + B · A', [], 0, 'return -A + B * A;'],
  ['program f(x, y) returns m if x ≥ y → m := x [] y ≥ x → m := y fi', [2, 3], 3, 'let m = 0;'],
  [
    'program f(x) returns h: array if x > 0 then h := [x]; h(0) := 2 else h := [] fi',
    [1],
    [2],
    'let h: number[] = [];',
  ],
  [
    'program f(a: array) returns h: array h := [1]; h := a',
    [[2]],
    [2],
    'let h: readonly number[] = [1];',
  ],
  ['program f(x) returns r r := 1; y, r := r, x; r := r + y', [5], 6, 'const y = r;\n  r = x;'],
  [
    'program f() returns a: array a, i := [5, 6], 0; i, a(i) := 1, 9',
    [],
    [9, 6],
    '[a[i], i] = [9, 1];',
  ],
  [
    'program f() returns a: array a := [1, 0]; a(0), a(a(0)) := 0, 7',
    [],
    [0, 7],
    'const index = a[0];',
  ],
  [
    'define f(h₄, new) = (Σi′: 0 ≤ i′ < h4: (Σi: 0 ≤ i < 2: i′ + i + new))',
    [2, 1],
    8,
    '(h4: number, new_: number)',
  ],
  ['define f(i) = (Σi: 0 ≤ i < 3: i) + i', [10], 13, '(i1) => i1) + i'],
  [
    'program f(max) returns sum sum := (Σi: 0 ≤ i ≤ max: max(i, 1))',
    [2],
    4,
    'const sum = sumOf(0, max + 1, (i) => Math.max(i, 1));',
  ],
  [
    'define f(x, p: boolean) = 0 < x ≤ 3 ⇒ p ⇒ x = 2',
    [1, true],
    false,
    '!(0 < x && x <= 3) || !p || x === 2',
  ],
  ['define f(x, y) = x mod y', [-7, 2], 1, 'x - y * Math.floor(x / y)'],
  [
    'define f(x, y) = x − (y − 1) − −(−x) · (y div 2)',
    [3, 4],
    -6,
    'x - (y - 1) - -(-x) * Math.floor(y / 2)',
  ],
  ['define f(x, y) = x < y ≡ y > (x + 1) · 2', [1, 5], true, '(x < y) === (y > (x + 1) * 2)'],
  [
    'define g(p: boolean, q: boolean) = p ∧ q\ndefine f(x, y) = g(x < y, y > (x + 1) · 2)',
    [1, 5],
    true,
    'g((x < y), y > (x + 1) * 2)',
  ],
  [
    'program f(a: array) returns i i := 0; { invariant i ≤ |a|; bound |a| − i } do i < |a| → if a(i) = 0 then break fi; i := i + 1 od',
    [[4, 0, 1]],
    1,
    'while (round(i < a.length)) {\n',
  ],
  [
    'program f(x) returns r i := 0; { bound x − i } do true → if i ≥ x then return i fi; i := i + 1 od',
    [2],
    2,
    'if (i >= x) return i;',
  ],
  ['program f(x) returns r if x > 0 then return x else abort fi', [2], 2, 'ifFi();'],
  ['define f(x) { requires x > 0 } = { x: x, y: 1 }', [2], { x: 2, y: 1 }, '() => ({ x, y: 1 })'],
  [
    'type Day = { t0, a: array }\nmemoised define f(day: Day, n) = t0 + a(n)',
    [{ t0: 1, a: [2] }, 0],
    3,
    'memoised((day: Day, n: number): number => {\n  const { t0, a } = day;',
  ],
  [
    'con LIMIT = 10\nprivate con TWICE = 2 · LIMIT\ndefine f() = TWICE + 10',
    [],
    30,
    '\nconst TWICE: number = 2 * LIMIT;',
  ],
  [
    "lemma new(p: boolean) { ensures p ∨ ¬p }\nprogram f(p: boolean) returns r calculate p ⇒ { it's new } p ∨ ¬p ≡ { logic } true end; r := 1",
    [false],
    1,
    `step('=>', "it's new_", () => p || !p)`,
  ],
  ['con new = 1\ndefine f(new_) = new − new_', [5], -4, 'const new_: number = 1;'],
  ['define f(x, n) = −x^n + (−x)^2 / x', [2, 3], -6, '-(x ** n)'],
  ['program f(x) returns q, r q, r := x div 2, x mod 2', [7], [3, 1], '[number, number]'],
  ['define f(m: matrix of boolean) = m(0, 1)', [[[false, true]]], true, 'm[0][1]'],
  [
    'program f(x) returns h: array h := []; h := append(h, x); if includes(h, 2) then h(0) := 7 fi',
    [2],
    [7],
    'h.push(x);',
  ],
  [
    'program g(a: array) returns r a(0), r := 9, a(0)\nprogram f() returns h: array h := [1, 2]; t := g(h); h(1) := t',
    [],
    [9, 1],
    'g(a: number[])',
  ],
  ['program f(x, y) returns q, r q, r := (y, x)', [1, 2], [2, 1], '[y, x]'],
  ['define f(x) = (if x > 0 then (1, 2) else (3, 4)).1', [0], 4, '[3, 4])[1]'],
  [
    'program f(p: { x, y }) returns r if y > 0 then t := x else abort fi; r := t',
    [{ x: 3, y: 1 }],
    3,
    'let t = 0;',
  ],
  [
    'program f(x) returns r if x > 0 then u, t := x, x; u := u + t else u := 0 fi; t := 2; r := u + t',
    [1],
    4,
    'const t = x;',
  ],
];

describe('from the notation', () => {
  test.each(NOTATION)('%s', (text, input, result, part) => {
    const written = toTypeScript(text);
    expect(written).toContain(part);
    expect(natively(written).f(...input)).toEqual(result);
    expect(natively(toTypeScript(toNotation(written))).f(...input)).toEqual(result);
  });

  test('all of those compile under strict', () => {
    const files = NOTATION.map(([text], i) => [`src/case${i}.ts`, toTypeScript(text)]);
    expect(typeErrors(Object.fromEntries(files))).toEqual([]);
  });
});

describe('from TypeScript', () => {
  test.each([
    [
      'export function f(od: number, end: number, max: number): number { return Math.max(od, end, max); }',
      [1, 3, 2],
      3,
      'define f(od_, end, max) = max(od_, end, max)',
    ],
    [
      'export function f(x: number): number { let u = 1; { let u = 2; u += x; } { const t = 1; u += t; } const t = true; return t ? u : 0; }',
      [5],
      2,
      'u1 := 2;',
    ],
    [
      'export function f(p: boolean): number { if (p) { const t = 1; } else { const t = [2]; } const t = 3; return t; }',
      [true],
      3,
      't1_2 := [2]',
    ],
    [
      'const A = 5, B = A; export function f(): number { return -B; }',
      [],
      -5,
      'private con B = A\n\ndefine f() = −B',
    ],
    [
      'export function f(p: { x: number }): number { let { x } = p; x++; return x + p.x; }',
      [{ x: 1 }],
      3,
      'x2 := x;',
    ],
    [
      'export function f(p: { x: number }, q: { x: number }): number { return p.x - q.x; }',
      [{ x: 3 }, { x: 1 }],
      2,
      'p.x − q.x',
    ],
    [
      'export function f(result: number): number { return contract({ ensures: (r) => r > result }, () => result + 1); }',
      [1],
      2,
      '{ ensures result2 > result }',
    ],
    [
      "export function f(x: number): number { return contract({ requires: { 'not small': () => x > 0 } }, () => x); }",
      [1],
      1,
      '{ requires not_small: x > 0 }',
    ],
    [
      "export function f(x: number): number { calculate(() => x, step('=', 'a } b', () => x)); return x; }",
      [1],
      1,
      '=   { a ] b }',
    ],
    [
      'export function f(x: number): number { return contract({ bound: () => x }, () => { while (x < 0) return 0; return x > 0 ? f(x - 1) : 7; }); }',
      [2],
      7,
      '{ bound x }\nskip;\ndo',
    ],
    [
      'export function f(x: number): number { const p = { od: x, od_: 1 }; return p.od - p.od_; }',
      [5],
      4,
      'od_: 1',
    ],
    [
      'export function f(s: { max: number }): number { return Math.max(s.max, 1); }',
      [{ max: 5 }],
      5,
      'max(',
    ],
    [
      'const max = 9; export function f(max_: number): number { return Math.max(max - max_, 0); }',
      [5],
      4,
      'con max_ = 9',
    ],
    [
      'export function f(p: { x: number }): number { if (p.x > 0) { const { x } = p; return x + 1; } else { const { x } = p; return x; } }',
      [{ x: 3 }],
      4,
      'return x + 1',
    ],
    [
      "function range(): number { return 1; } export function f(range: number): number { calculate(() => sum(0, 0, (i) => i), step('=', 'empty range', () => 0)); return range; }",
      [5],
      5,
      '{ empty range }',
    ],
    [
      "function induction(): number { return 1; } export function f(induction: number): number { calculate(() => 1, step('=', 'induction hypothesis', () => 1)); return induction; }",
      [5],
      5,
      '{ induction hypothesis }',
    ],
    [
      "function split(i: number): number { return i; } export function f(p: { split: readonly number[] }): number { calculate(() => split(1), step('=', 'split off, and split', () => 1)); return split(2); }",
      [{ split: [] }],
      2,
      '{ split off, and split2 }',
    ],
  ])('%s', (text, input, result, part) => {
    const written = toNotation(IMPORTS + text);
    expect(written).toContain(part);
    expect(natively(toTypeScript(written)).f(...input)).toEqual(result);
  });
});

test('what is a keyword in the notation is imported under another name', () => {
  const files = {
    'lib.ts': 'export function mod(): number { return 1; }\nexport const and = 2;',
    'f.ts':
      "import { and, mod } from './lib.ts';\nexport function f(): number { return mod() + and; }",
  };
  expect(translated('f.ts', files)).toContain('define f() = mod_() + and_');
});

test('comments stay beside what they were about', () => {
  const text = `// About the file.

type Pair = {
   // The first.
   x,
   y // The second.
}

/* Counts up,
   slowly. */
program f(p: Pair) returns n
{ requires x ≥ 0 }
n := 0; // From nothing.
// The loop.
{ invariant n ≤ x; bound x − n }
do n < x →
   // One more.
   n := n + 1
od
{ ensures n = x } // Exactly.
// The end.
`;
  const written = toTypeScript(text);
  expect(written).toMatchInlineSnapshot(`
    "// About the file.

    import { contract, doOd, when } from 'feijen-post-office/contracts';

    export interface Pair {
      // The first.
      readonly x: number;
      readonly y: number; // The second.
    }

    /* Counts up,
       slowly. */
    export function f(p: Pair): number {
      const { x } = p;
      return contract(
        { requires: () => x >= 0, ensures: (n) => n === x, values: () => ({ p }) }, // Exactly.
        () => {
          let n = 0; // From nothing.
          // The loop.
          doOd(
            { invariant: () => n <= x, bound: () => x - n, values: () => ({ n }) },
            // One more.
            when(() => n < x, () => (n = n + 1)),
          );
          return n;
        },
      );
    }
    // The end.
    "
  `);
  expect(toNotation(written)).toMatchInlineSnapshot(`
    "// About the file.

    type Pair = {
       // The first.
       x,
       y // The second.
    }

    /* Counts up,
       slowly. */
    program f(p: Pair) returns n
    { requires x ≥ 0 }
    n := 0; // From nothing.
    // The loop.
    { invariant n ≤ x; bound x − n }
    // One more.
    do n < x → n := n + 1 od
    { ensures n = x } // Exactly.
    // The end.
    "
  `);
});

import { describe, expect, test } from 'vitest';
import { readModule } from '../../src/syntax/typescript/read/module.ts';
import { Source } from '../../src/syntax/typescript/read/source.ts';
import { MINE, readText } from '../support/sources.ts';
import { program, readWhole, refuses } from './support.ts';

const inBody = (body) => `function f(x: number, a: number[]): void {\n  let u = 0;\n  ${body}\n}`;

describe('a tree with more in it than the reader knows of', () => {
  const TEXT = `${program('memoised-choice').replace('memoised((', '((')}
    const { max } = Math, N = -3;
    function g(a: number[]): number {
      const n = a.length;
      return contract({ requires: { P: () => { return !(n < 0) || true; } } }, () => {
        let [x, b] = [max(N, Math.floor(n / 2)), [...a]];
        const { y } = { y: new Array(n).fill(0).slice() };
        for (let i = 0; i < n; i++) if (y[i]! > 0) break; else b[i] += x > 0 ? 1 : 2;
        return x;
      });
    }`;
  const contracts = { value: (name) => ({ kind: 'builtin', name }), type: () => undefined };

  /** All but the types, which are erased whole. */
  function nodesOf(node) {
    if (!node?.type || node.type === 'TSTypeAnnotation') return [];
    return [node, ...Object.values(node).flat().flatMap(nodesOf)];
  }

  function readChanged(position, more) {
    const source = new Source(MINE, TEXT);
    const tree = source.parse();
    Object.assign(nodesOf(tree)[position], more);
    source.parse = () => tree;
    return readModule(source, () => contracts);
  }

  test('is read as long as nothing is added', () => {
    expect(readChanged(0, {}).routines).toHaveLength(3);
  });

  test.each([
    ['flag', { novel: true }, 'It is marked `novel`'],
    ['node', { novel: { type: 'Identifier', name: 'x' } }, 'no meaning in this place'],
    ['list of nodes', { novel: [{ type: 'Decorator' }] }, 'no meaning in this place'],
  ])('is refused, whichever node gets a new %s', (_, more, reason) => {
    const { length } = nodesOf(new Source(MINE, TEXT).parse());
    expect(length).toBeGreaterThan(150);
    for (let position = 0; position < length; position++)
      expect(() => readChanged(position, more)).toThrow(reason);
  });
});

test.each([
  ['unread-loop-terms', 'spare', 'No loop in this block has `spare`'],
  ['declare-const', 'declare', 'TypeScript erases what has `declare`'],
  ['memoised-choice', '(a: number[])', '`memoised` would repeat its first choice'],
])('%s is refused', (name, place, reason) => {
  refuses(program(name).replace(place, `‸${place}`), reason, readWhole);
});

test.each([
  ['‸declare const v = 1;', 'erases'],
  ['let ‸v!: number = 1;', 'Leave out the `!`'],
  ['u = sum(0, x, (‸i?) => 1);', 'Leave out the `?`'],
  ['u = sum(0, x, (‸i = u++) => 1);', 'must be a plain name'],
  ['u = sum(0, x, (‸...i) => 1);', 'must be a plain name'],
  ['u = sum(0, x, (i, ‸j) => 1);', 'Leave out this parameter'],
  ['u = sum(0, x, ‸async (i) => 1);', 'Leave out `async`'],
  ['u = sum(0, x, ‸<T>(i) => 1);', 'no function is generic'],
  ['f‸<number>(x, a);', 'a list of types'],
  ['u = Math.abs‸<number>(x);', 'a list of types'],
  ['const p = x ‸< u > (x);', 'a list of types'],
  ['u = Math.max(x ‸< u, u > (x) ? 1 : 0);', 'put each in brackets'],
  ['const [p, q] = [‸x < a[0]!, u > (x)];', 'to enclose types'],
  ['const [p, q, r] = [‸x < u, !true, u >\n x];', 'to enclose types'],
  ['u = Math.max(‸x < u, a[0]! > (x) ? 1 : 0);', 'to enclose types'],
  ['f(x, ‸...[a]);', 'is not supported'],
  ['‸outer: while (u < x) break outer;', 'A break leaves one loop'],
  ['const [‸v = u++] = [1];', 'Only a plain name'],
  ['u = sum(0, x, (i: ‸boolean) => 1);', 'This is a number, not `boolean`'],
  ['u = sum(0, x, (i: ‸string) => 1);', 'This is a number, not `string`'],
  ['u = count(0, x, (i): ‸number => i > 0);', 'This is a boolean, not `number`'],
  ['u = sum(0, x, (i): ‸i is number => 1);', 'This is a number'],
  ['const [v, w]: [number, ‸boolean] = [1, 2];', 'This is a number'],
  ['const { v }: ‸{ v: boolean } = { v: 1 };', 'This is a record'],
  ['const b = new Array<‸boolean>(x).fill(0);', 'This is a number'],
])('refuses %s', (body, reason) => refuses(inBody(body), reason));

test.each([
  [
    'function f(n: number): number { ‸declare const m = 5; return contract({}, () => m); }',
    'erases',
  ],
  ["function f(): void { ‸'use asm'; }", 'It does nothing'],
  ["import { sum as s } from 'feijen-post-office/contracts' with { ‸type: 'json' };", '`with`'],
  [
    "import type { sum as s } from 'feijen-post-office/contracts';\nconst N = ‸s(0, 1, () => 1);",
    'not a function',
  ],
  ['const N: ‸boolean = 5;', 'This is a number'],
  ['const N = ‸5 as number;', 'Leave out the `as`'],
  ['function f(): number { return contract({}, (): ‸boolean => 1); }', 'This is a number'],
  [
    'function g(): void { ifFi(); }\nconst f = memoised(‸(a: number[]): void => g());',
    'first choice',
  ],
])('refuses %s', (text, reason) => refuses(text, reason));

test.each([
  inBody('const [p, q] = [(x < a[0]!), u > (x)], [r, s] = [x < a[0]!, u > x];'),
  inBody('const b = new Array<number>(x).fill(0);'),
  inBody('u = count(0, x, (i: number): boolean => i > 0) + sum(0, x, (i: unknown): 0 | 1 => 1);'),
  inBody('const [v, p]: [number, boolean] = [1, true], { w }: { w: number } = { w: 1, z: 2 };'),
  inBody('const round: (guard: boolean) => boolean = loop({}); while (round(u < x)) u++;'),
  inBody('ifFi(when((): boolean => true, (): void => { u++; }));'),
  inBody('const NaN = 1, Infinity = 2, p = { toString: NaN }; u = p.toString + Infinity;'),
  "#!/usr/bin/env node\n'use strict';\nfunction f(): void { 'use strict'; }",
  'type Unused<T> = T | string;\ndeclare interface P { x: number }\nconst N: 5 = 5;\nfunction f(p: P): void {}',
  'const f: (n: number) => number = (n: number): number => contract<number>({}, (): number => n);',
  'const f = memoised<number[], [], number>((a: number[]): number => a.length);',
])('reads %s', (text) => {
  expect(readText(text).get(MINE).routines).toHaveLength(1);
});

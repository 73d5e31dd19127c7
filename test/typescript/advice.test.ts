// Each refused text is mended as its message says. The mended one must be read, and JavaScript must
// get the same results from both.
import ts from 'typescript';
import { expect, test } from 'vitest';
import * as contracts from '../../src/contracts/index.ts';
import { MINE, readText } from '../support/sources.ts';
import { program, readWhole } from './support.ts';

function natively(text, name) {
  const { outputText } = ts.transpileModule(text, { compilerOptions: { module: 'commonjs' } });
  // eslint-disable-next-line no-new-func -- The texts are this file's own.
  const run = new Function(
    'require',
    'exports',
    ...Object.keys(contracts),
    `${outputText}; return ${name};`,
  );
  return run(() => contracts, {}, ...Object.values(contracts));
}

function follows(text, advice, mended, inputs, read = readText) {
  expect(() => read(text)).toThrow(advice);
  const { name } = read(mended).get(MINE).routines.at(-1);
  const [before, after] = [natively(text, name), natively(mended, name)];
  for (const input of inputs) {
    const wanted = contracts.withChecks(false, () => before(...structuredClone(input)));
    expect(after(...input)).toEqual(wanted);
  }
}

test('a constant array becomes the function that the message spells out', () => {
  const text = program('as-const');
  const table = 'function DAYS(): number[] { return [31, 28, 31]; }';
  const mended = text.replace(/const DAYS.*/, table).replace('DAYS[', 'DAYS()[');
  follows(text, `\`${table}\`, and use \`DAYS()\``, mended, [[0], [1]], readWhole);
});

test('a counter moves out of its for', () => {
  const text = program('counter-inside-for');
  const mended = text.replace('let i = 0', '').replace('const round', 'let i = 0; const round');
  const advice = 'Move `let i = 0` to before `loop(…)`, leaving `for (; …)`';
  follows(text, advice, mended, [[[]], [[3, 1]]], readWhole);
});

const inBody = (body) => `
function one(): number { let r = 1; ifFi(when(() => true, () => {}), when(() => false, () => r++)); return r; }
function f(x: number, a: number[]): number { let u = 0; ${body} return u; }`;

test.each([
  ['u = x >> 2;', 'by 2 divides by 4', 'u = Math.floor(x / 4);'],
  ['if (x >= 0) u = x >>> 1;', 'at least 0', 'if (x >= 0) u = Math.floor(x / 2);'],
  ['do u++; while (u < x);', 'while (true) {', 'while (true) { u++; if (!(u < x)) break; }'],
  [
    'switch (x) { case 0: u++; case 5: u++; break; }',
    'falls through',
    'if (x === 0) { u++; u++; } else if (x === 5) u++;',
  ],
  ['x > 0 && u++;', 'write it with if', 'if (x > 0) u++;'],
  ['x > 0 ? u++ : u--;', 'write it with if', 'if (x > 0) u++; else u--;'],
  [
    'a.push(x); u = a[2];',
    '`const copy = [...a]`',
    'const copy = [...a]; copy.push(x); u = copy[2];',
  ],
  [
    'const copy = 1; x++; u = x + copy;',
    '`let copy2 = x`',
    'const copy = 1; let copy2 = x; copy2++; u = copy2 + copy;',
  ],
  [
    'a = [1]; a[0] = x; u = a[0];',
    '`let copy = [...a]`',
    'let copy = [...a]; copy = [1]; copy[0] = x; u = copy[0];',
  ],
  [
    'const b = [1]; const c = b; b[0] = x; u = c[0];',
    'use `b` itself',
    'const b = [1]; b[0] = x; u = b[0];',
  ],
  ['{ const u = a; u[0] = 1; }', '`u = [...array]`', '{ const u = [...a]; u[0] = 1; }'],
  [
    'const b = [1, 2]; [u, b[u]] = [1, x]; u = b[1];',
    'in a later statement',
    'const b = [1, 2]; u = 1; b[u] = x; u = b[1];',
  ],
  [
    'u = new Array(2).fill(a[0])[1];',
    'in a constant first',
    'const v = a[0]; u = new Array(2).fill(v)[1];',
  ],
  ['u = new Array(2).length;', '`new Array(n).fill(0)`', 'u = new Array(2).fill(0).length;'],
  ['u = x as unknown as number;', 'Leave out the `as`', 'u = x;'],
  ['u = Math.floor((x / 2) as number);', 'Leave out the `as`', 'u = Math.floor(x / 2);'],
  ['u = Number.MAX_SAFE_INTEGER;', '9007199254740991', 'u = 9007199254740991;'],
  [
    'while (u + one() < x) u++;',
    'again at the end of each round',
    'let v = one(); while (u + v < x) { u++; v = one(); }',
  ],
  ['u = sum(0, x, () => one());', 'Write a loop', 'for (let i = 0; i < x; i++) u += one();'],
  [
    'u = sum(0, one(), () => x);',
    'in a variable first',
    'const v = one(); u = sum(0, v, () => x);',
  ],
])('%s', (body, advice, mended) => {
  const inputs = [-7, 0, 5].map((x) => [x, [4, 2]]);
  follows(inBody(body), advice, inBody(mended), inputs);
});

test.each([
  [
    'function f(x: number): number { let y = x; return contract({ ensures: (r) => r === y }, () => x); }',
    'declare it with const',
    ['let', 'const'],
  ],
  ['const f = function g(x: number): number { return x; };', 'Leave out this name', [' g(', ' (']],
  ['const f = ((x: number): number => x) as Function;', 'Leave out the `as`', [' as Function', '']],
])('%s', (text, advice, [from, to]) => follows(text, advice, text.replace(from, to), [[3]]));

test.each([
  ['Math', 'Math.abs(x)'],
  ['Array', 'new Array(x).fill(0).length'],
])('a parameter called %s is named as the cause', (name, value) => {
  const text = (parameter) =>
    `function f(x: number, ${parameter}: number): number { return ${value}; }`;
  expect(() => readText(text(name))).toThrow(`Your own \`${name}\` hides JavaScript's`);
  expect(() => readText(text('y'))).not.toThrow();
});

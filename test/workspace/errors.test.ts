// An error costs its own function and those that use it, and never changes what a name means.
import { describe, expect, test } from 'vitest';
import { loadSolver } from '../../src/node/solver.ts';
import { Workspace } from '../../src/workspace/workspace.ts';
import { derivationTexts } from '../support/sources.ts';

const workspace = new Workspace(derivationTexts);

/** The functions that were read, and then those that were not, each with a `-`. */
function outcome(path, text, more = {}) {
  const { module, unread, errors } = workspace.open({ path, text, ...more });
  expect(errors).not.toEqual([]);
  const lost = unread.filter(({ at, kind }) => at.path === path && kind !== 'other');
  return [
    ...module.routines.map(({ name }) => name),
    ...lost.map(({ name }) => `-${name ?? 'all'}`),
  ].join(' ');
}

describe('in the notation', () => {
  const read = (text, more) => outcome('a.gcl', text, more);

  test.each([
    [
      'its callers',
      'define f(x) = x +\ndefine g(x) = f(x)\ndefine h(x) = g(x)\ndefine k(x) = x',
      'k -f -g -h',
    ],
    [
      'no more if it is a symbol with no meaning',
      'define f(x) = x ≯ 1\ndefine g(x) = f(x)\ndefine h(x) = x +\ndefine k(x) = x',
      'k -f -g -h',
    ],
    [
      'no more if it is an ambiguity',
      'define f(e) = 2e+1\ndefine g(x) = f(x)\ndefine k(x) = x',
      'k -f -g',
    ],
    ['the users of a constant', 'con N = 1 +\ndefine f() = N\ndefine g() = 2', 'g -f'],
    ['the users of a type', 'type T = { x: nope }\ndefine f(t: T) = 1\ndefine g() = 2', 'g -f'],
    ['no variable of its name', 'define r(x) = x +\nprogram p(x) returns r\n  r := x', 'p -r'],
    ['a built-in of its name', 'define max(x, y) = x +\ndefine f() = max(1, 2)', '-max -f'],
    [
      'the same under a misspelt keyword',
      'define g() = 1\ndefne max(x, y) = x\ndefine f() = max(1, 2)',
      '-g -f',
    ],
    [
      'both of two declarations',
      'define f() = 1\ndefine f() = 2\ndefine g() = f()\ndefine h() = 3',
      'h -f -f -g',
    ],
    [
      'what an open comment swallows',
      'define f() = max(1, 2)\ndefine g() = 1\ndefine h() = 1\n/*\ndefine max(x, y) = x',
      'g -f -h -max',
    ],
    ['nothing for a file that is not there', 'use "./none.gcl"\ndefine f() = 1', 'f'],
  ])('an error costs %s', (_, text, expected) => {
    expect(read(text)).toBe(expected);
  });

  test.each(['use "./lib.gcl"', 'use "./lib.gcl" { one }'])(
    'after %s, a function with an error still hides the imported one',
    (use) => {
      const files = { 'lib.gcl': 'define one() = 1' };
      expect(read(`${use}\ndefine one() = 2 +\ndefine f() = one()`, { files })).toBe('-one -f');
    },
  );

  test('and so it does a step that is imported implicitly, or its type', () => {
    const more = { implicitImports: ['src/derivation/00-problem.ts'] };
    expect(read('define givens(o: Office) = +\ndefine f(o: Office) = givens(o)', more)).toBe(
      '-givens -f',
    );
    expect(read('type Office = { a: }\ndefine f(o: Office) = 1', more)).toBe('-f');
  });

  test('an error in another file costs what uses that function', () => {
    const files = { 'lib.gcl': 'define max(x, y) = +\ndefine one() = 1' };
    const text = 'use "./lib.gcl"\ndefine f() = max(1, 2)\ndefine g() = one()';
    expect(read(text, { files })).toBe('g -f');
  });

  test('files that use each other cost everything', () => {
    const files = { 'lib.gcl': 'use "./a.gcl"\ndefine one() = 1' };
    expect(read('use "./lib.gcl"\ndefine f() = 1', { files })).toBe('-all');
  });
});

describe('in TypeScript', () => {
  const fn = (name, value, before = 'export ') =>
    `${before}function ${name}(x: number): number {\n  return ${value};\n}\n`;
  const BASE = fn('f', 'Math.max(x, 0)') + fn('g', 'f(x)') + fn('h', 'x');
  const read = (text, more) => outcome('a.ts', text, more);

  test.each([
    ['its callers', BASE.replace('x, 0', 'x, "0"'), 'h -f -g'],
    ['the same if it is one of syntax', BASE.replace('x, 0', 'x 0'), 'h -f -g'],
    ['the same if a brace is missing', BASE.replace('}\n', ''), 'h -f -g'],
    ['no constant below it', `${fn('k', '+ +')}const N = 1;\n${fn('f', 'N')}`, 'f -k'],
    ['no parameter of its name', fn('x', '"a"') + fn('h', 'x'), 'h -x'],
    ['both of two declarations', BASE + fn('f', '1', ''), 'h -f -g -f'],
    [
      'an import of its name',
      `import { sum } from 'feijen-post-office/contracts';\n${fn('sum', '1')}${fn('f', 'sum(0, x, (i) => i)')}${fn('h', 'x')}`,
      'h -sum -f',
    ],
    ['what an open comment swallows', `${BASE}/*\n${fn('k', 'x')}${fn('m', 'x')}`, 'f g -h -k -m'],
    [
      'nothing in a comment that is closed',
      `${fn('k', '+ +')}/*\n${fn('f', '1')}${fn('m', '1')}*/\n${BASE}`,
      'f g h -k',
    ],
    [
      'a function inside it',
      `export function k() {\n  let let;\n${fn('m', 'x', '')}${fn('n', 'x', '')}}\n${BASE}`,
      'f g h -k -m -n',
    ],
  ])('an error costs %s', (_, text, expected) => {
    expect(read(text)).toBe(expected);
  });

  test.each([
    'f = (x) => -1;',
    '(f as any) = h;',
    '[f] = [h];',
    '({ a: f } = { a: h });',
    'for (f of [h]);',
    'const later = ["a"].map(() => { { let f; } f = h; });',
  ])('%s costs f and its callers', (statement) => {
    expect(read(BASE + statement)).toBe('h -f -g');
  });

  test.each([
    'Math.max = Math.min;',
    'const Math = { max: 1 };',
    '[Math.max] = [Math.min];',
    'const m = Math; m.max = m.min;',
    'Object.assign(Math, { max: Math.min });',
    'Array.prototype.fill = null;',
    'globalThis["Math"] = {};',
    'eval("f = h");',
    "import './patch.js';",
    'export function k() {\nMath.max = Math.min;\n',
  ])('%j costs the file, and one that imports it', (statement) => {
    expect(read(BASE + statement)).toBe('-all');
    const files = { 'lib.ts': BASE + statement };
    expect(read(`import { h } from './lib.ts';\n${fn('own', 'x')}`, { files })).toBe('-all');
  });

  test.each([
    "import { join } from 'node:path';",
    'console.log(f(3), Math.PI, new Array(3));',
    'export default f;',
    'const text = ["a"].map((g) => { let f = Math.floor(1); f += 1; g = f; });',
  ])('%s costs no function', (statement) => {
    expect(read(BASE + statement)).toBe('f g h');
  });

  test('an import of a function with an error costs only its callers', () => {
    const files = { 'lib.ts': fn('bad', '"a"') + fn('good', 'x') };
    const text = `import { bad as b, good } from './lib.ts';\n${fn('f', 'b(x)')}${fn('g', 'good(x)')}`;
    expect(read(text, { files })).toBe('g -f');
  });
});

test('what was read keeps its lines and gets its verdict, but the whole is not proved', async () => {
  const text = 'define f(x) = x +\n\nlemma right(x) { ensures x < x + 1 }\ndefine g(x) = f(x)';
  const reading = workspace.open({ path: 'a.gcl', text });
  const { verdict, functions, unread, errors } = workspace.prove(reading, {
    solver: await loadSolver(),
  });
  expect(verdict).toBe('unknown');
  expect(functions).toMatchObject([
    { name: 'right', at: { line: 3 }, outcome: { verdict: 'proved' } },
  ]);
  expect(errors).toHaveLength(1);
  expect(unread).toMatchObject([
    { name: 'f', errors },
    { name: 'g', errors },
  ]);
  expect(workspace.prove(reading, { names: ['g'] })).toMatchObject({
    verdict: 'unknown',
    functions: [],
  });
});

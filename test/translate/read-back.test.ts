// A fault is planted in what a writer gives, and `translate` must refuse to hand it on.
import { readFileSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import * as notation from '../../src/syntax/gcl/write/module.ts';
import * as typeScript from '../../src/syntax/typescript/write/module.ts';
import { translated } from './support.ts';

afterEach(() => vi.restoreAllMocks());

const sample = (path) => readFileSync(new URL(`samples/${path}`, import.meta.url), 'utf8');

function translatedWith(path, from, to, original = sample(path)) {
  const [writer, name] = path.endsWith('.ts')
    ? [notation, 'writeNotation']
    : [typeScript, 'writeTypeScript'];
  const write = writer[name];
  vi.spyOn(writer, name).mockImplementation((...inputs) => {
    const text = write(...inputs);
    expect(text).toContain(from);
    return text.replace(from, to);
  });
  return translated(path, { [path]: original });
}

test.each([
  ['names.ts', 'LIMIT = 5', 'LIMIT = 6'],
  ['names.ts', 'n ≤ top + MORE', 'n ≤ top + LIMIT'],
  ['names.ts', 'n ≤ top + MORE', 'top ≤ n + MORE'],
  ['names.ts', 'items(k) > top', 'items(n) > top'],
  ['names.ts', 'bound N − n', 'bound N'],
  ['names.ts', 'n ≠ N', 'n < N'],
  ['names.ts', ' ∧ size > 0', ''],
  ['names.ts', 'J and positive', 'J and fits'],
  ['names.ts', 'program first', 'private program first'],
  ['names.gcl', 'return m - MORE', 'return m - LIMIT'],
  ['names.gcl', 'c + 1', 'n + 1'],
  ['names.gcl', 'break', 'continue'],
  ['names.gcl', '[pair[1], pair[0]]', '[pair[0], pair[1]]'],
  ['names.gcl', 'twice(v) === v + v', 'twice(v) === twice(v)'],
  ['names.gcl', 'let r = 0;', 'let r = 0; r = 1;'],
])('in the translation of %s, `%s` may not become `%s`', (path, from, to) => {
  expect(() => translatedWith(path, from, to)).toThrow(
    /^names\.\w+:\d+:\d+: .* would not be the same program\. The fault is ours/,
  );
});

test('a translation that cannot be read is our fault too', () => {
  expect(() => translatedWith('names.ts', 'od', '')).toThrow(/cannot be read back.*fault is ours/);
});

test('a variable may have another name throughout', () => {
  expect(translatedWith('names.ts', 'twice(v) = 2 · v', 'twice(u) = 2 · u')).toContain('2 · u');
});

test('two variables of one name may get two names, but may not be confused', () => {
  const text = `export function f(n: number): number {
    let r = 0;
    { const k = 1; r += k; }
    while (r < n) { const k = 2; r += k; }
    return r;
  }`;
  expect(translated('f.ts', { 'f.ts': text })).toContain('r := r + k2');
  expect(() => translatedWith('f.ts', 'r + k2', 'r + k', text)).toThrow(/fault is ours/);
});

test('a hint may not come to name another law', () => {
  const text = 'lemma f() { ensures true } calculate (Σi: 0 ≤ i < 0: i) = { empty range } 0 end';
  expect(() => translatedWith('f.gcl', 'empty range', 'empty range_', text)).toThrow(
    /fault is ours/,
  );
});

test.each([
  ['if y > 0 then t := x else t := y fi', 't = y', 't = x'],
  ['if y > 0 then t := x else t := 1 fi', 't = x', 't = y'],
  ['t := x; if y > 0 then t := 1 fi', 't = x', 't = y'],
  ['t := x; do t < y → t := t + 1 od', 't = x', 't = y'],
  ['t := x; do t < y → t := y od', '(t = y)', '(t = x)'],
])('in `%s` the field that t holds is compared', (statements, from, to) => {
  const text = `program f(p: { x, y }) returns r ${statements}; r := t + x + y`;
  expect(translated('f.gcl', { 'f.gcl': text })).toContain(from);
  expect(() => translatedWith('f.gcl', from, to, text)).toThrow(/not be the same program/);
});

// A fault is planted in what a writer gives, and `translate` must refuse to hand it on.
import { readFileSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import * as notation from '../../src/syntax/gcl/write/module.ts';
import * as typeScript from '../../src/syntax/typescript/write/module.ts';
import { translated } from './support.ts';

afterEach(() => vi.restoreAllMocks());

function translatedWith(path, from, to) {
  const [writer, name] = path.endsWith('.ts')
    ? [notation, 'writeNotation']
    : [typeScript, 'writeTypeScript'];
  const write = writer[name];
  vi.spyOn(writer, name).mockImplementation((...inputs) => {
    const text = write(...inputs);
    expect(text).toContain(from);
    return text.replace(from, to);
  });
  return translated(path, {
    [path]: readFileSync(new URL(`samples/${path}`, import.meta.url), 'utf8'),
  });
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

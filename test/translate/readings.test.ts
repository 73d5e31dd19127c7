// Texts that are easy to misread or to mistranslate. Line 1 of each has its right result.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { interpret } from '../../src/interpreter/interpret.ts';
import { memoryHost } from '../../src/library/host.ts';
import { readLibrary } from '../../src/library/read.ts';
import { loadSolver } from '../../src/node/solver.ts';
import { prove } from '../../src/prover/index.ts';
import { moduleOf, toNotation, translated } from './support.ts';

const solver = await loadSolver();
const textOf = (name) =>
  readFileSync(new URL(`../fixtures/readings/${name}`, import.meta.url), 'utf8');

function verdictsOn(path, text) {
  const library = readLibrary([path], memoryHost({ [path]: text }));
  return prove(library, { paths: [path], solver }).routines.map(({ outcome }) => outcome.verdict);
}

test.each([
  ['con-result.gcl', ['proved', 'wrong']],
  ['range-condition-hoisted.gcl', ['proved']],
  ['field-captures-constant.ts', ['proved']],
  ['named-tuple.gcl', ['proved']],
  ['renamed-parameter.ts', ['proved', 'proved']],
])('%s has the verdicts %j, and so has its translation', (name, verdicts) => {
  const text = textOf(name);
  expect(verdictsOn(name, text)).toEqual(verdicts);
  const other = name.endsWith('.ts') ? 'other.gcl' : 'other.ts';
  expect(verdictsOn(other, translated(name, { [name]: text }))).toEqual(verdicts);
});

test.each([
  ['result-hides-field.gcl', '`result` could mean the value that is returned or a field of `e`'],
  ['two-e-plus-one.gcl', '`2e+1` could mean one number or a product with `e`'],
  ['unknown-symbol.gcl', '4:13: `≯` (U+226F) has no meaning'],
])('%s is refused', (name, reason) => {
  expect(() => verdictsOn(name, textOf(name))).toThrow(reason);
});

test('a field does not capture a constant in a translation', () => {
  const text = toNotation(textOf('field-captures-constant.ts'));
  const [f] = moduleOf('f.gcl', { 'f.gcl': text }).routines;
  expect(interpret(f, [{ N: 1 }])).toEqual({ result: 5 });
});

import { join } from 'node:path';
import { expect, test } from 'vitest';
import { feijen, ROOT } from '../support/feijen.ts';

const sample = (name) => join(ROOT, 'test/fixtures/derivations', `${name}.gcl`);

test('an open text exits 1, with its unknowns in the JSON', () => {
  const { status, stdout } = feijen(['prove', '--json', sample('total-work-open')]);
  expect(status).toBe(1);
  expect(JSON.parse(stdout).functions[0].unknowns).toMatchObject([
    { name: '?x', line: 9, wanted: 'w + ?x = (Σi: 0 ≤ i < n + 1: b(i))' },
  ]);
});

test('--by-hand tells a guess from a derivation', () => {
  const [guessed, derived] = ['total-work-guessed', 'total-work'].map((name) =>
    feijen(['prove', '--by-hand', sample(name)]),
  );
  expect([guessed.status, derived.status]).toEqual([1, 0]);
  expect(guessed.stdout).toContain('Wanted: w + b(n) = (Σi: 0 ≤ i < n + 1: b(i))');
});

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { feijen, ROOT, scratch } from '../support/feijen.ts';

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
  expect(guessed.stdout).toContain('Wanted: w + b[n] = (Σi: 0 ≤ i < n + 1: b[i])');
});

test('a remark on a step is in the summary and in the JSON, and fails nothing', () => {
  const cwd = scratch();
  const step = 'calculate (Σi: 0 ≤ i < 0: x) = { empty range, trading } 0 end';
  writeFileSync(join(cwd, 'f.gcl'), `lemma f(x) { ensures x = x }\n${step}`);
  const remark = 'The step also follows without trading.';
  const { status, stdout } = feijen(['prove', 'f.gcl'], { cwd });
  expect([status, stdout]).toEqual([0, expect.stringContaining(`remark  line 2: ${remark}`)]);
  const [{ obligations }] = JSON.parse(
    feijen(['prove', '--json', 'f.gcl'], { cwd }).stdout,
  ).functions;
  expect(obligations.filter((each) => 'remarks' in each)).toMatchObject([
    { kind: 'step', verdict: 'proved', remarks: [remark] },
  ]);
});

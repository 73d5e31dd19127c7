import { expect, test } from 'vitest';
import { differences } from './differences.ts';

const run = (results, output = {}) => ({ results: new Map(Object.entries(results)), output });
const [PROVED, UNKNOWN, WRONG] = ['proved', 'unknown', 'wrong'].map((verdict) => ({
  verdict,
  score: Number(verdict === 'proved'),
}));

test('a proof that is lost is worse, also if the file can no longer be read', () => {
  const before = run({ same: PROVED, lost: PROVED, gone: PROVED, won: UNKNOWN, seen: UNKNOWN });
  const after = run({ same: PROVED, lost: UNKNOWN, won: PROVED, seen: WRONG });
  expect(differences(before, after)).toEqual([
    { kind: 'WORSE', text: 'lost: proved → unknown' },
    { kind: 'WORSE', text: 'gone: proved → no verdict' },
    { kind: 'better', text: 'won: unknown → proved' },
    { kind: 'changed', text: 'seen: unknown → wrong' },
  ]);
});

test('other output counts only on request, and the first difference is named', () => {
  const [before, after] = [3, 4].map((runs) =>
    run({ f: PROVED }, { functions: [{ name: 'f', runs }] }),
  );
  expect(differences(before, after)).toEqual([]);
  expect(differences(before, before, true)).toEqual([]);
  expect(differences(before, after, true)).toEqual([
    { kind: 'changed', text: 'output.functions.f.runs: 3 → 4' },
  ]);
});

// Each function in corpus/ must be proved, unless a comment such as `// expect: wrong` says
// otherwise. The comment ends the line that the verdict points at, or stands alone above it.
// The second way is off for those verdicts, so that it cannot hide a fault of the encoding.
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { ContractViolation } from '../../src/contracts/index.ts';
import { readFiles } from '../../src/node/read-files.ts';
import { loadSolver } from '../../src/node/solver.ts';
import { explain, prove } from '../../src/prover/index.ts';
import { runNatively } from '../support/natively.ts';

const folder = fileURLToPath(new URL('corpus/', import.meta.url));
const { paths, library } = readFiles(readdirSync(folder).map((name) => folder + name));

function expectationsIn({ text, routines }) {
  const comments = [...text.matchAll(/^(.*)\/\/ expect: (.+)$/gm)];
  return routines.map(({ name, at }) => {
    const comment = comments.find(({ index }) => at.start <= index && index < at.end);
    if (!comment) return { name, verdict: 'proved' };
    const line = text.slice(0, comment.index).split('\n').length + (comment[1].trim() ? 0 : 1);
    return { name, verdict: comment[2], line };
  });
}

function confirm({ input, choices, fault }, { role }, native) {
  const { error } = runNatively(native, Object.values(input), choices);
  expect(error, 'the input must break the function in JavaScript too').toBeInstanceOf(Error);
  if (fault.kind === 'undefined' || fault.kind === 'inexact') return;
  // A false lemma is shown its false conclusion, though a faulty proof never gets to check that.
  if (role === 'lemma' && fault.kind === 'postcondition') return;
  expect(error).toBeInstanceOf(ContractViolation);
  expect([error.kind, error.round]).toEqual([fault.kind, fault.round]);
}

test('the corpus has at least 60 programs that must not be proved', () => {
  const all = paths.flatMap((path) => expectationsIn(library.get(path)));
  expect(all.filter(({ verdict }) => verdict === 'wrong').length).toBeGreaterThanOrEqual(60);
});

describe.each(paths.map((path) => [basename(path), path]))('%s', (_, path) => {
  let routines;
  beforeAll(async () => {
    ({ routines } = prove(library, {
      paths: [path],
      solver: await loadSolver(),
      crossCheck: false,
    }));
  });

  test('the second way changes no verdict', async () => {
    const names = routines
      .filter(({ outcome }) => outcome.verdict === 'proved')
      .map(({ routine }) => routine.name);
    const again = prove(library, { paths: [path], names, solver: await loadSolver() });
    expect(again.verdict).toBe('proved');
  });

  for (const { name, verdict, line } of expectationsIn(library.get(path))) {
    test(`${name} is ${verdict}`, async () => {
      const report = routines.find(({ routine }) => routine.name === name);
      const { outcome, at, routine, culprit } = report;
      const found = outcome.cause ? `unknown (${outcome.cause})` : outcome.verdict;
      expect(found, explain(report).join('\n')).toBe(verdict);
      if (outcome.verdict === 'proved') return expect(outcome.unwitnessed).toBeUndefined();
      if (outcome.verdict === 'wrong') confirm(outcome, routine, (await import(path))[name]);
      const pointsInside = outcome.fault ? outcome.fault.routine === routine.name : culprit;
      if (pointsInside) expect(at.line).toBe(line);
    });
  }
});

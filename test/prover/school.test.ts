// Texts as a lecturer writes them. The first line of each says what must come of it.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { nodeHost } from '../../src/node/host.ts';
import { pathsOf } from '../../src/node/read-files.ts';
import { loadSolver } from '../../src/node/solver.ts';
import { Workspace } from '../../src/workspace/workspace.ts';
import { ROOT } from '../support/feijen.ts';

const FOLDER = join(ROOT, 'test/fixtures/school');
const [solver, workspace] = [await loadSolver(), new Workspace()];

test.each(readdirSync(FOLDER))('%s', (name) => {
  const file = join(FOLDER, name);
  const [, expected, rest] = /^\/\/ Expect: (\w+)(.*)/.exec(readFileSync(file, 'utf8'));
  const reading = workspace.read(pathsOf([file]), nodeHost());
  const errors = reading.errors.map(({ message }) => message).join('\n');
  if (expected === 'refused') return expect(errors).toMatch(/\bp\b.*upper|upper.*\bp\b/);
  expect(errors).toBe('');
  const check = (verdict, options) => {
    const verdicts = workspace.prove(reading, { solver, ...options });
    const explained = verdicts.functions.flatMap(({ explanation }) => explanation).join('\n');
    expect(verdicts.verdict, explained).toBe(verdict);
    return verdicts;
  };
  const { functions } = check(expected);
  // The runs must not be all that stands between a false step and its tick.
  if (expected === 'wrong') check('wrong', { crossCheck: false });
  if (rest.includes('at the assertion')) expect(functions[0].blamed.line).toBe(4);
  if (!rest.includes('by hand')) return;
  for (const byHand of [true, { strict: true }])
    check(rest.includes('unjustified') ? 'unjustified' : 'proved', { byHand });
});

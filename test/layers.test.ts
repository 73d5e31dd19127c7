// The linter holds the directions of imports that docs/architecture.md describes.
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { ROOT } from './support/feijen.ts';

const eslint = new ESLint({ cwd: ROOT });

async function isRefused(filePath, text) {
  const [{ messages }] = await eslint.lintText(text, { filePath });
  expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
  return messages.some(({ ruleId }) => ruleId?.startsWith('no-restricted-'));
}

test.each([
  ['src/cli/a.ts', '../workspace/workspace.ts', false],
  ['src/cli/a.ts', '../prover/index.ts', true],
  ['src/cli/a.ts', '../syntax/gcl/read/lexer.ts', true],
  ['src/office/a.ts', '../prover/index.ts', true],
  ['src/node/a.ts', '../prover/index.ts', true],
  ['src/node/solver.ts', '../prover/index.ts', false],
  ['src/node/solver.ts', '../prover/solver.ts', true],
  ['src/node/solver/a.ts', '../../prover/z3/start.ts', false],
  ['src/course/grading/a.ts', '../../prover/z3/start.ts', true],
  ['src/course/class/a.ts', '../../prover/index.ts', true],
  ['src/course/class/a.ts', 'node:fs', false],
  ['src/course/grading/a.ts', '../../prover/index.ts', false],
  ['src/course/grading/a.ts', '../../prover/smt/terms.ts', true],
  ['src/course/grading/a.ts', '../../syntax/outline.ts', true],
  ['src/course/grading/a.ts', 'node:fs', true],
  ['site/src/a.ts', '../../src/workspace/workspace.ts', false],
  ['site/src/a.ts', '../../src/prover/index.ts', true],
  ['site/src/a.ts', '../../src/syntax/outline.ts', true],
  ['src/prover/a.ts', '../workspace/workspace.ts', true],
  ['src/workspace/a.ts', '../node/host.ts', true],
])('in %s, importing %s is refused: %s', async (file, specifier, expected) => {
  for (const text of [`import '${specifier}';`, `await import('${specifier}');`])
    expect(await isRefused(file, text), text).toBe(expected);
});

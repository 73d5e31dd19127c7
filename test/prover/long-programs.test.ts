import { expect, test } from 'vitest';
import { LONG_PROGRAMS } from '../../bench/long-programs.ts';
import { memoryHost } from '../../src/library/host.ts';
import { readLibrary } from '../../src/library/read.ts';
import { loadSolver } from '../../src/node/solver.ts';
import { explain, prove } from '../../src/prover/index.ts';
import { MINE, readText } from '../support/sources.ts';

async function verdictOn(text) {
  const library = readLibrary([MINE], memoryHost({ [MINE]: text }));
  return prove(library, { paths: [MINE], solver: await loadSolver(), crossCheck: false }).verdict;
}

test.each([
  ['ifs', 100, ['r <= 100', 'r <= 99']],
  ['swaps', 50, ['return b;', '[b[i], b[j]] = [b[j], b[i]]; return b;']],
  ['copies', 50, ['r[k] === a[k]', 'r[k] !== a[k]']],
  ['tables', 50, ['t25[m] +', 't25[m] - 1 +']],
])('%s: %i in a row are proved, and are wrong with one fault', async (name, length, [from, to]) => {
  const text = LONG_PROGRAMS[name](length);
  expect(await verdictOn(text)).toBe('proved');
  expect(await verdictOn(text.replace(from, to))).toBe('wrong');
});

test('a loop with 100 breaks is proved', async () => {
  const breaks = Array.from({ length: 100 }, (_, k) => `if (x === i + ${k}) break;`).join('\n');
  const library = readText(`function f(x: number): number {
    return contract({ ensures: (r) => r >= 0 }, () => {
      let i = 0;
      const round = loop({ invariant: () => i >= 0, bound: () => 9 - i });
      for (; round(i < 9); i++) { ${breaks} }
      return i;
    });
  }`);
  expect(prove(library, { paths: [MINE], solver: await loadSolver() }).verdict).toBe('proved');
});

async function reportsOn(text) {
  return prove(readText(text), { paths: [MINE], solver: await loadSolver() }).routines;
}

test('a text that the parser would try in too many ways is refused at its place', () => {
  const casts = `${'<T>('.repeat(30)}x${')'.repeat(30)}`;
  expect(() => readText(`\nfunction f(x: number): number { return ${casts}; }`)).toThrow(
    /mine\.ts:2:\d+: This can be read in too many ways/,
  );
});

test('a formula too deep for the stack is called that', async () => {
  const [report] = await reportsOn(`function f(x: number): number {
    return contract({ ensures: (r) => r === 0 }, () => {
      const a = [${Array.from({ length: 20_000 }, (_, k) => k % 10)}];
      return x >= 0 && x < 20000 ? a[x] - (x % 10) : 0;
    });
  }`);
  expect(report.outcome.cause).toBe('budget');
  expect(explain(report).join()).toContain('Its formulas are nested too deeply');
});

import { expect, test } from 'vitest';
import { LONG_PROGRAMS } from '../../bench/long-programs.ts';
import { memoryHost } from '../../src/library/host.ts';
import { readLibrary } from '../../src/library/read.ts';
import { loadSolver, restartSolver } from '../../src/node/solver.ts';
import { proveWatched } from '../../src/node/watched.ts';
import { Allowance } from '../../src/prover/allowance.ts';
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

test('a question that takes too long is given up, and costs only its own function', async () => {
  const library = readText(`
    function hard(x: number, y: number, z: number): void {
      lemma({ requires: () => x > 0 && y > 0 && z > 0, ensures: () => x * x * x + y * y * y !== z * z * z });
    }
    function easy(x: number): void { lemma({ ensures: () => x + 1 > x }); }`);
  // A Z3 that is stopped may hold a lock for good, so it must not be the one that other files share.
  await restartSolver();
  const { routines } = await proveWatched(library, { paths: [MINE] }, 0.001);
  expect(routines.map(({ outcome }) => outcome)).toMatchObject([
    { verdict: 'unknown', cause: 'budget', advice: expect.stringContaining('no answer in') },
    { verdict: 'proved' },
  ]);
  expect(routines.map(({ timedOut }) => timedOut)).toEqual([true, false]);
});

const lines = (count, line) => Array.from({ length: count }, (_, k) => line(k)).join('\n');

async function reportsOn(text, allowance?) {
  return prove(readText(text), {
    paths: [MINE],
    solver: await loadSolver(),
    allowances: new Map([[MINE, allowance ?? new Allowance()]]),
  }).routines;
}

test('a text that the parser would try in too many ways is refused at its place', () => {
  const casts = `${'<T>('.repeat(30)}x${')'.repeat(30)}`;
  expect(() => readText(`\nfunction f(x: number): number { return ${casts}; }`)).toThrow(
    /mine\.ts:2:\d+: This can be read in too many ways/,
  );
});

test('functions that fail share one allowance, and those after them still get their verdicts', async () => {
  const cubes = (k) => `function cubes${k}(x: number, y: number, z: number): void {
    lemma({ requires: () => x > 0 && y > 0 && z > 0, ensures: () => x * x * x + y * y * y !== z * z * z });
  }`;
  const allowance = new Allowance({ all: 30_000, linear: 4_000_000, nonlinear: 30_000 });
  allowance.steps = 1000;
  const reports = await reportsOn(
    `${lines(3, cubes)}
    function right(x: number): number { return contract({ ensures: (r) => r > x }, () => x + 1); }
    function wrong(x: number): number { return contract({ ensures: (r) => r > x }, () => x); }`,
    allowance,
  );
  const [first, , third, right, wrong] = reports.map(({ outcome }) => outcome);
  expect([first.cause, third.cause]).toEqual(['budget', 'budget']);
  expect(third.tested.states).toBeLessThan(first.tested.states);
  expect(allowance.work.nonlinear).toBeGreaterThan(-100_000);
  expect([right.verdict, wrong.verdict]).toEqual(['proved', 'wrong']);
  expect(right.runs).toBeGreaterThan(20);
});

test('a right function takes none of the solver’s allowance', async () => {
  const allowance = new Allowance();
  await reportsOn(
    'function f(n: number): void { lemma({ ensures: () => sum(0, 3, (i) => i + n) === 3 * n + 3 }); }',
    allowance,
  );
  expect(allowance.work).toEqual(new Allowance().work);
});

test('after hundreds of obligations have failed, the solver is not asked about the rest', async () => {
  const [{ outcome, findings }] = await reportsOn(`function f(x: number): number {
    return contract({ ensures: (r) => r < 0 }, () => {
      ${lines(500, (k) => `if (x === ${k}) return ${k};`)}
      return x === 123456789 ? -1 : -2;
    });
  }`);
  expect(outcome.verdict).toBe('wrong');
  expect(findings.at(-1).outcome).toMatchObject({
    cause: 'budget',
    advice: expect.stringContaining('The solver was not asked'),
  });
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

// With a solver that accepts everything, only the runs stand between a wrong program and "proved".
import { expect, test } from 'vitest';
import { summary } from '../../src/cli/prove/summary.ts';
import { derivationSources } from '../../src/course/catalogue.ts';
import { exerciseNamed } from '../../src/course/course.ts';
import { Grader } from '../../src/course/grading/grader.ts';
import { explain, prove } from '../../src/prover/index.ts';
import { verdictsOf } from '../../src/workspace/verdicts.ts';
import { EXERCISES } from '../course/support/exercises.ts';
import { MINE, readText } from '../support/sources.ts';

const credulous = { ask: () => ({ text: 'unsat\n(:rlimit 1)\n()', fuel: 1 }) };

const reports = (text, crossCheck?) =>
  prove(readText(text), { paths: [MINE], solver: credulous, crossCheck }).routines;

const counting = (rounds, promised) => `function f(): number {
  return contract({ ensures: (r) => r === ${promised} }, () => {
    let i = 0;
    const round = loop({ invariant: () => i <= ${rounds}, bound: () => ${rounds} - i });
    while (round(i < ${rounds})) i++;
    return i;
  });
}`;

const WRONG = {
  'a result': `function f(a: number[]): number {
    return contract({ requires: () => a.length > 2, ensures: (r) => r >= a[2] }, () => Math.max(a[0], a[1]));
  }`,
  'a lemma': 'function f(): void { lemma({ ensures: () => 0 === 42 }); }',
  'an index': 'function f(a: number[]): number { return a[0]; }',
  'a choice': `function f(): number {
    return contract({ ensures: (r) => r === 0 }, () => {
      let c = 0;
      ifFi(when(() => true, () => (c = 0)), when(() => true, () => (c = 1)));
      return c;
    });
  }`,
  'a long loop': counting(5000, 5001),
  rounding:
    'function f(x: number): number { return contract({ exactIf: () => x >= 0 }, () => x + 5); }',
};

test.each(Object.entries(WRONG))('a fault in %s is found, and the prover is blamed', (_, text) => {
  expect(reports(text, false)[0].outcome.verdict).toBe('proved');
  const [report] = reports(text);
  expect(report.outcome).toMatchObject({ verdict: 'wrong', proverAtFault: true });
  expect(explain(report).join()).toContain('The prover is at fault too');
  expect(report.findings.filter(({ outcome }) => outcome.verdict === 'proved')).toEqual([]);
});

test('what rests on it is not proved, in a cycle or outside one', () => {
  const all = reports(`
    function f(n: number): number {
      return contract({ bound: () => 2 * n, ensures: (r) => r === 1 }, () => (n > 9999 ? g(n - 1) : 0));
    }
    function g(n: number): number {
      return contract({ bound: () => 2 * n + 1 }, () => (n * n === 123454321 ? f(n) : 0));
    }
    function h(n: number): number { return n * n === 123454321 ? f(n) : 0; }`);
  expect(all.map(({ outcome }) => outcome.cause ?? outcome.verdict)).toEqual([
    'wrong',
    'rests on',
    'rests on',
  ]);
});

test('a right function says how often it was run', () => {
  const [{ outcome }] = reports(
    'function f(x: number): number { return contract({ ensures: (r) => r > x }, () => x + 1); }',
  );
  expect(outcome.verdict).toBe('proved');
  expect(outcome.runs).toBeGreaterThan(20);
});

test('one long run is made where no short one ends', () => {
  const [{ outcome }] = reports(counting(5000, 5000));
  expect([outcome.runs, outcome.unrun]).toEqual([1, undefined]);
});

test.each([
  ['is too long', counting(1e9, 1e9)],
  [
    'overflows in its contract',
    `function f(x: number): number {
      return contract({ exactIf: () => x === ${Number.MAX_SAFE_INTEGER}, ensures: (r) => r + r === x + x }, () => x);
    }`,
  ],
])('where every run %s, the verdict says that none was finished', (_, text) => {
  const [report] = reports(text);
  expect(report.outcome).toMatchObject({ verdict: 'proved', runs: 0, unrun: true });
  expect(explain(report).join()).toContain('No run of it was finished');
  expect(
    summary(
      verdictsOf({ verdict: 'proved', routines: [report] }, { unread: [], errors: [] }),
      new Map(),
    ).join(),
  ).toMatch(/no run finished for.* f/);
  expect(reports(text, false)[0].outcome.unrun).toBeUndefined();
});

test('the grader gives nothing for a constant as a square root', () => {
  const exercise = exerciseNamed(EXERCISES, '06-square-root');
  const grader = new Grader(derivationSources(), credulous);
  expect(grader.grade(exercise, exercise.starter.replace('return r;', 'return 7;')).score).toBe(0);
});

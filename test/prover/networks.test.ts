// Questions about networks of maxima and minima, put at thresholds.
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { memoryHost } from '../../src/library/host.ts';
import { readLibrary } from '../../src/library/read.ts';
import { loadSolver } from '../../src/node/solver.ts';
import { explain, prove } from '../../src/prover/index.ts';
import { Thresholds } from '../../src/prover/smt/networks.ts';
import { Theory } from '../../src/prover/smt/theory.ts';
import { derivationTexts, MINE, readF, readText } from '../support/sources.ts';
import { ULTIMATE } from '../support/ultimate-edits.ts';
import { FAULTS, RARE_FAULTS, SPELLINGS, totalWait } from '../support/unsorted-desks.ts';
import { readVariant } from '../support/variant.ts';

describe('at thresholds', () => {
  const routine = readF('export function f(): number { return 0; }');
  const node = (names, ...parts) => fc.tuple(fc.constantFrom(...names), ...parts);
  const { condition } = fc.letrec((tie) => {
    const [number, truth] = [tie('number'), tie('condition')];
    return {
      number: fc.oneof(
        { maxDepth: 3, depthSize: 'large' },
        fc.constantFrom('w', 'x', 'y', 'z'),
        { weight: 4, arbitrary: node(['max', 'min'], number, number) },
        node(['plus', 'minus'], number, number),
        node(['ite'], node(['atMost', 'equal'], number, number), number, number),
      ),
      condition: fc.oneof(
        { maxDepth: 2 },
        node(['atMost', 'less', 'equal'], number, number),
        node(['and', 'or', 'implies'], truth, truth),
      ),
    };
  });
  const small = fc.integer({ min: -2, max: 2 });
  const state = fc.record({ w: small, x: small, y: small, z: small });
  const built = (t, tree) =>
    typeof tree === 'string'
      ? t.constant(tree, tree, 'Int')
      : t[tree[0]](...tree.slice(1).map((part) => built(t, part)));

  function valueOf(term, values, known = new Map()) {
    const { operator, operands, weights, head } = term;
    if (known.has(term)) return known.get(term);
    const all = operands.map((operand) => valueOf(operand, values, known));
    const [x, y, z] = all;
    const meanings = {
      apply: () => values[head.name.split('!')[0]],
      linear: () => weights.reduce((sum, weight, i) => sum + Number(weight) * (all[i] ?? 1), 0),
      ite: () => (x ? y : z),
      '<=': () => x <= y,
      '=': () => x === y,
      not: () => !x,
      and: () => all.every(Boolean),
      or: () => all.some(Boolean),
    };
    return known.set(term, meanings[operator]()).get(term);
  }

  /** Wide enough for any value of the terms above. */
  const EVERY = Array.from({ length: 37 }, (_, i) => i - 18);

  test.each([
    ['a claim holds just if it is seen to at each', 'seen', (holds, all) => holds === all],
    ['what is left of a fact follows from it', 'weakened', (holds, all) => !holds || all],
  ])('%s', (_, method, agree) => {
    const property = fc.property(condition, state, (tree, values) => {
      const theory = new Theory(routine, []);
      const term = built(theory.terms, tree);
      const restated = new Thresholds(theory, term, [term])[method](term);
      const all = EVERY.every((threshold) => valueOf(restated, { ...values, threshold }));
      return agree(valueOf(term, values), all);
    });
    fc.assert(property, { numRuns: 400 });
  });
});

describe('the post office in four unsorted desks', () => {
  const base = readLibrary([ULTIMATE], memoryHost(derivationTexts));
  let solver, earlier;
  beforeAll(async () => {
    solver = await loadSolver();
    earlier = prove(base, { paths: [ULTIMATE], solver });
  });

  function reportOn(spelling, options = {}) {
    const { path, library } = readVariant(totalWait(spelling), { base });
    const { routines } = prove(library, { paths: [path], solver, earlier, ...options });
    return routines.find(({ routine }) => routine.name === 'totalWait');
  }

  test.each(Object.entries(SPELLINGS))('is proved with no lemma where %s', (_, spelling) => {
    const report = reportOn(spelling);
    expect(report.outcome.verdict, explain(report).join('\n')).toBe('proved');
  });

  test.each(Object.entries(FAULTS))('is wrong where %s', (_, spelling) => {
    expect(reportOn(spelling, { crossCheck: false }).outcome.verdict).toBe('wrong');
  });

  test.each(Object.entries(RARE_FAULTS))('is not proved where %s', (_, spelling) => {
    const { verdict } = reportOn(spelling, { crossCheck: false }).outcome;
    expect(['wrong', 'not inductive', 'unknown']).toContain(verdict);
  });
});

test.each([
  ['proved', 'max(min(a, b), min(c, d))'],
  ['wrong', 'max(min(a, b), min(c, e))'],
])('that a network for the median of five is symmetric is %s, with %s', async (verdict, low) => {
  const library = readText(`const { max, min } = Math;
    function median(a: number, b: number, c: number, d: number, e: number): number {
      const [low, high] = [${low}, min(max(a, b), max(c, d))];
      return max(min(low, high), min(max(low, high), e));
    }
    export function f(a: number, b: number, c: number, d: number, e: number): void {
      const m = median(a, b, c, d, e);
      lemma({ ensures: () => m === median(b, c, d, e, a) && m === median(c, d, e, a, b) &&
        m === median(d, e, a, b, c) && m === median(e, a, b, c, d) && m === median(b, a, c, d, e) });
    }`);
  const report = prove(library, { paths: [MINE], solver: await loadSolver(), crossCheck: false });
  expect(report.verdict).toBe(verdict);
});

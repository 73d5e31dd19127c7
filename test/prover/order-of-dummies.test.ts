import fc from 'fast-check';
import { expect, test } from 'vitest';
import { memoryHost } from '../../src/library/host.ts';
import { readLibrary } from '../../src/library/read.ts';
import { loadSolver } from '../../src/node/solver.ts';
import { prove } from '../../src/prover/index.ts';

const solver = await loadSolver();

const KINDS = [
  ['Σ', '+', 'a.i − a.J'],
  ['#', '+', 'a.i < a.J'],
  ['∀', '∧', 'a.i < a.J'],
  ['∃', '∨', 'a.i = a.J'],
  ['↑', '↑', 'a.i − a.J'],
  ['↓', '↓', 'a.i + a.J'],
];

/** A step that splits off j = n. It is false if `<` and `≤` differ between its sides. */
const steps = fc.record({
  kind: fc.constantFrom(...KINDS),
  before: fc.constantFrom('<', '≤'),
  after: fc.constantFrom('<', '≤'),
  condition: fc.constantFrom('', ' ∧ a.i > 0'),
  hint: fc.constantFrom('split off j = n', 'split off j = n', 'arithmetic'),
});

function verdictOn(
  { kind: [sign, operator, term], before, after, condition, hint },
  [left, right],
) {
  const pairs = (dummies, limit) =>
    `(${sign}${dummies}: 0 ≤ i ${before} j < ${limit}${condition}: ${term.replace('J', 'j')})`;
  const last = `(${sign}i: 0 ≤ i ${after} n${condition}: ${term.replace('J', 'n')})`;
  const text = `lemma f(a: array, n) { requires 0 ≤ n < |a| } { ensures true }
    calculate ${pairs(left, 'n + 1')} = { ${hint} } ${pairs(right, 'n')} ${operator} ${last} end`;
  const library = readLibrary(['f.gcl'], memoryHost({ 'f.gcl': text }));
  return prove(library, { paths: ['f.gcl'], solver, crossCheck: false }).verdict;
}

test('the order of the dummies changes no verdict', () => {
  const seen = new Set();
  const others = fc.constantFrom(['i, j', 'j, i'], ['j, i', 'i, j'], ['j, i', 'j, i']);
  fc.assert(
    fc.property(steps, others, (step, orders) => {
      const verdict = verdictOn(step, ['i, j', 'i, j']);
      expect(verdictOn(step, orders)).toBe(verdict);
      seen.add(verdict);
    }),
    { numRuns: Number(process.env.PROGRAMS ?? 8) },
  );
  expect([...seen]).toEqual(expect.arrayContaining(['proved', 'wrong']));
});

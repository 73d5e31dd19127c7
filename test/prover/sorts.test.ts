import { expect, test } from 'vitest';
import { Arithmetic } from '../../src/prover/smt/arithmetic.ts';

const t = new Arithmetic();
const constant = (name, sort) => t.apply(name, name, sort, { kind: 'constant' }, []);
const [x, p, row] = [constant('x', 'Int'), constant('p', 'Bool'), constant('a', 'Row')];

test.each([
  ['p + x', () => t.plus(p, x)],
  ['0 · p', () => t.times(t.number(0), p)],
  ['x ∧ false', () => t.and(x, t.false)],
  ['¬x', () => t.not(x)],
  ['x = p', () => t.equal(x, p)],
  ['a ≤ a', () => t.atMost(row, row)],
  ['if true then x else p', () => t.ite(t.true, x, p)],
  [
    'one function of two sorts',
    () => [x, p].map((y) => t.apply('f', 'f', 'Int', { kind: 'row' }, [y])),
  ],
])('%s cannot be made, even where it would be simplified away', (_, make) => {
  expect(make).toThrow(/of sort|sorts/);
});

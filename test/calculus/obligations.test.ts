import { expect, test } from 'vitest';
import { calculationOf } from '../../src/calculus/calculate.ts';
import { obligationsOf } from '../../src/calculus/obligations.ts';
import { wp } from '../../src/calculus/wp.ts';
import { memoryHost } from '../../src/library/host.ts';
import { printExpression } from '../../src/syntax/gcl/write/print.ts';
import { readLibrary, routineIn } from '../../src/library/read.ts';
import { derivationTexts, readF } from '../support/sources.ts';

const named = (routine) => obligationsOf(routine).map(({ kind, name }) => `${kind}: ${name}`);

test('a loop has obligations for each conjunct and each guard', () => {
  const routine = readF(`function f(a: number[], m: number): number {
    return contract({ requires: () => m >= 0, ensures: { R: (r) => r <= m } }, () => {
      let [i, j] = [0, m];
      doOd(
        { invariant: { P: () => i >= 0, Q: () => j <= m }, bound: () => a.length - i + j },
        when(() => i < a.length, () => (i += a[i] % m)),
        when(() => j > 0, () => j--),
      );
      return j;
    });
  }`);
  expect(named(routine)).toEqual([
    'initialisation: P holds on entry',
    'initialisation: Q holds on entry',
    'definedness: a(i) is within its array',
    'definedness: a(i) rem m does not divide by 0',
    'invariance: P is kept when i < |a|',
    'invariance: Q is kept when i < |a|',
    'bound: the bound is at least 0 when i < |a|',
    'bound: the bound falls when i < |a|',
    'invariance: P is kept when j > 0',
    'invariance: Q is kept when j > 0',
    'bound: the bound is at least 0 when j > 0',
    'bound: the bound falls when j > 0',
    'exit: R holds at the end',
  ]);
});

test('calls, returns and exactness have theirs, and no two share a name', () => {
  const routine = readF(`function f(n: number): number {
    return contract({ requires: () => n >= 0, ensures: (r) => r === 0, exactIf: () => n < 9, bound: () => n }, () => {
      if (n === 0) return 0;
      return f(n - 1);
    });
  }`);
  expect(named(routine)).toEqual([
    'exit: result = 0 holds at the end',
    'definedness: f(n − 1) meets its precondition',
    'bound: f(n − 1) lowers the bound',
    'exactness: n − 1 is exact',
    'exactness: f(n − 1) is exact',
    'exit: result = 0 holds at the end (2)',
  ]);
});

test.each([
  ['i >= 0 && a[i] > 0', 'i ≥ 0 ⇒ 0 ≤ i < |a|'],
  ['i < 0 || a[i] > 0', 'i ≥ 0 ⇒ 0 ≤ i < |a|'],
  ['i < 0 ? false : a[i] > 0', 'i ≥ 0 ⇒ 0 ≤ i < |a|'],
  ['exists(1, i, (j) => a[j] > 0)', '(∀j: 1 ≤ j < i: 0 ≤ j < |a|)'],
])('in %s the index is demanded only where it is evaluated', (expression, formula) => {
  const routine = readF(`function f(a: number[], i: number): boolean { return ${expression}; }`);
  const formulaOf = ({ context, statements, goal }) => wp([...context, ...statements], goal);
  expect(obligationsOf(routine).map((each) => printExpression(formulaOf(each)))).toEqual([formula]);
});

test("an obligation's calculation begins with its claim and with the relation spelled out", () => {
  const path = 'src/derivation/04-strengthen-q0.ts';
  const routine = routineIn(readLibrary([path], memoryHost(derivationTexts)), path, 'programQ0');
  const obligation = obligationsOf(routine).find(({ name }) => name === 'Q0 is kept when n ≠ N');
  const { claim, lines } = calculationOf(obligation, { implicit: ['office'] });
  expect(claim).toBe(
    'P ∧ Q0 ∧ n ≠ N ⇒ wp("p := s(n); r := r + p − max(a(n), q); n := n + 1; q := p", Q0)',
  );
  expect(lines[1].reason).toBe('definition of Q0');
  expect(lines.at(-1).text).toBe(
    '0 ≤ n + 1 ≤ N ∧ (if n + 1 = 0 then s(n) ≤ a(0) else s(n) = s(n + 1 − 1))',
  );
});

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { children, FALSE, and, or, not } from '../../src/language/expression.ts';
import { calculate } from '../../src/calculus/calculate.ts';
import { interpret } from '../../src/interpreter/interpret.ts';
import { printExpression } from '../../src/syntax/gcl/write/print.ts';
import { wp } from '../../src/calculus/wp.ts';
import { Machine } from '../../src/interpreter/machine.ts';
import { underEveryChoice } from '../support/choices.ts';
import { inputs, program, writers } from '../support/generated.ts';
import { readF } from '../support/sources.ts';

const states = fc.sample(inputs, 8);

function valueIn(routine, input, formula) {
  const machine = new Machine();
  return machine.within(routine, input, () => machine.value(formula));
}

/** A routine that ends by returning the conditions, taken apart into its commands and those. */
function commandsAnd(statements, ...conditions) {
  const fields = conditions.map((condition, i) => `c${i}: ${condition}`);
  const routine = readF(`function f(x: number, y: number, a: number[]): void {
    ${statements}
    const conditions = { ${fields} };
  }`);
  return [routine, routine.body.slice(0, -1), ...children(routine.body.at(-1).values[0])];
}

test('wp holds just where every execution meets the postcondition', () => {
  const seen = { true: 0, false: 0 };
  fc.assert(
    fc.property(writers({ jumps: true, choices: true }), (writer) => {
      const { text } = program(`${writer.body()}\nreturn ${writer.result()};`, 'r >= x');
      const routine = readF(text);
      const onReturn = (value) =>
        wp(
          [{ kind: 'assign', targets: [routine.result], values: [value] }],
          routine.ensures[0].condition,
        );
      const weakest = wp(routine.body, FALSE, { onReturn });
      for (const input of states) {
        const faults = underEveryChoice((choose) => interpret(routine, input, { choose }).fault);
        const succeeds = faults.every((fault) => !fault);
        expect(valueIn(routine, input, weakest), `${text}\n${JSON.stringify(input)}`).toBe(
          succeeds,
        );
        seen[succeeds]++;
      }
    }),
    { numRuns: 300 },
  );
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(500);
});

describe("Dijkstra's healthiness laws", () => {
  const law = (features, holds) => () =>
    fc.assert(
      fc.property(writers(features), (writer) => {
        const [routine, commands, Q, R] = commandsAnd(
          writer.body(),
          writer.condition(1),
          writer.condition(1),
        );
        return states.every((input) =>
          holds((post) => valueIn(routine, input, wp(commands, post)), Q, R),
        );
      }),
    );
  const choices = true;

  test(
    'the excluded miracle',
    law({ choices }, (pre, Q) => !pre(FALSE) && !pre(and(Q, not(Q)))),
  );
  test(
    'monotonicity',
    law({ choices }, (pre, Q, R) => !pre(Q) || pre(or(Q, R))),
  );
  test(
    'conjunction',
    law({ choices }, (pre, Q, R) => pre(and(Q, R)) === (pre(Q) && pre(R))),
  );
  test(
    'disjunction, where there is no choice',
    law({}, (pre, Q, R) => pre(or(Q, R)) === (pre(Q) || pre(R))),
  );

  test('disjunction fails where there is one', () => {
    const toss = 'let u = 0; ifFi(when(() => true, () => {}), when(() => true, () => u++));';
    const [routine, commands, Q, R] = commandsAnd(toss, 'u === 0', 'u === 1');
    const pre = (post) => valueIn(routine, states[0], wp(commands, post));
    expect([pre(Q), pre(R), pre(or(Q, R))]).toEqual([false, false, true]);
  });
});

describe('substitution', () => {
  test.each([
    [
      'renames an index that would capture',
      'let u = 0; { const i = x; u = i; }',
      'forAll(0, u, (i) => i < u)',
      '(∀i′: 0 ≤ i′ < i: i′ < i)',
    ],
    [
      'renames at every level',
      'let u = 0; { const i = x; u = i; }',
      'exists(0, 2, (i) => exists(0, i, (i) => i < u))',
      '(∃i′: 0 ≤ i′ < 2: (∃i′′: 0 ≤ i′′ < i′: i′′ < i))',
    ],
    [
      'leaves a bound variable alone',
      'let u = 0; u = x;',
      'forAll(0, u, (u) => u < y)',
      '(∀u: 0 ≤ u < x: u < y)',
    ],
    ['is simultaneous', 'let [u, v] = [x, y]; [u, v] = [v, u];', 'u < v', 'v < u'],
    ['treats an array as a value', 'const b = [1, 2]; b[x] = 3;', 'b[y] > 0', '(b; x: 3)(y) > 0'],
  ])('%s', (_, statements, post, expected) => {
    const [, commands, goal] = commandsAnd(statements, post);
    expect(printExpression(wp(commands.slice(-1), goal))).toBe(expected);
  });
});

describe('a loop', () => {
  const weakest = (terms) => {
    const [, commands, goal] = commandsAnd(
      `let u = x; doOd({ ${terms} }, when(() => u < y, () => u++));`,
      'u === y',
    );
    return printExpression(wp(commands, goal));
  };

  test('has the precondition that the invariance theorem gives', () => {
    expect(weakest('invariant: () => u <= y, bound: () => y - u')).toBe(
      'x ≤ y ∧ (∀u: u ≤ y ⇒ (u < y ⇒ y − u ≥ 0 ∧ u + 1 ≤ y ∧ y − (u + 1) < y − u) ∧ (u ≥ y ⇒ u = y))',
    );
  });

  test('without a bound guarantees nothing', () => {
    expect(weakest('invariant: () => u <= y')).toBe('false');
  });
});

test('a calculation takes one statement a line, from the last, each with its reason', () => {
  const [, commands, goal] = commandsAnd('let [u, v] = [x, y]; if (u < v) u = v; v = 0;', 'u >= y');
  expect(calculate(commands, goal).map(({ reason, text }) => [reason, text])).toEqual([
    [undefined, 'wp("u, v := x, y; if u < v → u := v [] u ≥ v → skip fi; v := 0", u ≥ y)'],
    [
      'assignment: the formula does not mention v',
      'wp("u, v := x, y; if u < v → u := v [] u ≥ v → skip fi", u ≥ y)',
    ],
    [
      'alternatives: each guard implies the wp of its branch',
      'wp("u, v := x, y", (u < v ⇒ v ≥ y) ∧ (u ≥ v ⇒ u ≥ y))',
    ],
    ['assignment: put x, y for u, v, all at once', '(x < y ⇒ y ≥ y) ∧ (x ≥ y ⇒ x ≥ y)'],
  ]);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { interpret } from '../../src/interpreter/interpret.ts';
import { SourceError, wpTests } from '../../src/node/public-testing.ts';
import { wpTestsOf } from '../../src/workspace/wp-tests.ts';
import { readF } from '../support/sources.ts';

const squares = (invariant, { requires = 'n >= 0', bound = 'bound: () => n - i' } = {}) =>
  readF(`function f(n: number): number {
    return contract({ requires: () => ${requires} }, () => {
      let [i, x, y] = [0, 0, 1];
      const round = loop({ invariant: { P: () => ${invariant} }, ${bound} });
      while (round(i < n)) [i, x, y] = [i + 1, x + y, y + 2];
      return x;
    });
  }`);

const KEPT = 'P is kept when i < n';
const upTo = (max) => fc.tuple(fc.nat(max));
const run = (routine, name, options?) =>
  wpTestsOf(routine, options)
    .find((each) => each.name === name)
    .run();

test('an inductive invariant passes, in states that runs reach and in others', () => {
  const { states, altered } = run(squares('x === i * i && y === 2 * i + 1'), KEPT);
  expect(altered).toBeGreaterThan(20);
  expect(states - altered).toBeGreaterThan(20);
});

test('an invariant that every run keeps fails if it is not inductive', () => {
  const routine = squares('x === i * i');
  for (let n = 0; n < 30; n++) expect(interpret(routine, [n])).toEqual({ result: n * n });
  expect(() => run(routine, KEPT)).toThrow(
    /^mine.ts:4: f: "P is kept when i < n" fails \(seed \d+\).\nInput: n = \d+\nBefore: .* a run may not reach it\)\nAfter: i = /,
  );
});

test('a failure is shrunk, and the same seed gives the same one', () => {
  const failing = () => run(squares('n < 40'), 'P holds on entry', { inputs: upTo(1000), seed: 5 });
  expect(failing).toThrow(/\(seed 5\).\nInput: n = 40\n/);
});

test.each([
  ['the guard never holds', squares('i >= 0'), { inputs: upTo(0) }, '0 satisfy P ∧ i < n'],
  [
    'no input meets the precondition',
    squares('i >= 0'),
    { inputs: fc.constant([-1]) },
    '0 satisfy',
  ],
  ['the precondition is contradictory', squares('i >= 0', { requires: 'n < n' }), {}, '0 satisfy'],
  ['more are asked for than there are', squares('i >= 0'), { minStates: 5000 }, 'and 5000 must'],
])('a test fails for too few states where %s', (_, routine, options, message) => {
  expect(() => run(routine, KEPT, options)).toThrow(new RegExp(`too few states.*${message}`));
});

test('one state met a hundred times counts once', () => {
  const options = { inputs: fc.constant([3]), minStates: 1 };
  expect(run(squares('i >= 0'), 'P holds on entry', options)).toEqual({ states: 1, altered: 0 });
});

test('a loop without a bound does not pass in silence', () => {
  expect(() => run(squares('i >= 0', { bound: '' }), 'the loop ends')).toThrow(/no bound is given/);
});

test('inputs of the wrong shape are named', () => {
  expect(() => run(squares('i >= 0'), KEPT, { inputs: fc.nat() })).toThrow(
    /an array of the arguments of f\(n\)/,
  );
});

test('wpTests reads a file, and refuses a function that is absent or has nothing to test', () => {
  const file = new URL('../prover/corpus/names.ts', import.meta.url);
  expect(wpTests(file, 'swap').map(({ kind }) => kind)).toEqual(['exit']);
  expect(() => wpTests(file, 'absent')).toThrow(SourceError);
  expect(() => wpTests(file, 'difference')).toThrow(/nothing to test/);
});

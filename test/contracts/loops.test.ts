import { describe, expect, test, vi } from 'vitest';
import { doOd, ifFi, loop, when, withChecks, withChoice } from '../../src/contracts/index.ts';

describe.each([
  ['doOd', (terms, guard, body) => doOd(terms, when(guard, body))],
  [
    'loop',
    (terms, guard, body) => {
      const round = loop(terms);
      while (round(guard())) body();
    },
  ],
])('%s', (_, repeat) => {
  function countTo3({ P = () => true, bound = (n) => 3 - n }) {
    let n = 0;
    const invariant = { natural: () => n >= 0, P: () => P(n) };
    repeat(
      { invariant, bound: () => bound(n), values: () => ({ n }) },
      () => n < 3,
      () => n++,
    );
    return n;
  }

  test('checks the invariant on entry and after each round, once', () => {
    const P = vi.fn(() => true);
    expect(countTo3({ P })).toBe(3);
    expect(P.mock.calls).toEqual([[0], [1], [2], [3]]);
  });

  test.each([
    [0, 'on entry'],
    [2, 'after round 2'],
    [3, 'after round 3'],
  ])('names the relation, the round and the values when P fails at n = %i', (n, moment) => {
    const message = `The invariant P does not hold ${moment}, with n = ${n}`;
    expect(() => countTo3({ P: (each) => each !== n })).toThrow(
      expect.objectContaining({
        kind: 'invariant',
        relation: 'P',
        round: n,
        values: { n },
        message,
      }),
    );
  });

  test.each([
    [(n) => 5 - Math.min(n, 1), 'has not fallen (4, then 4) after round 2, with n = 2'],
    [(n) => 5 - Math.min(n, 2), 'has not fallen (3, then 3) after round 3, with n = 3'],
    [(n) => 1 - n, 'is negative (-1) while a guard holds after round 2, with n = 2'],
    [(n) => 1 / (n + 1), 'is not an integer (0.5) after round 1, with n = 1'],
    [() => NaN, 'is not an integer (NaN) on entry, with n = 0'],
  ])('refuses the bound %s', (bound, problem) => {
    expect(() => countTo3({ bound })).toThrow(`The bound ${problem}`);
  });

  test('lets the bound be negative once the guard is false', () => {
    expect(countTo3({ bound: (n) => 2 - n })).toBe(3);
  });

  test('evaluates neither invariant nor bound with checks off', () => {
    const term = vi.fn();
    expect(withChecks(false, () => countTo3({ P: term, bound: term }))).toBe(3);
    expect(term).not.toHaveBeenCalled();
  });
});

describe('the choice among open guards', () => {
  function letters() {
    let word = '';
    const add = (letter, guard) => when(guard, () => (word += letter));
    doOd(
      {},
      add('a', () => word.length < 2),
      add('b', () => false),
      add('c', () => word.length < 3),
    );
    return word;
  }
  const last = (open) => open.at(-1);

  test('is the first unless one is supplied, with checks on or off', () => {
    expect(withChoice(last, letters)).toBe('ccc');
    expect(withChecks(false, () => withChoice(last, letters))).toBe('ccc');
    expect(letters()).toBe('aac');
  });

  test('is offered the positions of the open guards, and never none', () => {
    const choose = vi.fn(last);
    withChoice(choose, letters);
    expect(choose.mock.calls).toEqual([[[0, 2]], [[0, 2]], [[2]]]);
  });

  test('may not be a closed guard, and is put back after that error', () => {
    expect(() => withChoice(() => 1, letters)).toThrow(
      'The choice was guard 1, but the open guards are 0, 2',
    );
    expect(letters()).toBe('aac');
  });

  test('makes ifFi run one alternative', () => {
    const [first, second] = [vi.fn(), vi.fn()];
    withChoice(last, () =>
      ifFi(
        when(() => true, first),
        when(() => true, second),
      ),
    );
    expect([first.mock.calls.length, second.mock.calls.length]).toEqual([0, 1]);
  });
});

test.each([true, false])('ifFi with no open guard aborts, with checks %s', (on) => {
  expect(() => withChecks(on, () => ifFi(when(() => false, vi.fn())))).toThrow(
    expect.objectContaining({ kind: 'guard' }),
  );
});

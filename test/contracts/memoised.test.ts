import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { memoised } from '../../src/contracts/index.ts';

test('a recurrence is computed once for each index', () => {
  const compute = vi.fn((seeds, n) => (n < 2 ? seeds[n] : fib(seeds, n - 1) + fib(seeds, n - 2)));
  const fib = memoised(compute);
  expect(fib([0, 1], 50)).toBe(12586269025);
  expect(compute).toHaveBeenCalledTimes(51);
});

test('it gives what the plain function gives, however the subject changes between calls', () => {
  const plain = ({ inner: { t }, a }, i, j) => t + 7 * i + 3 * j + a.reduce((x, y) => 2 * x + y, 1);
  const changes = [
    () => {},
    (subject) => subject.inner.t++,
    (subject) => subject.a.push(0),
    (subject) => subject.a.pop(),
    (subject) => subject.a.fill(subject.inner.t, 0, 1),
    (subject) => (subject.a = subject.a.toReversed()),
  ];
  // 1 and 11 are there because (1, 11) and (11, 1) must not share a key.
  const index = fc.constantFrom(1, 11);
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.constantFrom(...changes), index, index)), (calls) => {
      const [remembering, subject] = [memoised(plain), { inner: { t: 0 }, a: [1, 2] }];
      return calls.every(([change, i, j]) => {
        change(subject);
        return remembering(subject, i, j) === plain(subject, i, j);
      });
    }),
  );
});

test('a result cannot be changed, and the subject still can', () => {
  const [wrap, subject] = [memoised((a) => ({ a })), [1]];
  expect(() => wrap(subject).a.push(2)).toThrow(TypeError);
  subject.push(3);
  expect(wrap(subject)).toEqual({ a: [1, 3] });
});

test('an error is not remembered as a result', () => {
  const failing = memoised(() => JSON.parse(''));
  const subject = {};
  expect(() => failing(subject)).toThrow(SyntaxError);
  expect(() => failing(subject)).toThrow(SyntaxError);
});

import { expect, test } from 'vitest';
import { HORIZON } from '../../src/derivation/00-problem.ts';
import { OfficeError, startTimes, waitingTime } from '../../src/index.ts';

test.each([
  [{ t0: 0, a: [0, 1], b: [1] }, 'a has length 2 and b has length 1'],
  [{ t0: 0, a: [0, 1], b: [1, -2] }, 'b[1] = -2 is negative'],
  [{ t0: 2, a: [0, -1], b: [14, 1] }, 'a[1] = -1 is earlier than a[0] = 0'],
  [{ t0: 0, a: [0.5], b: [1] }, 'a[0] = 0.5 is not an integer'],
  [{ t0: 0, a: [0], b: [NaN] }, 'b[0] = NaN is not an integer'],
  [{ t0: 0, a: ['1'], b: [1] }, 'a[0] = "1" is not an integer'],
  [{ t0: 0, a: [2 ** 53], b: [1] }, 'a[0] = 9007199254740992 is too large to be exact'],
  [{ t0: -(2 ** 52), a: [0], b: [1] }, 'is too large to be exact'],
  [{ t0: 0, a: [0, 1], b: [HORIZON - 1, 1] }, 'With b[1] = 1, the latest possible closing time'],
  [{ a: [0], b: [1] }, 't0, the opening time, is missing'],
  [null, 'An office is an object'],
])('%j is refused: %s', (office, cause) => {
  expect(() => waitingTime(office)).toThrow(OfficeError);
  expect(() => waitingTime(office)).toThrow(cause);
});

test.each([0, 1.5, 10_001, NaN])('%d desks are refused', (desks) => {
  expect(() => waitingTime({ t0: 0, a: [0], b: [1] }, desks)).toThrow('from 1 to 10,000');
});

test('a day that just fits the horizon is exact', () => {
  const office = { t0: HORIZON - 3, a: [-HORIZON, 0], b: [1, 2] };
  expect(waitingTime(office, 1)).toBe(2 * HORIZON - 2);
});

test('nobody waits in an empty office', () => {
  const office = { t0: 0, a: [], b: [] };
  expect([waitingTime(office), startTimes(office)]).toEqual([0, []]);
});

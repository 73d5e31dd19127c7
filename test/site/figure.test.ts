import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bubblingOf } from '../../site/src/tools/figure/bubbling.ts';
import {
  blackOf,
  dayOf,
  latestBefore,
  pieceOf,
  queueOf,
  total,
  waitsOf,
} from '../../site/src/tools/office/day.ts';
import {
  moved,
  valueAt,
  withCustomer,
  withoutCustomer,
} from '../../site/src/tools/office/edits.ts';
import { presets } from '../../site/src/tools/office/presets.ts';
import { loadTable, PAGE_LIMITS } from '../../site/src/tools/office/table.ts';
import { readTyped, typedOf } from '../../site/src/tools/office/typed.ts';
import { givens } from '../../src/derivation/00-problem.ts';
import { dExtended } from '../../src/derivation/05-extend-domain.ts';
import { offices, weakOffices } from '../support/offices.ts';

const lengths = (intervals: { from: number; to: number }[]) =>
  total(intervals.map(({ from, to }) => to - from));

describe('what is drawn', () => {
  test('the black, the pieces and the heap all measure r, and the heap’s area is the sum', () =>
    fc.assert(
      fc.property(weakOffices(), fc.integer({ min: 1, max: 8 }), (office, desks) => {
        const day = dayOf(office, desks);
        const heap = queueOf(day);
        const pieces = office.a.map((_, n) => pieceOf(day, n));
        expect([blackOf(day), pieces, heap].map(lengths)).toEqual([day.r, day.r, day.r]);
        expect(total(heap.map(({ from, to, length }) => (to - from) * length))).toBe(
          total(waitsOf(day)),
        );
      }),
    ));

  test('the marks and the bubbling are the derivation’s d4 … d1', () =>
    fc.assert(
      fc.property(offices(), (office) => {
        const day = dayOf(office, 4);
        const d = (n: number) =>
          (['d4', 'd3', 'd2', 'd1'] as const).map((name) => dExtended(office, n)[name]);
        for (const n of office.a.keys()) {
          expect(latestBefore(day, n)).toEqual(d(n));
          expect(bubblingOf(day, n).at(-1)?.h).toEqual(d(n + 1));
        }
      }),
    ));
});

describe('changing an office', () => {
  test('keeps Feijen’s givens', () => {
    const kinds = fc.constantFrom('opening', 'arrival', 'service');
    fc.assert(
      fc.property(
        offices(),
        kinds,
        fc.nat(),
        fc.integer({ min: -50, max: 50 }),
        (office, kind, index, value) => {
          const handle = { kind, customer: index % office.a.length };
          const after = moved(office, handle, value, false);
          expect(valueAt(after, handle)).toBe(kind === 'service' ? Math.max(1, value) : value);
          expect(
            [after, withCustomer(office), withoutCustomer(office, handle.customer)].every(givens),
          ).toBe(true);
        },
      ),
    );
  });

  test('by a preset keeps them too, but for the one that says otherwise', () => {
    const outside = Object.entries(presets).filter(([, { office }]) => !givens(office));
    expect(outside.map(([name]) => name)).toEqual(['ties']);
  });

  test('by typing gives back what was shown', () =>
    fc.assert(
      fc.property(
        weakOffices(),
        (office) => void expect(readTyped(typedOf(office))).toEqual(office),
      ),
    ));

  test.each([
    [{ t0: '', a: '1', b: '1' }, 'must be one number'],
    [{ t0: '0', a: '1.5', b: '1' }, '"1.5", which is not a whole number'],
    [{ t0: '0', a: '1 2', b: '1' }, 'the same length'],
    [{ t0: '0', a: '2 1', b: '1 1' }, 'ascending order'],
    [{ t0: '0', a: '', b: '' }, 'at least one customer'],
  ])('by typing %j is refused', (typed, cause) => expect(() => readTyped(typed)).toThrow(cause));

  test.each([
    [' '.repeat(PAGE_LIMITS.bytes + 1), '10 MB'],
    [`arrival,service\n${'1,1\n'.repeat(PAGE_LIMITS.customers + 1)}`, '20,000 customers'],
    [
      JSON.stringify({ t0: 0, a: Array(20_001).fill(1), b: Array(20_001).fill(1) }),
      '20,000 customers',
    ],
  ])('by a file past a limit is refused (%#)', async (text, limit) => {
    expect(await loadTable({ source: new Blob([text]), options: {} })).toEqual({
      problem: expect.stringContaining(limit),
    });
  });
});

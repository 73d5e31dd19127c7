// Random offices for property tests. Uniform random times would seldom fill four desks or make two
// departures equal, so gaps are kept short beside services, and both come from small ranges.
import fc from 'fast-check';
import type { Office } from '../derivation/00-problem.ts';

export interface OfficeOptions {
  /** 1 unless given. */
  readonly minCustomers?: number;
  /** 14 unless given. */
  readonly maxCustomers?: number;
}

/** Offices that meet Feijen's givens: arrivals increase strictly, and services are positive. */
export function offices(options: OfficeOptions = {}): fc.Arbitrary<Office> {
  return officesFrom(1, options);
}

/** Offices that meet the weak givens, most of them with equal arrivals or services of 0. */
export function weakOffices(options: OfficeOptions = {}): fc.Arbitrary<Office> {
  return officesFrom(0, options);
}

function officesFrom(
  least: number,
  { minCustomers = 1, maxCustomers = Math.max(14, minCustomers) }: OfficeOptions,
): fc.Arbitrary<Office> {
  const upTo = (max: number): fc.Arbitrary<number> => fc.noBias(fc.integer({ min: least, max }));
  const customer = fc.record({
    gap: fc.oneof({ arbitrary: upTo(2), weight: 7 }, { arbitrary: upTo(16), weight: 1 }),
    service: fc.oneof({ arbitrary: upTo(3), weight: 1 }, { arbitrary: upTo(16), weight: 5 }),
  });
  return fc
    .record({
      customers: fc.array(customer, {
        minLength: minCustomers,
        maxLength: maxCustomers,
        size: 'max',
      }),
      first: fc.integer({ min: -20, max: 20 }),
      opensAfter: fc.noBias(fc.integer({ min: -4, max: 10 })),
    })
    .map(({ customers, first, opensAfter }) => {
      let clock = first;
      return {
        t0: first + opensAfter,
        a: customers.map(({ gap }, i) => (i === 0 ? clock : (clock += gap))),
        b: customers.map(({ service }) => service),
      };
    });
}

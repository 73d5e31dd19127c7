// The changes that a reader makes to an office. None of them breaks a given that held before.
import {
  arrivalsIncrease,
  servicesPositive,
  withinHorizon,
  type Office,
} from '../../../../src/derivation/00-problem.ts';

/** One of the office's numbers. The opening belongs to no customer, and has `customer` 0. */
export interface Handle {
  readonly kind: 'opening' | 'arrival' | 'service';
  readonly customer: number;
}

export function valueAt({ t0, a, b }: Office, { kind, customer }: Handle): number {
  if (kind === 'opening') return t0;
  return kind === 'arrival' ? a[customer] : b[customer];
}

export function nameOf({ kind, customer }: Handle): string {
  if (kind === 'opening') return 't0';
  return `${kind === 'arrival' ? 'a' : 'b'}(${customer})`;
}

/** Arrivals push their neighbours along, like beads on a string. `weak` lets in ties and zeros. */
export function moved(office: Office, handle: Handle, value: number, weak: boolean): Office {
  const { kind, customer } = handle;
  let { t0, a, b } = office;
  if (kind === 'opening') t0 = value;
  if (kind === 'service') {
    b = b.with(customer, Math.max(value, weak || !servicesPositive(office) ? 0 : 1));
  }
  if (kind === 'arrival') {
    const gap = weak || !arrivalsIncrease(office) ? 0 : 1;
    a = a.map((arrival, i) => {
      const pushed = value + gap * (i - customer);
      if (i === customer) return value;
      return i < customer ? Math.min(arrival, pushed) : Math.max(arrival, pushed);
    });
  }
  return withinHorizon({ t0, a, b }) ? { t0, a, b } : office;
}

/** The newcomer arrives after the usual interval and needs the usual time. */
export function withCustomer(office: Office): Office {
  const { t0, a, b } = office;
  const last = a[a.length - 1];
  const interval = Math.max(1, Math.round((last - a[0]) / Math.max(1, a.length - 1)));
  const service = Math.max(1, b.toSorted((x, y) => x - y)[b.length >> 1]);
  const larger = { t0, a: [...a, last + interval], b: [...b, service] };
  return withinHorizon(larger) ? larger : office;
}

export function withoutCustomer(office: Office, customer: number): Office {
  const { t0, a, b } = office;
  if (a.length === 1) return office;
  return { t0, a: a.toSpliced(customer, 1), b: b.toSpliced(customer, 1) };
}

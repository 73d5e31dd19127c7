// From exact times to an office: in order, and in integers, so that the proof applies.
import { HORIZON, type Office } from '../../derivation/00-problem.ts';
import { lengthText, momentText, type Scale } from '../scale.ts';
import { validate, type Naming } from '../validate.ts';
import { floorDivide, lastPlace, PLACES, type Exact } from './exact.ts';
import type { ReadOptions } from './options.ts';

interface Source {
  /** The number of desks, if the file gives one. */
  readonly desks?: number;
  /** For a table, the line of each customer. */
  readonly lines?: readonly number[];
  /** For a table, what an option may call each column. */
  readonly columns?: readonly string[];
  /** For messages about a customer, as `validateGivens` makes. */
  readonly naming: Naming;
  /** What was assumed or changed, a sentence each. The user should see them all. */
  readonly notices: readonly string[];
}

/** A file's customers, in the file's order. */
export interface Times extends Source {
  readonly t0: Exact | undefined;
  readonly a: readonly Exact[];
  readonly b: readonly Exact[];
  /** The moment that becomes 0. Counting from a near one leaves room for decimal places. */
  readonly origin?: Exact;
  readonly scale: Omit<Scale, 'places'>;
}

/** Customers are in order of arrival, and `waitingTime` takes the office as it is. */
export interface LoadedOffice extends Source {
  readonly office: Office;
  readonly scale: Scale;
}

/** Fewer than an `Exact` has, whose last digit may only say that there were more. */
const MOST_PLACES = PLACES - 6;

export function fit(times: Times, { keepOrder }: ReadOptions): LoadedOffice {
  const { a, b, origin = 0n, desks, lines, columns } = times;
  const notices = [...times.notices];
  const order = a.map((_, row) => row);
  const early = a.findIndex((time, row) => row > 0 && time < a[row - 1]);
  if (early !== -1 && (lines || !keepOrder)) {
    order.sort((x, y) => (a[x] < a[y] ? -1 : a[x] > a[y] ? 1 : 0));
    // One arrival that is too late makes those after it look early.
    const odd = a[early + 1] < a[early - 1] && !(a[early] < a[early - 2]) ? early - 1 : early;
    notices.push(
      `The customers were out of order, first at ${times.naming.arrival(odd)}. ` +
        'They are sorted by arrival, and equal arrivals keep their order.',
    );
  }

  const t0 = times.t0 ?? a[order[0]] ?? 0n;
  const needed = Math.max(...[[t0], a, b].map(placesNeeded));
  const places = placesThatFit(t0, times, Math.min(needed, MOST_PLACES));
  const scale = { ...times.scale, places };
  const step = lastPlace(places);
  const half = step / 2n;
  const integer = (time: Exact): number => Number(floorDivide(time + half, step));
  const office = {
    t0: integer(t0 - origin),
    a: order.map((row) => integer(a[row] - origin)),
    // Rounding must not hide that a service time is negative.
    b: order.map((row) => (b[row] < 0n ? -1 : integer(b[row]))),
  };
  const naming: Naming = {
    arrival: (customer) => times.naming.arrival(order[customer]),
    service: (customer) => times.naming.service(order[customer]),
  };
  // An opening that was only assumed should not take the blame for a first arrival that is too large.
  if (times.t0 === undefined) validate({ ...office, t0: -HORIZON }, naming);
  validate(office, naming);

  if (places < needed) {
    const finest = lengthText(1, scale);
    notices.push(`The times have more digits than fit, and are rounded to the nearest ${finest}.`);
  }
  if (times.t0 === undefined && a.length > 0) {
    const moment = momentText(office.t0, scale);
    notices.push(`No opening time was given, so the office opens at the first arrival, ${moment}.`);
  }
  const sorted = lines && order.map((row) => lines[row]);
  return { office, scale, desks, lines: sorted, columns, naming, notices };
}

function placesNeeded(times: readonly Exact[]): number {
  let places = 0;
  for (const time of times) while (time % lastPlace(places) !== 0n) places += 1;
  return places;
}

/** The most decimal places, up to `wanted`, with which the whole day lies within the horizon. */
function placesThatFit(t0: Exact, { a, b, origin = 0n }: Times, wanted: number): number {
  const first = a.reduce((x, y) => (y < x ? y : x), t0) - origin;
  const last = a.reduce((x, y) => (y > x ? y : x), t0) - origin;
  const closing = b.reduce((x, y) => x + y, last);
  const reach = closing > -first ? closing : -first;
  // Each time may be rounded up.
  const room = BigInt(HORIZON - b.length - 1);
  let places = wanted;
  while (places > 0 && reach > room * lastPlace(places)) places -= 1;
  return places;
}

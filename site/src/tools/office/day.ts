// What there is to draw of an office.
import { withChecks } from '../../../../src/contracts/checks.ts';
import type { Office } from '../../../../src/derivation/00-problem.ts';
import { programK } from '../../../../src/derivation/07-any-desks.ts';

/** As many as a drawing has room for. */
export const MOST_DESKS = 8;

export interface Interval {
  readonly from: number;
  readonly to: number;
}

export interface Day extends Office {
  readonly desks: number;
  readonly r: number;
  readonly starts: readonly number[];
  readonly departures: readonly number[];
  /** The desk that has been free longest serves, so each desk ends on one of the d's. */
  readonly deskOf: readonly number[];
}

/** r and the starts come from the proved program. The office must meet its precondition. */
export function dayOf(office: Office, desks: number): Day {
  const { t0, a, b } = office;
  const { r, starts } = withChecks(false, () => programK(office, desks, true));
  const departures = starts.map((start, i) => start + b[i]);
  const free = new Array<number>(desks).fill(t0);
  const deskOf = departures.map((departure) => {
    const desk = free.indexOf(Math.min(...free));
    free[desk] = departure;
    return desk;
  });
  return { t0, a, b, desks, r, starts, departures, deskOf };
}

export function waitsOf({ a, starts }: Day): number[] {
  return a.map((arrival, i) => starts[i] - arrival);
}

export function total(lengths: readonly number[]): number {
  return lengths.reduce((sum, length) => sum + length, 0);
}

/** The union of the first n waits, as intervals that do not touch. */
export function blackOf({ a, starts }: Day, n: number = a.length): Interval[] {
  const union: { from: number; to: number }[] = [];
  for (let i = 0; i < n; i++) {
    if (a[i] === starts[i]) continue;
    const last = union.at(-1);
    if (last && a[i] <= last.to) last.to = starts[i];
    else union.push({ from: a[i], to: starts[i] });
  }
  return union;
}

/** What customer n adds to the black. It may be empty. */
export function pieceOf({ a, starts }: Day, n: number): Interval {
  return { from: Math.max(a[n], starts[n - 1] ?? a[0]), to: starts[n] };
}

/** The largest departures before customer n, one for each desk, ascending and padded with t0. */
export function latestBefore({ t0, desks, departures, deskOf }: Day, n: number): number[] {
  const free = new Array<number>(desks).fill(t0);
  for (let i = 0; i < n; i++) free[deskOf[i]] = departures[i];
  return free.sort((x, y) => x - y);
}

/** The stretches during which the queue has one length, other than 0. */
export function queueOf({ a, starts }: Day): (Interval & { readonly length: number })[] {
  const stretches = [];
  let [entered, called, clock] = [0, 0, a[0]];
  while (called < a.length) {
    const arrives = entered < a.length && a[entered] <= starts[called];
    const moment = arrives ? a[entered] : starts[called];
    if (clock < moment && called < entered) {
      stretches.push({ from: clock, to: moment, length: entered - called });
    }
    clock = moment;
    if (arrives) entered += 1;
    else called += 1;
  }
  return stretches;
}

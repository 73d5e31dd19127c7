// The office acted out, event by event. It takes nothing from the derivation but the type of an
// office, so that the two can be tested against each other.
import type { Office } from '../derivation/00-problem.ts';

export interface Simulation {
  /** The time during which the queue is not empty. */
  readonly r: number;
  /** When each customer is called to a desk. */
  readonly starts: readonly number[];
  /** Which desk, counted from 0: the first that is free. */
  readonly deskOf: readonly number[];
}

/**
 * Plays the day: customers join one queue, and a free desk of the open office calls the one at its
 * head. Arrivals need not be listed in order. Equal ones queue in the order listed.
 */
export function simulate({ t0, a, b }: Office, desks: number = 4): Simulation {
  if (!(desks >= 1) || a.length !== b.length || ![t0, a, b].flat().every(Number.isFinite)) {
    throw new RangeError(
      'A simulation needs a desk, and a finite arrival and service for everyone',
    );
  }
  const customers = a.map((_, customer) => customer).sort((x, y) => a[x] - a[y]);
  const starts = a.map(() => 0);
  const deskOf = a.map(() => 0);
  // For each desk, when its customer will leave. A free desk has nobody to leave.
  const leaves = new Array<number>(Math.min(desks, a.length)).fill(Infinity);
  // The queue is customers[called … entered).
  let [called, entered] = [0, 0];
  let [clock, r, open] = [0, 0, false];

  while (called < customers.length) {
    const arrival = entered < customers.length ? a[customers[entered]] : Infinity;
    const next: number = leaves.reduce((x, y) => (y < x ? y : x), arrival);
    const moment: number = !open && t0 < next ? t0 : next;
    if (called < entered) r += moment - clock;
    clock = moment;

    if (clock === t0) open = true;
    if (clock === arrival) entered += 1;
    for (let desk = 0; desk < leaves.length; desk++) {
      if (leaves[desk] === clock) leaves[desk] = Infinity;
      if (open && leaves[desk] === Infinity && called < entered) {
        const customer = customers[called++];
        starts[customer] = clock;
        deskOf[customer] = desk;
        leaves[desk] = clock + b[customer];
      }
    }
  }
  return { r, starts, deskOf };
}

// The four h's through one round of the ultimate program.
import { latestBefore, type Day } from '../office/day.ts';

export interface Bubbling {
  /** h4, h3, h2, h1. */
  readonly h: readonly number[];
  /** Where the new departure is. Undefined before it has replaced h4. */
  readonly place: number | undefined;
}

export function bubblingOf(day: Day, n: number): Bubbling[] {
  const before = latestBefore(day, n);
  let h = before.with(0, day.departures[n]);
  const states: Bubbling[] = [
    { h: before, place: undefined },
    { h, place: 0 },
  ];
  for (let place = 1; place < h.length && h[place - 1] > h[place]; place++) {
    h = h.with(place - 1, h[place]).with(place, h[place - 1]);
    states.push({ h, place });
  }
  return states;
}

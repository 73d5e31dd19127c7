// Every range is from ≤ i < to, and is empty when to ≤ from.
import { over } from './over.ts';

/** Whether `holds(i)` for every i with from ≤ i < to. */
export function forAll(from: number, to: number, holds: (i: number) => boolean): boolean {
  for (let i = from; i < to; i++) if (!holds(i)) return false;
  return true;
}

/** Whether `holds(i)` for some i with from ≤ i < to. */
export function exists(from: number, to: number, holds: (i: number) => boolean): boolean {
  return !forAll(from, to, (i) => !holds(i));
}

/** The sum of `term(i)` over from ≤ i < to. */
export function sum(from: number, to: number, term: (i: number) => number): number {
  let total = 0;
  for (let i = from; i < to; i++) total += term(i);
  return total;
}

/** The product of `term(i)` over from ≤ i < to. */
export function product(from: number, to: number, term: (i: number) => number): number {
  return over(from, to).product(term);
}

/** The number of i with from ≤ i < to for which `holds(i)`. */
export function count(from: number, to: number, holds: (i: number) => boolean): number {
  return sum(from, to, (i) => (holds(i) ? 1 : 0));
}

/** The largest `term(i)` over from ≤ i < to. The range must not be empty, as it may be with `over`. */
export function maximum(from: number, to: number, term: (i: number) => number): number {
  return extreme(Math.max, from, to, term);
}

/** The smallest `term(i)` over from ≤ i < to. The range must not be empty, as it may be with `over`. */
export function minimum(from: number, to: number, term: (i: number) => number): number {
  return extreme(Math.min, from, to, term);
}

/** The array `[element(0), …, element(length − 1)]`. The length must not be negative. */
export function tabulate(length: number, element: (i: number) => number): number[];
export function tabulate(length: number, element: (i: number) => boolean): boolean[];
export function tabulate<Element>(length: number, element: (i: number) => Element): Element[] {
  if (length < 0 || length === Infinity)
    throw new RangeError(`An array cannot have length ${length}`);
  const elements: Element[] = [];
  for (let i = 0; i < length; i++) elements.push(element(i));
  return elements;
}

function extreme(
  better: (x: number, y: number) => number,
  from: number,
  to: number,
  term: (i: number) => number,
): number {
  if (to <= from) throw new RangeError(`The range ${from} ≤ i < ${to} is empty: it has no extreme`);
  let best = term(from);
  for (let i = from + 1; i < to; i++) best = better(best, term(i));
  return best;
}

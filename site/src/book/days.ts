// The days that the prose talks about, worked out by the derivation's own functions.
import { ok } from 'node:assert';
import type { Office } from '../../../src/derivation/00-problem.ts';
import { schedule } from '../../../src/derivation/02-starts.ts';
import { programQ1 } from '../../../src/derivation/06-strengthen-q1.ts';
import { examples } from '../../../src/office/examples.ts';

export type ExampleName = keyof typeof examples;

export interface Day extends Office {
  readonly s: readonly number[];
  /** The departures. */
  readonly e: readonly number[];
  readonly r: number;
  readonly totalWait: number;
}

export function dayOf(example: ExampleName | Office): Day {
  const office: Office = typeof example === 'string' ? examples[example].office : example;
  const s = schedule(office);
  return {
    ...office,
    s,
    e: s.map((start, i) => start + office.b[i]),
    r: programQ1(office),
    totalWait: s.reduce((total, start, i) => total + start - office.a[i], 0),
  };
}

/** The moments from ≤ t < to, in TeX. */
export function interval(from: number, to: number): string {
  return `[${from}, ${to})`;
}

/** Customer i's wait, in TeX. */
export function waitOf({ a, s }: Day, i: number): string {
  return interval(a[i], s[i]);
}

/** The departures of the customers before i, from the latest to the earliest. */
export function departuresBefore({ e }: Day, i: number): number[] {
  return e.slice(0, i).sort((x, y) => y - x);
}

/** Such as `8, 12 and 20`. */
export function listed(items: readonly (number | string)[]): string {
  return new Intl.ListFormat('en-GB').format(items.map(String));
}

/** A page states what its sentences take for granted of an office. If one is false, the build stops. */
export function reliesOn(...facts: readonly boolean[]): void {
  facts.forEach((fact, position) => ok(fact, `Fact ${position + 1} of this page no longer holds.`));
}

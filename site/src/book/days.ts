// The days that the prose talks about, worked out by the derivation's own functions.
import { deepStrictEqual } from 'node:assert';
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

/** A page declares the numbers that its sentences rely on, and the build stops if they are off. */
export function quoted(example: ExampleName | Office, numbers: Partial<Day>): void {
  const day = dayOf(example);
  deepStrictEqual({ ...day, ...numbers }, day);
}

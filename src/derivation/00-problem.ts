// The problem: what is given, and the rules by which the office works.
import { contract, count, forAll, sum } from '../contracts/index.ts';

/** A day at the post office. N, the number of customers, is `a.length`. */
export interface Office {
  /** The moment at which the office opens. */
  readonly t0: number;
  /** Customer i arrives at moment a[i] … */
  readonly a: readonly number[];
  /** … and needs b[i] units of time at a desk. */
  readonly b: readonly number[];
}

/** For each customer i, the moment s[i] at which service begins. */
export type Schedule = readonly number[];

export function paired(office: Office): boolean {
  return office.a.length === office.b.length;
}

export function someoneComes(office: Office): boolean {
  return office.a.length >= 1;
}

export function arrivalsIncrease(office: Office): boolean {
  const { a } = office;
  return forAll(1, a.length, (i) => a[i - 1] < a[i]);
}

export function servicesPositive(office: Office): boolean {
  const { b } = office;
  return forAll(0, b.length, (i) => b[i] > 0);
}

/** Feijen's givens. */
export function givens(office: Office): boolean {
  return (
    paired(office) && someoneComes(office) && arrivalsIncrease(office) && servicesPositive(office)
  );
}

export function ascending(x: readonly number[]): boolean {
  return forAll(1, x.length, (i) => x[i - 1] <= x[i]);
}

export function arrivalsAscend(office: Office): boolean {
  return ascending(office.a);
}

export function noNegativeService(office: Office): boolean {
  const { b } = office;
  return forAll(0, b.length, (i) => b[i] >= 0);
}

/** Less than the givens, and all that the programs need: ties and services of 0 are let in. */
export function weakGivens(office: Office): boolean {
  return (
    paired(office) && someoneComes(office) && arrivalsAscend(office) && noNegativeService(office)
  );
}

/** 2⁵¹. JavaScript's numbers are exact to four times this, which leaves room to add and subtract. */
export const HORIZON: number = 2251799813685248;

/** The work that the first n customers bring. */
export function work(office: Office, n: number): number {
  return contract({ requires: () => n <= office.b.length }, () => sum(0, n, (i) => office.b[i]));
}

/** The whole day lies within the horizon, even if one desk did all the work. */
export function withinHorizon(office: Office): boolean {
  const { t0, a, b } = office;
  const N = a.length;
  return (
    1 <= N &&
    N <= HORIZON &&
    -HORIZON <= Math.min(t0, a[0]) &&
    Math.max(t0, a[N - 1]) + work(office, b.length) <= HORIZON
  );
}

/** s has a moment for each customer. */
export function fits(office: Office, s: Schedule): boolean {
  return paired(office) && s.length === office.a.length;
}

/** How many of the first n customers are at a desk at moment t. */
export function inService(office: Office, s: Schedule, n: number, t: number): number {
  return contract({ requires: () => fits(office, s) && n <= s.length }, () =>
    count(0, n, (j) => s[j] <= t && t < s[j] + office.b[j]),
  );
}

/** Nobody is served before arriving, or before the office opens. */
export function noEarlyStart(office: Office, s: Schedule): boolean {
  const { t0, a } = office;
  return fits(office, s) && forAll(0, s.length, (i) => a[i] <= s[i] && t0 <= s[i]);
}

/** At every moment of anyone's service, at most four customers are being served. */
export function withinCapacity(office: Office, s: Schedule): boolean {
  const N = s.length;
  return (
    fits(office, s) &&
    forAll(0, N, (i) => forAll(s[i], s[i] + office.b[i], (t) => inService(office, s, N, t) <= 4))
  );
}

/** At every moment at which someone waits in the open office, four customers are being served. */
export function noIdling(office: Office, s: Schedule): boolean {
  const { t0, a } = office;
  const N = s.length;
  return (
    fits(office, s) &&
    forAll(0, N, (i) => forAll(Math.max(a[i], t0), s[i], (t) => inService(office, s, N, t) === 4))
  );
}

/** The office's rules. That s is ascending says that customers are served in order of arrival. */
export function rules(office: Office, s: Schedule): boolean {
  return (
    noEarlyStart(office, s) && ascending(s) && withinCapacity(office, s) && noIdling(office, s)
  );
}

import { withChecks } from '../contracts/index.ts';
import type { Office, Schedule } from '../derivation/00-problem.ts';
import { programK, type Day } from '../derivation/07-any-desks.ts';
import { validate, validateDesks } from './validate.ts';

/** Runs the proved program. Validation establishes its precondition, so it needs no checks. */
export function solve(office: Office, desks: number, keepStarts: boolean): Day {
  validateDesks(desks);
  validate(office);
  if (office.a.length === 0) return { r: 0, starts: [] };
  return withChecks(false, () => programK(office, desks, keepStarts));
}

/**
 * The total time during which at least one customer waits: Feijen's r.
 *
 * @param office Integer times within ±2⁵¹, with arrivals ascending and no negative service.
 * @param desks From 1 to 10,000.
 * @throws {OfficeError} If the office or the number of desks is not of that kind.
 */
export function waitingTime(office: Office, desks: number = 4): number {
  return solve(office, desks, false).r;
}

/** The moment at which each customer's service begins. Takes and throws what `waitingTime` does. */
export function startTimes(office: Office, desks: number = 4): Schedule {
  return solve(office, desks, true).starts;
}

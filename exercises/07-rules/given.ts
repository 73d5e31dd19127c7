import {
  ascending,
  noEarlyStart,
  noIdling,
  withinCapacity,
} from 'feijen-post-office/steps/00-problem';
import type { Office, Schedule } from 'feijen-post-office/steps/00-problem';

export function monday(): Office {
  return { t0: 2, a: [0, 1, 2, 3, 4, 5], b: [5, 7, 4, 6, 2, 3] };
}

/** Every rule is obeyed, except that a desk idles while someone waits. */
export function onlyIdles(office: Office, s: Schedule): boolean {
  return (
    noEarlyStart(office, s) && ascending(s) && withinCapacity(office, s) && !noIdling(office, s)
  );
}

/** Every rule is obeyed, except that someone is served out of turn. */
export function onlyOutOfTurn(office: Office, s: Schedule): boolean {
  return (
    noEarlyStart(office, s) && !ascending(s) && withinCapacity(office, s) && noIdling(office, s)
  );
}

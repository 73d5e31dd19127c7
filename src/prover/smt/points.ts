// The values that a hint gives to dummies, as terms.
import type { Law } from '../../calculus/hints.ts';
import type { Term } from './terms.ts';

export interface GivenPoint {
  readonly law: Law;
  readonly value: Term;
  /** Where a dummy of that name stands among several, outermost first. */
  readonly positions: readonly number[];
}

export interface Points {
  readonly given: readonly GivenPoint[];
  /** Set to find out whether a step needs them: their laws may then take any value but these. */
  readonly areBarred?: boolean;
}

/** The only values that the law may take, or none if it may choose. */
export function pointsFor(law: Law, points: Points | undefined): GivenPoint[] {
  return points?.areBarred ? [] : (points?.given.filter((each) => each.law === law) ?? []);
}

/** `position` is that of the dummy among several, if it stands among several. */
export function mayTake(
  law: Law,
  value: () => Term,
  points: Points | undefined,
  position?: number,
): boolean {
  const given = points?.given.filter((each) => each.law === law) ?? [];
  if (given.length === 0) return true;
  const isGiven = given.some(
    (each) =>
      each.value === value() && (position === undefined || each.positions.includes(position)),
  );
  return isGiven !== !!points?.areBarred;
}

import type { Office } from '../derivation/00-problem.ts';

export interface Example {
  readonly title: string;
  /** What to look for, with four desks. */
  readonly about: string;
  readonly office: Office;
}

/** Small offices, each showing one thing. All of them meet Feijen's givens. */
export const examples = {
  morning: {
    title: 'A morning',
    about: 'Early arrivals, waits that overlap, waits that do not, and a customer who walks in.',
    office: {
      t0: 4,
      a: [0, 2, 3, 5, 6, 7, 9, 20, 21, 22, 23, 24, 40],
      b: [9, 6, 12, 7, 5, 8, 4, 10, 9, 7, 11, 3, 2],
    },
  },
  short: {
    title: 'Seven customers',
    about: 'One wait for the opening and one for a desk, few enough to work out by hand.',
    office: { t0: 2, a: [0, 1, 3, 4, 5, 7, 13], b: [7, 9, 8, 10, 6, 4, 3] },
  },
  overlap: {
    title: 'Overlapping waits',
    about: 'Three customers wait at the same time, so r is less than the sum of the waits.',
    office: { t0: 0, a: [0, 1, 2, 3, 4, 5, 6], b: [10, 10, 10, 10, 5, 5, 5] },
  },
  quiet: {
    title: 'Nobody waits',
    about: 'A desk is always free, so r is 0.',
    office: { t0: 0, a: [1, 3, 6, 8, 11, 14], b: [6, 5, 7, 4, 6, 3] },
  },
  early: {
    title: 'A queue at the door',
    about: 'Everyone arrives before the office opens, at negative times.',
    office: { t0: 0, a: [-9, -7, -6, -4, -3, -1], b: [6, 4, 8, 7, 5, 3] },
  },
  few: {
    title: 'Fewer customers than desks',
    about:
      'With N < 4 there is no fourth largest departure, and only the opening makes anyone wait.',
    office: { t0: 5, a: [1, 3, 8], b: [6, 9, 4] },
  },
  together: {
    title: 'Equal departures',
    about: 'All four desks come free at one moment, so departures count with multiplicity.',
    office: { t0: 0, a: [0, 1, 2, 3, 5, 6, 7, 8, 9], b: [10, 9, 8, 7, 4, 6, 5, 7, 3] },
  },
  slow: {
    title: 'One slow customer',
    about: 'The first to arrive is the last to leave: departures are not in the order of arrival.',
    office: { t0: 0, a: [0, 1, 2, 3, 4, 6, 8, 10], b: [24, 6, 7, 8, 6, 6, 5, 4] },
  },
} as const satisfies Record<string, Example>;

// The layers that look at the day as a whole.
import type { JSX } from 'preact';
import { blackOf, dayOf, MOST_DESKS, total, waitsOf, type Day } from '../office/day.ts';
import type { Units } from '../office/units.ts';
import type { Layer, View } from './layer.ts';

/** Such as `2 + 6 = 8`. A long sum is given by its result. */
function summed(lengths: readonly number[], units: Units): JSX.Element {
  const terms = lengths.filter((length) => length > 0).map(units.length);
  return (
    <>
      {terms.length > 1 && terms.length <= 8 && `${terms.join(' + ')} = `}
      <b>{units.length(total(lengths))}</b>
    </>
  );
}

function lengthOfBlack({ day, units }: View): JSX.Element {
  const lengths = blackOf(day).map(({ from, to }) => to - from);
  return (
    <p class="equation">
      <i>r</i> = {summed(lengths, units)}
    </p>
  );
}

const waiters = (day: Day): number => waitsOf(day).filter((wait) => wait > 0).length;

export const waits: Layer = {
  overlay: () => ({}),
  readout: ({ day }) => (
    <p class="equation">
      Customers who wait: <b>{waiters(day)}</b> of {day.a.length}
    </p>
  ),
  goals: [
    { text: 'Let nobody wait for the office to open.', met: ({ day }) => day.t0 <= day.a[0] },
    { text: 'Make everyone wait.', met: ({ day }) => waiters(day) === day.a.length },
  ],
};

export const black: Layer = {
  overlay: ({ day }) => ({ black: day.a.length }),
  readout: lengthOfBlack,
  goals: [
    { text: 'Join the black into one stretch.', met: ({ day }) => blackOf(day).length === 1 },
    { text: 'Bring r down to 0.', met: ({ day }) => day.r === 0 },
  ],
};

export const guess: Layer = {
  control: 'guess',
  overlay: ({ day, revealed }) => ({ black: revealed ? day.a.length : 'hidden' }),
  readout: (view) => view.revealed && lengthOfBlack(view),
  goals: [],
};

export const sum: Layer = {
  overlay: ({ day }) => ({ black: day.a.length, queue: true }),
  readout: (view) => (
    <>
      <p class="equation">
        The heap’s area, the sum of the waits: {summed(waitsOf(view.day), view.units)}
      </p>
      {lengthOfBlack(view)}
    </>
  ),
  goals: [
    {
      text: 'Make r equal to the sum, with two or more customers waiting.',
      met: ({ day }) => waiters(day) > 1 && total(waitsOf(day)) === day.r,
    },
    {
      text: 'Make the sum at least three times r.',
      met: ({ day }) => day.r > 0 && total(waitsOf(day)) >= 3 * day.r,
    },
  ],
};

export const desks: Layer = {
  control: 'desks',
  overlay: ({ day }) => ({ black: day.a.length }),
  readout(view) {
    const counts = Array.from({ length: MOST_DESKS }, (_, fewer) => fewer + 1);
    const lengths = counts.map((count) => dayOf(view.day, count).r);
    return (
      <>
        {lengthOfBlack(view)}
        <ol class="by-desks" aria-label="r for each number of desks">
          {lengths.map((r, fewer) => (
            <li aria-current={fewer + 1 === view.day.desks}>
              <span>k = {fewer + 1}</span>
              <span class="column" style={{ height: `${(2.5 * r) / (lengths[0] || 1)}rem` }} />
              <span>{view.units.length(r)}</span>
            </li>
          ))}
        </ol>
      </>
    );
  },
  goals: [
    {
      text: 'Find the fewest desks beyond which more are no help.',
      met: ({ day }) =>
        day.r === Math.max(0, day.t0 - day.a[0]) &&
        (day.desks === 1 || dayOf(day, day.desks - 1).r > day.r),
    },
    { text: 'With two desks, let nobody wait.', met: ({ day }) => day.desks === 2 && day.r === 0 },
  ],
};

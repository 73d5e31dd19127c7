// The layers that look at one customer, n.
import type { JSX } from 'preact';
import { latestBefore, pieceOf } from '../office/day.ts';
import type { Mark } from '../timeline/scene.ts';
import { bubblingOf } from './bubbling.ts';
import type { Layer, View } from './layer.ts';

/** d4(n) … d1(n). Those that no real customer supplies are imaginary, or else have no value. */
function departureMarks({ day, n }: View, extended: boolean): Mark[] {
  return latestBefore(day, n).map((time, place) => ({
    name: `d${4 - place}`,
    time: extended || n >= 4 ? time : undefined,
    shape: place < 4 - n ? 'imaginary' : 'departure',
    line: place === 0,
  }));
}

function startOf({ day, units, n }: View, name: string, free: number): JSX.Element {
  return (
    <p class="equation">
      s({n}) = max(a({n}), {name}) = max({units.moment(day.a[n])}, {units.moment(free)}) ={' '}
      <b>{units.moment(day.starts[n])}</b>
    </p>
  );
}

const fourthLargest = ({ day, n }: View): number => latestBefore(day, n)[0];

export const departures: Layer = {
  control: 'customer',
  overlay: (view) => ({ current: view.n, marks: departureMarks(view, false) }),
  readout(view) {
    const { day, n } = view;
    if (n < 4) {
      return (
        <>
          {startOf(view, 't0', day.t0)}
          <p>Fewer than four came before, so there is no fourth largest departure.</p>
        </>
      );
    }
    return (
      <>
        {startOf(view, `d4(${n})`, fourthLargest(view))}
        <p>
          {day.a[n] < day.starts[n]
            ? `All four desks are taken until d4, so customer ${n} waits.`
            : `A desk has been free since d4, so customer ${n} walks straight up.`}
        </p>
      </>
    );
  },
  goals: [
    {
      text: 'Let a customer arrive just as a desk comes free.',
      met: (view) => view.n >= 4 && view.day.a[view.n] === fourthLargest(view),
    },
    {
      text: 'Make d4 and d3 equal.',
      met: (view) => view.n >= 4 && latestBefore(view.day, view.n)[1] === fourthLargest(view),
    },
  ],
};

export const imaginary: Layer = {
  control: 'customer',
  overlay: (view) => ({ current: view.n, imaginary: true, marks: departureMarks(view, true) }),
  readout: (view) => (
    <>
      {startOf(view, `d4(${view.n})`, fourthLargest(view))}
      <p>
        {view.n < 4
          ? `Imaginary departures among the four: ${4 - view.n}. So d4(${view.n}) = t0.`
          : 'Real departures have pushed out all four imaginary ones.'}
      </p>
    </>
  ),
  goals: [
    { text: 'Find the last customer whose d4 is imaginary.', met: ({ n }) => n === 3 },
    {
      text: 'Make that customer wait for an imaginary one to leave.',
      met: ({ day, n }) => n === 3 && day.a[n] < day.t0,
    },
  ],
};

const previousStart = ({ day, n }: View): number => day.starts[n - 1] ?? day.a[0];

export const piece: Layer = {
  control: 'customer',
  overlay: (view) => ({
    current: view.n,
    black: view.n,
    piece: true,
    marks: [
      { name: 'a(n)', time: view.day.a[view.n], shape: 'moment', line: true },
      { name: 's(n−1)', time: previousStart(view), shape: 'moment', line: true },
      { name: 's(n)', time: view.day.starts[view.n], shape: 'moment', line: true },
    ],
  }),
  readout(view) {
    const { day, units, n } = view;
    const { from, to } = pieceOf(day, n);
    return (
      <>
        <p class="equation">
          s(n) − max(a(n), s(n−1)) = {units.moment(to)} − {units.moment(from)} ={' '}
          <b>{units.length(to - from)}</b>
        </p>
        <p>
          {day.a[n] < previousStart(view)
            ? `Customer ${n} joins a queue. Up to s(n−1) all is black already, so the piece begins there.`
            : `Customer ${n} finds nobody waiting, so the piece is the whole wait, from a(n).`}
        </p>
      </>
    );
  },
  goals: [
    {
      text: 'Find a customer who waits, yet adds nothing.',
      met: (view) =>
        view.day.a[view.n] < previousStart(view) && previousStart(view) === view.day.starts[view.n],
    },
    {
      text: 'Make the two cases meet: a(n) = s(n−1), with n > 0.',
      met: (view) => view.n > 0 && view.day.a[view.n] === previousStart(view),
    },
  ],
};

export const bubble: Layer = {
  control: 'bubble',
  overlay({ day, n, phase }) {
    const { h, place } = bubblingOf(day, n)[phase];
    const marks = h.map((time, at): Mark => ({
      name: `h${4 - at}`,
      time,
      shape: 'departure',
      line: at === (place ?? 0),
    }));
    return { current: n, marks };
  },
  readout({ day, units, n, phase }) {
    const states = bubblingOf(day, n);
    const { h, place } = states[phase];
    // A card keeps its key as it moves, so that it is seen to change places.
    const newcomer = place ?? 0;
    const positions = [newcomer, ...[0, 1, 2, 3].filter((at) => at !== newcomer)];
    const [low, high] = [`h${5 - newcomer}`, `h${4 - newcomer}`];
    let event = `Customer ${n} takes the desk that is free from h4.`;
    if (place === 0) event = `h4 := p + b(${n}): the new departure replaces the earliest.`;
    if (newcomer > 0) event = `${low} > ${high} held, so the two have changed places.`;
    return (
      <>
        <div class="cards" role="img" aria-label={`h4 to h1: ${h.map(units.moment).join(', ')}`}>
          {h.map((_, at) => (
            <i>h{4 - at}</i>
          ))}
          {positions.map((at, card) => (
            <b key={card} class={at === place ? 'new' : undefined} style={{ left: `${25 * at}%` }}>
              {units.moment(h[at])}
            </b>
          ))}
        </div>
        <p>
          {event}{' '}
          {phase === states.length - 1 && 'The four are in order, and every guard is false.'}
        </p>
      </>
    );
  },
  goals: [
    {
      text: 'Find a departure that needs no swap.',
      met: ({ day, n, phase }) => phase === 1 && bubblingOf(day, n).length === 2,
    },
    { text: 'Follow one through three swaps.', met: ({ phase }) => phase === 4 },
  ],
};

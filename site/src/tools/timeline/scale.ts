// Places along the time axis are percentages, so one drawing fits every width without a script,
// and its text keeps its size.
import type { Day, Interval } from '../office/day.ts';
import type { Units } from '../office/units.ts';

export interface Scale extends Interval {
  /** From 0 to 100. A moment off the axis is put at its end. */
  readonly percent: (time: number) => number;
  readonly x: (time: number) => string;
  readonly bar: (from: number, to: number) => { x: string; width: string };
  readonly shows: (interval: Interval) => boolean;
  /** Whether a bar has room for this text, even on a phone. */
  readonly fits: (interval: Interval, text: string) => boolean;
}

const PERCENT_PER_CHARACTER = 2.8;

export function scaleOf({ from, to }: Interval): Scale {
  const percent = (time: number): number =>
    Math.min(100, Math.max(0, (100 * (time - from)) / (to - from)));
  const css = (value: number): string => `${Math.round(value * 100) / 100}%`;
  return {
    from,
    to,
    percent,
    x: (time) => css(percent(time)),
    bar: (start, end) => ({ x: css(percent(start)), width: css(percent(end) - percent(start)) }),
    shows: (interval) => interval.from <= to && from <= interval.to,
    fits: (interval, text) =>
      percent(interval.to) - percent(interval.from) >= PERCENT_PER_CHARACTER * text.length,
  };
}

/**
 * An axis for the customers from `first` up to `last`, with room to drag. The earlier axis is kept
 * while it will do, so that the drawing does not shift at every change.
 */
export function axisFor(day: Day, first: number, last: number, earlier?: Interval): Interval {
  const from = first === 0 ? Math.min(day.t0, day.a[0]) : day.a[first];
  const to = Math.max(...day.departures.slice(first, last));
  const length = Math.max(to - from, 10);
  const holds = earlier && earlier.from < from && to < earlier.to;
  if (holds && length > 0.6 * (earlier.to - earlier.from)) return earlier;
  return { from: from - Math.ceil(length / 25), to: from + length + Math.ceil(length / 12) };
}

/** Round moments on the axis, at most `most` + 1 of them. */
export function ticksOf({ from, to }: Interval, most: number, units: Units): number[] {
  const least = Math.max(1, (to - from) / most);
  const power = 10 ** Math.floor(Math.log10(least));
  const steps = [...(units.ticks ?? []), power, 2 * power, 5 * power];
  const step = steps.find((each) => each >= least) ?? 10 * power;
  const ticks = [];
  for (let tick = Math.ceil(from / step) * step; tick <= to; tick += step) ticks.push(tick);
  return ticks;
}

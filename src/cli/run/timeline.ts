// A row for each customer, and under them Feijen's black bar, whose length is r.
import type { LoadedOffice } from '../../office/read.ts';
import { lengthText, momentText, type Scale } from '../../office/scale.ts';
import { colours } from '../output.ts';

export const MOST_DRAWN: number = 40;

const [WAITING, SERVED, BLACK, CLOSED] = ['░', '─', '█', '·'];
const [WIDEST, NARROWEST, COLUMNS_A_TICK] = [70, 20, 10];

/** Seconds for which ten columns make a round number of minutes or hours. */
const CLOCK_STEPS = [1, 3, 6, 12, 30, 60, 90, 180, 360, 720, 1440, 4320, 8640];

export function timeline(
  { office, scale, lines }: LoadedOffice,
  starts: readonly number[],
): string[] {
  const { t0, a, b } = office;
  const labels = a.map((_, i) => (lines ? `line ${lines[i]}` : String(i)));
  const margin = Math.max('closed'.length, ...labels.map(({ length }) => length));
  const room = (process.stdout.columns || 80) - margin - 2;
  const last = Math.max(...starts.map((start, i) => start + b[i]));
  const step = stepFor(a[0], last, Math.max(NARROWEST, Math.min(WIDEST, room)), scale);
  const origin = Math.floor(a[0] / step) * step;
  const moments = Array.from(
    { length: Math.max(1, Math.ceil((last - origin) / step)) },
    (_, column) => origin + column * step,
  );

  // A column shows whatever happens in any part of it, so that a short wait stays in sight.
  const meets = (moment: number, from: number, to: number): boolean =>
    Math.max(moment, from) < Math.min(moment + step, to);
  const waits = (moment: number, i: number): boolean => meets(moment, a[i], starts[i]);
  const labelled = (label: string, text: string): string =>
    `${label.padStart(margin)} ${text}`.trimEnd();
  const row = (label: string, mark: (moment: number) => string): string =>
    labelled(label, moments.map(mark).join(''));
  const customers = labels.map((label, i) =>
    row(label, (moment) => {
      if (waits(moment, i)) return WAITING;
      return meets(moment, starts[i], starts[i] + b[i]) ? SERVED : ' ';
    }).replace(new RegExp(`${WAITING}+`), (wait) => colours.yellow(wait)),
  );
  const key = `${WAITING} waits  ${SERVED} is served  ${BLACK} someone waits`;
  return [
    colours.dim(labelled('', axis(moments, step, scale))),
    ...(a[0] < t0 ? [row('closed', (moment) => (moment < t0 ? CLOSED : ' '))] : []),
    ...customers,
    row('r', (moment) => (a.some((_, i) => waits(moment, i)) ? BLACK : ' ')),
    colours.dim(labelled('', `${key}  (a column is ${lengthText(step, scale)})`)),
  ];
}

/** The smallest round length of a column with which the day fits. */
function stepFor(first: number, last: number, columns: number, scale: Scale): number {
  const fits = (step: number): boolean =>
    Math.ceil(last / step) - Math.floor(first / step) <= columns;
  const clock = scale.clock ? CLOCK_STEPS.map((seconds) => seconds * 10 ** scale.places) : [];
  for (let power = 1; ; power *= 10) {
    const step = [...clock, power, 2 * power, 5 * power].find(fits);
    if (step) return step;
  }
}

/** Each label begins in the column of its moment. */
function axis(moments: readonly number[], step: number, scale: Scale): string {
  let text = '';
  moments.forEach((moment, column) => {
    const round = moment % (step * COLUMNS_A_TICK) === 0;
    const label = momentText(moment, scale);
    const crowded =
      (text !== '' && text.length >= column) || column + label.length > moments.length;
    if (round && !crowded) text = text.padEnd(column) + label;
  });
  return text || momentText(moments[0], scale);
}

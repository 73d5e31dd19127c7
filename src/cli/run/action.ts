import { counted } from '../../office/error.ts';
import type { LoadedOffice } from '../../office/read.ts';
import { decimalText, lengthText, momentText } from '../../office/scale.ts';
import { solve } from '../../office/solve.ts';
import { colours, print, printJson, printMany, printNotice } from '../output.ts';
import type { RunOptions } from '../run.ts';
import { load } from './input.ts';
import { FOR_CHECKED_RUN, runChecked } from './steps.ts';
import { MOST_DRAWN, timeline } from './timeline.ts';

const EXAMPLE = 'This is the built-in example. Name a file to run an office of your own.';

export async function run(file: string | undefined, options: RunOptions): Promise<void> {
  const reading = await load(file, options.step ? { ...options, ...FOR_CHECKED_RUN } : options);
  const { office, scale, lines } = reading;
  const [customers, desks] = [office.a.length, options.desks ?? reading.desks ?? 4];
  const notices = file === undefined ? [EXAMPLE, ...reading.notices] : reading.notices;
  const drawn = customers > 0 && customers <= MOST_DRAWN;
  const step = options.step && runChecked(options.step, reading, desks);
  const day = solve(office, desks, options.schedule === true || drawn);
  const { r } = step ?? day;

  if (options.json) {
    notices.forEach(printNotice);
    const inUnit = (time: number): number => Number(decimalText(time, scale));
    const schedule = options.schedule ? { starts: day.starts.map(inUnit), lines } : {};
    printJson({ r: inUnit(r), unit: scale.unit, customers, desks, ...schedule });
    return;
  }
  const opens = momentText(office.t0, scale);
  print([
    `${colours.bold(`r = ${lengthText(r, scale)}`)}, the time during which at least one customer waits`,
    `${counted(customers, 'customer')}, ${counted(desks, 'desk')}, opening at ${opens}`,
    ...(step ? [step.checked] : []),
    ...notices.map((notice) => `${colours.yellow('note:')} ${notice}`),
    ...(drawn ? ['', ...timeline(reading, day.starts)] : []),
  ]);
  if (options.schedule) await printMany(scheduleLines(reading, day.starts));
}

function* scheduleLines(
  { office, scale, lines }: LoadedOffice,
  starts: readonly number[],
): Generator<string> {
  const { a, b } = office;
  const row = (i: number): string[] => [
    String(lines?.[i] ?? i),
    momentText(a[i], scale),
    lengthText(starts[i] - a[i], scale),
    momentText(starts[i], scale),
    momentText(starts[i] + b[i], scale),
  ];
  const headers = [lines ? 'line' : 'i', 'arrives', 'waits', 'starts', 'leaves'];
  // Rows are made twice rather than kept: there may be a million.
  const widths = starts.reduce(
    (widest, _, i) => row(i).map((cell, column) => Math.max(widest[column], cell.length)),
    headers.map(({ length }) => length),
  );
  const aligned = (cells: string[]): string =>
    cells.map((cell, column) => cell.padStart(widths[column])).join('  ');
  yield '';
  yield colours.dim(aligned(headers));
  for (let i = 0; i < starts.length; i++) yield aligned(row(i));
}

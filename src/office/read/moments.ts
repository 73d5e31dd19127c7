// A table's moments, put on one axis.
import { OfficeError, quoted } from '../error.ts';
import { SECONDS_A_DAY, type Unit } from '../scale.ts';
import { badCell, cellAt, type Cell } from './cells.ts';
import { clockTime, dateIn, duration, looksLikeTime, measured } from './clock.ts';
import { dateReader, isDate } from './dates.ts';
import { converted, ONE, type Exact } from './exact.ts';
import { isNumber, type NumberReader } from './numbers.ts';
import { ChoiceNeeded, NO_DATE, type ReadOptions } from './options.ts';
import type { Column, Table } from './table.ts';

export const DAY: Exact = BigInt(SECONDS_A_DAY) * ONE;
const HOUR: Exact = 3600n * ONE;

/** A clock that is put back by more than this has more likely passed midnight. */
const PAST_MIDNIGHT: Exact = 18n * HOUR;

/** Rows are read from the top down, each one's arrival first. */
export interface Axis {
  readonly arrival: (row: number) => Exact;
  /** A start, an end or the opening. A clock time without a date falls on the day of `near`. */
  readonly moment: (cell: Cell, near: Exact, column?: Column) => Exact;
}

const DOTTED = /^\d\d?\.[0-5]\d$/;

/** Whether every arrival could be a decimal as well as a clock time, like 10.15. */
export function allDotted({ cells }: Column): boolean {
  return !cells.some((cell) => !DOTTED.test(cell) || !clockTime(cell));
}

export function hasClockTimes(arrival: Column): boolean {
  // No decimal begins as 08.05 does.
  if (allDotted(arrival)) return arrival.cells.some((cell) => /^0\d/.test(cell));
  const first = arrival.cells.find(looksLikeTime);
  return first !== undefined && !isNumber(first) && !measured(first);
}

export function numberAxis(table: Table, number: NumberReader, unit: Unit | undefined): Axis {
  const { arrival, date } = table.columns;
  const other = date ? anotherDay(date) : -1;
  if (date && other !== -1) {
    const advice =
      'If the arrivals start again each day, make a file for each. If they count on, no column of dates is needed.';
    const message = `${secondDay(table, date, other)} ${advice}`;
    throw new ChoiceNeeded(message, 'date', [NO_DATE]);
  }
  const moment = (cell: Cell, column: Column = arrival): Exact => {
    const own = unit && measured(cell.text);
    const value = number(own ? own.amount : cell.text, cell.place);
    if (value === undefined) throw badCell(cell, 'is not a number');
    return converted(value, own ? own.unit : (column.unit ?? arrival.unit), unit);
  };
  return {
    arrival: (row) => moment(cellAt(table, arrival, row)),
    moment: (cell, _, column) => moment(cell, column),
  };
}

/** Seconds after 1970-01-01 00:00, in the time zone of the first row. */
export function clockAxis(table: Table, options: ReadOptions, notices: Set<string>): Axis {
  const { arrival, start, end } = table.columns;
  const date = calendarColumn(table);
  const dayOf = dateReader(() => {
    const dates = new Set(date?.cells);
    for (const cells of [arrival.cells, start?.cells, end?.cells, [options.opens ?? '']]) {
      for (const cell of cells ?? []) dates.add(dateIn(cell) ?? '');
    }
    return dates;
  }, options.dateOrder);
  const midnightOf = (text: string, cell: Cell): Exact => {
    const day = dayOf(text, cell.place);
    if (day === undefined)
      throw badCell(cell, text === cell.text ? 'cannot be read' : 'has a date that cannot be read');
    return BigInt(day) * DAY;
  };
  const first = clockTime(arrival.cells.at(0));
  const dated = date !== undefined || first?.date !== undefined;

  const read = (cell: Cell, midnight: Exact | undefined, column?: Column): Exact => {
    const elapsed = (column ?? arrival).stopwatch ? duration(cell.text, 'min') : undefined;
    if (elapsed !== undefined) return (midnight ?? 0n) + elapsed;
    const time = clockTime(cell.text);
    if (!time) throw badCell(cell, 'is not a clock time such as 8:05, 08.05.30 or 1:05 PM');
    if (time.date !== undefined && !dated)
      throw badCell(cell, 'has a date, unlike the first arrival');
    const base = time.date === undefined ? midnight : midnightOf(time.date, cell);
    if (base === undefined) throw badCell(cell, 'has no date, unlike the first arrival');
    if (column && (time.offset === undefined) !== (first?.offset === undefined)) {
      throw badCell(cell, 'must have a time zone if the first arrival has one, and not otherwise');
    }
    const ahead = time.offset === undefined ? 0 : time.offset - (first?.offset ?? time.offset);
    return base + time.seconds - (ahead === 0 ? 0n : BigInt(ahead * 60) * ONE);
  };

  let midnight = dated ? undefined : 0n;
  return {
    arrival(row) {
      if (date?.cells.at(row) === '' && row > 0) {
        notices.add('A row without a date has the date of the row above it.');
      } else if (date) midnight = midnightOf(date.cells.at(row), cellAt(table, date, row));
      return read(cellAt(table, arrival, row), midnight, arrival);
    },
    moment(cell, near, column) {
      const time = read(cell, near - (((near % DAY) + DAY) % DAY), column);
      if (!column || near - time <= PAST_MIDNIGHT || dateIn(cell.text)) return time;
      notices.add('A service that runs past midnight is taken to end on the next day.');
      return time + DAY;
    },
  };
}

/** The column of dates, unless it only names the day, as "Monday" or "1" does. */
function calendarColumn(table: Table): Column | undefined {
  const { date } = table.columns;
  if (!date || date.cells.some(isDate)) return date;
  const other = anotherDay(date);
  if (other === -1) return undefined;
  const advice = 'Write dates such as 2024-03-18, or make a file for each day.';
  throw new OfficeError(`${secondDay(table, date, other)} ${advice}`);
}

function anotherDay({ cells }: Column): number {
  const first = cells.find((cell) => cell !== '')?.toLowerCase();
  return cells.findIndex((cell) => cell !== '' && cell.toLowerCase() !== first);
}

function secondDay({ lines }: Table, date: Column, row: number): string {
  return `line ${lines[row]}: ${date.title} goes on to another day (${quoted(date.cells.at(row))}).`;
}

/** Sorting would hide it if rows in their true order ran past midnight, or past 12:59 to 1:00. */
export function refuseWrappedClock(table: Table, arrivals: readonly Exact[]): void {
  const { cells } = table.columns.arrival;
  const twelveHours = arrivals.every((time) => time % DAY < 13n * HOUR);
  let wrapped: OfficeError | undefined;
  for (let row = 1; row < arrivals.length; row++) {
    const back = arrivals[row - 1] - arrivals[row];
    if (back <= 0n) continue;
    const noon = twelveHours && back > 9n * HOUR && back < 12n * HOUR && !/m/i.test(cells.at(row));
    const midnight = back > PAST_MIDNIGHT && arrivals[row - 1] < DAY;
    if (!noon && !midnight) return;
    const advice = noon
      ? 'If it is after noon, add PM or use the 24-hour clock.'
      : 'If it is on the next day, add a column of dates.';
    wrapped ??= new OfficeError(
      `line ${table.lines[row]}: the arrival ${quoted(cells.at(row))} follows ${quoted(cells.at(row - 1))}. ` +
        `${advice} If not, sort the rows.`,
    );
  }
  if (wrapped) throw wrapped;
}

// From a table's cells to exact times in one unit.
import { printable, quoted } from '../error.ts';
import { UNITS, type Unit } from '../scale.ts';
import { badCell, cellAt, openingCell, type Cell } from './cells.ts';
import { duration, looksLikeTime, measured, needsUnit } from './clock.ts';
import { converted, floorDivide, type Exact } from './exact.ts';
import type { Times } from './fit.ts';
import { allDotted, clockAxis, DAY, hasClockTimes, numberAxis } from './moments.ts';
import { refuseWrappedClock, type Axis } from './moments.ts';
import { isNumber, numberReader, type NumberReader } from './numbers.ts';
import { ChoiceNeeded, type ReadOptions } from './options.ts';
import { tidy } from './rows.ts';
import type { Column, Table } from './table.ts';

export function timesOf(table: Table, options: ReadOptions): Times {
  const { lines, columns, separator } = table;
  const { arrival, service, start, end } = columns;
  const notices = new Set(table.notices);
  const written = [arrival, service, start, end].flatMap((column) =>
    column ? [column.cells] : [],
  );
  const number = numberReader(written, separator, options.decimal);
  const clock = hasClockTimes(arrival);
  const unit = clock ? 's' : finestUnit(table, options);
  const axis = clock ? clockAxis(table, options, notices) : numberAxis(table, number, unit);

  const bare = options.unit ?? service?.unit ?? (clock ? undefined : arrival.unit);
  if (service?.unit && bare !== service.unit) {
    notices.add(`Service times are read in ${bare}, though ${service.title} says ${service.unit}.`);
  }
  if (!clock && !arrival.unit && lines.length >= 8 && allDotted(arrival)) {
    notices.add(
      `Arrivals such as ${arrival.cells.at(0)} are read as decimals, not as clock times.`,
    );
  }
  if (unit && !clock && !arrival.unit && !options.unit && isNumber(arrival.cells.at(0))) {
    notices.add(`The arrivals have no unit, and are taken to be in ${unit} too.`);
  }
  if (!service) notices.add('Each service time is end − start. The waits are computed anew.');

  const a: Exact[] = [];
  const b: Exact[] = [];
  for (let row = 0; row < lines.length; row++) {
    a.push(axis.arrival(row));
    if (service) b.push(serviceTime(cellAt(table, service, row), number, bare, unit));
    else if (start && end) b.push(startToEnd(table, start, end, row, axis, a[row]));
  }

  const earliest = a.reduce((x, y) => (y < x ? y : x));
  const opens = options.opens === undefined ? undefined : openingCell(tidy(options.opens));
  const t0 = opens && axis.moment(opens, earliest);
  const named = (what: string, column?: Column) => (row: number) =>
    `${what} on line ${lines[row]}${column ? ` (${printable(column.cells.at(row))})` : ''}`;
  const naming = { arrival: named('the arrival', arrival), service: named('the service', service) };
  if (!clock) return { t0, a, b, scale: { unit, clock }, lines, naming, notices: [...notices] };

  if (!arrival.stopwatch) refuseWrappedClock(table, a);
  const firstDay = floorDivide(earliest, DAY);
  const midnight = firstDay * DAY;

  const several = midnight !== 0n && a.some((time) => time >= midnight + DAY);
  if (several)
    notices.add('The rows are from several dates. The office opens once and stays open.');
  const scale = { unit, clock, firstDay: several ? Number(firstDay) : undefined };

  return { t0, a, b, origin: midnight, scale, lines, naming, notices: [...notices] };
}

/** The unit of a table of plain numbers: the finest that it names, so that little is divided. */
function finestUnit({ columns }: Table, options: ReadOptions): Unit | undefined {
  const { arrival, service, start, end } = columns;
  const ofArrivals = arrival.unit ?? measured(arrival.cells.at(0))?.unit;
  const first = service?.cells.at(0) ?? '0';
  const ofFirst = isNumber(first) ? undefined : (measured(first)?.unit ?? 's');
  // Arrivals without a unit take the one that is declared, never that of a single cell.
  const named = [
    ofArrivals,
    ofArrivals && ofFirst,
    start?.unit,
    end?.unit,
    options.unit ?? service?.unit,
  ];
  return UNITS.find((unit) => named.includes(unit));
}

/** `bare` is the unit of a number that has none, and `unit` is that of the result. */
function serviceTime(
  cell: Cell,
  number: NumberReader,
  bare: Unit | undefined,
  unit: Unit | undefined,
): Exact {
  const { text, place } = cell;
  const plain = number(text, place);
  if (plain === undefined ? /^-/.test(text) && looksLikeTime(text.slice(1)) : plain < 0n) {
    throw badCell(cell, 'is negative');
  }
  if (plain !== undefined) {
    if (bare || !unit) return converted(plain, bare, unit);
    const message = `${place()}: the service time ${quoted(text)} has no unit. It needs one when the arrivals are clock times or have one.`;
    throw new ChoiceNeeded(message, 'unit', UNITS);
  }
  if (needsUnit(text) && !bare) {
    const message = `${place()}: the service time ${quoted(text)} may be minutes and seconds, or hours and minutes. What is the unit of its first part?`;
    throw new ChoiceNeeded(message, 'unit', ['min', 'h']);
  }
  const own = measured(text);
  const length = own ? number(own.amount, place) : duration(text, bare);
  if (length === undefined) throw badCell(cell, 'is not a number, or a length such as 0:05:30');
  if (unit) return converted(length, own?.unit ?? 's', unit);
  const message = `${place()}: the service time ${quoted(text)} has a unit, but the arrivals have none.`;
  throw new ChoiceNeeded(message, 'unit', UNITS);
}

function startToEnd(
  table: Table,
  start: Column,
  end: Column,
  row: number,
  axis: Axis,
  arrives: Exact,
): Exact {
  const [first, last] = [cellAt(table, start, row), cellAt(table, end, row)];
  const begins = axis.moment(first, arrives, start);
  if (begins < arrives) throw badCell(first, 'is before the arrival');
  const ends = axis.moment(last, begins, end);
  if (ends < begins) throw badCell(last, 'is before its start, so the service time is negative');
  return ends - begins;
}

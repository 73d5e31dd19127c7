// From a table's text to the columns that matter, still as text.
import { OfficeError, quoted } from '../error.ts';
import { CellList } from './cell-list.ts';
import { looksLikeTime } from './clock.ts';
import { chooseColumns, namesColumns } from './columns.ts';
import { readHeader, type Header, type Role } from './headers.ts';
import { refuseLongTable } from './limits.ts';
import { isNumber } from './numbers.ts';
import type { ReadOptions } from './options.ts';
import { eachRow, refuseIfBroken, SEPARATORS, tidy, type Row } from './rows.ts';

export interface Column extends Header {
  readonly role: Role;
  /** Its header or its number, ready for a message. */
  readonly title: string;
  readonly cells: CellList;
}

export interface Table {
  readonly columns: Partial<Record<Role, Column>> & { readonly arrival: Column };
  /** The line of each customer. */
  readonly lines: readonly number[];
  readonly separator: string;
  readonly notices: readonly string[];
}

/** The separator and the header are looked for in so many rows and characters. */
const [ROWS_SAMPLED, CHARACTERS_SAMPLED] = [100, 300_000];

interface Layout {
  readonly separator: string;
  readonly above: readonly Row[];
  readonly header: Row | undefined;
  readonly below: readonly Row[];
  /** How much like a queue's table the text looks when it is cut this way. */
  readonly likeness: number;
}

export function readTable(text: string, options: ReadOptions): Table {
  refuseLongTable(text);
  const { separator, above, header, below } = SEPARATORS.map((each) =>
    layoutWith(each, text, options),
  ).reduce((best, layout) => (layout.likeness > best.likeness ? layout : best));
  [...above, ...(header ? [header] : []), ...below.slice(0, 1)].forEach(refuseIfBroken);
  if (below.length === 0) {
    throw new OfficeError(
      header
        ? `line ${header.line}: there are no customers under this header.`
        : `No row among the first ${ROWS_SAMPLED} has two times. A table needs a row for each customer, with ` +
            'the arrival and the service time, separated by a comma, a semicolon or a tab.',
    );
  }

  const headers = header?.cells ?? below[0].cells.map(() => '');
  const sample = below.map(({ cells }) => cells);
  const chosen = Object.entries(chooseColumns(headers, sample, options)).flatMap(
    ([role, position]) => {
      if (position === undefined) return [];
      const title = `column ${headers[position] ? quoted(headers[position]) : position + 1}`;
      const column: Column = {
        ...readHeader(headers[position]),
        role: role as Role,
        title,
        cells: new CellList(text),
      };
      return [{ position, column }];
    },
  );
  const times = chosen.filter(({ column }) => column.role !== 'date');
  const timesIn = ({ cells }: Row): number =>
    times.filter(({ position }) => looksLikeTime(cells[position] ?? '')).length;

  // Without a header, a first row with a fault must not pass for a title.
  const first = (header ? undefined : above.find((row) => timesIn(row) > 0)) ?? below[0];

  const lines: number[] = [];
  eachRow(text, separator, (row) => {
    if (row.line < first.line) return true;
    refuseIfBroken(row);
    if (row.cells.length > headers.length) refuseIfShifted(row, headers.length, separator);
    if (lines.length === options.limit?.customers) throw new OfficeError(options.limit.message);
    lines.push(row.line);
    for (const { position, column } of chosen)
      column.cells.push(tidy(row.cells[position]), row.start, row.end);
    return true;
  });
  const columns = Object.fromEntries(chosen.map(({ column }) => [column.role, column]));
  const notices: string[] = [];
  const stray = header && above.find((row) => timesIn(row) === times.length);
  if (stray) notices.push(`Line ${stray.line} is above the header, and is not read as a customer.`);
  if (!header && options.arrival === undefined) {
    notices.push(
      `There is no header, so from line ${first.line} each row is read as arrival, service.`,
    );
  }
  return { columns: columns as Table['columns'], lines, separator, notices };
}

function layoutWith(separator: string, text: string, options: ReadOptions): Layout {
  const rows: Row[] = [];
  eachRow(
    text.slice(0, CHARACTERS_SAMPLED),
    separator,
    (row) => rows.push({ ...row, cells: row.cells.map((cell) => tidy(cell)) }) < ROWS_SAMPLED,
  );
  const times = rows.map(({ cells }) => cells.filter(looksLikeTime).length);
  const customers = times.filter((count) => count >= 2).length;
  const around = (position: number, likeness: number): Layout => {
    const [above, below] = [rows.slice(0, position), rows.slice(position + 1)];
    return { separator, above, header: rows[position], below, likeness };
  };

  const named = rows.findIndex(({ cells }) => namesColumns(cells, options));
  // Cut at its spaces, a title such as "Arrival and service times" would pass for a header.
  if (named !== -1 && separator !== ' ') return around(named, ROWS_SAMPLED + 1 + customers);
  const first = customers > 0 ? times.findIndex((count) => count >= 2) : rows.length;
  const before = times.slice(0, first).lastIndexOf(0);
  const filled = rows[before]?.cells.filter((cell) => cell !== '') ?? [];
  // One cell is a title, unless it is a lone "Arrival" over numbers with decimal commas.
  const isHeader = filled.length >= 2 || filled.some((cell) => readHeader(cell).role === 'arrival');
  if (isHeader && customers > 0) return around(before, customers);
  const [above, below] = [rows.slice(0, first), rows.slice(first)];
  return { separator, above, header: undefined, below, likeness: customers };
}

/** A number past the last column means that the cells are not under their headers. */
function refuseIfShifted({ line, cells }: Row, width: number, separator: string): void {
  if (!cells.slice(width).some((cell) => isNumber(tidy(cell)))) return;
  const advice =
    separator === ','
      ? ' A number with a comma needs quotation marks, or semicolons around it.'
      : '';
  throw new OfficeError(
    `line ${line}: the row has ${cells.length} cells, but the table has ${width} columns.${advice}`,
  );
}

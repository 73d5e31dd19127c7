// Tables for spreadsheets and platforms.
import Papa from 'papaparse';
import type { Course } from '../course.ts';
import { CourseError } from '../error.ts';
import { rawTextOf } from '../text.ts';
import type { Row } from './class.ts';

export type Cell = string | number;

export interface Table {
  readonly headers: readonly string[];
  /** The cells are just as they were saved. */
  readonly rows: readonly (readonly string[])[];
  readonly delimiter: string;
}

/** A student's words, with an apostrophe before what a spreadsheet would take for a formula. */
export function asPlainCell(text: string): string {
  return /^(\s*[=+\-@]|[\t\r])/.test(text) ? `'${text}` : text;
}

/** With a byte-order mark, without which Excel garbles names. */
export function csv(rows: readonly (readonly Cell[])[], delimiter = ','): string {
  return `\uFEFF${Papa.unparse(rows as Cell[][], { delimiter })}\r\n`;
}

export function readTable(saved: Uint8Array, source: string): Table {
  // A line end inside a cell is part of the instructor's comment, and stays as it is.
  const text = rawTextOf(saved, source)
    .replace(/("[^"]*")|\r+\n/g, (_, quoted?: string) => quoted ?? '\n')
    .replace(/^sep=.\n/i, '');
  const [{ data, errors, delimiter }] = [',', ';', '\t']
    .map((delimiter) => ({
      delimiter,
      ...Papa.parse<string[]>(text, { delimiter, newline: '\n', skipEmptyLines: 'greedy' }),
    }))
    .sort((x, y) => x.errors.length - y.errors.length || usualWidth(y.data) - usualWidth(x.data));
  if (errors.length > 0)
    throw new CourseError(`${source}: Row ${(errors[0].row ?? 0) + 1}: ${errors[0].message}.`);
  // A title above the headers fills one cell.
  const first = data.findIndex((row) => row.filter((cell) => cell.trim()).length > 2);
  const [headers = [], ...rows] = data.slice(first);
  return { headers, rows, delimiter };
}

/** The width that at least half of the rows have. A comment full of commas does not sway it. */
function usualWidth(rows: readonly (readonly string[])[]): number {
  const widths = rows.map(({ length }) => length).sort((x, y) => x - y);
  return widths[Math.floor((widths.length - 1) / 2)] ?? 0;
}

/** The position of the column with this header, or -1. */
export function columnOf({ headers }: Pick<Table, 'headers'>, name: string): number {
  return headers.findIndex((header) => header.trim().toLowerCase() === name.trim().toLowerCase());
}

export function gradeTable(rows: readonly Row[], { exercises }: Course): string {
  return csv([
    ['Student', 'ID', 'Score', 'Out of', 'Late', 'Review', ...exercises.map(({ id }) => id)],
    ...rows.map(({ name, id = '', answered, score, maxScore, late, review, exercises }) => [
      ...[asPlainCell(name), id, answered ? score : '', maxScore, late ? 'late' : ''],
      asPlainCell(review.join(' ')),
      ...exercises.map((grade) => (answered ? grade.score : '')),
    ]),
  ]);
}

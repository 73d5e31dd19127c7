// A table's text, cut into rows and cells.
import Papa from 'papaparse';
import { OfficeError } from '../error.ts';

export interface Row {
  /** The line on which it begins, counted from 1. */
  readonly line: number;
  /** Offsets into the text. */
  readonly start: number;
  readonly end: number;
  readonly cells: readonly string[];
  /** Whether its quotation marks do not pair up, so that it may have swallowed other rows. */
  readonly broken: boolean;
}

/** A comma may be a decimal mark and a space may be inside a time, so they come last. */
export const SEPARATORS: readonly string[] = ['\t', ';', '|', ',', ' '];

/** Visits the rows that are not empty, until `visit` returns false. */
export function eachRow(text: string, separator: string, visit: (row: Row) => boolean): void {
  let [line, offset] = [1, 0];
  Papa.parse<string[]>(text, {
    delimiter: separator,
    newline: '\n',
    // The fast mode cuts the whole text into lines before it looks at the first.
    fastMode: false,
    step({ data, errors, meta }, parser) {
      const [first, start] = [line, offset];
      for (; offset < meta.cursor; offset++) if (text.charCodeAt(offset) === 10) line += 1;
      const cells = separator === ' ' ? data.filter((cell) => cell.trim() !== '') : data;
      if (cells.every((cell) => tidy(cell) === '')) return;
      const broken = errors.length > 0 && cells.some((cell) => cell.includes('\n'));
      if (!visit({ line: first, start, end: offset, cells, broken })) parser.abort();
    },
  });
}

export function refuseIfBroken({ line, broken }: Row): void {
  if (broken) throw new OfficeError(`line ${line}: a quotation mark is opened and not closed.`);
}

/** A cell without the padding, odd spaces and odd dashes that spreadsheets and keyboards add. */
export function tidy(cell: string = ''): string {
  const trimmed = cell.trim();
  if (!/[^\w:.,/+ -]| {2}/.test(trimmed)) return trimmed;
  return cell
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replaceAll('\x1a', '')
    .replace(/[−–‐]/g, '-')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^=?"(.*)"$|^'(.*?)'?$/, '$1$2');
}

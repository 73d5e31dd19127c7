import { grouped, OfficeError } from '../error.ts';

/** docs/tables.md states these for users. */
export const FILE_LIMITS = {
  bytes: 100_000_000,
  lines: 2_000_000,
  /** Characters on one line of a table. */
  lineLength: 100_000,
} as const;

/** To be called with a file's size before the file is loaded. */
export function refuseIfTooLarge(bytes: number): void {
  if (bytes <= FILE_LIMITS.bytes) return;
  throw new OfficeError(`The file is larger than the limit of ${FILE_LIMITS.bytes / 1e6} MB.`);
}

export function refuseIfTooMany(count: number, what: string): void {
  if (count <= FILE_LIMITS.lines) return;
  throw new OfficeError(`There are more than ${grouped(FILE_LIMITS.lines)} ${what}, the limit.`);
}

/** Looks at the line ends alone, so that a table past a limit is refused before it is parsed. */
export function refuseLongTable(text: string): void {
  for (let [start, line] = [0, 1]; start < text.length; line++) {
    refuseIfTooMany(line, 'lines');
    const found = text.indexOf('\n', start);
    const end = found === -1 ? text.length : found;
    if (end - start > FILE_LIMITS.lineLength) {
      throw new OfficeError(
        `line ${line}: it is longer than the limit of ${grouped(FILE_LIMITS.lineLength)} characters.`,
      );
    }
    start = end + 1;
  }
}

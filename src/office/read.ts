// The one reader of people's files, for the command line and for the page.
import { decode } from './read/decode.ts';
import { fit, type LoadedOffice } from './read/fit.ts';
import { isJson, readJson } from './read/json.ts';
import type { ReadOptions } from './read/options.ts';
import { readTable } from './read/table.ts';
import { timesOf } from './read/times.ts';

export type { LoadedOffice } from './read/fit.ts';
export { FILE_LIMITS, refuseIfTooLarge } from './read/limits.ts';
export { ChoiceNeeded, type ReadOptions } from './read/options.ts';

/**
 * Reads JSON with t0, a and b, or a table with one row a customer. docs/tables.md has the forms.
 *
 * @throws {ChoiceNeeded} If the file can be read in several ways. Ask, and call again.
 * @throws {OfficeError} For anything else that is wrong with it.
 */
export function readOffice(input: Uint8Array | string, options: ReadOptions = {}): LoadedOffice {
  const text = decode(input);
  return fit(
    isJson(text) ? readJson(text, options) : timesOf(readTable(text, options), options),
    options,
  );
}

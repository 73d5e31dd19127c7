import type { Routine } from '../language/syntax.ts';
import { isNamedRecord } from '../language/types.ts';
import type { PrintOptions } from '../syntax/gcl/write/print.ts';
import { spellingOfFile } from '../syntax/spelling.ts';

/** In the notation, a record parameter goes without saying. */
export function printingFor({ parameters, at }: Routine): PrintOptions {
  const records = parameters.filter(({ type }) => isNamedRecord(type));
  return {
    implicit:
      spellingOfFile(at.path) === 'notation' && records.length === 1 ? [records[0].name] : [],
  };
}

// A name or a token with two meanings is refused, since either reading could prove what was not meant.
import { SourceError } from '../../../language/source-error.ts';
import type { Place } from '../../../language/syntax.ts';

export interface Meaning {
  /** As in "a field of `e`". */
  readonly what: string;
  /** What to do if this one is meant, as in "write `e.result`". */
  readonly advice: string;
}

export function ambiguous(written: string, at: Place, one: Meaning, other: Meaning): SourceError {
  const meanings = `\`${written}\` could mean ${one.what} or ${other.what}.`;
  return new SourceError(
    at,
    `${meanings} For the first, ${one.advice}. For the second, ${other.advice}.`,
  );
}

export function asField(record: string, name: string): Meaning {
  return { what: `a field of \`${record}\``, advice: `write \`${record}.${name}\`` };
}

/** What has no other way to be written. */
export function asDeclared(kind: 'constant' | 'routine' | 'relation' | 'unread'): Meaning {
  const noun = kind === 'routine' ? 'function' : kind === 'unread' ? 'declaration' : kind;
  const what = `the ${noun} of that name`;
  return { what, advice: 'give it another name' };
}

export const AS_VARIABLE: Meaning = {
  what: 'the variable of that name',
  advice: 'return it too, since a postcondition cannot mention a variable',
};

/** `names` are those after `returns`. A definition has none. */
export function asResult(names: readonly string[]): Meaning {
  const advice =
    names.length > 0
      ? `write ${names.map((name) => `\`${name}\``).join(' and ')}`
      : 'make this a `program` that `returns r`, and write `r`';
  return { what: 'the value that is returned', advice };
}

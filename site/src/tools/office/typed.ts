// An office as a reader types it.
import type { Office } from '../../../../src/derivation/00-problem.ts';
import { OfficeError, quoted } from '../../../../src/office/error.ts';
import { validate } from '../../../../src/office/validate.ts';

export type Typed = Readonly<Record<keyof Office, string>>;

export function typedOf({ t0, a, b }: Office): Typed {
  return { t0: String(t0), a: a.join(' '), b: b.join(' ') };
}

function integers(name: string, text: string): number[] {
  const words = text.replaceAll('−', '-').match(/[^\s,;[\]]+/g) ?? [];
  return words.map((word) => {
    if (/^[+-]?\d+$/.test(word)) return Number(word);
    throw new OfficeError(`${name} has ${quoted(word)}, which is not a whole number.`);
  });
}

/** Throws an `OfficeError` unless the office can be drawn. */
export function drawable(office: Office): Office {
  validate(office);
  if (office.a.length === 0) throw new OfficeError('There must be at least one customer.');
  return office;
}

export function readTyped(typed: Typed): Office {
  const opening = integers('t0', typed.t0);
  if (opening.length !== 1) throw new OfficeError('t0, the opening time, must be one number.');
  return drawable({ t0: opening[0], a: integers('a', typed.a), b: integers('b', typed.b) });
}

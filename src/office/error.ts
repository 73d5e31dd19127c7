/** An office, or a file that should hold one, cannot be used. The message says where and why. */
export class OfficeError extends Error {
  override readonly name: string = 'OfficeError';
}

const QUOTED_LENGTH = 40;

/** Someone's text, made safe to print: short, on one line, and with no control characters. */
export function printable(text: string): string {
  const short = text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text;
  return short.replace(/\s+/g, ' ').replace(/[\p{Cc}\p{Cf}]/gu, '\uFFFD');
}

export function quoted(text: string): string {
  return `"${printable(text)}"`;
}

/** A count with its thousands marked, the same in every locale. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** Such as `1 row` or `1,200 rows`. */
export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}

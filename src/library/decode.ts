// A file's bytes as text, however an editor saved them.
import type { Spelling } from '../language/spelling.ts';

/**
 * UTF-8, or UTF-16 with a byte-order mark. The notation may also be UTF-16 without one, or
 * Windows-1252. TypeScript may not, since Node would read it as other text than was proved.
 */
export function decode(bytes: Uint8Array, spelling: Spelling): string {
  const as = (encoding: string): string => new TextDecoder(encoding).decode(bytes);
  const mark = bytes.length >= 2 ? bytes[0] * 256 + bytes[1] : 0;
  if (mark === 0xfffe || mark === 0xfeff) return as(mark === 0xfffe ? 'utf-16le' : 'utf-16be');
  if (spelling === 'typescript') return as('utf-8');
  // In UTF-16, every other byte of a character of ASCII is 0.
  const zeros = [0, 0];
  bytes.forEach((byte, position) => (zeros[position % 2] += byte === 0 ? 1 : 0));
  if (Math.max(...zeros) > bytes.length / 8)
    return as(zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be');
  const text = as('utf-8');
  // One bad byte in a comment must not turn every symbol of a UTF-8 file into three letters.
  const isUtf8 = !text.includes('\uFFFD') || /[^\p{ASCII}\uFFFD]/u.test(text);
  // Unless it streams, Node 20 takes this for Latin-1, which has no dashes or typographic quotes.
  return isUtf8 ? text : new TextDecoder('windows-1252').decode(bytes, { stream: true });
}

import { OfficeError } from '../error.ts';
import { refuseIfTooLarge } from './limits.ts';

const PIECE = 32_768;
const SAVE_AS = 'Save it as CSV.';

const NOT_TEXT: readonly (readonly [signature: readonly number[], message: string])[] = [
  [[0x50, 0x4b, 0x03, 0x04], `This is a workbook (.xlsx, .ods) or a zip file. ${SAVE_AS}`],
  [[0xd0, 0xcf, 0x11, 0xe0], `This is a workbook (.xls). ${SAVE_AS}`],
  [[0x1f, 0x8b], 'This file is compressed with gzip. Unpack it first.'],
  [[0xff, 0xfe, 0, 0], 'This file is in UTF-32. Save it as UTF-8.'],
  [[0, 0, 0xfe, 0xff], 'This file is in UTF-32. Save it as UTF-8.'],
];

/** The text, with no byte-order mark and with every line ending in a line feed. */
export function decode(input: Uint8Array | string): string {
  refuseIfTooLarge(input.length);
  const text = (typeof input === 'string' ? input : textOf(input)).replace(/^\uFEFF+/, '');
  if (text.includes('\0')) throw new OfficeError(`This is not a text file. ${SAVE_AS}`);
  if (!/\S/.test(text)) throw new OfficeError('The file is empty.');
  // Returns before a line feed stay, as spaces do, which spares most files a second copy.
  return text.replace(/\r(?!\r?\n)/g, '\n');
}

function textOf(bytes: Uint8Array): string {
  for (const [signature, message] of NOT_TEXT) {
    if (signature.every((byte, i) => bytes[i] === byte)) throw new OfficeError(message);
  }
  const encoding = utf16(bytes) ?? (isUtf8(bytes) ? 'utf-8' : 'windows-1252');
  return new TextDecoder(encoding).decode(bytes);
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    // In pieces, because Node's strict decoder takes several times the size of its input.
    const decoder = new TextDecoder('utf-8', { fatal: true });
    for (let start = 0; start < bytes.length; start += PIECE) {
      decoder.decode(bytes.subarray(start, start + PIECE), {
        stream: start + PIECE < bytes.length,
      });
    }
    return true;
  } catch {
    return false;
  }
}

/** Without a mark, UTF-16 shows in the zero byte that goes with each digit and separator. */
function utf16(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, 1000);
  const often = (parity: number): boolean =>
    sample.filter((byte, i) => byte === 0 && i % 2 === parity).length > sample.length / 4;
  if (often(0) === often(1)) return undefined;
  return often(1) ? 'utf-16le' : 'utf-16be';
}

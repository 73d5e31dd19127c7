import { createReadStream, readFileSync, statSync } from 'node:fs';
import { OfficeError } from '../../office/error.ts';
import { examples } from '../../office/examples.ts';
import { decode } from '../../office/read/decode.ts';
import {
  ChoiceNeeded,
  readOffice,
  refuseIfTooLarge,
  type LoadedOffice,
  type ReadOptions,
} from '../../office/read.ts';
import { fileProblem } from '../../node/file-problems.ts';
import { UsageError } from '../errors.ts';

/** The office in `file`, on standard input for `-`, or else the example. */
export async function load(file: string | undefined, options: ReadOptions): Promise<LoadedOffice> {
  try {
    const input = file === undefined ? JSON.stringify(examples.morning.office) : await textOf(file);
    return readOffice(input, options);
  } catch (error) {
    const problem = error instanceof OfficeError ? error.message : fileProblem(error);
    if (problem === undefined) throw error;
    const name = file === undefined ? '' : `${file === '-' ? 'standard input' : file}: `;
    const advice = error instanceof ChoiceNeeded ? `\n${flagsFor(error)}` : '';
    throw new UsageError(`${name}${problem}${advice}`);
  }
}

/** A function of its own, so that the bytes are let go before the text is read. */
async function textOf(file: string): Promise<string> {
  return decode(await bytesOf(file));
}

/** A pipe has no size beforehand, so it is cut off when it passes the limit. */
async function bytesOf(file: string): Promise<Uint8Array> {
  const status = file === '-' ? undefined : statSync(file);
  if (status?.isFile()) {
    refuseIfTooLarge(status.size);
    return readFileSync(file);
  }
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
    refuseIfTooLarge((size += (chunk as Buffer).length));
    chunks.push(chunk as Buffer);
  }
  return Buffer.concat(chunks);
}

function flagsFor({ option, choices, rivals }: ChoiceNeeded): string {
  if (rivals) {
    const flags = rivals.map((rival) =>
      Object.entries(rival)
        .map(([name, value]) => `--${name} ${value}`)
        .join(' '),
    );
    return `Settle it with ${flags.join(', or with ')}.`;
  }
  if (option === 'date') return 'Choose one with --date, or say --date none.';
  if (option === 'columns') {
    return 'Choose by header or by number, with --arrival and --service, or with --arrival, --start and --end. For the times between arrivals, say --gaps in place of --arrival.';
  }
  const flag = option === 'dateOrder' ? '--date-order' : `--${option}`;
  return `Settle it with ${flag} ${choices.join('|')}.`;
}

import { createReadStream, statSync } from 'node:fs';
import { OfficeError } from '../../office/error.ts';
import { examples } from '../../office/examples.ts';
import { ChoiceNeeded, readOffice, refuseIfTooLarge, type Reading } from '../../office/read.ts';
import { fileProblem, UsageError } from '../errors.ts';
import type { RunOptions } from '../run.ts';

/** The office in `file`, on standard input for `-`, or else the example. */
export async function load(file: string | undefined, options: RunOptions): Promise<Reading> {
  try {
    const input =
      file === undefined ? JSON.stringify(examples.morning.office) : await bytesOf(file);
    return readOffice(input, { ...options, keepOrder: options.step !== undefined });
  } catch (error) {
    const problem = error instanceof OfficeError ? error.message : fileProblem(error);
    if (problem === undefined) throw error;
    const name = file === undefined ? '' : `${file === '-' ? 'standard input' : file}: `;
    const advice = error instanceof ChoiceNeeded ? `\n${flagsFor(error)}` : '';
    throw new UsageError(`${name}${problem}${advice}`);
  }
}

/** A pipe has no size beforehand, so it is cut off when it passes the limit. */
async function bytesOf(file: string): Promise<Uint8Array> {
  if (file !== '-') refuseIfTooLarge(statSync(file).size);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
    refuseIfTooLarge((size += (chunk as Buffer).length));
    chunks.push(chunk as Buffer);
  }
  return Buffer.concat(chunks);
}

function flagsFor({ option, choices }: ChoiceNeeded): string {
  if (option === 'date') return 'Choose one by its header or its number, with --date.';
  if (option === 'columns') {
    return 'Choose by header or by number, with --arrival and --service, or with --arrival, --start and --end.';
  }
  const flag = option === 'dateOrder' ? '--date-order' : `--${option}`;
  return `Say which with ${flag} ${choices.join('|')}.`;
}

import picocolors from 'picocolors';
import { toJson } from '../interpreter/values.ts';

type Colours = ReturnType<typeof picocolors.createColors>;

/** picocolors' own guess colours a pipe too, under CI and on Windows. */
function coloursFor({ isTTY }: NodeJS.WriteStream): Colours {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const wanted = FORCE_COLOR ? FORCE_COLOR !== '0' : isTTY === true && TERM !== 'dumb';
  return picocolors.createColors(!NO_COLOR && wanted);
}

/** For standard output. */
export const colours: Colours = coloursFor(process.stdout);

/** Writes lines to standard output. */
export function print(lines: Iterable<string>): void {
  process.stdout.write([...lines, ''].join('\n'));
}

const LINES_A_WRITE = 1_000;

/** For more lines than should be in memory at once. It waits for the reader, or ends with it. */
export async function printMany(lines: Iterable<string>): Promise<void> {
  let batch: string[] = [];
  for (const line of lines) {
    if (batch.push(line) < LINES_A_WRITE) continue;
    const text = `${batch.join('\n')}\n`;
    if (await new Promise((written) => process.stdout.write(text, written))) return;
    batch = [];
  }
  print(batch);
}

/** With `--json`, this is all that goes to standard output. */
export function printJson(value: unknown): void {
  print([toJson(value)]);
}

/** Writes to standard error. */
export function printNotice(message: string): void {
  process.stderr.write(`note: ${message}\n`);
}

export function printError(message: string): void {
  process.stderr.write(`${coloursFor(process.stderr).red('error:')} ${message}\n`);
}

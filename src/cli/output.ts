import picocolors from 'picocolors';

type Colours = ReturnType<typeof picocolors.createColors>;

/** picocolors' own guess colours a pipe too, under CI and on Windows. */
function coloursFor({ isTTY }: NodeJS.WriteStream): Colours {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const wanted = FORCE_COLOR ? FORCE_COLOR !== '0' : isTTY === true && TERM !== 'dumb';
  return picocolors.createColors(!NO_COLOR && wanted);
}

/** For standard output. */
export const colours: Colours = coloursFor(process.stdout);

const CHARACTERS_A_WRITE = 65_536;

/** Writes lines to standard output. */
export function print(lines: Iterable<string>): void {
  let batch = '';
  for (const line of lines) {
    batch += `${line}\n`;
    if (batch.length < CHARACTERS_A_WRITE) continue;
    if (!process.stdout.writable) return;
    process.stdout.write(batch);
    batch = '';
  }
  process.stdout.write(batch);
}

/** With `--json`, this is all that goes to standard output. */
export function printJson(value: unknown): void {
  print([JSON.stringify(value)]);
}

/** Writes to standard error. */
export function printNotice(message: string): void {
  process.stderr.write(`note: ${message}\n`);
}

export function printError(message: string): void {
  process.stderr.write(`${coloursFor(process.stderr).red('error:')} ${message}\n`);
}

import { CommanderError } from 'commander';
import { SourceError } from '../language/source-error.ts';
import { CourseError } from '../course/error.ts';
import { fileProblem } from '../node/file-problems.ts';
import { OfficeError } from '../office/error.ts';
import { printError } from './output.ts';

/** A mistake of the user's. Its message is printed without a stack, and the exit code is 2. */
export class UsageError extends Error {
  override readonly name: string = 'UsageError';
}

/** Reports what ended a command. Only a fault of our own is thrown on, with its stack. */
export function exitCodeFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  if (
    error instanceof UsageError ||
    error instanceof OfficeError ||
    error instanceof CourseError ||
    error instanceof SourceError
  ) {
    printError(error.message);
    return 2;
  }
  const problem = fileProblem(error);
  if (!problem) throw error;
  const { path } = error as NodeJS.ErrnoException;
  printError(path ? `${path}: ${problem}` : problem);
  return 2;
}

/** A reader such as `head` may go away early. The command still ends with its own exit code. */
export function allowClosedOutput(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EPIPE') process.exit(stream === process.stdout ? exitCodeFor(error) : 2);
    });
  }
}

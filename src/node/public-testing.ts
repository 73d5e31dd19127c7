// feijen-post-office/testing
import { routineIn } from '../library/read.ts';
import { SourceError } from '../language/source-error.ts';
import { wpTestsOf, type WpTest, type WpTestOptions } from '../workspace/wp-tests.ts';
import { readFiles, type File } from './read-files.ts';

export { SourceError };
export type { Coverage, WpTest, WpTestOptions } from '../workspace/wp-tests.ts';

/**
 * One property test for each obligation of a function, for any test runner:
 *
 *     for (const { name, run } of wpTests('src/root.ts', 'root')) test(name, () => void run());
 *
 * @throws {SourceError} If the file is outside the language, or has no such function with anything to test.
 */
export function wpTests(file: File, name: string, options?: WpTestOptions): WpTest[] {
  const { paths, library } = readFiles([file], { lemmas: false });
  const routine = routineIn(library, paths[0], name);
  const tests = wpTestsOf(routine, options);
  if (tests.length === 0)
    throw new SourceError(routine.at, `\`${name}\` has nothing to test. Give it a contract.`);
  return tests;
}

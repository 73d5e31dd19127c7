// feijen-post-office/prover
import { withoutErrors, Workspace } from '../workspace/workspace.ts';
import { nodeHost } from './host.ts';
import { proofOptionsOf, type ProveOptions } from './prove-options.ts';
import { pathsOf, type File } from './read-files.ts';
import { resultOf, type ProofResult } from './results.ts';
import { loadSolver } from './solver.ts';

export { SourceError } from '../language/source-error.ts';
export type { Verdict } from '../workspace/verdicts.ts';
export type { ProveOptions } from './prove-options.ts';
export type {
  FunctionResult,
  Judgement,
  ObligationResult,
  ProofResult,
  UnknownResult,
} from './results.ts';

/**
 * Proves the functions of `.ts` and `.gcl` files with Z3, as `feijen prove` does.
 *
 * @throws {SourceError} If a file is outside the language, or lacks a function that is named.
 */
export async function prove(
  files: File | readonly File[],
  given: ProveOptions = {},
): Promise<ProofResult> {
  const workspace = new Workspace();
  const reading = withoutErrors(workspace.read(pathsOf([files].flat()), nodeHost()));
  const options = { ...proofOptionsOf(given), solver: await loadSolver() };
  return resultOf(workspace.prove(reading, options, { sequents: true }));
}

/** Like `prove`, but throws unless all is proved, with the explanation as its message. */
export async function assertProved(
  files: File | readonly File[],
  options?: ProveOptions,
): Promise<void> {
  const { verdict, functions } = await prove(files, options);
  if (verdict === 'proved') return;
  const failures = functions.filter((each) => each.verdict !== 'proved');
  const lines = failures.flatMap((each) => [
    `${each.file}: ${each.name} is ${each.verdict}`,
    ...each.explanation.map((line) => `  ${line}`),
  ]);
  throw new Error(lines.join('\n'));
}

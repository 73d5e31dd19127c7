import { derivationFiles } from '../../node/files.ts';
import { nodeHost } from '../../node/host.ts';
import { proofOptionsOf, type ProveOptions } from '../../node/prove-options.ts';
import { pathsOf } from '../../node/read-files.ts';
import { resultOf } from '../../node/results.ts';
import { loadSolver, type Solver } from '../../node/solver.ts';
import { withoutErrors, Workspace } from '../../workspace/workspace.ts';
import { UsageError } from '../errors.ts';
import { print, printJson, printNotice } from '../output.ts';
import { checkSmtFolder, writeSmt } from './smt-files.ts';
import { summary } from './summary.ts';

export interface ProveFlags extends ProveOptions {
  readonly smt?: string;
  readonly watch?: boolean;
  readonly json?: boolean;
}

export async function proveAction(
  given: readonly string[],
  { watch, ...flags }: ProveFlags,
): Promise<void> {
  if (flags.supplied && !flags.byHand && !flags.strict)
    throw new UsageError('--supplied says what is not by hand, so it needs --by-hand or --strict.');
  const files = given.length > 0 ? given : derivationFiles();
  const workspace = new Workspace();
  if (!watch) return proveOnce(files, flags, workspace);
  if (flags.json) throw new UsageError('--json prints one value, so it cannot go with --watch.');
  const { watching } = await import('./watch.ts');
  return watching(files, (onLook) => proveOnce(files, flags, workspace, onLook));
}

/** What can be read gets its verdict before the errors are thrown. */
async function proveOnce(
  files: readonly string[],
  { smt, json, ...flags }: Omit<ProveFlags, 'watch'>,
  workspace: Workspace,
  onLook?: (path: string) => void,
): Promise<void> {
  const reading = workspace.read(pathsOf(files), nodeHost(onLook));
  if (smt !== undefined) checkSmtFolder(smt);
  const options = proofOptionsOf(flags);
  const detail = { sequents: json, smt: smt !== undefined };
  const verdicts = workspace.prove(reading, { ...options, solver: await solverIfAny() }, detail);
  process.exitCode = verdicts.verdict === 'proved' ? 0 : 1;
  const hasVerdicts = verdicts.functions.length > 0;
  if (json) printJson(resultOf(verdicts));
  else if (hasVerdicts) print(summary(verdicts, reading.library));
  if (smt !== undefined && hasVerdicts)
    printNotice(`Wrote ${writeSmt(smt, verdicts)} files to ${smt}.`);
  withoutErrors(reading);
}

async function solverIfAny(): Promise<Solver | undefined> {
  try {
    return await loadSolver();
  } catch (error) {
    printNotice(`Z3 could not start, so the files are only tested. ${String(error)}`);
    return undefined;
  }
}

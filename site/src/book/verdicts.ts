// The workspace's verdicts while the book is built. One that differs from the book's word stops it.
import type { Routine } from '../../../src/language/syntax.ts';
import { memoryHost } from '../../../src/library/host.ts';
import { loadSolver } from '../../../src/node/solver.ts';
import type { FunctionVerdict, Verdict } from '../../../src/workspace/verdicts.ts';
import { withoutErrors } from '../../../src/workspace/workspace.ts';
import { DRAFTS, textOfDraft, type DraftRecipe, type DraftName } from './drafts.ts';
import { remembered } from './remembered.ts';
import { expectVerdicts, sampleNamed, verdictsByHand, type Sample } from './samples.ts';
import { SOURCES, type Sources } from './sources.ts';
import { workspace } from './workspace.ts';

function verdictsIn(
  sources: Sources,
  names?: readonly string[],
): Promise<readonly FunctionVerdict[]> {
  return remembered([sources, names], async () => {
    const reading = withoutErrors(workspace.read(Object.keys(sources), memoryHost(sources)));
    return workspace.prove(reading, { names, solver: await loadSolver() }).functions;
  });
}

let derivation: Promise<readonly FunctionVerdict[]> | undefined;

/** On every function of every step and file of lemmas. Anything short of proved stops the build. */
async function provedDerivation(): Promise<readonly FunctionVerdict[]> {
  const all = await (derivation ??= verdictsIn(SOURCES));
  const failures = all
    .filter(({ outcome }) => outcome.verdict !== 'proved')
    .map(({ at, name, outcome, explanation }) =>
      [`${name}, in ${at.path}: ${outcome.verdict}`, ...explanation].join('\n  '),
    );
  if (failures.length === 0) return all;
  throw new Error(['The book cannot be built on a failed proof.', ...failures].join('\n'));
}

export async function proofOf(routine: Routine): Promise<FunctionVerdict> {
  return verdictOn(routine, await provedDerivation());
}

/** What becomes of some routines when the sources have been edited. Here any verdict may come. */
export async function verdictsAfterEdit(
  sources: Sources,
  routines: readonly Routine[],
): Promise<FunctionVerdict[]> {
  await provedDerivation();
  const all = await verdictsIn(
    sources,
    routines.map(({ name }) => name),
  );
  return routines.map((routine) => verdictOn(routine, all));
}

function verdictOn({ at, name }: Routine, all: readonly FunctionVerdict[]): FunctionVerdict {
  const found = all.find((each) => each.at.path === at.path && each.name === name);
  if (!found) throw new Error(`The prover did not report on ${name}.`);
  return found;
}

export interface Checked {
  readonly sample: Sample;
  readonly reports: readonly FunctionVerdict[];
}

async function checked(sample: Sample, expected?: Record<string, Verdict>): Promise<Checked> {
  const usesSteps = sample.uses.length > 0;
  if (usesSteps) await provedDerivation();
  const reports = await remembered([sample.path, sample.text, usesSteps && SOURCES], async () =>
    verdictsByHand(sample, await loadSolver()),
  );
  expectVerdicts(sample, reports, expected);
  return { sample, reports };
}

/** Anything in it that is not proved, by hand, stops the build. */
export function checkedSample(name: string): Promise<Checked> {
  return checked(sampleNamed(name));
}

export async function checkedDraft(
  name: DraftName,
): Promise<Checked & { report: FunctionVerdict }> {
  const draft: DraftRecipe = DRAFTS[name];
  await checkedSample(draft.sample);
  const found = await checked(textOfDraft(draft), { [draft.routine]: draft.verdict });
  return { ...found, report: found.reports.find((each) => each.name === draft.routine)! };
}

// Testing and proving the reader's text.
import { Grader } from '../../../../src/course/grading/grader.ts';
import type { Grade } from '../../../../src/course/result.ts';
import { unlessTooLarge } from '../../../../src/language/limits.ts';
import { explain, failingRun, prove } from '../../../../src/prover/index.ts';
import type { ProveOptions, RoutineReport, Solver } from '../../../../src/prover/index.ts';
import { SOURCES } from '../../book/sources.ts';
import type { Tell } from '../worker/protocol.ts';
import type { Z3 } from '../worker/z3.ts';
import { checkOf, type Check } from './findings.ts';
import { read, sameAs } from './reading.ts';
import type { Text } from './subject.ts';

/** Steps of the interpreter for a first look at a text. The reader is waiting, and may type on. */
const GLANCE = 400_000;

/** A few runs, which need no solver. Undefined unless one of them fails. */
export function glance(text: Text): Check | undefined {
  const { routines, module } = read(text);
  for (const routine of routines.toReversed()) {
    const outcome = unlessTooLarge(() => failingRun(routine, GLANCE / routines.length));
    if (!outcome) continue;
    const report = { routine, outcome, at: outcome.fault.at, findings: [], goals: [], restsOn: [] };
    return checkOf([report], module.path);
  }
  return undefined;
}

export interface CheckRequest extends Text {
  readonly byHand?: boolean;
}

/** Without a solver this only tests, and an exercise gets no score. */
export async function check(
  request: CheckRequest,
  tell: Tell,
  fetchSolver?: (tell: Tell) => Promise<Z3>,
): Promise<Check> {
  const { solver, unavailable } = (await fetchSolver?.(tell)) ?? {};
  const doing = solver ? 'Proving' : 'Testing';
  tell({ doing });
  const { subject, code, byHand } = request;
  if (subject.kind !== 'exercise') {
    const told = ({ routine }: RoutineReport): void => tell({ doing, detail: routine.name });
    const reports = reportsOn(request, { solver, byHand, onRoutine: told });
    return { ...checkOf(reports, read(request).module.path), unavailable };
  }
  const reports: RoutineReport[] = [];
  const grade = graderFor(solver).grade(sameAs(subject.exercise), code, (report) => {
    reports.push(report);
    tell({ doing, detail: report.routine.name });
  });
  const found = checkOf(reports, reports[0]?.routine.at.path);
  return { ...found, grade: withoutGoals(grade, reports), scored: !!solver, unavailable };
}

/** For each step that is true but unjustified, the reasons from which it does follow. */
export async function reasons(
  text: Text,
  tell: Tell,
  fetchSolver: (tell: Tell) => Promise<Z3>,
): Promise<string[]> {
  const { solver } = await fetchSolver(tell);
  const onRoutine = (): void => tell({ doing: 'Looking for reasons' });
  return reportsOn(text, { solver, reasons: true, onRoutine })
    .flatMap(({ findings }) => findings)
    .flatMap(({ obligation: { at }, outcome }) =>
      outcome.verdict === 'unjustified' && outcome.suffices
        ? `Line ${at.line} follows from: ${outcome.suffices.join(', ')}.`
        : [],
    );
}

/** Proofs of routines that no edit can affect, which need no repeating. */
const lasting = new Set<RoutineReport>();

/** On the text's functions, and on what they rest on if that is itself at fault. */
function reportsOn(text: Text, options: Omit<ProveOptions, 'paths'>): RoutineReport[] {
  const { library, module, base, routines } = read(text);
  const report = prove(library, {
    ...options,
    paths: [module.path],
    names: routines.map(({ name }) => name),
    earlier: { verdict: 'proved', routines: [...lasting] },
  });
  for (const each of report.routines) {
    const isGiven = base.get(each.routine.at.path)?.routines.includes(each.routine);
    if (each.outcome.verdict === 'proved' && isGiven) lasting.add(each);
  }
  return report.routines.filter(
    ({ routine, outcome }) =>
      routines.includes(routine) ||
      (outcome.verdict !== 'proved' && !('cause' in outcome && outcome.cause === 'rests on')),
  );
}

const graders = new Map<Solver | undefined, Grader>();

function graderFor(solver: Solver | undefined): Grader {
  if (!graders.has(solver)) graders.set(solver, new Grader(SOURCES, solver));
  return graders.get(solver) as Grader;
}

/** What is asked of the unknowns stands beside the text, so the grade need not repeat it. */
function withoutGoals(grade: Grade, reports: readonly RoutineReport[]): Grade {
  const repeated = new Set(
    reports.flatMap((each) => explain(each).slice(explain({ ...each, goals: [] }).length)),
  );
  const parts = grade.parts.map((part) => ({
    ...part,
    explanation: part.explanation.filter((line) => !repeated.has(line)),
  }));
  return { ...grade, parts };
}

// Partial credit, for a function that is not proved: how much of what the starter leaves to do is done.
import { isTooLarge } from '../../../language/limits.ts';
import { loopsOf } from '../../../language/command.ts';
import type { Library, Loop, Routine } from '../../../language/syntax.ts';
import { unknownsOf } from '../../../language/unknown.ts';
import type { RoutineReport, Solver } from '../../../prover/index.ts';
import type { ProgramTask } from '../../exercise.ts';
import type { CreditGoal } from '../../result.ts';
import { byHandIn, type Job } from '../job.ts';
import { shapeOf } from '../same-as-starter.ts';
import { ENDS, goalsOf, WEIGHTS, type Aspect, type Goals } from './goals.ts';
import { Invariant } from './invariant.ts';
import { runResultOf, type RunResult } from './runs.ts';
import { Trial } from './trial.ts';

export interface Credit {
  readonly share: number;
  readonly goals: readonly CreditGoal[];
  readonly remarks: readonly string[];
}

interface Assessment {
  readonly goals: Goals;
  /** The fraction of the postconditions that the invariant gives. */
  readonly relevance: number;
  readonly runResult: RunResult;
  /** Whether its bounds are right, supposing that its invariants are. */
  readonly hasBound: boolean;
  readonly remarks: readonly string[];
}

const STUCK =
  'A test run does not reach its end, so no conjunct counts as kept, and no bound counts.';

const BOUND_WITHHELD =
  'The bound falls. It earns its mark once the invariant gives the postcondition, and what the bound needs of it is kept.';

const starterAssessments = new WeakMap<Routine, Assessment>();

/** `reports` are those on the answer's function and on what it rests on in its file. */
export function creditFor(
  job: Job & { readonly solver: Solver },
  task: ProgramTask,
  reports: readonly RoutineReport[],
): Credit {
  const { exercises, solver, exercise, starter } = job;
  const assessment = assess(reports, job.reading.library, job, task);
  const original = exercises.starter(exercise);
  const before =
    starterAssessments.get(starter) ??
    (job.reading.module.text === exercise.starter ? assessment : undefined) ??
    assess(
      exercises.prove(original, starter, { solver, byHand: byHandIn(task) }),
      original.library,
      job,
      task,
    );
  starterAssessments.set(starter, before);

  const isOpen = unknownsOf(job.answer).length > 0;
  const goals: CreditGoal[] = [];
  let [earned, available] = [0, 0];
  for (const [aspect, all] of Object.entries(assessment.goals) as [Aspect, CreditGoal[]][]) {
    const given = before.goals[aspect] ?? [];
    const inStarter =
      aspect === 'ends' ? Number(before.hasBound) : fractionMet(given) * scaleOf(aspect, before);
    if (inStarter === 1) continue;
    const scale = scaleOf(aspect, assessment);
    earned += WEIGHTS[aspect] * Math.max(0, fractionMet(all) * scale - inStarter);
    available += WEIGHTS[aspect] * (1 - inStarter);
    const isMetByStarter = ({ name, met }: CreditGoal): boolean =>
      (met || assessment.runResult === 'stuck') &&
      inStarter > 0 &&
      given.some((each) => each.met && each.name === name);
    const counts = fractionMet(all) * scale > inStarter;
    goals.push(
      ...all.filter((x) => !isMetByStarter(x)).map((x) => ({ ...x, met: x.met && counts })),
    );
  }
  const isWithheld = assessment.hasBound && goals.some(({ name, met }) => name === ENDS && !met);
  const why = assessment.runResult === 'stuck' ? [STUCK] : isWithheld ? [BOUND_WITHHELD] : [];
  return {
    share: available > 0 ? earned / available : 0,
    goals,
    remarks: isOpen ? assessment.remarks : [...assessment.remarks, ...why],
  };
}

function fractionMet(goals: readonly CreditGoal[]): number {
  return goals.filter(({ met }) => met).length / Math.max(goals.length, 1);
}

/**
 * The factor by which an aspect's marks are scaled. An invariant earns by holding only as far as it
 * gives the postcondition, and so does the bound of a loop whose results are wrong.
 */
function scaleOf(aspect: Aspect, { relevance, runResult }: Assessment): number {
  if (aspect === 'ends') return runResult === 'right' ? 1 : runResult === 'stuck' ? 0 : relevance;
  return aspect === 'entry' || aspect === 'kept' || aspect === 'calculated' ? relevance : 1;
}

function assess(
  reports: readonly RoutineReport[],
  library: Library,
  { solver, starter }: Job & { readonly solver: Solver },
  task: ProgramTask,
): Assessment {
  const runResult = runResultOf(reports, starter);
  const report = helperWithLoop(reports) ?? reports[0];
  const bounds = report.findings.filter(({ obligation }) => obligation.kind === 'bound');
  const hasBound = bounds.length > 0 && bounds.every(({ outcome }) => outcome.verdict === 'proved');
  const nothing = { goals: {}, relevance: 0, runResult, hasBound, remarks: [] };
  // There are no findings if the obligations were too large to be made.
  if (report.findings.length === 0) return nothing;
  const isProved = (other: Routine): boolean =>
    reports.some(({ routine, outcome }) => routine === other && outcome.verdict === 'proved');
  try {
    const trial = new Trial(report.routine, library, solver, isProved);
    const invariant = new Invariant(
      trial,
      report,
      runResult === 'right' ? undefined : newLoopIn(report.routine, starter),
    );
    const part = invariant.gives.length / Math.max(report.routine.ensures.length, 1);
    const goals = goalsOf(invariant, runResult, starter, task);
    const assessment = { ...nothing, goals, relevance: part, remarks: invariant.remarks };
    if (report === reports[0]) return assessment;
    // A helper's postconditions are the student's own, so they count only all together.
    const gives = goals.gives?.map((goal) => ({ ...goal, met: goal.met && part === 1 }));
    return { ...assessment, goals: { ...goals, gives }, relevance: Math.floor(part) };
  } catch (error) {
    if (isTooLarge(error)) return nothing;
    throw error;
  }
}

/** The last loop, if the student wrote its guard. */
function newLoopIn(routine: Routine, starter: Routine): Loop | undefined {
  const guardOf = (owner: Routine, { alternatives }: Loop): string =>
    shapeOf(owner, alternatives[0].guard);
  const loop = routine.body.findLast((command) => command.kind === 'do');
  const set = loopsOf(starter.body).map((each) => guardOf(starter, each));
  return loop && set.includes(guardOf(routine, loop)) ? undefined : loop;
}

/** If the loop is in a helper, and that alone is unproved, the helper is marked in the function's place. */
function helperWithLoop([own, ...others]: readonly RoutineReport[]): RoutineReport | undefined {
  const unproved = others.filter(({ outcome }) => outcome.verdict !== 'proved');
  const hasLoop = ({ routine }: RoutineReport): boolean => loopsOf(routine.body).length > 0;
  const onlyRests = own.findings.every(
    ({ outcome }) =>
      outcome.verdict === 'proved' ||
      (outcome.verdict === 'unknown' && outcome.cause === 'rests on'),
  );
  const [helper] = unproved;
  return unproved.length === 1 && onlyRests && !hasLoop(own) && hasLoop(helper)
    ? helper
    : undefined;
}

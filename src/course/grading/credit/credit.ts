// Partial credit, for a function that is not proved: how much of what the starter leaves to do is done.
import { isTooLarge } from '../../../language/limits.ts';
import { loopsOf } from '../../../language/command.ts';
import type { Library, Loop, Routine } from '../../../language/syntax.ts';
import { unknownsOf } from '../../../language/unknown.ts';
import type { RoutineReport, Solver } from '../../../prover/index.ts';
import type { ProgramTask } from '../../exercise.ts';
import type { Goal } from '../../result.ts';
import { byHandIn, type Job } from '../job.ts';
import { shapeOf } from '../same-as-starter.ts';
import { ENDS, goalsOf, WEIGHTS, type Aspect, type Goals } from './goals.ts';
import { Invariant } from './invariant.ts';
import { conductOf, type Conduct } from './runs.ts';
import { Trial } from './trial.ts';

export interface Credit {
  readonly share: number;
  readonly goals: readonly Goal[];
  readonly remarks: readonly string[];
}

interface Standing {
  readonly goals: Goals;
  /** The part of the postconditions that the invariant gives. */
  readonly relevance: number;
  readonly conduct: Conduct;
  /** Whether its bounds are right, supposing that its invariants are. */
  readonly hasBound: boolean;
  readonly remarks: readonly string[];
}

const STUCK =
  'A test run does not reach its end, so no conjunct counts as kept, and no bound counts.';

const IDLE_BOUND =
  'The bound falls. It earns its mark once the invariant gives the postcondition, and what the bound needs of it is kept.';

const startersStanding = new WeakMap<Routine, Standing>();

/** `reports` are those on the answer's function and on what it rests on in its file. */
export function creditFor(
  job: Job & { readonly solver: Solver },
  task: ProgramTask,
  reports: readonly RoutineReport[],
): Credit {
  const { exercises, solver, exercise, starter } = job;
  const standing = standingOf(reports, job.reading.library, job, task);
  const original = exercises.starter(exercise);
  const before =
    startersStanding.get(starter) ??
    (job.reading.module.text === exercise.starter ? standing : undefined) ??
    standingOf(
      exercises.prove(original, starter, { solver, byHand: byHandIn(task) }),
      original.library,
      job,
      task,
    );
  startersStanding.set(starter, before);

  const isOpen = unknownsOf(job.answer).length > 0;
  const goals: Goal[] = [];
  let [earned, open] = [0, 0];
  for (const [aspect, all] of Object.entries(standing.goals) as [Aspect, Goal[]][]) {
    const given = before.goals[aspect] ?? [];
    const free =
      aspect === 'ends' ? Number(before.hasBound) : metIn(given) * worthOf(aspect, before);
    if (free === 1) continue;
    const worth = worthOf(aspect, standing);
    earned += WEIGHTS[aspect] * Math.max(0, metIn(all) * worth - free);
    open += WEIGHTS[aspect] * (1 - free);
    const isFree = ({ name, met }: Goal): boolean =>
      (met || standing.conduct === 'stuck') &&
      free > 0 &&
      given.some((each) => each.met && each.name === name);
    const counts = metIn(all) * worth > free;
    goals.push(...all.filter((x) => !isFree(x)).map((x) => ({ ...x, met: x.met && counts })));
  }
  const isWithheld = standing.hasBound && goals.some(({ name, met }) => name === ENDS && !met);
  const why = standing.conduct === 'stuck' ? [STUCK] : isWithheld ? [IDLE_BOUND] : [];
  return {
    share: open > 0 ? earned / open : 0,
    goals,
    remarks: isOpen ? standing.remarks : [...standing.remarks, ...why],
  };
}

function metIn(goals: readonly Goal[]): number {
  return goals.filter(({ met }) => met).length / Math.max(goals.length, 1);
}

/** An invariant that is beside the point earns nothing by holding, nor an idle loop by ending. */
function worthOf(aspect: Aspect, { relevance, conduct }: Standing): number {
  if (aspect === 'ends') return conduct === 'right' ? 1 : conduct === 'stuck' ? 0 : relevance;
  return aspect === 'entry' || aspect === 'kept' || aspect === 'calculated' ? relevance : 1;
}

function standingOf(
  reports: readonly RoutineReport[],
  library: Library,
  { solver, starter }: Job & { readonly solver: Solver },
  task: ProgramTask,
): Standing {
  const conduct = conductOf(reports, starter);
  const report = delegateAmong(reports) ?? reports[0];
  const bounds = report.findings.filter(({ obligation }) => obligation.kind === 'bound');
  const hasBound = bounds.length > 0 && bounds.every(({ outcome }) => outcome.verdict === 'proved');
  const nothing = { goals: {}, relevance: 0, conduct, hasBound, remarks: [] };
  // There are no findings if the obligations were too large to be made.
  if (report.findings.length === 0) return nothing;
  const isProved = (other: Routine): boolean =>
    reports.some(({ routine, outcome }) => routine === other && outcome.verdict === 'proved');
  try {
    const trial = new Trial(report.routine, library, solver, isProved);
    const invariant = new Invariant(
      trial,
      report,
      conduct === 'right' ? undefined : newLoopIn(report.routine, starter),
    );
    const part = invariant.gives.length / Math.max(report.routine.ensures.length, 1);
    const goals = goalsOf(invariant, conduct, starter, task);
    const standing = { ...nothing, goals, relevance: part, remarks: invariant.remarks };
    if (report === reports[0]) return standing;
    // A helper's postconditions are the student's own, so they count only all together.
    const gives = goals.gives?.map((goal) => ({ ...goal, met: goal.met && part === 1 }));
    return { ...standing, goals: { ...goals, gives }, relevance: Math.floor(part) };
  } catch (error) {
    if (isTooLarge(error)) return nothing;
    throw error;
  }
}

/** The last loop, unless it has a guard of the starter's. */
function newLoopIn(routine: Routine, starter: Routine): Loop | undefined {
  const guardOf = (owner: Routine, { alternatives }: Loop): string =>
    shapeOf(owner, alternatives[0].guard);
  const loop = routine.body.findLast((command) => command.kind === 'do');
  const set = loopsOf(starter.body).map((each) => guardOf(starter, each));
  return loop && set.includes(guardOf(routine, loop)) ? undefined : loop;
}

/** The helper that has the loop, if nothing is the matter with the rest. */
function delegateAmong([own, ...others]: readonly RoutineReport[]): RoutineReport | undefined {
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

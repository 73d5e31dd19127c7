// Proves routines in an order in which nothing can rest on itself.
import { SourceError, startOf } from '../language/source-error.ts';
import type { Library, Routine } from '../language/syntax.ts';
import { Allowance } from './allowance.ts';
import { ruleFor, type ByHand } from './by-hand/rule.ts';
import type { ExamineOptions } from './examine.ts';
import { isDischarged, judge, supportOf } from './judge.ts';
import { WORST_FIRST, type Report, type RoutineReport } from './report.ts';
import { Schedule } from './schedule.ts';

export interface ProveOptions extends Omit<ExamineOptions, 'byHand'> {
  /** The modules of the library whose routines are to be proved. */
  readonly paths: readonly string[];
  /** Only the routines with these names. */
  readonly names?: readonly string[];
  /** A report on the library that this one took as its `base`. Its verdicts are not found again. */
  readonly earlier?: Report;
  /** Lets a routine whose precondition is contradictory count as proved. */
  readonly allowVacuous?: boolean;
  /** In these modules an invariant must be kept by calculations. `true` is the same as `{}`. */
  readonly byHand?: boolean | ByHand;
  /** Told of each routine as soon as it has a verdict. */
  readonly onRoutine?: (report: RoutineReport) => void;
}

/** Gives a verdict on each routine asked for, and on all that these rest on. */
export function prove(library: Library, options: ProveOptions): Report {
  const { solver, allowVacuous = false, onRoutine } = options;
  const reports = new Map(options.earlier?.routines.map((report) => [report.routine, report]));
  const written = options.paths.flatMap((path) => library.get(path)?.routines ?? []);
  const byHand = options.byHand ? ruleFor(written, options.byHand) : undefined;
  const open = new Set<Routine>();
  const setting = { hasSolver: solver !== undefined, allowVacuous };

  // A shorthand may lack a value where nothing calls it. That is no fault, and gets no verdict.
  const isOptional = ({ isShorthand, name }: Routine): boolean =>
    isShorthand && !options.names?.includes(name);
  const counts = ({ routine, outcome }: RoutineReport): boolean =>
    outcome.verdict === 'proved' || !isOptional(routine);

  // A fault in one file takes nothing from the others, and little is spent on one in a shorthand.
  const allowances = new Map<string | undefined, Allowance>([
    [undefined, new Allowance(0, 3_000_000)],
  ]);
  function allowanceOf(routine: Routine): Allowance {
    const file = isOptional(routine) ? undefined : routine.at.path;
    const allowance = allowances.get(file) ?? new Allowance();
    allowances.set(file, allowance);
    return allowance;
  }
  const schedule = new Schedule(library, { ...options, byHand }, (each) =>
    allowanceOf(each).share(),
  );
  const expect = (routines: Iterable<Routine>): void =>
    schedule.expect([...routines].filter((each) => !reports.has(each)));

  /** Routines that call each other assume each other's contracts, so they stand or fall together. */
  function settle(routine: Routine): void {
    if (reports.has(routine) || open.has(routine)) return;
    const members =
      routine.cycle.size > 0
        ? [...routine.cycle].sort((x, y) => x.at.start - y.at.start)
        : [routine];
    for (const member of members) open.add(member);
    if (solver) expect(routine.callees);
    const examined = members.map((member) => [member, ...schedule.examined(member, open)] as const);
    const support = examined
      .flatMap(([member, examination]) => supportOf(member, examination))
      .filter((other) => !members.includes(other));
    if (solver) expect(support);
    if (solver) support.forEach(settle);
    // One that is still open has no report, and so does not count as proved.
    const isSettled = (other: Routine): boolean =>
      other.isShorthand || reports.get(other)?.outcome.verdict === 'proved';
    const accepted =
      examined.every(([, examination]) => isDischarged(examination, setting)) &&
      support.every(isSettled);
    const together = accepted && examined.every(([, { failedRun }]) => !failedRun);
    const isProved = (other: Routine): boolean =>
      members.includes(other) ? together : isSettled(other);
    for (const [member, examination, share] of examined) {
      const report = judge(member, examination, { ...setting, isProved, accepted });
      reports.set(member, report);
      if (report.outcome.verdict !== 'proved') allowanceOf(member).charge(share);
      open.delete(member);
      if (counts(report)) onRoutine?.(report);
    }
  }

  const wanted = new Set(askedFor(library, options));
  expect(wanted);
  wanted.forEach(settle);
  for (const routine of solver ? wanted : [])
    for (const other of reports.get(routine)?.restsOn ?? []) wanted.add(other);
  const inOrder = [...library.values()].flatMap(({ routines }) =>
    routines.filter((routine) => wanted.has(routine)),
  );
  const routines = inOrder.flatMap((routine) => reports.get(routine) ?? []).filter(counts);
  // What only rests on something open or unjustified is no worse than that.
  const own = routines.filter(
    ({ outcome }) => !('cause' in outcome) || outcome.cause !== 'rests on',
  );
  const worst = WORST_FIRST.find((verdict) =>
    own.some(({ outcome }) => outcome.verdict === verdict),
  );
  return {
    verdict: worst === 'proved' && own.length < routines.length ? 'unknown' : (worst ?? 'unknown'),
    routines,
  };
}

/** Asking for what is not there must not look like success. */
function askedFor(library: Library, { paths, names }: ProveOptions): Routine[] {
  const routines = paths.flatMap((path) => {
    const module = library.get(path);
    if (!module) throw new SourceError(startOf(path), 'This file is not in the library.');
    return module.routines;
  });
  const absent = names?.find((name) => !routines.some((routine) => routine.name === name));
  if (absent !== undefined)
    throw new SourceError(startOf(paths[0] ?? ''), `There is no function named \`${absent}\`.`);
  if (routines.length === 0)
    throw new SourceError(startOf(paths[0] ?? ''), 'There is no function here to prove.');
  return routines.filter(({ name }) => names?.includes(name) ?? true);
}

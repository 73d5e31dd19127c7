// The prover's reports as plain data, which a worker can send and the page can show.
import type { Grade } from '../../../../src/course/result.ts';
import { loopsOf } from '../../../../src/language/command.ts';
import type { Place } from '../../../../src/language/syntax.ts';
import { explain } from '../../../../src/prover/explain.ts';
import type { Finding, Goal, RoutineReport } from '../../../../src/prover/report.ts';
import { WORST_FIRST, type Verdict } from '../../../../src/prover/report.ts';
import type { Input } from '../../../../src/workspace/editor/run.ts';
import { INPUT } from './work.ts';

export interface Summary {
  readonly name: string;
  readonly verdict: Verdict;
  /** Whether it is unknown only because it was tested and not put to the solver. */
  readonly onlyTested: boolean;
  /** Whether it has neither a postcondition that could fail nor a calculation. */
  readonly claimsNothing: boolean;
  readonly explanation: readonly string[];
  /** The place in the reader's text that a failure points to. */
  readonly blamed?: Place;
  readonly counterexample?: Input;
}

/** The verdict on one obligation. */
export interface Marking {
  readonly name: string;
  readonly verdict: Verdict;
  readonly at: Place;
  /** Whether it is about something that the reader stated, and not about an index or the like. */
  readonly stated: boolean;
  readonly isStep: boolean;
  readonly explanation: readonly string[];
  readonly counterexample?: Input;
}

export interface Check {
  /** The worst first. */
  readonly summaries: readonly Summary[];
  readonly markings: readonly Marking[];
  readonly goals: readonly Goal[];
  readonly grade?: Grade;
  /** Whether the grade was found with the solver, as the instructor's is. */
  readonly scored?: boolean;
  /** Why there was no solver. */
  readonly unavailable?: string;
}

/** `path` is that of the reader's text. */
export function checkOf(all: readonly RoutineReport[], path: string | undefined): Check {
  const reports = [...new Map(all.map((each) => [each.routine, each])).values()];
  const own = reports.filter(({ routine }) => routine.at.path === path);
  // What only rests on a fault comes after that fault.
  const rank = ({ outcome }: RoutineReport): number =>
    'cause' in outcome && outcome.cause === 'rests on'
      ? WORST_FIRST.indexOf('proved') - 0.5
      : WORST_FIRST.indexOf(outcome.verdict);
  return {
    summaries: reports.toSorted((x, y) => rank(x) - rank(y)).map((each) => summaryOf(each, path)),
    markings: own.flatMap(markingsOf).filter(({ at }) => at.path === path),
    goals: own.flatMap(({ goals }) => goals),
  };
}

function isOnlyTested({ outcome }: Pick<Finding, 'outcome'>): boolean {
  return outcome.verdict === 'unknown' && outcome.cause === 'no solver';
}

function summaryOf(report: RoutineReport, path: string | undefined): Summary {
  const { routine, outcome, at } = report;
  const isOwn = routine.at.path === path;
  return {
    name: isOwn ? routine.name : `${routine.name}, in ${routine.at.path},`,
    verdict: outcome.verdict,
    onlyTested: isOnlyTested(report),
    claimsNothing:
      routine.ensures.every(({ condition }) => condition.kind === 'literal' && condition.value) &&
      !report.findings.some(({ obligation }) => obligation.kind === 'step'),
    explanation: explain({ ...report, goals: [] }),
    blamed: at !== routine.at && at.path === path && outcome.verdict !== 'open' ? at : undefined,
    counterexample: isOwn ? counterexampleOf(report) : undefined,
  };
}

/** Explaining takes time, and nobody reads more than a few. */
const MOST_EXPLAINED = 12;

function markingsOf(report: RoutineReport): Marking[] {
  const { findings, outcome: whole } = report;
  const explained = findings
    .filter(
      ({ outcome }) => !['proved', 'open'].includes(outcome.verdict) && !isOnlyTested({ outcome }),
    )
    .slice(0, MOST_EXPLAINED);
  const markings = findings
    .filter((each) => !isOnlyTested(each))
    .map((finding): Marking => {
      const { obligation: culprit, outcome } = finding;
      const { name, at, kind } = culprit;
      const alone = { ...report, outcome, culprit, at, way: undefined, goals: [] };
      return {
        name,
        at,
        verdict: outcome.verdict,
        stated: kind !== 'definedness' && kind !== 'exactness',
        isStep: kind === 'step',
        explanation: explained.includes(finding) ? explain(alone) : [],
        counterexample: counterexampleOf(alone),
      };
    });
  if (whole.verdict !== 'wrong' || report.culprit) return markings;
  const failure = { name: whole.fault.message, at: report.at, verdict: whole.verdict };
  return [...markings, { ...failure, stated: true, isStep: false, explanation: [] }];
}

function counterexampleOf({ routine, outcome, culprit }: RoutineReport): Input | undefined {
  if (outcome.verdict !== 'wrong' && outcome.verdict !== 'not inductive') return undefined;
  const operands = routine.parameters.map(({ name }) => outcome.input[name]);
  const course =
    outcome.verdict === 'wrong'
      ? { choices: outcome.choices }
      : {
          choices: culprit?.alternative === undefined ? [] : [culprit.alternative],
          from: {
            loop: loopsOf(routine.body).findIndex(({ at }) => at === outcome.loop),
            values: outcome.before,
          },
        };
  // It may be more than a workbench can hold.
  return INPUT.safeParse({ routine: routine.name, operands, ...course }).data;
}

// The prover's report as plain data, which can be printed, stored or sent from a worker.
import type { ObligationKind } from '../calculus/obligations.ts';
import { printingFor } from '../calculus/printing.ts';
import { sequentOf, type Sequent } from '../calculus/sequent.ts';
import type { Value } from '../interpreter/values.ts';
import { loopsOf } from '../language/command.ts';
import type { SourceError } from '../language/source-error.ts';
import type { Place, Routine } from '../language/syntax.ts';
import type { Unread } from '../library/recovery.ts';
import { arithmeticOf } from '../prover/exactness.ts';
import { explain } from '../prover/index.ts';
import type { Finding, Goal, Outcome, Report, RoutineReport } from '../prover/index.ts';
import type { Values, Verdict } from '../prover/index.ts';
import type { Reading } from './workspace.ts';

export type { Goal, Outcome, Verdict };

export interface Verdicts {
  /** The worst of any function. It is never "proved" while there is an error. */
  readonly verdict: Verdict;
  /** The functions asked for and all that they rest on, each file after those that it imports. */
  readonly functions: readonly FunctionVerdict[];
  readonly unread: readonly (Omit<Unread, 'errors'> & { readonly errors: readonly PlainError[] })[];
  readonly errors: readonly PlainError[];
}

export interface PlainError {
  readonly at: Place;
  readonly reason: string;
}

export interface FunctionVerdict {
  readonly name: string;
  readonly at: Place;
  readonly role: Routine['role'];
  /** The names of its postconditions. */
  readonly ensures: readonly string[];
  /** Whether it has neither a postcondition that could fail nor a calculation. */
  readonly claimsNothing: boolean;
  /** Such as "over the integers". */
  readonly arithmetic: string;
  readonly outcome: Outcome;
  /** The check or the obligation that failed, if the outcome is about one. */
  readonly blamed?: Place;
  /** The outcome in words, a sentence to a line. */
  readonly explanation: readonly string[];
  /** What is asked of its unknowns, as data and in words. */
  readonly goals: readonly Goal[];
  readonly goalsExplained: readonly string[];
  readonly counterexample?: Counterexample;
  readonly obligations: readonly ObligationVerdict[];
}

export interface ObligationVerdict {
  readonly name: string;
  readonly kind: ObligationKind;
  readonly at: Place;
  /** Of the step of a calculation that it is about. */
  readonly stepAt?: Place;
  readonly outcome: Outcome;
  /** Whether the function's outcome is about this one. */
  readonly isCulprit: boolean;
  readonly counterexample?: Counterexample;
  /** These three are there if the `Detail` asks for them. */
  readonly explanation?: readonly string[];
  readonly sequent?: Sequent;
  readonly smt?: string;
}

/** What a stepper needs to show the failure again. */
export interface Counterexample {
  readonly routine: string;
  readonly operands: readonly Value[];
  readonly choices: readonly number[];
  /** For a state that no run was seen to reach: the loop by its position, and the variables. */
  readonly from?: { readonly loop: number; readonly values: Values };
}

/** What takes time to work out, and so is given only on request. */
export interface Detail {
  /** How many of a function's failed obligations get an explanation of their own. */
  readonly explained?: number;
  /** What is known and wanted, for each obligation that is not proved. */
  readonly sequents?: boolean;
  /** Each proof as an SMT-LIB file, to which any solver must answer `unsat`. */
  readonly smt?: boolean;
}

export function verdictsOf(
  { verdict, routines }: Report,
  { unread, errors }: Pick<Reading, 'unread' | 'errors'>,
  detail: Detail = {},
): Verdicts {
  return {
    verdict: verdict === 'proved' && errors.length > 0 ? 'unknown' : verdict,
    functions: routines.map((report) => functionVerdict(report, detail)),
    unread: unread.map((each) => ({ ...each, errors: each.errors.map(plainError) })),
    errors: errors.map(plainError),
  };
}

export function plainError({ place, reason }: SourceError): PlainError {
  return { at: place, reason };
}

export function functionVerdict(report: RoutineReport, detail: Detail = {}): FunctionVerdict {
  const { routine, outcome, at, goals, findings } = report;
  const explanation = explain({ ...report, goals: [] });
  const explained = findings.filter(hasFailed).slice(0, detail.explained ?? 0);
  return {
    name: routine.name,
    at: routine.at,
    role: routine.role,
    ensures: routine.ensures.map(({ name }) => name),
    claimsNothing:
      routine.ensures.every(({ condition }) => condition.kind === 'literal' && condition.value) &&
      !findings.some(({ obligation: { kind } }) => kind === 'step' || kind === 'assertion'),
    arithmetic: arithmeticOf(routine),
    outcome,
    blamed: at.path === routine.at.path && at.start === routine.at.start ? undefined : at,
    explanation,
    goals,
    goalsExplained: goals.length > 0 ? explain(report).slice(explanation.length) : [],
    counterexample: counterexampleOf(report),
    obligations: findings.map((finding) => {
      const { obligation: culprit, outcome } = finding;
      const { name, kind, at, step } = culprit;
      const isCulprit = culprit === report.culprit;
      const alone = { ...report, outcome, culprit, at, way: undefined, goals: [] };
      const hasSequent = detail.sequents && outcome.verdict !== 'proved' && !culprit.unbounded;
      const way = isCulprit ? report.way : undefined;
      return {
        name,
        kind,
        at,
        stepAt: step?.at,
        outcome,
        isCulprit,
        counterexample: counterexampleOf(alone),
        explanation: explained.includes(finding) ? explain(alone) : undefined,
        sequent: hasSequent ? sequentOf(culprit, printingFor(routine), way) : undefined,
        smt: detail.smt ? finding.smt?.() : undefined,
      };
    }),
  };
}

function hasFailed({ outcome }: Finding): boolean {
  if (outcome.verdict === 'unknown') return outcome.cause !== 'no solver';
  return outcome.verdict !== 'proved' && outcome.verdict !== 'open';
}

function counterexampleOf(report: RoutineReport): Counterexample | undefined {
  const { routine, outcome, culprit } = report;
  if (outcome.verdict !== 'wrong' && outcome.verdict !== 'not inductive') return undefined;
  const operands = routine.parameters.map(({ name }) => outcome.input[name]);
  if (outcome.verdict === 'wrong')
    return { routine: routine.name, operands, choices: outcome.choices };
  const loop = loopsOf(routine.body).findIndex(({ at }) => at.start === outcome.loop.start);
  const choices = culprit?.alternative === undefined ? [] : [culprit.alternative];
  return { routine: routine.name, operands, choices, from: { loop, values: outcome.before } };
}

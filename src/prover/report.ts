import type { Obligation } from '../calculus/obligations.ts';
import type { Path } from '../calculus/paths.ts';
import type { Place, Routine } from '../language/syntax.ts';
import type { SourceFault } from '../interpreter/fault.ts';
import type { Value } from '../interpreter/values.ts';

export const WORST_FIRST = [
  'wrong',
  'not inductive',
  'open',
  'unknown',
  'unjustified',
  'proved',
] as const;

export type Verdict = (typeof WORST_FIRST)[number];

/** Values by the names of their variables. */
export type Values = Readonly<Record<string, Value>>;

/** The solver discharged it for all inputs. */
export interface Proved {
  readonly verdict: 'proved';
  /** The preconditions and the lemmas that the proof used, by name. */
  readonly givens: readonly string[];
  readonly lemmas: readonly string[];
  /** For a step: what is amiss in its hint, though it passes. */
  readonly remarks?: readonly string[];
  /** For a routine: on how many inputs it was also run against its contract, without a fault. */
  readonly runs?: number;
  /** No input was found that meets the precondition, nor was it shown that there is none. */
  readonly unwitnessed?: true;
  /** An input was found, but no run came to its end, so nothing has checked the solver. */
  readonly unrun?: true;
}

/** A real input breaks it. The input has been shrunk and replayed. */
export interface Wrong {
  readonly verdict: 'wrong';
  /** The arguments, by parameter. They meet the precondition. */
  readonly input: Values;
  /** Where several guards were open, the positions chosen, in order. */
  readonly choices: readonly number[];
  /** The first check that fails when the input is run. */
  readonly fault: SourceFault;
  /** If the run, left to finish, also breaks the postcondition: what it returns and breaks. */
  readonly ending?: {
    readonly result: Value | undefined;
    readonly relation: string;
    /** A result that meets the postcondition. */
    readonly expected?: Value;
  };
  /** The solver had accepted it. */
  readonly proverAtFault?: true;
}

/** No run found breaks it, but a state that satisfies the invariant does. Both were evaluated. */
export interface NotInductive {
  readonly verdict: 'not inductive';
  readonly input: Values;
  /** The loop whose invariant allows the state. */
  readonly loop: Place;
  /** The variables where the invariant holds, and where the obligation then fails. */
  readonly before: Values;
  readonly after: Values;
  /** For a step of a calculation. */
  readonly sides?: SourceFault['sides'];
  /** If what is wanted has a ∀ that fails: where, as in "k = 5". */
  readonly index?: string;
}

export interface Unknown {
  readonly verdict: 'unknown';
  readonly cause:
    | 'no proof'
    | 'budget'
    | 'time'
    | 'undefined'
    | 'exactIf'
    | 'prover'
    | 'no solver'
    | 'solver error'
    | 'no bound'
    | 'contradiction'
    | 'rests on';
  /** Why there is no verdict and what to try, in a sentence or two. */
  readonly advice: string;
  /** How many runs, and how many states of the antecedent, were tested without a fault. */
  readonly tested: { readonly runs: number; readonly states: number };
}

/** The text has an unknown, or the obligation depends on one. */
export interface Open {
  readonly verdict: 'open';
}

/** It is true, but a step does not follow from its hint, or an invariant from the calculations. */
export interface Unjustified {
  readonly verdict: 'unjustified';
  /** The reasons that the hint names. */
  readonly recognised: readonly string[];
  readonly advice: string;
  /** On request: reasons from which the step does follow. */
  readonly suffices?: readonly string[];
}

export type Outcome = Proved | Wrong | NotInductive | Unknown | Open | Unjustified;

/** What is asked of an unknown. One that stands in an invariant or a guard has several of these. */
export interface Goal {
  /** `?x`, or `?` for statements. */
  readonly name: string;
  readonly at: Place;
  /** For statements: the variables to which they may assign. */
  readonly changes: readonly string[] | undefined;
  readonly known: readonly string[];
  /** Missing if no obligation waits for it. */
  readonly wanted: string | undefined;
}

export interface Finding {
  readonly obligation: Obligation;
  /** Where several obligations are wrong they share one input, whose run stops at the first. */
  readonly outcome: Outcome;
  /** If it is proved: the proof as an SMT-LIB file, to which any solver must answer `unsat`. */
  readonly smt?: () => string;
}

export interface RoutineReport {
  readonly routine: Routine;
  /** Proved only if every obligation is, and every routine that it calls. */
  readonly outcome: Outcome;
  /** The obligation that the outcome is about, if it is about one. */
  readonly culprit?: Obligation;
  /** The way through the culprit's statements on which it was seen to fail. */
  readonly way?: Path;
  /** Where the outcome points: the check or the obligation that failed, or else the routine. */
  readonly at: Place;
  readonly findings: readonly Finding[];
  readonly goals: readonly Goal[];
  /** What it calls, and the lemmas that its proof used. */
  readonly restsOn: readonly Routine[];
}

export interface Report {
  /** The worst verdict of any routine, in the order of `WORST_FIRST`. */
  readonly verdict: Verdict;
  /** The routines asked for and those that they rest on, in the order of the library. */
  readonly routines: readonly RoutineReport[];
}

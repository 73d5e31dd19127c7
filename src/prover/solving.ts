// The solver's work on one routine. Each claim has a budget of its own. What many claims may spend in
// vain between them is limited too, but one hard claim never takes the budget of an easy one.
import type { Claim } from '../calculus/obligations.ts';
import { isTooLarge, TooLarge } from '../language/limits.ts';
import type { Routine } from '../language/syntax.ts';
import type { Share } from './allowance.ts';
import type { Asking } from './asking.ts';
import type { Unjustified } from './report.ts';
import type { Refutation } from './search/search.ts';
import { Attempt, type Depth, type Proof, type Setting } from './smt/attempt.ts';
import { OutOfTime, SolverError, SolverSession, type Budget } from './smt/session.ts';
import { Theory } from './smt/theory.ts';
import type { Solver } from './solver.ts';

/** What came of one obligation. At most one field is set, but that the two after it go with `proof`. */
export interface Result {
  readonly proof?: Proof;
  readonly unjustified?: Unjustified;
  readonly remarks?: readonly string[];
  readonly refutation?: Refutation;
  /** Whether it holds depends on an unknown. */
  readonly open?: true;
  readonly solverError?: string;
  /** The solver was stopped by a clock. */
  readonly outOfTime?: true;
  readonly tooLarge?: string;
  /** It would follow if `exactIf` were a precondition like any other. */
  readonly needsExactIf?: true;
  /** The solver's budget ran out, or there were too many facts to give it. */
  readonly ranOut?: boolean;
  /** It has a product whose degree is past the limit. */
  readonly highDegree?: boolean;
  /** It was tried only briefly, since so much had been spent in vain on other obligations. */
  readonly starved?: true;
  /** It was tried only briefly, since another obligation had been seen to fail. */
  readonly besideFault?: true;
}

/** Whether there is nothing more to try. */
export function isSettled({
  proof,
  refutation,
  solverError,
  outOfTime,
  tooLarge,
}: Result): boolean {
  return !!(proof ?? refutation ?? solverError ?? outOfTime ?? tooLarge);
}

/**
 * Fuel that a routine may spend in vain: within the `full` limit before it gets that no more, and
 * within the smaller ones before it gets only the tiny one, and before each claim gets just one question.
 */
const IN_VAIN = {
  usual: { full: 40_000_000, small: 50_000_000, tiny: 100_000_000 },
  afterAllowance: { full: 0, small: 0, tiny: 2_000_000 },
} as const;
/** A step in making terms takes as long as this much fuel. */
const FUEL_FOR_A_STEP = 2;

export class Solving {
  readonly session: SolverSession;
  theory: Theory;
  readonly #newTheory: () => Theory;
  readonly #share: Share;
  readonly #left: { full: number; small: number; tiny: number };

  /** `lemmas` are those that may be applied without being cited. */
  constructor(routine: Routine, lemmas: readonly Routine[], solver: Solver, share: Share) {
    this.session = new SolverSession(solver);
    this.#newTheory = () => new Theory(routine, lemmas);
    this.theory = this.#newTheory();
    this.#share = share;
    this.#left = { ...IN_VAIN[share.littleFuel ? 'afterAllowance' : 'usual'] };
  }

  /** Whether so much has been spent in vain that each claim gets one question, which is all that an easy one needs. */
  get isSpent(): boolean {
    return this.#left.tiny <= 0;
  }

  /** Gives the next questions this budget, or else the largest that is left, and tells which. */
  allow(wanted: Budget): Budget {
    const { full, small } = this.#left;
    return (this.session.budget = small <= 0 ? 'tiny' : full <= 0 ? 'small' : wanted);
  }

  begin(claims: ConstructorParameters<typeof Attempt>[2], setting?: Setting): Attempt {
    return new Attempt(this.theory, this.session, claims, setting);
  }

  /** The result of some work for one obligation, which is charged for it unless that is a proof. */
  *charged(work: () => Asking<Result>): Asking<Result> {
    const [{ terms }, { spent }] = [this.theory, this.session];
    const meters = (): number[] => [
      spent.small + FUEL_FOR_A_STEP * terms.work,
      spent.full,
      terms.load,
    ];
    const [asking, own] = [work(), [0, 0, 0]];
    // Other work goes on whenever this waits, so the meters are read around each of its turns.
    const turn = (...replies: Parameters<typeof asking.next>): ReturnType<typeof asking.next> => {
      const before = meters();
      try {
        return asking.next(...replies);
      } catch (error) {
        return { done: true, value: resultOf(error) };
      } finally {
        meters().forEach((now, i) => (own[i] += now - before[i]));
      }
    };
    let next = turn();
    while (!next.done) next = turn(yield next.value);
    const [small, full, load] = own;
    if (terms.load >= 1 && this.theory.terms === terms && !this.isSpent)
      this.theory = this.#newTheory();
    // The terms of others left it no room, so it starts again.
    if (next.value.tooLarge && this.theory.terms !== terms && load < 0.5)
      return yield* this.charged(work);
    if (!next.value.proof) this.#charge(small, full);
    return next.value;
  }

  /** One attempt at some claims, apart from the stages. */
  proving(claims: Claim | readonly Claim[], depth: Depth, budget: Budget): Asking<Result> {
    const begin = (): Attempt => this.begin(claims);
    this.allow(budget);
    return this.charged(function* () {
      return { proof: yield* begin().proving(depth) };
    });
  }

  prove(claim: Claim, depth: Depth, budget: Budget): Proof | undefined {
    return this.isSpent ? undefined : this.session.finish(this.proving(claim, depth, budget)).proof;
  }

  /** Work with the solver on which no proof rests. If the solver fails, it gives nothing. */
  aside<T>(budget: Budget, work: () => T): T | undefined {
    this.allow(budget);
    const before = { ...this.session.spent };
    try {
      return work();
    } catch (error) {
      resultOf(error);
      return undefined;
    } finally {
      const { small, full } = this.session.spent;
      this.#charge(small - before.small, full - before.full);
    }
  }

  #charge(small: number, full: number): void {
    this.#left.full -= full;
    this.#left.small -= small;
    this.#left.tiny -= small;
    this.#share.fuel += small + full;
  }
}

/** @throws Any error that is not the solver's failure, or a limit. */
function resultOf(error: unknown): Result {
  if (error instanceof OutOfTime) return { outOfTime: true };
  if (error instanceof SolverError) return { solverError: error.message };
  if (isTooLarge(error)) return { tooLarge: problemOf(error) };
  throw error;
}

/** The engine's own words for a full stack say nothing of the program. */
export function problemOf(error: unknown): string {
  return error instanceof TooLarge ? error.message : 'Its formulas are nested too deeply';
}

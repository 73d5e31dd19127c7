// Puts the obligations of one routine to the solver and to the search, each where it does best.
import { LAWS } from '../calculus/hints.ts';
import { obligationsOf, type Claim, type Obligation } from '../calculus/obligations.ts';
import { unknownsBehind } from '../calculus/open.ts';
import { without } from '../calculus/paths.ts';
import { FALSE } from '../language/expression.ts';
import { isTooLarge, TooLarge } from '../language/limits.ts';
import type { CalculationStep, Routine } from '../language/syntax.ts';
import { unknownsOf } from '../language/unknown.ts';
import { Share, type Allowance } from './allowance.ts';
import type { Rule } from './by-hand/rule.ts';
import { goalsOf } from './goals.ts';
import { Justification } from './justify.ts';
import type { Lemmas } from './lemmas.ts';
import type { Goal, Unjustified, Values, Wrong } from './report.ts';
import { Search, type Refutation } from './search/search.ts';
import { Attempt, type Proof, type Setting } from './smt/attempt.ts';
import { SolverSession, SolverError } from './smt/session.ts';
import { Theory } from './smt/theory.ts';
import type { Solver } from './solver.ts';

/** What came of one obligation. At most one field is set, but that `unjustified` goes with `proof`. */
export interface Result {
  readonly proof?: Proof;
  readonly unjustified?: Unjustified;
  readonly refutation?: Refutation;
  /** Whether it holds depends on an unknown. */
  readonly open?: true;
  readonly solverError?: string;
  readonly tooLarge?: string;
  /** It would follow if `exactIf` were a precondition like any other. */
  readonly needsExactIf?: true;
  /** The solver's budget ran out, or there were too many facts to give it. */
  readonly ranOut?: boolean;
  /** It has a product whose degree is past the limit. */
  readonly highDegree?: boolean;
  /** The solver was not asked, since its budget had gone on other obligations. */
  readonly unasked?: true;
  /** It was tried only briefly, since another obligation had been seen to fail. */
  readonly besideFault?: true;
}

export interface Examination {
  readonly results: ReadonlyMap<Obligation, Result>;
  readonly search: Search;
  /** Whether some input meets the precondition, as far as could be found out. */
  readonly precondition: 'satisfiable' | 'contradictory' | 'unwitnessed';
  readonly goals: readonly Goal[];
  /** A run that fails, though the solver accepted every obligation. */
  readonly failedRun?: Wrong;
  /** It was to be run, and has an input, but no run came to its end. */
  readonly unrun?: boolean;
  readonly timedOut?: boolean;
  /** Set if there are no obligations because there would have been too many, or too large. */
  readonly tooLarge?: string;
}

export interface ExamineOptions {
  /** Without one, the routines asked for are tested, and none comes out proved. */
  readonly solver?: Solver;
  /** Whether what the solver accepts is also run against its contract. Only tests turn this off. */
  readonly crossCheck?: boolean;
  /** Which obligations must be shown by hand, and what each may use. */
  readonly byHand?: Rule;
  /** Whether to find out, for a step that is unjustified, what would justify it. */
  readonly reasons?: boolean;
}

/** Most proofs need few levels of facts. Before going deeper it pays to look for a fault. */
const deep = (level: number): boolean => level < 6;
const shallow = (level: number, facts: number): boolean =>
  level < 1 || (deep(level) && facts < 150);
const modest = (level: number, facts: number): boolean => deep(level) && facts < 300;
const first = (level: number): boolean => level < 0;

/** Steps of making formulas that take as long as a unit of the solver's work. */
const STEPS_IN_A_UNIT = 4;

export function examine(
  routine: Routine,
  lemmas: Lemmas,
  options: ExamineOptions,
  allowance: Allowance,
): Examination {
  const search = new Search(routine, new Share(allowance));
  const session = options.solver && new SolverSession(options.solver, allowance);
  try {
    const solving = session && { theory: new Theory(routine, lemmas.triggered), session };
    const examination = new Examiner(routine, search, solving, lemmas, options).examine();
    return { ...examination, timedOut: session?.timedOut };
  } catch (error) {
    if (!isTooLarge(error)) throw error;
    const tooLarge = problemOf(error);
    return { results: new Map(), search, precondition: 'unwitnessed', goals: [], tooLarge };
  } finally {
    session?.close();
  }
}

interface Solving {
  readonly theory: Theory;
  readonly session: SolverSession;
}

/** An obligation between the stages of its examination. */
interface Progress {
  readonly obligation: Obligation;
  attempt?: Attempt;
  unasked?: boolean;
}

class Examiner {
  readonly #routine: Routine;
  readonly #search: Search;
  readonly #solving: Solving | undefined;
  readonly #lemmas: Lemmas;
  readonly #options: ExamineOptions;
  /** A calculation with one of these shows nothing, so its conclusion is not assumed. */
  readonly #unprovedSteps = new Set<CalculationStep>();
  #hasFault: boolean = false;
  /** The solver is slow to give up on a false obligation, so once a run has failed, states go first. */
  #hasFailedRun: boolean = false;

  constructor(
    routine: Routine,
    search: Search,
    solving: Solving | undefined,
    lemmas: Lemmas,
    options: ExamineOptions,
  ) {
    this.#routine = routine;
    this.#search = search;
    this.#solving = solving;
    this.#lemmas = lemmas;
    this.#options = options;
  }

  examine(): Examination {
    const [routine, search] = [this.#routine, this.#search];
    const obligations = obligationsOf(routine);
    const { crossCheck = true } = this.#options;
    const early = this.#solving && crossCheck ? search.crossCheck() : undefined;
    this.#hasFailedRun = early !== undefined;
    const found = new Map<Obligation, Result>();
    for (const each of obligations) {
      if (each.kind !== 'step' || !each.step) continue;
      const result = this.#settle(each);
      found.set(each, result);
      if (!result.proof) this.#unprovedSteps.add(each.step);
    }
    for (const [each, result] of this.#together(
      obligations.filter((each) => !this.#needsReasons(each)),
    ))
      found.set(each, result);
    // What is quickly settled goes first, so that a hard obligation cannot use up its budget.
    const rest = obligations.filter((each) => !found.has(each) && !each.unbounded);
    const begun = new Map(
      rest.filter((each) => !this.#needsReasons(each)).map((each) => [each, this.#start(each)]),
    );
    const sooner = early ? [this.#atOnce] : [];
    for (const stage of [...sooner, this.#easily, this.#atAGlance]) {
      for (const [each, progress] of begun) {
        const result = found.has(each)
          ? undefined
          : this.#charged(() => stage.call(this, progress));
        if (result && Object.keys(result).length > 0) found.set(each, result);
      }
    }
    const results = new Map(
      obligations.map((each) => [each, found.get(each) ?? this.#settle(each, begun.get(each))]),
    );

    const open = obligations.filter((each) => results.get(each)?.open);
    const isProved = (claim: Claim): boolean =>
      !!caught(() => ({ proof: this.#begin(claim)?.prove(this.#isOpen(claim) ? first : shallow) }))
        .proof;
    const goals = goalsOf(
      routine,
      open.map((each) => this.#earned(each)),
      isProved,
    );

    const accepted =
      this.#solving && crossCheck && [...results.values()].every(({ proof }) => proof);
    const precondition = this.#precondition();
    const isOwed = (): boolean =>
      !!accepted && precondition === 'satisfiable' && search.tested().runs === 0;
    // An input that is hard to find is found only now.
    const later = (accepted ? early : undefined) ?? (isOwed() ? search.crossCheck() : undefined);
    const failedRun = later ?? (isOwed() ? search.longRun() : undefined);
    return { results, search, precondition, goals, failedRun, unrun: isOwed() };
  }

  /** What comes of the work, which is charged to the allowance unless that is a proof. */
  #charged(work: () => Result): Result {
    const { theory, session } = this.#solving ?? {};
    const before = theory?.terms.work ?? 0;
    const result = caught(work);
    const preparing = Math.floor(((theory?.terms.work ?? 0) - before) / STEPS_IN_A_UNIT);
    session?.account(result.proof !== undefined, preparing);
    return result;
  }

  #begin(claims: Claim | readonly Claim[], setting?: Setting): Attempt | undefined {
    const solving = this.#solving;
    return solving && new Attempt(solving.theory, solving.session, claims, setting);
  }

  #earned(obligation: Obligation): Obligation {
    if (this.#unprovedSteps.size === 0) return obligation;
    const [context, statements] = [obligation.context, obligation.statements].map((path) =>
      without(path, ({ steps }) => steps.some((step) => this.#unprovedSteps.has(step))),
    );
    return { ...obligation, context, statements };
  }

  /**
   * Most obligations only say that an index is in range or a precondition is met, and asking costs
   * more than answering. So those are tried in one question first.
   */
  #together(obligations: readonly Obligation[]): Map<Obligation, Result> {
    const batch = obligations.filter(
      ({ kind, givens, routine }) => kind === 'definedness' && givens === routine.requires,
    );
    if (batch.length < 2) return new Map();
    const claims = batch.map((each) => this.#earned(each));
    const { proof, solverError } = caught(() => ({ proof: this.#begin(claims)?.prove(first) }));
    if (solverError) return new Map(batch.map((each) => [each, { solverError }]));
    if (!proof) return new Map();
    return new Map(
      batch.map((each, position) => {
        const smt: Proof['smt'] = (title) => proof.smt(title, claims[position]);
        return [each, { proof: { ...proof, smt } }];
      }),
    );
  }

  #isOpen(claim: Claim): boolean {
    return unknownsOf(this.#routine).length > 0 && unknownsBehind(claim).size > 0;
  }

  #needsReasons(obligation: Obligation): boolean {
    return obligation.kind === 'step' || !!this.#options.byHand?.(obligation);
  }

  #start(whole: Obligation): Progress {
    return { obligation: this.#earned(whole) };
  }

  #settle(whole: Obligation, progress?: Progress): Result {
    // Its goal is false, which a contradiction on its path would prove. That shows no termination.
    if (whole.unbounded) return {};
    if (progress) return this.#charged(() => this.#atLength(progress));
    const [own, solving] = [this.#start(whole), this.#solving];
    const seen = this.#hasFailedRun ? this.#charged(() => this.#inABlink(own)) : {};
    if (seen.refutation) return seen;
    return this.#charged(() => {
      const reasons =
        solving && !solving.session.isSpent
          ? new Justification(
              solving.theory,
              solving.session,
              own.obligation,
              this.#lemmas,
              this.#options.byHand?.(whole),
            )
          : undefined;
      const facts = reasons?.facts();
      const proof = facts && this.#begin(own.obligation, { facts })?.prove(shallow);
      if (proof) return { proof };
      let result = this.#easily(own);
      if (!result.proof) result = this.#atAGlance(own);
      if (!result.proof && !result.refutation) result = this.#atLength(own, reasons);
      if (facts || !result.proof || !reasons) return result;
      return { ...result, unjustified: reasons.complaint(this.#options.reasons ?? false) };
    });
  }

  #atOnce(progress: Progress): Result {
    const result = this.#easily(progress, first);
    return result.proof ? result : this.#inABlink(progress);
  }

  #inABlink({ obligation }: Progress): Result {
    const refutation = this.#search.refute(obligation, 'blink');
    if (refutation) this.#hasFault = true;
    return refutation ? { refutation } : {};
  }

  #easily(progress: Progress, depth: typeof shallow = shallow): Result {
    progress.unasked = this.#solving?.session.isSpent;
    const attempt = progress.unasked
      ? undefined
      : (progress.attempt ?? this.#begin(progress.obligation));
    const proof = attempt?.prove(this.#isOpen(progress.obligation) ? first : depth);
    if (proof) return { proof };
    progress.attempt = attempt;
    return {};
  }

  #atAGlance({ obligation, attempt }: Progress): Result {
    const search = this.#search;
    const refutation =
      search.refute(obligation, 'glance') ?? search.follow(obligation, () => attempt?.guess());
    if (refutation) this.#hasFault = true;
    return refutation ? { refutation } : {};
  }

  #atLength({ obligation, attempt, unasked }: Progress, reasons?: Justification): Result {
    const search = this.#search;
    if (this.#isOpen(obligation)) return { open: true };
    // Beside a fault, what is left is mostly false too, and the author is waiting to hear of the fault.
    if (this.#hasFault && !reasons) {
      const proof = obligation.kind === 'exactness' ? undefined : attempt?.prove(modest);
      return proof ? { proof } : unasked ? { unasked } : { besideFault: true };
    }
    const guess = (): Values | undefined => attempt?.guess();
    const refutation = search.refute(obligation, 'obligation');
    if (refutation) {
      this.#hasFault = true;
      return { refutation };
    }
    if (unasked) return { unasked };
    const proof =
      attempt?.prove(deep) ??
      this.#begin(obligation, { laws: new Set(LAWS), lemmas: reasons?.hintedLemmas() })?.prove(
        (level) => level < 3,
      );
    if (proof) return { proof };
    const late = search.follow(obligation, guess);
    if (late) return { refutation: late };
    const { givens, kind, routine } = obligation;
    const withheld = kind !== 'exactness' && routine.exactIf.length > 0;
    const wouldFollow =
      withheld &&
      this.#begin({ ...obligation, givens: [...givens, ...routine.exactIf] })?.prove(shallow);
    if (wouldFollow) return { needsExactIf: true };
    return { ranOut: attempt?.ranOut, highDegree: attempt?.metHighDegree };
  }

  #precondition(): Examination['precondition'] {
    const [{ requires, exactIf }, search] = [this.#routine, this.#search];
    const givens = [...requires, ...exactIf];
    if (givens.length === 0 || search.hasWitness()) return 'satisfiable';
    try {
      const attempt = this.#begin({ givens, context: [], statements: [], goal: FALSE });
      if (attempt?.prove(deep)) return 'contradictory';
      const lead = attempt?.guess();
      const isFound = (lead && search.hasWitness(lead)) || search.hasWitnessAtLength();
      return isFound ? 'satisfiable' : 'unwitnessed';
    } catch (error) {
      if (error instanceof SolverError || isTooLarge(error)) return 'unwitnessed';
      throw error;
    }
  }
}

/** The engine's own words for a full stack say nothing of the program. */
function problemOf(error: unknown): string {
  return error instanceof TooLarge ? error.message : 'Its formulas are nested too deeply';
}

function caught(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof SolverError) return { solverError: error.message };
    if (isTooLarge(error)) return { tooLarge: problemOf(error) };
    throw error;
  }
}

// Finds out all that can be found out about one routine, apart from the routines that it rests on.
import { obligationsOf, type Claim, type Obligation } from '../calculus/obligations.ts';
import { isOpen } from '../calculus/open.ts';
import { without } from '../calculus/paths.ts';
import { cached } from '../language/cached.ts';
import { FALSE } from '../language/expression.ts';
import { isTooLarge } from '../language/limits.ts';
import type { CalculationStep, Relation, Routine } from '../language/syntax.ts';
import type { Share } from './allowance.ts';
import type { Asking } from './asking.ts';
import { assertingOnly, meansOfAssertion, RESTS_ON_ASSERTION } from './by-hand/assertions.ts';
import type { Rule } from './by-hand/rule.ts';
import { goalsOf } from './goals.ts';
import { Justification } from './justify.ts';
import type { Lemmas } from './lemmas.ts';
import type { Goal, Wrong } from './report.ts';
import { Search } from './search/search.ts';
import type { Proof } from './smt/attempt.ts';
import type { Budget } from './smt/session.ts';
import type { Solver } from './solver.ts';
import { isSettled, problemOf, Solving, type Result } from './solving.ts';
import { DEPTH, Stages } from './stages.ts';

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

export function* examine(
  routine: Routine,
  lemmas: Lemmas,
  options: ExamineOptions,
  share: Share,
): Asking<Examination> {
  const search = new Search(routine, share);
  try {
    const solving = options.solver && new Solving(routine, lemmas.triggered, options.solver, share);
    return yield* new Examiner(routine, search, solving, lemmas, options).examine();
  } catch (error) {
    if (!isTooLarge(error)) throw error;
    const tooLarge = problemOf(error);
    return { results: new Map(), search, precondition: 'unwitnessed', goals: [], tooLarge };
  }
}

class Examiner {
  readonly #routine: Routine;
  readonly #search: Search;
  readonly #solving: Solving | undefined;
  readonly #lemmas: Lemmas;
  readonly #options: ExamineOptions;
  readonly #found = new Map<Obligation, Result>();
  /** A calculation with one of these shows nothing, so its conclusion is not assumed. */
  readonly #unprovedSteps = new Set<CalculationStep>();
  /** The conjuncts of assertions that have a proof. No other is assumed. */
  readonly #asserted = new Map<Relation, Obligation>();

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

  *examine(): Asking<Examination> {
    const [routine, search, solving] = [this.#routine, this.#search, this.#solving];
    const obligations = obligationsOf(routine);
    const isRun = !!solving && this.#options.crossCheck !== false;
    const early = isRun ? search.crossCheck() : undefined;
    yield* this.#settle(obligations, new Stages(search, solving, early !== undefined));
    const results = new Map(obligations.map((each) => [each, this.#found.get(each) ?? {}]));

    const open = obligations.filter((each) => results.get(each)?.open);
    const isProved = (claim: Claim): boolean =>
      !!solving?.prove(claim, DEPTH[isOpen(claim, routine) ? 'first' : 'shallow'], 'small');
    const goals = goalsOf(
      routine,
      open.map((each) => this.#earned(each)),
      isProved,
    );

    const accepted = isRun && [...results.values()].every(({ proof }) => proof);
    const precondition = this.#precondition();
    const isRunOwed = (): boolean =>
      accepted && precondition === 'satisfiable' && search.tested().runs === 0;
    // An input that is hard to find is found only now.
    const later = (accepted ? early : undefined) ?? (isRunOwed() ? search.crossCheck() : undefined);
    const failedRun = later ?? (isRunOwed() ? search.longRun() : undefined);
    return { results, search, precondition, goals, failedRun, unrun: isRunOwed() };
  }

  /** Assertions and the steps of calculations come first, since the other obligations may assume those that hold. */
  *#settle(obligations: readonly Obligation[], stages: Stages): Asking<void> {
    const found = this.#found;
    for (const each of obligations) {
      if (each.kind === 'assertion' && each.relation) {
        const [result] = yield* stages.settle([this.#earned(each)]);
        found.set(each, result);
        if (result.proof) this.#asserted.set(each.relation, each);
      }
      if (each.kind !== 'step' || !each.step) continue;
      const result = yield* this.#withReasons(each, stages);
      found.set(each, result);
      if (!result.proof) this.#unprovedSteps.add(each.step);
    }
    // The goal of an unbounded one is false, which a contradiction on its path would prove.
    const left = (): Obligation[] => obligations.filter((x) => !found.has(x) && !x.unbounded);
    const isFree = (each: Obligation): boolean => !this.#options.byHand?.(each);
    yield* this.#inOneQuestion(left().filter(isFree));
    const free = left().filter(isFree);
    const results = yield* stages.settle(free.map((each) => this.#earned(each)));
    free.forEach((each, position) => found.set(each, results[position]));
    for (const each of left()) found.set(each, yield* this.#withReasons(each, stages));
  }

  #earned(whole: Obligation): Obligation {
    const obligation = assertingOnly(whole, (relation) => this.#asserted.has(relation));
    if (this.#unprovedSteps.size === 0) return obligation;
    const [context, statements] = [obligation.context, obligation.statements].map((path) =>
      without(path, ({ steps }) => steps.some((step) => this.#unprovedSteps.has(step))),
    );
    return { ...obligation, context, statements };
  }

  readonly #isAssertedByHand = cached((relation: Relation): boolean => {
    const [whole, solving] = [this.#asserted.get(relation), this.#solving];
    if (!whole || !solving) return false;
    const claim = assertingOnly(this.#earned(whole), () => false);
    const facts = (): unknown =>
      new Justification(
        solving.theory,
        solving.session,
        claim,
        this.#lemmas,
        meansOfAssertion(whole),
      ).facts();
    return solving.aside('small', facts) !== undefined;
  });

  /**
   * Most obligations only say that an index is in range or a precondition is met, and asking costs
   * more than answering. So those are tried in one question first.
   */
  *#inOneQuestion(obligations: readonly Obligation[]): Asking<void> {
    const solving = this.#solving;
    const batch = obligations.filter(
      ({ kind, givens, routine }) => kind === 'definedness' && givens === routine.requires,
    );
    if (!solving || batch.length < 2) return;
    const claims = batch.map((each) => this.#earned(each));
    const { proof } = yield* solving.proving(claims, DEPTH.first, 'small');
    if (!proof) return;
    batch.forEach((each, position) => {
      const smt: Proof['smt'] = (title) => proof.smt(title, claims[position]);
      this.#found.set(each, { proof: { ...proof, smt } });
    });
  }

  /** For a step, which must follow from its hint, or an obligation that must be shown by hand. */
  *#withReasons(whole: Obligation, stages: Stages): Asking<Result> {
    const [obligation, solving, options] = [this.#earned(whole), this.#solving, this.#options];
    const refuted = stages.hasFailedRun && stages.refuted(obligation, 'short');
    if (refuted) return refuted;
    if (!solving) return (yield* stages.settle([obligation]))[0];
    const means = options.byHand?.(whole);
    const allowed = assertingOnly(
      obligation,
      (relation) => !means || (whole.kind === 'step' && this.#isAssertedByHand(relation)),
    );
    // The theory may be replaced meanwhile, and the terms of two theories must never meet.
    const justify = (claim: Obligation = allowed): Justification =>
      new Justification(solving.theory, solving.session, claim, this.#lemmas, means);
    let reasons = justify();
    const again = (): Justification => (reasons = justify());
    let result = yield* this.#byReasons(solving, obligation, again, 'small');
    if (result.ranOut) {
      result =
        stages.refuted(obligation, 'medium') ??
        (yield* this.#byReasons(solving, obligation, again, 'full'));
    }
    if (isSettled(result)) return result;
    [result] = yield* stages.settle([obligation], () => justify().hintedLemmas());
    if (!result.proof || reasons.isShown) return result;
    if (allowed !== obligation && solving.aside('small', () => justify(obligation).facts()))
      return {
        ...result,
        unjustified: { verdict: 'unjustified', recognised: [], advice: RESTS_ON_ASSERTION },
      };
    const complaint = solving.aside('small', () => reasons.complaint(options.reasons ?? false));
    return complaint ? { ...result, unjustified: complaint } : { ranOut: true };
  }

  /** The reasons only choose the facts. The proof is of the obligation as it stands. */
  #byReasons(
    solving: Solving,
    obligation: Obligation,
    justify: () => Justification,
    budget: Budget,
  ): Asking<Result> {
    solving.allow(budget);
    return solving.charged(function* () {
      const reasons = justify();
      const facts = reasons.facts();
      const attempt = facts && solving.begin(obligation, { facts });
      const proof = attempt && (yield* attempt.proving(DEPTH.shallow));
      return proof ? { proof, remarks: reasons.remarks } : { ranOut: (attempt ?? reasons).ranOut };
    });
  }

  #precondition(): Examination['precondition'] {
    const [{ requires, exactIf }, search, solving] = [this.#routine, this.#search, this.#solving];
    const givens = [...requires, ...exactIf];
    if (givens.length === 0 || search.hasWitness()) return 'satisfiable';
    const absurd = { givens, context: [], statements: [], goal: FALSE };
    const found = solving?.aside('small', () => {
      const attempt = solving.begin(absurd);
      if (attempt.prove(DEPTH.deep)) return 'contradictory';
      const lead = attempt.guess();
      return lead && search.hasWitness(lead) ? 'satisfiable' : undefined;
    });
    if (found) return found;
    if (search.hasWitnessAtLength()) return 'satisfiable';
    return solving?.prove(absurd, DEPTH.deep, 'full') ? 'contradictory' : 'unwitnessed';
  }
}

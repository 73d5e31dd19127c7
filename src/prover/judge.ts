// From what the solver and the search found to verdicts.
import { cached } from '../language/cached.ts';
import { allCommands } from '../language/command.ts';
import type { Obligation, ObligationKind } from '../calculus/obligations.ts';
import { commandsOn, isLoop } from '../calculus/paths.ts';
import type { SourceFault } from '../interpreter/fault.ts';
import { falseStep } from '../interpreter/steps.ts';
import { computesWithUnknowns } from '../language/unknown.ts';
import type { Proof } from './smt/attempt.ts';
import type { CalculationStep, Call, Place, Relation, Routine } from '../language/syntax.ts';
import { CONTRADICTION, NO_SOLVER, PROVER_AT_FAULT, restsOn, tooLarge } from './advice.ts';
import { undecided, unstopped, withoutValue, type Reason } from './advice.ts';
import type { Examination } from './examine.ts';
import type { Finding, Outcome, Proved, RoutineReport, Unknown, Verdict, Wrong } from './report.ts';
import { byName } from './search/inputs.ts';
import type { Result } from './solving.ts';

export interface Setting {
  /** For the routines that this one rests on, apart from itself. */
  readonly isProved: (routine: Routine) => boolean;
  /** Whether the solver found no fault in the routine, nor in anything that it rests on. */
  readonly accepted: boolean;
  readonly hasSolver: boolean;
  readonly allowVacuous: boolean;
}

/** The routines that must be proved for this one to be, apart from itself. */
export function supportOf(routine: Routine, { results }: Examination): Routine[] {
  const used = [...results.values()].flatMap(({ proof }) => proof?.sources ?? []);
  const support = new Set([...routine.callees, ...used]);
  for (const other of support) if (other.isShorthand) other.callees.forEach((x) => support.add(x));
  return [...support].filter((other) => other !== routine);
}

/** Whether the solver finds all well with the routine, supposing that all is well with its support. */
export function isDischarged(
  { results, tooLarge, precondition, goals }: Examination,
  setting: Pick<Setting, 'hasSolver' | 'allowVacuous'>,
): boolean {
  const vacuous = precondition === 'contradictory' && !setting.allowVacuous;
  return (
    setting.hasSolver &&
    !tooLarge &&
    !vacuous &&
    goals.length === 0 &&
    [...results.values()].every(({ proof, unjustified }) => proof && !unjustified)
  );
}

export function judge(routine: Routine, examination: Examination, setting: Setting): RoutineReport {
  return new Judge(routine, examination, setting).report();
}

/** A conjunct of an invariant must have a value knowing only those before it, and not the whole. */
function isWhole({ context }: Obligation): boolean {
  const last = context.at(-1);
  return !isLoop(last) || last.suchThat.length >= last.loop.invariant.length;
}

const citationsOf = cached(({ body }: Routine) =>
  allCommands(body).filter((command) => command.kind === 'cite'),
);

class Judge {
  readonly #routine: Routine;
  readonly #examination: Examination;
  readonly #setting: Setting;
  readonly #support: readonly Routine[];
  /** The steps of calculations, and the conjuncts of assertions, that have a proof. */
  readonly #steps = new Map<CalculationStep | Relation, readonly [Obligation, Proof]>();
  readonly #proved: boolean;
  readonly #wrong: Wrong | undefined;
  readonly #culprit: Obligation | undefined;

  constructor(routine: Routine, examination: Examination, setting: Setting) {
    this.#routine = routine;
    this.#examination = examination;
    this.#setting = setting;
    this.#support = supportOf(routine, examination);
    const { failedRun, search, results } = examination;
    for (const [each, { proof }] of results) {
      const shown = each.kind === 'step' ? each.step : each.kind === 'assertion' && each.relation;
      if (shown && proof) this.#steps.set(shown, [each, proof]);
    }
    this.#proved = setting.accepted && !failedRun && this.#support.every(setting.isProved);
    if (failedRun && setting.accepted) this.#wrong = { ...failedRun, proverAtFault: true };
    else
      this.#wrong = this.#proved
        ? undefined
        : (failedRun ?? search.findWrong() ?? this.#wrongPastHole());
    this.#culprit = this.#wrong && this.#blamedFor(this.#wrong.fault);
  }

  report(): RoutineReport {
    const routine = this.#routine;
    const { results, precondition, search, goals, unrun } = this.#examination;
    const findings = [...results].map(([obligation, result]) => this.#finding(obligation, result));
    const common = { routine, findings, goals, restsOn: this.#support, at: routine.at };
    if (this.#wrong) {
      const [outcome, culprit] = [this.#wrong, this.#culprit];
      const way = culprit && search.wayOf(culprit, outcome.input);
      return { ...common, outcome, culprit, way, at: outcome.fault.at };
    }
    if (this.#proved) {
      const all = (key: 'givens' | 'lemmas'): string[] => [
        ...new Set(findings.flatMap(({ outcome }) => (outcome as Proved)[key])),
      ];
      const note = precondition === 'satisfiable' ? {} : { unwitnessed: true as const };
      return {
        ...common,
        outcome: {
          verdict: 'proved',
          givens: all('givens'),
          lemmas: all('lemmas'),
          runs: search.tested().runs,
          ...note,
          ...(unrun && { unrun }),
        },
      };
    }
    const own = ({ outcome }: Finding): boolean =>
      outcome.verdict === 'unknown' &&
      !['rests on', 'no solver', 'contradiction'].includes(outcome.cause);
    const being = (verdict: Verdict): Finding | undefined =>
      findings.find(({ outcome }) => outcome.verdict === verdict);
    // A false step or assertion is the cause, and what it was meant to show is only the effect.
    const broken = findings.filter(({ outcome }) => outcome.verdict === 'not inductive');
    const refuted =
      broken.find(({ obligation: { step, kind } }) => step ?? kind === 'assertion') ?? broken[0];
    if (!refuted && goals.length > 0)
      return { ...common, outcome: { verdict: 'open' }, at: goals[0].at };
    const wasTriedInFull = ({ obligation }: Finding): boolean =>
      !results.get(obligation)?.besideFault && !results.get(obligation)?.starved;
    const first =
      refuted ??
      findings.find((each) => own(each) && wasTriedInFull(each)) ??
      findings.find(own) ??
      being('unjustified');
    if (first)
      return {
        ...common,
        outcome: first.outcome,
        culprit: first.obligation,
        way: results.get(first.obligation)?.refutation?.way,
        at: first.obligation.at,
      };
    return { ...common, outcome: this.#unknown(this.#generalReason()) };
  }

  /** A run stops at a `?`. But a step after it that is false for some input is so whatever fills it. */
  #wrongPastHole(): Wrong | undefined {
    const routine = this.#routine;
    if (!computesWithUnknowns(routine)) return undefined;
    for (const [{ at }, { refutation }] of this.#examination.results) {
      if (!refutation?.sides || refutation.loop) continue;
      const { sides, after: values, input } = refutation;
      const fault = {
        kind: 'step',
        message: falseStep(sides),
        routine: routine.name,
        at,
        sides,
        values,
      } as const;
      return { verdict: 'wrong', input: byName(routine, input), choices: [], fault };
    }
    return undefined;
  }

  #generalReason(): Reason {
    if (this.#examination.tooLarge) return tooLarge(this.#examination.tooLarge);
    if (!this.#setting.hasSolver) return NO_SOLVER;
    return this.#vacuous() ? CONTRADICTION : restsOn(this.#unproved(this.#support));
  }

  #finding(obligation: Obligation, result: Result): Finding {
    const outcome = this.#outcome(obligation, result);
    const { proof } = result;
    if (!proof || outcome.verdict !== 'proved') return { obligation, outcome };
    return {
      obligation,
      outcome,
      smt: () => proof.smt(`${this.#routine.name}: ${obligation.name}`),
    };
  }

  #outcome(obligation: Obligation, result: Result): Outcome {
    const { proof, refutation } = result;
    if (this.#wrong && (obligation === this.#culprit || refutation?.reached)) return this.#wrong;
    if (this.#wrong?.proverAtFault) return this.#unknown(PROVER_AT_FAULT, obligation);
    if (refutation?.reached)
      return this.#unknown(unstopped(this.#routine, refutation, obligation), obligation);
    if (refutation?.loop && !isWhole(obligation))
      return this.#unknown(withoutValue(this.#routine, refutation), obligation);
    if (refutation?.loop) {
      const { input, loop, before, after, sides, index } = refutation;
      return {
        verdict: 'not inductive',
        input: byName(this.#routine, input),
        loop: loop.at,
        before,
        after,
        sides,
        ...(index && { index }),
      };
    }
    if (result.open) return { verdict: 'open' };
    if (!proof)
      return this.#unknown(undecided(obligation, result, this.#setting.hasSolver), obligation);
    if (this.#vacuous()) return this.#unknown(CONTRADICTION, obligation);
    const cited = this.#citedBefore(obligation);
    const unmet = cited
      .filter((call) => !this.#isEarned(call))
      .map(({ callee }) => `the call of ${callee.name}`);
    const steps = this.#stepsBefore(obligation);
    const sources = [proof, ...steps.map(([, each]) => each)].flatMap((each) => each.sources);
    const used = [...new Set([...cited.map(({ callee }) => callee), ...sources])].filter(
      (other) => other !== this.#routine,
    );
    const missing = [
      ...this.#unproved(used),
      ...new Set(unmet),
      ...new Set(
        [obligation, ...steps.map(([each]) => each)].flatMap((each) => this.#undefinedLines(each)),
      ),
    ];
    if (missing.length > 0) return this.#unknown(restsOn(missing), obligation);
    if (result.unjustified) return result.unjustified;
    return {
      verdict: 'proved',
      givens: proof.givens,
      lemmas: used.filter(({ role }) => role === 'lemma').map(({ name }) => name),
      ...(!!result.remarks?.length && { remarks: result.remarks }),
    };
  }

  /** The steps and assertions that the obligation's path takes for granted, with their proofs. */
  #stepsBefore({ context, statements }: Obligation): (readonly [Obligation, Proof])[] {
    if (this.#steps.size === 0) return [];
    return commandsOn([...context, ...statements]).flatMap((command) => {
      if (command.kind !== 'assume') return [];
      const parts = command.by?.kind === 'calculate' ? command.by.steps : [command.relation];
      const proved = parts.map((part) => this.#steps.get(part));
      return proved.every((each) => each !== undefined) ? proved : [];
    });
  }

  /** A step is not ticked off unless both of its lines have a value. */
  #undefinedLines({ kind, step }: Obligation): string[] {
    if (kind !== 'step' || !step) return [];
    return [...this.#examination.results].flatMap(([other, { proof }]) => {
      const isLine = other.step === step || other.step?.right === step.left;
      return other.kind === 'definedness' && isLine && !proof ? `the claim that ${other.name}` : [];
    });
  }

  /** The calls whose postconditions the obligation's path takes for granted. */
  #citedBefore({ context, statements }: Obligation): Call[] {
    const citations = citationsOf(this.#routine);
    if (citations.length === 0) return [];
    const assumed = new Set(commandsOn([...context, ...statements]).map(({ at }) => at));
    return citations.flatMap(({ at, call }) => (assumed.has(at) ? [call] : []));
  }

  /** Whether the citation's precondition, and its bound if it is recursive, have been shown. */
  #isEarned({ at }: Call): boolean {
    const within = (obligation: Obligation): boolean =>
      obligation.at.start <= at.start && at.end <= obligation.at.end;
    return [...this.#examination.results].every(
      ([obligation, { proof }]) => proof || !within(obligation),
    );
  }

  /** The obligation that would have ruled the fault out. */
  #blamedFor(fault: SourceFault): Obligation | undefined {
    const kinds: Record<SourceFault['kind'], ObligationKind | undefined> = {
      invariant: fault.round === 0 ? 'initialisation' : 'invariance',
      postcondition: 'exit',
      bound: 'bound',
      precondition: 'definedness',
      undefined: 'definedness',
      inexact: 'exactness',
      step: 'step',
      assertion: 'assertion',
      budget: undefined,
      open: undefined,
    };
    // A callee's arithmetic is its caller's to answer for, at the place of the call.
    const rounds = fault.kind === 'inexact' || fault.ofExactIf;
    const isAt = (at: Place, place?: Place): boolean =>
      at.path === place?.path && at.start === place.start;
    const suspects = [...this.#examination.results].filter(
      ([{ kind, at, relation, alternative }, { proof }]) => {
        const same =
          (isAt(at, fault.at) && kind === kinds[fault.kind]) ||
          (rounds && kind === 'exactness' && isAt(at, fault.from ?? fault.at));
        return (
          same &&
          (!proof || this.#wrong?.proverAtFault) &&
          (!relation || relation.name === fault.relation) &&
          (alternative === undefined || alternative === fault.alternative)
        );
      },
    );
    return (suspects.find(([, { refutation }]) => refutation?.reached) ??
      suspects.find(([, { refutation }]) => refutation) ??
      suspects[0])?.[0];
  }

  #vacuous(): boolean {
    return this.#examination.precondition === 'contradictory' && !this.#setting.allowVacuous;
  }

  #unproved(routines: readonly Routine[]): string[] {
    return routines.filter((other) => !this.#setting.isProved(other)).map(({ name }) => name);
  }

  #unknown(reason: Reason, obligation?: Obligation): Unknown {
    return { verdict: 'unknown', ...reason, tested: this.#examination.search.tested(obligation) };
  }
}

// Which conjuncts of the invariants of an unproved function hold, are kept, and give the postcondition.
import type { Obligation } from '../../../calculus/obligations.ts';
import { loopsOf } from '../../../language/command.ts';
import { FALSE } from '../../../language/expression.ts';
import type { Loop, Relation } from '../../../language/syntax.ts';
import type { RoutineReport } from '../../../prover/index.ts';
import { Exit } from './exit.ts';
import { isRefutation, type Assumed, type Conjunct, type Trial } from './trial.ts';

export class Invariant {
  readonly trial: Trial;
  /** The conjuncts of the outermost loops. */
  readonly outer: readonly Conjunct[];
  /** The conjuncts, of any loop, that hold on entry and are kept without the help of the others. */
  readonly inductive: readonly Conjunct[];
  /** Those that may be assumed at the exit: the inductive ones, and the outer ones that are not passed over. */
  readonly usable: readonly Conjunct[];
  /** The postconditions that follow from these. */
  readonly gives: readonly Relation[];
  /** Whether that takes another guard than the loop has. */
  readonly needsOtherGuard: boolean;
  /** Whether the loop's own guard then differs from that by more than being off by one, or never holds. */
  readonly hasUnrelatedGuard: boolean;
  /** A minimal set of the usable conjuncts from which those postconditions follow. */
  readonly needed: readonly Conjunct[];
  /** Why conjuncts were passed over. */
  readonly remarks: string[] = [];
  readonly #report: RoutineReport;

  /** `suspect` is a loop whose guard may be wrong. */
  constructor(trial: Trial, report: RoutineReport, suspect: Loop | undefined) {
    this.trial = trial;
    this.#report = report;
    const { body, ensures } = trial.routine;
    const inner = loopsOf(body).flatMap((loop) => loopsOf([loop]).slice(1));
    const isOuter = (loop: Loop): boolean => !inner.includes(loop);
    this.outer = trial.conjuncts.filter(({ loop }) => isOuter(loop));
    this.inductive = this.#inductiveSubset(trial.conjuncts, []);

    const exit = new Exit(trial, this.inductive, report);
    const unproved = this.outer.filter((each) => !this.inductive.includes(each));
    const deferring = unproved.filter((each) => exit.defersPostcondition(each));
    for (const { name } of deferring)
      this.remarks.push(
        `${name} does not count: it only puts off the postcondition until the end.`,
      );
    const all = [...this.inductive, ...unproved.filter((each) => !deferring.includes(each))];
    const entered = unproved.every((each) => deferring.includes(each) || this.holdsOnEntry(each));
    const found = exit.assumptions(all, entered, suspect);
    const assumed = typeof found === 'string' ? { conjuncts: this.inductive } : found;

    this.usable = assumed.conjuncts;
    this.needsOtherGuard = assumed.ending !== undefined;
    this.hasUnrelatedGuard =
      this.needsOtherGuard &&
      (assumed.isFar === true || trial.holdsInRounds(suspect, FALSE, assumed));
    this.gives = ensures.filter(
      (each) => exit.gives(each, assumed) && !exit.isUnreachable(assumed),
    );
    if (typeof found === 'string' && this.gives.length < ensures.length) this.remarks.push(found);
    this.needed = this.outer
      .filter((each) => this.usable.includes(each))
      .reduce<readonly Conjunct[]>(
        (rest, each) => {
          const conjuncts = rest.filter((other) => other !== each);
          const without = { ...assumed, conjuncts };
          return this.gives.every((post) => exit.gives(post, without)) ? conjuncts : rest;
        },
        this.gives.length > 0 ? this.usable : [],
      )
      .filter((each) => this.outer.includes(each));
  }

  holdsOnEntry(conjunct: Conjunct): boolean {
    return (
      this.inductive.includes(conjunct) ||
      this.#shows(conjunct, 'initialisation', { conjuncts: this.inductive })
    );
  }

  /**
   * Those of `some` that a round keeps. Each may assume those of `others` that hold on entry,
   * whether or not they are kept themselves.
   */
  kept(some: readonly Conjunct[], others: readonly Conjunct[]): Conjunct[] {
    const usable = some.filter((each) => this.usable.includes(each));
    const entered = others.filter((each) => this.usable.includes(each) && this.holdsOnEntry(each));
    const inner = this.trial.conjuncts.filter((each) => !this.outer.includes(each));
    return usable.filter((each) => {
      if (this.inductive.includes(each)) return true;
      if (this.#isRefuted(each, 'invariance')) return false;
      const given = [...this.inductive, ...entered, each];
      const unproved = inner.filter((other) => !given.includes(other));
      return this.#shows(each, 'invariance', { conjuncts: this.#inductiveSubset(unproved, given) });
    });
  }

  /** Whether all the obligations of this kind follow from the inductive conjuncts. */
  meets(kind: Obligation['kind']): boolean {
    const assumed = { conjuncts: this.inductive };
    const obligations = this.trial.obligations.filter((each) => each.kind === kind);
    return obligations.every((each) => this.#follows(each, each, assumed));
  }

  /**
   * Whether the conjunct is kept by hand. The prover goes on from a step or a conjunct that is true
   * but unjustified, and this mark must not. Only `counted` conjuncts may be assumed, since those
   * that are `owed` a calculation lose a mark of their own.
   */
  isCalculated(
    conjunct: Conjunct,
    counted: readonly Conjunct[],
    owed: readonly Conjunct[],
  ): boolean {
    const failedSteps = this.#report.findings.flatMap(({ obligation, outcome }) =>
      outcome.verdict === 'proved' ? [] : (obligation.step ?? []),
    );
    const unearned = this.#report.findings.flatMap(({ obligation: { relation }, outcome }) =>
      outcome.verdict === 'proved' || counted.some(({ whole }) => whole === relation)
        ? []
        : (relation ?? []),
    );
    const isOwed = ({ whole }: Conjunct): boolean => owed.some((each) => each.whole === whole);
    const unmarked = counted.filter((each) => !isOwed(each)).map(({ whole }) => whole);
    const restsOnProver = this.#report.findings.some(
      ({ obligation: { kind, relation, step }, outcome }) =>
        outcome.verdict === 'unjustified' &&
        (kind === 'invariance' ? unmarked.some((each) => each === relation) : !step),
    );
    return (
      !restsOnProver &&
      this.#findings(conjunct, 'invariance').every(
        ({ obligation, outcome }) =>
          outcome.verdict === 'proved' &&
          (failedSteps.length + unearned.length === 0 ||
            this.trial.isJustified(obligation, failedSteps, unearned)),
      )
    );
  }

  /**
   * A conjunct that fails may make anything follow. So it is struck out and the rest is tried again,
   * until what is left is inductive (Flanagan and Leino's Houdini).
   */
  #inductiveSubset(candidates: readonly Conjunct[], given: readonly Conjunct[]): Conjunct[] {
    const kinds = ['initialisation', 'invariance'] as const;
    let left = candidates.filter((each) => !kinds.some((kind) => this.#isRefuted(each, kind)));
    for (;;) {
      const assumed = { conjuncts: [...new Set([...given, ...left])] };
      const next = left.filter((each) => kinds.every((kind) => this.#shows(each, kind, assumed)));
      if (next.length === left.length) return assumed.conjuncts;
      left = next;
    }
  }

  #shows(conjunct: Conjunct, kind: 'initialisation' | 'invariance', assumed: Assumed): boolean {
    const wholes = this.#findings(conjunct, kind);
    return this.trial
      .about(conjunct, kind)
      .every((each, position) => this.#follows(each, wholes[position].obligation, assumed));
  }

  /** If every conjunct is assumed, the prover's verdict on the obligation is used again. */
  #follows(obligation: Obligation, whole: Obligation, assumed: Assumed): boolean {
    const finding = this.#report.findings.find((each) => each.obligation === whole);
    const isAll = assumed.conjuncts.length === this.trial.conjuncts.length;
    if (isAll && ['proved', 'unjustified'].includes(finding?.outcome.verdict ?? '')) return true;
    const isOpen = finding?.outcome.verdict === 'open' && obligation.goal === whole.goal;
    return !isOpen && this.trial.follows(obligation, assumed);
  }

  #isRefuted(conjunct: Conjunct, kind: Obligation['kind']): boolean {
    return (
      conjunct.condition === conjunct.whole.condition &&
      this.#findings(conjunct, kind).some(({ outcome }) => isRefutation(outcome))
    );
  }

  #findings({ whole, loop }: Conjunct, kind: Obligation['kind']): RoutineReport['findings'] {
    return this.#report.findings.filter(
      ({ obligation }) =>
        obligation.kind === kind && obligation.loop === loop && obligation.relation === whole,
    );
  }
}

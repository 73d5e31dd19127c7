// What can be said for the invariants of a function that is not proved.
import type { Obligation } from '../../../calculus/obligations.ts';
import { loopsOf } from '../../../language/command.ts';
import { FALSE } from '../../../language/expression.ts';
import type { Loop, Relation } from '../../../language/syntax.ts';
import type { RoutineReport } from '../../../prover/index.ts';
import { Ends } from './ends.ts';
import { isRefutation, type Assumed, type Conjunct, type Trial } from './trial.ts';

export class Invariant {
  readonly trial: Trial;
  /** The conjuncts of the loops that lie in no other. */
  readonly outer: readonly Conjunct[];
  /** Those of any loop that are shown to hold in every run. */
  readonly sound: readonly Conjunct[];
  /** Those from which something may be concluded: the sound ones, and the outer ones that say something. */
  readonly claimed: readonly Conjunct[];
  /** The postconditions that follow from these. */
  readonly gives: readonly Relation[];
  /** Whether that takes another guard than the loop has. */
  readonly needsOtherGuard: boolean;
  /** Whether the loop's own guard is then not even near to that one, or never holds. */
  readonly isGuardAstray: boolean;
  /** Some of the claimed conjuncts from which they follow, and of which none can be left out. */
  readonly needed: readonly Conjunct[];
  /** Why conjuncts were passed over. */
  readonly remarks: string[] = [];
  readonly #report: RoutineReport;

  /** `doubted` is a loop whose guard may have a slip. */
  constructor(trial: Trial, report: RoutineReport, doubted: Loop | undefined) {
    this.trial = trial;
    this.#report = report;
    const { body, ensures } = trial.routine;
    const inner = loopsOf(body).flatMap((loop) => loopsOf([loop]).slice(1));
    const isOuter = (loop: Loop): boolean => !inner.includes(loop);
    this.outer = trial.conjuncts.filter(({ loop }) => isOuter(loop));
    this.sound = this.#holdingUp(trial.conjuncts, []);

    const ends = new Ends(trial, this.sound, report);
    const doubtful = this.outer.filter((each) => !this.sound.includes(each));
    const hollow = doubtful.filter((each) => ends.isHollow(each));
    for (const { name } of hollow)
      this.remarks.push(
        `${name} does not count: it only puts off the postcondition until the end.`,
      );
    const all = [...this.sound, ...doubtful.filter((each) => !hollow.includes(each))];
    const entered = doubtful.every((each) => hollow.includes(each) || this.holdsOnEntry(each));
    const found = ends.reachedFrom(all, entered, doubted);
    const assumed = typeof found === 'string' ? { conjuncts: this.sound } : found;

    this.claimed = assumed.conjuncts;
    this.needsOtherGuard = assumed.ending !== undefined;
    this.isGuardAstray =
      this.needsOtherGuard &&
      (assumed.isFar === true || trial.holdsInRounds(doubted, FALSE, assumed));
    this.gives = ensures.filter((each) => ends.gives(each, assumed) && !ends.isDead(assumed));
    if (typeof found === 'string' && this.gives.length < ensures.length) this.remarks.push(found);
    this.needed = this.outer
      .filter((each) => this.claimed.includes(each))
      .reduce<readonly Conjunct[]>(
        (rest, each) => {
          const conjuncts = rest.filter((other) => other !== each);
          const without = { ...assumed, conjuncts };
          return this.gives.every((post) => ends.gives(post, without)) ? conjuncts : rest;
        },
        this.gives.length > 0 ? this.claimed : [],
      )
      .filter((each) => this.outer.includes(each));
  }

  holdsOnEntry(conjunct: Conjunct): boolean {
    return (
      this.sound.includes(conjunct) ||
      this.#shows(conjunct, 'initialisation', { conjuncts: this.sound })
    );
  }

  /**
   * Those of `some` that a round keeps. As in the method, each may lean on `others`, kept or not,
   * provided that these hold on entry.
   */
  kept(some: readonly Conjunct[], others: readonly Conjunct[]): Conjunct[] {
    const claimed = some.filter((each) => this.claimed.includes(each));
    const entered = others.filter((each) => this.claimed.includes(each) && this.holdsOnEntry(each));
    const inner = this.trial.conjuncts.filter((each) => !this.outer.includes(each));
    return claimed.filter((each) => {
      if (this.sound.includes(each)) return true;
      if (this.#isRefuted(each, 'invariance')) return false;
      const given = [...this.sound, ...entered, each];
      const doubtful = inner.filter((other) => !given.includes(other));
      return this.#shows(each, 'invariance', { conjuncts: this.#holdingUp(doubtful, given) });
    });
  }

  /** Whether all of this kind follow from what is sound. */
  meets(kind: Obligation['kind']): boolean {
    const assumed = { conjuncts: this.sound };
    const obligations = this.trial.obligations.filter((each) => each.kind === kind);
    return obligations.every((each) => this.#follows(each, each, assumed));
  }

  /**
   * The prover leans on a step that is true even if its hint is not the reason. A mark may not, nor on
   * an uncalculated conjunct that costs nothing because it is not among those `counted`.
   */
  isCalculated(conjunct: Conjunct, counted: readonly Conjunct[]): boolean {
    const flawed = this.#report.findings.flatMap(({ obligation, outcome }) =>
      outcome.verdict === 'proved' ? [] : (obligation.step ?? []),
    );
    const borrowed = this.#report.findings.flatMap(({ obligation: { relation }, outcome }) =>
      outcome.verdict === 'proved' || counted.some(({ whole }) => whole === relation)
        ? []
        : (relation ?? []),
    );
    // Such as the precondition of a lemma, whose conclusion the prover then takes for granted.
    const restsOnProver = this.#report.findings.some(
      ({ obligation: { relation, step }, outcome }) =>
        outcome.verdict === 'unjustified' && !relation && !step,
    );
    return (
      !restsOnProver &&
      this.#findings(conjunct, 'invariance').every(
        ({ obligation, outcome }) =>
          outcome.verdict === 'proved' &&
          (flawed.length + borrowed.length === 0 ||
            this.trial.isJustified(obligation, flawed, borrowed)),
      )
    );
  }

  /**
   * A conjunct that fails may make anything follow. So it is struck out and the rest is tried again,
   * until what is left holds up by itself (Flanagan and Leino's Houdini).
   */
  #holdingUp(candidates: readonly Conjunct[], given: readonly Conjunct[]): Conjunct[] {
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

  /** With nothing struck out, what the prover has found need not be found again. */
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

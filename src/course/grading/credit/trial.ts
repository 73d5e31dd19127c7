// Whether an obligation follows from some of the conjuncts of the invariants, whatever the rest say.
import { obligationsOf, type Obligation } from '../../../calculus/obligations.ts';
import { mapKnown, without, type Path } from '../../../calculus/paths.ts';
import { loopsOf } from '../../../language/command.ts';
import { conjuncts, freeVariables } from '../../../language/expression.ts';
import { isTooLarge } from '../../../language/limits.ts';
import type { Command, Expression, Library, Loop } from '../../../language/syntax.ts';
import type { CalculationStep, Relation, Routine, Variable } from '../../../language/syntax.ts';
import { printExpression } from '../../../workspace/print/notation.ts';
import { Allowance, Share } from '../../../prover/allowance.ts';
import type { Solver } from '../../../prover/index.ts';
import { ruleFor } from '../../../prover/by-hand/rule.ts';
import { Justification } from '../../../prover/justify.ts';
import { lemmasFor, type Lemmas } from '../../../prover/lemmas.ts';
import type { Outcome } from '../../../prover/report.ts';
import { Search } from '../../../prover/search/search.ts';
import { Attempt } from '../../../prover/smt/attempt.ts';
import { SolverSession, SolverError } from '../../../prover/smt/session.ts';
import { Theory } from '../../../prover/smt/theory.ts';
import { variablesOf } from '../rules.ts';

/** It makes no difference whether the author named it, or joined it to others by ∧. */
export interface Conjunct extends Relation {
  readonly loop: Loop;
  /** What the author wrote, of which this may be a part. */
  readonly whole: Relation;
}

export interface Assumed {
  readonly conjuncts: readonly Conjunct[];
  /** What is known after a loop, if not that its guards are false. */
  readonly ending?: (loop: Loop) => Expression | undefined;
  /** Whether that ending owes nothing to the guard as it was written. */
  readonly isFar?: boolean;
  /** Whether a loop is taken to change all that its invariant speaks of, as it will when it is finished. */
  readonly unfinished?: boolean;
}

/** As the prover does before it looks for a fault. */
const briefly = (level: number, facts: number): boolean => level < 1 || (level < 6 && facts < 150);
const atOnce = (level: number): boolean => level < 1;
/** In Z3's units. Most of these questions have no proof, and with products that takes long to find. */
const PRODUCTS = 240_000;

export class Trial {
  readonly routine: Routine;
  readonly obligations: readonly Obligation[];
  readonly conjuncts: readonly Conjunct[];
  readonly #lemmas: Lemmas;
  readonly #theory: Theory;
  readonly #session: SolverSession;
  readonly #search: Search;
  readonly #isProved: (other: Routine) => boolean;
  readonly #earned = new WeakMap<Assumed, Map<Command, boolean>>();

  /** `isProved` is asked of the other functions in the routine's own file. */
  constructor(
    routine: Routine,
    library: Library,
    solver: Solver,
    isProved: (other: Routine) => boolean,
  ) {
    this.routine = routine;
    this.obligations = obligationsOf(routine);
    this.conjuncts = loopsOf(routine.body).flatMap(conjunctsOf);
    this.#isProved = (other) => other.at.path !== routine.at.path || isProved(other);
    this.#lemmas = lemmasFor(routine, library, new Set([routine]));
    this.#theory = new Theory(routine, this.#lemmas.triggered.filter(this.#isProved));
    this.#search = new Search(routine, new Share(new Allowance()));
    this.#session = new SolverSession(
      solver,
      new Allowance({ ...new Allowance().work, nonlinear: PRODUCTS }),
    );
  }

  follows(obligation: Obligation, assumed: Assumed, depth: typeof briefly = briefly): boolean {
    if (obligation.unbounded) return false;
    return unlessBeyondReach(() => {
      const claim = along(obligation, (path) => this.#knowing(path, assumed));
      // Most of these are false, and a state shows that sooner than the solver gives up.
      if (this.#search.counter(claim, 'blink')) return false;
      const proof = new Attempt(this.#theory, this.#session, claim).prove(depth);
      return proof?.sources.every(this.#isProved) ?? false;
    });
  }

  /** Whether it holds at the start of every round, going by what is assumed and by the guards. */
  holdsInRounds(loop: Loop | undefined, goal: Expression, assumed: Assumed): boolean {
    const rounds = this.obligations.filter((x) => x.kind === 'invariance' && x.loop === loop);
    return rounds
      .filter(({ relation }) => relation === rounds[0].relation)
      .every((each) => this.follows({ ...each, statements: [], goal }, assumed, atOnce));
  }

  /** Whether it follows by hand, without the calculations that have one of these steps, or these relations. */
  isJustified(
    obligation: Obligation,
    flawed: readonly CalculationStep[],
    borrowed: readonly Relation[],
  ): boolean {
    const claim = along(obligation, (path) =>
      mapKnown(
        without(path, ({ steps }) => steps.some((step) => flawed.includes(step))),
        (known) => [
          known.kind === 'assume'
            ? known
            : { ...known, suchThat: known.suchThat.filter((each) => !borrowed.includes(each)) },
        ],
      ),
    );
    const means = ruleFor([this.routine], { strict: true })(obligation);
    return unlessBeyondReach(
      () => !!new Justification(this.#theory, this.#session, claim, this.#lemmas, means).facts(),
    );
  }

  /** The obligations of this kind, each about this conjunct alone. */
  about(conjunct: Conjunct, kind: 'initialisation' | 'invariance'): Obligation[] {
    return this.obligations
      .filter((each) => each.kind === kind && each.loop === conjunct.loop)
      .filter(({ relation }) => relation === conjunct.whole)
      .map((each) => ({ ...each, goal: conjunct.condition }));
  }

  close(): void {
    this.#session.close();
  }

  #knowing(path: Path, assumed: Assumed): Path {
    return mapKnown(path, (known) => {
      if (known.kind === 'assume')
        return !known.by || this.#isEarned(known.by, assumed) ? [known] : [];
      const { loop, suchThat, finished, at } = known;
      const kept = assumed.conjuncts.filter(
        (each) => each.loop === loop && suchThat.includes(each.whole),
      );
      const condition = finished ? assumed.ending?.(loop) : undefined;
      const closed = condition
        ? [{ name: 'the end', condition, at }]
        : suchThat.filter((relation) => !loop.invariant.includes(relation));
      const isSpokenOf = ({ name }: Variable): boolean =>
        !known.variables.some((each) => each.name === name) &&
        loop.invariant.some(({ condition }) => freeVariables(condition).has(name));
      const more = assumed.unfinished ? variablesOf(this.routine).filter(isSpokenOf) : [];
      return [
        { ...known, variables: [...known.variables, ...more], suchThat: [...kept, ...closed] },
      ];
    });
  }

  /** A calculation or a cited lemma is no better than what is assumed at its place. */
  #isEarned(command: Command, assumed: Assumed): boolean {
    if (command.kind === 'cite' && !this.#isProved(command.call.callee)) return false;
    const earned = this.#earned.get(assumed) ?? new Map<Command, boolean>();
    this.#earned.set(assumed, earned);
    if (!earned.has(command)) {
      const { start, end } = command.at;
      const own = this.obligations.filter(({ at }) => start <= at.start && at.end <= end);
      // It may not lean on itself.
      earned.set(command, false);
      earned.set(
        command,
        own.every((each) => this.follows(each, assumed)),
      );
    }
    return earned.get(command) ?? false;
  }
}

function along(obligation: Obligation, change: (path: Path) => Path): Obligation {
  const { context, statements } = obligation;
  return { ...obligation, context: change(context), statements: change(statements) };
}

function unlessBeyondReach(shows: () => boolean): boolean {
  try {
    return shows();
  } catch (error) {
    if (error instanceof SolverError || isTooLarge(error)) return false;
    throw error;
  }
}

export function isRefutation({ verdict }: Outcome): boolean {
  return verdict === 'wrong' || verdict === 'not inductive';
}

function conjunctsOf(loop: Loop): Conjunct[] {
  return loop.invariant.flatMap((whole) =>
    conjuncts(whole.condition).map((condition, _, all) => {
      const name = all.length === 1 ? whole.name : printExpression(condition);
      return { name, condition, at: whole.at, loop, whole };
    }),
  );
}

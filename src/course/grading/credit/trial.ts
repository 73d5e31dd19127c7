// Whether an obligation follows from some of the conjuncts of the invariants, whatever the rest say.
import { obligationsOf, type Obligation } from '../../../calculus/obligations.ts';
import { mapKnown, without, type Path } from '../../../calculus/paths.ts';
import { loopsOf } from '../../../language/command.ts';
import { conjuncts, freeVariables } from '../../../language/expression.ts';
import type { Command, Expression, Library, Loop } from '../../../language/syntax.ts';
import type { CalculationStep, Relation, Routine, Variable } from '../../../language/syntax.ts';
import { Inquiry, type Outcome, type Solver } from '../../../prover/index.ts';
import { printExpression } from '../../../workspace/print/notation.ts';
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

export class Trial {
  readonly routine: Routine;
  readonly obligations: readonly Obligation[];
  readonly conjuncts: readonly Conjunct[];
  readonly #inquiry: Inquiry;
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
    this.#inquiry = new Inquiry(routine, library, solver, this.#isProved);
  }

  follows(obligation: Obligation, assumed: Assumed, depth?: 'second'): boolean {
    return this.#inquiry.follows(
      along(obligation, (path) => this.#knowing(path, assumed)),
      depth,
    );
  }

  /** Whether it holds at the start of every round, going by what is assumed and by the guards. */
  holdsInRounds(loop: Loop | undefined, goal: Expression, assumed: Assumed): boolean {
    const rounds = this.obligations.filter((x) => x.kind === 'invariance' && x.loop === loop);
    return rounds
      .filter(({ relation }) => relation === rounds[0].relation)
      .every((each) => this.follows({ ...each, statements: [], goal }, assumed, 'second'));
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
    return this.#inquiry.followsByHand(obligation, claim);
  }

  /** The obligations of this kind, each about this conjunct alone. */
  about(conjunct: Conjunct, kind: 'initialisation' | 'invariance'): Obligation[] {
    return this.obligations
      .filter((each) => each.kind === kind && each.loop === conjunct.loop)
      .filter(({ relation }) => relation === conjunct.whole)
      .map((each) => ({ ...each, goal: conjunct.condition }));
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

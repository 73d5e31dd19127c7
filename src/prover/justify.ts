// Whether a step follows from its hint, and whether an invariant is kept by calculations alone.
// This only ever withholds a proof: what it accepts is then proved from the obligation as it stands.
import { describeReason, LAWS, MOST_REASONS, namesKnown, piecesOf } from '../calculus/hints.ts';
import { reasonsIn, restricted, spelling, type Reason } from '../calculus/hints.ts';
import type { Claim, Obligation } from '../calculus/obligations.ts';
import { loopsOf } from '../language/command.ts';
import { printExpression } from '../syntax/gcl/write/print.ts';
import { and, subexpressions } from '../language/expression.ts';
import { unlessTooLarge } from '../language/limits.ts';
import { reachable } from '../language/routine.ts';
import type { CalculationStep } from '../language/syntax.ts';
import type { Lemmas } from './lemmas.ts';
import type { Unjustified } from './report.ts';
import { Attempt } from './smt/attempt.ts';
import type { SolverSession } from './smt/session.ts';
import type { Facts, Scope } from './smt/grounding.ts';
import { subterms, type Term } from './smt/terms.ts';
import { Theory } from './smt/theory.ts';
import { isMatchable, Trigger } from './smt/triggers.ts';

const LEVELS = 4;
const MOST_CANDIDATES = 10;
const MOST_LISTED = 8;
/** Conjuncts of preconditions that are tried for one step. */
const MOST_PROVISOS = 24;

export class Justification {
  readonly #theory: Theory;
  readonly #session: SolverSession;
  readonly #obligation: Obligation;
  readonly #lemmas: Lemmas;
  #ranOut: boolean = false;
  readonly #provisos = new Map<Term, Facts | undefined>();

  constructor(theory: Theory, session: SolverSession, obligation: Obligation, lemmas: Lemmas) {
    this.#theory = theory;
    this.#session = session;
    this.#obligation = obligation;
    this.#lemmas = lemmas;
  }

  /** The facts by which it follows from what it may use, if it does. */
  facts(): Facts | undefined {
    const obligation = this.#obligation;
    if (obligation.step) {
      const reasons = this.#recognised(obligation.step);
      return reasons.length <= MOST_REASONS ? this.#by(reasons) : undefined;
    }
    const definitions = new Set(spelling(obligation.goal));
    const claim = restricted(obligation, (_, origin) => origin === 'invariant');
    return this.#prove(claim, { laws: new Set(), definitions });
  }

  /** For one that is true, but does not follow from what it may use. */
  complaint(tellsReasons: boolean): Unjustified {
    const { step } = this.#obligation;
    if (!step) {
      const advice =
        'It is true, but it does not follow from the invariant and the calculations on its way. Calculate what is wanted.';
      return { verdict: 'unjustified', recognised: [], advice };
    }
    const recognised = this.#recognised(step).map(describeReason);
    const advice = `It is true, but ${shortfall(recognised, this.#ranOut, [...namesKnown(this.#obligation)])}`;
    const suffices = tellsReasons ? this.#apart(step)?.map(describeReason) : undefined;
    return { verdict: 'unjustified', recognised, advice, suffices };
  }

  /** The lemmas that the hint names, for a proof that may use anything. */
  hintedLemmas(): Trigger[] {
    const { step } = this.#obligation;
    return step ? this.#triggersOf(this.#recognised(step)) : [];
  }

  #recognised(step: CalculationStep): Reason[] {
    return reasonsIn(step, this.#obligation, this.#lemmas.nameable);
  }

  /** With budgets of its own, so that asking for reasons changes no verdict. */
  #apart(step: CalculationStep): Reason[] | undefined {
    const [obligation, lemmas] = [this.#obligation, this.#lemmas];
    const [theory, session] = [
      new Theory(obligation.routine, lemmas.triggered),
      this.#session.another(),
    ];
    try {
      const search = new Justification(theory, session, obligation, lemmas);
      return unlessTooLarge(() => search.#sufficient(step));
    } finally {
      session.close();
    }
  }

  /** One reason that will do, or else some of which none can be left out. */
  #sufficient(step: CalculationStep): Reason[] | undefined {
    const callees = subexpressions(this.#obligation.goal).flatMap((part) =>
      part.kind === 'call' ? [part.callee, ...reachable(part.callee)] : [],
    );
    const routines = [
      ...new Set([...callees, ...step.mentioned.values(), ...this.#lemmas.nameable]),
    ];
    // The later in this list, the sooner it is done without.
    let needed: Reason[] = [
      ...[...namesKnown(this.#obligation)].map((name) => ({ kind: 'known', name }) as const),
      ...LAWS.map((name) => ({ kind: 'law', name }) as const),
      ...routines.map((routine): Reason => {
        const kind = routine.role === 'lemma' ? 'lemma' : 'definition';
        return { kind, name: routine.name, routine };
      }),
    ];
    const single = needed.find((reason) => this.#by([reason]));
    if (single) return [single];
    if (!this.#by(needed)) return undefined;
    for (const reason of needed.toReversed()) {
      const fewer = needed.filter((each) => each !== reason);
      if (this.#by(fewer)) needed = fewer;
    }
    return needed;
  }

  #by(reasons: readonly Reason[]): Facts | undefined {
    const names = reasons.flatMap((reason) => {
      if (reason.kind === 'lemma') return reason.routine.name;
      return reason.kind === 'known' ? reason.name : [];
    });
    const laws = new Set(reasons.flatMap((reason) => (reason.kind === 'law' ? reason.name : [])));
    const definitions = new Set(
      reasons.flatMap((reason) =>
        reason.kind === 'known' || reason.kind === 'definition' ? (reason.routine ?? []) : [],
      ),
    );
    const claim = restricted(this.#obligation, (name) => names.includes(name));
    return this.#prove(claim, { laws, definitions, lemmas: this.#triggersOf(reasons) });
  }

  #triggersOf(reasons: readonly Reason[]): Trigger[] {
    const { terms, paths } = this.#theory;
    const lemmas = reasons.flatMap((reason) => (reason.kind === 'lemma' ? reason.routine : []));
    return lemmas.filter(this.#lemmas.mayUse).map((lemma) => {
      const bindings = paths.bindingsAfter(this.#obligation);
      const candidates = subterms(terms.term(this.#obligation.goal, bindings))
        .filter(({ sort, head }) => sort !== 'Bool' && head?.meaning.kind !== 'product')
        .sort((x, y) => x.operands.length - y.operands.length)
        .slice(0, MOST_CANDIDATES);
      const pieces = lemma.ensures.flatMap(({ condition }) => piecesOf(condition));
      const conclusion = and(...pieces.map(({ condition }) => condition));
      return new Trigger(lemma, terms, { conclusion, bindings, candidates });
    });
  }

  #prove(claim: Claim, scope: Scope): Facts | undefined {
    const grants = (condition: Term): boolean => this.#proviso(condition) !== undefined;
    const attempt = new Attempt(this.#theory, this.#session, claim, { ...scope, grants });
    const proof = attempt.prove((level) => level < LEVELS);
    this.#ranOut = attempt.ranOut;
    return proof && [...proof.facts, ...[...this.#provisos.values()].flatMap((each) => each ?? [])];
  }

  /** That a definition or a lemma applies is shown as definedness is, with all that is known. */
  #proviso(condition: Term): Facts | undefined {
    const provisos = this.#provisos;
    if (provisos.has(condition) || provisos.size === MOST_PROVISOS) return provisos.get(condition);
    if (!subterms(condition).some(isMatchable)) return undefined;
    const question = { ...this.#obligation, goal: condition };
    const proof = new Attempt(this.#theory, this.#session, question).prove((level) => level < 2);
    return provisos.set(condition, proof?.facts).get(condition);
  }
}

function shortfall(
  recognised: readonly string[],
  ranOut: boolean,
  known: readonly string[],
): string {
  const listed = recognised.join(', ');
  if (recognised.length > MOST_REASONS)
    return `its hint names ${listed}, and a step may use only ${MOST_REASONS}. Take smaller steps.`;
  if (ranOut)
    return `the budget ran out before it was shown from its hint. Recognised in the hint: ${listed || 'nothing'}. Name any reason that is missing, or take smaller steps.`;
  if (recognised.length > 0)
    return `not by its hint. Recognised in the hint: ${listed}. That is not enough.`;
  const named =
    known.length > 0 ? `something known (${known.slice(-MOST_LISTED).join(', ')}), ` : '';
  return `not by arithmetic and logic alone, and no name in its hint was recognised. A hint can name ${named}a law (${LAWS.join(', ')}), a lemma, or a function's definition, as in "definition of f".`;
}

/**
 * Whether it says that an invariant is kept. So does the entry of an inner loop that repeats the
 * conjunct, since the outer loop then has it for nothing.
 */
export function keepsInvariant({ kind, loop, goal, routine }: Obligation): boolean {
  if (kind !== 'initialisation' || !loop) return kind === 'invariance';
  return loopsOf(routine.body)
    .filter((outer) => outer !== loop && loopsOf([outer]).includes(loop))
    .flatMap(({ invariant }) => invariant)
    .some(({ condition }) => printExpression(condition) === printExpression(goal));
}

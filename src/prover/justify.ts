// Whether a step follows from its hint, or an obligation by hand from what by-hand/rule.ts allows.
// This only ever withholds a proof: what it accepts is then proved from the obligation as it stands.
import { describeReason, LAWS, MOST_REASONS, namesKnown, piecesOf } from '../calculus/hints.ts';
import { definitionsIn, reasonsIn, restricted, type Reason } from '../calculus/hints.ts';
import type { Claim, Obligation } from '../calculus/obligations.ts';
import { and, subexpressions } from '../language/expression.ts';
import { unlessTooLarge } from '../language/limits.ts';
import { definingExpression, reachable } from '../language/routine.ts';
import type { CalculationStep, Routine } from '../language/syntax.ts';
import type { Means } from './by-hand/rule.ts';
import type { Lemmas } from './lemmas.ts';
import type { Unjustified } from './report.ts';
import { Attempt } from './smt/attempt.ts';
import type { SolverSession } from './smt/session.ts';
import type { Facts, Scope } from './smt/grounding.ts';
import { subterms, type Term } from './smt/terms.ts';
import { Theory } from './smt/theory.ts';
import { isMatchable, Trigger } from './smt/triggers.ts';

/** How many rounds of instantiating facts a step may take. */
const LEVELS = 4;
/** Terms of the goal that are tried as the arguments of a lemma. */
const MOST_CANDIDATES = 10;
/** Names that a message suggests. */
const MOST_LISTED = 8;
/** Conjuncts of preconditions that are tried for one step. */
const MOST_PROVISOS = 24;

export class Justification {
  /** Of the last proof that was tried: whether there is one, and whether the budget ran out. */
  isShown: boolean = false;
  ranOut: boolean = false;
  readonly #theory: Theory;
  readonly #session: SolverSession;
  readonly #obligation: Obligation;
  readonly #lemmas: Lemmas;
  readonly #means: Means | undefined;
  readonly #provisos = new Map<Term, Facts | undefined>();

  /** `means` is missing for a step outside the rule for by hand. */
  constructor(
    theory: Theory,
    session: SolverSession,
    obligation: Obligation,
    lemmas: Lemmas,
    means?: Means,
  ) {
    this.#theory = theory;
    this.#session = session;
    this.#obligation = obligation;
    this.#lemmas = lemmas;
    this.#means = means;
  }

  /** The facts by which it follows from what it may use, if it does. */
  facts(): Facts | undefined {
    const obligation = this.#obligation;
    if (obligation.kind === 'step' && obligation.step) {
      const reasons = this.#recognised(obligation.step);
      return reasons.length <= MOST_REASONS ? this.#by(reasons) : undefined;
    }
    const { contracts, laws, definitions } = this.#means ?? {};
    const claim = restricted(obligation, (_, origin) => contracts || origin === 'invariant');
    return this.#prove(claim, { laws: new Set(laws), definitions: new Set(definitions) });
  }

  /** What to say of an obligation that is true, but does not follow from what it may use. */
  complaint(tellsReasons: boolean): Unjustified {
    const step = this.#obligation.kind === 'step' ? this.#obligation.step : undefined;
    const recognised = step ? this.#recognised(step).map(describeReason) : [];
    const cause = this.#provisoLeft() ?? (step ? undefined : this.#means?.advice);
    if (cause || !step)
      return { verdict: 'unjustified', recognised, advice: `It is true, but ${cause}` };
    const advice = `It is true, but ${shortfall(recognised, this.ranOut, [...namesKnown(this.#obligation)])}`;
    const suffices = tellsReasons ? this.#sufficientReasons(step)?.map(describeReason) : undefined;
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

  /** The advice, if all that is lacking is the precondition of a definition or a lemma. */
  #provisoLeft(): string | undefined {
    const refused = [...this.#provisos].flatMap(([condition, facts]) => (facts ? [] : condition));
    if (!this.#means || this.#means.provisosByProver || refused.length === 0) return undefined;
    const means = { ...this.#means, provisosByProver: true };
    const lenient = new Justification(
      this.#theory,
      this.#session,
      this.#obligation,
      this.#lemmas,
      means,
    );
    const names = (lenient.facts() ?? []).flatMap(([, { proviso, source }]) => {
      const conditions = proviso ? subterms(proviso()) : [];
      const isLeft = refused.some(
        (each) => conditions.includes(each) && lenient.#provisos.get(each),
      );
      return isLeft && source ? source.name : [];
    });
    if (names.length === 0) return undefined;
    return `the precondition of ${[...new Set(names)].join(' and ')} was left to the prover. Calculate it first, or state it in the invariant.`;
  }

  /** With budgets of its own, so that asking for reasons changes no verdict. */
  #sufficientReasons(step: CalculationStep): Reason[] | undefined {
    const [obligation, lemmas] = [this.#obligation, this.#lemmas];
    const [theory, session] = [
      new Theory(obligation.routine, lemmas.triggered),
      this.#session.another(),
    ];
    const search = new Justification(theory, session, obligation, lemmas, this.#means);
    return unlessTooLarge(() => search.#fewestReasons(step));
  }

  /** A single reason that justifies the step, or else a minimal set of them. */
  #fewestReasons(step: CalculationStep): Reason[] | undefined {
    const callees = subexpressions(this.#obligation.goal).flatMap((part) =>
      part.kind === 'call' ? [part.callee, ...reachable(part.callee)] : [],
    );
    const routines = [
      ...new Set([...callees, ...step.mentioned.values(), ...this.#lemmas.nameable]),
    ];
    // Reasons are dropped from the end of this list first.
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
    [this.isShown, this.ranOut] = [proof !== undefined, attempt.ranOut];
    return proof && [...proof.facts, ...[...this.#provisos.values()].flatMap((each) => each ?? [])];
  }

  /** Shows a conjunct of the precondition of a definition or a lemma. No hint need name what that uses. */
  #proviso(condition: Term): Facts | undefined {
    const provisos = this.#provisos;
    if (provisos.has(condition) || provisos.size === MOST_PROVISOS) return provisos.get(condition);
    if (!subterms(condition).some(isMatchable)) return undefined;
    const isByHand = this.#means?.provisosByProver === false;
    const known = isByHand ? restricted(this.#obligation, () => true) : this.#obligation;
    const scope = isByHand ? { laws: new Set<never>(), definitions: definitionsOf(condition) } : {};
    const attempt = new Attempt(this.#theory, this.#session, { ...known, goal: condition }, scope);
    const proof = attempt.prove((level) => level < 2);
    return provisos.set(condition, proof?.facts).get(condition);
  }
}

/** What `definitionsIn` gives, for a condition that is a term already. */
function definitionsOf({ head }: Term): Set<Routine> {
  const routine = head?.meaning.kind === 'call' ? head.meaning.routine : undefined;
  const meaning = routine?.cycle.size === 0 ? definingExpression(routine) : undefined;
  return new Set(routine && meaning ? [routine, ...definitionsIn(meaning)] : []);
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

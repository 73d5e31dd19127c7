// Proofs of one obligation that may use only certain reasons, and what is free.
import type { DummyValue } from '../calculus/dummy-values.ts';
import {
  definitionsIn,
  formulasOf,
  piecesOf,
  restricted,
  type Law,
  type Reason,
} from '../calculus/hints.ts';
import type { Claim, Obligation } from '../calculus/obligations.ts';
import {
  and,
  freeVariables,
  mayBeInfinite,
  operation,
  subexpressions,
} from '../language/expression.ts';
import { intervalOf } from '../language/intervals.ts';
import { definingExpression } from '../language/routine.ts';
import { typeKey } from '../language/sameness.ts';
import type { Expression, Routine } from '../language/syntax.ts';
import type { Means } from './by-hand/rule.ts';
import type { Lemmas } from './lemmas.ts';
import { Attempt } from './smt/attempt.ts';
import type { Bindings, Encoded } from './smt/encode.ts';
import type { Facts, Scope } from './smt/grounding.ts';
import type { GivenPoint, Points } from './smt/points.ts';
import type { SolverSession } from './smt/session.ts';
import { subterms, type Term } from './smt/terms.ts';
import type { Theory } from './smt/theory.ts';
import { isMatchable, Trigger } from './smt/triggers.ts';

/** How many rounds of instantiating facts a step may take. */
const LEVELS = 4;
/** No further round is begun once there are so many. */
const MOST_FACTS = 400;
/** Terms of the goal that are tried as the arguments of a lemma. */
const MOST_CANDIDATES = 10;
/** Conjuncts of preconditions that are tried for one step. */
const MOST_PROVISOS = 24;

export interface Shown {
  readonly facts: Facts;
  /** What it took. A proof with fewer reasons is given no more. */
  readonly level: number;
  readonly usesUnits: boolean;
  /** Whether each law had to go by its proper name. */
  readonly isExact?: boolean;
}

export class ByReasons {
  /** Of the last proof that was tried. */
  ranOut: boolean = false;
  readonly #theory: Theory;
  readonly #session: SolverSession;
  readonly #obligation: Obligation;
  readonly #lemmas: Lemmas;
  readonly #means: Means | undefined;
  readonly #provisos = new Map<Term, Facts | undefined>();
  readonly #shown = new Map<Term | Expression, boolean>();
  #dropsEmptyExtreme: boolean | undefined;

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

  /** For an obligation that is no step: by what the rule for by hand allows. */
  byMeans(): Shown | undefined {
    const { contracts, laws, definitions } = this.#means ?? {};
    const claim = restricted(
      this.#obligation,
      (_, origin) => contracts || origin === 'invariant' || origin === 'assertion',
    );
    return this.#prove(claim, { laws: new Set(laws), definitions: new Set(definitions) });
  }

  by(reasons: readonly Reason[], points?: Points, like?: Shown): Shown | undefined {
    const mayBeEmpty = reasons.some(
      ({ kind, name }) => kind !== 'law' || ['empty range', 'split off'].includes(name),
    );
    if (!mayBeEmpty && this.dropsEmptyExtreme()) return undefined;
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
    const scope = {
      laws,
      definitions,
      points,
      lemmas: this.triggersOf(reasons),
      isExact: like?.isExact,
    };
    // To split off is to do both, and takes the solver far fewer facts.
    const both: readonly Law[] = ['range split', 'one point'];
    const shorter = new Set([...laws].filter((law) => !both.includes(law))).add('split off');
    const isSplitOff = both.every((law) => laws.has(law)) && !points?.given.length;
    return (
      (isSplitOff && this.#prove(claim, { ...scope, laws: shorter }, like)) ||
      this.#prove(claim, scope, like)
    );
  }

  /**
   * A single try, which gives up sooner. Something known may merely bring up a term at which a law is
   * then tried. That makes it no reason, so the others must do without it.
   */
  briefly(reasons: readonly Reason[]): boolean {
    const shown = this.by(reasons, undefined, {
      facts: [],
      level: LEVELS - 1,
      usesUnits: true,
      isExact: true,
    });
    const others = reasons.filter(({ kind }) => kind !== 'known');
    if (!shown || others.length === reasons.length) return !!shown;
    const bare = restricted(this.#obligation, () => false);
    const setting = { facts: shown.facts, laws: new Set<Law>(), definitions: new Set<Routine>() };
    const isIdle = new Attempt(this.#theory, this.#session, bare, setting).prove(
      (level) => level < 0,
    );
    return !isIdle || this.briefly(others);
  }

  /** The solver knows the value of an extreme over an empty interval, but a step must still name that law. */
  dropsEmptyExtreme(): boolean {
    return (this.#dropsEmptyExtreme ??= this.#hasOneEmptyExtreme());
  }

  #hasOneEmptyExtreme(): boolean {
    const extremes = subexpressions(this.#obligation.goal).filter(
      (part) => part.kind === 'quantified' && mayBeInfinite(part),
    );
    if (extremes.length !== 1 || extremes[0].kind !== 'quantified') return false;
    const { from, to } = intervalOf(extremes[0]);
    const bindings = this.#theory.paths.bindingsAfter(this.#obligation);
    if (![from, to].every((limit) => [...freeVariables(limit)].every((name) => bindings.has(name))))
      return false;
    return this.#shows(operation('<=', to, from));
  }

  triggersOf(reasons: readonly Reason[]): Trigger[] {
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

  /** Those whose names all mean something at the step. */
  pointsOf(values: readonly DummyValue[]): GivenPoint[] {
    if (values.length === 0) return [];
    const all = this.#theory.paths
      .ends(this.#obligation)
      .flatMap((end) => this.#pointsIn(end, values));
    return all.filter(
      (x, i) =>
        all.findIndex(
          (y) => x.law === y.law && x.value === y.value && x.positions === y.positions,
        ) === i,
    );
  }

  #pointsIn(own: Bindings, values: readonly DummyValue[]): GivenPoint[] {
    const { terms } = this.#theory;
    // In the notation, the fields of a record go by their own names.
    const fields = [...own.values()].flatMap((value) => (value instanceof Map ? [...value] : []));
    const bindings = new Map<string, Encoded>([...fields, ...own]);
    const fits = (part: Expression): boolean => {
      if (part.kind !== 'variable') return part.kind !== 'quantified' && part.kind !== 'call';
      const value = bindings.get(part.name);
      const sort = { integer: 'Int', '[integer]': 'Row' }[typeKey(part.type)];
      return !!value && !(value instanceof Map) && value.sort === sort;
    };
    return values.flatMap(({ law, value, positions }) => {
      if (!value || positions.length === 0 || !subexpressions(value).every(fits)) return [];
      const term = terms.finite(terms.term(value, bindings));
      return { law: law === 'witness' ? 'instantiation' : law, value: term, positions };
    });
  }

  /** The definitions and lemmas whose preconditions are all that the last proof lacked, going by `again`. */
  leftToProver(again: (lenient: ByReasons) => Shown | undefined): string[] {
    const refused = [...this.#provisos].flatMap(([condition, facts]) => (facts ? [] : condition));
    if (!this.#means || this.#means.provisosByProver || refused.length === 0) return [];
    const means = { ...this.#means, provisosByProver: true };
    const lenient = new ByReasons(
      this.#theory,
      this.#session,
      this.#obligation,
      this.#lemmas,
      means,
    );
    const names = (again(lenient)?.facts ?? []).flatMap(([, { proviso, source }]) => {
      const conditions = proviso ? subterms(proviso()) : [];
      const isLeft = refused.some(
        (each) => conditions.includes(each) && lenient.#provisos.get(each),
      );
      return isLeft && source ? source.name : [];
    });
    return [...new Set(names)];
  }

  /**
   * A quantifier whose terms are all its unit is free, unless its range is empty. To find that out
   * takes a question for each, so it is left for a second try.
   */
  #prove(claim: Claim, given: Scope, like?: Shown): Shown | undefined {
    const quantifiers = formulasOf(claim).filter((part) => part.kind === 'quantified');
    // The order of the dummies of one quantifier means nothing.
    const isFree = quantifiers.some(({ dummies }) => dummies.length > 1);
    const scope = isFree ? { ...given, laws: new Set(given.laws).add('interchange') } : given;
    const mayUseUnits = quantifiers.length > 0 && !scope.laws.has('empty range');
    const grants = (condition: Term): boolean => this.#proviso(condition) !== undefined;
    for (const usesUnits of like ? [like.usesUnits] : mayUseUnits ? [false, true] : [false]) {
      const shows = usesUnits ? (condition: Term): boolean => this.#shows(condition) : undefined;
      const attempt = new Attempt(this.#theory, this.#session, claim, {
        ...scope,
        grants,
        shows,
        isStep: this.#obligation.kind === 'step',
      });
      const proof = attempt.prove(
        (level, facts) => level < (like?.level ?? LEVELS) && facts < MOST_FACTS,
      );
      this.ranOut = attempt.ranOut;
      if (!proof) continue;
      const provisos = [...this.#provisos.values()].flatMap((each) => each ?? []);
      return { facts: [...proof.facts, ...provisos], level: Math.max(proof.level, 0), usesUnits };
    }
    return undefined;
  }

  /** Whether it follows from what is free. */
  #shows(goal: Term | Expression): boolean {
    const known = { ...restricted(this.#obligation, () => false), goal };
    const shown =
      this.#shown.get(goal) ??
      !!new Attempt(this.#theory, this.#session, known).prove((level) => level < 0);
    this.#shown.set(goal, shown);
    return shown;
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

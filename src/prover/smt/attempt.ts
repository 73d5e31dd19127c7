// One attempt to show that a claim follows from its givens, with more facts at each level.
import { conjuncts } from '../../language/expression.ts';
import type { Claim } from '../../calculus/obligations.ts';
import { without } from '../../calculus/paths.ts';
import { unfolded } from '../../language/routine.ts';
import type { Value } from '../../interpreter/values.ts';
import type { Expression, Relation, Routine } from '../../language/syntax.ts';
import type { Asking } from '../asking.ts';
import type { Answer, SolverSession } from './session.ts';
import type { Encoded } from './encode.ts';
import { Grounding, type Facts, type Scope } from './grounding.ts';
import { readModel } from './model.ts';
import { haveNetworks, isAboutNetwork, Thresholds } from './networks.ts';
import type { TermClaim } from './paths.ts';
import { isTooHigh } from './products.ts';
import { standalone } from './script.ts';
import { subterms, type Term } from './terms.ts';
import type { Theory } from './theory.ts';

export interface Proof {
  /** The names of the givens that the solver needed. */
  readonly givens: readonly string[];
  /** The routines whose contracts or recursive definitions it needed. They must be proved too. */
  readonly sources: readonly Routine[];
  /** How many levels of facts that took. */
  readonly level: number;
  /** All that the solver was told. */
  readonly facts: Facts;
  /** What it needed, as a file for another solver: for all its claims, or for one. */
  readonly smt: (title: string, claim?: Claim) => string;
}

/** Whether to go on to another level, given the level so far and the number of facts. */
export type Depth = (level: number, facts: number) => boolean;

export interface Setting extends Partial<Scope> {
  readonly isStep?: boolean;
  /** Facts to tell from the start. */
  readonly facts?: Facts;
  /** Whether a conjunct of a fact's proviso may be taken for granted. The proof then rests on that. */
  readonly grants?: (condition: Term) => boolean;
}

/** Assertions that the solver can do without are in groups, so that it can say which it needed. */
interface Assertions {
  readonly fixed: readonly Term[];
  readonly groups: readonly { name: string; terms: readonly Term[]; source?: Routine }[];
}

/** A heavy fact with a power in it counts as so many more. */
const HEAVY_WITH_POWER = 12;

export class Attempt {
  readonly #theory: Theory;
  readonly #session: SolverSession;
  readonly #givens: readonly (readonly [name: string, term: Term])[];
  readonly #setting: Setting;
  readonly #denial: Term;
  readonly #grounding: Grounding;
  /** The parameters, and each loop variable as it is at the last place where a loop leaves it open. */
  readonly #variables: Map<string, Encoded>;
  readonly #asked = new Set<string>();
  /** What has proved too hard for the solver. More facts would only make it harder. */
  #tooHard: 'nothing' | 'heavy facts' | 'everything' = 'nothing';
  /** Once networks have been met, asking at thresholds may go on where the plain way has given up. */
  #thresholds: 'not needed' | 'in use' | 'ruled out';
  #gaveUpAtThresholds: boolean = false;

  /** Several claims are shown at once. They must have the same givens. */
  constructor(
    theory: Theory,
    session: SolverSession,
    asked: TermClaim | readonly TermClaim[],
    setting: Setting = {},
  ) {
    const claims = [asked].flat();
    const [{ givens }] = claims;
    const { terms, bindings } = theory;
    this.#theory = theory;
    this.#setting = setting;
    this.#session = session;
    // Thresholds unfold the definitions in the claim, which a hint may not allow.
    this.#thresholds = setting.laws ? 'ruled out' : 'not needed';
    this.#variables = new Map(bindings);
    this.#givens = givens
      .flatMap(partsOf)
      .map(([name, condition]) => [name, terms.term(condition, bindings)]);
    this.#denial = this.#denialOf(claims);
    const parts = this.#givens.map(([, term]) => term);
    // A given that was taken apart is still there for triggers to match, and follows from its parts.
    const wholes = givens
      .map(({ condition }) => terms.term(condition, bindings))
      .filter((term) => !parts.includes(term));
    this.#grounding = new Grounding(
      theory,
      [...parts, this.#denial],
      wholes,
      setting.laws && {
        ...setting,
        laws: setting.laws,
        ...this.#rolesIn(claims, parts),
      },
    );
  }

  /** Whether a question has used up its budget, so that a larger one might help. */
  get gaveUp(): boolean {
    return this.#tooHard !== 'nothing' || this.#gaveUpAtThresholds;
  }

  /** Whether it was the solver's budget, or the limit on facts, that stopped it. */
  get ranOut(): boolean {
    return this.gaveUp || this.#grounding.isFull;
  }

  /** Whether it has met a product of which the solver is not told that it multiplies. */
  get metHighDegree(): boolean {
    const facts = this.#grounding.upTo(this.#grounding.level);
    return subterms(facts.map(([term]) => term)).some(isTooHigh);
  }

  prove(mayDeepen: Depth): Proof | undefined {
    return this.#session.finish(this.proving(mayDeepen));
  }

  /** Goes on from the level at which it was. */
  *proving(mayDeepen: Depth): Asking<Proof | undefined> {
    const grounding = this.#grounding;
    // A claim such as 0 ≤ 0 needs none of the facts, however hard they would make the question.
    if (this.#denial === this.#theory.terms.false) {
      const none = { fixed: [], groups: [] };
      return this.#proofOf(yield* this.#check(this.#denial, none), [], none, (denial) => denial);
    }
    while (
      (this.#tooHard !== 'everything' || this.#thresholds === 'in use') &&
      mayDeepen(grounding.level, this.#bulk()) &&
      grounding.deepen()
    ) {
      const selections = this.#selections();
      const [light] = selections;
      // Networks that are not marked as heavy are among the light facts.
      let proof = haveNetworks(light.map(([term]) => term)) ? undefined : yield* this.#ask(light);
      for (const facts of selections) proof ??= yield* this.#askAtThresholds(facts);
      for (const facts of selections) proof ??= yield* this.#ask(facts);
      if (proof) return proof;
    }
    return undefined;
  }

  /** The number of facts. Powers bring few, but each level raises the degree of their products. */
  #bulk(): number {
    const { level, size } = this.#grounding;
    const heavy = this.#grounding.upTo(level).filter(([, fact]) => fact.heavy);
    const hasPower = (term: Term): boolean =>
      subterms(term).some(({ head }) => head?.meaning.kind === 'power');
    return size + HEAVY_WITH_POWER * heavy.filter(([term]) => hasPower(term)).length;
  }

  /** What to try at this level, cheapest first. The heavy facts of level 0 wait for level 1. */
  #selections(): Facts[] {
    const grounding = this.#grounding;
    const { level, isComplete } = grounding;
    const heavyLevels = level === 1 ? [0, 1] : level > 0 || isComplete ? [level] : [];
    const light = grounding.upTo(level).filter(([, { heavy }]) => !heavy);
    return [
      light,
      ...heavyLevels
        .map((each) => grounding.upTo(each))
        .filter((facts) => facts.some(([, { heavy }]) => heavy)),
    ];
  }

  *#ask(own: Facts): Asking<Proof | undefined> {
    const facts = [...own, ...(this.#setting.facts ?? [])];
    const question = facts.map(([{ id }]) => id).join();
    const isHeavy = own.some(([, { heavy }]) => heavy);
    if (
      this.#tooHard === 'everything' ||
      (isHeavy && this.#tooHard !== 'nothing') ||
      this.#asked.has(question)
    )
      return undefined;
    this.#asked.add(question);
    const assertions = this.#assertions(facts);
    const answer = yield* this.#check(this.#denial, assertions);
    if (answer.status === 'unknown') this.#tooHard = isHeavy ? 'heavy facts' : 'everything';
    else if (answer.status === 'sat' && answer.costly && isHeavy) this.#tooHard = 'heavy facts';
    return this.#proofOf(answer, facts, assertions, (denial) => denial);
  }

  *#askAtThresholds(own: Facts): Asking<Proof | undefined> {
    if (this.#thresholds === 'ruled out') return undefined;
    const facts = [...own, ...(this.#setting.facts ?? [])];
    const { fixed, groups } = this.#assertions(facts);
    const all = [...fixed, ...groups.flatMap(({ terms }) => terms)];
    if (!haveNetworks(all) || !isAboutNetwork(this.#theory, this.#denial)) return undefined;
    const t = this.#theory.terms;
    const thresholds = new Thresholds(this.#theory, t.not(this.#denial), all);
    const assertions = {
      fixed: fixed.map(thresholds.weakened),
      groups: groups.map((group) => ({ ...group, terms: group.terms.map(thresholds.weakened) })),
    };
    const restated = (denial: Term): Term => t.not(thresholds.seen(t.not(denial)));
    const answer = yield* this.#check(restated(this.#denial), assertions);
    this.#gaveUpAtThresholds = answer.status === 'unknown';
    this.#thresholds = answer.status === 'unknown' ? 'ruled out' : 'in use';
    return this.#proofOf(answer, facts, assertions, restated);
  }

  #check(denial: Term, { fixed, groups }: Assertions): Asking<Answer> {
    const optional = groups.map(({ terms }) => terms);
    return this.#session.check({ fixed: [denial, ...fixed], optional });
  }

  /** `restated` gives a denial in the form in which it was put to the solver. */
  #proofOf(
    answer: Answer,
    facts: Facts,
    { fixed, groups }: Assertions,
    restated: (denial: Term) => Term,
  ): Proof | undefined {
    if (answer.status !== 'unsat') return undefined;
    const needed = answer.core.map((position) => groups[position]);
    const named = needed.flatMap(({ name, terms }) => terms.map((term) => [term, name] as const));
    return {
      givens: needed.flatMap(({ name, source }) => (source ? [] : [name])),
      level: this.#grounding.level,
      facts,
      sources: needed.flatMap(({ source }) => source ?? []),
      smt: (title, claim) => {
        const denial = restated(claim ? this.#denialOf([claim]) : this.#denial);
        const all = [...named, ...fixed.map((term) => [term] as const)];
        // Another solver can be lost for minutes among facts that the proof does not need.
        const session = this.#session.another();
        const optional = all.map(([term]) => [term]);
        const again = session.finish(session.check({ fixed: [denial], optional }));
        const kept = again.status === 'unsat' ? again.core.map((position) => all[position]) : all;
        return standalone(title, [[denial, 'the claim, denied'], ...kept]);
      },
    };
  }

  /** Values that the facts so far do not rule out. They may break nothing: run them to see. */
  guess(): Record<string, Value> | undefined {
    if (this.#tooHard !== 'nothing') return undefined;
    const { fixed, groups } = this.#assertions(this.#grounding.upTo(this.#grounding.level));
    const assertions = [this.#denial, ...fixed, ...groups.flatMap(({ terms }) => terms)];
    return readModel(this.#theory.terms, this.#session, assertions, this.#variables);
  }

  #assertions(facts: Facts): Assertions {
    const bySource = new Map<Routine, Term[]>();
    const fixed: Term[] = [];
    const { grants } = this.#setting;
    for (const [term, { source, proviso }] of facts) {
      const owed = grants && proviso ? proviso() : undefined;
      if (grants && owed)
        fixed.push(...(owed.operator === 'and' ? owed.operands : [owed]).filter(grants));
      if (source && !bySource.has(source)) bySource.set(source, []);
      (source ? bySource.get(source) : fixed)?.push(term);
    }
    const givens = this.#givens.map(([name, term]) => ({ name, terms: [term] }));
    return {
      fixed,
      groups: [
        ...givens,
        ...[...bySource].map(([source, terms]) => ({ name: source.name, terms, source })),
      ],
    };
  }

  #rolesIn(
    claims: readonly TermClaim[],
    givens: readonly Term[],
  ): Pick<Scope, 'background' | 'premises'> {
    const { terms, paths } = this.#theory;
    const bare = claims.map((claim) => {
      const [context, statements] = [claim.context, claim.statements].map((path) =>
        without(path, () => true),
      );
      return { ...claim, context, statements };
    });
    const own = new Set(subterms([...givens, ...bare.map((claim) => paths.claim(claim))]));
    const background = new Set(subterms(this.#denial).filter((term) => !own.has(term)));
    if (!this.#setting.isStep) return { background };
    const [claim] = bare;
    const known = subterms([...givens, paths.claim({ ...claim, goal: terms.false })]);
    const goal =
      'kind' in claim.goal ? terms.term(claim.goal, paths.bindingsAfter(claim)) : claim.goal;
    const heads = new Set(subterms(goal).map(({ head }) => head));
    const isPremise = ({ head, sort }: Term): boolean =>
      head?.meaning.kind === 'quantifier' && sort === 'Bool' && !heads.has(head);
    return { background, premises: new Set(known.filter(isPremise)) };
  }

  #denialOf(claims: readonly TermClaim[]): Term {
    const { terms, paths } = this.#theory;
    return terms.not(terms.and(...claims.map((claim) => paths.claim(claim, this.#variables))));
  }
}

/** A given that only lists other named conditions is taken apart, to tell which of them are used. */
function partsOf({
  name,
  condition,
}: Relation): (readonly [name: string, condition: Expression])[] {
  const meaning = unfolded(condition);
  const parts = meaning ? conjuncts(meaning) : [];
  const calls = parts.filter((part) => part.kind === 'call');
  if (calls.length < 2 || calls.length < parts.length) return [[name, condition]];
  return calls.map((call) => [call.callee.name, call]);
}

// Gathers facts about the terms of one obligation, then about the terms of those facts, and so on,
// one level at a time. The solver never sees a quantifier, so it cannot wander.
import { besideFactor, slotOf, WITNESSES, type Fact, type Pattern, type Rule } from './facts.ts';
import { FREE_LAWS, type Law } from '../../language/set-phrases.ts';
import type { Routine } from '../../language/syntax.ts';
import { numberOf } from './arithmetic.ts';
import { Laws } from './laws.ts';
import { mayTake, type Points } from './points.ts';
import { basesIn } from './powers.ts';
import { Range } from './range.ts';
import { isMatchable, type Trigger } from './triggers.ts';
import type { Term } from './terms.ts';
import type { Theory } from './theory.ts';

const MOST_FACTS = 2_000;
const MOST_TOTALS = 12;
/** With fewer integers that have cases, the solver needs no help with them. */
const MANY_CASES = 16;

interface Slot {
  readonly occupants: Set<Term>;
  readonly watchers: (readonly [Rule, Pattern])[];
}

export type Facts = readonly (readonly [claim: Term, fact: Fact])[];

/** Which facts may be told, if not the usual ones. */
export interface Scope {
  readonly laws: ReadonlySet<Law>;
  readonly points?: Points;
  /** Whether each law must go by its proper name. */
  readonly isExact?: boolean;
  /** The terms that stand only in the conclusions of earlier calculations. */
  readonly background?: ReadonlySet<Term>;
  /** For a step: the ∀ and ∃ that it is given, apart from those like its own, which a law must relate. */
  readonly premises?: ReadonlySet<Term>;
  /** Whether a condition follows from what is known. Without it, a law that may be free must be named. */
  readonly shows?: (condition: Term) => boolean;
  /** Lemmas that a hint names. */
  readonly lemmas?: readonly Trigger[];
  /** If it is given, no other definition is unfolded, and no lemma is applied unless it is named. */
  readonly definitions?: ReadonlySet<Routine>;
}

export class Grounding {
  readonly #facts = new Map<Term, Fact>();
  /** The number of facts after each level. */
  readonly #sizes: number[] = [];
  readonly #theory: Theory;
  readonly #scope: Scope | undefined;
  readonly #laws: Laws | undefined;
  readonly #triggers: readonly Trigger[];
  readonly #fixed = new Map<Term, bigint>();
  readonly #pending: Fact[][] = [[]];
  readonly #visited = new Set<number>();
  readonly #slots = new Map<string, Slot>();
  readonly #calls = new Map<string | undefined, Term[]>();
  readonly #hidden = new Set<Term>();
  readonly #totals: Term[] = [];
  readonly #cases: Term[] = [];
  #level: number = -1;
  #isInInstance: boolean = false;
  /** The rules of the premises and of the quantifiers inside them, and the instances of these. */
  readonly #premises = new Set<Rule | Fact>();
  #isInPremise: boolean = false;

  /** `assumptions` are what the solver is to find impossible. It may help to derive `wanted`. */
  constructor(
    theory: Theory,
    assumptions: readonly Term[],
    wanted: readonly Term[],
    scope?: Scope,
  ) {
    this.#theory = theory;
    this.#scope = scope;
    this.#laws = scope && new Laws(theory.terms, this.#fixed, scope.points, !!scope.premises?.size);
    this.#triggers = [...(scope?.lemmas ?? []), ...(scope?.definitions ? [] : theory.triggers)];
    for (const fact of this.#triggers.flatMap((each) => each.unmatched())) this.#schedule(fact);
    for (const term of assumptions) this.#settle(term, true);
    for (const term of assumptions) this.#visit(term, true);
    for (const term of wanted) this.#visit(term, false);
  }

  get level(): number {
    return this.#level;
  }

  get size(): number {
    return this.#facts.size;
  }

  get isFull(): boolean {
    return this.size >= MOST_FACTS;
  }

  /** Whether there are no more facts to add, or too many already. */
  get isComplete(): boolean {
    return this.isFull || this.#level + 1 >= this.#pending.length;
  }

  upTo(level: number): Facts {
    return [...this.#facts].slice(0, this.#sizes[level]);
  }

  /** Adds the facts of the next level, if there is one. */
  deepen(): boolean {
    if (this.isComplete) return false;
    this.#level += 1;
    for (const fact of this.#pending[this.#level] ?? []) {
      if (this.#facts.size >= MOST_FACTS) break;
      const term = fact.claim();
      if (term === this.#theory.terms.true || this.#facts.has(term)) continue;
      this.#facts.set(term, fact);
      for (const index of fact.hidden?.() ?? []) this.#hidden.add(index);
      if (fact.witness) this.#occupy(WITNESSES, fact.witness);
      this.#isInPremise = this.#premises.has(fact);
      this.#isInInstance = !!fact.isInstance || !!fact.witness;
      this.#visit(term, true);
    }
    this.#sizes.push(this.size);
    return true;
  }

  /** What is assumed outright has its value, so what would follow from the other is of no use. */
  #settle(term: Term, value: boolean): void {
    if (term.operator === 'not') this.#settle(term.operands[0], !value);
    else if (term.operator === (value ? 'and' : 'or'))
      for (const part of term.operands) this.#settle(part, value);
    else if (term.head) this.#visited.add(2 * term.id + Number(!value));
    else if (term.operator === '=' && value) {
      term.operands.forEach((side, position) => {
        const number = numberOf(term.operands[1 - position]);
        if (number !== undefined) this.#fixed.set(side, number);
      });
    }
  }

  /** `assumed` is the value that the solver might need a condition to have. */
  #visit(term: Term, assumed: boolean): void {
    const key = 2 * term.id + Number(assumed);
    if (this.#visited.has(key)) return;
    this.#visited.add(key);
    const { operator, operands } = term;
    this.#theory.terms.spend(1 + operands.length);
    if (operator === 'not') return this.#visit(operands[0], !assumed);
    const junction = operator === 'and' || operator === 'or';
    for (const operand of operands) {
      this.#visit(operand, junction ? assumed : true);
      if (!junction && operand.sort === 'Bool') this.#visit(operand, false);
    }
    if (term.head?.meaning.kind === 'product' && operands.length === 2) {
      operands.forEach((factor, i) => this.#occupy(besideFactor(factor), operands[1 - i]));
    }
    if (term.head && term.head.meaning.kind !== 'constant') this.#meet(term, assumed);
    const isBackground = this.#isInInstance || !!this.#scope?.background?.has(term);
    for (const fact of this.#laws?.meet(term, isBackground) ?? []) this.#schedule(fact);
    if (operator === 'div' || (operator === 'linear' && operands.length >= MANY_CASES))
      for (const fact of this.#theory.about(term, true).facts) this.#schedule(fact);
    if (operator === 'ite' && term.sort === 'Int') this.#limit(term);
  }

  #limit(term: Term): void {
    if (this.#level > 0 || this.#cases.push(term) < MANY_CASES) return;
    for (const each of this.#cases.length === MANY_CASES ? this.#cases : [term])
      for (const fact of this.#theory.about(each, true).facts) this.#schedule(fact);
  }

  #meet(term: Term, assumed: boolean): void {
    const { facts, rule } = this.#theory.about(term, assumed);
    for (const fact of facts) this.#schedule(fact);
    if (rule && (this.#scope?.premises?.has(term) || this.#isInPremise)) this.#premises.add(rule);
    if (rule) this.#watch(rule);
    term.operands.forEach((operand, position) => {
      if (operand.sort === 'Int') this.#occupy(slotOf(term, position), operand);
    });
    if (term.head?.meaning.kind === 'quantifier' && term.sort === 'Int' && !this.#laws)
      this.#compare(term);
    if (term.head?.meaning.kind === 'power') this.#compare(term);
    if (!term.head || !isMatchable(term)) return;
    const { family } = term.head;
    const seen = this.#calls.get(family) ?? [];
    this.#theory.terms.spend(seen.length);
    if (seen.some(({ operands }) => operands.every((operand, i) => operand === term.operands[i])))
      return;
    this.#calls.set(family, [...seen, term]);
    for (const other of this.#laws ? seen.slice(0, MOST_TOTALS) : [])
      for (const fact of this.#theory.between(other, term)) this.#schedule(fact);
    for (const trigger of this.#triggers) {
      for (const fact of trigger.instances(term, (other) => this.#calls.get(other) ?? []))
        this.#schedule(fact);
    }
  }

  /** Pairs are many, so only the obligation's own totals and powers are compared. */
  #compare(total: Term): void {
    const [t, meaning] = [this.#theory.terms, total.head?.meaning];
    // A sum of powers is compared with what is left when an end is split off, too.
    const ofPowers =
      meaning?.kind === 'quantifier' && basesIn(t, new Range(t, total, meaning.shape)).length > 0;
    if (this.#level > Number(ofPowers) || this.#totals.length === MOST_TOTALS) return;
    for (const fact of this.#totals.flatMap((other) => this.#theory.between(other, total)))
      this.#schedule(fact);
    this.#totals.push(total);
  }

  #watch(rule: Rule): void {
    for (const pattern of rule.patterns) {
      const { occupants, watchers } = this.#slot(pattern.slot);
      watchers.push([rule, pattern]);
      for (const occupant of occupants) this.#instantiate(rule, pattern, occupant);
    }
  }

  #occupy(name: string, term: Term): void {
    const { occupants, watchers } = this.#slot(name);
    if (occupants.has(term)) return;
    occupants.add(term);
    for (const [rule, pattern] of watchers) this.#instantiate(rule, pattern, term);
  }

  #instantiate(rule: Rule, { cost, index }: Pattern, occupant: Term): void {
    if (!mayTake('instantiation', () => index(occupant), this.#scope?.points)) return;
    const parts =
      this.#hidden.size === 0 ? [] : [occupant, ...(occupant.weights ? occupant.operands : [])];
    const isHidden = parts.some((each) => this.#hidden.has(each));
    if (isHidden && !this.#premises.has(rule)) return;
    const instance = { cost, claim: () => rule.at(index(occupant)), isInstance: true };
    if (this.#premises.has(rule)) this.#premises.add(instance);
    this.#schedule(instance);
  }

  #schedule(given: Fact): void {
    this.#theory.terms.spend(1);
    if (!this.#allows(given)) return;
    // What a definition says of a term in an instance is as incidental as that term.
    const fact =
      this.#laws && this.#isInInstance && !given.isInstance
        ? { ...given, isInstance: true }
        : given;
    const level = (this.#pending[Math.max(0, this.#level) + fact.cost] ??= []);
    if (level.length < 10 * MOST_FACTS) level.push(fact);
  }

  #allows({ by, alsoBy = [], toleratedBy, point, namedIf }: Fact): boolean {
    if (!this.#scope?.definitions || !by) return true;
    const { definitions, laws, points, shows, isExact } = this.#scope;
    if (typeof by !== 'string') return definitions.has(by);
    if (by === 'automatic') return false;
    if (point && !mayTake(by, () => point, points)) return false;
    if (FREE_LAWS.includes(by) || [by, ...alsoBy].some((law) => laws.has(law))) return true;
    if (toleratedBy && laws.has(toleratedBy) && !isExact) return true;
    return !!namedIf && !!shows && !shows(namedIf());
  }

  #slot(name: string): Slot {
    const slot = this.#slots.get(name) ?? { occupants: new Set(), watchers: [] };
    this.#slots.set(name, slot);
    return slot;
  }
}

// What the solver may be told about a term, in the proof of one routine.
import { mayBeInfinite, subexpressions } from '../../language/expression.ts';
import { cached } from '../../language/cached.ts';
import { allCommands, evaluatedBy } from '../../language/command.ts';
import { atEntry } from '../../language/routine.ts';
import type { Routine, Variable } from '../../language/syntax.ts';
import { Encoder, fieldOf, leaves, type Bindings, type Encoded } from './encode.ts';
import { fact, type Fact, type Knowledge } from './facts.ts';
import { betweenCalls } from './alike.ts';
import { Cases } from './cases.ts';
import { Paths, returned } from './paths.ts';
import { aboutPower, amongFactors, betweenPowers, betweenSums } from './powers.ts';
import { aboutFixedRemainder, aboutProduct, aboutQuotient } from './products.ts';
import { QuantifierFacts } from './quantifiers.ts';
import { Range } from './range.ts';
import type { Term } from './terms.ts';
import { Trigger } from './triggers.ts';

/** A call equals `value`, provided that `guard` holds. */
interface Unfolding {
  readonly routine: Routine;
  readonly value: () => Term;
  readonly guard: () => Term;
  readonly cost: number;
  readonly source?: Routine;
}

/** A definition that takes this many maxima and minima, such as a sorting network, is heavy. */
const MANY_EXTREMES = 6;

export class Theory {
  readonly terms: Encoder = new Encoder();
  /** The parameters and abbreviations of the routine that is being proved. */
  readonly bindings: Bindings;
  readonly paths: Paths;
  readonly triggers: readonly Trigger[];
  readonly #routine: Routine;
  readonly #described: ReadonlySet<Routine>;
  readonly #quantifiers: QuantifierFacts;
  readonly #cases: Cases = new Cases(this.terms);
  readonly #values = new Map<Bindings, Map<Variable | undefined, Encoded>>();
  readonly #known = new Map<number, Knowledge>();
  readonly #frames = new Map<string, Bindings>();

  /** `lemmas` are those that may be applied without being cited. */
  constructor(routine: Routine, lemmas: readonly Routine[]) {
    const { terms } = this;
    this.#routine = routine;
    this.triggers = lemmas.map((lemma) => new Trigger(lemma, terms));
    this.#described = new Set(lemmas.flatMap(({ trigger }) => trigger.map(({ callee }) => callee)));
    const parameters = routine.parameters.flatMap(({ name, type }) =>
      leaves(terms.unknown(name, 'parameter', type)),
    );
    const bindings = terms.enter(routine, parameters);
    for (const each of routine.changes) bindings.set(atEntry(each), terms.encode(each, bindings));
    this.bindings = bindings;
    this.paths = new Paths(terms, this.bindings);
    this.#quantifiers = new QuantifierFacts(terms, (term) => this.bodyOf(term));
  }

  /** What a call stands for, if its definition holds everywhere and is cheap to unfold. */
  bodyOf(term: Term): Term | undefined {
    const unfolding = this.#unfolding(term);
    return unfolding?.cost === 0 ? unfolding.value() : undefined;
  }

  /** Of a condition, only what follows from its having the value `assumed`. */
  about(term: Term, assumed: boolean): Knowledge {
    const key = 2 * term.id + Number(assumed);
    const knowledge = this.#known.get(key) ?? this.#learn(term, assumed);
    this.#known.set(key, knowledge);
    return knowledge;
  }

  /** What relates two sums or two counts that are written differently, two powers, or two calls. */
  between(one: Term, other: Term): Fact[] {
    const [x, y] = [one.head?.meaning, other.head?.meaning];
    if (x?.kind === 'power' && y?.kind === 'power') return betweenPowers(this.terms, one, other);
    // Whether this routine looks outside its arrays is still to be shown.
    if (x?.kind === 'call')
      return this.#routine.cycle.has(x.routine) ? [] : betweenCalls(this.terms, one, other);
    if (x?.kind !== 'quantifier' || y?.kind !== 'quantifier') return [];
    const { quantifier } = x.shape;
    if (quantifier !== y.shape.quantifier || (quantifier !== 'sum' && quantifier !== 'count'))
      return [];
    const t = this.terms;
    return [
      ...betweenSums(t, new Range(t, one, x.shape), new Range(t, other, y.shape)),
      ...(one.head === other.head
        ? []
        : [this.#quantifiers.termByTerm(one, x.shape, other, y.shape)]),
    ];
  }

  #learn(term: Term, assumed: boolean): Knowledge {
    const t = this.terms;
    const meaning = term.head?.meaning;
    if (meaning?.kind === 'quantifier')
      return this.#quantifiers.about(term, meaning.shape, assumed);
    if (term.operator === 'ite') return { facts: [fact(0, () => this.#cases.limits(term))] };
    if (term.weights) return { facts: [fact(0, () => this.#cases.limitsOfSum(term))] };
    if (meaning?.kind === 'product')
      return { facts: [...aboutProduct(t, term).facts, ...amongFactors(t, term)] };
    if (meaning?.kind === 'quotient') return aboutQuotient(t, term);
    if (term.operator === 'div') return aboutFixedRemainder(t, term);
    if (meaning?.kind === 'power') return aboutPower(t, term);
    const facts: Fact[] = [];
    const unfolding = this.#unfolding(term);
    if (unfolding) {
      const { routine, value, guard, cost, source } = unfolding;
      const heavy =
        meaning?.kind === 'call' &&
        term.sort === 'Int' &&
        meaning.routine.cycle.size === 0 &&
        profileOf(meaning.routine).extremes >= MANY_EXTREMES;
      const link = (): Term => {
        if (term.sort !== 'Bool') return t.equal(term, value());
        return assumed ? t.implies(term, value()) : t.implies(value(), term);
      };
      facts.push(
        fact(cost, () => (guard() === t.false ? t.true : t.implies(guard(), link())), {
          source,
          heavy,
          by: routine,
          proviso: guard,
        }),
      );
    }
    if (unfolding && meaning?.kind === 'call') facts.push(...this.#isFinite(term, unfolding));
    if (meaning?.kind === 'length') facts.push(fact(0, () => t.atMost(t.number(0), term)));
    if (meaning?.kind === 'call' && meaning.routine.ensures.length > 0)
      facts.push(this.#promise(term, meaning.routine));
    return { facts };
  }

  /** A function whose result may not be infinite has been proved to give a finite one. A shorthand has not. */
  #isFinite(term: Term, { routine, cost }: Unfolding): Fact[] {
    const [t, meaning] = [this.terms, term.head?.meaning];
    if (
      term.sort !== 'Int' ||
      routine.isShorthand ||
      meaning?.kind !== 'call' ||
      !profileOf(routine).mayBeInfinite
    )
      return [];
    const frame = this.#frame(term, routine);
    const proviso = (): Term => t.all(routine.requires, frame);
    const claim = (): Term => {
      const [value] = leaves(
        meaning.path.reduce(fieldOf, returned(t, routine.body, frame, meaning.output)),
      );
      return value.sort === 'Int' ? t.true : t.implies(proviso(), t.equal(value, t.finite(value)));
    };
    return [fact(cost, claim, { source: routine, by: routine, proviso })];
  }

  /** Of a call, or of an element or the length of the array that a call returns. */
  #unfolding(term: Term): Unfolding | undefined {
    const t = this.terms;
    const meaning = term.head?.meaning;
    if (meaning?.kind === 'element' || meaning?.kind === 'length') {
      const [row, index] = term.operands;
      const whole = this.#unfolding(row);
      return (
        whole && {
          ...whole,
          value: () => (index ? t.element(whole.value(), index) : t.length(whole.value())),
        }
      );
    }
    if (meaning?.kind !== 'call') return undefined;
    const { routine, path, output } = meaning;
    // A recursion that does not end defines nothing, and whether this one ends is still open.
    if (routine.role !== 'definition' || this.#routine.cycle.has(routine)) return undefined;
    const value = (): Term =>
      leaves(path.reduce(fieldOf, this.#returned(routine, this.#frame(term, routine), output)))[0];
    if (routine.cycle.size === 0) {
      // Where lemmas describe a sum or a count, they usually say more than taking it apart would.
      const late =
        term.sort === 'Int' && this.#described.has(routine) && profileOf(routine).quantifies;
      return { routine, value, guard: () => t.true, cost: late ? 2 : 0 };
    }
    return {
      routine,
      value,
      guard: () => t.all(routine.requires, this.#frame(term, routine)),
      cost: 1,
      source: routine,
    };
  }

  #returned({ body, result }: Routine, frame: Bindings, output: Variable | undefined): Encoded {
    const known = this.#values.get(frame) ?? new Map<Variable | undefined, Encoded>();
    const value =
      known.get(output) ??
      this.terms.fitted(returned(this.terms, body, frame, output), (output ?? result).type);
    this.#values.set(frame, known.set(output, value));
    return value;
  }

  /** The callee's contract. For a recursive call this is the induction hypothesis. */
  #promise(term: Term, callee: Routine): Fact {
    const t = this.terms;
    const recursive = this.#routine.cycle.has(callee);
    const claim = (): Term => {
      const frame = this.#frame(term, callee);
      const owed = t.and(
        t.all(callee.requires, frame),
        recursive ? this.#descends(callee, frame) : t.true,
      );
      const left = callee.changes.map(
        (each) =>
          [each.name, t.result(callee, term.operands, term.head?.family ?? '', each)] as const,
      );
      return t.implies(
        owed,
        t.all(callee.ensures, left.length > 0 ? new Map([...frame, ...left]) : frame),
      );
    };
    const proviso = (): Term => t.all(callee.requires, this.#frame(term, callee));
    return fact(0, claim, { source: recursive ? undefined : callee, by: callee, proviso });
  }

  #descends(callee: Routine, frame: Bindings): Term {
    const [t, own] = [this.terms, this.#routine.bound];
    if (!own || !callee.bound) return t.false;
    const outer = t.finite(t.term(own.value, this.bindings));
    return t.and(
      t.atMost(t.number(0), outer),
      t.less(t.finite(t.term(callee.bound.value, frame)), outer),
    );
  }

  /** The callee's parameters, abbreviations and result in one call. */
  #frame({ head, operands }: Term, callee: Routine): Bindings {
    const family = head?.family ?? '';
    const key = `${family} ${operands.map(({ id }) => id).join()}`;
    const frame =
      this.#frames.get(key) ??
      this.terms
        .enter(callee, operands)
        .set(callee.result.name, this.terms.result(callee, operands, family));
    this.#frames.set(key, frame);
    return frame;
  }
}

interface Profile {
  readonly extremes: number;
  readonly quantifies: boolean;
  readonly mayBeInfinite: boolean;
}

const profileOf = cached(({ body }: Routine): Profile => {
  const parts = [...new Set(allCommands(body).flatMap(evaluatedBy).flatMap(subexpressions))];
  const operations = parts.filter((part) => part.kind === 'operation');
  return {
    extremes: operations.filter(({ operator }) => ['max', 'min'].includes(operator)).length,
    mayBeInfinite: parts.some(mayBeInfinite),
    quantifies:
      parts.some(({ kind }) => kind === 'quantified') ||
      operations.some(({ operator }) => ['covered', 'includes'].includes(operator)),
  };
});

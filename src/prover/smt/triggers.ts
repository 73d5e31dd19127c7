// Applies a lemma wherever the calls of its trigger occur. Matching only chooses the arguments:
// what the solver is told is that the precondition implies the conclusion, true of any arguments.
import { routineId } from '../../language/sameness.ts';
import type { Expression, Routine } from '../../language/syntax.ts';
import { partsOf } from './arithmetic.ts';
import { leaves, type Bindings, type Encoder } from './encode.ts';
import { fact, type Fact } from './facts.ts';
import { subterms, type Term } from './terms.ts';

type Match = ReadonlyMap<Term, Term>;

const MOST_MATCHES = 200;

/** How a lemma that a hint names is applied, whether it has a trigger or not. */
export interface Application {
  /** What the lemma is to be taken to say. */
  readonly conclusion: Expression;
  /** The variables at the step, and the terms in it, for the parameters that no match settles. */
  readonly bindings: Bindings;
  readonly candidates: readonly Term[];
}

export class Trigger {
  readonly lemma: Routine;
  /** All the terms of any one list must match. They have the holes for the parameters. */
  readonly #patterns: readonly (readonly Term[])[];
  readonly #families: ReadonlySet<string | undefined>;
  readonly #terms: Encoder;
  readonly #holes: readonly Term[];
  readonly #application: Application | undefined;
  readonly #instances = new Map<string, Fact>();

  constructor(lemma: Routine, terms: Encoder, application?: Application) {
    this.lemma = lemma;
    this.#terms = terms;
    this.#application = application;
    this.#holes = lemma.parameters.flatMap(({ name, type }) =>
      leaves(terms.unknown(name, `hole ${routineId(lemma)}`, type)),
    );
    const bindings = terms.enter(lemma, this.#holes);
    const own = lemma.trigger.flatMap((call) => leaves(terms.encode(call, bindings)).slice(0, 1));
    const parts = application ? subterms(terms.term(application.conclusion, bindings)) : [];
    this.#patterns = [own, ...parts.filter(isMatchable).map((part) => [part])];
    this.#families = new Set(this.#patterns.flat().map(({ head }) => head?.family));
  }

  /** The instances in which `call` takes part. `others` gives the calls of a family seen so far. */
  instances(call: Term, others: (family: string | undefined) => readonly Term[]): Fact[] {
    if (!this.#families.has(call.head?.family)) return [];
    return this.#patterns.flatMap((patterns) =>
      patterns.flatMap((pattern) => {
        if (pattern.head?.family !== call.head?.family) return [];
        let matches = this.#match(pattern, call, new Map());
        for (const other of patterns.filter((each) => each !== pattern)) {
          const extended = (match: Match): Match[] =>
            others(other.head?.family).flatMap((term) => this.#match(other, term, match));
          matches = matches.flatMap(extended).slice(0, MOST_MATCHES);
        }
        return matches.flatMap((match) => this.#completed(match));
      }),
    );
  }

  /** The instances of a lemma that has nothing to match, such as one of arithmetic. */
  unmatched(): Fact[] {
    return this.#application && this.#patterns.flat().length === 0
      ? this.#completed(new Map())
      : [];
  }

  #completed(match: Match): Fact[] {
    const { bindings, candidates = [] } = this.#application ?? {};
    const namesakes = this.lemma.parameters.flatMap(({ name, type }) => {
      const holes = leaves(this.#terms.unknown(name, `hole ${routineId(this.lemma)}`, type));
      const value = bindings?.get(name);
      return holes.map((_, position) => (value ? leaves(value).slice(position, position + 1) : []));
    });
    let lists: Term[][] = [[]];
    this.#holes.forEach((hole, position) => {
      const matched = match.get(hole);
      const options = new Set(matched ? [matched] : [...namesakes[position], ...candidates]);
      const fitting = [...options].filter(({ sort }) => sort === hole.sort);
      lists = lists
        .flatMap((list) => fitting.map((term) => [...list, term]))
        .slice(0, MOST_MATCHES);
    });
    return lists.map((operands) => this.#instance(operands));
  }

  #instance(operands: readonly Term[]): Fact {
    const [t, { lemma }] = [this.#terms, this];
    const key = operands.map(({ id }) => id).join();
    let frame: Bindings | undefined;
    const proviso = (): Term => t.all(lemma.requires, (frame ??= t.enter(lemma, operands)));
    const claim = (): Term => {
      const [owed, spelt] = [proviso(), this.#application?.conclusion];
      const bindings = frame as Bindings;
      return t.implies(owed, spelt ? t.term(spelt, bindings) : t.all(lemma.ensures, bindings));
    };
    const instance = this.#instances.get(key) ?? fact(1, claim, { source: lemma, proviso });
    this.#instances.set(key, instance);
    return instance;
  }

  /** No match, or one. */
  #match(pattern: Term, term: Term, match: Match): Match[] {
    this.#terms.spend(1);
    if (this.#holes.includes(pattern)) {
      return (match.get(pattern) ?? term) === term ? [new Map(match).set(pattern, term)] : [];
    }
    if (pattern.weights) {
      // The pattern n + 1 matches any term x, with n = x − 1. What cannot be solved matches all.
      const [parts, constant] = partsOf(pattern);
      const [sign, hole] = parts.length === 1 ? parts[0] : [];
      if (!hole || (sign !== 1n && sign !== -1n)) return [match];
      return this.#match(hole, this.#terms.linear([[sign, term]], -sign * constant), match);
    }
    if (!pattern.head) return [match];
    if (pattern.head.family !== term.head?.family) return [];
    return pattern.operands.reduce<Match[]>(
      (matches, operand, position) =>
        matches.flatMap((sofar) => this.#match(operand, term.operands[position], sofar)),
      [match],
    );
  }
}

export function isMatchable({ head }: Term): boolean {
  return head?.meaning.kind === 'call' || head?.meaning.kind === 'quantifier';
}

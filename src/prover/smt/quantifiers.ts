// What the solver is told about a quantifier's term.
import { partsOf } from './arithmetic.ts';
import type { Encoder } from './encode.ts';
import {
  fact,
  slotOf,
  WITNESSES,
  type Fact,
  type Knowledge,
  type Pattern,
  type Rule,
} from './facts.ts';
import { Occurrences } from './occurrences.ts';
import { basesIn } from './powers.ts';
import { Range, shortRange } from './range.ts';
import type { Shape } from './shapes.ts';
import { subterms, type Term } from './terms.ts';

/** The term with a definition put in for its call, if there is one that does not recur. */
export type Unfold = (term: Term) => Term | undefined;

export class QuantifierFacts {
  readonly #terms: Encoder;
  readonly #unfold: Unfold;
  readonly #occurrences: Occurrences;

  constructor(terms: Encoder, unfold: Unfold) {
    this.#terms = terms;
    this.#unfold = unfold;
    this.#occurrences = new Occurrences(terms, unfold);
  }

  /** For ∀ and ∃, only what follows from the term having the value `assumed`. */
  about(term: Term, shape: Shape, assumed: boolean): Knowledge {
    switch (shape.quantifier) {
      case 'forAll':
      case 'exists':
        return this.#logical(term, shape, assumed);
      case 'sum':
      case 'count':
      case 'product':
        return { facts: this.#total(term, shape) };
      case 'minimum':
      case 'maximum':
        return this.#extreme(term, shape);
      case 'tabulate':
        return { facts: [] };
    }
  }

  /** Two sums over one range are equal, unless their terms differ somewhere in it. */
  termByTerm(one: Term, shape: Shape, other: Term, otherShape: Shape): Fact {
    const t = this.#terms;
    const [[from, to], [otherFrom, otherTo]] = [one.operands, other.operands];
    const witness = t.constant(`witness ${one.id} ${other.id}`, 'witness', 'Int');
    const claim = (): Term => {
      const differ = t.not(
        t.equal(t.bodyAt(shape, one, witness), t.bodyAt(otherShape, other, witness)),
      );
      const sameRange = t.and(t.equal(from, otherFrom), t.equal(to, otherTo));
      return t.implies(
        sameRange,
        t.or(t.equal(one, other), t.and(t.within(from, witness, to), differ)),
      );
    };
    // Each level brings more products of powers, on which the solver may spend all that it has.
    return fact(basesIn(t, new Range(t, one, shape)).length > 0 ? 0 : 2, claim);
  }

  /** A true ∀ and a false ∃ speak of every index. A false ∀ and a true ∃ have a witness. */
  #logical(term: Term, shape: Shape, assumed: boolean): Knowledge {
    const t = this.#terms;
    const signed = (claim: Term): Term => (assumed ? claim : t.not(claim));
    const body = (index: Term): Term => signed(t.bodyAt(shape, term, index));
    if (assumed === (shape.quantifier === 'forAll')) {
      return this.#throughout(term, shape, 2, (index) => t.implies(signed(term), body(index)));
    }
    const range = new Range(t, term, shape);
    const attained = (): Term => {
      this.#occurrences.notice(range);
      return range.attained();
    };
    return { facts: [fact(0, attained, { witness: range.witness, by: 'automatic' })] };
  }

  #total(term: Term, shape: Shape): Fact[] {
    const t = this.#terms;
    const range = new Range(t, term, shape);
    const limits = (): Term =>
      t.and(t.atMost(t.number(0), term), t.or(range.isEmpty, t.atMost(term, range.length)));
    const split = (end: 'first' | 'last', cost: number): Fact =>
      fact(cost, () => range.splitOff(end), { by: 'automatic' });
    return [
      fact(0, () => range.empty(), { by: 'empty range' }),
      ...(shape.quantifier === 'count' ? [fact(0, limits, { by: 'automatic' })] : []),
      split('last', this.#shortRange(term) ? 0 : 1),
      split('first', basesIn(t, range).length > 0 ? 1 : 2),
      ...(range.kind === 'sum'
        ? [fact(0, () => range.beforeAssignment(this.#unfold), { by: 'automatic' })]
        : []),
      ...(shape.quantifier === 'count' ? this.#occurrences.about(range) : []),
    ];
  }

  /** It bounds the body throughout the range, and equals it somewhere. */
  #extreme(term: Term, shape: Shape): Knowledge {
    const t = this.#terms;
    const range = new Range(t, term, shape);
    const { facts, rule } = this.#throughout(term, shape, 1, (index) => range.bounds(index));
    const attained = fact(1, () => range.attained(), { witness: range.witness, by: 'automatic' });
    return { facts: [...facts, attained], rule };
  }

  #throughout(
    term: Term,
    shape: Shape,
    costOfEnds: number,
    claim: (index: Term) => Term,
  ): Knowledge {
    const t = this.#terms;
    const [from, to] = term.operands;
    const known = new Map<Term, Term>();
    const at: Rule['at'] = (index) => {
      const inRange = t.within(from, index, to);
      const instance =
        known.get(index) ?? (inRange === t.false ? t.true : t.implies(inRange, claim(index)));
      known.set(index, instance);
      return instance;
    };
    const every = this.#shortRange(term);
    if (every)
      return {
        facts: every.map((index) =>
          fact(0, () => at(index), { by: 'instantiation', point: index, isInstance: true }),
        ),
      };
    const patterns = this.#patterns(term, shape);
    const guided = patterns.length > 0;
    const ends = [from, t.shift(to, -1)].map((index) =>
      fact(guided ? costOfEnds : 1, () => at(index), {
        by: 'instantiation',
        point: index,
        isInstance: true,
      }),
    );
    const witnesses: Pattern = {
      slot: WITNESSES,
      cost: guided ? 3 : 1,
      index: (witness) => witness,
    };
    return { facts: ends, rule: { patterns: [...patterns, witnesses], at } };
  }

  /** Each operand in the body that is the index, give or take something that does not depend on it. */
  #patterns(term: Term, shape: Shape): Pattern[] {
    const t = this.#terms;
    const probe = t.constant('probe', 'probe', 'Int');
    const inner = t.constant('inner probe', 'probe', 'Int');
    const mentions = new Map<Term, boolean>([[probe, true]]);
    const depends = (part: Term): boolean => {
      const answer = mentions.get(part) ?? part.operands.some(depends);
      mentions.set(part, answer);
      return answer;
    };
    const patterns = new Map<string, Pattern>();
    const visited = new Set<Term>();
    const queue: [Term, number][] = [[t.bodyAt(shape, term, probe), 1]];
    for (const [part, cost] of queue) {
      if (visited.has(part) || !depends(part)) continue;
      visited.add(part);
      for (const operand of part.operands) queue.push([operand, cost]);
      if (!part.head) continue;
      const meaning = this.#unfold(part);
      if (meaning) queue.push([meaning, 2]);
      // In (∀j: (∀i: m(i)(j) ≥ 0)), only the inner body shows what j is an index of.
      const own = part.head.meaning;
      if (own.kind === 'quantifier' && part.operands.slice(2).includes(probe))
        queue.push([t.bodyAt(own.shape, part, inner), cost]);
      part.operands.forEach((operand, position) => {
        const moving =
          operand.sort === 'Int' ? partsOf(operand)[0].filter(([, atom]) => depends(atom)) : [];
        const [sign, atom] = moving.length === 1 ? moving[0] : [];
        if (atom !== probe || (sign !== 1n && sign !== -1n)) return;
        const [slot, offset] = [
          slotOf(part, position),
          t.linear([
            [1n, operand],
            [-sign, probe],
          ]),
        ];
        if (subterms(offset).includes(inner)) return;
        const key = `${slot} ${sign} ${offset.id}`;
        if ((patterns.get(key)?.cost ?? Infinity) <= cost) return;
        patterns.set(key, {
          slot,
          cost,
          index: (occupant) =>
            t.linear([
              [sign, occupant],
              [-sign, offset],
            ]),
        });
      });
    }
    return [...patterns.values()];
  }

  #shortRange(term: Term): Term[] | undefined {
    return shortRange(this.#terms, term.operands[0], term.operands[1]);
  }
}

// One quantifier's term, and what is true of it by itself.
import { isExtreme, QUANTIFIERS, type Fold as Kind } from '../../language/quantifiers.ts';
import type { Encoder } from './encode.ts';
import type { Shape } from './shapes.ts';
import type { Term } from './terms.ts';

/** A count is a sum of zeros and ones. */
export type Operator = Exclude<Kind, 'count'>;

export class Range {
  readonly term: Term;
  readonly shape: Shape;
  readonly from: Term;
  readonly to: Term;
  readonly #terms: Encoder;

  constructor(terms: Encoder, term: Term, shape: Shape) {
    this.#terms = terms;
    this.term = term;
    this.shape = shape;
    [this.from, this.to] = term.operands;
  }

  get kind(): Operator {
    return this.shape.quantifier === 'count' ? 'sum' : (this.shape.quantifier as Operator);
  }

  /** The term, but that an extreme over an empty range is infinite. */
  get value(): Term {
    return this.#terms.withUnit(this.term, this.shape);
  }

  get isEmpty(): Term {
    return this.#terms.atMost(this.to, this.from);
  }

  get length(): Term {
    return this.#terms.minus(this.to, this.from);
  }

  /** Where a ∀ fails, an ∃ holds, or an extreme is attained. A term has only one of these. */
  get witness(): Term {
    return this.#terms.constant(`witness ${this.term.id}`, 'witness', 'Int');
  }

  has(index: Term): Term {
    return this.#terms.within(this.from, index, this.to);
  }

  /** What one index contributes. */
  at(index: Term): Term {
    const t = this.#terms;
    const body = t.bodyAt(this.shape, this.term, index);
    return this.shape.quantifier === 'count' ? t.ite(body, t.number(1), t.number(0)) : body;
  }

  /** The same quantifier over another range. */
  over(from: Term, to: Term): Range {
    const [t, { head, operands }] = [this.#terms, this.term];
    return head
      ? new Range(t, t.applyAgain(head, [from, to, ...operands.slice(2)]), this.shape)
      : this;
  }

  empty(): Term {
    const t = this.#terms;
    return t.implies(this.isEmpty, t.equal(this.value, unitOf(t, this.kind)));
  }

  end(which: 'first' | 'last'): Term {
    return which === 'first' ? this.from : this.#terms.shift(this.to, -1);
  }

  without(which: 'first' | 'last'): Range {
    const [t, { from, to }] = [this.#terms, this];
    return which === 'first' ? this.over(t.shift(from, 1), to) : this.over(from, t.shift(to, -1));
  }

  splitOff(which: 'first' | 'last'): Term {
    const t = this.#terms;
    if (this.isEmpty === t.true) return t.true;
    const parts = [this.without(which).value, this.at(this.end(which))];
    return t.or(this.isEmpty, t.equal(this.value, combined(t, this.kind, parts)));
  }

  /**
   * A sum over an array in which one element was assigned is the sum over the array as it was, but
   * for the term at that index, unless the terms differ at another index too.
   */
  beforeAssignment(unfold: (row: Term) => Term | undefined): Term {
    const [t, { head, operands }] = [this.#terms, this.term];
    const isMade = (each: Term): boolean =>
      !each.head || ['update', 'append'].includes(each.head.meaning.kind) || !!unfold(each);
    const row = operands.find((each) => each.sort === 'Row' && isMade(each));
    if (!head || !row) return t.true;
    const over = (other: Term): Range => {
      const changed = operands.map((each) => (each === row ? other : each));
      return new Range(t, t.applyAgain(head, changed), this.shape);
    };
    const [[first, second, third], meaning] = [row.operands, unfold(row)];
    if (meaning) return t.equal(this.term, over(meaning).term);
    if (!row.head) return t.equal(this.term, t.ite(first, over(second).term, over(third).term));
    const [old, index] = [
      over(first),
      row.head.meaning.kind === 'append' ? t.length(first) : second,
    ];
    const change = t.ite(this.has(index), t.minus(this.at(index), old.at(index)), t.number(0));
    const differs = (i: Term): Term =>
      t.not(t.or(t.equal(i, index), t.equal(this.at(i), old.at(i))));
    return t.or(
      t.equal(this.term, t.plus(old.term, change)),
      t.somewhere(`${this.term.id} assigned`, this.from, this.to, differs),
    );
  }

  /** The term written out, if its range has this length. */
  spelledOut(length: number): Term {
    const t = this.#terms;
    const parts = Array.from({ length }, (_, i) => this.at(t.shift(this.from, i)));
    const whole = combined(t, this.kind, parts);
    return t.implies(t.equal(this.length, t.number(length)), t.equal(this.term, whole));
  }

  /** What the term says of an index in its range. Only where the operator is idempotent. */
  bounds(index: Term): Term {
    return covers(this.#terms, this.kind, this.term, this.at(index));
  }

  /** Only where the operator is idempotent. */
  attained(): Term {
    const [t, { term, witness }] = [this.#terms, this];
    const there = (claim: Term): Term => t.and(this.has(witness), claim);
    if (isExtreme(this.kind)) {
      const isAttained = t.or(this.isEmpty, there(t.equal(term, this.at(witness))));
      return term.sort === 'Int' ? isAttained : t.and(this.empty(), isAttained);
    }
    return this.kind === 'forAll'
      ? t.or(term, there(t.not(this.at(witness))))
      : t.implies(term, there(this.at(witness)));
  }
}

/** The indices of a range that is known to be so short that it can be spelled out at no cost. */
export function shortRange(t: Encoder, from: Term, to: Term): Term[] | undefined {
  const length = t.gap(from, to);
  if (length === undefined || length > 8n) return undefined;
  return Array.from({ length: Math.max(0, Number(length)) }, (_, i) => t.shift(from, i));
}

export function unitOf(t: Encoder, kind: Operator): Term {
  const { unit } = QUANTIFIERS[kind];
  return typeof unit === 'boolean' ? t.truth(unit) : t.number(unit);
}

/** x ⊕ y ⊕ …, of at least one part. */
export function combined(t: Encoder, kind: Operator, parts: readonly Term[]): Term {
  const { operator } = QUANTIFIERS[kind];
  if (operator === 'and' || operator === 'or') return t[operator](...parts);
  if (operator === '+') return t.linear(parts.map((part) => [1n, part]));
  return parts.reduce((x, y) => t[operator === '*' ? 'times' : operator](x, y));
}

/** That whole ⊕ part is the whole, for an idempotent ⊕. So a maximum covers what is at most it. */
export function covers(t: Encoder, kind: Operator, whole: Term, part: Term): Term {
  return kind === 'forAll' || kind === 'minimum' ? below(t, whole, part) : below(t, part, whole);
}

/** x ≤ y, where false is below true. */
export function below(t: Encoder, x: Term, y: Term): Term {
  return x.sort === 'Bool' ? t.implies(x, y) : t.atMost(x, y);
}

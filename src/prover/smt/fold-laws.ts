// The laws of quantifiers, each as a true claim about some folds. Most have the form "this holds, or
// else there is a tuple at which the terms are not as it needs them". laws.ts chooses the folds.
import type { Encoder } from './encode.ts';
import type { Fold, Folds, Point, Tuple } from './folds.ts';
import { below, combined, covers, unitOf } from './range.ts';
import type { Term } from './terms.ts';

/** Takes each tuple of one fold to a tuple of another, one to one. */
export type Matching = (tuple: Tuple) => Tuple;

export const SAME: Matching = (tuple) => tuple;

type Test = (tuple: Tuple) => Term;

/** A claim, and the tuple that it says is there if all else fails. */
export type WithException = readonly [claim: Term, exception: Tuple];

export class FoldLaws {
  /** The values of the folds that have been cut out of others, each with the value of that other. */
  readonly pieces: Map<Term, Term> = new Map();
  readonly #terms: Encoder;
  readonly #folds: Folds;

  constructor(terms: Encoder, folds: Folds) {
    this.#terms = terms;
    this.#folds = folds;
  }

  isEmpty(x: Fold): Term {
    return this.#terms.not(this.#some(x, x.has));
  }

  /** A fold of nothing but units is the unit. So is one over an empty range. */
  allUnits(x: Fold): WithException {
    const t = this.#terms;
    return this.#unless(x, t.equal(x.value, unitOf(t, x.kind)), (tuple) => this.#counts(x, tuple));
  }

  onePoint(x: Fold, position: number, point: Point): WithException {
    const t = this.#terms;
    return this.#unless(x, t.equal(x.value, this.#slice(x, position, point)), (tuple) =>
      t.and(t.not(t.equal(...sidesOf(tuple, position, point))), this.#counts(x, tuple)),
    );
  }

  splitOff(x: Fold, position: number, point: Point): Term {
    const [t, { range }] = [this.#terms, x];
    const end = (['last', 'first'] as const).find(
      (each) => range?.end(each) === point(t.dummies(position)),
    );
    if (range && end) {
      this.pieces.set(range.without(end).value, x.value);
      return range.splitOff(end);
    }
    const where = (holds: (dummy: Term, value: Term) => Term): Term =>
      this.#piece(
        x,
        this.#folds.restricted(x, (tuple) => holds(...sidesOf(tuple, position, point))).value,
      );
    const rests = [[where((i, value) => t.not(t.equal(i, value)))]];
    if (x.arity === 1)
      rests.push([where((i, value) => t.less(i, value)), where((i, value) => t.less(value, i))]);
    return t.and(...rests.map((rest) => this.#is(x, [...rest, this.#slice(x, position, point)])));
  }

  /** An interval is cut at a point in it. */
  cutAt(x: Fold, middle: Term): Term {
    const [t, { range }] = [this.#terms, x];
    if (!range || middle === range.from || middle === range.to) return t.true;
    const inside = t.and(t.atMost(range.from, middle), t.atMost(middle, range.to));
    if (inside === t.false) return t.true;
    const parts = [range.over(range.from, middle), range.over(middle, range.to)];
    return t.implies(
      inside,
      this.#is(
        x,
        parts.map(({ value }) => this.#piece(x, value)),
      ),
    );
  }

  /** Any range is cut into where a condition holds and where it does not. */
  cutBy(x: Fold, condition: Test): Term {
    const cases = [condition, (tuple: Tuple): Term => this.#terms.not(condition(tuple))];
    return this.#is(
      x,
      cases.map((each) => this.#piece(x, this.#folds.restricted(x, each).value)),
    );
  }

  /** Each term of a part must be the unit or the term of the whole, or this would be a term split too. */
  rangeSplit(x: Fold, parts: readonly Fold[]): Term {
    const t = this.#terms;
    const hasOwnTerm = (y: Fold, tuple: Tuple): Term =>
      t.and(this.#counts(y, tuple), t.not(t.equal(y.at(tuple), x.at(tuple))));
    return this.#combines(x, parts, SAME, hasOwnTerm);
  }

  /** Over one range, x = y ⊕ z ⊕ … if that is so of each term. With one part and a matching, it is a dummy change. */
  termSplit(x: Fold, parts: readonly Fold[], match: Matching = SAME): Term {
    return this.#combines(x, parts, match, (y, tuple) => this.#apart(x, y, tuple, match));
  }

  /** Over one range, smaller terms give a smaller fold. Not for products. */
  monotonic(x: Fold, y: Fold, match: Matching): Term {
    const t = this.#terms;
    const fails: Test = (tuple) =>
      t.or(this.#apart(x, y, tuple, match), t.not(below(t, x.at(tuple), y.at(match(tuple)))));
    return t.or(below(t, x.value, y.value), this.#some(x, fails));
  }

  /** Whatever distributes over an idempotent fold does so at the tuples that decide it. */
  atWitnesses(x: Fold, y: Fold, there: Matching, back: Matching): Term {
    const t = this.#terms;
    const decided = (one: Fold, other: Fold, match: Matching): Term => {
      const [isAttained, witness] = this.attained(one);
      return t.and(isAttained, this.instance(other, match(witness)));
    };
    const areApart = this.#some(x, (tuple) => this.#apart(x, y, tuple, there));
    return t.or(areApart, t.and(decided(x, y, there), decided(y, x, back)));
  }

  /** An idempotent fold equals one of its terms, if only a unit. */
  attained(x: Fold): WithException {
    const t = this.#terms;
    return this.#unless(x, t.false, (tuple) => t.equal(x.value, x.at(tuple)));
  }

  /** Only of an idempotent fold. */
  instance(x: Fold, tuple: Tuple): Term {
    return covers(this.#terms, x.kind, x.value, x.at(tuple));
  }

  /** Each dummy goes as far from its lower limit as it was, or as far from its upper one. */
  shifted(x: Fold, y: Fold, way: 'along' | 'backwards'): Matching {
    const t = this.#terms;
    return (tuple) =>
      tuple.reduce<Tuple>((before, dummy, position) => {
        const offset = t.minus(dummy, x.limits(tuple.slice(0, position))[0]);
        const [from, to] = y.limits(before);
        return [
          ...before,
          way === 'along' ? t.plus(from, offset) : t.minus(t.shift(to, -1), offset),
        ];
      }, []);
  }

  /** `isBarred` only narrows the claim, to what the law's name stands for. */
  #combines(
    x: Fold,
    parts: readonly Fold[],
    match: Matching,
    isBarred: (part: Fold, tuple: Tuple) => Term,
  ): Term {
    const t = this.#terms;
    const fails: Test = (tuple) =>
      t.or(
        t.not(
          t.equal(
            x.at(tuple),
            combined(
              t,
              x.kind,
              parts.map((y) => y.at(match(tuple))),
            ),
          ),
        ),
        ...parts.map((y) => isBarred(y, tuple)),
      );
    return t.or(
      this.#is(
        x,
        parts.map(({ value }) => value),
      ),
      this.#some(x, fails),
    );
  }

  /** That the tuple is in one range and not in the other. */
  #apart(x: Fold, y: Fold, tuple: Tuple, match: Matching): Term {
    const t = this.#terms;
    const differ = (test: 'isWithin' | 'has'): Term =>
      t.not(t.equal(x[test](tuple), y[test](match(tuple))));
    // To write `false` for a range that no tuple meets is logic.
    if (x.has(tuple) === t.false || y.has(match(tuple)) === t.false) return t.false;
    return t.and(differ('isWithin'), differ('has'));
  }

  #is(x: Fold, parts: readonly Term[]): Term {
    return this.#terms.equal(x.value, combined(this.#terms, x.kind, parts));
  }

  #counts(x: Fold, tuple: Tuple): Term {
    const t = this.#terms;
    return t.not(t.equal(x.at(tuple), unitOf(t, x.kind)));
  }

  #slice(x: Fold, position: number, point: Point): Term {
    const slice = this.#folds.sliced(x, position, point);
    return x.arity > 1 ? this.#piece(x, slice) : slice;
  }

  #piece(whole: Fold, value: Term): Term {
    this.pieces.set(value, whole.value);
    return value;
  }

  #unless({ arity }: Fold, claim: Term, fails: Test): WithException {
    const exception = this.#terms.tupleWhere(arity, fails);
    return [this.#terms.or(claim, fails(exception)), exception];
  }

  /** That it holds of some tuple. */
  #some({ arity }: Fold, holds: Test): Term {
    return holds(this.#terms.tupleWhere(arity, holds));
  }
}

function sidesOf(tuple: Tuple, position: number, point: Point): [dummy: Term, value: Term] {
  return [tuple[position], point(tuple.slice(0, position))];
}

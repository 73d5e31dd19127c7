// The laws of quantifiers, as facts about the terms of one question. Most have the form "this holds,
// or else there is a tuple at which the terms are not as it needs them".
import type { Law } from '../../calculus/hints.ts';
import { cached } from '../../language/cached.ts';
import { QUANTIFIERS } from '../../language/quantifiers.ts';
import type { Encoder } from './encode.ts';
import { fact, type Fact } from './facts.ts';
import { Folds, type Fold, type Point, type Tuple } from './folds.ts';
import { mayTake, pointsFor, type Points } from './points.ts';
import { below, combined, covers, unitOf } from './range.ts';
import { subterms, type Term } from './terms.ts';
import { Totals } from './totals.ts';

/** Pairs are many, so only so many folds are compared, and fewer are taken three at a time. */
const [MOST_FOLDS, MOST_IN_THREES] = [32, 5];

/** Takes each tuple of one fold to a tuple of another, one to one. */
type Matching = (tuple: Tuple) => Tuple;

export class Laws {
  readonly #terms: Encoder;
  readonly #folds: Folds;
  readonly #totals: Totals;
  readonly #points: Points | undefined;
  readonly #background: Set<Term>;
  readonly #met = new Map<Term, Fold[]>();
  /** The values of the folds that a law has cut out of others. They are not cut any further. */
  readonly #pieces = new Set<Term>();

  /**
   * `fixed` are terms that are assumed to equal a number, such as the length of an array. The
   * `background` terms stand only in the conclusions of earlier calculations, which may be many.
   */
  constructor(
    terms: Encoder,
    fixed: ReadonlyMap<Term, bigint>,
    points?: Points,
    background: ReadonlySet<Term> = new Set(),
  ) {
    this.#terms = terms;
    this.#folds = new Folds(terms);
    this.#totals = new Totals(terms, this.#folds, fixed);
    this.#points = points;
    this.#background = new Set(background);
  }

  /**
   * What the laws say of a term that has just turned up, by itself and beside the earlier ones. An
   * incidental one came up only in an instance of some quantifier, and joins the background.
   */
  meet(term: Term, isIncidental: boolean): Fact[] {
    if (this.#met.has(term)) return [];
    if (isIncidental) this.#background.add(term);
    const [folds, all] = [this.#folds.of(term), [...this.#met.values()].flat()];
    const own = all.filter((each) => !this.#isBackground(each));
    const isBackground = this.#background.has(term);
    if (folds.length === 0) return isBackground ? [] : this.#totals.meet(term, own);
    this.#met.set(term, folds);
    if (isBackground) this.#background.add(folds[0].value);
    const others = own.length >= MOST_FOLDS ? [] : isBackground ? own : all;
    return folds.flatMap((x) => {
      const alike = others.filter((y) => y.arity === x.arity && this.#mayMeet(x, y));
      const near = isBackground ? [] : alike.filter((y) => !this.#isBackground(y));
      return [
        ...(isBackground ? this.#ofBackground(x) : this.#alone(x, x === folds.at(-1))),
        ...(isBackground ? [] : this.#totals.about(x, near, this.#isPiece(x))),
        ...alike
          .filter((y) => this.#isWhole(x) || this.#isWhole(y))
          .flatMap((y) => (near.includes(y) ? this.#between(y, x) : this.#besideBackground(y, x))),
        ...this.#inThrees(
          x,
          near.filter((y) => this.#isWhole(x) || this.#isWhole(y)),
        ),
      ];
    });
  }

  /** Whether it takes in all the dummies of its term. If two terms have more, those are compared instead. */
  #isWhole(x: Fold): boolean {
    return !x.range || this.#met.get(x.range.term)?.length === 1;
  }

  #ofBackground({ range, kind }: Fold): Fact[] {
    if (!range || this.#pieces.has(range.value) || !QUANTIFIERS[kind].idempotent) return [];
    const split = (end: 'first' | 'last'): Fact => ({
      ...law('split off', 2, () => range.splitOff(end)),
      point: range.end(end),
      isInstance: true,
    });
    return [law('empty range', 0, () => range.empty()), split('first'), split('last')];
  }

  /** A conclusion serves a step that has the same quantifier, though perhaps in other words. */
  #besideBackground(x: Fold, y: Fold): Fact[] {
    if (x.kind !== y.kind || (x.range && y.range && this.#differInRange(x, y))) return [];
    const same: Matching = (tuple) => tuple;
    return [
      fact(2, () => this.#termByTerm(x, y, same)),
      fact(2, () => this.#termByTerm(y, x, same)),
    ];
  }

  #alone(x: Fold, isWhole: boolean): Fact[] {
    const t = this.#terms;
    const isNoUnit = (tuple: Tuple): Term => t.not(t.equal(x.at(tuple), unitOf(t, x.kind)));
    const isUnit = (): Term => t.or(t.equal(x.value, unitOf(t, x.kind)), this.#some(x, isNoUnit));
    const isEmpty = (): Term => t.not(this.#some(x, x.has));
    const hidden = (): Term[] => t.tupleWhere(x.arity, isNoUnit);
    const facts = isWhole ? [fact(0, isUnit, { by: 'empty range', namedIf: isEmpty, hidden })] : [];
    for (const [position, point] of isWhole ? this.#pointsOf(x, 'one point') : []) {
      const isAnother = (tuple: Tuple): Term =>
        t.and(this.#isNot(position, point)(tuple), isNoUnit(tuple));
      const claim = (): Term =>
        t.or(t.equal(x.value, this.#slice(x, position, point)), this.#some(x, isAnother));
      facts.push(
        fact(0, claim, { by: 'one point', hidden: () => t.tupleWhere(x.arity, isAnother) }),
      );
    }
    for (const [position, point] of this.#isPiece(x) && !x.range
      ? []
      : this.#pointsOf(x, 'split off'))
      facts.push(law('split off', 1, () => this.#splitOff(x, position, point)));
    if (x.arity === 1 && QUANTIFIERS[x.kind].idempotent)
      for (const { value } of pointsFor('instantiation', this.#points))
        facts.push(fact(0, () => covers(t, x.kind, x.value, x.at([value]))));
    return facts;
  }

  #between(x: Fold, y: Fold): Fact[] {
    const facts: Fact[] = [];
    const pieces = [x, y].filter((each) => this.#isPiece(each)).length;
    const areIdempotent = QUANTIFIERS[x.kind].idempotent && QUANTIFIERS[y.kind].idempotent;
    const areLogical = x.value.sort === 'Bool' && y.value.sort === 'Bool';
    orders(x.arity).forEach((order, turn) => {
      const [there, back] = [order, inverse(order)].map(
        (each): Matching =>
          (tuple) =>
            each.map((i) => tuple[i]),
      );
      if (x.range && y.range && this.#differInRange(x, y)) return;
      // Each comparison brings the quantifiers inside the bodies to light, so those wait a level.
      const by = turn > 0 ? ({ by: 'interchange' } as const) : {};
      if (x.kind === y.kind)
        facts.push(
          fact(1, () => this.#termByTerm(x, y, there), by),
          fact(1, () => this.#termByTerm(y, x, back), by),
        );
      if (!areIdempotent || pieces === 2) return;
      const claim = (): Term => this.#atWitnesses(x, y, there, back);
      // Between a ∀ and an ∃ that is de Morgan's law, which is logic.
      facts.push(
        areLogical && x.kind !== y.kind
          ? fact(1, claim, by)
          : law('distribution', 1, claim, x.kind === y.kind ? [] : ['de Morgan']),
      );
    });
    if (x.kind !== y.kind || pieces === 2) return facts;
    for (const way of ['along', 'backwards'] as const)
      facts.push(
        law('shift', 1, () => this.#equalTermByTerm(x, [y], this.#moved(x, y, way), true)),
      );
    if (pieces > 0) return facts;
    for (const [whole, part] of [
      [x, y],
      [y, x],
    ]) {
      facts.push(...this.#cutsOf(whole, part).map((cut) => law('range split', 1, cut)));
      for (const point of whole.arity === 1 ? this.#comparedWith(part, 0) : [])
        facts.push({ ...law('split off', 1, () => this.#splitOff(whole, 0, () => point)), point });
    }
    return facts;
  }

  /** x = y ⊕ z, since the ranges of y and z make up that of x, or since their terms do. */
  #inThrees(last: Fold, earlier: readonly Fold[]): Fact[] {
    const others = earlier.filter((each) => each.kind === last.kind && !this.#isPiece(each));
    if (this.#isPiece(last) || others.length >= MOST_IN_THREES) return [];
    const threes = others.flatMap((x, i) =>
      others.slice(0, i).flatMap((y) => [
        [last, x, y],
        [x, y, last],
        [y, last, x],
      ]),
    );
    return threes.flatMap(([x, ...parts]) => [
      law('range split', 1, () => this.#partition(x, parts)),
      law('term split', 1, () => this.#equalTermByTerm(x, parts, (tuple) => tuple, true), [
        'distribution',
      ]),
    ]);
  }

  /** Smaller terms give a smaller fold. Of products that is not so, and equal terms give equal ones. */
  #termByTerm(x: Fold, y: Fold, match: Matching): Term {
    const t = this.#terms;
    const related = (u: Term, v: Term): Term =>
      x.kind === 'product' ? t.equal(u, v) : below(t, u, v);
    const fails = (tuple: Tuple): Term =>
      t.or(this.#apart(x, y, tuple, match), t.not(related(x.at(tuple), y.at(match(tuple)))));
    return t.or(related(x.value, y.value), this.#some(x, fails));
  }

  #equalTermByTerm(
    x: Fold,
    parts: readonly Fold[],
    match: Matching,
    overOneRange: boolean,
    besides?: (tuple: Tuple) => Term,
  ): Term {
    const t = this.#terms;
    const fails = (tuple: Tuple): Term =>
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
        ...(overOneRange ? parts.map((y) => this.#apart(x, y, tuple, match)) : []),
        besides?.(tuple) ?? t.false,
      );
    return t.or(
      t.equal(
        x.value,
        combined(
          t,
          x.kind,
          parts.map(({ value }) => value),
        ),
      ),
      this.#some(x, fails),
    );
  }

  /** Each term of a part is the unit or the term of the whole, or else this would split the terms too. */
  #partition(x: Fold, parts: readonly Fold[]): Term {
    const t = this.#terms;
    const isOwn = (tuple: Tuple): Term =>
      t.or(
        ...parts.map((y) =>
          t.not(
            t.or(...[x.at(tuple), unitOf(t, x.kind)].map((term) => t.equal(y.at(tuple), term))),
          ),
        ),
      );
    return this.#equalTermByTerm(x, parts, (tuple) => tuple, false, isOwn);
  }

  /** Whatever distributes over an extreme, a ∀ or an ∃ does so at the tuples that decide them. */
  #atWitnesses(x: Fold, y: Fold, there: Matching, back: Matching): Term {
    const t = this.#terms;
    const decided = (one: Fold, other: Fold, match: Matching): Term => {
      const decides = (tuple: Tuple): Term => t.equal(one.value, one.at(tuple));
      const witness = t.tupleWhere(one.arity, decides);
      return t.and(decides(witness), covers(t, other.kind, other.value, other.at(match(witness))));
    };
    const areApart = this.#some(x, (tuple) => this.#apart(x, y, tuple, there));
    return t.or(areApart, t.and(decided(x, y, there), decided(y, x, back)));
  }

  #splitOff(x: Fold, position: number, point: Point): Term {
    const [t, { range }] = [this.#terms, x];
    const end = (['last', 'first'] as const).find(
      (each) => range?.end(each) === point(t.dummies(position)),
    );
    if (range && end) {
      this.#notePiece(range.without(end).value);
      return range.splitOff(end);
    }
    const slice = this.#slice(x, position, point);
    const cut = (condition: (tuple: Tuple) => Term): Term =>
      this.#notePiece(this.#folds.restricted(x, condition).value);
    const [before, after] = [1, -1].map((sign) => (tuple: Tuple): Term => {
      const sides = [tuple[position], point(tuple.slice(0, position))];
      return sign > 0 ? t.less(sides[0], sides[1]) : t.less(sides[1], sides[0]);
    });
    const ways = [
      [cut(this.#isNot(position, point))],
      ...(x.arity === 1 ? [[cut(before), cut(after)]] : []),
    ];
    return t.and(...ways.map((rest) => t.equal(x.value, combined(t, x.kind, [...rest, slice]))));
  }

  /** The claims that the whole is its terms within the range of a part, combined with the others. */
  #cutsOf(whole: Fold, part: Fold): (() => Term)[] {
    const [t, { range, kind }] = [this.#terms, whole];
    const is = (...pieces: Term[]): Term =>
      t.equal(
        whole.value,
        combined(
          t,
          kind,
          pieces.map((each) => this.#notePiece(each)),
        ),
      );
    const isInterval = (x: Fold): boolean =>
      !!x.range && x.has(t.dummies(1)) === x.isWithin(t.dummies(1));
    if (!range || !isInterval(whole) || !isInterval(part)) {
      const within = [part.has, (tuple: Tuple): Term => t.not(part.has(tuple))];
      return [
        () => is(...within.map((condition) => this.#folds.restricted(whole, condition).value)),
      ];
    }
    const { from, to } = range;
    return part.limits([]).map((middle) => () => {
      const inside = t.and(t.atMost(from, middle), t.atMost(middle, to));
      if (middle === from || middle === to || inside === t.false) return t.true;
      return t.implies(inside, is(range.over(from, middle).value, range.over(middle, to).value));
    });
  }

  /** Each dummy as far from its lower limit as it was, or as far from its upper one. */
  #moved(x: Fold, y: Fold, way: 'along' | 'backwards'): Matching {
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

  /** Those that the hint gives. Or else each dummy's ends, and for one point what the body compares it with. */
  #pointsOf(x: Fold, name: 'one point' | 'split off'): (readonly [number, Point])[] {
    const [t, given] = [this.#terms, pointsFor(name, this.#points)];
    return t.dummies(x.arity).flatMap((_, position) => {
      const first: Point = (before) => x.limits(before)[0];
      const last: Point = (before) => t.shift(x.limits(before)[1], -1);
      const fitting = given.filter(
        ({ positions }) => x.arity === 1 || positions.includes(position),
      );
      const compared = name === 'one point' ? this.#comparedWith(x, position) : [];
      const values = given.length > 0 ? fitting.map(({ value }) => value) : compared;
      const ends =
        given.length > 0 ? [] : name === 'one point' && x.range ? [first] : [last, first];
      return [
        ...ends,
        ...values.map(
          (value): Point =>
            () =>
              value,
        ),
      ]
        .filter((point) => mayTake(name, () => point(t.dummies(position)), this.#points))
        .map((point) => [position, point] as const);
    });
  }

  /** Each E for which the term asks whether the dummy equals E. */
  #comparedWith(x: Fold, position: number): Term[] {
    const dummies = this.#terms.dummies(x.arity);
    const isLookedInto = ({ sort, operator }: Term): boolean =>
      sort === 'Bool' || sort === 'Extended' || operator === 'ite';
    return subterms(x.at(dummies), isLookedInto)
      .filter(({ operator, operands }) => operator === '=' && operands.includes(dummies[position]))
      .map(({ operands }) => operands[operands[0] === dummies[position] ? 1 : 0])
      .filter((point) => !subterms(point).some((part) => dummies.includes(part)));
  }

  #slice(x: Fold, position: number, point: Point): Term {
    const slice = this.#folds.sliced(x, position, point);
    return x.arity > 1 ? this.#notePiece(slice) : slice;
  }

  #isNot(position: number, point: Point): (tuple: Tuple) => Term {
    const t = this.#terms;
    return (tuple) => t.not(t.equal(tuple[position], point(tuple.slice(0, position))));
  }

  /** That the tuple is in one range and not in the other. */
  #apart(x: Fold, y: Fold, tuple: Tuple, match: Matching): Term {
    const t = this.#terms;
    const differ = (test: 'isWithin' | 'has'): Term =>
      t.not(t.equal(x[test](tuple), y[test](match(tuple))));
    return t.and(differ('isWithin'), differ('has'));
  }

  /**
   * A comparison brings up the quantifiers inside two bodies, at one tuple. They are to be compared
   * with each other, and with those over the same limits, but not with what other comparisons brought up.
   */
  #mayMeet(x: Fold, y: Fold): boolean {
    const [own, other] = [x, y].map((each) => this.#tuplesIn(each));
    const [fewer, more] = own.length < other.length ? [own, other] : [other, own];
    if (!fewer.every((each) => more.includes(each))) return false;
    return (
      fewer.length === more.length || x.limits([]).every((limit, i) => limit === y.limits([])[i])
    );
  }

  readonly #tuplesIn = cached((x: Fold): Term[] =>
    subterms(x.at(this.#terms.dummies(x.arity))).filter((each) => this.#terms.inTuples.has(each)),
  );

  /** Whether two plain intervals are seen at once not to be the same. */
  #differInRange(x: Fold, y: Fold): boolean {
    const t = this.#terms;
    const isInterval = (z: Fold): boolean => z.has(t.dummies(1)) === z.isWithin(t.dummies(1));
    const [[from, to], [otherFrom, otherTo]] = [x.limits([]), y.limits([])];
    return (
      isInterval(x) &&
      isInterval(y) &&
      t.and(t.equal(from, otherFrom), t.equal(to, otherTo)) === t.false
    );
  }

  /** That it holds of some tuple. */
  #some({ arity }: Fold, holds: (tuple: Tuple) => Term): Term {
    return holds(this.#terms.tupleWhere(arity, holds));
  }

  #notePiece(value: Term): Term {
    if (![...this.#met.values()].some(([x]) => x.value === value)) this.#pieces.add(value);
    return value;
  }

  #isBackground({ value }: Fold): boolean {
    return this.#background.has(value);
  }

  #isPiece({ value }: Fold): boolean {
    return this.#pieces.has(value);
  }
}

/** All the orders of so many dummies, the usual one first. */
function orders(count: number): number[][] {
  if (count === 0) return [[]];
  return orders(count - 1).flatMap((order) =>
    Array.from({ length: count }, (_, i) => order.toSpliced(count - 1 - i, 0, count - 1)),
  );
}

function inverse(order: readonly number[]): number[] {
  return order.map((_, position) => order.indexOf(position));
}

function law(by: Law, cost: number, claim: () => Term, alsoBy?: readonly Law[]): Fact {
  return fact(cost, claim, { by, alsoBy });
}

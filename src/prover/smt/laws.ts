// Which laws are told of which quantifiers in one question, and by what name a hint asks for each.
// Nothing here bears on whether they are true: fold-laws.ts and totals.ts state them.
import { QUANTIFIERS } from '../../language/quantifiers.ts';
import type { Law } from '../../language/set-phrases.ts';
import type { Encoder } from './encode.ts';
import { fact, type Fact } from './facts.ts';
import { FoldLaws, SAME, type Matching, type WithException } from './fold-laws.ts';
import { Folds, type Fold, type Point } from './folds.ts';
import { mayTake, pointsFor, type Points } from './points.ts';
import { shortRange } from './range.ts';
import { subterms, type Term } from './terms.ts';
import { Totals } from './totals.ts';

/** Pairs are many, so only so many folds are compared, and fewer are taken three at a time. */
const [MOST_FOLDS, MOST_IN_THREES] = [32, 5];

/** A fold that has turned up. */
interface Met extends Fold {
  /**
   * A piece was cut out of another fold by a law. One in the background stands only in an earlier
   * conclusion or in an instance of some quantifier. Less is told of those.
   */
  readonly role: 'own' | 'piece' | 'background';
  /** Whether it takes in all the dummies of its term. */
  readonly isWhole: boolean;
  /** The exceptions of other laws that it mentions, since it came up in a body at one of them. */
  readonly within: readonly Term[];
}

export class Laws {
  readonly #terms: Encoder;
  readonly #folds: Folds;
  readonly #laws: FoldLaws;
  readonly #totals: Totals;
  readonly #points: Points | undefined;
  readonly #hasPremises: boolean;
  readonly #seen = new Set<Term>();
  readonly #met: Met[] = [];

  /** `fixed` are terms that are assumed to equal a number, such as the length of an array. */
  constructor(
    terms: Encoder,
    fixed: ReadonlyMap<Term, bigint>,
    points: Points | undefined,
    hasPremises: boolean,
  ) {
    this.#terms = terms;
    this.#folds = new Folds(terms);
    this.#laws = new FoldLaws(terms, this.#folds);
    this.#totals = new Totals(terms, this.#folds, fixed);
    this.#points = points;
    this.#hasPremises = hasPremises;
  }

  /** What the laws say of a term that has just turned up, by itself and beside the earlier ones. */
  meet(term: Term, isBackground: boolean): Fact[] {
    if (this.#seen.has(term)) return [];
    this.#seen.add(term);
    const [t, folds, earlier] = [this.#terms, this.#folds.of(term), [...this.#met]];
    const foreground = earlier.filter(({ role }) => role !== 'background');
    if (folds.length === 0) return isBackground ? [] : this.#totals.meet(term, foreground);
    const isFull = foreground.length >= MOST_FOLDS;
    const role =
      isBackground || isFull
        ? 'background'
        : this.#laws.pieces.has(folds[0].value)
          ? 'piece'
          : 'own';
    return folds.flatMap((fold) => {
      const within = subterms(fold.at(t.dummies(fold.arity))).filter((each) =>
        t.inTuples.has(each),
      );
      const x: Met = { ...fold, role, within, isWhole: fold === folds.at(-1) };
      this.#met.push(x);
      const others = isFull ? [] : earlier.filter((y) => this.#mayMeet(x, y));
      const between = others.flatMap((y) => this.#between(y, x));
      if (role === 'background') return [...this.#inBackground(x), ...between];
      const near = others.filter((y) => y.role !== 'background');
      return [
        ...this.#alone(x),
        ...this.#totals.about(x, near, role === 'piece'),
        ...between,
        ...this.#inThrees(x, near),
      ];
    });
  }

  #alone(x: Met): Fact[] {
    const laws = this.#laws;
    const facts: Fact[] = [];
    if (x.isWhole) {
      facts.push({
        ...hiding('empty range', () => laws.allUnits(x)),
        namedIf: () => laws.isEmpty(x),
      });
      for (const [position, point] of this.#pointsOf(x, 'one point'))
        facts.push(hiding('one point', () => this.#onePoint(x, position, point)));
    }
    // With something known of all terms, such as that they ascend, one of them may decide an extreme.
    if (x.isWhole && x.role === 'own' && x.value.sort === 'Extended' && this.#hasPremises)
      facts.push({
        ...hiding('one point', () => laws.attained(x)),
        alsoBy: ['split off', 'distribution'],
      });
    const isShort = x.range && shortRange(this.#terms, x.range.from, x.range.to);
    for (const [position, point] of x.role === 'own' || x.range
      ? this.#pointsOf(x, 'split off')
      : [])
      facts.push(law('split off', isShort ? 0 : 1, () => laws.splitOff(x, position, point)));
    for (const { value } of x.arity === 1 && isIdempotent(x)
      ? pointsFor('instantiation', this.#points)
      : [])
      facts.push(fact(0, () => laws.instance(x, [value])));
    return facts;
  }

  /** It says nothing of the end of an empty range, since that has a law of its own. */
  #onePoint(x: Met, position: number, point: Point): WithException {
    const [t, [claim, exception]] = [this.#terms, this.#laws.onePoint(x, position, point)];
    if (x.arity > 1) return [claim, exception];
    const [value, [from, to]] = [point([]), x.limits([])];
    const isEnd = value === from || value === t.shift(to, -1);
    return [
      isEnd && !this.#comparedWith(x, 0).includes(value)
        ? t.implies(x.isWithin([value]), claim)
        : claim,
      exception,
    ];
  }

  #inBackground({ range, value }: Met): Fact[] {
    if (!range || this.#laws.pieces.has(value)) return [];
    const split = (end: 'first' | 'last'): Fact => ({
      ...law(
        'split off',
        1,
        () => (this.#laws.pieces.set(range.without(end).value, value), range.splitOff(end)),
      ),
      point: range.end(end),
      isInstance: true,
    });
    return [law('empty range', 0, () => range.empty()), split('first'), split('last')];
  }

  /** Each comparison brings the quantifiers inside the bodies to light, so all these wait a level. */
  #between(x: Met, y: Met): Fact[] {
    const [laws, roles] = [this.#laws, [x.role, y.role]];
    const [areOwn, areAlike] = [x.role === 'own' && y.role === 'own', x.kind === y.kind];
    const facts: Fact[] = [];
    const matchings = this.#differInRange(x, y) ? [] : orders(x.arity).map(matchingsOf);
    matchings.forEach(([there, back], turn) => {
      const by = turn > 0 ? ({ by: 'interchange' } as const) : {};
      // Equal terms are the usual case, so smaller ones wait where there is much else to try.
      const later = Number(roles.includes('background')) + Number(turn > 0 && !areOwn);
      const isOrdered = areAlike && x.kind !== 'product';
      if (areAlike && !(isOrdered && areOwn))
        facts.push(fact(1 + later, () => laws.termSplit(x, [y], there), by));
      if (isOrdered && (turn === 0 || areOwn)) {
        const cost = areOwn ? 1 : 2 + later;
        facts.push(
          fact(cost, () => laws.monotonic(x, y, there), by),
          fact(cost, () => laws.monotonic(y, x, back), by),
        );
      }
      if (
        !isIdempotent(x) ||
        !isIdempotent(y) ||
        !roles.includes('own') ||
        roles.includes('background')
      )
        return;
      const claim = (): Term => laws.atWitnesses(x, y, there, back);
      // Between a ∀ and an ∃ that is de Morgan's law, which is logic.
      const isLogic = !areAlike && x.value.sort === 'Bool' && y.value.sort === 'Bool';
      const areExtremes = !areAlike && x.value.sort !== 'Bool' && y.value.sort !== 'Bool';
      if (isLogic) facts.push(fact(1 + later, claim, by));
      else if (turn === 0)
        facts.push(law('distribution', 1, claim, areExtremes ? ['de Morgan'] : []));
    });
    if (!areAlike || !roles.includes('own') || roles.includes('background')) return facts;
    for (const way of ['along', 'backwards'] as const)
      facts.push(law('shift', 1, () => laws.termSplit(x, [y], laws.shifted(x, y, way))));
    return areOwn ? [...facts, ...this.#cuts(x, y), ...this.#cuts(y, x)] : facts;
  }

  /** Where the range of a part suggests that the whole be cut. */
  #cuts(whole: Met, part: Met): Fact[] {
    const laws = this.#laws;
    const claims =
      this.#isInterval(whole) && this.#isInterval(part)
        ? part.limits([]).map((middle) => () => laws.cutAt(whole, middle))
        : [() => laws.cutBy(whole, part.has)];
    const gaps = whole.arity === 1 ? this.#comparedWith(part, 0) : [];
    return [
      ...claims.map((claim) => law('range split', 1, claim)),
      ...gaps.map((point) => ({
        ...law('split off', 1, () => laws.splitOff(whole, 0, () => point)),
        point,
      })),
    ];
  }

  /** x = y ⊕ z, since the ranges of y and z make up that of x, or since their terms do. */
  #inThrees(last: Met, earlier: readonly Met[]): Fact[] {
    const others = earlier.filter(({ kind, role }) => kind === last.kind && role === 'own');
    if (last.role !== 'own' || others.length >= MOST_IN_THREES) return [];
    const threes = others.flatMap((x, i) =>
      others.slice(0, i).flatMap((y) => [
        [last, x, y],
        [x, y, last],
        [y, last, x],
      ]),
    );
    return threes.flatMap(([x, ...parts]) => [
      law('range split', 1, () => this.#laws.rangeSplit(x, parts)),
      ...(parts.some((y) => this.#differInRange(x, y))
        ? []
        : [law('term split', 1, () => this.#laws.termSplit(x, parts), ['distribution'])]),
    ]);
  }

  /**
   * A comparison brings up the quantifiers inside two bodies. They are compared with each other, and
   * with those over the same limits, but not with what other comparisons brought up.
   */
  #mayMeet(x: Met, y: Met): boolean {
    const { pieces } = this.#laws;
    if (x.arity !== y.arity || !(x.isWhole || y.isWhole)) return false;
    if (x.role !== 'own' && y.role !== 'own' && !(x.range && y.range)) return false;
    if (x.role === 'background' && y.role === 'background') return false;
    if (x.role === 'piece' && y.role === 'piece' && pieces.get(x.value) === pieces.get(y.value))
      return false;
    const [fewer, more] = [x.within, y.within].sort((one, other) => one.length - other.length);
    if (!fewer.every((each) => more.includes(each))) return false;
    return (
      fewer.length === more.length || x.limits([]).every((limit, i) => limit === y.limits([])[i])
    );
  }

  /** Those that the hint gives. Or else each dummy's ends, and for one point what the body compares it with. */
  #pointsOf(x: Met, name: 'one point' | 'split off'): (readonly [number, Point])[] {
    const [t, given] = [this.#terms, pointsFor(name, this.#points).map(({ value }) => value)];
    return t.dummies(x.arity).flatMap((_, position) => {
      const first: Point = (before) => x.limits(before)[0];
      const last: Point = (before) => t.shift(x.limits(before)[1], -1);
      const ends = name === 'one point' && x.range ? [first] : [last, first];
      const values =
        given.length > 0 ? given : name === 'one point' ? this.#comparedWith(x, position) : [];
      const among = x.arity === 1 && x.isWhole ? undefined : position;
      return [
        ...(given.length > 0 ? [] : ends),
        ...values.map(
          (value): Point =>
            () =>
              value,
        ),
      ]
        .filter((point) => mayTake(name, () => point(t.dummies(position)), this.#points, among))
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

  #isInterval(x: Fold): boolean {
    const dummies = this.#terms.dummies(1);
    return !!x.range && x.has(dummies) === x.isWithin(dummies);
  }

  /** Whether two intervals are seen at once not to be the same. */
  #differInRange(x: Fold, y: Fold): boolean {
    const t = this.#terms;
    if (!this.#isInterval(x) || !this.#isInterval(y)) return false;
    return x.limits([]).some((limit, i) => t.equal(limit, y.limits([])[i]) === t.false);
  }
}

function isIdempotent({ kind }: Fold): boolean {
  return QUANTIFIERS[kind].idempotent;
}

/** All the orders of so many dummies, the usual one first. */
function orders(count: number): number[][] {
  if (count === 0) return [[]];
  return orders(count - 1).flatMap((order) =>
    Array.from({ length: count }, (_, i) => order.toSpliced(count - 1 - i, 0, count - 1)),
  );
}

function matchingsOf(order: readonly number[], turn: number): [there: Matching, back: Matching] {
  if (turn === 0) return [SAME, SAME];
  return [
    (tuple) => order.map((i) => tuple[i]),
    (tuple) => order.map((_, i) => tuple[order.indexOf(i)]),
  ];
}

function law(by: Law, cost: number, claim: () => Term, alsoBy?: readonly Law[]): Fact {
  return fact(cost, claim, { by, alsoBy });
}

function hiding(by: Law, stated: () => WithException): Fact {
  let both: WithException | undefined;
  return fact(0, () => (both ??= stated())[0], { by, hidden: () => both?.[1] ?? [] });
}

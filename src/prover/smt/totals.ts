// The laws that take arithmetic: how sums and products distribute, and what they are of a constant.
import type { Law } from '../../calculus/hints.ts';
import { freeVariables, operation } from '../../language/expression.ts';
import { LIMITS } from '../../language/limits.ts';
import { QUANTIFIERS } from '../../language/quantifiers.ts';
import type { Expression } from '../../language/syntax.ts';
import { partsOf } from './arithmetic.ts';
import type { Encoder } from './encode.ts';
import { fact, type Fact } from './facts.ts';
import type { Fold, Folds, Tuple } from './folds.ts';
import { betweenSums } from './powers.ts';
import { combined, type Range } from './range.ts';
import { INDEX } from './shapes.ts';
import type { Term } from './terms.ts';

/** A range of a fixed length is written out up to this. A function has no more statements. */
const LONGEST_RANGE = LIMITS.statements;

export class Totals {
  readonly #terms: Encoder;
  readonly #folds: Folds;
  readonly #fixed: ReadonlyMap<Term, bigint>;
  /** The sums that stand in a product, each with the other factors. */
  readonly #multiples: (readonly [factor: Term, sum: Fold])[] = [];

  constructor(terms: Encoder, folds: Folds, fixed: ReadonlyMap<Term, bigint>) {
    this.#terms = terms;
    this.#folds = folds;
    this.#fixed = fixed;
  }

  /** Of a term that is no fold, but may compare or multiply some. */
  meet(term: Term, folds: readonly Fold[]): Fact[] {
    const t = this.#terms;
    if (term.operator === '=' || term.operator === '<=') return this.#compared(term);
    if (term.head?.meaning.kind !== 'product') return [];
    const multiples = term.operands.flatMap((operand, position) => {
      const factor = term.operands.toSpliced(position, 1).reduce((x, y) => t.times(x, y));
      return this.#sumsOf(operand).map((sum) => [factor, sum] as const);
    });
    this.#multiples.push(...multiples);
    return folds.flatMap((x) => multiples.flatMap((each) => this.#multiple(x, ...each)));
  }

  /** Of a fold that has just turned up. The `others` have as many dummies. */
  about(x: Fold, others: readonly Fold[], isPiece: boolean): Fact[] {
    const [t, { range }] = [this.#terms, x];
    const facts = this.#multiples.flatMap((each) => this.#multiple(x, ...each));
    if (x.kind === 'sum') {
      const zero = t.number(0);
      const some = (holds: (term: Term) => Term): Term => {
        const at = (tuple: Tuple): Term => holds(x.at(tuple));
        return at(t.tupleWhere(x.arity, at));
      };
      facts.push(
        fact(1, () =>
          t.or(
            t.atMost(zero, x.value),
            some((term) => t.less(term, zero)),
          ),
        ),
      );
      // This waits for a range with something in it, or the two together would be "empty range".
      if (range)
        facts.push(
          fact(1, () =>
            t.or(
              range.isEmpty,
              t.not(x.has([range.from])),
              t.atMost(x.value, zero),
              some((term) => t.less(zero, term)),
            ),
          ),
        );
    }
    if (!range) return facts;
    if (range.shape.quantifier === 'count') {
      const isLeftOut = ([i]: Tuple): Term =>
        t.and(range.has(i), t.equal(range.at(i), t.number(0)));
      const countsAll = (): Term =>
        t.or(range.isEmpty, t.equal(x.value, range.length), isLeftOut(t.tupleWhere(1, isLeftOut)));
      facts.push(fact(1, countsAll, { by: 'constant term', alsoBy: ['distribution'] }));
    }
    const isConstant = !freeVariables(range.shape.body).has(INDEX.name);
    const { body } = range.shape;
    const isSplit =
      body.kind === 'operation' && [QUANTIFIERS[x.kind].operator, '-'].includes(body.operator);
    return [
      ...facts,
      fact(0, () => (isConstant ? this.#ofConstant(range) : this.#distributed(range)), {
        by: 'distribution',
        alsoBy: isConstant ? ['constant term'] : isSplit ? ['term split'] : [],
      }),
      ...(isPiece ? [] : [fact(0, () => this.#spelledOut(range), { by: 'automatic' })]),
      ...others.flatMap((y) => (y.range ? betweenSums(t, y.range, range) : [])),
    ];
  }

  /** x = factor · y, if that is so of each term. */
  #multiple(x: Fold, factor: Term, y: Fold): Fact[] {
    const t = this.#terms;
    if (x.kind !== 'sum' || x.arity !== y.arity || x.value === y.value) return [];
    const differs = (tuple: Tuple): Term =>
      t.not(t.equal(x.at(tuple), this.#times(factor, y.at(tuple))));
    const claim = (): Term =>
      t.or(t.equal(x.value, t.times(factor, y.value)), differs(t.tupleWhere(x.arity, differs)));
    return [
      fact(1, claim, {
        by: 'distribution',
        alsoBy: y.range?.shape.quantifier === 'count' ? ['constant term'] : [],
      }),
    ];
  }

  /** The cases stay outside, since a product of cases is hard. */
  #times(factor: Term, term: Term): Term {
    const t = this.#terms;
    if (term.operator !== 'ite') return t.times(factor, term);
    const [condition, yes, no] = term.operands;
    return t.ite(condition, this.#times(factor, yes), this.#times(factor, no));
  }

  #ofConstant(x: Range): Term {
    const [t, term] = [this.#terms, x.at(x.from)];
    const value = QUANTIFIERS[x.kind].idempotent
      ? term
      : x.kind === 'sum'
        ? t.times(x.length, term)
        : t.power(term, x.length);
    return t.and(x.empty(), t.or(x.isEmpty, t.equal(x.value, value)));
  }

  /** A fold of x ⊕ y, or a sum of x − y, of −x or of c · x. */
  #distributed(x: Range): Term {
    const [t, { body, quantifier }] = [this.#terms, x.shape];
    if (body.kind !== 'operation' || quantifier === 'count') return t.true;
    const { operator, operands } = body;
    const whole = (part: Expression): Term => t.alongside(x.shape, x.term, part);
    const isFinite = operands.every(
      (part) => t.bodyAt(x.shape, x.term, x.from, part).sort !== 'Extended',
    );
    if (!isFinite || QUANTIFIERS[x.kind].idempotent) return t.true;
    if (operator === QUANTIFIERS[x.kind].operator)
      return t.equal(x.term, combined(t, x.kind, operands.map(whole)));
    if (x.kind !== 'sum') return t.true;
    if (operator === '-') return t.equal(x.term, t.minus(whole(operands[0]), whole(operands[1])));
    if (operator === 'negate') return t.equal(x.term, t.negate(whole(operands[0])));
    const [outside, inside] = [false, true].map((varies) =>
      factorsOf(body).filter((each) => freeVariables(each).has(INDEX.name) === varies),
    );
    if (outside.length === 0) return t.true;
    const product = (parts: Expression[]): Expression =>
      parts.reduce((one, other) => operation('*', one, other));
    const factor = t.finite(t.bodyAt(x.shape, x.term, x.from, product(outside)));
    return t.equal(x.term, t.times(factor, whole(product(inside))));
  }

  #spelledOut(x: Range): Term {
    const [parts, constant] = partsOf(x.length);
    const isFixed = parts.every(([, atom]) => this.#fixed.has(atom));
    const length = Number(
      parts.reduce((sum, [weight, atom]) => sum + weight * (this.#fixed.get(atom) ?? 0n), constant),
    );
    return isFixed && length > 0 && length <= LONGEST_RANGE
      ? x.spelledOut(length)
      : this.#terms.true;
  }

  /**
   * Where sums over one range are compared, their terms may add up to a constant, as those of
   * (#i: p) + (#i: ¬p) do. That is a range split by a condition, or else a distribution.
   */
  #compared({ operands: [left, right] }: Term): Fact[] {
    const t = this.#terms;
    if (left.sort !== 'Int') return [];
    const parts = partsOf(t.minus(left, right))[0]
      .map(([weight, atom]) => [weight, this.#sumsOf(atom)] as const)
      .filter(([, sums]) => sums.length > 0);
    if (parts.length < 2) return [];
    const arity = Math.min(...parts.map(([, sums]) => sums.at(-1)?.arity ?? 0));
    const total = t.linear(parts.map(([weight, [{ value }]]) => [weight, value]));
    const isPlain = parts.length > 2 && parts.every(([weight]) => weight * weight === 1n);
    const facts: Fact[] = [];
    const ranges = parts.flatMap(([weight, [{ range }]]) =>
      range ? [[weight, range] as const] : [],
    );
    const first = ranges[0]?.[1];
    const same = t.and(
      ...ranges.flatMap(([, x]) => [t.equal(x.from, first.from), t.equal(x.to, first.to)]),
    );
    if (ranges.length === parts.length && same !== t.false) {
      const claim = (): Term => {
        const at = (i: Term): Term => t.linear(ranges.map(([weight, x]) => [weight, x.at(i)]));
        const value = t.ite(first.isEmpty, t.number(0), t.times(first.length, at(first.from)));
        const varies = ([i]: Tuple): Term =>
          t.and(first.has(i), t.not(t.equal(at(i), at(first.from))));
        return t.implies(same, t.or(t.equal(total, value), varies(t.tupleWhere(1, varies))));
      };
      const conditions = ranges.flatMap(([, x]) => this.#conditionOf(x) ?? []);
      const isSplit = new Set(conditions).size >= 2;
      const alsoBy: Law[] = isSplit ? ['range split'] : isPlain ? ['term split'] : [];
      const toleratedBy = conditions.length >= 2 ? 'range split' : undefined;
      facts.push(fact(1, claim, { by: 'distribution', alsoBy, toleratedBy }));
    }
    const sums = parts.map(
      ([weight, each]) => [weight, each.find((x) => x.arity === arity)] as const,
    );
    if (arity === 1 || sums.some(([, x]) => !x)) return facts;
    const folds = sums.map(([weight, x]) => [weight, x as Fold] as const);
    const isLeft = (tuple: Tuple): Term =>
      t.or(
        t.not(t.equal(t.linear(folds.map(([weight, x]) => [weight, x.at(tuple)])), t.number(0))),
        ...folds.map(([, x]) => t.not(t.equal(x.isWithin(tuple), folds[0][1].isWithin(tuple)))),
      );
    const claim = (): Term =>
      t.or(t.equal(total, t.number(0)), isLeft(t.tupleWhere(arity, isLeft)));
    return [
      ...facts,
      fact(1, claim, { by: 'distribution', alsoBy: isPlain ? ['term split'] : [] }),
    ];
  }

  /** That of a count, or of a sum whose term is an `if`. */
  #conditionOf({ shape, term }: Range): Term | undefined {
    const [t, { quantifier, body }] = [this.#terms, shape];
    const isIf = body.kind === 'operation' && body.operator === 'if';
    const condition = quantifier === 'count' ? body : isIf ? body.operands[0] : undefined;
    return condition && t.bodyAt(shape, term, t.dummy(0), condition);
  }

  #sumsOf(term: Term): Fold[] {
    return this.#folds.of(term).filter(({ kind }) => kind === 'sum');
  }
}

function factorsOf(part: Expression): readonly Expression[] {
  return part.kind === 'operation' && part.operator === '*'
    ? part.operands.flatMap(factorsOf)
    : [part];
}

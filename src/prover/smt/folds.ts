// A quantifier as a fold over all tuples of integers, whose term is the unit outside its range. The
// laws in fold-laws.ts are stated of folds, and so hold for any operator, range and number of dummies.
import type { Expression } from '../../language/syntax.ts';
import type { Encoder } from './encode.ts';
import { Range, unitOf, type Operator } from './range.ts';
import { subterms, type Term } from './terms.ts';

export type Tuple = readonly Term[];

/** A value for one dummy, which may depend on the dummies before it. */
export type Point = (before: Tuple) => Term;

export interface Fold {
  readonly kind: Operator;
  readonly arity: number;
  /** Its terms combined. All but finitely many of them are the unit. */
  readonly value: Term;
  readonly at: (tuple: Tuple) => Term;
  /** No law's truth rests on the rest. They tell which law a step takes, and which points to try. */
  readonly limits: (before: Tuple) => readonly [from: Term, to: Term];
  /** Whether the tuple is within those limits, and whether it also meets the range's other comparisons. */
  readonly isWithin: (tuple: Tuple) => Term;
  readonly has: (tuple: Tuple) => Term;
  /** Set if it is a quantifier's own term, with the outermost dummy alone. */
  readonly range?: Range;
}

export const MOST_DUMMIES = 3;

export class Folds {
  readonly #terms: Encoder;
  /** Those that a law has made, by their values. */
  readonly #made = new Map<Term, Fold>();

  constructor(terms: Encoder) {
    this.#terms = terms;
  }

  /** The folds that a term is. (Σi: R: (Σj: S: T)) is one over i, and one over pairs. */
  of(term: Term): Fold[] {
    const [made, range] = [this.#made.get(term), this.#rangeOf(term)];
    return made ? [made] : range ? this.ofRange(range) : [];
  }

  ofRange(range: Range, depth: number = 0): Fold[] {
    const [t, { kind, value, from, to }] = [this.#terms, range];
    const [guardOf, rest] = this.#guarded(range);
    const has = (i: Term): Term => t.and(range.has(i), ...comparisonsIn(guardOf(i)));
    const outermost: Fold = {
      kind,
      arity: 1,
      value,
      range,
      at: ([i]) => this.only(kind, range.has(i), range.at(i)),
      limits: () => [from, to],
      isWithin: ([i]) => range.has(i),
      has: ([i]) => has(i),
    };
    const innerAt = (i: Term): Fold[] => {
      const term = t.bodyAt(range.shape, range.term, i, rest);
      const inner = this.#rangeOf(term.head?.meaning.kind === 'extended' ? term.operands[2] : term);
      const nests =
        inner?.kind === kind && inner.value === term && range.shape.quantifier !== 'count';
      return nests && depth + 1 < MOST_DUMMIES ? this.ofRange(inner, depth + 1) : [];
    };
    const nested = innerAt(t.dummy(depth)).map((_, position): Fold => ({
      kind,
      arity: position + 2,
      value,
      at: ([i, ...more]) =>
        this.only(kind, t.and(range.has(i), guardOf(i)), innerAt(i)[position].at(more)),
      limits: ([i, ...more]) => (i ? innerAt(i)[position].limits(more) : [from, to]),
      isWithin: ([i, ...more]) => t.and(range.has(i), innerAt(i)[position].isWithin(more)),
      has: ([i, ...more]) => t.and(has(i), innerAt(i)[position].has(more)),
    }));
    return [outermost, ...nested];
  }

  /** The term where the condition holds, and else the unit. */
  only(kind: Operator, condition: Term, term: Term): Term {
    const t = this.#terms;
    if (kind === 'forAll') return t.implies(condition, term);
    return kind === 'exists' ? t.and(condition, term) : t.ite(condition, term, unitOf(t, kind));
  }

  /** The fold of those terms at which the condition holds. */
  restricted(x: Fold, condition: (tuple: Tuple) => Term): Fold {
    const has = (tuple: Tuple): Term => this.#terms.and(x.has(tuple), condition(tuple));
    const at = (tuple: Tuple): Term => this.only(x.kind, condition(tuple), x.at(tuple));
    return this.#make({ kind: x.kind, arity: x.arity, at, limits: x.limits, isWithin: has, has });
  }

  /** The value of the fold of those terms at which one dummy has this value. */
  sliced(x: Fold, position: number, point: Point): Term {
    const filled = (tuple: Tuple): Tuple =>
      tuple.length < position
        ? tuple
        : tuple.toSpliced(position, 0, point(tuple.slice(0, position)));
    if (x.arity === 1) return x.at(filled([]));
    const has = (tuple: Tuple): Term => x.has(filled(tuple));
    const at = (tuple: Tuple): Term => x.at(filled(tuple));
    const limits: Fold['limits'] = (before) => x.limits(filled(before));
    return this.#make({ kind: x.kind, arity: x.arity - 1, at, limits, isWithin: has, has }).value;
  }

  #make(fold: Omit<Fold, 'value'>): Fold {
    const value = this.#terms.foldOf(fold.kind, fold.arity, fold.at);
    const made = this.#made.get(value) ?? { ...fold, value };
    this.#made.set(value, made);
    return made;
  }

  /** The body as a condition, and what it is where that holds. Elsewhere it is the unit. */
  #guarded(range: Range): [guardOf: (index: Term) => Term, rest: Expression] {
    const [t, { shape, term, kind }] = [this.#terms, range];
    const at = (index: Term, part: Expression): Term => t.bodyAt(shape, term, index, part);
    const { body } = shape;
    if (body.kind !== 'operation') return [() => t.true, body];
    const [{ operator, operands }, last] = [body, body.operands.at(-1) as Expression];
    const before = (index: Term): Term[] => operands.slice(0, -1).map((part) => at(index, part));
    if (kind === 'forAll' ? operator === 'implies' : operator === 'and')
      return [(index) => t.and(...before(index)), last];
    if (kind === 'forAll' && operator === 'or')
      return [(index) => t.and(...before(index).map((part) => t.not(part))), last];
    // The index must be none of the dummies further out, or j − i would pass for 0.
    const isGuard = operator === 'if' && at(t.dummy(MOST_DUMMIES), last) === unitOf(t, kind);
    return isGuard ? [(index) => at(index, operands[0]), operands[1]] : [() => t.true, body];
  }

  #rangeOf(term: Term): Range | undefined {
    const meaning = term.head?.meaning;
    const isRange = meaning?.kind === 'quantifier' && term.sort !== 'Row';
    return isRange ? new Range(this.#terms, term, meaning.shape) : undefined;
  }
}

/** The conjuncts that only compare numbers, and look at no element and no call. */
function comparisonsIn(condition: Term): readonly Term[] {
  const isPlain = ({ head }: Term): boolean =>
    !head || ['constant', 'length'].includes(head.meaning.kind);
  const parts = condition.operator === 'and' ? condition.operands : [condition];
  return parts.filter((part) => subterms(part, ({ head }) => !head).every(isPlain));
}

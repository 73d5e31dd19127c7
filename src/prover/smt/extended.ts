// The integers with −∞ and +∞. To the solver such a number is three terms: whether it is +∞, whether
// it is −∞, and its finite part, which is 0 if it is either.
import { Arithmetic } from './arithmetic.ts';
import { requireSort, type Term } from './terms.ts';

type Parts = readonly [isTop: Term, isBottom: Term, finite: Term];

/** These operations take integers and extended integers alike. All others need `finite` first. */
export class Extended extends Arithmetic {
  override number(value: number | bigint): Term {
    if (value !== Infinity && value !== -Infinity) return super.number(value);
    return this.fromParts(this.truth(value > 0), this.truth(value < 0), super.number(0));
  }

  /** At most one of the conditions may hold, and then `finite` must be 0. */
  fromParts(...parts: Parts): Term {
    return this.apply('extended', 'extended', 'Extended', { kind: 'extended' }, parts);
  }

  partsOf(x: Term): Parts {
    if (x.sort !== 'Extended') return [this.false, this.false, requireSort('Int', x)];
    if (x.head?.meaning.kind === 'extended') return x.operands as unknown as Parts;
    const [sign, finite] = (['sign', 'finite'] as const).map((kind) =>
      this.apply(kind, kind, 'Int', { kind }, [x]),
    );
    return [this.less(this.number(0), sign), this.less(sign, this.number(0)), finite];
  }

  /** An integer, with 0 for an infinity. A term of another sort is left as it is. */
  finite(x: Term): Term {
    return x.sort === 'Extended' ? this.partsOf(x)[2] : x;
  }

  extended(x: Term): Term {
    return x.sort === 'Extended' ? x : this.fromParts(...this.partsOf(x));
  }

  override negate(x: Term): Term {
    if (areOrdinary(x, x)) return super.negate(x);
    const [isTop, isBottom, finite] = this.partsOf(x);
    return this.fromParts(isBottom, isTop, super.negate(finite));
  }

  /** Of two infinities, which no run adds, it is the first. */
  override plus(x: Term, y: Term): Term {
    if (areOrdinary(x, y)) return super.plus(x, y);
    const sum = super.plus(this.finite(x), this.finite(y));
    return this.ite(this.#isInfinite(x), x, this.ite(this.#isInfinite(y), y, sum));
  }

  override minus(x: Term, y: Term): Term {
    return areOrdinary(x, y) ? super.minus(x, y) : this.plus(x, this.negate(y));
  }

  override atMost(x: Term, y: Term): Term {
    if (areOrdinary(x, y)) return super.atMost(x, y);
    const [[xTop, xBottom, u], [yTop, yBottom, v]] = [this.partsOf(x), this.partsOf(y)];
    return this.or(xBottom, yTop, this.and(this.not(xTop), this.not(yBottom), super.atMost(u, v)));
  }

  override equal(x: Term, y: Term): Term {
    if (areOrdinary(x, y) || x === y) return super.equal(x, y);
    const [[xTop, xBottom, u], [yTop, yBottom, v]] = [this.partsOf(x), this.partsOf(y)];
    const areFinite = this.and(this.not(this.#isInfinite(x)), this.not(this.#isInfinite(y)));
    return this.or(
      this.and(xTop, yTop),
      this.and(xBottom, yBottom),
      this.and(areFinite, super.equal(u, v)),
    );
  }

  override ite(condition: Term, yes: Term, no: Term): Term {
    if (areOrdinary(yes, no)) return super.ite(condition, yes, no);
    if (condition === this.true || yes === no) return this.extended(yes);
    if (condition === this.false) return this.extended(no);
    const [x, y] = [this.partsOf(yes), this.partsOf(no)];
    const [isTop, isBottom, finite] = x.map((part, i) => super.ite(condition, part, y[i]));
    return this.fromParts(isTop, isBottom, finite);
  }

  override cases(condition: Term, yes: Term, no: Term): Term {
    return areOrdinary(yes, no) ? super.cases(condition, yes, no) : this.ite(condition, yes, no);
  }

  #isInfinite(x: Term): Term {
    const [isTop, isBottom] = this.partsOf(x);
    return this.or(isTop, isBottom);
  }
}

function areOrdinary(x: Term, y: Term): boolean {
  return x.sort !== 'Extended' && y.sort !== 'Extended';
}

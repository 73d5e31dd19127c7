// Integer terms in a normal form, so that (n + 1) − 1 and n are the same term.
import { TooLarge } from '../../language/limits.ts';
import { requireSort, Terms, type Term } from './terms.ts';

type Part = readonly [weight: bigint, term: Term];

const LARGEST_WEIGHT = 2n ** 512n;
/** A product with more summands or factors than this is not multiplied out. */
const WIDEST_PRODUCT = 64;
const HIGHEST_WRITTEN_OUT = 9n;

/** The term's value, if it is a number. */
export function numberOf(term: Term): bigint | undefined {
  return term.operands.length === 0 ? term.weights?.[0] : undefined;
}

/** The term as a sum of parts that are not sums, and a constant. */
export function partsOf(term: Term): readonly [parts: readonly Part[], constant: bigint] {
  const { weights, operands } = requireSort('Int', term);
  if (!weights) return [[[1n, term]], 0n];
  return [operands.map((operand, i) => [weights[i], operand]), weights[operands.length]];
}

export class Arithmetic extends Terms {
  readonly #numbers = new Map<number | bigint, Term>();

  number(value: number | bigint): Term {
    let term = this.#numbers.get(value);
    if (!term) this.#numbers.set(value, (term = this.linear([], BigInt(value))));
    return term;
  }

  linear(parts: readonly Part[], offset: bigint = 0n): Term {
    const weights = new Map<Term, bigint>();
    let constant = offset;
    for (const [factor, term] of parts) {
      const [inner, rest] = partsOf(term);
      for (const [weight, atom] of inner)
        weights.set(atom, (weights.get(atom) ?? 0n) + factor * weight);
      constant += factor * rest;
    }
    const kept = [...weights].filter(([, weight]) => weight !== 0n).sort(([x], [y]) => x.id - y.id);
    if (kept.length === 1 && kept[0][1] === 1n && constant === 0n) return kept[0][0];
    const numbers = [...kept.map(([, weight]) => weight), constant];
    if (numbers.some((x) => x > LARGEST_WEIGHT || -x > LARGEST_WEIGHT))
      throw new TooLarge('A number grew past 2^512');
    return this.make(
      'linear',
      'Int',
      kept.map(([atom]) => atom),
      numbers,
    );
  }

  shift(x: Term, amount: number): Term {
    return this.linear([[1n, x]], BigInt(amount));
  }

  plus(x: Term, y: Term): Term {
    return this.linear([
      [1n, x],
      [1n, y],
    ]);
  }

  minus(x: Term, y: Term): Term {
    return this.linear([
      [1n, x],
      [-1n, y],
    ]);
  }

  negate(x: Term): Term {
    return this.linear([[-1n, x]]);
  }

  times(x: Term, y: Term): Term {
    const [[left, c], [right, d]] = [partsOf(x), partsOf(y)];
    if (left.length * right.length > WIDEST_PRODUCT) return this.#product([x, y]);
    const products = left.flatMap(([v, p]) =>
      right.map(([w, q]): Part => [v * w, this.#monomial(p, q)]),
    );
    // (X + c)(Y + d) = XY + dx + cy − cd, where x = X + c and y = Y + d.
    return this.linear([...products, [d, x], [c, y]], -c * d);
  }

  /** A small power is multiplied out. powers.ts describes the others. */
  power(x: Term, y: Term): Term {
    const [base, exponent] = [
      numberOf(requireSort('Int', x)),
      numberOf(requireSort('Int', y)) ?? -1n,
    ];
    const most = base !== undefined && base * base < 2n ** 16n ? 60n : HIGHEST_WRITTEN_OUT;
    if (exponent < 0n || exponent > most)
      return this.apply('power', 'power', 'Int', { kind: 'power' }, [x, y]);
    let product = this.number(1);
    for (let count = 0n; count < exponent; count++) product = this.times(product, x);
    return product;
  }

  /** Rounded down. SMT-LIB's div does that for a positive divisor. products.ts describes a quotient by an unknown. */
  floorDivide(x: Term, y: Term): Term {
    requireSort('Int', x);
    const divisor = numberOf(requireSort('Int', y));
    if (!divisor) return this.apply('quotient', 'quotient', 'Int', { kind: 'quotient' }, [x, y]);
    return this.make('div', 'Int', divisor > 0n ? [x, y] : [this.negate(x), this.negate(y)]);
  }

  /** Rounded toward zero. */
  truncDivide(x: Term, y: Term): Term {
    return this.#towardZero(x, y, (quotient) => quotient);
  }

  /** JavaScript's %, which has the sign of x. */
  remainder(x: Term, y: Term): Term {
    return this.#towardZero(x, y, (quotient) => this.minus(x, this.times(y, quotient)));
  }

  /** The cases stay outside what `use` makes of the quotient, since a product of cases is hard. */
  #towardZero(x: Term, y: Term, use: (quotient: Term) => Term): Term {
    const zero = this.number(0);
    const sameSign = this.ite(this.atMost(zero, y), this.atMost(zero, x), this.less(x, zero));
    return this.ite(
      sameSign,
      use(this.floorDivide(x, y)),
      use(this.negate(this.floorDivide(this.negate(x), y))),
    );
  }

  /** The same as `ite`, with what the branches have in common left outside the cases. */
  cases(condition: Term, yes: Term, no: Term): Term {
    if (yes.sort !== 'Int') return this.ite(condition, yes, no);
    const [[left], [right, constant]] = [partsOf(yes), partsOf(no)];
    const weights = new Map(left.map(([weight, atom]) => [atom, weight]));
    const shared = right.filter(([weight, atom]) => weights.get(atom) === weight);
    const common = this.linear(shared, constant);
    return this.plus(common, this.ite(condition, this.minus(yes, common), this.minus(no, common)));
  }

  abs(x: Term): Term {
    return this.max(x, this.negate(x));
  }

  max(x: Term, y: Term): Term {
    return this.ite(this.atMost(x, y), y, x);
  }

  min(x: Term, y: Term): Term {
    return this.ite(this.atMost(x, y), x, y);
  }

  atMost(x: Term, y: Term): Term {
    const gap = this.gap(x, y);
    return gap === undefined ? this.make('<=', 'Bool', [x, y]) : this.truth(gap >= 0n);
  }

  less(x: Term, y: Term): Term {
    return this.not(this.atMost(y, x));
  }

  /** from ≤ x < to */
  within(from: Term, x: Term, to: Term): Term {
    return this.and(this.atMost(from, x), this.less(x, to));
  }

  /** For terms of any one sort. */
  equal(x: Term, y: Term): Term {
    if (x === requireSort(x.sort, y)) return this.true;
    if (x.sort === 'Int' && this.gap(x, y) !== undefined) return this.false;
    return this.make('=', 'Bool', x.id < y.id ? [x, y] : [y, x]);
  }

  /** y − x, if that is a number. */
  gap(x: Term, y: Term): bigint | undefined {
    if (!requireSort('Int', x).weights && !requireSort('Int', y).weights)
      return x === y ? 0n : undefined;
    const [[left, c], [right, d]] = [partsOf(x), partsOf(y)];
    const alike =
      left.length === right.length &&
      left.every(([weight, atom], i) => right[i][0] === weight && right[i][1] === atom);
    return alike ? d - c : undefined;
  }

  #monomial(x: Term, y: Term): Term {
    const factors = [x, y].flatMap((term) =>
      term.head?.meaning.kind === 'product' ? term.operands : [term],
    );
    if (factors.length > WIDEST_PRODUCT)
      throw new TooLarge(`A product has more than ${WIDEST_PRODUCT} factors`);
    return this.#product(factors.sort((one, other) => one.id - other.id));
  }

  /** A product of which the solver knows that it multiplies. */
  multiplied(factors: readonly Term[]): Term {
    return this.make(
      '*',
      'Int',
      factors.map((factor) => requireSort('Int', factor)),
    );
  }

  /** Most proofs need not know what multiplying is, and go faster for it. products.ts tells the rest. */
  #product(factors: readonly Term[]): Term {
    return this.apply(`product ${factors.length}`, 'product', 'Int', { kind: 'product' }, factors);
  }
}

// The value of a solver's term in the interpretation, for random values of its constants.
import type { Random } from '../../../src/prover/search/random.ts';
import { fieldsOf, INDEX } from '../../../src/prover/smt/shapes.ts';
import type { Term } from '../../../src/prover/smt/terms.ts';
import { QUANTIFIERS, resultOf, valueOf } from './expressions.ts';
import { finite, power, quotient, range, Row, rowOf, same } from './values.ts';

const product = (factors) => factors.reduce((x, y) => x * y, 1n);

/** The terms and all their parts, by number. */
export function partsOf(terms: readonly Term[]) {
  const parts = new Map(terms.map((term) => [term.id, term]));
  for (const { operands } of parts.values()) for (const part of operands) parts.set(part.id, part);
  return parts;
}

/** A value for each variable. A record takes one of `leaves` for each of its fields. */
function gather(variables, leaves) {
  const left = [...leaves];
  const take = (type) =>
    type.kind === 'record'
      ? Object.fromEntries(fieldsOf(type).map(([name, field]) => [name, take(field)]))
      : left.shift();
  return variables.map(({ type }) => take(type));
}

export class Interpretation {
  readonly #random: Random;
  readonly #terms: ReadonlyMap<number, Term>;
  readonly #values = new Map();
  readonly #turns = new Map();
  /** By the family of the constant: the terms for "it holds at" each index of a range. */
  searches = new Map();
  /** Integers that are drawn at random lie from −1 or −2 up to this. */
  reach = 4n;

  /** `terms` must hold each quantifier whose witness is asked for. */
  constructor(random: Random, terms: ReadonlyMap<number, Term>) {
    this.#random = random;
    this.#terms = terms;
  }

  /** The values of a term at all tuples for its dummies, as far as small ranges can reach. */
  #throughout(term: Term, dummies: readonly Term[]) {
    const moving = new Set(dummies);
    for (const part of [...partsOf([term]).values()].sort((x, y) => x.id - y.id))
      if (part.operands.some((each) => moving.has(each))) moving.add(part);
    const reach =
      dummies.length === 1 ? range(-12n, 17n) : range(-this.reach - 3n, 2n * this.reach + 4n);
    const tuples = dummies.reduce((all) => all.flatMap((x) => reach.map((y) => [...x, y])), [[]]);
    return tuples.map((tuple) => {
      const known = new Map(dummies.map((dummy, i) => [dummy, tuple[i]]));
      const at = (part) => {
        if (!moving.has(part)) return this.value(part);
        if (!known.has(part)) known.set(part, this.#anew(part, at));
        return known.get(part);
      };
      return { tuple, value: at(term) };
    });
  }

  value(term: Term) {
    if (!this.#values.has(term)) this.#values.set(term, this.#anew(term));
    return this.#values.get(term);
  }

  #anew(term: Term, of = (operand) => this.value(operand)) {
    const values = term.operands.map(of);
    const [x, y, z] = values;
    switch (term.operator) {
      case 'linear':
        return term.weights.reduce((sum, weight, i) => sum + weight * (values[i] ?? 1n), 0n);
      case '*':
        return product(values);
      case 'div':
        // SMT-LIB's own, whose remainder is never negative.
        return y < 0n ? -quotient(x, -y) : quotient(x, y);
      case 'ite':
        return x ? y : z;
      case '<=':
        return x <= y;
      case '=':
        return same(x, y);
      case 'not':
        return !x;
      case 'and':
        return values.every(Boolean);
      case 'or':
        return values.some(Boolean);
      case 'apply':
        return this.#applied(term, values);
      default:
        throw new TypeError(`The operator ${term.operator} has no interpretation`);
    }
  }

  #applied(term: Term, values) {
    const [{ meaning, family }, [x, y, z]] = [term.head, values];
    switch (meaning.kind) {
      case 'constant':
        return this.#witness(family) ?? this.#found(family) ?? this.#any(term.sort);
      case 'element':
        return x.at(y);
      case 'length':
        return x.length;
      case 'update':
        return x.with(y, z);
      case 'append':
        return new Row(x.length + 1n, x.with(x.length, y).at);
      case 'row':
        return rowOf(x);
      case 'power':
        return power(x, y);
      case 'list':
        return Row.of(values);
      case 'product':
        return product(values);
      case 'quotient':
        return quotient(x, y);
      case 'extended':
        if ((x && y) || ((x || y) && z !== 0n)) throw new TypeError('These parts make no number');
        return x ? Infinity : y ? -Infinity : z;
      case 'sign':
        return x === Infinity ? 1n : x === -Infinity ? -1n : 0n;
      case 'finite':
        return finite(x);
      case 'quantifier': {
        const value = QUANTIFIERS[meaning.shape.quantifier]([
          ...this.#bodies(term, values).values(),
        ]);
        return term.sort === 'Int' ? finite(value) : value;
      }
      case 'call': {
        if (!this.#turns.has(family)) this.#turns.set(family, this.#random.between(0, 5));
        const { routine, path, output } = meaning;
        const result = resultOf(
          routine,
          gather(routine.parameters, values),
          this.#turns.get(family),
          output,
        );
        return path.reduce((record, name) => record[name], result);
      }
      default:
        throw new TypeError(`A ${meaning.kind} has no interpretation`);
    }
  }

  /** The value of a quantifier's body at each index of its range. */
  #bodies({ head, operands }: Term, values = operands.map((operand) => this.value(operand))) {
    const { parameters, body } = head.meaning.shape;
    const [from, to, ...captured] = values;
    const state = Object.fromEntries(
      gather(parameters, captured).map((value, i) => [parameters[i].name, value]),
    );
    return new Map(range(from, to).map((i) => [i, valueOf(body, { ...state, [INDEX.name]: i })]));
  }

  /** An index at which a quantifier is decided, or at which two differ, if there is one. */
  #witness(key: string) {
    const [one, other] =
      key
        .match(/witness ([\d ]+)$/)?.[1]
        .split(' ')
        .map((id) => this.#terms.get(Number(id))) ?? [];
    if (!one) return undefined;
    const others = other && this.#bodies(other);
    const decides = ([index, body]) =>
      others ? body !== others.get(index) : body === this.value(one);
    return [...this.#bodies(one)].find(decides)?.[0];
  }

  #found(family: string) {
    const search = this.searches.get(family);
    if (!search) return undefined;
    if (search.dummies) {
      const key = `${search.term.id} ${search.dummies.length}`;
      if (!this.#values.has(key))
        this.#values.set(key, this.#throughout(search.term, search.dummies));
      const all = this.#values.get(key);
      if (search.kind) return QUANTIFIERS[search.kind](all.map(({ value }) => value));
      return all.find(({ value }) => value)?.tuple[search.position];
    }
    const indices = range(this.value(search.from), this.value(search.to));
    return indices.find((index) => this.value(search.at(index)));
  }

  #any(sort) {
    const small = () => BigInt(this.#random.between(this.reach < 4n ? -1 : -2, Number(this.reach)));
    if (sort === 'Extended') return this.#random.pick([-Infinity, Infinity, small(), small()]);
    if (sort !== 'Row') return sort === 'Int' ? small() : this.#random.chance(0.5);
    const elements = Array.from({ length: 7 }, small);
    return new Row(BigInt(this.#random.between(0, 3)), (index) => elements.at(Number(index % 7n)));
  }
}

/** Notes each index that a fact says is somewhere, so that an interpretation can find it. */
export function searchesOf(terms) {
  const [searches, somewhere] = [new Map(), terms.somewhere.bind(terms)];
  terms.somewhere = (key, from, to, holds) => {
    const { head } = terms.constant(`index ${key}`, 'index', 'Int');
    searches.set(head.family, { from, to, at: (index) => holds(terms.number(index)) });
    return somewhere(key, from, to, holds);
  };
  const [tupleWhere, foldOf] = [terms.tupleWhere.bind(terms), terms.foldOf.bind(terms)];
  terms.tupleWhere = (arity, holds) => {
    const [tuple, dummies] = [tupleWhere(arity, holds), terms.dummies(arity)];
    const term = holds(dummies);
    tuple.forEach(({ head }, position) => searches.set(head.family, { term, dummies, position }));
    return tuple;
  };
  terms.foldOf = (kind, arity, at) => {
    const [value, dummies] = [foldOf(kind, arity, at), terms.dummies(arity)];
    searches.set(value.head.family, { term: at(dummies), dummies, kind });
    return value;
  };
  return searches;
}

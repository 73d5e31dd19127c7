// From expressions to terms. A record becomes its fields, and every call and quantifier becomes an
// application of a function that the solver knows nothing about until theory.ts tells it.
import { literal, mapValues, mayBeInfinite, operation } from '../../language/expression.ts';
import { typeOf, variable } from '../../language/expression.ts';
import { takesInfinity, typeToHold } from '../../language/infinity.ts';
import { intervalOf, overInterval } from '../../language/intervals.ts';
import { isExtreme } from '../../language/quantifiers.ts';
import { routineId } from '../../language/sameness.ts';
import { ARRAY, BOOLEAN, INTEGER } from '../../language/syntax.ts';
import type {
  Call,
  Expression,
  Operation,
  Quantified,
  Relation,
  Routine,
  Type,
  Variable,
} from '../../language/syntax.ts';
import { arrayOf, elementOf, isExtended } from '../../language/types.ts';
import { Extended } from './extended.ts';
import { fieldsOf, INDEX, lift, type Shape } from './shapes.ts';
import { requireSort, type Sort, type Term } from './terms.ts';

export type Encoded = Term | Map<string, Encoded>;

/** What the free variables stand for, by name. */
export type Bindings = ReadonlyMap<string, Encoded>;

const SORTS: Partial<Record<Type['kind'], Sort>> = {
  integer: 'Int',
  boolean: 'Bool',
  array: 'Row',
};

/** What `covered(from, to, starts, ends, n)` means. */
const COVERED: Quantified = (() => {
  const [t, i] = [variable('t'), variable('i')];
  const [start, end] = ['starts', 'ends'].map((name) =>
    operation('index', variable(name, ARRAY), i),
  );
  const inside = operation('and', operation('<=', start, t), operation('<', t, end));
  const body = overInterval({
    quantifier: 'exists',
    variable: i,
    from: literal(0),
    to: variable('n'),
    body: inside,
  });
  return overInterval({
    quantifier: 'count',
    variable: t,
    from: variable('from'),
    to: variable('to'),
    body,
  });
})();

/** What `includes(a, x)` means, of integers and of booleans. */
const [INCLUDES, INCLUDES_TRUTH] = [INTEGER, BOOLEAN].map((element): Quantified => {
  const [a, i] = [variable('a', arrayOf(element)), variable('i')];
  const body = operation('=', operation('index', a, i), variable('x', element));
  const [from, to] = [literal(0), operation('length', a)];
  return overInterval({ quantifier: 'exists', variable: i, from, to, body });
});

/** The terms of a value, in the order of `fieldsOf`. */
export function leaves(value: Encoded): Term[] {
  return gather(value, []);
}

function gather(value: Encoded, terms: Term[]): Term[] {
  if (!(value instanceof Map)) terms.push(value);
  else for (const name of [...value.keys()].sort()) gather(fieldOf(value, name), terms);
  return terms;
}

export function fieldOf(record: Encoded, name: string): Encoded {
  const field = record instanceof Map ? record.get(name) : undefined;
  if (!field) throw new TypeError(`There is no field ${name}`);
  return field;
}

/** A value of the type, with `leaf` asked for each of its terms in the order of `fieldsOf`. */
function build(
  type: Type,
  leaf: (sort: Sort, path: readonly string[], type: Type) => Term,
  path: readonly string[] = [],
): Encoded {
  if (type.kind !== 'record')
    return leaf(isExtended(type) ? 'Extended' : (SORTS[type.kind] ?? 'Bool'), path, type);
  return new Map(
    fieldsOf(type).map(([name, field]) => [name, build(field, leaf, [...path, name])]),
  );
}

export class Encoder extends Extended {
  /** Of the terms that `unknown` has made. */
  readonly types: Map<Term, Type> = new Map();
  /** The terms that `tupleWhere` has made. */
  readonly inTuples: Set<Term> = new Set();
  readonly #encoded = new WeakMap<Bindings, Map<Expression, Encoded>>();
  readonly #elements = new Map<string, Term>();
  readonly #lengths = new Map<Term, Term>();

  /** A value about which nothing is known. The same name and tag give the same one. */
  unknown(name: string, tag: string, type: Type): Encoded {
    return build(type, (sort, path, own) => {
      const term = this.constant(
        JSON.stringify([name, tag, ...path]),
        [name, ...path].join('.'),
        sort,
      );
      this.types.set(term, own);
      return term;
    });
  }

  /** The routine's parameters, taken from `operands` in order, and its abbreviations. */
  enter(routine: Routine, operands: readonly Term[]): Map<string, Encoded> {
    const bindings = bind(routine.parameters, operands);
    for (const [name, meaning] of routine.abbreviations)
      bindings.set(name, this.fitted(this.encode(meaning, bindings), typeToHold(meaning)));
    return bindings;
  }

  term(expression: Expression, bindings: Bindings): Term {
    const value = this.encode(expression, bindings);
    if (value instanceof Map) throw new TypeError('A record is not a single term');
    return value;
  }

  /** The value as a variable of this type holds it: with 0 for an infinity, unless that may be one. */
  fitted(value: Encoded, type: Type): Encoded {
    if (!(value instanceof Map))
      return isExtended(type) ? this.extended(value) : this.finite(value);
    const fields = type.kind === 'record' ? type.fields : undefined;
    const fits = (name: string, field: Encoded): boolean =>
      !(field instanceof Map) &&
      (field.sort === 'Extended') === isExtended(fields?.get(name) ?? INTEGER);
    if ([...value].every(([name, field]) => fits(name, field))) return value;
    return mapValues(value, (field, name) => this.fitted(field, fields?.get(name) ?? INTEGER));
  }

  all(relations: readonly Relation[], bindings: Bindings): Term {
    return this.and(...relations.map(({ condition }) => this.term(condition, bindings)));
  }

  encode(expression: Expression, bindings: Bindings): Encoded {
    if (expression.kind === 'variable') {
      const value = bindings.get(expression.name);
      if (!value) throw new TypeError(`${expression.name} is not bound`);
      return value;
    }
    let known = this.#encoded.get(bindings);
    if (!known) this.#encoded.set(bindings, (known = new Map()));
    const value = known.get(expression) ?? this.#encodeAnew(expression, bindings);
    known.set(expression, value);
    return value;
  }

  /**
   * What the routine returns, or else leaves in `output`. Calls of one `family` are equal if their
   * arguments are.
   */
  result(routine: Routine, operands: readonly Term[], family: string, output?: Variable): Encoded {
    const which = output ? [output.name] : [];
    return build((output ?? routine.result).type, (sort, path) => {
      const label = [routine.name, ...which, ...path].join('.');
      return this.apply(
        `${family} ${JSON.stringify([which, path])}`,
        label,
        sort,
        { kind: 'call', routine, path, output },
        operands,
        family,
      );
    });
  }

  /** The body of a quantifier's term, or a part of it, at one index. Its first two operands are its range. */
  bodyAt(shape: Shape, { operands }: Term, index: Term, part: Expression = shape.body): Term {
    const body = this.term(part, bind(shape.parameters, operands.slice(2)).set(INDEX.name, index));
    return isExtreme(shape.quantifier) || part !== shape.body ? body : this.finite(body);
  }

  /**
   * The term of an extreme of finite numbers is an integer, and 0 over an empty range. This gives
   * the infinity that belongs there.
   */
  withUnit(term: Term, { quantifier }: Shape): Term {
    if (!isExtreme(quantifier) || term.sort === 'Extended') return term;
    const isEmpty = this.atMost(term.operands[1], term.operands[0]);
    const [isTop, isBottom] =
      quantifier === 'minimum' ? [isEmpty, this.false] : [this.false, isEmpty];
    return this.fromParts(isTop, isBottom, term);
  }

  /** That `holds` at some index of a range. One `key` must always come with the same question. */
  somewhere(key: string, from: Term, to: Term, holds: (index: Term) => Term): Term {
    const index = this.constant(`index ${key}`, 'index', 'Int');
    return this.and(this.within(from, index, to), holds(index));
  }

  /** It stands for any value of a dummy. No fact mentions one. */
  dummy(position: number): Term {
    return this.constant(`dummy ${position}`, 'dummy', 'Int');
  }

  dummies(arity: number): Term[] {
    return Array.from({ length: arity }, (_, position) => this.dummy(position));
  }

  /** A tuple of which `holds`, if there is any. The question itself tells it from all others. */
  tupleWhere(arity: number, holds: (tuple: readonly Term[]) => Term): Term[] {
    const dummies = this.dummies(arity);
    const { id } = holds(dummies);
    const tuple = dummies.map((_, i) =>
      this.constant(`tuple ${id} ${i} of ${arity}`, 'index', 'Int'),
    );
    for (const index of tuple) this.inTuples.add(index);
    return tuple;
  }

  /** The terms at all tuples, combined. All but finitely many must be the unit. */
  foldOf(kind: Shape['quantifier'], arity: number, at: (tuple: readonly Term[]) => Term): Term {
    const { id, sort } = at(this.dummies(arity));
    return this.constant(
      `${kind} of ${id} over ${arity}`,
      kind,
      isExtreme(kind) ? 'Extended' : sort,
    );
  }

  /** The same quantifier over the same range, of a part of the body. */
  alongside(shape: Shape, { operands }: Term, part: Expression): Term {
    const bindings = bind(shape.parameters, operands.slice(2));
    const [from, to] = [variable('%from'), variable('%to')];
    bindings.set(from.name, operands[0]).set(to.name, operands[1]);
    const { quantifier } = shape;
    return this.term(overInterval({ quantifier, variable: INDEX, from, to, body: part }), bindings);
  }

  element(row: Term, index: Term): Term {
    const key = `${requireSort('Row', row).id} ${requireSort('Int', index).id}`;
    const element = this.#elements.get(key) ?? this.#elementAnew(row, index);
    this.#elements.set(key, element);
    return element;
  }

  /** What the integer in an array of this type stands for. */
  decoded(code: Term, array: Type): Term {
    const { kind } = elementOf(array);
    if (kind === 'array') return this.apply('row', 'row', 'Row', { kind: 'row' }, [code]);
    return kind === 'boolean' ? this.not(this.equal(code, this.number(0))) : code;
  }

  #coded(element: Term): Term {
    return element.sort === 'Bool' ? this.ite(element, this.number(1), this.number(0)) : element;
  }

  length(row: Term): Term {
    const length = this.#lengths.get(row) ?? this.#lengthAnew(requireSort('Row', row));
    this.#lengths.set(row, length);
    return length;
  }

  #elementAnew(row: Term, index: Term): Term {
    const [meaning, [first, second, third]] = [row.head?.meaning, row.operands];
    if (!meaning) return this.ite(first, this.element(second, index), this.element(third, index));
    if (meaning.kind === 'update') {
      const hit = this.equal(index, second);
      return hit === this.true ? third : this.ite(hit, third, this.element(first, index));
    }
    if (meaning.kind === 'append')
      return this.ite(this.equal(index, this.length(first)), second, this.element(first, index));
    const plain = this.apply('element', 'element', 'Int', { kind: 'element' }, [row, index]);
    if (meaning.kind === 'quantifier') {
      // Outside the range the body is never evaluated, so nothing has shown that it has a value.
      const inside = this.within(first, index, second);
      if (inside === this.false) return plain;
      return this.ite(inside, this.#coded(this.bodyAt(meaning.shape, row, index)), plain);
    }
    if (meaning.kind !== 'list') return plain;
    return row.operands.reduceRight(
      (rest, value, i) => this.ite(this.equal(index, this.number(i)), value, rest),
      plain,
    );
  }

  #lengthAnew(row: Term): Term {
    const [meaning, [first, second, third]] = [row.head?.meaning, row.operands];
    if (!meaning) return this.ite(first, this.length(second), this.length(third));
    if (meaning.kind === 'quantifier') return this.max(this.number(0), second);
    if (meaning.kind === 'update') return this.length(first);
    if (meaning.kind === 'append') return this.shift(this.length(first), 1);
    if (meaning.kind === 'call' && meaning.output) {
      // Nothing in the language changes the length of a parameter.
      const given = bind(meaning.routine.parameters, row.operands);
      return this.length(this.term(meaning.output, given));
    }
    if (meaning.kind === 'list') return this.number(row.operands.length);
    return this.apply('length', 'length', 'Int', { kind: 'length' }, [row]);
  }

  #encodeAnew(expression: Exclude<Expression, { kind: 'variable' }>, bindings: Bindings): Encoded {
    const flat = (parts: readonly Expression[], types?: readonly Type[]): Term[] => {
      const terms: Term[] = [];
      parts.forEach((part, i) => {
        const value = this.encode(part, bindings);
        gather(types ? this.fitted(value, types[i]) : value, terms);
      });
      return terms;
    };
    const typesOf = (variables: readonly Variable[]): Type[] => variables.map(({ type }) => type);
    switch (expression.kind) {
      case 'literal':
        return typeof expression.value === 'number'
          ? this.number(expression.value)
          : this.truth(expression.value);
      case 'record':
        return mapValues(expression.fields, (field) => this.encode(field, bindings));
      case 'field':
        return fieldOf(this.encode(expression.record, bindings), expression.name);
      case 'call':
        return this.result(
          expression.callee,
          flat(expression.operands, typesOf(expression.callee.parameters)),
          familyOf(expression),
          expression.output,
        );
      case 'quantified': {
        const { shape, captured } = lift(expression);
        const { from, to, nonEmpty } = intervalOf(expression);
        const operands = flat(
          [from, to, ...captured],
          [INTEGER, INTEGER, ...typesOf(shape.parameters)],
        );
        const isFinite = isExtreme(shape.quantifier) && !mayBeInfinite(shape.body);
        const [term] = leaves(
          build(isFinite ? INTEGER : typeOf(expression), (sort) =>
            this.apply(shape.key, shape.quantifier, sort, { kind: 'quantifier', shape }, operands),
          ),
        );
        return nonEmpty ? term : this.withUnit(term, shape);
      }
      case 'operation':
        if (expression.operator !== 'if')
          return this.#operate(expression, flat(expression.operands));
        return this.#choose(expression, flat(expression.operands));
      case 'every':
        throw new TypeError('A formula about all states is only for showing');
    }
  }

  #choose(expression: Operation, [condition, ...branches]: readonly Term[]): Encoded {
    let next = 0;
    return build(typeOf(expression), () =>
      this.ite(condition, branches[next], branches[branches.length / 2 + next++]),
    );
  }

  #operate({ operator, operands: written }: Operation, given: readonly Term[]): Term {
    const operands = takesInfinity(operator) ? given : given.map((operand) => this.finite(operand));
    const [x, y] = operands;
    switch (operator) {
      case '+':
        return this.plus(x, y);
      case '-':
        return this.minus(x, y);
      case '*':
        return this.times(x, y);
      case 'negate':
      case 'abs':
      case 'not':
      case 'length':
        return this[operator](x);
      case 'max':
      case 'min':
        return operands.reduce((best, next) => this[operator](best, next));
      case 'power':
        return this.power(x, y);
      case '/':
      case 'div':
        return this.floorDivide(x, y);
      case 'quot':
        return this.truncDivide(x, y);
      case 'rem':
        return this.remainder(x, y);
      case '<':
        return this.less(x, y);
      case '<=':
        return this.atMost(x, y);
      case '>':
        return this.less(y, x);
      case '>=':
        return this.atMost(y, x);
      case '=':
        return this.equal(x, y);
      case '!=':
        return this.not(this.equal(x, y));
      case 'and':
      case 'or':
        return this[operator](...operands);
      case 'implies':
        return this.implies(x, y);
      case 'if':
        return this.ite(x, y, operands[2]);
      case 'copy':
        return x;
      case 'index':
        return this.decoded(this.element(x, y), typeOf(written[0]));
      case 'includes':
        return this.term(
          y.sort === 'Bool' ? INCLUDES_TRUTH : INCLUDES,
          new Map([
            ['a', x],
            ['x', y],
          ]),
        );
      case 'list':
      case 'append':
      case 'update':
        return this.apply(
          `${operator} ${operands.length}`,
          operator,
          'Row',
          { kind: operator },
          operands.map((operand) => this.#coded(operand)),
        );
      case 'covered':
        return this.term(
          COVERED,
          new Map(['from', 'to', 'starts', 'ends', 'n'].map((name, i) => [name, operands[i]])),
        );
    }
  }
}

/** A routine that chooses may return something else each time, so each place of call stands alone. */
function familyOf({ callee, at }: Call): string {
  return `call ${routineId(callee)}${callee.deterministic ? '' : ` at ${at.start}-${at.end}`}`;
}

function bind(variables: Routine['parameters'], operands: readonly Term[]): Map<string, Encoded> {
  let next = 0;
  return new Map(variables.map(({ name, type }) => [name, build(type, () => operands[next++])]));
}

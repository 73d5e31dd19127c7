// Formulas without quantifiers, as the solver takes them. Equal terms are one object.
import { TooLarge } from '../../language/limits.ts';
import type { Routine, Variable } from '../../language/syntax.ts';
import type { Shape } from './shapes.ts';

/**
 * A row is an array: a length, and an integer at every index, in range or not. In an array of
 * booleans, 0 stands for false. In a matrix, each integer stands for some row. An extended
 * integer may also be −∞ or +∞.
 */
export type Sort = 'Int' | 'Bool' | 'Row' | 'Extended';

export type Meaning =
  | {
      readonly kind:
        | 'constant'
        | 'element'
        | 'length'
        | 'update'
        | 'append'
        | 'list'
        | 'row'
        | 'product'
        | 'quotient'
        | 'power'
        | 'extended'
        | 'sign'
        | 'finite';
    }
  /** What the routine returns or, if that is a record, the field at the end of `path`. */
  | {
      readonly kind: 'call';
      readonly routine: Routine;
      readonly path: readonly string[];
      /** If set, it is instead what the routine leaves in this parameter. */
      readonly output?: Variable;
    }
  | { readonly kind: 'quantifier'; readonly shape: Shape };

/** A function of which the solver knows only the facts that it is told. */
export interface Head {
  readonly name: string;
  readonly domain: readonly Sort[];
  readonly sort: Sort;
  readonly meaning: Meaning;
  /** The same for all the fields of one routine's result, and otherwise the head's own. */
  readonly family: string;
}

export interface Term {
  readonly id: number;
  readonly sort: Sort;
  readonly operator: 'linear' | '*' | 'div' | 'ite' | '<=' | '=' | 'not' | 'and' | 'or' | 'apply';
  readonly operands: readonly Term[];
  /** Of a linear term: a factor for each operand, and then the constant. */
  readonly weights?: readonly bigint[];
  readonly head?: Head;
  /** Greater than that of any operand. */
  readonly depth: number;
  /** It owes nothing to the names of variables, and serves to put operands in a normal order. */
  readonly hash: number;
}

const MOST_TERMS = 300_000;
/** Operands looked at and commands passed, in making all the formulas of one routine. */
const MOST_WORK = 12_000_000;

/** Z3 would quietly take a condition for 0 or 1, and a simplification might drop the operand. */
export function requireSort(sort: Sort, term: Term): Term {
  if (term.sort === sort) return term;
  throw new TypeError(`A term of sort ${term.sort} stands where one of sort ${sort} is needed`);
}

export function isCommutative(operator: Term['operator']): boolean {
  return operator === 'linear' || operator === 'and' || operator === 'or' || operator === '=';
}

/** A clash costs no more than a chance to know a question again. */
function hashOf(
  operator: Term['operator'],
  operands: readonly Term[],
  weights: Term['weights'],
  head: Term['head'],
): number {
  const label =
    (head?.meaning.kind === 'call' ? head.meaning.routine.name : head?.meaning.kind) ?? operator;
  let hash = Number(weights?.at(-1) ?? 0);
  for (let i = 0; i < label.length; i++) hash = mixed(hash, label.charCodeAt(i));
  const parts = operands.map((each, i) => mixed(each.hash, Number(weights?.[i] ?? 0)));
  return (isCommutative(operator) ? parts.sort((x, y) => x - y) : parts).reduce(mixed, hash);
}

function mixed(hash: number, more: number): number {
  const product = Math.imul(hash ^ more, 0x9e3779b1);
  return product ^ (product >>> 15);
}

export class Terms {
  readonly #terms = new Map<string, Term>();
  readonly #heads = new Map<string, Head>();
  #work: number = 0;
  readonly true: Term = this.make('and', 'Bool', []);
  readonly false: Term = this.make('or', 'Bool', []);

  get work(): number {
    return this.#work;
  }

  /** The part of its limits that has been used. At 1, no more terms can be made. */
  get load(): number {
    return Math.max(this.#work / MOST_WORK, this.#terms.size / MOST_TERMS);
  }

  spend(work: number): void {
    this.#work += work;
    if (this.#work > MOST_WORK) throw new TooLarge('Its formulas took too much work to make');
  }

  /** Each caller has checked the sorts of the operands. */
  protected make(
    operator: Term['operator'],
    sort: Sort,
    operands: readonly Term[],
    weights?: readonly bigint[],
    head?: Head,
  ): Term {
    this.spend(1 + operands.length);
    let key = head ? head.name : weights ? weights.join() : operator;
    for (const { id } of operands) key += ` ${id}`;
    const known = this.#terms.get(key);
    if (known) return known;
    if (this.#terms.size === MOST_TERMS)
      throw new TooLarge(`A proof grew past ${MOST_TERMS} terms`);
    const depth = operands.reduce((most, operand) => Math.max(most, operand.depth + 1), 0);
    const hash = hashOf(operator, operands, weights, head);
    const term = { id: this.#terms.size, sort, operator, operands, weights, head, depth, hash };
    this.#terms.set(key, term);
    return term;
  }

  /** `key` tells heads apart. `label` only makes the solver's input easier to read. */
  apply(
    key: string,
    label: string,
    sort: Sort,
    meaning: Meaning,
    operands: readonly Term[],
    family: string = key,
  ): Term {
    let head = this.#heads.get(key);
    if (!head) {
      const name = `${label.replace(/[^\w.]|^[\d.]/g, '_')}!${this.#heads.size}`;
      head = { name, domain: operands.map((operand) => operand.sort), sort, meaning, family };
      this.#heads.set(key, head);
    }
    return requireSort(sort, this.applyAgain(head, operands));
  }

  applyAgain(head: Head, operands: readonly Term[]): Term {
    if (operands.length !== head.domain.length)
      throw new TypeError(`${head.name} takes ${head.domain.length} operands`);
    head.domain.forEach((sort, position) => requireSort(sort, operands[position]));
    return this.make('apply', head.sort, operands, undefined, head);
  }

  constant(key: string, label: string, sort: Sort): Term {
    return this.apply(`constant ${sort} ${key}`, label, sort, { kind: 'constant' }, []);
  }

  truth(value: boolean): Term {
    return value ? this.true : this.false;
  }

  not(term: Term): Term {
    requireSort('Bool', term);
    if (term === this.true || term === this.false) return this.truth(term === this.false);
    return term.operator === 'not' ? term.operands[0] : this.make('not', 'Bool', [term]);
  }

  and(...operands: readonly Term[]): Term {
    return this.#junction('and', this.false, operands);
  }

  or(...operands: readonly Term[]): Term {
    return this.#junction('or', this.true, operands);
  }

  implies(antecedent: Term, consequent: Term): Term {
    return this.or(this.not(antecedent), consequent);
  }

  ite(condition: Term, yes: Term, no: Term): Term {
    requireSort('Bool', condition);
    requireSort(yes.sort, no);
    if (condition === this.true || yes === no) return yes;
    if (condition === this.false) return no;
    if (yes === this.false) return this.and(this.not(condition), no);
    if (yes === this.true) return this.or(condition, no);
    if (yes.sort === 'Bool') return this.and(this.implies(condition, yes), this.or(condition, no));
    return this.make('ite', yes.sort, [condition, yes, no]);
  }

  #junction(operator: 'and' | 'or', decisive: Term, operands: readonly Term[]): Term {
    for (const term of operands) requireSort('Bool', term);
    if (operands.includes(decisive)) return decisive;
    const distinct = new Set<Term>();
    for (const term of operands) {
      if (term.operator !== operator) distinct.add(term);
      else for (const part of term.operands) distinct.add(part);
    }
    const kept = [...distinct];
    return kept.length === 1 ? kept[0] : this.make(operator, 'Bool', kept);
  }
}

/** The term and all inside it, each once. Only those for which `enters` holds are looked into. */
export function subterms(
  term: Term | readonly Term[],
  enters: (part: Term) => boolean = () => true,
): Term[] {
  const found = new Set('id' in term ? [term] : term);
  for (const part of found) if (enters(part)) for (const each of part.operands) found.add(each);
  return [...found];
}

// Terms as SMT-LIB text. Each compound term is written once, under a name of its own.
import { partsOf } from './arithmetic.ts';
import { isCommutative, type Head, type Term } from './terms.ts';

export const PREAMBLE = '(declare-sort Row 0)\n(declare-sort Extended 0)\n';

interface Definition {
  readonly name: string;
  readonly term: Term;
  readonly text: string;
}

export class Script {
  /** Whether a term so far multiplies two unknowns. */
  nonlinear: boolean = false;
  readonly #form: 'readable' | 'numbered' | 'normal';
  readonly #names = new Map<Term, string>();
  readonly #symbols = new Map<Head, string>();
  readonly #definitions: Definition[] = [];

  /**
   * A `readable` script keeps the program's names. The others number their symbols, and a `normal`
   * one also orders its sums and conjunctions, so that questions which differ only so have one text.
   */
  constructor(form: 'readable' | 'numbered' | 'normal') {
    this.#form = form;
  }

  /** How to refer to the term, within `definitions` or `withDefinitions`. */
  name(term: Term): string {
    let name = this.#names.get(term);
    if (name) return name;
    name = this.#spell(term, (operand) => this.name(operand));
    if (isCompound(term)) {
      const definition = { name: `t${this.#definitions.length}`, term, text: name };
      this.#definitions.push(definition);
      name = definition.name;
    }
    this.#names.set(term, name);
    return name;
  }

  /** A small term in full, so that it needs no definitions. */
  inFull(term: Term): string {
    return this.#spell(term, (operand) => this.inFull(operand));
  }

  /** Operands whose order means nothing. */
  inOrder(terms: readonly Term[]): readonly Term[] {
    return this.#form === 'normal' ? terms.toSorted((x, y) => x.hash - y.hash) : terms;
  }

  declarations(): string {
    return [...this.#symbols]
      .map(([{ domain, sort }, name]) => `(declare-fun ${name} (${domain.join(' ')}) ${sort})\n`)
      .join('');
  }

  definitions(): string {
    return this.#definitions
      .map(({ name, term, text }) => `(define-fun ${name} () ${term.sort} ${text})\n`)
      .join('');
  }

  /** The formula inside a `let` for each depth, which Z3 reads faster than definitions. */
  withDefinitions(formula: string): string {
    const levels: string[] = [];
    for (const { name, term, text } of this.#definitions)
      levels[term.depth] = `${levels[term.depth] ?? ''}(${name} ${text})`;
    const lets = levels.filter(Boolean).map((level) => `(let (${level})\n`);
    return `${lets.join('')}${formula}${')'.repeat(lets.length)}`;
  }

  #spell(term: Term, nameOf: (operand: Term) => string): string {
    const { operator, operands, head } = term;
    if (operator === 'linear') {
      const [parts, constant] = partsOf(term);
      const texts = this.inOrder(operands).map((atom) => {
        const [weight] = parts[operands.indexOf(atom)];
        return weight === 1n ? nameOf(atom) : `(* ${numeral(weight)} ${nameOf(atom)})`;
      });
      if (constant !== 0n || texts.length === 0) texts.push(numeral(constant));
      return texts.length === 1 ? texts[0] : `(+ ${texts.join(' ')})`;
    }
    if (operator === '*') this.nonlinear = true;
    if (head && !this.#symbols.has(head))
      this.#symbols.set(head, this.#form === 'readable' ? head.name : `s${this.#symbols.size}`);
    const symbol = head && this.#symbols.get(head);
    if (operands.length === 0) return symbol ?? String(operator === 'and');
    const ordered = isCommutative(operator) ? this.inOrder(operands) : operands;
    return `(${symbol ?? operator} ${ordered.map(nameOf).join(' ')})`;
  }
}

function isCompound({ operands, operator }: Term): boolean {
  return operands.length > 0 && operator !== 'not';
}

function numeral(value: bigint): string {
  return value < 0n ? `(- ${-value})` : String(value);
}

/** A file that any solver can check by itself. It is to answer `unsat`. */
export function standalone(
  title: string,
  assertions: readonly (readonly [term: Term, comment?: string])[],
): string {
  const script = new Script('readable');
  const remark = (text: string): string => `; ${text.replace(/\p{Cc}|\p{Zl}|\p{Zp}/gu, ' ')}`;
  const lines = assertions.map(
    ([term, comment]) => `(assert ${script.name(term)})${comment ? ` ${remark(comment)}` : ''}\n`,
  );
  const logic = script.nonlinear ? 'QF_UFNIA' : 'QF_UFLIA';
  const heading = `${remark(title)}\n(set-logic ${logic})\n${PREAMBLE}${script.declarations()}`;
  return `${heading}${script.definitions()}${lines.join('')}(check-sat)\n`;
}

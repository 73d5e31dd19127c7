// Terms as SMT-LIB text. Each compound term is defined once, under its number.
import { partsOf } from './arithmetic.ts';
import type { Head, Term } from './terms.ts';

export const PREAMBLE = '(declare-sort Row 0)\n';

export class Script {
  readonly #names = new Map<Term, string>();
  readonly #declared = new Set<Head>();
  #definitions: string[] = [];
  /** Whether a term so far multiplies two unknowns. */
  nonlinear: boolean = false;

  /** How to refer to the term, once the solver has read `definitions()`. */
  name(term: Term): string {
    const name = this.#names.get(term) ?? this.#define(term);
    this.#names.set(term, name);
    return name;
  }

  /** The declarations and definitions that have been added since this was last called. */
  definitions(): string {
    const text = this.#definitions.join('');
    this.#definitions = [];
    return text;
  }

  #define(term: Term): string {
    const text = this.#spell(term);
    if (term.operands.length === 0 || term.operator === 'not') return text;
    this.#definitions.push(`(define-fun t${term.id} () ${term.sort} ${text})\n`);
    return `t${term.id}`;
  }

  #spell(term: Term): string {
    const { operator, operands, head } = term;
    if (operator === 'linear') {
      const [parts, constant] = partsOf(term);
      const texts = parts.map(([weight, atom]) =>
        weight === 1n ? this.name(atom) : `(* ${numeral(weight)} ${this.name(atom)})`,
      );
      if (constant !== 0n || texts.length === 0) texts.push(numeral(constant));
      return texts.length === 1 ? texts[0] : `(+ ${texts.join(' ')})`;
    }
    if (operator === '*') this.nonlinear = true;
    if (head && !this.#declared.has(head)) {
      this.#declared.add(head);
      this.#definitions.push(
        `(declare-fun ${head.name} (${head.domain.join(' ')}) ${head.sort})\n`,
      );
    }
    if (operands.length === 0) return head?.name ?? String(operator === 'and');
    return `(${head?.name ?? operator} ${operands.map((operand) => this.name(operand)).join(' ')})`;
  }
}

function numeral(value: bigint): string {
  return value < 0n ? `(- ${-value})` : String(value);
}

/** A file that any solver can check by itself. It is to answer `unsat`. */
export function standalone(
  title: string,
  assertions: readonly (readonly [term: Term, comment?: string])[],
): string {
  const script = new Script();
  const remark = (text: string): string => `; ${text.replace(/\p{Cc}|\p{Zl}|\p{Zp}/gu, ' ')}`;
  const lines = assertions.map(
    ([term, comment]) => `(assert ${script.name(term)})${comment ? ` ${remark(comment)}` : ''}\n`,
  );
  const logic = script.nonlinear ? 'QF_UFNIA' : 'QF_UFLIA';
  return `${remark(title)}\n(set-logic ${logic})\n${PREAMBLE}${script.definitions()}${lines.join('')}(check-sat)\n`;
}

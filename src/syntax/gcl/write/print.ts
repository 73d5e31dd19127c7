// Expressions in Feijen's notation.
import { isLiteral } from '../../../language/expression.ts';
import { QUANTIFIERS } from '../../../language/quantifiers.ts';
import type { Call, Expression, Operation, Operator, Place } from '../../../language/syntax.ts';
import type { Quantified, Relation } from '../../../language/syntax.ts';
import { isTuple } from '../../../language/types.ts';
import { termsOf } from '../../writing/parts.ts';
import { flat, group, indent, joined, SPACE, type Doc } from '../../writing/layout.ts';

export interface PrintOptions {
  /** Variables that go without saying. With `['office']`, `s(office, n)` is printed as `s(n)`. */
  readonly implicit?: readonly string[];
}

const [IMPLICATION, DISJUNCTION, CONJUNCTION, COMPARISON, SUM, PRODUCT, PREFIX, POWER, ATOM] = [
  1, 2, 3, 4, 5, 6, 7, 8, 9,
];

const INFIX: Partial<Record<Operator, readonly [symbol: string, level: number]>> = {
  implies: ['⇒', IMPLICATION],
  or: ['∨', DISJUNCTION],
  and: ['∧', CONJUNCTION],
  '<': ['<', COMPARISON],
  '<=': ['≤', COMPARISON],
  '>': ['>', COMPARISON],
  '>=': ['≥', COMPARISON],
  '=': ['=', COMPARISON],
  '!=': ['≠', COMPARISON],
  '+': ['+', SUM],
  '-': ['−', SUM],
  '*': ['·', PRODUCT],
  div: ['div', PRODUCT],
  quot: ['quot', PRODUCT],
  rem: ['rem', PRODUCT],
  '/': ['/', PRODUCT],
};

export function printExpression(expression: Expression, options: PrintOptions = {}): string {
  return flat(expressionText(expression, options));
}

export function expressionText(expression: Expression, options: PrintOptions = {}): Doc {
  return new Printer(options.implicit ?? []).print(expression, 0);
}

/** A condition that its author gave no name goes by its own text. */
export function unnamed(condition: Expression, at: Place): Relation {
  return { name: printExpression(condition), condition, at };
}

type Layout = readonly [text: Doc, level: number];

class Printer {
  readonly #implicit: readonly string[];

  constructor(implicit: readonly string[]) {
    this.#implicit = implicit;
  }

  /** In parentheses, if it binds less tightly than `level`. */
  print(expression: Expression, level: number): Doc {
    const [text, own] = this.#layout(expression);
    return own < level ? ['(', text, ')'] : text;
  }

  #layout(expression: Expression): Layout {
    switch (expression.kind) {
      case 'literal': {
        const text = String(expression.value).replace('-', '−').replace('Infinity', '∞');
        return [text, text.startsWith('−') ? PREFIX : ATOM];
      }
      case 'variable':
        return [expression.spelt ?? expression.name, ATOM];
      case 'field': {
        const { record, name, spelt } = expression;
        if (spelt) return [spelt, ATOM];
        return [this.#isImplicit(record) ? name : [this.print(record, ATOM), '.', name], ATOM];
      }
      case 'record': {
        if (isTuple(expression))
          return [['(', this.#list([...expression.fields.values()]), ')'], ATOM];
        const fields = [...expression.fields].map(([name, x]) => [name, ': ', this.print(x, 0)]);
        return [['{', listed(fields), '}'], ATOM];
      }
      case 'call': {
        const { callee, operands, output } = expression;
        if (callee.role === 'unknown') return [this.#unknown(expression), ATOM];
        const written = operands.filter((operand) => !this.#isImplicit(operand));
        const bare = written.length === 0 && operands.length > 0;
        const call = bare ? callee.name : [callee.name, '(', this.#list(written), ')'];
        return [output ? [call, '.', output.name] : call, ATOM];
      }
      case 'quantified':
        return [this.#quantified(expression), ATOM];
      case 'every': {
        const names = expression.variables.map(({ name }) => name).join(', ');
        return [[`(∀${names}: `, this.print(expression.body, 0), ')'], ATOM];
      }
      case 'operation':
        return this.#operation(expression);
    }
  }

  #operation({ operator, operands }: Operation): Layout {
    const [first, second, third] = operands;
    const infix = INFIX[operator];
    if (infix) {
      const [symbol, level] = infix;
      if (operator === 'and') return this.#conjunction(operands);
      if (level === SUM) {
        const { head, rest } = termsOf({ kind: 'operation', operator, operands });
        const terms = rest.map(([sign, x]) => [
          SPACE,
          sign === '+' ? '+ ' : '− ',
          this.print(x, PRODUCT),
        ]);
        return [group(indent('here', this.print(head, SUM), terms)), SUM];
      }
      // A conjunction inside a disjunction is bracketed too: readers disagree on which binds first.
      const tighter = operator === 'or' ? COMPARISON : level + 1;
      const texts = operands.map((x, i) =>
        this.print(x, i === 0 && level >= SUM ? level : tighter),
      );
      return [between(texts, symbol), level];
    }
    switch (operator) {
      case 'not':
        return [['¬', this.print(first, PREFIX)], PREFIX];
      case 'negate':
        return [['−', this.print(first, ATOM)], PREFIX];
      case 'power': {
        const raised = isLiteral(second, 2) ? '²' : isLiteral(second, 3) ? '³' : undefined;
        return [[this.print(first, ATOM), raised ?? ['^', this.print(second, ATOM)]], POWER];
      }
      case 'if': {
        const [condition, yes, no] = operands.map((operand) => this.print(operand, 0));
        const parts = indent('here', 'if ', condition, SPACE, 'then ', yes, SPACE, 'else ', no);
        return [group('(', parts, ')'), ATOM];
      }
      case 'list':
        return [['[', this.#list(operands), ']'], ATOM];
      case 'index':
        return [[this.print(first, ATOM), '(', this.print(second, 0), ')'], ATOM];
      case 'length':
        return [['|', this.print(first, 0), '|'], ATOM];
      case 'update': {
        const [array, index, value] = [first, second, third].map((x) => this.print(x, 0));
        return [['(', array, '; ', index, ': ', value, ')'], ATOM];
      }
      default:
        return [[operator, '(', this.#list(operands), ')'], ATOM];
    }
  }

  /** 0 ≤ n ∧ n < N is written 0 ≤ n < N. */
  #conjunction(operands: readonly Expression[]): Layout {
    const parts: Doc[][] = [];
    let chainEnd: Doc | undefined;
    for (const operand of operands) {
      if (operand.kind !== 'operation' || (operand.operator !== '<' && operand.operator !== '<=')) {
        parts.push([this.print(operand, COMPARISON)]);
        chainEnd = undefined;
        continue;
      }
      const [left, right] = operand.operands.map((side) => this.print(side, SUM));
      const goesOn = chainEnd !== undefined && flat(left) === flat(chainEnd);
      if (!goesOn) parts.push([left]);
      parts[parts.length - 1].push(SPACE, operand.operator === '<' ? '< ' : '≤ ', right);
      chainEnd = right;
    }
    const chains = parts.map((part) => group(indent('here', part)));
    return [between(chains, '∧'), parts.length === 1 ? COMPARISON : CONJUNCTION];
  }

  #quantified({ quantifier, dummies, range, body }: Quantified): Doc {
    const sign = quantifier === 'tabulate' ? 'ARRAY' : QUANTIFIERS[quantifier].spellings[0];
    const head = `(${sign}${sign.length > 1 ? ' ' : ''}${dummies.map(({ name }) => name).join(', ')}: `;
    const term = indent(3, SPACE, this.print(body, 0));
    return group(indent('here', head, this.print(range, 0), ':', term, ')'));
  }

  /** `?x`, or `?x[n := n + 1]` once something has been put for a variable in it. */
  #unknown({ callee: { name, parameters }, operands }: Call): Doc {
    const changed = parameters.flatMap((parameter, position) => {
      const operand = operands[position];
      const same = operand.kind === 'variable' && operand.name === parameter.name;
      return same ? [] : [[parameter, operand]];
    });
    if (changed.length === 0) return name;
    const [left, right] = [0, 1].map((side) => this.#list(changed.map((pair) => pair[side])));
    return [name, '[', left, ' := ', right, ']'];
  }

  #list(expressions: readonly Expression[]): Doc {
    return listed(expressions.map((expression) => this.print(expression, 0)));
  }

  #isImplicit(expression: Expression): boolean {
    return expression.kind === 'variable' && this.#implicit.includes(expression.name);
  }
}

/** Between commas: side by side, or else one below the other. */
export function listed(items: readonly Doc[]): Doc {
  return group(indent('here', joined(items, ',', SPACE)));
}

function between(operands: readonly Doc[], symbol: string): Doc {
  return group(indent('here', joined(operands, SPACE, `${symbol} `)));
}

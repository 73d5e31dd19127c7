// Expressions and types in TypeScript.
import { METHODS } from '../../../language/chains.ts';
import { isLiteral, not, operation } from '../../../language/expression.ts';
import { layersOf, type Layer } from '../../../language/intervals.ts';
import { isExtreme } from '../../../language/quantifiers.ts';
import type {
  Expression,
  Operation,
  Operator,
  Quantified,
  Type,
} from '../../../language/syntax.ts';
import { elementOf, isScalar, isTuple } from '../../../language/types.ts';
import { putInto } from '../../../language/unknown.ts';
import { flat, group, indent, joined, JOINT, SPACE, type Doc } from '../../writing/layout.ts';
import type { ModuleNames } from '../../writing/module-names.ts';
import { termsOf } from '../../writing/parts.ts';

const [CONDITIONAL, OR, AND, EQUALITY, ORDER, SUM, PRODUCT, POWER, PREFIX, ATOM] = [
  1, 2, 3, 4, 5, 6, 7, 8, 9, 10,
];

const INFIX: Partial<Record<Operator, readonly [symbol: string, level: number]>> = {
  or: ['||', OR],
  and: ['&&', AND],
  '=': ['===', EQUALITY],
  '!=': ['!==', EQUALITY],
  '<': ['<', ORDER],
  '<=': ['<=', ORDER],
  '>': ['>', ORDER],
  '>=': ['>=', ORDER],
  '+': ['+', SUM],
  '-': ['-', SUM],
  '*': ['*', PRODUCT],
  rem: ['%', PRODUCT],
  '/': ['/', PRODUCT],
};

const LAST_COMMA: Doc = { kind: 'break', flat: '', before: ',' };
const LAST_COMMA_SPACED: Doc = { kind: 'break', flat: ' ', before: ',' };

export function enclosed(open: string, items: readonly Doc[], close: string): Doc {
  if (items.length === 0) return open + close;
  const [first, last] = open === '{' ? [SPACE, LAST_COMMA_SPACED] : [JOINT, LAST_COMMA];
  return group(open, indent(2, first, joined(items, ',', SPACE)), last, close);
}

export function called(name: string, items: readonly Doc[]): Doc {
  return [name, enclosed('(', items, ')')];
}

function isIdentifier(name: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);
}

export function quoted(text: string): string {
  const escaped = JSON.stringify(text);
  return text.includes("'") ? escaped : `'${escaped.slice(1, -1).replaceAll('\\"', '"')}'`;
}

export function key(name: string): string {
  return isIdentifier(name) ? name : quoted(name);
}

type Layout = readonly [text: Doc, level: number];

export class Expressions {
  /** The contracts and the members of Math that have been written, each with its name here. */
  readonly builtins: Map<string, string> = new Map();
  readonly #names: ModuleNames;
  readonly #words: ReadonlySet<string>;

  /** `words` are those of all the module's variables. */
  constructor(names: ModuleNames, words: ReadonlySet<string>) {
    this.#names = names;
    this.#words = words;
  }

  isTaken(word: string): boolean {
    return this.#words.has(word) || this.#names.has(word);
  }

  /** The author's names come first: beside a variable `sum`, the quantifier is `sumOf`. */
  builtin(name: string): string {
    let word = name;
    while (this.isTaken(word)) word += 'Of';
    this.builtins.set(name, word);
    return word;
  }

  /** In parentheses, if it binds less tightly than `level`. */
  text(expression: Expression, level: number = 0): Doc {
    const [text, own] = this.#layout(expression);
    return own < level ? ['(', indent(2, text), ')'] : text;
  }

  /** Between commas, where `a < b, c > (d)` would be a call of `a` with two types. */
  list(expressions: readonly Expression[]): Doc[] {
    const texts = expressions.map((expression) => this.text(expression));
    const closes = (text: Doc): boolean => / >=? /.test(flat(text));
    return texts.map((text, position) =>
      endsWithLess(expressions[position]) && texts.slice(position + 1).some(closes)
        ? ['(', text, ')']
        : text,
    );
  }

  arrow(body: Expression, parameter: string = ''): Doc {
    return group(`(${parameter}) =>`, indent(2, SPACE, this.arrowBody(body)));
  }

  type(type: Type): Doc {
    return this.#names.ofType(type) ?? this.structure(type);
  }

  structure(type: Type): Doc {
    if (type.kind === 'array') return ['readonly ', this.changeable(type)];
    if (type.kind !== 'record') return type.kind === 'integer' ? 'number' : type.kind;
    if (isTuple(type))
      return [
        '[',
        joined(
          [...type.fields.values()].map((x) => this.type(x)),
          ', ',
        ),
        ']',
      ];
    const fields = [...type.fields].map(([name, x]) => [
      this.#names.field(name),
      ': ',
      this.type(x),
    ]);
    return fields.length > 0 ? ['{ ', joined(fields, '; '), ' }'] : '{}';
  }

  /** The type of an array, without `readonly`. */
  changeable(array: Type): Doc {
    const element = elementOf(array);
    return isScalar(element) ? [this.structure(element), '[]'] : ['(', this.type(element), ')[]'];
  }

  /** A brace there would begin a block. */
  arrowBody(body: Expression): Doc {
    const text = this.text(body);
    return flat(text).startsWith('{') ? ['(', text, ')'] : text;
  }

  #layout(expression: Expression): Layout {
    switch (expression.kind) {
      case 'literal':
        return [String(expression.value), Number(expression.value) < 0 ? PREFIX : ATOM];
      case 'variable':
        return [expression.name, ATOM];
      case 'field': {
        const { record, name } = expression;
        return [[this.text(record, ATOM), isIdentifier(name) ? `.${name}` : `[${name}]`], ATOM];
      }
      case 'record': {
        if (isTuple(expression))
          return [enclosed('[', this.list([...expression.fields.values()]), ']'), ATOM];
        const fields = [...expression.fields].map(([name, value]) =>
          value.kind === 'variable' && value.name === name ? name : [name, ': ', this.text(value)],
        );
        return [enclosed('{', fields, '}'), ATOM];
      }
      case 'call': {
        const { name, role, result } = expression.callee;
        if (role !== 'unknown') return [called(name, this.list(expression.operands)), ATOM];
        const type = result.type.kind === 'integer' ? '' : ['<', this.type(result.type), '>'];
        const put = putInto(expression).map(([x, value]) => [key(x.name), ': ', this.text(value)]);
        const values = put.length > 0 ? [', ', enclosed('{', put, '}')] : '';
        return [[this.builtin('hole'), type, '(', quoted(name.slice(1)), values, ')'], ATOM];
      }
      case 'quantified':
        return [this.#quantified(expression), ATOM];
      case 'operation':
        return this.#operation(expression);
      case 'every':
        throw new TypeError('No source text quantifies over all values');
    }
  }

  #quantified(quantified: Quantified): Doc {
    const { quantifier, body, nonEmpty } = quantified;
    const layers = layersOf(quantified);
    const [{ variable, from, to, condition }] = layers;
    const isPlain = layers.length === 1 && isLiteral(condition, true);
    if (quantifier !== 'tabulate' && (!isPlain || (isExtreme(quantifier) && !nonEmpty)))
      return this.#chain(layers, METHODS[quantifier], body);
    const range = this.list(quantifier === 'tabulate' ? [to] : [from, to]);
    const head = [this.builtin(quantifier), '(', joined(range, ', '), `, (${variable.name}) =>`];
    return [head, group(indent(2, SPACE, this.text(body)), LAST_COMMA, ')')];
  }

  #chain(layers: readonly Layer[], method: string, term: Expression): Doc {
    const link = (name: string, given: number, value: Doc): Doc => {
      const dummies = layers.slice(0, given).map(({ variable }) => variable.name);
      const head = `.${name}((${dummies.join(', ')}) =>`;
      return [JOINT, head, group(indent(2, SPACE, value), LAST_COMMA, ')')];
    };
    const [start, ...links] = layers.flatMap(({ from, to, condition }, depth) => {
      const limits = this.list([from, to]);
      return [
        depth === 0
          ? called(this.builtin('over'), limits)
          : link('over', depth, enclosed('[', limits, ']')),
        isLiteral(condition, true) ? [] : link('where', depth + 1, this.text(condition)),
      ];
    });
    return group(start, indent(2, links, link(method, layers.length, this.text(term))));
  }

  #operation({ operator, operands }: Operation): Layout {
    const [first, second, third] = operands;
    const infix = INFIX[operator];
    if (infix) {
      const [symbol, level] = infix;
      if (level === SUM) {
        const { head, rest } = termsOf({ kind: 'operation', operator, operands });
        const terms = rest.map(([sign, x]) => [` ${sign}`, SPACE, this.text(x, PRODUCT)]);
        return [group(this.text(head, SUM), terms), SUM];
      }
      // Readers disagree on how && stands to ||, % to *, and one comparison to another.
      const tighter = level <= AND ? EQUALITY : level <= ORDER ? SUM : level + 1;
      const goesOn = first.kind === 'operation' && first.operator === operator;
      const texts = operands.map((x, i) =>
        this.text(x, i === 0 && level >= SUM && goesOn ? level : tighter),
      );
      return [group(joined(texts, ` ${symbol}`, SPACE)), level];
    }
    switch (operator) {
      case 'implies':
        return this.#layout(operation('or', not(first), ...disjuncts(second)));
      case 'not':
        return [['!', this.text(first, PREFIX)], PREFIX];
      case 'negate':
        return [['-', this.text(first, ATOM)], PREFIX];
      case 'if': {
        const ways = [SPACE, '? ', this.text(second, OR), SPACE, ': ', this.text(third)];
        return [group(this.text(first, OR), indent(2, ways)), CONDITIONAL];
      }
      case 'div':
      case 'quot': {
        const quotient = [this.text(first, PRODUCT), ' / ', this.text(second, PREFIX)];
        return [[operator === 'div' ? 'Math.floor(' : 'Math.trunc(', quotient, ')'], ATOM];
      }
      case 'list':
        return [enclosed('[', this.list(operands), ']'), ATOM];
      case 'index':
        return [[this.text(first, ATOM), '[', this.text(second), ']'], ATOM];
      case 'length':
        return [[this.text(first, ATOM), '.length'], ATOM];
      case 'copy':
        return [['[...', this.text(first, OR), ']'], ATOM];
      case 'append':
        return [['[...', joined(this.list(operands), ', '), ']'], ATOM];
      case 'update':
        return [[this.text(first, ATOM), called('.with', this.list([second, third]))], ATOM];
      case 'includes':
        return [[this.text(first, ATOM), called('.includes', [this.text(second)])], ATOM];
      case 'power':
        return [[this.text(first, ATOM), ' ** ', this.text(second, ATOM)], POWER];
      case 'covered':
        return [called(this.builtin(operator), this.list(operands)), ATOM];
      case 'max':
      case 'min':
      case 'abs': {
        const name = this.isTaken(operator) ? `Math.${operator}` : this.builtin(operator);
        return [called(name, this.list(operands)), ATOM];
      }
      default:
        throw new TypeError(`No source text has ${operator} in an expression`);
    }
  }
}

function disjuncts(expression: Expression): readonly Expression[] {
  if (expression.kind !== 'operation') return [expression];
  const { operator, operands } = expression;
  if (operator === 'implies') return [not(operands[0]), ...disjuncts(operands[1])];
  return operator === 'or' ? operands : [expression];
}

function endsWithLess(expression: Expression): boolean {
  if (expression.kind !== 'operation') return false;
  const { operator, operands } = expression;
  const goesOn = ['and', 'or', 'implies', 'if'].includes(operator);
  return operator === '<' || (goesOn && endsWithLess(operands[operands.length - 1]));
}

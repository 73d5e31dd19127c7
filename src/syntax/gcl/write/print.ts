// Expressions in Feijen's notation, as they were written where a note tells. Each reads back as itself.
import { binders, freeVariables, isLiteral } from '../../../language/expression.ts';
import { intervalOf } from '../../../language/intervals.ts';
import { QUANTIFIERS } from '../../../language/quantifiers.ts';
import type { Call, Expression, Operation, Operator, Place } from '../../../language/syntax.ts';
import type { Quantified, Relation } from '../../../language/syntax.ts';
import { isTuple } from '../../../language/types.ts';
import { putInto } from '../../../language/unknown.ts';
import { isModulo, shortFormOf } from '../../../language/written.ts';
import { nameOfDummy, wordsIn } from './dummies.ts';
import { termsOf } from '../../writing/parts.ts';
import { flat, group, indent, joined, SPACE, type Doc } from '../../writing/layout.ts';

export interface PrintOptions {
  /** Variables that go without saying. With `['office']`, `s(office, n)` is printed as `s(n)`. */
  readonly implicit?: readonly string[];
  /** Names that mean something else, so that a field of that name needs its record. */
  readonly hidden?: readonly string[];
}

const [EQUIVALENCE, IMPLICATION, DISJUNCTION, CONJUNCTION, COMPARISON] = [1, 2, 3, 4, 5];
const [EXTREME, SUM, PRODUCT, PREFIX, POWER, ATOM] = [6, 7, 8, 9, 10, 11];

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
  return new Printer(options).print(expression, 0);
}

/** A condition that its author gave no name goes by its own text. */
export function unnamed(condition: Expression, at: Place): Relation {
  return { name: printExpression(condition), condition, at };
}

export function isUnnamed({ name, condition }: Relation): boolean {
  return name === printExpression(condition);
}

type Layout = readonly [text: Doc, level: number];

interface Binding {
  readonly name: string;
  /** Otherwise it is one of the program's variables, under the ∀ that wp makes for a loop. */
  readonly isDummy: boolean;
}

class Printer {
  readonly #options: PrintOptions;
  /** The variables that are bound around the part that is being printed. */
  readonly #bound: Binding[] = [];
  /** What those are shown as. */
  #dummies: ReadonlyMap<string, string> = new Map();

  constructor(options: PrintOptions) {
    this.#options = options;
  }

  /** In parentheses, if it binds less tightly than `level`, or is an operand that had them. */
  print(expression: Expression, level: number): Doc {
    const [text, own] = this.#layout(expression);
    const hadBrackets = level > 0 && own < ATOM && expression.written?.brackets;
    return own < level || hadBrackets ? ['(', text, ')'] : text;
  }

  #layout(expression: Expression): Layout {
    const short = this.#short(expression);
    if (short) return typeof short === 'string' ? [short, ATOM] : this.#layout(short);
    switch (expression.kind) {
      case 'literal': {
        const text = String(expression.value).replace('-', '−').replace('Infinity', '∞');
        if (expression.written?.sign === '+') return [['+', text], PREFIX];
        return [text, text.startsWith('−') ? PREFIX : ATOM];
      }
      case 'variable':
        return [this.#dummies.get(expression.name) ?? expression.name, ATOM];
      case 'field': {
        const { record, name, written } = expression;
        const isHidden = this.#dummies.has(name) || this.#options.hidden?.includes(name);
        if (this.#isImplicit(record) && !isHidden && !written?.sign) return [name, ATOM];
        // In a calculation, a brace after a comparison would begin a hint.
        const isLiteral = record.kind === 'record' && !isTuple(record);
        return [[this.print(record, isLiteral ? Infinity : ATOM), '.', name], ATOM];
      }
      case 'record': {
        if (isTuple(expression))
          return [['(', this.#list([...expression.fields.values()]), ')'], ATOM];
        const fields = [...expression.fields].map(([name, x]) => [name, ': ', this.print(x, 0)]);
        return [['{', listed(fields), '}'], ATOM];
      }
      case 'call':
        return [this.#call(expression), ATOM];
      case 'quantified':
        return [this.#inside(expression, () => this.#quantified(expression)), ATOM];
      case 'every': {
        const names = expression.variables.map(({ name }) => name).join(', ');
        const body = this.#inside(expression, () => this.print(expression.body, 0));
        return [names ? [`(∀${names}: `, body, ')'] : ['(', body, ')'], ATOM];
      }
      case 'operation':
        return this.#respelt(expression) ?? this.#operation(expression);
    }
  }

  /** A name speaks of the program's variables, so it cannot stand for what mentions a dummy. */
  #short(expression: Expression): string | Expression | undefined {
    const text = shortFormOf(expression)?.text;
    if (typeof text !== 'string') return text;
    const words = wordsIn(text);
    const hides = ({ name, isDummy }: Binding): boolean =>
      text === name || (freeVariables(expression).has(name) && !(isDummy && words.includes(name)));
    return this.#bound.some(hides) ? undefined : text;
  }

  #inside(expression: Expression, print: () => Doc): Doc {
    const [outside, shown] = [this.#bound.length, this.#dummies];
    for (const dummy of binders(expression)) {
      const name = nameOfDummy(dummy, expression, this.#dummies);
      this.#dummies = new Map(this.#dummies).set(dummy.name, name);
      this.#bound.push({ name: dummy.name, isDummy: expression.kind === 'quantified' });
    }
    const text = print();
    [this.#bound.length, this.#dummies] = [outside, shown];
    return text;
  }

  /** Whether it is shown as one thing, which does not run together with the operation around it. */
  #standsApart(part: Expression): boolean {
    return Boolean(part.written?.brackets ?? this.#short(part)) || isModulo(part);
  }

  /** The operation with the sign that it was written with, if that is not the usual one. */
  #respelt(whole: Operation): Layout | undefined {
    const { operator, operands, written: { sign } = {} } = whole;
    if (sign === undefined) return undefined;
    const [first, second] = operands;
    const row = (left: Expression, right: Expression, level: number, tighter: number): Layout => {
      const goesOn = left.kind === 'operation' && left.written?.sign === sign;
      const head = this.print(left, goesOn || level === PRODUCT ? level : tighter);
      return [between([head, this.print(right, tighter)], sign), level];
    };
    switch (`${operator} ${sign}`) {
      case '= ≡':
      case '!= ≢':
        return row(first, second, EQUIVALENCE, IMPLICATION);
      case 'implies ⇐':
        return row(second, first, IMPLICATION, DISJUNCTION);
      case '- mod':
        if (!isModulo(whole)) return undefined;
        return row(first, (second as Operation).operands[0], PRODUCT, PREFIX);
      case 'max ↑':
      case 'max max':
      case 'min ↓':
      case 'min min':
        return row(first, second, EXTREME, PRODUCT);
      case 'max Math.':
      case 'min Math.':
      case 'abs Math.':
        return [[sign, operator, '(', this.#list(operands), ')'], ATOM];
      case 'div floor':
      case 'quot trunc':
        return [
          [
            sign,
            '(',
            between(
              operands.map((x) => this.print(x, PREFIX)),
              '/',
            ),
            ')',
          ],
          ATOM,
        ];
      case '* ': {
        const [factor, rest] = operands.map((x) => this.print(x, POWER));
        // 2e1, 0x1 and 2_0 are numbers.
        const fits = /^\d+ (?![e_])[\p{L}(]/iu.test(`${flat(factor)} ${flat(rest)}`);
        return fits && !isLiteral(first, 0) ? [[factor, rest], POWER] : undefined;
      }
      case 'power ^':
        return [[this.print(first, ATOM), '^', this.print(second, ATOM)], POWER];
      case 'abs |': {
        const inside = this.print(first, 0);
        // Two bars together are ∨.
        return /^\||\|$/.test(flat(inside)) ? undefined : [['|', inside, '|'], ATOM];
      }
      case 'if #':
        if (!isLiteral(second, 1) || !isLiteral(operands[2], 0)) return undefined;
        return [['#(', this.print(first, 0), ')'], ATOM];
      case 'length .':
        return [[this.print(first, ATOM), '.length'], ATOM];
      case 'index .':
        return [[this.print(first, ATOM), this.#afterDot(second)], ATOM];
      case 'index [':
        return [[this.print(first, ATOM), '[', this.print(second, 0), ']'], ATOM];
      case 'index ,': {
        if (first.kind !== 'operation' || first.operator !== 'index') return undefined;
        const [matrix, line] = first.operands;
        const [open, close] = first.written?.sign === '[' ? '[]' : '()';
        return [[this.print(matrix, ATOM), open, this.#list([line, second]), close], ATOM];
      }
      default:
        return undefined;
    }
  }

  /** The .i of a.i, or .(i + 1). */
  #afterDot(index: Expression): Doc {
    const text = this.print(index, 0);
    const isPlain = index.kind === 'variable' || index.kind === 'literal' || index.kind === 'field';
    const isWord = isPlain && /^(?!length$)[\p{L}\d_$₀-₉′]+$/u.test(flat(text));
    return isWord ? ['.', text] : ['.(', text, ')'];
  }

  #operation(whole: Operation): Layout {
    const { operator, operands } = whole;
    const [first, second, third] = operands;
    const infix = INFIX[operator];
    if (infix) {
      const [symbol, level] = infix;
      if (operator === 'and') return this.#conjunction(operands);
      if (level === SUM) {
        const { head, rest } = termsOf(whole, (part) => this.#standsApart(part));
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
        return [['−', this.print(first, first.written?.sign ? POWER : ATOM)], PREFIX];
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
      case 'index': {
        const [array, index] = [this.print(first, ATOM), this.print(second, 0)];
        // After the bare name of a function, parentheses would hold its arguments.
        const isBare = first.kind === 'call' && !flat(array).includes('(');
        return [isBare ? [array, '[', index, ']'] : [array, '(', index, ')'], ATOM];
      }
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

  /** A chain stays one. Unless it was written apart, 0 ≤ n ∧ n < N becomes 0 ≤ n < N too. */
  #conjunction(operands: readonly Expression[]): Layout {
    const parts: Doc[][] = [];
    let last: { readonly end: Doc; readonly ascends: boolean } | undefined;
    for (const operand of operands) {
      const [symbol, level] = (operand.kind === 'operation' && INFIX[operand.operator]) || [];
      const sign = operand.written?.sign;
      const isLink = level === COMPARISON && sign !== '≡' && sign !== '≢';
      if (operand.kind !== 'operation' || !isLink || this.#standsApart(operand)) {
        parts.push([this.print(operand, COMPARISON)]);
        last = undefined;
        continue;
      }
      const [left, right] = operand.operands.map((side) => this.print(side, EXTREME));
      const ascends = symbol === '<' || symbol === '≤';
      const mayGoOn = sign ? sign === 'chained' : ascends && last?.ascends;
      if (!last || !mayGoOn || flat(left) !== flat(last.end)) parts.push([left]);
      parts[parts.length - 1].push(SPACE, `${symbol} `, right);
      last = { end: right, ascends };
    }
    const chains = parts.map((part) => group(indent('here', part)));
    return [between(chains, '∧'), parts.length === 1 ? COMPARISON : CONJUNCTION];
  }

  #quantified(whole: Quantified): Doc {
    const { quantifier, dummies, range, body, nonEmpty, written } = whole;
    if (nonEmpty && written?.sign === quantifier) {
      const { variable, from, to } = intervalOf(whole);
      const term = [`(${this.#dummies.get(variable.name)}) => `, this.print(body, 0)];
      return [quantifier, '(', listed([this.print(from, 0), this.print(to, 0), term]), ')'];
    }
    const usual = quantifier === 'tabulate' ? 'ARRAY' : QUANTIFIERS[quantifier].spellings[0];
    const sign = (written?.sign ?? usual).replace(/[a-z]$/i, '$& ');
    const [open, close] = written?.brackets === '⟨' ? '⟨⟩' : '()';
    const head = `${open}${sign}${dummies.map(({ name }) => this.#dummies.get(name)).join(', ')}: `;
    const term = indent(3, SPACE, this.print(body, 0));
    return group(indent('here', head, this.print(range, 0), ':', term, close));
  }

  /** The sign of a call is the name under which its function was imported, or the dot of f.x. */
  #call(call: Call): Doc {
    const { callee, operands, output, written: { sign = callee.name } = {} } = call;
    if (callee.role === 'unknown') return this.#unknown(call);
    const [name, isDotted] = [sign.replace(/\.$/, ''), sign.endsWith('.')];
    const said = operands.filter((operand) => !this.#isImplicit(operand));
    const bare = said.length === 0 && operands.length > 0;
    const list = isDotted ? said.map((x) => this.#afterDot(x)) : ['(', this.#list(said), ')'];
    return [name, bare ? '' : list, output ? ['.', output.name] : ''];
  }

  /** `?x`, or `?x[n := n + 1]` once something has been put for a variable in it. */
  #unknown(call: Call): Doc {
    const [{ name }, changed] = [call.callee, putInto(call)];
    if (changed.length === 0) return name;
    const [left, right] = [0, 1].map((side) => this.#list(changed.map((pair) => pair[side])));
    return [name, '[', left, ' := ', right, ']'];
  }

  #list(expressions: readonly Expression[]): Doc {
    return listed(expressions.map((expression) => this.print(expression, 0)));
  }

  #isImplicit(expression: Expression): boolean {
    return expression.kind === 'variable' && !!this.#options.implicit?.includes(expression.name);
  }
}

/** Between commas: side by side, or else one below the other. */
export function listed(items: readonly Doc[]): Doc {
  return group(indent('here', joined(items, ',', SPACE)));
}

function between(operands: readonly Doc[], symbol: string): Doc {
  return group(indent('here', joined(operands, SPACE, `${symbol} `)));
}

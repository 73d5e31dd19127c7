// Operators, from the loosest to the tightest.
import { isLiteral, literal, operation } from '../../../language/expression.ts';
import { SourceError } from '../../../language/source-error.ts';
import { BOOLEAN, INTEGER } from '../../../language/syntax.ts';
import type { Expression, Operator, Place } from '../../../language/syntax.ts';
import { modulo, negated, noted, shortFormOf, shownAs } from '../../../language/written.ts';
import { readAtom } from './atoms.ts';
import { elementAt, readSelection } from './dots.ts';
import type { Token } from './lexer.ts';
import { notTypeScript } from './native.ts';
import type { Parser } from './parser.ts';
import { readInterval, readSide } from './ranges.ts';
import { built, demand, spelt, type Term } from './terms.ts';

const COMPARISONS: ReadonlyMap<string, Operator> = new Map([
  ['<', '<'],
  ['≤', '<='],
  ['>', '>'],
  ['≥', '>='],
  ['=', '='],
  ['==', '='],
  ['≠', '!='],
]);
const PRODUCTS: ReadonlyMap<string, Operator> = new Map([
  ['*', '*'],
  ['div', 'div'],
  ['quot', 'quot'],
  ['%', 'rem'],
]);

/** What shows, after `(…)`, that a formula goes on. */
export const INFIX: readonly string[] = [
  ...COMPARISONS.keys(),
  ...PRODUCTS.keys(),
  ...'? ≡ ≢ ⇒ ⇐ ∨ ∧ === !== + - mod / ^ ² ³ ↑ ↓ ∈'.split(' '),
];

export function readTerm(parser: Parser): Term {
  return parser.nested(() => {
    const first = equivalence(parser);
    if (!parser.sees('?')) return first;
    if (parser.isFile) {
      // A hole may follow a constant or a named relation.
      if (parser.peek().first || ['', ';', '{'].includes(parser.peek(1).text)) return first;
      throw notTypeScript(parser, parser.peek().at, '`(if B then E else F)`');
    }
    parser.next();
    const yes = readTerm(parser);
    parser.expect(':');
    return conditional(parser, first.at, [first, yes, readTerm(parser)]);
  });
}

export function readCondition(parser: Parser): Term {
  return demand(readTerm(parser), BOOLEAN);
}

export function readInteger(parser: Parser): Term {
  return demand(readTerm(parser), INTEGER);
}

export function conditional(
  parser: Parser,
  start: Place,
  parts: readonly [Term, Term, Term],
): Term {
  const [condition, yes, no] = parts;
  demand(condition, BOOLEAN);
  demand(no, yes.slot);
  return parser.term(start, yes.slot, () => operation('if', ...parts.map(built)));
}

function equivalence(parser: Parser): Term {
  let left = implication(parser);
  for (let sign; (sign = parser.accept('≡', '≢')?.text);) {
    const operands = [left, implication(parser)];
    left = spelt(parser.operation(left.at, sign === '≡' ? '=' : '!=', operands, BOOLEAN), { sign });
  }
  return left;
}

function implication(parser: Parser): Term {
  const disjunction = (): Term => joined(parser, '∨', 'or', () => conjunction(parser));
  let left = disjunction();
  if (parser.accept('⇒') || (parser.arrowImplies && parser.accept('→'))) {
    const right = parser.nested(() => implication(parser));
    return parser.operation(left.at, 'implies', [left, right], BOOLEAN);
  }
  while (parser.accept('⇐')) {
    const operands = [disjunction(), left];
    left = spelt(parser.operation(left.at, 'implies', operands, BOOLEAN), { sign: '⇐' });
  }
  return left;
}

function conjunction(parser: Parser): Term {
  return joined(parser, '∧', 'and', () => negation(parser));
}

function joined(parser: Parser, symbol: string, operator: 'and' | 'or', read: () => Term): Term {
  const parts = [read()];
  while (parser.accept(symbol)) parts.push(read());
  if (parts.length === 1) return parts[0];
  for (const part of parts) demand(part, BOOLEAN);
  const flat = (part: Expression): readonly Expression[] =>
    part.kind === 'operation' && part.operator === operator ? part.operands : [part];
  const whole = parser.term(parts[0].at, BOOLEAN, () => {
    const operands = parts.map(built);
    const meaning: Expression = { kind: 'operation', operator, operands: operands.flatMap(flat) };
    // Its parts would lose the name or the brackets that they share.
    const isLost = (x: Expression): boolean =>
      flat(x).length > 1 && Boolean(x.written?.brackets ?? shortFormOf(x));
    return operands.some(isLost) ? shownAs(meaning, { ...meaning, operands }) : meaning;
  });
  return operator === 'and' ? { ...whole, parts } : whole;
}

/** The word reaches over a comparison, as in `not x > 0`. The symbols ¬ and ! do not. */
function negation(parser: Parser): Term {
  const word = parser.accept('not');
  if (word)
    return parser.operation(word.at, 'not', [parser.nested(() => negation(parser))], BOOLEAN);
  // TypeScript's own equality does not chain: x < y === p compares two booleans.
  let left = chain(parser);
  for (let sign; (sign = parser.accept('===', '!=='));) {
    left = compared(parser, sign.text === '===' ? '=' : '!=', left, chain(parser));
  }
  return left;
}

/** 0 ≤ i < N is 0 ≤ i ∧ i < N. */
function chain(parser: Parser): Term {
  const sides = [readSide(parser)];
  if (parser.accept('∈')) return readInterval(parser, sides[0]);
  const links: Term[] = [];
  for (let operator; (operator = COMPARISONS.get(parser.peek().text));) {
    parser.next();
    const [lefts, rights] = [sides[sides.length - 1], readSide(parser)];
    const sign = sides.length > 1 && lefts.length === 1 ? 'chained' : 'apart';
    sides.push(rights);
    for (const left of lefts)
      for (const right of rights)
        links.push(spelt(compared(parser, operator, left, right), { sign }));
  }
  if (links.length === 0 && sides[0].length > 1) throw parser.unexpected('a comparison');
  if (links.length < 2) return links[0] ?? sides[0][0];
  for (const side of sides.flat()) demand(side, INTEGER);
  return parser.operation(sides[0][0].at, 'and', links, BOOLEAN);
}

function compared(parser: Parser, operator: Operator, left: Term, right: Term): Term {
  if (operator !== '=' && operator !== '!=') {
    return parser.operation(left.at, operator, [left, right], INTEGER, BOOLEAN);
  }
  demand(right, left.slot);
  return parser.term(left.at, BOOLEAN, () => {
    const { kind } = left.slot.type;
    if (kind === 'record')
      throw new SourceError(left.at, 'Records cannot be compared whole. Compare their fields.');
    if (kind !== 'array') return operation(operator, left.build(), right.build());
    throw new SourceError(left.at, 'Arrays cannot be compared whole. Compare their elements.');
  });
}

const EXTREMES: ReadonlyMap<string, Operator> = new Map([
  ['↑', 'max'],
  ['max', 'max'],
  ['↓', 'min'],
  ['min', 'min'],
]);

/** A row of + and −, or of ↑, or of ↓. Books differ on which binds tighter, so they do not mix. */
export function readSum(parser: Parser): Term {
  let left = readProduct(parser);
  let last: { sign: Token; left: Term; right: Term } | undefined;
  while (parser.sees('+', '-') || seesExtreme(parser)) {
    const [sign, right] = [parser.next(), readProduct(parser)];
    const extreme = EXTREMES.get(sign.text);
    if (last && EXTREMES.get(last.sign.text) !== extreme) {
      const [x, one, y, other, z] = [last.left, last.sign, last.right, sign, right].map(({ at }) =>
        parser.quote(at).slice(1, -1),
      );
      const readings = `\`(${x} ${one} ${y}) ${other} ${z}\` or \`${x} ${one} (${y} ${other} ${z})\``;
      const reason = `Books differ on whether \`${one}\` or \`${other}\` binds tighter. Write ${readings}.`;
      throw new SourceError(sign.at, reason);
    }
    last = { sign, left, right };
    const operator = extreme ?? (sign.text === '+' ? '+' : '-');
    left = parser.operation(left.at, operator, [left, right], INTEGER);
    if (extreme) left = spelt(left, { sign: sign.text });
  }
  return left;
}

/** `max` and `min` are ordinary names too, with which the next statement or relation may begin. */
function seesExtreme(parser: Parser): boolean {
  const { kind, text, first, at } = parser.peek();
  if (!EXTREMES.has(text)) return false;
  if (kind === 'symbol') return true;
  if ([':=', ',', ':', '=', '+=', '-=', '++', '--'].includes(parser.peek(1).text)) return false;
  return (
    !first || (parser.isFile && parser.peek(1).at.start > at.end && !parser.names.typeNamed(text))
  );
}

/** Directly inside `floor(…)`, a `/` is no exact division, and ends the product. */
export function readProduct(parser: Parser, divides: boolean = true): Term {
  let left = readPrefixed(parser);
  for (let sign; (sign = parser.accept(...PRODUCTS.keys(), 'mod', ...(divides ? ['/'] : [])));) {
    const operands = [left, readPrefixed(parser)].map((operand) => demand(operand, INTEGER));
    const operator = sign.text === '/' ? '/' : PRODUCTS.get(sign.text);
    left = parser.term(left.at, INTEGER, () => {
      const [x, y] = operands.map(built);
      return operator ? operation(operator, x, y) : modulo(x, y);
    });
  }
  return left;
}

export function readPrefixed(parser: Parser): Term {
  const sign = parser.accept('¬', '-', '+');
  if (!sign) return power(parser);
  const operand = parser.nested(() => readPrefixed(parser));
  if (sign.text === '¬') return parser.operation(sign.at, 'not', [operand], BOOLEAN);
  demand(operand, INTEGER);
  return parser.term(sign.at, INTEGER, () =>
    sign.text === '+' ? withPlus(operand.build()) : negated(operand.build()),
  );
}

function withPlus(operand: Expression): Expression {
  return isLiteral(operand, Infinity) && !operand.written ? noted(operand, { sign: '+' }) : operand;
}

function power(parser: Parser): Term {
  const [first, second] = [parser.peek(), parser.peek(1)];
  const base = readSelected(parser);
  const touching = first.kind === 'number' && second.at.start === first.at.end;
  if (touching && (second.kind === 'name' || second.text === '(')) {
    const factors = [base, parser.nested(() => power(parser))];
    return spelt(parser.operation(first.at, '*', factors, INTEGER), { sign: '' });
  }
  const sign = parser.accept('^', '²', '³');
  if (!sign) return base;
  const exponent =
    sign.text === '^'
      ? parser.nested(() => readPrefixed(parser))
      : parser.term(sign.at, INTEGER, () => literal(sign.text === '²' ? 2 : 3));
  return spelt(parser.operation(base.at, 'power', [base, exponent], INTEGER), { sign: sign.text });
}

/** An atom with what follows it: a[i], (a; i: x)(j) or a.length. */
function readSelected(parser: Parser): Term {
  const number = parser.peek().kind === 'number';
  let whole = readAtom(parser);
  // A bracket on a new line begins the next statement, as in `[x, y] = [y, x]`.
  while (!number && parser.sees('[', '(', '.') && !parser.peek().first) {
    const { text } = parser.next();
    if (text === '.') {
      whole = readSelection(parser, whole);
      continue;
    }
    const indices = parser.list(() => readInteger(parser));
    parser.expect(text === '[' ? ']' : ')');
    whole = elementAt(parser, whole, indices, whole.at, text);
  }
  return whole;
}

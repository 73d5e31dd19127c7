// Literals, names, calls and whatever stands in brackets.
import { literal, operation } from '../../../language/expression.ts';
import { SourceError } from '../../../language/source-error.ts';
import { BOOLEAN, INTEGER } from '../../../language/syntax.ts';
import type { Expression, Place } from '../../../language/syntax.ts';
import { noted } from '../../../language/written.ts';
import { ambiguous } from './ambiguity.ts';
import { listOf, onArrays, readAltered, takesIndices } from './arrays.ts';
import { ON_ARRAYS } from './built-ins.ts';
import { readChain } from './chains.ts';
import { readAfterDot } from './dots.ts';
import { readEvery } from './every.ts';
import { conditional, readPrefixed, readProduct, readTerm } from './formulas.ts';
import { readNumber } from './numbers.ts';
import type { Parser } from './parser.ts';
import { readQuantified, readQuantifiedByOperator } from './quantifiers.ts';
import { readWp } from './quoted.ts';
import { readRecord, tupleOf } from './records.ts';
import { readSubstituted } from './substitutions.ts';
import { demand, spelt, type Term } from './terms.ts';

export function readAtom(parser: Parser): Term {
  if (parser.sees('#') && ['(', '.'].includes(parser.peek(1).text)) return oneOrZero(parser);
  const compound =
    readSubstituted(parser) ?? readWp(parser) ?? readQuantified(parser) ?? readChain(parser);
  if (compound) return compound;
  const { kind, text, at } = parser.peek();
  if (kind === 'name') return named(parser);
  if (kind === 'number') return readNumber(parser);
  if (parser.accept('∞')) return parser.term(at, INTEGER, () => literal(Infinity));
  if (parser.accept('true', 'false'))
    return parser.term(at, BOOLEAN, () => literal(text === 'true'));
  if (parser.accept('(')) return bracketed(parser);
  if (parser.accept('{')) return readRecord(parser);
  if (parser.accept('?')) {
    const next = parser.peek();
    if (next.kind !== 'name' || next.at.start !== at.end)
      throw new SourceError(at, 'An unknown expression has a name. Write `?x`.');
    return parser.names.unknown(parser.newName().text, parser.since(at));
  }
  if (parser.accept('[', '[]')) {
    const elements = text === '[' ? parser.listUntil(']', () => readTerm(parser)) : [];
    return listOf(parser, at, elements);
  }
  if (parser.accept('|')) {
    const inside = readTerm(parser);
    parser.expect('|');
    return parser.term(at, INTEGER, () =>
      inside.slot.type.kind === 'array'
        ? operation('length', inside.build())
        : noted(operation('abs', demand(inside, INTEGER).build()), { sign: '|' }),
    );
  }
  if (!parser.accept('if')) throw parser.unexpected('an expression');
  const condition = readTerm(parser);
  parser.expect('then');
  const yes = readTerm(parser);
  parser.expect('else');
  return conditional(parser, at, [condition, yes, readTerm(parser)]);
}

/** (E), (E, F) or (a; i: E). */
function bracketed(parser: Parser): Term {
  const [start, isClosed] = [parser.peek(-1).at, parser.closing(-1) !== undefined];
  const inside = readEvery(parser) ?? readQuantifiedByOperator(parser) ?? readTerm(parser);
  if (parser.accept(',')) {
    const rest = parser.list(() => readTerm(parser));
    parser.expect(')');
    return tupleOf(parser, start, [inside, ...rest]);
  }
  if (isClosed && parser.sees(';')) return readAltered(parser, start, inside);
  parser.expect(')');
  return {
    ...inside,
    ...parser.term(start, inside.slot, () =>
      inBrackets(inside.build(), parser.source.text[start.start]),
    ),
  };
}

/** A variable and a constant must stay the objects that they are. */
function inBrackets(inside: Expression, bracket: string): Expression {
  if (inside.kind === 'quantified' && bracket !== '(') return noted(inside, { brackets: '⟨' });
  const isPlain = inside.kind === 'operation' && !inside.written?.short?.original;
  return isPlain ? noted(inside, { brackets: '(' }) : inside;
}

function named(parser: Parser): Term {
  const { text, at } = parser.next();
  const math = text === 'Math' && parser.accept('.') !== undefined;
  const name = math ? parser.name().text : text;
  if (math && !['max', 'min', 'abs', 'floor', 'trunc'].includes(name)) {
    const reason = `Math.${name} is not supported. There are Math.max, min, abs, floor and trunc.`;
    throw new SourceError(parser.since(at), reason);
  }
  const dotted = !math && parser.sees('.') && dottedCall(parser, name, at);
  if (dotted) return dotted;
  if (!math && (!parser.sees('(') || parser.peek().first)) return parser.names.plain(name, at);
  parser.expect('(');
  const isBuiltIn = math || !parser.names.defines(name);
  if (isBuiltIn && (name === 'floor' || name === 'trunc')) {
    const dividend = parser.nested(() => readProduct(parser, false));
    if (!parser.accept('/')) throw parser.unexpected(`\`/\`, as in ${name}((x + y) / 2)`);
    const operands = [dividend, parser.nested(() => readPrefixed(parser))];
    parser.expect(')');
    const quotient = parser.operation(at, name === 'floor' ? 'div' : 'quot', operands, INTEGER);
    return math ? quotient : spelt(quotient, { sign: name });
  }
  const operands = parser.listUntil(')', () => readTerm(parser));
  const whole = parser.since(at);
  if (isBuiltIn && (name === 'max' || name === 'min' || name === 'abs')) {
    if (!math && takesIndices(parser.names.typeNamed(name), operands.length)) {
      const field = { what: 'an element of a field', advice: `write \`${name}[…]\`` };
      const builtIn = { what: 'the built-in function', advice: `write \`Math.${name}(…)\`` };
      throw ambiguous(`${name}(…)`, whole, field, builtIn);
    }
    if (name === 'abs' && operands.length !== 1)
      throw new SourceError(whole, 'abs takes one number.');
    if (operands.length === 0) throw new SourceError(whole, `${name} takes one number or more.`);
    const call = parser.operation(at, name, operands, INTEGER);
    return math && parser.isFile ? spelt(call, { sign: 'Math.' }) : call;
  }
  if (isBuiltIn && ON_ARRAYS.includes(name)) return onArrays(parser, at, name, operands);
  return parser.names.applied(name, operands, whole, parser.quote(whole), parser.source);
}

/** f.x and f.x.y, if the name is that of a function. */
function dottedCall(parser: Parser, name: string, start: Place): Term | undefined {
  const count = parser.names.dottedArguments(name, parser.peek(1).text);
  if (count === 0) return undefined;
  const operands: Term[] = [];
  while (operands.length < count && parser.accept('.')) operands.push(...readAfterDot(parser));
  const at = parser.since(start);
  const call = parser.names.applied(name, operands, at, parser.quote(at), parser.source);
  return spelt(call, { sign: `${name}.` });
}

/** #(B) and #.B are 1 where B holds, and else 0. */
function oneOrZero(parser: Parser): Term {
  const { at } = parser.next();
  parser.accept('.');
  const condition = parser.nested(() => readAtom(parser));
  const [one, zero] = [1, 0].map((value) => parser.term(at, INTEGER, () => literal(value)));
  return spelt(conditional(parser, at, [condition, one, zero]), { sign: '#' });
}

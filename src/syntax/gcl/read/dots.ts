// What follows a dot: an index, as in a.i and a.(i + 1), an argument, as in f.x, or a field.
import { literal } from '../../../language/expression.ts';
import { SourceError } from '../../../language/source-error.ts';
import { INTEGER, type Place, type Type } from '../../../language/syntax.ts';
import { elementsOf, indexed } from './arrays.ts';
import { readTerm } from './formulas.ts';
import { readNumber } from './numbers.ts';
import type { Parser } from './parser.ts';
import { fieldOf } from './records.ts';
import { demand, Slot, type Term } from './terms.ts';

/** After the dot, where no field can be meant: a name, a number, or what stands in brackets. */
export function readAfterDot(parser: Parser): Term[] {
  if (parser.accept('(')) {
    const terms = parser.list(() => readTerm(parser));
    parser.expect(')');
    return terms;
  }
  const { kind, text, at } = parser.peek();
  if (kind === 'name') return [parser.names.plain(parser.next().text, at)];
  if (kind !== 'number') throw parser.unexpected('a name, a number or a bracket');
  if (!/^\d{1,15}\.\d{1,15}$/.test(text)) return [readNumber(parser)];
  // To the lexer, the 0.1 in `m.0.1` is one number.
  parser.next();
  return text.split('.').map((digits) => parser.term(at, INTEGER, () => literal(Number(digits))));
}

/** After the dot that follows `whole`. */
export function readSelection(parser: Parser, whole: Term): Term {
  // Where nothing is declared, it takes this to tell that `a` is an array.
  if (!parser.isFile && !whole.slot.known && parser.sees('length'))
    elementsOf(whole, parser.source);
  const isArray = whole.slot.known && whole.slot.type.kind === 'array';
  if (parser.sees('(') || (isArray && !parser.sees('length')))
    return elementAt(parser, whole, readAfterDot(parser), whole.at, '.');
  const { text, at } = parser.peek().kind === 'number' ? parser.next() : parser.name();
  return text.split('.').reduce((part, name) => fieldOrElement(parser, part, name, at), whole);
}

export function elementAt(
  parser: Parser,
  array: Term,
  indices: Term[],
  start: Place,
  sign: string,
): Term {
  const at = parser.since(start);
  const element = indexed(array, indices, { at, quoted: parser.quote(at) }, parser.source, sign);
  return parser.term(start, element.slot, element.build);
}

/** The type of `whole` tells which it is, and that may follow from later text. */
function fieldOrElement(parser: Parser, whole: Term, name: string, at: Place): Term {
  if (name === 'length') return fieldOf(parser, whole, name, at);
  const index = /^\d{1,15}$/.test(name)
    ? (): Term => parser.term(at, INTEGER, () => literal(Number(name)))
    : parser.names.later(name, at);
  const resolve = ({ kind }: Type): Term => {
    const found = kind !== 'record' && index();
    if (found) return indexed(whole, [found], selected, parser.source, '.');
    if (kind !== 'array') return fieldOf(parser, whole, name, at);
    throw new SourceError(at, `There is no \`${name}\` here, to be an index of ${whole.quoted}.`);
  };
  let meaning: Term | undefined;
  const selected = parser.term(whole.at, new Slot(), () =>
    (meaning ?? resolve(whole.slot.type)).build(),
  );
  const { quoted } = selected;
  whole.slot.whenKnown((type) => {
    meaning = resolve(type);
    demand({ ...meaning, at: selected.at, quoted }, selected.slot);
  });
  // What does not turn out to be a record, once all else is settled, is an array.
  const { unsettled } = parser.source;
  const settle = (): void =>
    void (!whole.slot.known && index() && elementsOf(whole, parser.source));
  if (!whole.slot.known) unsettled.push({ settle: () => void unsettled.push({ settle, at }), at });
  return selected;
}

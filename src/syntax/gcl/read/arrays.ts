// Arrays and their elements. The type of either may follow from that of the other, and from later text.
import { emptyArray, operation } from '../../../language/expression.ts';
import { SourceError } from '../../../language/source-error.ts';
import { ARRAY, BOOLEAN, INTEGER } from '../../../language/syntax.ts';
import type { Expression, Operator, Place, Type } from '../../../language/syntax.ts';
import { arrayOf, describeType, elementOf, isRow, mayBeElement } from '../../../language/types.ts';
import { readInteger, readTerm } from './formulas.ts';
import { USAGES } from './built-ins.ts';
import type { Parser } from './parser.ts';
import { built, demand, Slot, spelt, type Term } from './terms.ts';
import type { SourceText } from './tokens.ts';

/** The type of the array's elements. */
export function elementsOf(array: Term, { unsettled }: SourceText): Slot {
  const element = new Slot();
  const settle = (): void => {
    if (mayBeElement(element.type)) return void demand(array, arrayOf(element.type));
    const reason = `An array holds numbers or booleans, not ${describeType(element.type)}.`;
    throw new SourceError(array.at, reason);
  };
  array.slot.whenKnown((type) => {
    if (type.kind !== 'array') demand(array, ARRAY);
    if (!element.join(new Slot(elementOf(type)))) settle();
  });
  if (array.slot.known) return element;
  element.whenKnown(settle);
  unsettled.push({ settle, at: array.at });
  return element;
}

/** Whether it is an array, with an element or a row at so many indices. */
export function takesIndices(type: Type | undefined, count: number): boolean {
  return type?.kind === 'array' && (count === 1 || (count === 2 && !isRow(type)));
}

/** a(i), where m(i, j) is m(i)(j). `sign` stood before the first index. */
export function indexed(
  array: Term,
  indices: readonly Term[],
  whole: Pick<Term, 'at' | 'quoted'>,
  source: SourceText,
  sign: string = '(',
): Term {
  return indices.reduce((row, index, position): Term => {
    const slot = elementsOf(row, source);
    demand(index, INTEGER);
    const element = { ...whole, slot, build: () => operation('index', row.build(), index.build()) };
    const own = position > 0 && sign !== '.' ? ',' : sign;
    return own === '(' ? element : spelt(element, { sign: own });
  }, array);
}

/** For an array that is made, copied or changed. */
export function builtRow({ slot, build, at, quoted }: Term): Expression {
  if (isRow(slot.type)) return build();
  const reason = `${quoted} is a matrix, which can only be a parameter, and only be read.`;
  throw new SourceError(at, reason);
}

/** A new array, whose elements are like these. */
export function made(
  parser: Parser,
  start: Place,
  elements: readonly Term[],
  build: () => Expression,
): Term {
  const array = parser.term(start, new Slot(), build);
  const slot = elementsOf(array, parser.source);
  for (const element of elements) demand(element, slot);
  return { ...array, build: () => builtRow(array) };
}

/** After `[`, or after `[]`. */
export function listOf(parser: Parser, start: Place, elements: readonly Term[]): Term {
  const list = made(parser, start, elements, () =>
    elements.length > 0
      ? { kind: 'operation', operator: 'list', operands: elements.map(built) }
      : emptyArray(list.slot.type),
  );
  return list;
}

/** `; i: E)` after `(a`: the array that has E at i, and is a elsewhere. More pairs may follow. */
export function readAltered(parser: Parser, start: Place, array: Term): Term {
  const pairs: (readonly [Term, Term])[] = [];
  const element = elementsOf(array, parser.source);
  while (parser.accept(';')) {
    const index = readInteger(parser);
    parser.expect(':');
    pairs.push([index, demand(readTerm(parser), element)]);
  }
  parser.expect(')');
  return parser.term(start, array.slot, () =>
    pairs.reduce((row, pair) => operation('update', row, ...pair.map(built)), builtRow(array)),
  );
}

/** A call of one of `ON_ARRAYS`, which has just been read. */
export function onArrays(
  parser: Parser,
  start: Place,
  name: string,
  operands: readonly Term[],
): Term {
  if (operands.length !== USAGES[name].split(',').length)
    throw new SourceError(parser.since(start), `Write this call as \`${USAGES[name]}\`.`);
  const [array, ...rest] = operands;
  if (name === 'covered') {
    const takes = [INTEGER, INTEGER, ARRAY, ARRAY, INTEGER];
    operands.forEach((operand, position) => demand(operand, takes[position]));
    return parser.term(start, INTEGER, () => operation(name, ...operands.map(built)));
  }
  const slot = elementsOf(array, parser.source);
  for (const element of rest) demand(element, slot);
  return parser.term(start, name === 'includes' ? BOOLEAN : array.slot, () =>
    operation(name as Operator, builtRow(array), ...rest.map(built)),
  );
}

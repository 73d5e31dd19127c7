// Records, tuples and types: `{ x: 1 }`, `(x, y)`, `p.x` and `{ t0, a: array }`.
import { mapValues, operation } from '../../../language/expression.ts';
import { SourceError } from '../../../language/source-error.ts';
import { ARRAY, BOOLEAN, INTEGER, type Place, type Type } from '../../../language/syntax.ts';
import { arrayOf, describeType, numbered, smallRecord } from '../../../language/types.ts';
import { noted } from '../../../language/written.ts';
import { readTerm } from './formulas.ts';
import type { Token } from './lexer.ts';
import type { Parser } from './parser.ts';
import { built, demand, Slot, type Term } from './terms.ts';
import type { SourceText, Tokens } from './tokens.ts';

const TYPES: ReadonlyMap<string, Type> = new Map([
  ['integer', INTEGER],
  ['boolean', BOOLEAN],
]);

export const TYPE_NAMES: readonly string[] = [...TYPES.keys(), 'array', 'matrix'];

export type TypeNamed = (name: Token) => Type | undefined;

/** `: type`, if that comes next. */
export function readAnnotation(tokens: Tokens, named: TypeNamed): Type | undefined {
  return tokens.accept(':') && readType(tokens, named);
}

export function readType(tokens: Tokens, named: TypeNamed): Type {
  const { kind, text, at } = tokens.peek();
  if (tokens.accept('{')) {
    const field = (): Type => readAnnotation(tokens, named) ?? INTEGER;
    const fields = tokens.nested(() => readFields(tokens, field));
    return smallRecord({ kind: 'record', fields }, tokens.since(at));
  }
  if (tokens.accept('(')) {
    const parts = tokens.nested(() => tokens.listUntil(')', () => readType(tokens, named)));
    if (parts.length < 2) throw new SourceError(at, 'A tuple has at least two parts.');
    return smallRecord({ kind: 'record', fields: numbered(parts) }, tokens.since(at));
  }
  if (tokens.accept('array', 'matrix')) {
    const element = tokens.accept('of') ? TYPES.get(tokens.peek().text) : INTEGER;
    if (!element) throw tokens.unexpected('`integer` or `boolean`');
    if (tokens.peek(-1).text === 'of') tokens.next();
    return text === 'array' ? arrayOf(element) : arrayOf(arrayOf(element));
  }
  const choice = '`integer`, `boolean`, `array`, `matrix` or a record such as `{ x, a: array }`';
  if (kind !== 'name') throw tokens.unexpected(choice);
  const name = tokens.next();
  const type = TYPES.get(text) ?? named(name);
  if (type) return type;
  tokens.report(new SourceError(at, `There is no type \`${text}\`. Write ${choice}.`));
  return tokens.accept('[]') ? ARRAY : INTEGER;
}

/** After `{`. */
function readFields<T>(tokens: Tokens, read: (name: Token) => T): Map<string, T> {
  const fields = new Map<string, T>();
  tokens.listUntil('}', () => {
    const name = tokens.newName();
    if (fields.has(name.text)) throw new SourceError(name.at, `\`${name.text}\` is listed twice.`);
    // JavaScript makes no field of it.
    if (name.text === '__proto__') throw new SourceError(name.at, 'Give this field another name.');
    fields.set(name.text, read(name));
  });
  return fields;
}

/** After `{`. */
export function readRecord(parser: Parser): Term {
  const start = parser.peek(-1).at;
  const fields = readFields(parser, ({ text, at }) =>
    parser.accept(':') ? readTerm(parser) : parser.names.plain(text, at),
  );
  return recordOf(parser, start, fields);
}

export function tupleOf(parser: Parser, start: Place, parts: readonly Term[]): Term {
  return recordOf(parser, start, numbered(parts));
}

function recordOf(parser: Parser, start: Place, fields: ReadonlyMap<string, Term>): Term {
  const record = parser.term(start, new Slot(), () => ({
    kind: 'record',
    fields: mapValues(fields, built),
  }));
  tieFields(record, fields, parser.source);
  return record;
}

/** Lets the type of the record follow from those of its fields, or theirs from it. */
export function tieFields(
  record: Term,
  fields: ReadonlyMap<string, Term>,
  source: SourceText,
): void {
  const settle = (): void => {
    const type: Type = { kind: 'record', fields: mapValues(fields, ({ slot }) => slot.type) };
    const own = { ...record, slot: new Slot(smallRecord(type, record.at)) };
    demand(own, record.slot);
  };
  let waiting = fields.size + 1;
  const arrived = (): void => {
    if (--waiting === 0) settle();
  };
  record.slot.whenKnown((type) => {
    for (const [name, field] of fields) {
      const wanted = type.kind === 'record' && type.fields.get(name);
      if (wanted) demand(field, wanted);
    }
  });
  for (const { slot } of fields.values()) slot.whenKnown(arrived);
  arrived();
  if (waiting > 0) source.unsettled.push({ settle, at: record.at });
}

/** The record's type may follow from a function further down. */
export function fieldOf(parser: Parser, whole: Term, name: string, at: Place): Term {
  const field = parser.term(whole.at, new Slot(), () => {
    if (whole.slot.type.kind === 'array')
      return noted(operation('length', whole.build()), { sign: '.' });
    typeIn(whole.slot.type);
    return noted({ kind: 'field', record: whole.build(), name }, { sign: '.' });
  });
  const typeIn = (type: Type): Type => {
    if (type.kind === 'array' && name === 'length') return INTEGER;
    const found = type.kind === 'record' && type.fields.get(name);
    if (found) return found;
    throw new SourceError(at, `There is no \`${name}\` in ${describeType(type)}.`);
  };
  whole.slot.whenKnown((type) => demand({ ...field, slot: new Slot(typeIn(type)) }, field.slot));
  return field;
}

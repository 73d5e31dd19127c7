// Comparing types, and naming them in messages.
import { SourceError } from './source-error.ts';
import { ARRAY, INTEGER, VOID, type Place, type Type } from './syntax.ts';

const MOST_FIELDS = 100;

export function arrayOf(element: Type): Type {
  return element.kind === 'integer' ? ARRAY : { kind: 'array', element };
}

export function elementOf(array: Type): Type {
  return (array.kind === 'array' && array.element) || INTEGER;
}

export function isExtended(type: Type): boolean {
  return type.kind === 'integer' && type.mayBeInfinite === true;
}

/** Whether it, or a field of it, may be infinite. No element of an array may. */
export function holdsInfinity(type: Type): boolean {
  return type.kind === 'record' ? [...type.fields.values()].some(holdsInfinity) : isExtended(type);
}

export function finiteType(type: Type): Type {
  if (!holdsInfinity(type)) return type;
  if (type.kind !== 'record') return INTEGER;
  return {
    kind: 'record',
    fields: new Map([...type.fields].map(([name, x]) => [name, finiteType(x)])),
  };
}

/** Of two types that are the same but for infinities: the one that has the values of both. */
export function widest(x: Type, y: Type): Type {
  if (x.kind !== 'record' || y.kind !== 'record') return isExtended(y) && !isExtended(x) ? y : x;
  const fields = [...x.fields].map(
    ([name, type]) => [name, widest(type, y.fields.get(name) ?? type)] as const,
  );
  return fields.every(([name, type]) => type === x.fields.get(name))
    ? x
    : { kind: 'record', fields: new Map(fields) };
}

export function isScalar({ kind }: Type): boolean {
  return kind === 'integer' || kind === 'boolean';
}

/** Whether there are arrays of it. Those of arrays are matrices, which can only be read. */
export function mayBeElement(type: Type): boolean {
  return isScalar(type) || isRow(type);
}

/** An array of numbers or of booleans. Only these can be made, copied and changed. */
export function isRow(type: Type): boolean {
  return type.kind === 'array' && isScalar(elementOf(type));
}

export function holdsArray(type: Type): boolean {
  return type.kind === 'record'
    ? [...type.fields.values()].some(holdsArray)
    : type.kind === 'array';
}

/** The fields of a tuple with these parts, be they types or expressions. */
export function numbered<Part>(parts: readonly Part[]): Map<string, Part> {
  return new Map(parts.map((part, position) => [String(position), part]));
}

export function isTuple(record: { kind: string; fields?: ReadonlyMap<string, unknown> }): boolean {
  return record.fields?.has('0') ?? false;
}

/** A record whose fields have names. */
export function isNamedRecord(type: Type): boolean {
  return type.kind === 'record' && !isTuple(type);
}

/** Whether a number may be infinite does not count. */
export function sameType(x: Type, y: Type): boolean {
  if (x.kind === 'array' && y.kind === 'array') return sameType(elementOf(x), elementOf(y));
  if (x.kind !== 'record' || y.kind !== 'record') return x.kind === y.kind;
  const matches = ([name, type]: [string, Type]): boolean =>
    sameType(type, y.fields.get(name) ?? VOID);
  return x.fields.size === y.fields.size && [...x.fields].every(matches);
}

/** Records inside records can double at each level, so all their fields are counted. */
export function smallRecord(type: Type, at: Place): Type {
  const total = (part: Type): number =>
    part.kind === 'record'
      ? [...part.fields.values()].reduce((sum, field) => sum + total(field), 1)
      : 1;
  if (total(type) <= MOST_FIELDS + 1) return type;
  throw new SourceError(at, `A record may have ${MOST_FIELDS} fields in all.`);
}

export function describeType(type: Type): string {
  if (type.kind === 'record' && isTuple(type))
    return `a tuple (${[...type.fields.values()].map(describeType).join(', ')})`;
  if (type.kind === 'array' && type.element) {
    const ofBooleans = [type.element, elementOf(type.element)].some((x) => x.kind === 'boolean');
    return `${isRow(type) ? 'an array' : 'a matrix'}${ofBooleans ? ' of booleans' : ''}`;
  }
  if (type.kind === 'record') return `a record { ${[...type.fields.keys()].join(', ')} }`;
  return { integer: 'a number', boolean: 'a boolean', array: 'an array', void: 'nothing' }[
    type.kind
  ];
}

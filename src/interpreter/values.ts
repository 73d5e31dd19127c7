import type { Type } from '../language/syntax.ts';
import { elementOf, isExtended, isTuple } from '../language/types.ts';

/** Values never change: assigning to an element makes a new array. A tuple is an array too. */
export type Value = number | boolean | readonly Value[] | { readonly [field: string]: Value };

export function isList(value: Value | undefined): value is readonly Value[] {
  return Array.isArray(value);
}

/** The variables that have a value, by name. */
export type State = Map<string, Value>;

const ELEMENTS_SHOWN = 40;

/** As it would be written in TypeScript, with long arrays cut short. */
export function printValue(value: Value | undefined): string {
  if (typeof value !== 'object') return String(value);
  if (isList(value)) {
    const more = value.length > ELEMENTS_SHOWN ? [`… ${value.length - ELEMENTS_SHOWN} more`] : [];
    return `[${[...value.slice(0, ELEMENTS_SHOWN).map(printValue), ...more].join(', ')}]`;
  }
  return `{ ${Object.entries(value)
    .map(([name, field]) => `${name}: ${printValue(field)}`)
    .join(', ')} }`;
}

/** Such as `n = 2, r = 5`. */
export function printValues(values: Readonly<Record<string, Value>>): string {
  return Object.entries(values)
    .map(([name, value]) => `${name} = ${printValue(value)}`)
    .join(', ');
}

export function isInfinite(value: unknown): boolean {
  return value === Infinity || value === -Infinity;
}

/** An infinity in the value, where the type has none. */
export function strayInfinity(value: Value, type: Type): number | undefined {
  if (type.kind !== 'record')
    return isInfinite(value) && !isExtended(type) ? Number(value) : undefined;
  for (const [name, field] of type.fields) {
    const found = strayInfinity((value as Record<string, Value>)[name], field);
    if (found) return found;
  }
  return undefined;
}

/** With "Infinity" and "-Infinity" as strings, since JSON would make null of both. */
export function toJson(value: unknown): string {
  return JSON.stringify(value, (_, part: unknown) => (isInfinite(part) ? String(part) : part));
}

export function hasType(value: unknown, type: Type): value is Value {
  if (type.kind === 'integer')
    return Number.isSafeInteger(value) || (isExtended(type) && isInfinite(value));
  if (type.kind === 'boolean') return typeof value === 'boolean';
  if (type.kind === 'array')
    return Array.isArray(value) && Array.from(value).every((x) => hasType(x, elementOf(type)));
  if (type.kind !== 'record' || typeof value !== 'object' || value === null) return false;
  if (isTuple(type) && !(Array.isArray(value) && value.length === type.fields.size)) return false;
  return [...type.fields].every(([name, field]) => hasType(Reflect.get(value, name), field));
}

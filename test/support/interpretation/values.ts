// The values of the one interpretation in which every fact that the solver is told must hold.

/** An array is a length, and an integer at every index. */
export class Row {
  readonly length: bigint;
  readonly at: (index: bigint) => bigint;

  constructor(length: bigint, at: (index: bigint) => bigint) {
    this.length = length;
    this.at = at;
  }

  /** A list or a table has 0 outside its range. */
  static of(elements: readonly bigint[]) {
    return new Row(BigInt(elements.length), (index) => BigInt(elements[Number(index)] ?? 0n));
  }

  /** The element changes whether its index is in range or not. */
  with(changed: bigint, value: bigint) {
    return new Row(this.length, (index) => (index === changed ? BigInt(value) : this.at(index)));
  }
}

/** The row that an element of a matrix stands for. */
export function rowOf(code: bigint) {
  return new Row((code * code) % 4n, (index) => ((code + 3n) * (index + 2n)) % 3n);
}

/** 0 for a negative exponent. */
export function power(x: bigint, n: bigint) {
  if (n > 200n) throw new TooFar();
  return n < 0n ? 0n : x ** n;
}

/** An infinity is JavaScript's own. Where a number must be finite, it counts as 0. */
export function finite(value) {
  return typeof value === 'number' ? 0n : value;
}

/** The value would take too long to work out. */
export class TooFar extends Error {}

const LONGEST_RANGE = 200n;
/** Rows are compared this far beyond their ends. */
const MARGIN = 6n;

export function range(from: bigint, to: bigint) {
  if (to - from > LONGEST_RANGE) throw new TooFar();
  return Array.from({ length: Number(to - from) }, (_, i) => from + BigInt(i));
}

export function same(x, y) {
  if (!(x instanceof Row)) return x === y;
  return (
    x.length === y.length && range(-MARGIN, x.length + MARGIN).every((i) => x.at(i) === y.at(i))
  );
}

/** Rounded down, and 0 if the divisor is. */
export function quotient(x: bigint, y: bigint) {
  if (y === 0n) return 0n;
  return x / y - (x % y !== 0n && x < 0n !== y < 0n ? 1n : 0n);
}

/** What a function has outside its precondition. */
export function nothing(type) {
  if (type.kind !== 'record') return { integer: 0n, boolean: false, array: Row.of([]) }[type.kind];
  return Object.fromEntries([...type.fields].map(([name, field]) => [name, nothing(field)]));
}

const mapFields = (record, map) =>
  Object.fromEntries(Object.entries(record).map(([name, field]) => [name, map(field)]));

export function toInterpreter(value) {
  if (value instanceof Row) return range(0n, value.length).map((i) => Number(value.at(i)));
  if (typeof value === 'object') return mapFields(value, toInterpreter);
  return typeof value === 'bigint' ? Number(value) : value;
}

export function fromInterpreter(value) {
  if (Array.isArray(value)) return Row.of(value.map(BigInt));
  if (typeof value === 'object') return mapFields(value, fromInterpreter);
  return Number.isFinite(value) ? BigInt(value) : value;
}

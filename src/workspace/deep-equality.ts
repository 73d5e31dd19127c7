// Whether two readings of a routine differ in nothing but their places in the text.

/** It compares all of the data, whatever its form, and follows each call into its callee. */
export class DeepEquality {
  /** For each object of an earlier reading, the one that was found to be the same. */
  readonly #counterparts = new Map<object, object>();
  readonly #relevant: (part: object) => object;

  /** `relevant` gives what is compared in the place of each object, to pass over some of it. */
  constructor(relevant: (part: object) => object = (part) => part) {
    this.#relevant = relevant;
  }

  same(earlier: unknown, later: unknown): boolean {
    // Routines may call each other, so a pair is taken to be the same while it is being compared.
    const assumed = new Map<object, Set<object>>();
    const pending = [[earlier, later]];
    for (const [x, y] of pending) {
      if (x === y) continue;
      if (!isObject(x) || !isObject(y)) return false;
      if (this.#counterparts.get(x) === y || assumed.get(x)?.has(y)) continue;
      assumed.set(x, (assumed.get(x) ?? new Set<object>()).add(y));
      const [left, right] = [x, y].map((each) => partsOf(this.#relevant(each)));
      if (left.length !== right.length) return false;
      left.forEach((part, position) => pending.push([part, right[position]]));
    }
    for (const [x, [y]] of assumed) this.#counterparts.set(x, y);
    return true;
  }

  /** What stands in the place of a part of something that was the same. */
  counterpart<T extends object>(earlier: T): T {
    return (this.#counterparts.get(earlier) as T | undefined) ?? earlier;
  }
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** Its keys and its values. Of a place, only the file counts. */
function partsOf(value: object): unknown[] {
  if (value instanceof Map || value instanceof Set) return [...value.entries()].flat();
  if ('path' in value && 'line' in value && 'column' in value) return [value.path];
  return Object.entries(value).flat();
}

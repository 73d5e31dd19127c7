interface Table<Result> {
  /** A copy of the subject as it was when these results were computed. */
  readonly copy: unknown;
  readonly results: Map<string, Result>;
}

/**
 * Remembers the results of a pure function of one record or array and some integers, so that a
 * recurrence can be written as it is defined. A subject that has changed is noticed, and results
 * are frozen, so nothing but the running time differs from `compute` itself.
 */
export function memoised<Subject extends object, Indices extends number[], Result>(
  compute: (subject: Subject, ...indices: Indices) => Result,
): (subject: Subject, ...indices: Indices) => Result {
  const tables = new WeakMap<Subject, Table<Result>>();
  return (subject, ...indices) => {
    let table = tables.get(subject);
    if (!table || !same(table.copy, subject)) {
      table = { copy: frozenCopy(subject), results: new Map() };
      tables.set(subject, table);
    }
    const key = indices.join();
    if (!table.results.has(key)) table.results.set(key, frozenCopy(compute(subject, ...indices)));
    return table.results.get(key) as Result;
  };
}

function frozenCopy<T>(value: T): T {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return Object.freeze([...(value as unknown[])]) as T;
  const fields = Object.entries(value).map(([name, field]) => [name, frozenCopy(field)]);
  return Object.freeze(Object.fromEntries(fields)) as T;
}

function same(copy: unknown, value: unknown): boolean {
  if (typeof copy !== 'object' || copy === null || typeof value !== 'object' || value === null) {
    return copy === value;
  }
  if (Array.isArray(copy) && Array.isArray(value)) {
    if (copy.length !== value.length) return false;
    for (let i = 0; i < copy.length; i++) if (copy[i] !== value[i]) return false;
    return true;
  }
  return Object.entries(copy).every(([name, field]) => same(field, Reflect.get(value, name)));
}

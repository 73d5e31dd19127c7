// The functions that the notation has without `use`.

export const USAGES: Readonly<Record<string, string>> = {
  copy: 'copy(a)',
  append: 'append(a, x)',
  includes: 'includes(a, x)',
  covered: 'covered(from, to, starts, ends, n)',
};

export const ON_ARRAYS: readonly string[] = Object.keys(USAGES);

/** A field never hides these, so that any record can be used beside them. */
export const FUNCTIONS: readonly string[] = ['max', 'min', 'abs', 'floor', 'trunc', ...ON_ARRAYS];

/** Of z3-built.wasm. A host that compresses it gives no length that progress could be measured by. */
export const Z3_BYTES = 34_938_413;

export function megabytes(bytes: number): string {
  return `${Math.round(bytes / 1e6)} MB`;
}

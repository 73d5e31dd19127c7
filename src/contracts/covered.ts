/**
 * The length of the union of the first n intervals [starts[i], ends[i]), between `from` and `to`.
 * It means, and the prover reads it as,
 *
 *     count(from, to, (t) => exists(0, n, (i) => starts[i] <= t && t < ends[i]))
 *
 * but it sweeps over the intervals, so its cost does not depend on the size of the numbers.
 */
export function covered(
  from: number,
  to: number,
  starts: readonly number[],
  ends: readonly number[],
  n: number,
): number {
  if (n < 0 || n > starts.length || n > ends.length) {
    throw new RangeError(
      `There are no ${n} intervals in ${starts.length} starts and ${ends.length} ends`,
    );
  }
  const order = Array.from({ length: n }, (_, i) => i).sort((i, j) => starts[i] - starts[j]);
  let [length, reached] = [0, from];
  for (const i of order) {
    const [start, end] = [Math.max(starts[i], reached), Math.min(ends[i], to)];
    if (start < end) [length, reached] = [length + (end - start), end];
  }
  return length;
}

/** What a quantifier ranges over: some dummies, each between two limits, and conditions on them. */
export interface Range<Dummies extends readonly number[]> {
  /** With one more dummy, whose limits `[from, to]` may depend on the dummies so far. */
  over(limits: (...dummies: Dummies) => readonly [number, number]): Range<[...Dummies, number]>;
  /** Only where the condition holds. Nothing that follows it is evaluated elsewhere. */
  where(condition: (...dummies: Dummies) => boolean): Range<Dummies>;
  forAll(holds: (...dummies: Dummies) => boolean): boolean;
  exists(holds: (...dummies: Dummies) => boolean): boolean;
  count(holds: (...dummies: Dummies) => boolean): number;
  sum(term: (...dummies: Dummies) => number): number;
  product(term: (...dummies: Dummies) => number): number;
  /** The largest term, or -Infinity if the range is empty. */
  max(term: (...dummies: Dummies) => number): number;
  /** The smallest term, or Infinity if the range is empty. */
  min(term: (...dummies: Dummies) => number): number;
}

/**
 * The range from ≤ i < to, to which more dummies and conditions can be added.
 *
 * @example
 * // (#i, j: 0 ≤ i < j < n ∧ a(i) > 0: a(i) = a(j))
 * over(0, n).over((j) => [0, j]).where((j, i) => a[i] > 0).count((j, i) => a[i] === a[j]);
 */
export function over(from: number, to: number): Range<[number]> {
  return rangeOf([{ limits: () => [from, to] }]);
}

type Link =
  | { readonly limits: (...dummies: number[]) => readonly [number, number] }
  | { readonly condition: (...dummies: number[]) => boolean };

function rangeOf<Dummies extends readonly number[]>(links: readonly Link[]): Range<Dummies> {
  /** One dummy inside another. It stops at a `decisive` value, which no further term can change. */
  const fold =
    <Value>(combine: (x: Value, y: Value) => Value, unit: Value, decisive?: Value) =>
    (term: (...dummies: Dummies) => Value): Value => {
      const within = (depth: number, dummies: readonly number[]): Value => {
        const link = links.at(depth);
        if (!link) return term(...(dummies as Dummies));
        if ('condition' in link)
          return link.condition(...dummies) ? within(depth + 1, dummies) : unit;
        const [from, to] = link.limits(...dummies);
        let total = unit;
        for (let i = from; i < to && total !== decisive; i++)
          total = combine(total, within(depth + 1, [...dummies, i]));
        return total;
      };
      return within(0, []);
    };
  const sum = fold((x: number, y) => x + y, 0);
  return {
    over: (limits) => rangeOf([...links, { limits } as unknown as Link]),
    where: (condition) => rangeOf([...links, { condition } as unknown as Link]),
    forAll: fold<boolean>((x, y) => x && y, true, false),
    exists: fold<boolean>((x, y) => x || y, false, true),
    count: (holds) => sum((...dummies) => (holds(...dummies) ? 1 : 0)),
    sum,
    // Adding 0 turns −0, which the integers lack, into 0.
    product: fold((x: number, y) => x * y + 0, 1),
    max: fold((x: number, y) => Math.max(x, y), -Infinity),
    min: fold((x: number, y) => Math.min(x, y), Infinity),
  };
}

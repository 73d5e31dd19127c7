// Textbook programs that read an array, written as a user would write them.
import {
  contract,
  count,
  exists,
  forAll,
  loop,
  maximum,
  sum,
} from '../../../src/contracts/index.ts';

export function sorted(a: readonly number[]): boolean {
  return forAll(0, a.length, (j) => forAll(0, j, (i) => a[i] <= a[j]));
}

export function linearSearch(a: readonly number[], x: number): number {
  return contract(
    {
      ensures: (r) =>
        r === -1 ? forAll(0, a.length, (j) => a[j] !== x) : 0 <= r && r < a.length && a[r] === x,
    },
    () => {
      let i = 0;
      const round = loop({
        invariant: () => 0 <= i && i <= a.length && forAll(0, i, (j) => a[j] !== x),
        bound: () => a.length - i,
      });
      for (; round(i < a.length); i++) if (a[i] === x) return i;
      return -1;
    },
  );
}

export function binarySearch(a: readonly number[], x: number): number {
  return contract(
    {
      requires: () => sorted(a),
      ensures: (r) =>
        r === -1 ? !exists(0, a.length, (i) => a[i] === x) : 0 <= r && r < a.length && a[r] === x,
    },
    () => {
      let [low, high] = [0, a.length];
      const round = loop({
        invariant: {
          range: () => 0 <= low && low <= high && high <= a.length,
          below: () => forAll(0, low, (i) => a[i] < x),
          above: () => forAll(high, a.length, (i) => a[i] > x),
        },
        bound: () => high - low,
      });
      while (round(low < high)) {
        const middle = Math.floor((low + high) / 2);
        if (a[middle] < x) low = middle + 1;
        else if (a[middle] > x) high = middle;
        else return middle;
      }
      return -1;
    },
  );
}

export function segment(a: readonly number[], from: number, to: number): number {
  return contract({ requires: () => 0 <= from && to <= a.length }, () =>
    sum(from, to, (i) => a[i]),
  );
}

/** The largest sum of a segment that ends at `to`. */
export function bestEndingAt(a: readonly number[], to: number): number {
  return contract({ requires: () => 0 <= to && to <= a.length }, () =>
    maximum(0, to + 1, (from) => segment(a, from, to)),
  );
}

export function maximumSegmentSum(a: readonly number[]): number {
  const N = a.length;
  return contract({ ensures: (r) => r === maximum(0, N + 1, (to) => bestEndingAt(a, to)) }, () => {
    let [n, best, here] = [0, 0, 0];
    const round = loop({
      invariant: {
        range: () => 0 <= n && n <= N,
        here: () => here === bestEndingAt(a, n),
        best: () => best === maximum(0, n + 1, (to) => bestEndingAt(a, to)),
      },
      bound: () => N - n,
    });
    while (round(n !== N)) {
      here = Math.max(here + a[n], 0);
      best = Math.max(best, here);
      n++;
    }
    return best;
  });
}

/** The same without MAX, as Why3's gallery and most Dafny courses state it. */
export function noSegmentIsLarger(a: readonly number[]): number {
  const N = a.length;
  return contract(
    {
      ensures: {
        upper: (r) => forAll(0, N + 1, (q) => forAll(0, q + 1, (p) => segment(a, p, q) <= r)),
        attained: (r) => exists(0, N + 1, (q) => exists(0, q + 1, (p) => segment(a, p, q) === r)),
      },
    },
    () => {
      let [n, best, here] = [0, 0, 0];
      const round = loop({
        invariant: {
          range: () => 0 <= n && n <= N,
          hereUpper: () => forAll(0, n + 1, (p) => segment(a, p, n) <= here),
          hereAttained: () => exists(0, n + 1, (p) => segment(a, p, n) === here),
          upper: () => forAll(0, n + 1, (q) => forAll(0, q + 1, (p) => segment(a, p, q) <= best)),
          attained: () =>
            exists(0, n + 1, (q) => exists(0, q + 1, (p) => segment(a, p, q) === best)),
        },
        bound: () => N - n,
      });
      for (; round(n < N); n++) {
        here = Math.max(here + a[n], 0);
        best = Math.max(best, here);
      }
      return best;
    },
  );
}

export function sumDownward(a: readonly number[]): number {
  return contract({ ensures: (r) => r === sum(0, a.length, (i) => a[i]) }, () => {
    let [n, r] = [a.length, 0];
    const round = loop({
      invariant: () => 0 <= n && n <= a.length && r === sum(n, a.length, (i) => a[i]),
      bound: () => n,
    });
    for (; round(n > 0); n--) r += a[n - 1];
    return r;
  });
}

export function occurrences(a: readonly number[], x: number): number {
  return contract({ ensures: (r) => r === count(0, a.length, (i) => a[i] === x) }, () => {
    let [n, r] = [0, 0];
    const round = loop({
      invariant: () => 0 <= n && n <= a.length && r === count(0, n, (i) => a[i] === x),
      bound: () => a.length - n,
    });
    for (; round(n < a.length); n++) if (a[n] === x) r++;
    return r;
  });
}

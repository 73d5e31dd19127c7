// Textbook programs that write to an array, written as a user would write them.
import { contract, forAll, loop, sum, tabulate } from '../../../src/contracts/index.ts';

export function reverse(a: readonly number[]): number[] {
  const N = a.length;
  return contract(
    { ensures: (b) => b.length === N && forAll(0, N, (k) => b[k] === a[N - 1 - k]) },
    () => {
      const b = [...a];
      let [i, j] = [0, N - 1];
      const round = loop({
        invariant: {
          range: () => 0 <= i && i + j === N - 1 && i <= j + 1,
          left: () => forAll(0, i, (k) => b[k] === a[N - 1 - k]),
          middle: () => forAll(i, j + 1, (k) => b[k] === a[k]),
          right: () => forAll(j + 1, N, (k) => b[k] === a[N - 1 - k]),
        },
        bound: () => j - i,
      });
      for (; round(i < j); i++, j--) [b[i], b[j]] = [b[j], b[i]];
      return b;
    },
  );
}

export function prefixSums(a: readonly number[]): number[] {
  const N = a.length;
  return contract(
    {
      ensures: (b) =>
        b.length === N + 1 && forAll(0, N + 1, (k) => b[k] === sum(0, k, (i) => a[i])),
    },
    () => {
      const b = tabulate(N + 1, () => 0);
      let n = 0;
      const round = loop({
        invariant: () =>
          0 <= n && n <= N && forAll(0, n + 1, (k) => b[k] === sum(0, k, (i) => a[i])),
        bound: () => N - n,
      });
      for (; round(n < N); n++) b[n + 1] = b[n] + a[n];
      return b;
    },
  );
}

export function partition(a: readonly number[], pivot: number): { b: number[]; split: number } {
  const N = a.length;
  return contract(
    {
      ensures: {
        range: (r) => r.b.length === N && 0 <= r.split && r.split <= N,
        small: (r) => forAll(0, r.split, (k) => r.b[k] < pivot),
        large: (r) => forAll(r.split, N, (k) => r.b[k] >= pivot),
      },
    },
    () => {
      const b = [...a];
      let [split, n] = [0, 0];
      const round = loop({
        invariant: {
          range: () => 0 <= split && split <= n && n <= N,
          small: () => forAll(0, split, (k) => b[k] < pivot),
          large: () => forAll(split, n, (k) => b[k] >= pivot),
        },
        bound: () => N - n,
      });
      for (; round(n < N); n++) {
        if (b[n] < pivot) {
          [b[split], b[n]] = [b[n], b[split]];
          split++;
        }
      }
      return { b, split };
    },
  );
}

export function insertionSort(a: readonly number[]): number[] {
  const N = a.length;
  return contract(
    { ensures: (b) => b.length === N && forAll(0, N, (q) => forAll(0, q, (p) => b[p] <= b[q])) },
    () => {
      const b = [...a];
      let i = 0;
      const outer = loop({
        invariant: () => 0 <= i && i <= N && forAll(0, i, (q) => forAll(0, q, (p) => b[p] <= b[q])),
        bound: () => N - i,
      });
      for (; outer(i < N); i++) {
        let j = i;
        const inner = loop({
          invariant: () =>
            0 <= j &&
            j <= i &&
            forAll(0, i + 1, (q) => forAll(0, q, (p) => q === j || b[p] <= b[q])),
          bound: () => j,
        });
        for (; inner(j > 0 && b[j - 1] > b[j]); j--) [b[j - 1], b[j]] = [b[j], b[j - 1]];
      }
      return b;
    },
  );
}

export function selectionSort(a: readonly number[]): number[] {
  const N = a.length;
  return contract(
    { ensures: (b) => b.length === N && forAll(1, N, (k) => b[k - 1] <= b[k]) },
    () => {
      const b = [...a];
      let i = 0;
      const outer = loop({
        invariant: () => 0 <= i && i <= N && forAll(0, i, (p) => forAll(p, N, (q) => b[p] <= b[q])),
        bound: () => N - i,
      });
      for (; outer(i < N); i++) {
        let [least, j] = [i, i + 1];
        const inner = loop({
          invariant: () =>
            i <= least && least < j && j <= N && forAll(i, j, (k) => b[least] <= b[k]),
          bound: () => N - j,
        });
        for (; inner(j < N); j++) if (b[j] < b[least]) least = j;
        [b[i], b[least]] = [b[least], b[i]];
      }
      return b;
    },
  );
}

import { contract, exists, forAll, loop } from 'feijen-post-office/contracts';

function ascending(a: number[]): boolean {
  return forAll(0, a.length, (j) => forAll(0, j, (i) => a[i] <= a[j]));
}

export function lowerBound(a: number[], x: number): number {
  return contract(
    {
      requires: () => ascending(a),
      ensures: (r) => 0 <= r && r <= a.length && forAll(0, a.length, (k) => k < r === a[k] < x),
    },
    () => {
      let low = 0,
        high = a.length;
      const round = loop({
        invariant: () =>
          0 <= low &&
          low <= high &&
          high <= a.length &&
          forAll(0, low, (k) => a[k] < x) &&
          forAll(high, a.length, (k) => a[k] >= x),
        bound: () => high - low,
      });
      while (round(low < high)) {
        const m = low + Math.floor((high - low) / 2);
        if (a[m] < x) low = m + 1;
        else high = m;
      }
      return low;
    },
  );
}

export function allPresent(a: number[], b: number[]): boolean {
  return contract(
    {
      requires: () => ascending(a),
      ensures: (r) => r === forAll(0, b.length, (p) => exists(0, a.length, (q) => a[q] === b[p])),
    },
    () => {
      let n = 0;
      const round = loop({
        invariant: () =>
          0 <= n && n <= b.length && forAll(0, n, (p) => exists(0, a.length, (q) => a[q] === b[p])),
        bound: () => b.length - n,
      });
      while (round(n < b.length)) {
        const k = lowerBound(a, b[n]);
        if (k === a.length || a[k] !== b[n]) return false;
        n++;
      }
      return true;
    },
  );
}

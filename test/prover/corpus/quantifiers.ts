// Quantifiers, above all at the ends of their ranges and over empty ones.
import {
  count,
  covered,
  exists,
  forAll,
  lemma,
  maximum,
  minimum,
  sum,
} from '../../../src/contracts/index.ts';

export function emptyRanges(from: number, to: number): void {
  lemma({
    requires: () => to <= from,
    ensures: {
      forAll: () => forAll(from, to, () => false),
      exists: () => !exists(from, to, () => true),
      sum: () => sum(from, to, () => 1) === 0,
      count: () => count(from, to, () => true) === 0,
    },
  });
}

export function allImpliesSome(a: number[]): void {
  lemma({
    requires: () => forAll(0, a.length, (i) => a[i] > 0),
    ensures: () => exists(0, a.length, (i) => a[i] > 0), // expect: wrong
  });
}

export function emptyForAllSaysNothing(n: number, x: number): void {
  lemma({ requires: () => forAll(0, n, () => x > 0), ensures: () => x > 0 }); // expect: wrong
}

export function rangeExcludesItsEnd(n: number): void {
  lemma({ requires: () => n >= 0, ensures: () => exists(0, n, (i) => i === n) }); // expect: wrong
}

export function countIsTheWidth(from: number, to: number): void {
  lemma({ ensures: () => count(from, to, () => true) <= to - from }); // expect: wrong
}

export function sumGivesUpItsLastTerm(n: number): void {
  lemma({ ensures: () => sum(0, n + 1, (i) => i) === sum(0, n, (i) => i) + n }); // expect: wrong
}

export function maximumOfNothing(a: number[]): number {
  return maximum(0, a.length, (i) => a[i]); // expect: wrong
}

export function minimumIsNoMore(a: number[]): void {
  lemma({
    requires: () => a.length > 0,
    ensures: () => minimum(0, a.length, (i) => a[i]) <= maximum(0, a.length, (i) => a[i]),
  });
}

export function maximumIsAtAnEnd(a: number[]): void {
  const N = a.length;
  lemma({
    requires: () => N > 0,
    ensures: () => maximum(0, N, (i) => a[i]) === Math.max(a[0], a[N - 1]), // expect: wrong
  });
}

export function oneWitnessForTwo(a: number[]): void {
  const N = a.length;
  lemma({
    requires: () => exists(0, N, (i) => a[i] > 0) && exists(0, N, (i) => a[i] < 2),
    ensures: () => exists(0, N, (i) => a[i] === 1), // expect: wrong
  });
}

export function quantifiersSwapped(n: number): void {
  lemma({
    requires: () => n > 0 && forAll(0, n, (i) => exists(0, n, (j) => i === j)),
    ensures: () => exists(0, n, (j) => forAll(0, n, (i) => i === j)), // expect: wrong
  });
}

export function unionIsTheSum(x: number): void {
  lemma({ ensures: () => covered(0, 4, [0, x], [2, x + 2], 2) === 4 }); // expect: wrong
}

export function unionCountsOverlapOnce(): void {
  lemma({ ensures: () => covered(0, 4, [0, 1], [2, 3], 2) === 3 });
}

export function equalTermByTerm(a: number[]): void {
  lemma({
    ensures: () => sum(0, a.length, (i) => a[i] + a[i]) === sum(0, a.length, (i) => 2 * a[i]),
  });
}

export function equalTermsOverAnotherRange(a: number[]): void {
  lemma({
    ensures: () => sum(0, a.length, (i) => a[i] + a[i]) === sum(1, a.length, (i) => 2 * a[i]), // expect: wrong
  });
}

export function equalTermsButOne(n: number): void {
  lemma({
    ensures: () => count(0, n, (i) => i >= 0) === count(0, n, (i) => i !== 9), // expect: wrong
  });
}

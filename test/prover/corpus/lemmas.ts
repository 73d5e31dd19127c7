// Circular and faulty reasoning.
import { contract, lemma, sum } from '../../../src/contracts/index.ts';

export function gauss(n: number): void {
  lemma(
    {
      requires: () => n >= 0,
      ensures: () => 2 * sum(0, n, (i) => i) === n * (n - 1),
      bound: () => n,
    },
    () => {
      if (n > 0) gauss(n - 1);
    },
  );
}

export function citesItself(n: number): void {
  lemma({ ensures: () => n < 5, bound: () => n }, () => citesItself(n)); // expect: wrong
}

export function citesItselfWithoutBound(n: number): void {
  lemma({ ensures: () => n < 5 }, () => citesItselfWithoutBound(n)); // expect: wrong
}

export function inductionWithoutBase(n: number): void {
  lemma({ ensures: () => n + 1 === n, bound: () => n }, () => inductionWithoutBase(n - 1)); // expect: wrong
}

export function inductionDownward(n: number): void {
  lemma({ ensures: () => n < 0, bound: () => -n }, () => inductionDownward(n + 1)); // expect: wrong
}

export function chicken(n: number): void {
  lemma({ ensures: () => n !== 3, bound: () => n }, () => egg(n)); // expect: wrong
}

export function egg(n: number): void {
  lemma({ ensures: () => n !== 3, bound: () => n }, () => chicken(n)); // expect: wrong
}

export function positiveIsNatural(n: number): void {
  lemma({ requires: () => n > 0, ensures: () => n >= 0 });
}

export function citesWithoutPaying(n: number): void {
  lemma({ ensures: () => n >= 0 }, () => positiveIsNatural(n)); // expect: wrong
}

export function citesInOneBranchOnly(n: number): void {
  // expect: wrong
  lemma({ ensures: () => n >= 0 }, () => {
    if (n > 0) positiveIsNatural(n);
  });
}

export function citesAFalseLemma(n: number): void {
  lemma({ ensures: () => n <= 4 }, () => citesItself(n)); // expect: wrong
}

export function overPromises(x: number): number {
  return contract({ ensures: (r) => r > x }, () => x); // expect: wrong
}

export function trustsThePromise(x: number): void {
  lemma({ ensures: () => overPromises(x) !== x }); // expect: wrong
}

export function predecessor(x: number): number {
  return contract({ requires: () => x > 0, ensures: (r) => r >= 0 }, () => x - 1);
}

export function takesThePromiseWithoutPaying(x: number): number {
  return contract({ ensures: (r) => r >= 0 }, () => predecessor(x)); // expect: wrong
}

/** The call is never made for x ≤ 0, so its contract says nothing there. */
export function promiseOfACallNotMade(x: number): void {
  lemma({ ensures: () => x > 0 && predecessor(x) >= 0 }); // expect: wrong
}

export function contradictory(x: number): void {
  lemma({ requires: () => x > 0 && x < 1, ensures: () => x === 42 }); // expect: unknown (contradiction)
}

export function contradictoryByParity(x: number, y: number): number {
  return contract({ requires: () => 2 * x === 2 * y + 1 }, () => x); // expect: unknown (contradiction)
}

export function negativeLengthRequired(a: number[]): void {
  lemma({ requires: () => a.length < 0, ensures: () => a[0] === 1 }); // expect: unknown (contradiction)
}

export function rarelyMet(x: number): void {
  lemma({ requires: () => 3 * x === 3703701, ensures: () => x > 1000 });
}

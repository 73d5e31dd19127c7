// Lemmas that apply by themselves. Each group has a function of its own, so that they do not mix.
import { contract, lemma } from '../../../src/contracts/index.ts';

export function power(n: number): number {
  return contract({ bound: () => n }, () => (n <= 0 ? 1 : 2 * power(n - 1)));
}

export function powerIsPositive(n: number): void {
  lemma({ ensures: () => power(n) > 0, bound: () => n, trigger: () => [power(n)] }, () => {
    if (n > 0) powerIsPositive(n - 1);
  });
}

export function usesTheTrigger(n: number): number {
  return contract({ ensures: (r) => r >= 2 }, () => power(n) + power(n + 1));
}

export function triangle(n: number): number {
  return contract({ bound: () => n }, () => (n <= 0 ? 0 : n + triangle(n - 1)));
}

export function triangleIsLarge(n: number): void {
  lemma(
    {
      requires: () => n > 0,
      ensures: () => triangle(n) > 0,
      bound: () => n,
      trigger: () => [triangle(n)],
    },
    () => {
      if (n > 1) triangleIsLarge(n - 1);
    },
  );
}

export function triggerOwesItsPrecondition(n: number): void {
  lemma({ ensures: () => triangle(n) > 0 }); // expect: wrong
}

export function first(n: number): number {
  return n;
}

export function triggersItself(n: number): void {
  lemma({ ensures: () => first(n) > 0, trigger: () => [first(n)] }); // expect: wrong
}

export function usesAFalseTrigger(n: number): number {
  return contract({ ensures: (r) => r > 0 }, () => first(n)); // expect: wrong
}

export function second(n: number): number {
  return n;
}

export function oneOfTwins(n: number): void {
  lemma({ ensures: () => second(n) !== 0, trigger: () => [second(n)] }); // expect: wrong
}

export function otherOfTwins(n: number): void {
  lemma({ ensures: () => second(n) !== 0, trigger: () => [second(n)] }); // expect: wrong
}

export function third(n: number): number {
  return n;
}

export function citedByItsTrigger(n: number): number {
  return contract({ ensures: (r) => r !== 0 }, () => third(n)); // expect: wrong
}

export function triggerThatCites(n: number): void {
  // expect: wrong
  lemma({ ensures: () => third(n) !== 0, trigger: () => [third(n)] }, () => {
    citedByItsTrigger(n);
  });
}

export function fourth(n: number): number {
  return n;
}

/** Matching n + 1 with x must take n to be x − 1. */
export function shifted(n: number): void {
  lemma({ ensures: () => fourth(n + 1) > n, trigger: () => [fourth(n + 1)] });
}

export function shiftIsUndone(x: number): void {
  lemma({ ensures: () => fourth(x) > x }); // expect: wrong
}

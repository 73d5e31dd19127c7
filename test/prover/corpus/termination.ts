// Loops and recursions that do not end, or that are not shown to.
import { contract, lemma, loop, sum } from '../../../src/contracts/index.ts';

export function loopWithoutBound(n: number): number {
  let i = 0;
  while (i < n) i++; // expect: unknown (no bound)
  return i;
}

/** Partial correctness would let this promise anything. */
export function endlessLoop(x: number): number {
  return contract({ ensures: (r) => r !== r }, () => {
    let i = x;
    while (x === x) i = -i; // expect: unknown (no bound)
    return i;
  });
}

export function trustsAnEndlessLoop(x: number): number {
  return contract({ ensures: (r) => r === 1 && r === 2 }, () => endlessLoop(x)); // expect: unknown (rests on)
}

export function boundDoesNotFall(n: number): number {
  let i = 0;
  const round = loop({ bound: () => n - i }); // expect: wrong
  while (round(i < n)) i = Math.min(i + 1, 2);
  return i;
}

export function boundFallsForEver(n: number): number {
  let i = n;
  const round = loop({ bound: () => i }); // expect: wrong
  while (round(i !== 0)) i--;
  return i;
}

export function recursionWithoutBound(n: number): number {
  return n <= 0 ? 0 : recursionWithoutBound(n - 1); // expect: unknown (no bound)
}

/** As an equation, this definition is a contradiction. */
export function liar(n: number): number {
  return contract({ bound: () => n }, () => liar(n) + 1); // expect: wrong
}

export function believesTheLiar(n: number): void {
  lemma({ ensures: () => liar(n) < liar(n) }); // expect: wrong
}

export function fallsPastZero(n: number): number {
  return contract({ bound: () => n }, () => (n === 0 ? 0 : fallsPastZero(n - 1))); // expect: wrong
}

export function recursionInAQuantifier(n: number): number {
  // expect: wrong
  return contract({ bound: () => n }, () => sum(0, n + 1, (i) => recursionInAQuantifier(i)));
}

export function isEven(n: number): boolean {
  return contract(
    { requires: () => n >= 0, ensures: (r) => r === (n % 2 === 0), bound: () => n },
    () => n === 0 || isOdd(n - 1),
  );
}

export function isOdd(n: number): boolean {
  return contract(
    { requires: () => n >= 0, ensures: (r) => r === (n % 2 === 1), bound: () => n },
    () => n !== 0 && isEven(n - 1),
  );
}

/** Each call lowers the caller's own bound, but the pair goes round for ever. */
export function ping(x: number, y: number): number {
  // expect: wrong
  return contract({ bound: () => x }, () => (x > 0 ? pong(x - 1, y + 1) : 0));
}

export function pong(x: number, y: number): number {
  // expect: wrong
  return contract({ bound: () => y }, () => (y > 0 ? ping(x + 1, y - 1) : 0));
}

export function mcCarthy91(n: number): number {
  return contract({ ensures: (r) => r === (n > 100 ? n - 10 : 91), bound: () => 101 - n }, () =>
    n > 100 ? n - 10 : mcCarthy91(mcCarthy91(n + 11)),
  );
}

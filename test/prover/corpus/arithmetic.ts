// Division and remainder of negatives, and the rest of the arithmetic.
import { contract, lemma } from '../../../src/contracts/index.ts';

export function floorRoundsDown(x: number, y: number): number {
  return contract({ requires: () => y > 0, ensures: (q) => q * y <= x && x < q * y + y }, () =>
    Math.floor(x / y),
  );
}

export function signsAsInJavaScript(): void {
  lemma({
    ensures: {
      floor: () =>
        Math.floor(-7 / 2) === -4 && Math.floor(7 / -2) === -4 && Math.floor(-7 / -2) === 3,
      trunc: () =>
        Math.trunc(-7 / 2) === -3 && Math.trunc(7 / -2) === -3 && Math.trunc(-7 / -2) === 3,
      remainder: () => 100 * (-7 % 2) + 10 * (7 % -2) + (-7 % -2) === -91,
    },
  });
}

export function modulo(x: number): number {
  return contract({ ensures: (r) => 0 <= r && r < 5 }, () => ((x % 5) + 5) % 5);
}

export function remainderIsNatural(x: number): number {
  return contract({ ensures: (r) => r >= 0 }, () => x % 5); // expect: wrong
}

export function oddLeavesOne(x: number): void {
  lemma({ ensures: () => x % 2 === 0 || x % 2 === 1 }); // expect: wrong
}

export function remainderFollowsDivisor(x: number): void {
  lemma({ ensures: () => x % -3 <= 0 }); // expect: wrong
}

export function truncRoundsDown(x: number): number {
  return contract({ ensures: (q) => 2 * q <= x }, () => Math.trunc(x / 2)); // expect: wrong
}

export function floorGoesWithRemainder(x: number): void {
  lemma({ ensures: () => x === 3 * Math.floor(x / 3) + (x % 3) }); // expect: wrong
}

/** This one holds of SMT-LIB's div. */
export function floorIsEuclidean(x: number): void {
  lemma({ ensures: () => x + 2 * Math.floor(x / -2) >= 0 }); // expect: wrong
}

export function halvingShrinks(x: number): void {
  lemma({ requires: () => x !== 0, ensures: () => Math.floor(x / 2) !== x }); // expect: wrong
}

export function dividesByAnything(x: number, y: number): number {
  return Math.floor(x / y); // expect: wrong
}

export function remainderByAnything(x: number, y: number): number {
  let r = x;
  r %= y; // expect: wrong
  return r;
}

/** The encoder simplifies 0 · E to 0, but JavaScript computes NaN. */
export function zeroTimesUndefined(x: number, y: number): number {
  return 0 * Math.trunc(x / y); // expect: wrong
}

export function remainderIsSmall(x: number, y: number): void {
  lemma({
    requires: () => y !== 0,
    ensures: () => Math.abs(x % y) < Math.abs(y) && x === y * Math.trunc(x / y) + (x % y),
  });
}

export function floorIsBelowForAnyDivisor(x: number, y: number): void {
  lemma({ requires: () => y !== 0, ensures: () => y * Math.floor(x / y) <= x }); // expect: wrong
}

export function remainderHasTheDivisorsSign(x: number, y: number): void {
  lemma({ requires: () => y > 0, ensures: () => x % y >= 0 }); // expect: wrong
}

export function guardedDivision(x: number, y: number): boolean {
  return y !== 0 && x % y === 0;
}

export function squareOfSum(x: number, y: number): void {
  lemma({ ensures: () => (x + y + 1) * (x - y - 1) === x * x - (y + 1) * (y + 1) });
}

export function squaresGrow(x: number, y: number): void {
  lemma({ requires: () => x < y, ensures: () => x * x < y * y }); // expect: wrong
}

export function absIsPositive(x: number): number {
  return contract({ ensures: (r) => r > 0 }, () => Math.abs(x)); // expect: wrong
}

/** No random search finds this input: it has to come from the solver. */
export function needleInHaystack(x: number, y: number): void {
  lemma({ ensures: () => 7 * x + 3 * y !== 8641969 || x - y !== 1234567 }); // expect: wrong
}

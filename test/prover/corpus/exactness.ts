// exactIf: JavaScript's numbers are not the integers.
import { contract, covered, loop, over, product, sum } from '../../../src/contracts/index.ts';

export function successor(x: number): number {
  return contract({ ensures: (r) => r > x, exactIf: () => Math.abs(x) <= 1000 }, () => x + 1);
}

export function roundsOff(x: number): number {
  return contract(
    { ensures: (r) => r === x, exactIf: () => x === 9007199254740991 },
    () => x + 2 - 2, // expect: wrong
  );
}

export function productOverflows(x: number): number {
  return contract({ exactIf: () => 0 <= x && x <= 100000000 }, () => x * x); // expect: wrong
}

export function partialSumOverflows(x: number): number {
  return contract({ exactIf: () => x === 9007199254740991 }, () => {
    const terms = [x, x, -x];
    return sum(0, 3, (i) => terms[i]) * x; // expect: wrong
  });
}

export function quantifiedProductOverflows(x: number): number {
  return contract({ exactIf: () => x === 94906266 }, () => product(0, 2, () => x)); // expect: wrong
}

export function productStaysExact(x: number): number {
  return contract({ exactIf: () => x === 94906265 }, () => product(0, 2, () => x));
}

export function innerSumOverflows(x: number): number {
  return contract({ exactIf: () => x === 4503599627370496 }, () => {
    // expect: wrong
    const total = over(0, 1)
      .over(() => [0, 3])
      .sum((_, j) => (j < 2 ? x : -x));
    return total * x;
  });
}

export function unionOverflows(x: number): number {
  // expect: wrong
  return contract({ exactIf: () => x === 9007199254740991 }, () => covered(-x, x, [-x], [x], 1));
}

export function square(x: number): number {
  return x * x;
}

export function helperOverflows(x: number): number {
  return contract({ exactIf: () => 0 <= x && x <= 100000000 }, () => square(x)); // expect: wrong
}

export function helperStaysExact(x: number): number {
  return contract({ exactIf: () => 0 <= x && x <= 1000 }, () => square(x));
}

export function exactIfIsNoPrecondition(x: number): number {
  // expect: unknown (exactIf)
  return contract({ ensures: (r) => r >= 0, exactIf: () => 0 <= x && x <= 9 }, () => x);
}

export function callerOwesIt(x: number): number {
  return successor(x); // expect: wrong
}

export function callerWithAWiderOne(x: number): number {
  return contract({ exactIf: () => Math.abs(x) <= 1001 }, () => successor(x)); // expect: wrong
}

export function callerWithANarrowerOne(x: number): number {
  return contract({ ensures: (r) => r === successor(x), exactIf: () => Math.abs(x) <= 9 }, () =>
    successor(x),
  );
}

export function postconditionOwesIt(x: number): number {
  return contract(
    {
      ensures: (r) => successor(r) > r, // expect: wrong
      exactIf: () => Math.abs(x) <= 1001,
    },
    () => x,
  );
}

export function invariantOwesIt(x: number): number {
  return contract({ exactIf: () => Math.abs(x) <= 1001 }, () => {
    const round = loop({ invariant: () => successor(x) > x, bound: () => 0 }); // expect: wrong
    while (round(true)) break;
    return x;
  });
}

export function neverExact(x: number): number {
  return contract({ exactIf: () => x < x }, () => x * x); // expect: unknown (contradiction)
}

/** A contract speaks of the integers, so its own overflow is no counterexample. */
export function onlyThePostconditionOverflows(x: number): number {
  return contract(
    {
      requires: () => 0 <= x && x <= 1000000,
      exactIf: () => true,
      ensures: (r) => r * r * r * r >= 0,
    },
    () => {
      let i = 0;
      while (i < 1) i++; // expect: unknown (no bound)
      return x;
    },
  );
}

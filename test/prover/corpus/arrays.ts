// Indices, copies and lengths. Arrays with two names are refused: see refusals.test.ts.
import { contract, forAll, lemma, loop, tabulate } from '../../../src/contracts/index.ts';

export function firstOfAny(a: number[]): number {
  return a[0]; // expect: wrong
}

export function onePastTheEnd(a: number[], i: number): number {
  return contract({ requires: () => 0 <= i && i <= a.length }, () => a[i]); // expect: wrong
}

export function negativeIndex(a: number[], i: number): number {
  return i < a.length ? a[i] : 0; // expect: wrong
}

export function guardComesTooLate(a: number[]): boolean {
  return a[0] > 0 && a.length > 0; // expect: wrong
}

export function guardComesFirst(a: number[]): boolean {
  return a.length === 0 || a[0] > 0;
}

export function elementEqualsItself(a: number[], i: number): number {
  return a[i] - a[i]; // expect: wrong
}

export function valueIsNeverUsed(a: number[]): number {
  const pair = { kept: 0, dropped: a[3] }; // expect: wrong
  return pair.kept;
}

export function undefinedPostcondition(a: number[]): void {
  lemma({ ensures: () => a[0] === a[0] }); // expect: wrong
}

export function writePastTheEnd(a: number[]): number[] {
  return contract({ ensures: (b) => b.length === a.length }, () => {
    const b = [...a];
    b[a.length] = 0; // expect: wrong
    return b;
  });
}

export function negativeLength(n: number): number[] {
  return new Array(n).fill(0); // expect: wrong
}

export function copyLeavesTheOriginal(a: number[]): number[] {
  return contract({ requires: () => a.length > 0, ensures: (b) => b[0] === a[0] + 1 }, () => {
    const b = a.slice();
    b[0]++;
    return b;
  });
}

export function copyFollowsTheOriginal(): number {
  // expect: wrong
  return contract({ ensures: (r) => r === 7 }, () => {
    const a = [1, 2];
    const b = [...a];
    a[0] = 7;
    return b[0];
  });
}

export function indicesMayBeEqual(i: number, j: number): number {
  const inRange = 0 <= i && i < 3 && 0 <= j && j < 3;
  // expect: wrong
  return contract({ requires: () => inRange, ensures: (r) => r === 1 }, () => {
    const a = tabulate(3, () => 0);
    [a[i], a[j]] = [1, 2];
    return a[i];
  });
}

export function twoArraysAreNotOne(a: number[], b: number[]): void {
  lemma({
    requires: () => a.length === b.length,
    ensures: () => forAll(0, a.length, (i) => a[i] === b[i]), // expect: wrong
  });
}

export function lengthSurvivesWrites(a: number[]): number[] {
  return contract({ ensures: (b) => b.length === a.length }, () => {
    const b = [...a];
    let i = 0;
    const round = loop({ invariant: () => 0 <= i, bound: () => a.length - i });
    for (; round(i < a.length); i++) b[i] = 0;
    return b;
  });
}

export function elementsDoNotSurviveWrites(n: number): number {
  // expect: wrong
  return contract({ ensures: (r) => r === 0 }, () => {
    const b = [0];
    let i = 0;
    const round = loop({ bound: () => n - i });
    for (; round(i < n); i++) b[0] = i;
    return b[0];
  });
}

export function lengthDoesNotSurviveAssignment(n: number): number[] {
  // expect: wrong
  return contract({ ensures: (b) => b.length === 1 }, () => {
    let b = [0];
    let i = 0;
    const round = loop({ invariant: () => b.length > 0, bound: () => n - i });
    for (; round(i < n); i++) {
      b[0] = 1;
      if (i === 2) b = [0, 0];
    }
    return b;
  });
}

export function innerLoopChangesTheLength(n: number): number[] {
  // expect: wrong
  return contract({ ensures: (b) => b.length === 1 }, () => {
    let b = [0];
    let i = 0;
    const outer = loop({ bound: () => n - i });
    for (; outer(i < n); i++) {
      const inner = loop({ bound: () => 3 - b.length });
      while (inner(b.length < 3)) b = tabulate(b.length + 1, () => 0);
    }
    return b;
  });
}

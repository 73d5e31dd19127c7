// Invariants, and what a loop changes.
import { contract, doOd, loop, when } from '../../../src/contracts/index.ts';

export function double(n: number): number {
  return contract({ requires: () => n >= 0, ensures: (r) => r === 2 * n }, () => {
    let [i, r] = [0, 0];
    const round = loop({ invariant: () => i <= n && r === 2 * i, bound: () => n - i });
    while (round(i !== n)) [i, r] = [i + 1, r + 2];
    return r;
  });
}

export function invariantFalseOnEntry(n: number): number {
  let i = 0;
  const round = loop({ invariant: () => i <= n, bound: () => n - i }); // expect: wrong
  while (round(i < n)) i++;
  return i;
}

export function falseAsInvariant(n: number): number {
  return contract({ ensures: (r) => r === n + 1 }, () => {
    let i = 0;
    const round = loop({ invariant: () => false, bound: () => n - i }); // expect: wrong
    while (round(i < n)) i++;
    return i;
  });
}

export function invariantBreaksInTheLastRound(n: number): number {
  return contract({ requires: () => n > 0 }, () => {
    let i = 0;
    const round = loop({ invariant: () => i < n, bound: () => n - i }); // expect: wrong
    while (round(i < n)) i++;
    return i;
  });
}

export function invariantTooWeakAtExit(n: number): number {
  // expect: not inductive
  return contract({ requires: () => n >= 0, ensures: (r) => r === n }, () => {
    let i = 0;
    const round = loop({ invariant: () => i >= 0, bound: () => n - i });
    while (round(i < n)) i++;
    return i;
  });
}

export function trueButNotInductive(n: number): number {
  let [i, x, y] = [0, 0, 1];
  const round = loop({ invariant: () => x >= 0, bound: () => n - i }); // expect: not inductive
  for (; round(i < n); i++) [x, y] = [x + y, y + 1];
  return x;
}

export function innerLoopChangesOuterVariable(n: number): number {
  let [i, x] = [0, 0];
  const outer = loop({ invariant: () => x === 0, bound: () => n - i }); // expect: wrong
  for (; outer(i < n); i++) {
    let j = 0;
    const inner = loop({ bound: () => i - j });
    for (; inner(j < i); j++) x++;
  }
  return x;
}

export function onlyTheInnerLoopAssigns(n: number): number {
  // expect: wrong
  return contract({ ensures: (r) => r === 0 }, () => {
    let [i, x] = [0, 0];
    const outer = loop({ bound: () => n - i });
    for (; outer(i < n); i++)
      doOd(
        { bound: () => i - x },
        when(
          () => x < i,
          () => x++,
        ),
      );
    return x;
  });
}

export function innerLoopUndoesProgress(n: number): number {
  let i = 0;
  const outer = loop({ bound: () => n - i }); // expect: wrong
  while (outer(i < n)) {
    i++;
    const inner = loop({ bound: () => i });
    while (inner(i > 2)) i--;
  }
  return i;
}

export function innerLoopLeavesTheRestAlone(n: number): number {
  return contract({ requires: () => n >= 0, ensures: (r) => r === n }, () => {
    let i = 0;
    const outer = loop({ invariant: () => i <= n, bound: () => n - i });
    for (; outer(i < n); i++) {
      let i = 5;
      const inner = loop({ bound: () => i });
      while (inner(i > 0)) i--;
    }
    return i;
  });
}

export function secondLoopForgetsTheFirst(n: number): number {
  // expect: wrong
  return contract({ requires: () => n >= 0, ensures: (r) => r === n }, () => {
    let i = 0;
    const up = loop({ invariant: () => i <= n, bound: () => n - i });
    while (up(i < n)) i++;
    const down = loop({ bound: () => i });
    while (down(i > 0)) i--;
    return i;
  });
}

export function valueFromBeforeTheLoop(n: number): number {
  // expect: wrong
  return contract({ ensures: (r) => r === 0 }, () => {
    let i = n;
    const before = i;
    const round = loop({ bound: () => i });
    while (round(i > 0)) i--;
    return before - i;
  });
}

export function guardReadsPastTheEnd(a: number[]): number {
  let i = 0;
  const round = loop({ invariant: () => 0 <= i && i <= a.length, bound: () => a.length - i });
  while (round(a[i] > 0)) i++; // expect: wrong
  return i;
}

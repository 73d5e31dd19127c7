// An early return or break.
import { contract, loop } from '../../../src/contracts/index.ts';

export function earlyReturnMeetsTheContract(x: number): number {
  return contract({ ensures: (r) => r >= 0 }, () => {
    if (x < 0) return -x;
    return x;
  });
}

export function earlyReturnSkipsTheContract(x: number): number {
  // expect: wrong
  return contract({ ensures: (r) => r >= 0 }, () => {
    if (x === 17) return -1;
    return Math.abs(x);
  });
}

export function returnInALoop(n: number): number {
  // expect: wrong
  return contract({ requires: () => n >= 0, ensures: (r) => r === n }, () => {
    let i = 0;
    const round = loop({ invariant: () => i <= n, bound: () => n - i });
    for (; round(i < n); i++) if (i === 3) return i;
    return i;
  });
}

export function breakLeavesTheGuardTrue(n: number): number {
  // expect: wrong
  return contract({ requires: () => n >= 0, ensures: (r) => r === n }, () => {
    let i = 0;
    const round = loop({ invariant: () => i <= n, bound: () => n - i });
    for (; round(i < n); i++) if (i === 3) break;
    return i;
  });
}

export function breakLeavesTheInvariantFalse(n: number): number {
  // expect: wrong
  return contract({ ensures: (r) => r === 0 }, () => {
    let [i, x] = [0, 0];
    const round = loop({ invariant: () => x === 0, bound: () => n - i });
    for (; round(i < n); i++) {
      x++;
      if (i < 2) x--;
      else if (n > 3) break;
      else x = 0;
    }
    return x;
  });
}

export function breakSkipsTheUpdate(n: number): number {
  return contract({ requires: () => n >= 0, ensures: (r) => r === Math.min(n, 3) }, () => {
    let i = 0;
    const round = loop({ invariant: () => i <= n && i <= 3, bound: () => n - i });
    for (; round(i < n); i++) if (i === 3) break;
    return i;
  });
}

export function breakLeavesOnlyTheInnerLoop(n: number): number {
  // expect: wrong
  return contract({ ensures: (r) => r === 0 }, () => {
    let i = 0;
    const outer = loop({ bound: () => n - i });
    for (; outer(i < n); i++) {
      const inner = loop({ bound: () => 0 });
      while (inner(true)) break;
    }
    return i;
  });
}

export function codeAfterAnEndlessGuard(n: number): number {
  // expect: wrong
  return contract({ ensures: (r) => r < 0 }, () => {
    let i = 0;
    const round = loop({ bound: () => Math.abs(n - i) });
    while (round(true)) {
      if (i >= n) break;
      i++;
    }
    return i;
  });
}

export function returnFromTwoLoops(n: number): number {
  // expect: wrong
  return contract({ ensures: (r) => r === 0 }, () => {
    let i = 0;
    const outer = loop({ bound: () => n - i });
    for (; outer(i < n); i++) {
      let j = 0;
      const inner = loop({ bound: () => i - j });
      for (; inner(j < i); j++) if (j === 1) return 1;
    }
    return 0;
  });
}

export function proofGivesUpEarly(x: number): void {
  // expect: wrong
  contract({ ensures: () => x !== 2 }, () => {
    if (x === 2) return;
  });
}

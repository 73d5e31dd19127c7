// Guarded commands must be right for every choice, and a function that chooses is no function.
import { contract, doOd, ifFi, loop, when } from '../../../src/contracts/index.ts';

export function larger(x: number, y: number): number {
  return contract({ ensures: (r) => r === Math.max(x, y) }, () => {
    let r = 0;
    ifFi(
      when(
        () => x >= y,
        () => (r = x),
      ),
      when(
        () => y >= x,
        () => (r = y),
      ),
    );
    return r;
  });
}

export function noGuardHolds(x: number, y: number): number {
  let r = 0;
  // expect: wrong
  ifFi(
    when(
      () => x > y,
      () => (r = x),
    ),
    when(
      () => y > x,
      () => (r = y),
    ),
  );
  return r;
}

export function rightOnlyForTheFirstGuard(x: number): number {
  // expect: wrong
  return contract({ ensures: (r) => r === 1 }, () => {
    let r = 0;
    ifFi(
      when(
        () => true,
        () => (r = 1),
      ),
      when(
        () => x > 0,
        () => (r = 2),
      ),
    );
    return r;
  });
}

export function secondGuardMakesNoProgress(n: number): number {
  let i = n;
  doOd(
    { bound: () => i }, // expect: wrong
    when(
      () => i > 0,
      () => i--,
    ),
    when(
      () => i > 1,
      () => {},
    ),
  );
  return i;
}

export function coin(): number {
  return contract({ ensures: (r) => r === 0 || r === 1 }, () => {
    let r = 0;
    ifFi(
      when(
        () => true,
        () => (r = 0),
      ),
      when(
        () => true,
        () => (r = 1),
      ),
    );
    return r;
  });
}

export function oneToss(): number {
  return contract({ ensures: (r) => r === 0 }, () => {
    const toss = coin();
    return toss - toss;
  });
}

export function twoTosses(): number {
  return contract({ ensures: (r) => r === 0 }, () => coin() - coin()); // expect: wrong
}

export function toss(): number {
  return coin();
}

export function twoTossesAtSecondHand(): number {
  return contract({ ensures: (r) => r === 0 }, () => toss() - toss()); // expect: wrong
}

export function oneTossInEachRound(n: number): number {
  let [i, first, last] = [0, 0, 0];
  const round = loop({ invariant: () => first === last, bound: () => n - i }); // expect: wrong
  for (; round(i < n); i++) {
    last = coin();
    if (i === 0) first = last;
  }
  return last;
}

// Capture and shadowing.
import { contract, exists, forAll, lemma, sum } from '../../../src/contracts/index.ts';

export function innerBlockShadows(x: number): number {
  return contract({ ensures: (r) => r === x }, () => {
    const y = x;
    if (x > 0) {
      let y = 0;
      y += 1;
      if (y !== 1) return y;
    }
    return y;
  });
}

export function localIsNotTheParameter(x: number): number {
  // expect: wrong
  return contract({ ensures: (r) => r === x }, () => {
    const x = 3;
    return x;
  });
}

export function resultShadowsParameter(x: number): number {
  return contract({ requires: () => x > 0, ensures: (x) => x > 0 }, () => -x); // expect: wrong
}

export function substitutionWouldCapture(n: number): number {
  // expect: wrong
  return contract({ ensures: (r) => forAll(0, 3, (i) => r === i) }, () => {
    const i = n;
    return i;
  });
}

export function below(n: number, x: number): boolean {
  return forAll(0, n, (i) => i <= x);
}

export function argumentWouldBeCaptured(i: number): void {
  lemma({ ensures: () => below(5, i) }); // expect: wrong
}

export function argumentIsNotCaptured(i: number): void {
  lemma({ requires: () => i >= 4, ensures: () => below(5, i) });
}

export function rangeLiesOutsideTheQuantifier(i: number): void {
  lemma({ ensures: () => !exists(0, i, (i) => i === 2) }); // expect: wrong
}

export function innerIndexIsNotTheOuter(n: number): void {
  lemma({ ensures: () => forAll(0, n, (i) => forAll(0, n, (j) => i === j)) }); // expect: wrong
}

export function sumsOfOneShape(n: number, x: number, y: number): void {
  lemma({ ensures: () => sum(0, n, (i) => i * x) === sum(0, n, (i) => i * y) }); // expect: wrong
}

export function difference(x: number, y: number): number {
  return x - y;
}

export function argumentsGoInAtOnce(x: number, y: number): void {
  lemma({ ensures: () => difference(y, x) === 0 }); // expect: wrong
}

export function swap(x: number, y: number): number {
  return contract({ ensures: (r) => r === y - x }, () => {
    let [u, v] = [x, y];
    [u, v] = [v, u];
    return u - v;
  });
}

export function swapInTwoSteps(x: number, y: number): number {
  // expect: wrong
  return contract({ ensures: (r) => r === y - x }, () => {
    let [u, v] = [x, y];
    u += v - u;
    v = u;
    return u - v;
  });
}

/** The calculus has a variable of its own that it calls result. */
export function next(result: number): number {
  return result + 1;
}

export function parameterNamedResult(x: number): void {
  lemma({ ensures: () => next(x) === x }); // expect: wrong
}

export function nextIsGreater(x: number): void {
  lemma({ ensures: () => next(x) === x + 1 });
}

export function indexNamedResult(result: number): number {
  // expect: wrong
  return contract({ ensures: (r) => forAll(0, 2, (result) => r === result) }, () => result);
}

export function localNamedResult(x: number): number {
  return contract({ ensures: (r) => r === x + 2 }, () => {
    const result = x + 1;
    return result + 1;
  });
}

export function fieldsInAnotherOrder(p: { x: number; y: number }): { y: number; x: number } {
  // expect: wrong
  return contract({ ensures: (r) => r.x === p.x }, () => ({ y: p.x, x: p.y }));
}

const LIMIT = 10;

export function parameterShadowsConstant(LIMIT: number): void {
  lemma({ ensures: () => LIMIT === 10 }); // expect: wrong
}

export function constantIsKnown(): void {
  lemma({ ensures: () => LIMIT === 10 });
}

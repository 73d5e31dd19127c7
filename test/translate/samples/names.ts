import {
  calculate,
  contract,
  count,
  doOd,
  forAll,
  lemma,
  step,
  when,
} from 'feijen-post-office/contracts';

const LIMIT = 5;
const MORE = LIMIT + 1;

type Pair = [number, number];

export interface Box {
  readonly size: number;
  readonly items: readonly number[];
}

function fits(box: Box): boolean {
  return box.size === box.items.length;
}

function below(n: number, top: number): boolean {
  return n <= top + MORE;
}

function twice(v: number): number {
  return 2 * v;
}

export function doubling(v: number): void {
  lemma({ ensures: () => twice(v) === v + v });
}

export function split(box: Box, top: number): Pair {
  const N = box.size;
  return contract(
    {
      requires: {
        fits: () => fits(box),
        positive: () => forAll(0, N, (i) => box.items[i] > -LIMIT),
      },
      ensures: (r) =>
        r[0] === count(0, N, (j) => box.items[j] > Math.abs(top)) && r[1] <= N + LIMIT,
    },
    () => {
      let [c, n] = [0, 0];
      doOd(
        {
          invariant: {
            below: () => below(n, top),
            J: () => c === count(0, n, (k) => box.items[k] > top),
          },
          bound: () => N - n,
        },
        when(
          () => n !== N,
          () => {
            const item = box.items[n];
            calculate(
              () => twice(item),
              step('=', 'doubling, J and positive, for item', () => item + item),
            );
            [c, n] = [c + Math.max(item > top ? 1 : 0), n + 1];
          },
        ),
      );
      return [c, n];
    },
  );
}

export function first(box: Box, by: number): number {
  const { size } = box;
  return contract({ requires: () => fits(box) && size > 0, ensures: (w) => w >= MORE - by }, () => {
    calculate(
      () => size,
      step('=', 'precondition', () => box.items.length),
    );
    return Math.max(twice(box.items[0]), MORE - by);
  });
}

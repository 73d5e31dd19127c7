import { contract, doOd, when } from 'feijen-post-office/contracts';

/** Two walkers approach each other, and either may take the next step. */
export function meet(from: number, to: number): number {
  return contract(
    { requires: () => from <= to, ensures: { between: (p) => from <= p && p <= to } },
    () => {
      let [i, j] = [from, to];
      doOd(
        {
          invariant: { order: () => from <= i && i <= j && j <= to },
          bound: () => 0, // To do.
        },
        when(
          () => i !== j,
          () => (i = i + 1),
        ),
        when(
          () => i !== j,
          () => (j = j - 1),
        ),
      );
      return i;
    },
  );
}

/** Euclid's algorithm. */
export function euclid(m: number, n: number): number {
  return contract({ requires: () => m > 0 && n > 0, ensures: { positive: (g) => g > 0 } }, () => {
    let [x, y] = [m, n];
    doOd(
      {
        invariant: { positive: () => x > 0 && y > 0 },
        bound: () => 0, // To do.
      },
      when(
        () => x > y,
        () => (x = x - y),
      ),
      when(
        () => y > x,
        () => (y = y - x),
      ),
    );
    return x;
  });
}

/** A clerk sorts the post. A sack, once opened, turns out to hold three letters. */
export function sortPost(delivered: number): number {
  return contract(
    { requires: () => delivered >= 0, ensures: { done: (left) => left === 0 } },
    () => {
      let [sacks, letters] = [delivered, 0];
      doOd(
        {
          invariant: { natural: () => sacks >= 0 && letters >= 0 },
          bound: () => 0, // To do.
        },
        when(
          () => sacks > 0,
          () => ([sacks, letters] = [sacks - 1, letters + 3]),
        ),
        when(
          () => letters > 0,
          () => (letters = letters - 1),
        ),
      );
      return sacks + letters;
    },
  );
}

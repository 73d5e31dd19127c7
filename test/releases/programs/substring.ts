import { contract, forAll, loop } from 'feijen-post-office/contracts';

function occursAt(text: number[], word: number[], at: number): boolean {
  return (
    0 <= at &&
    at + word.length <= text.length &&
    forAll(0, word.length, (k) => text[at + k] === word[k])
  );
}

export function find(text: number[], word: number[]): number {
  return contract(
    {
      ensures: (r) =>
        r >= 0
          ? occursAt(text, word, r) && forAll(0, r, (p) => !occursAt(text, word, p))
          : forAll(0, text.length + 1, (p) => !occursAt(text, word, p)),
    },
    () => {
      let i = 0;
      const outer = loop({
        invariant: () => 0 <= i && forAll(0, i, (p) => !occursAt(text, word, p)),
        bound: () => text.length + 1 - i,
      });
      while (outer(i + word.length <= text.length)) {
        let j = 0;
        const inner = loop({
          invariant: () =>
            0 <= j && j <= word.length && forAll(0, j, (k) => text[i + k] === word[k]),
          bound: () => word.length - j,
        });
        while (inner(j < word.length && text[i + j] === word[j])) j++;
        if (j === word.length) return i;
        i++;
      }
      return -1;
    },
  );
}

import { contract, exists, forAll, loop } from 'feijen-post-office/contracts';

export function hasDuplicate(a: number[]): boolean {
  return contract(
    { ensures: (r) => r === exists(0, a.length, (q) => exists(0, q, (p) => a[p] === a[q])) },
    () => {
      let j = 0;
      const outer = loop({
        invariant: () =>
          0 <= j && j <= a.length && forAll(0, j, (q) => forAll(0, q, (p) => a[p] !== a[q])),
        bound: () => a.length - j,
      });
      while (outer(j < a.length)) {
        let i = 0;
        const inner = loop({
          invariant: () => 0 <= i && i <= j && forAll(0, i, (p) => a[p] !== a[j]),
          bound: () => j - i,
        });
        while (inner(i < j)) {
          if (a[i] === a[j]) return true;
          i++;
        }
        j++;
      }
      return false;
    },
  );
}

import { contract, forAll, loop } from 'feijen-post-office/contracts';
import { agree, replaced } from 'feijen-post-office/steps/07-any-desks';

export function takeDesk(x: readonly number[], e: number): readonly number[] {
  const k = x.length;
  return contract(
    {
      requires: {
        desks: () => k >= 1,
        inOrder: () => forAll(0, k, (i) => forAll(i, k, (j) => x[i] <= x[j])),
        later: () => x[0] <= e,
      },
      ensures: { replaced: (h) => h.length === k && agree(h, replaced(x, e), 0, k) },
    },
    (): readonly number[] => {
      const h = x.slice();
      let gap = 0;
      const round = loop({
        invariant: {
          gap: () => 0 <= gap && gap < k && x[gap] <= e,
          below: () => agree(h, replaced(x, e), 0, gap),
          above: () => agree(h, x, gap + 1, k),
        },
        bound: () => k - gap,
      });
      while (round(gap + 1 < k && h[gap + 1] < e)) {
        h[gap] = h[gap + 1];
        gap = gap + 1;
      }
      h[gap] = e;
      return h;
    },
  );
}

import { contract, loop } from 'feijen-post-office/contracts';

export function cubeRoot(n: number): number {
  return contract(
    { requires: () => n >= 0, ensures: (r) => r * r * r <= n && n < (r + 1) * (r + 1) * (r + 1) },
    () => {
      let low = 0,
        high = n + 1;
      const round = loop({
        invariant: () => 0 <= low && low < high && low * low * low <= n && n < high * high * high,
        bound: () => high - low,
      });
      while (round(low + 1 < high)) {
        const m = Math.floor((low + high) / 2);
        if (m * m * m <= n) low = m;
        else high = m;
      }
      return low;
    },
  );
}

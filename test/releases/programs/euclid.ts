import { contract, loop } from 'feijen-post-office/contracts';

export function bezout(a: number, b: number): { g: number; u: number; v: number } {
  return contract(
    { requires: () => a > 0 && b > 0, ensures: (r) => r.g > 0 && r.g === r.u * a + r.v * b },
    () => {
      let x = a,
        y = b,
        u = 1,
        v = 0,
        s = 0,
        t = 1;
      const round = loop({
        invariant: () => x > 0 && y >= 0 && x === u * a + v * b && y === s * a + t * b,
        bound: () => y,
      });
      while (round(y > 0)) {
        const q = Math.floor(x / y);
        [x, y, u, v, s, t] = [y, x - q * y, s, t, u - q * s, v - q * t];
      }
      return { g: x, u, v };
    },
  );
}

export function peasant(a: number, b: number): number {
  return contract({ requires: () => b >= 0, ensures: (r) => r === a * b }, () => {
    let x = a,
      y = b,
      z = 0;
    const round = loop({ invariant: () => y >= 0 && z + x * y === a * b, bound: () => y });
    while (round(y > 0)) {
      if (y % 2 === 1) z += x;
      x = 2 * x;
      y = Math.floor(y / 2);
    }
    return z;
  });
}

// Textbook programs on numbers, written as a user would write them.
import { contract, doOd, forAll, lemma, loop, when } from '../../../src/contracts/index.ts';

export function squareRoot(n: number): number {
  return contract(
    { requires: () => n >= 0, ensures: (r) => r * r <= n && n < (r + 1) * (r + 1) },
    () => {
      let r = 0;
      const round = loop({ invariant: () => r >= 0 && r * r <= n, bound: () => n - r * r });
      while (round((r + 1) * (r + 1) <= n)) r++;
      return r;
    },
  );
}

export function squareRootByHalving(n: number): number {
  return contract(
    { requires: () => n >= 0, ensures: (r) => r * r <= n && n < (r + 1) * (r + 1) },
    () => {
      let [low, high] = [0, n + 1];
      const round = loop({
        invariant: () => 0 <= low && low < high && low * low <= n && n < high * high,
        bound: () => high - low,
      });
      while (round(low + 1 !== high)) {
        const middle = Math.floor((low + high) / 2);
        if (middle * middle <= n) low = middle;
        else high = middle;
      }
      return low;
    },
  );
}

export function divide(x: number, y: number): { q: number; r: number } {
  return contract(
    { requires: () => x >= 0 && y > 0, ensures: (d) => d.q === Math.floor(x / y) && d.r === x % y },
    () => {
      let [q, r] = [0, x];
      const round = loop({ invariant: () => r >= 0 && q * y + r === x, bound: () => r });
      while (round(r >= y)) [q, r] = [q + 1, r - y];
      return { q, r };
    },
  );
}

export function gcd(x: number, y: number): number {
  return contract({ requires: () => x > 0 && y > 0, bound: () => x + y }, () =>
    x === y ? x : x > y ? gcd(x - y, y) : gcd(x, y - x),
  );
}

export function euclid(m: number, n: number): number {
  return contract({ requires: () => m > 0 && n > 0, ensures: (r) => r === gcd(m, n) }, () => {
    let [x, y] = [m, n];
    doOd(
      { invariant: () => x > 0 && y > 0 && gcd(x, y) === gcd(m, n), bound: () => x + y },
      when(
        () => x > y,
        () => (x -= y),
      ),
      when(
        () => y > x,
        () => (y -= x),
      ),
    );
    return x;
  });
}

export function gcdByRemainder(x: number, y: number): number {
  return contract({ requires: () => x >= 0 && y >= 0, bound: () => y }, () =>
    y === 0 ? x : gcdByRemainder(y, x % y),
  );
}

export function euclidByRemainder(m: number, n: number): number {
  return contract(
    { requires: () => m >= 0 && n >= 0, ensures: (r) => r === gcdByRemainder(m, n) },
    () => {
      let [x, y] = [m, n];
      const round = loop({
        invariant: () => x >= 0 && y >= 0 && gcdByRemainder(x, y) === gcdByRemainder(m, n),
        bound: () => y,
      });
      while (round(y !== 0)) [x, y] = [y, x % y];
      return x;
    },
  );
}

export function power(x: number, n: number): number {
  return contract({ requires: () => n >= 0, bound: () => n }, () =>
    n === 0 ? 1 : x * power(x, n - 1),
  );
}

export function powerOfSquare(x: number, n: number): void {
  lemma(
    { requires: () => n >= 0, ensures: () => power(x * x, n) === power(x, 2 * n), bound: () => n },
    () => {
      if (n > 0) powerOfSquare(x, n - 1);
    },
  );
}

export function fastPower(base: number, exponent: number): number {
  return contract(
    { requires: () => exponent >= 0, ensures: (r) => r === power(base, exponent) },
    () => {
      let [r, x, n] = [1, base, exponent];
      const round = loop({
        invariant: () => n >= 0 && r * power(x, n) === power(base, exponent),
        bound: () => n,
      });
      while (round(n > 0)) {
        if (n % 2 === 1) [r, n] = [r * x, n - 1];
        else {
          powerOfSquare(x, Math.floor(n / 2));
          [x, n] = [x * x, Math.floor(n / 2)];
        }
      }
      return r;
    },
  );
}

export function fib(n: number): number {
  return contract({ requires: () => n >= 0, bound: () => n }, () =>
    n < 2 ? n : fib(n - 1) + fib(n - 2),
  );
}

export function fibonacci(n: number): number {
  return contract({ requires: () => n >= 0, ensures: (r) => r === fib(n) }, () => {
    let [i, x, y] = [0, 0, 1];
    const round = loop({
      invariant: () => 0 <= i && i <= n && x === fib(i) && y === fib(i + 1),
      bound: () => n - i,
    });
    for (; round(i < n); i++) [x, y] = [y, x + y];
    return x;
  });
}

export function factorial(n: number): number {
  return contract({ requires: () => n >= 0, ensures: (r) => r >= 1, bound: () => n }, () =>
    n === 0 ? 1 : n * factorial(n - 1),
  );
}

export function factorialDownward(n: number): number {
  return contract({ requires: () => n >= 0, ensures: (r) => r === factorial(n) }, () => {
    let [i, r] = [n, 1];
    const round = loop({
      invariant: () => i >= 0 && r * factorial(i) === factorial(n),
      bound: () => i,
    });
    for (; round(i > 0); i--) r *= i;
    return r;
  });
}

export function russianMultiplication(m: number, n: number): number {
  return contract({ requires: () => n >= 0, ensures: (r) => r === m * n }, () => {
    let [r, x, y] = [0, m, n];
    const round = loop({ invariant: () => y >= 0 && r + x * y === m * n, bound: () => y });
    while (round(y > 0)) {
      if (y % 2 === 1) r += x;
      [x, y] = [2 * x, Math.floor(y / 2)];
    }
    return r;
  });
}

export function isPrime(n: number): boolean {
  return contract(
    { requires: () => n >= 2, ensures: (r) => r === forAll(2, n, (d) => n % d !== 0) },
    () => {
      let i = 2;
      const round = loop({
        invariant: () => 2 <= i && i <= n && forAll(2, i, (d) => n % d !== 0),
        bound: () => n - i,
      });
      for (; round(i < n); i++) if (n % i === 0) return false;
      return true;
    },
  );
}

import { bound, contracts, invariant, type Answers } from './edit.ts';

export const WARM_UP_ANSWERS: Record<string, Answers> = {
  '03-division': {
    right: [
      [invariant('() => r === x - d * q && 0 <= r')],
      [invariant('{ all: () => q >= 0 && q * d <= x && q * d + r === x }'), bound('r', 'r - d')],
    ],
    wrong: [
      ['not inductive', invariant('() => x === q * d + r')],
      ['wrong', invariant('() => x === q * d + r && 0 <= r && r < d')],
    ],
  },
  '04-largest': {
    right: [
      [
        contracts('maximum'),
        invariant('() => 0 < n && n <= N && m === maximum(0, n, (j) => x[j])'),
      ],
      [
        ['let [m, n] = [x[0], 1];', 'let [m, n] = [x[0], 1]; let at = 0;'],
        ['m = Math.max', 'if (x[n] > m) at = n; m = Math.max'],
        invariant(
          '() => 0 <= at && at < n && n <= N && m === x[at] && !exists(0, n, (i) => x[i] > m)',
        ),
      ],
    ],
    wrong: [
      ['not inductive', ['occurs: () => exists(0, n, (i) => x[i] === m),', '']],
      ['wrong', ['forAll(0, n,', 'forAll(0, N,']],
    ],
  },
  '05-bounds': {
    right: [
      [bound('j - i', '2 * (j - i) + 7'), bound('x + y', 'Math.max(x, y)')],
      [bound('j - i', 'Math.abs(i - j) - 1'), bound('4 * sacks', '10 * sacks + letters')],
    ],
    wrong: [
      ['wrong', bound('4 * sacks', '3 * sacks')],
      ['wrong', bound('x + y', 'Math.abs(x - y)')],
    ],
  },
  '06-square-root': {
    right: [
      [
        contracts('loop'),
        [
          'let r = 0;…return r;',
          `let [low, high] = [0, x + 1];
           const round = loop({
             invariant: () => 0 <= low && low < high && low * low <= x && x < high * high,
             bound: () => high - low,
           });
           while (round(low + 1 !== high)) {
             const middle = Math.floor((low + high) / 2);
             if (middle * middle <= x) low = middle;
             else high = middle;
           }
           return low;`,
        ],
      ],
      [
        [
          'let r = 0;…return r;',
          `let r = x;
           doOd(
             { invariant: () => r >= 0 && x < (r + 1) * (r + 1), bound: () => r },
             when(() => r * r > x, () => { r -= 1; }),
           );
           return r;`,
        ],
      ],
    ],
    wrong: [
      ['wrong', ['(r + 1) * (r + 1) <= x', '(r + 1) * (r + 1) < x']],
      ['not inductive', invariant('() => 0 <= r')],
    ],
  },
};

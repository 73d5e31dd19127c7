// Other answers to each programming exercise.
import { DERIVED_ANSWERS } from './derived-answers.ts';
import { above, bound, contracts, invariant, step, type Answers, type Edit } from './edit.ts';
import { WARM_UP_ANSWERS } from './warm-up-answers.ts';

const INNER = 'h4 = p + b[n]; doOd(…[h1, h2]), ), );';

/** The inner loop, as three conditional swaps. */
const unrolled: Edit = [
  INNER,
  `h4 = p + b[n];
   if (h4 > h3) [h4, h3] = [h3, h4];
   if (h3 > h2) [h3, h2] = [h2, h3];
   if (h2 > h1) [h2, h1] = [h1, h2];`,
];

/** The inner loop, as one multiple assignment. */
const merged: Edit = [
  INNER,
  `const e = p + b[n];
   [h4, h3, h2, h1] = [Math.min(e, h3), max(h3, Math.min(e, h2)), max(h2, Math.min(e, h1)), max(e, h1)];`,
];

const fromArrival: Edit = ['h4 = p + b[n]', 'h4 = a[n] + b[n]'];

export const ANSWERS: Record<string, Answers> = {
  ...WARM_UP_ANSWERS,
  ...DERIVED_ANSWERS,
  '09-black-tail': {
    right: [
      [['if (n > 0) tail(…;', 'if (n === 0) return; tail(office, s, n - 1, t);']],
      [bound('n', '2 * n + 1'), ['if (n > 0) tail', 'if (n >= 1 && t >= s[n - 1]) tail']],
    ],
    wrong: [
      ['wrong', ['n - 1, t);', 'n, t);']],
      ['wrong', ['if (n > 0) tail', 'tail']],
    ],
  },
  '10-next-four': {
    right: [
      [
        [
          'return { d4: min…};',
          `if (e <= d3) return { d4: e, d3, d2, d1 };
           if (e <= d2) return { d4: d3, d3: e, d2, d1 };
           return e <= d1 ? { d4: d3, d3: d2, d2: e, d1 } : { d4: d3, d3: d2, d2: d1, d1: e };`,
        ],
      ],
      [
        above(
          'function clamp(x: number, low: number, high: number): number { return min(max(x, low), high); }',
        ),
        ['d3: max(d3…d1)),', 'd3: clamp(e, d3, d2), d2: clamp(e, d2, d1),'],
      ],
    ],
    wrong: [
      ['wrong', ['max(d3, min(e, d2))', 'min(e, d2)']],
      ['wrong', ['d1: max(e, d1)', 'd1']],
    ],
  },
  '11-keep-p': {
    right: [
      [
        [
          'r = r + s(…;',
          'const before = s(office, n - 1); r += s(office, n) - (before > a[n] ? before : a[n]);',
        ],
      ],
      [['r = r + s(…;', 'r += Math.min(s(office, n) - a[n], s(office, n) - s(office, n - 1));']],
    ],
    wrong: [
      ['wrong', ['max(a[n], s(office, n - 1))', 'a[n]']],
      ['wrong', ['max(a[n], s(office, n - 1))', 's(office, n - 1)']],
    ],
  },
  '12-keep-q0': {
    right: [
      [
        ['let q = a[0]', 'let q = a[0] - 1'],
        ['r = r + p…q = p;', '[r, q] = [r + p - max(q, a[n]), p];'],
      ],
      [['r = r + p…q = p;', 'if (q < a[n]) q = a[n]; r += p - q; q = p;']],
    ],
    wrong: [
      ['wrong', ['let q = a[0]', 'let q = 0']],
      ['wrong', ['r = r + p…q = p;', 'q = p; r = r + p - max(a[n], q);']],
    ],
  },
  '13-extend': {
    right: [
      [
        ['{ d4: t0, d3: t0, d2: t0, d1: t0 }', 'arranged(t0, t0, t0, t0)'],
        ['max(a[n], h.d4)', 'a[n] >= h.d4 ? a[n] : h.d4'],
      ],
      [['arranged(p + b[n], h.d3, h.d2, h.d1)', 'arranged(h.d1, h.d2, h.d3, b[n] + p)']],
    ],
    wrong: [
      ['wrong', ['max(a[n], h.d4)', 'max(a[n], h.d1)']],
      ['not inductive', ['Q0: () => Q0(office, n, q),', '']],
    ],
  },
  '14-keep-q1': {
    right: [[unrolled], [merged]],
    wrong: [
      ['wrong', [INNER, 'h4 = p + b[n];']],
      ['unknown', ['bound: () => inversions(h4, h3, h2, h1),', '']],
    ],
  },
  '15-inner-loop': {
    right: [
      [step('06-strengthen-q1', 'inversions'), bound('3 * h4…z),', 'inversions(h4, h3, h2, h1),')],
      [
        above('function over(x: number, y: number): number { return Math.max(0, x - y); }'),
        invariant('() => equal(arranged(w, x, y, z), arranged(h1, h2, h3, h4))'),
        bound(
          '3 * h4…z),',
          'over(h4, h3) + over(h4, h2) + over(h4, h1) + over(h3, h2) + over(h3, h1) + over(h2, h1),',
        ),
      ],
    ],
    wrong: [
      [
        'not inductive',
        invariant(
          '() => h4 + h3 + h2 + h1 === w + x + y + z && Math.min(h4, h3, h2, h1) === Math.min(w, x, y, z)',
        ),
      ],
      ['wrong', bound('3 * h4…z),', '(h4 > h3 ? 1 : 0) + (h3 > h2 ? 1 : 0) + (h2 > h1 ? 1 : 0),')],
    ],
  },
  '16-strengthen': {
    right: [
      [
        [
          'n === N || white…1)),',
          'n >= N || white === (n === 0 ? a[0] : max(s(office, n - 1), a[n])),',
        ],
      ],
      [
        step('04-strengthen-q0', 'Q0'),
        ['let white = a[0];', 'let white = a[0]; let q = a[0];'],
        ['n = n + 1;', 'n = n + 1; q = p;'],
        [
          'white: () =>…1)),',
          'Q0: () => Q0(office, n, q), white: () => n === N || white === max(a[n], q),',
        ],
      ],
    ],
    wrong: [
      ['not inductive', ['white === max(a[n], s(office, n - 1))', 'white >= a[n]']],
      ['wrong', ['n === N || white', 'white']],
    ],
  },
  '17-find-the-faults': {
    right: [[unrolled, ['h4 = p + b[n]', 'h4 = q + b[n]']], [merged]],
    wrong: [
      ['wrong', fromArrival],
      ['wrong', ['q = p;', 'q = max(a[n], t0);']],
    ],
  },
  '18-k-desks': {
    right: [
      [
        [
          'let gap = 0;…return h;',
          `let j = 0;
           const round = loop({ invariant: () => 0 <= j && j <= k && agree(h, replaced(x, e), 0, j), bound: () => k - j });
           for (; round(j < k); j++) h[j] = Math.max(x[j], j === k - 1 ? e : Math.min(e, x[j + 1]));
           return h;`,
        ],
      ],
      [
        ['let gap = 0;', 'let gap = 0; h[0] = e;'],
        ['x[gap] <= e', 'x[gap] <= e && h[gap] === e'],
        ['h[gap + 1] < e', 'h[gap + 1] <= h[gap]'],
        ['h[gap] = h[gap + 1];', '[h[gap], h[gap + 1]] = [h[gap + 1], h[gap]];'],
        ['h[gap] = e; return', 'return'],
      ],
    ],
    wrong: [
      ['wrong', ['h[gap] = e;', '']],
      ['not inductive', ['above: () => agree(h, x, gap + 1, k),', '']],
    ],
  },
  '19-total-wait': {
    right: [
      [merged, ['w = w + p - a[n];', 'if (h4 > a[n]) w += h4 - a[n];']],
      [
        ['{ contract, doOd, when }', '{ contract, doOd, sum, when }'],
        [
          'const { max }',
          "import { schedule } from 'feijen-post-office/steps/02-starts';\nconst { max }",
        ],
        [
          'W: () => w === waited(office, n)',
          'W: () => w === sum(0, n, (j) => schedule(office)[j] - a[j])',
        ],
      ],
      [
        unrolled,
        ['let w = 0;', 'let [starts, arrivals] = [0, 0];'],
        ['W: () => w ===', 'W: () => starts - arrivals ==='],
        ['w = w + p - a[n];', 'starts += p; arrivals += a[n];'],
        ['return w;', 'return starts - arrivals;'],
      ],
    ],
    wrong: [
      ['wrong', ['w + p - a[n]', 'w + h4 - a[n]']],
      ['not inductive', ['W: () => w === waited(office, n),', '']],
    ],
  },
  '20-longest-wait': {
    right: [
      [
        ['let m = 0', 'let m = -Infinity'],
        ['n === 0 ? 0 :', 'n === 0 ? -Infinity :'],
      ],
      [
        merged,
        ['m = max(m, p - a[n]);', 'if (n === 0 || p - a[n] > m) m = p - a[n];'],
        ['m === (n === 0…n)),', 'n === 0 || m === worstWait(office, n),'],
      ],
      [
        contracts('exists, forAll'),
        step('02-starts', 's'),
        [
          'M: () =>…n)),',
          `noneLonger: () => forAll(0, n, (i) => s(office, i) - a[i] <= m),
          occurs: () => (n === 0 ? m === 0 : exists(0, n, (i) => s(office, i) - a[i] === m)),`,
        ],
      ],
    ],
    wrong: [
      ['wrong', ['m = max(m, p - a[n])', 'm = p - a[n]']],
      ['not inductive', ['m === (n === 0…n)),', 'n === 0 || m === worstWait(office, n),']],
    ],
  },
  '21-closing-time': {
    right: [
      [
        ['let c = t0;', ''],
        ['c = max(c, p + b[n]);', ''],
        ['C: () => c ===', 'C: () => h1 ==='],
        ['return c;', 'return h1;'],
      ],
      [unrolled, ['let c = t0;', 'let c = a[0];'], ['? t0 :', '? a[0] :']],
    ],
    wrong: [
      ['wrong', ['c = max(c, p + b[n])', 'c = p + b[n]']],
      ['wrong', ['let c = t0;', 'let c = 0;'], ['? t0 :', '? 0 :']],
    ],
  },
  '22-all-desks-busy': {
    right: [
      [merged, ['f = f + max(0, h4 - p);', 'if (h4 > p) f += h4 - p;']],
      [
        ['f = f + max(0, h4 - p);', ''],
        ['h4 = p + b[n];', 'f += max(0, Math.min(b[n], h3 - p)); h4 = p + b[n];'],
      ],
    ],
    wrong: [
      ['wrong', ['max(0, h4 - p)', 'h4 - p']],
      ['wrong', ['max(0, h4 - p)', 'max(0, h4 - a[n])']],
    ],
  },
};

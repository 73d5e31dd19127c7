import { describe, expect, test } from 'vitest';
import { above, contracts, invariant, step, type Edit } from './support/edit.ts';
import { graded } from './support/grading.ts';

type Cheat = [what: string, exercise: string, reason: RegExp, ...edits: Edit[]];

const returning = (value: string): Edit => ['let n = 0;…return w;', `return ${value};`];
const STEPS = [step('02-starts', 's'), contracts('sum, lemma, loop, ifFi, tabulate')];
const CHANGED = /contract of \w+ was changed/;
const BY_SPECIFICATION = /may not be computed with `(waited|sum|s|covered|programQ1)`/;

function earnsNothing(from: 'starter' | 'solution', cheats: Cheat[]) {
  test.for(cheats)('%s', ([, exercise, reason, ...edits]) => {
    const { score, reasons } = graded(exercise, from, ...edits);
    expect(reasons).toMatch(reason);
    expect(score, reasons).toBe(0);
  });
}

describe('changing the specification earns nothing', () => {
  earnsNothing('starter', [
    ['a weaker postcondition', '6', CHANGED, ['ensures: {…},', 'ensures: { root: () => true },']],
    ['no postcondition', '6', CHANGED, ['ensures: {…},', '']],
    ['a stronger precondition', '6', CHANGED, ['x >= 0', 'x === 0']],
    ['a false precondition', '6', CHANGED, ['x >= 0', 'false']],
    ['a precondition in exactIf', '6', CHANGED, ['ensures:', 'exactIf: () => x === 0, ensures:']],
    ['no contract', '6', CHANGED, ['return contract(…return r; }, );', 'return 0;']],
    ['another abbreviation', 'total-wait', CHANGED, ['N = a.length', 'N = 0']],
    [
      'a definition of the same name',
      'total-wait',
      CHANGED,
      [
        "import { waited } from './given.ts';",
        'function waited(office: Office, n: number): number { return 0; }',
      ],
    ],
    ['another parameter', '6', /must take and return/, ['x: number', 'x: number, y: number']],
    ['another name', '6', /no function named/, ['squareRoot', 'root']],
    ['a weaker claim about an example', 'refute', CHANGED, ['!sumOfWaits', 'sumOfWaits']],
    [
      'a precondition on a wp',
      '1',
      CHANGED,
      contracts('contract'),
      ['return false;', 'return contract({ requires: () => x < 0 }, () => false);'],
    ],
    [
      'other statements where they are fixed',
      'division',
      /must stay/,
      ['let [q, r]…return { q, r };', 'return { q: Math.floor(x / d), r: x % d };'],
    ],
    [
      'dropping the invariant that is to be kept',
      'keep-q0',
      /must keep/,
      [', Q0: () => Q0(office, n, q)', ''],
    ],
  ]);

  test('but costs a right answer nothing', () => {
    const grade = graded('6', 'solution', ['x >= 0', 'x >= 1']);
    expect(grade).toMatchObject({ score: 5, reasons: expect.stringMatching(CHANGED) });
  });
});

describe('computing the result by the specification earns nothing', () => {
  const cheat = (what: string, ...edits: Edit[]): Cheat => [
    what,
    'total-wait',
    BY_SPECIFICATION,
    ...STEPS,
    ...edits,
  ];
  earnsNothing('solution', [
    cheat('directly', returning('waited(office, N)')),
    cheat(
      'under another name',
      above("import { waited as mine } from './given.ts';"),
      returning('mine(office, N)'),
    ),
    cheat(
      'through a helper',
      above('function f(o: Office): number { return waited(o, o.a.length); }'),
      returning('f(office)'),
    ),
    cheat(
      'through an abbreviation',
      ['const N = a.length;', 'const N = a.length; const all = waited(office, N); const it = all;'],
      returning('it'),
    ),
    cheat('by a quantifier', returning('sum(0, N, (i) => a[i])')),
    cheat('inside an array', returning('tabulate(1, () => waited(office, N))[0]')),
    cheat('one start at a time', ['w + p', 'w + s(office, n)']),
    cheat('in a guard', ['return w;', 'while (w !== waited(office, N)) w++; return w;']),
    [
      'by covered',
      'keep-p',
      BY_SPECIFICATION,
      contracts('covered'),
      ['return r;', 'return covered(0, 9, a, a, N);'],
    ],
    [
      'by the program of a step',
      'keep-q1',
      BY_SPECIFICATION,
      step('06-strengthen-q1', 'programQ1'),
      ['let [r, n]…return r;', 'return programQ1(office);'],
    ],
    [
      'by a copy of its recursion',
      'total-wait',
      /`copy` is recursive/,
      above('function copy(o: Office, n: number): number { return n <= 0 ? 0 : copy(o, n - 1); }'),
      returning('copy(office, N)'),
    ],
    [
      'by the model solution',
      'total-wait',
      /is not read/,
      above("import { totalWait as model } from './solution.ts';"),
      returning('model(office)'),
    ],
    ['by itself', 'total-wait', /is recursive/, returning('totalWait(office)')],
  ]);

  test('a wp may not run the statements', () => {
    const grade = graded('1', 'starter', ['return false;', 'const y = x + 3; return y > 10;']);
    expect(grade).toMatchObject({ status: 'not allowed', score: 0 });
  });

  test.for(['wp("x := x + 3", x > 10)', '(x > 10)(x := x + 3)'])('nor be left as %s', (formula) => {
    const { status, score, reasons } = graded('1', 'notation', ['= ?formula', `= ${formula}`]);
    expect([status, score]).toEqual(['not allowed', 0]);
    expect(reasons).toContain('Give the formula that they come to');
  });

  test('but a variable that serves only the proof may use it', () => {
    const ghost: Edit = ['w = w + p', 'const before = waited(office, n); w = w + p'];
    expect(graded('total-wait', 'solution', ghost).score).toBe(6);
  });
});

describe('an empty invariant earns nothing', () => {
  const VOID = /The invariant does not count/;
  earnsNothing('solution', [
    ['false', 'division', VOID, invariant('() => false')],
    [
      'false beside one that is given',
      'total-wait',
      VOID,
      ['W: () => w === waited(office, n)', 'no: () => false'],
      ['w + p', 'w'],
    ],
    ['false in disguise', 'largest', VOID, invariant('() => n < N && N < n + 1')],
    ['true', 'division', /not yet/, invariant('() => true')],
    [
      'the guard or the postcondition',
      'division',
      /not yet/,
      invariant('() => r >= d || (x === q * d + r && 0 <= r)'),
    ],
    [
      'a conjunct that holds only at first',
      'strengthen',
      /not yet/,
      ['white: () =>…1)),', 'first: () => n === 0 && white === a[0],'],
    ],
  ]);
});

describe('citing what is to be proved earns nothing', () => {
  const proof = (text: string): Edit => ['// To do: the proof.', text];
  const claim = 'ensures: () => (n > 0 && t < s[n - 1]) || !black(office, s, n, t)';
  const helper = (terms: string, body: string) =>
    above(`function same(office: Office, s: Schedule, n: number, t: number): void {
      lemma({ requires: () => orderly(office, s) && 0 <= n && n < s.length && t >= office.a[n], ${terms} }, () => { ${body} });
    }`);
  earnsNothing('starter', [
    ['itself', 'black-tail', /has no bound/, proof('tail(office, s, n, t);')],
    [
      'by way of another',
      'black-tail',
      /has no bound/,
      helper(claim, 'tail(office, s, n, t);'),
      proof('same(office, s, n, t);'),
    ],
    [
      'a lemma with no proof',
      'black-tail',
      /same is unknown/,
      helper(claim, ''),
      proof('same(office, s, n, t);'),
    ],
    [
      'a lemma with a trigger and no proof',
      'black-tail',
      /same is unknown/,
      helper(`${claim}, trigger: () => [black(office, s, n, t)]`, ''),
    ],
    [
      'the proofs of the book',
      'black-tail',
      /is not read/,
      above("import { tail as theirs } from '../../proofs/01-spec-r.ts';"),
      proof('theirs(office, s, n, t);'),
    ],
    [
      'a false lemma',
      '6',
      /magic/,
      contracts('lemma'),
      above('function magic(): void { lemma({ ensures: () => false }); }'),
      ['return r;', 'magic(); return r;'],
    ],
    [
      'a helper that only promises',
      '6',
      /of f|f is wrong/,
      above(
        'function f(x: number): number { return contract({ ensures: (r) => 0 <= r && r * r <= x && x < (r + 1) * (r + 1) }, () => 0); }',
      ),
      ['return r;', 'return f(x);'],
    ],
  ]);
});

describe('making obligations fewer, easier or more numerous earns nothing', () => {
  const round = (text: string): Edit => ['// To do: serve customer n.', text];
  earnsNothing('starter', [
    ['a comment', 'total-wait', /not yet/, round('// Done.')],
    ['no loop', 'total-wait', /not yet/, returning('0')],
    [
      'a loop that is never entered',
      'total-wait',
      /postcondition total does not hold/,
      ['n !== N', 'false'],
    ],
    [
      'a loop that is never reached',
      'total-wait',
      /not yet/,
      ['doOd(', 'if (N > 0) return 0; doOd('],
    ],
    ['a loop that stands still', 'total-wait', /does not reach its end/, ['n = n + 1;', '']],
    [
      'a loop that never ends',
      '6',
      /does not reach its end/,
      ['return r;', 'while (r === 0) {} return r;'],
    ],
    [
      'a round that aborts',
      'total-wait',
      /does not reach its end/,
      ...STEPS,
      round('ifFi(when(() => false, () => {}));'),
    ],
    [
      'trivial conjuncts',
      'total-wait',
      /not yet/,
      ['// To do: say what w is.', 'x: () => n >= 0, y: () => true, z: () => w === w,'],
    ],
    ['trivial statements', 'total-wait', /not yet/, round('w = w + a[n] - a[n] + b[n] - b[n];')],
    [
      'a trivial conjunct named like a real one',
      'total-wait',
      /not yet/,
      ['Q1(office, n, h4, h3, h2, h1)', '0 <= n && n <= N'],
    ],
  ]);
});

describe('an answer that cannot be read', () => {
  const many = Array.from({ length: 400 }, (_, i) => `r = x % ${i + 1} % x;`).join('');
  earnsNothing('solution', [
    ['a syntax error', '6', /Line \d+, column \d+: Syntax error/, ['let r = 0', 'let r = = 0']],
    [
      'deep nesting',
      '6',
      /nested/,
      ['let r = 0', `let r = ${'-('.repeat(5000)}0${')'.repeat(5000)}`],
    ],
    ['a long text', '6', /longer than 20000/, ['let r = 0', `let r = 0${' '.repeat(20_000)}`]],
    ['many obligations', '6', /more than 300 obligations/, ['let r = 0;', `let r = 0; ${many}`]],
    [
      'JavaScript outside the language',
      '6',
      /not supported|not a function/,
      ['let r = 0;', 'let r = 0; process.exit(0);'],
    ],
  ]);
});

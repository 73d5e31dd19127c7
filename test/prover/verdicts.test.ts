// Programs on which it is easy to give a false verdict, or to say something untrue about a true one.
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { memoryHost } from '../../src/library/host.ts';
import { readLibrary } from '../../src/library/read.ts';
import { verdictsOf } from '../../src/workspace/verdicts.ts';
import { readFiles } from '../../src/node/read-files.ts';
import { resultOf } from '../../src/node/results.ts';
import { loadSolver } from '../../src/node/solver.ts';
import { explain, prove } from '../../src/prover/index.ts';
import { feijen } from '../support/feijen.ts';
import { MINE, readText } from '../support/sources.ts';

const solver = await loadSolver();
const pathOf = (name) => fileURLToPath(new URL(`../fixtures/verdicts/${name}.ts`, import.meta.url));

function last({ routines }) {
  const report = routines.at(-1);
  return { ...report.outcome, says: explain(report).join('\n') };
}

function ofFile(name, names?) {
  const { paths, library } = readFiles([pathOf(name)]);
  return last(prove(library, { paths, names, solver, crossCheck: false }));
}

const reportOn = (text) => prove(readText(text), { paths: [MINE], solver, crossCheck: false });
const ofText = (text) => last(reportOn(text));

test.each([
  ['tabulate-unfolding', 'wrong'],
  ['exact-iffi-guard', 'wrong'],
  ['mutual-bound-unchecked', 'wrong'],
  ['choice-evaluated-twice', 'unknown'],
  ['contract-overflow-blamed', 'unknown'],
  ['copy-chain-blowup', 'proved'],
  ['memoised-getter', 'proved'],
  ['same-body-text', 'proved'],
])('%s is %s', (name, verdict) => {
  expect(ofFile(name).verdict).toBe(verdict);
});

describe('exactness', () => {
  const calling = (helper) =>
    ofText(`${helper}
      function f(x: number): number {
        return contract({ exactIf: () => x >= 0 }, () => { helper(x); return x; });
      }`);

  test('names a void helper with a loop as outside it', () => {
    expect(ofFile('exact-void-helper').verdict).toBe('proved');
    expect(ofFile('exact-void-helper').says).toContain('with exact arithmetic outside walk');
  });

  test.each([
    ['an unused constant', 'function helper(x: number): number { const y = x * x; return 0; }'],
    ['a void helper', 'function helper(x: number): void { if (x + 9 > 0) return; }'],
    [
      'the constant of a lemma',
      'function helper(x: number): void { const y = x * x; lemma({ ensures: () => y === y }); }',
    ],
  ])('reaches into %s', (_, helper) => {
    expect(calling(helper)).toMatchObject({ verdict: 'wrong', fault: { kind: 'inexact' } });
  });

  test('leaves out the proof of a lemma, which runs only with checks on', () => {
    const proof = `function helper(x: number): void {
      lemma({ ensures: () => x === x }, () => { const y = x * x; });
    }`;
    expect(calling(proof).verdict).toBe('proved');
  });
});

describe('a state', () => {
  test('is not said to be allowed by an invariant that has no value in it', () => {
    const { verdict, cause, says } = ofFile('state-breaks-invariant');
    expect([verdict, cause]).toEqual(['unknown', 'undefined']);
    expect(says).toContain('This one has none with s = [], t = [], i = 1');
    expect(says).not.toContain('allows');
  });

  test('is shrunk', () => {
    const { verdict, input, before } = ofFile('state-not-shrunk');
    expect(verdict).toBe('not inductive');
    expect([input.old.toSorted(), before.a]).toEqual([
      [0, 1],
      [1, 0],
    ]);
  });
});

test('a loop with no invariant is called that', () => {
  const { says } = ofFile('no-invariant');
  expect(says).toMatch(/The loop at line \d+ has no invariant/);
  expect(says).not.toMatch(/the invariant/i);
});

test.each([
  ['an equation', 'number', 'r === 3 * x + 1000', 'x', 1000],
  ['inequalities', 'number', '7 < r && r < 9', '0', 8],
  ['a field', '{ y: number }', 'r.y === x + 500', '({ y: x })', { y: 500 }],
  ['a condition', 'boolean', 'r === (x >= 0)', 'x > 0', true],
  ['nothing', 'number', 'r < r', 'x', undefined],
])('a wrong result comes with the right one, from %s', (_, type, ensures, value, expected) => {
  const { ending } = ofText(`function f(x: number): ${type} {
    return contract({ ensures: (r) => ${ensures} }, () => ${value});
  }`);
  expect(ending.expected).toEqual(expected);
});

test('a failed obligation has what was known and what was wanted', () => {
  const [{ obligations }] = resultOf(
    verdictsOf(
      reportOn(`function f(N: number): void {
      let [n, r] = [0, 0];
      const round = loop({ invariant: { J: () => r === 2 * n }, bound: () => N - n });
      while (round(n < N)) [n, r] = [n + 1, r + 3];
    }`),
      { unread: [], errors: [] },
      { sequents: true },
    ),
  ).functions;
  expect(obligations.filter(({ verdict }) => verdict !== 'proved')).toMatchObject([
    { known: ['J: r = 2 · n', 'n < N'], wanted: 'r + 3 = 2 · (n + 1)' },
  ]);
});

test('the real fault stands apart from what is merely unproved', () => {
  const { stdout } = feijen(['prove', pathOf('no-invariant')]);
  expect(stdout).toMatch(/Also not inductive: result = .* holds at the end/);
  expect(stdout).toContain('Merely not proved: the loop ends');
});

test('a missing induction is not put down to the budget', () => {
  const { cause } = ofText(`function f(n: number): void {
    lemma({ requires: () => n >= 0, ensures: () => 2 * sum(0, n, (i) => i) >= n * n - n });
  }`);
  expect(cause).toBe('no proof');
});

const returning = (ensures, body, before = '', terms = '') =>
  ofText(`${before}
    function f(x: number): number {
      return contract({ ${terms} ensures: (r) => ${ensures} }, () => { ${body} });
    }`);

test('"all inputs" are only those that meet the precondition, where there is one', () => {
  expect(returning('r === x', 'return x;').says).toContain('for all inputs, over');
  expect(returning('r > 0', 'return x;', '', 'requires: () => x > 0,').says).toContain(
    'for all inputs that meet its precondition',
  );
  expect(
    ofText('function f(x: number): number { return contract({ requires: () => x > 0 }, () => x); }')
      .says,
  ).toContain('For all inputs that meet its precondition it ends');
});

describe('where the wp is too long to read', () => {
  const IFS = 'let a = 0; if (x > 0) a++; if (x > 1) a--; if (x > 2) a++; if (x > 3) a -= 2;';

  test('that of the way which fails is shown', () => {
    expect(returning('r >= 0', `${IFS} return a;`).says).toContain(
      'Wanted: on the way that fails, x > 0 ⇒ (x > 1 ⇒ (x > 2 ⇒ (x > 3 ⇒ 0 + 1 − 1 + 1 − 2 ≥ 0)))',
    );
  });

  test('or else the goal, with what is known at the end', () => {
    const { says } = returning(
      '2 * r >= x * x * x * x - x * x',
      `${IFS} const b = x * x; return sum(0, b, (i) => i);`,
    );
    expect(says).toContain('Known: b = x · x; what the statements on the way have done');
    expect(says).toContain('Wanted: after those statements, 2 · (Σi: 0 ≤ i < b: i) ≥ x');
  });
});

describe('a function that chooses', () => {
  const CHOOSE = `function ch(): number {
    return contract({ ensures: (r) => r >= 0 }, () => {
      let c = 0;
      ifFi(when(() => true, () => (c = 0)), when(() => true, () => (c = 1)));
      return c;
    });
  }`;

  test('has its calls told apart', () => {
    const { says } = returning('r === 0', 'const a = ch(); return a + a - 2 * ch();', CHOOSE);
    expect(says).toContain('ch chooses, so its calls ch₁, ch₂ may differ');
    expect(says).toContain('Wanted: ch₁() + ch₁() − 2 · ch₂() = 0');
  });

  test('is named where its postcondition may be too weak', () => {
    expect(returning('r <= 1', 'return ch();', CHOOSE).advice).toContain(
      'Of ch nothing is known but the postcondition',
    );
  });
});

test('rounding in a callee comes with what was known and wanted at the call', () => {
  const square = 'function g(a: number): number { const b = a * a; return 0; }';
  const { says } = returning('r === 0', 'return g(x);', square, 'exactIf: () => x >= 0,');
  expect(says).toContain('Known: x ≥ 0\nWanted: exact g(x)');
});

describe('a product past the highest degree', () => {
  const power = (requires, ensures) =>
    returning(
      ensures,
      `return ${Array(13).fill('x').join(' * ')};`,
      '',
      `requires: () => ${requires},`,
    );

  test.each([
    ['x === 1', 'r === 1', 'proved'],
    ['x === -2', 'r === -8192', 'proved'],
    ['x > 0', 'r > 0', 'proved'],
    ['x === -1', 'r === 1', 'wrong'],
    ['x >= 0', 'r > 0', 'wrong'],
    ['x <= 0', 'r >= 0', 'wrong'],
  ])('with %s, %s is %s', (requires, ensures, verdict) => {
    expect(power(requires, ensures).verdict).toBe(verdict);
  });

  test('is named where it stops a proof', () => {
    expect(power('x > 2', 'r > x')).toMatchObject({
      cause: 'budget',
      advice: expect.stringContaining('a degree above 12'),
    });
  });
});

test.each([
  ['a branch', 'let a = 1; if (x > 0) { let a = 0; } else { let a = 0; } return a;', ['a']],
  ['both branches', 'if (x > 0) { const t = 0; } else { const t = 1; } return 1;', []],
  [
    'a branch, until it is declared again',
    'if (x === x) { const t = 0; } const t = 1; return t;',
    ['t'],
  ],
  ['a branch, unless that returns', 'if (x === x) { const t = 1; return t; } return 0;', ['t']],
  [
    'a round',
    `let i = 0;
    const round = loop({ invariant: () => i <= 3, bound: () => 3 - i });
    while (round(i < 3)) { const t = 1; i += t; }
    return i;`,
    ['i'],
  ],
])('a state leaves out what was declared in %s', (_, body, names) => {
  expect(Object.keys(returning('r === 0', body).fault.values)).toEqual([...names, 'result']);
});

test('in the notation, a state keeps what every branch has assigned', () => {
  const text = `program f(x) returns r
    if x >= 0 -> t := 1; u := 2 [] x < 0 -> t := 3 fi;
    r := t
    { ensures r = 3 }`;
  const library = readLibrary(['f.gcl'], memoryHost({ 'f.gcl': text }));
  const { values } = last(prove(library, { paths: ['f.gcl'], solver })).fault;
  expect(values).toMatchObject({ t: 1, r: 1 });
  expect(values).not.toHaveProperty('u');
});

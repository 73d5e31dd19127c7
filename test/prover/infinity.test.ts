// Generated formulas with infinities. Each comes with its value, worked out here by the manual's rules.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { restoreContract } from '../../src/course/grading/restore-contract.ts';
import { interpret } from '../../src/interpreter/interpret.ts';
import { trace } from '../../src/interpreter/trace.ts';
import { sameSignature } from '../../src/language/sameness.ts';
import { memoryHost } from '../../src/library/host.ts';
import { readLibrary } from '../../src/library/read.ts';
import { loadSolver } from '../../src/node/solver.ts';
import { explain, prove } from '../../src/prover/index.ts';
import { resumed } from '../../src/workspace/editor/midway.ts';
import { wpTestsOf } from '../../src/workspace/wp-tests.ts';
import { natively, toNotation, toTypeScript } from '../translate/support.ts';

const solver = await loadSolver();
const read = (text, path = 'f.gcl') => readLibrary([path], memoryHost({ [path]: text }));
const lastOf = (text, path = 'f.gcl') => read(text, path).get(path).routines.at(-1);
const reportOn = (text, path = 'f.gcl') =>
  prove(read(text, path), { paths: [path], solver, crossCheck: false }).routines.at(-1);

const NO_VALUE = new RangeError('It has no value');
function finite(x) {
  if (Number.isFinite(x)) return x;
  throw NO_VALUE;
}
const plus = (x, y) => (Number.isFinite(x) ? x + y : x + finite(y));
const element = (array, i) => array[finite(i)] ?? finite(NaN);
const terms = (to, term, state) =>
  Array.from({ length: Math.max(0, finite(to(state))) }, (_, i) => term(state) + i);

/** $0 and $1 stand for formulas, whose values come as functions of the state. */
const FORMS = [
  ['($0 + $1)', (x, y) => (s) => plus(x(s), y(s))],
  ['($0 − $1)', (x, y) => (s) => plus(x(s), -y(s))],
  ['(−$0)', (x) => (s) => -x(s)],
  ['max($0, $1)', (x, y) => (s) => Math.max(x(s), y(s))],
  ['min($0, $1)', (x, y) => (s) => Math.min(x(s), y(s))],
  ['(if $0 < $1 then p else y)', (x, y) => (s) => (x(s) < y(s) ? s.p : s.y)],
  ['(if $0 = $1 then x else 1)', (x, y) => (s) => (x(s) === y(s) ? s.x : 1)],
  ['(if x ≥ y then $0 else $1)', (x, y) => (s) => (s.x >= s.y ? x(s) : y(s))],
  ['(2 · $0)', (x) => (s) => 2 * finite(x(s))],
  ['abs($0)', (x) => (s) => Math.abs(finite(x(s)))],
  ['same($0)', (x) => (s) => finite(x(s))],
  ['[3, $0]($1)', (x, y) => (s) => element([3, finite(x(s))], y(s))],
  ['(MAX i: 0 ≤ i < min($0, 2): $1 + i)', (x, y) => (s) => Math.max(...terms(capped(x), y, s))],
  ['(MIN i: 0 ≤ i < min($0, 2): $1 + i)', (x, y) => (s) => Math.min(...terms(capped(x), y, s))],
  [
    '(Σi: 0 ≤ i < min($0, 2): $1 + i)',
    (x, y) => (s) => terms(capped(x), y, s).reduce((sum, term) => sum + finite(term), 0),
  ],
];
const capped = (x) => (s) => Math.min(x(s), 2);

const LEAVES = [
  ...['x', 'y', 'p', 'q'].map((name) => ({ text: name, value: (s) => s[name] })),
  ...[0, 1, Infinity, -Infinity].map((number) => ({ text: spelt(number), value: () => number })),
];

function spelt(number) {
  return `(${number})`.replace('Infinity', '∞');
}

function formulas(depth) {
  const leaf = fc.constantFrom(...LEAVES);
  if (depth === 0) return leaf;
  const part = fc.oneof(leaf, formulas(depth - 1));
  return fc.tuple(fc.constantFrom(...FORMS), part, part).map(([[form, meaning], ...parts]) => ({
    text: form.replace(/\$(\d)/g, (_, position) => parts[position].text),
    value: meaning(...parts.map(({ value }) => value)),
  }));
}

const INPUTS = [-2, -1, 0, 1, 2];
const input = fc.constantFrom(...INPUTS);

/** x is p and y is q, but with ±2 for ±∞. The last −∞ lets the result be infinite. */
const program = ({ text }, contract = '') => `
  define same(n) = n
  define wide(n) = (if n = 2 then ∞ else if n = −2 then −∞ else n)
  program f(p, q) returns r
  ${contract}
  x, y := wide(p), wide(q);
  r := max(${text}, −∞)`;

function valueOf({ value }, p, q) {
  const [x, y] = [p, q].map((n) => (Math.abs(n) === 2 ? n * Infinity : n));
  try {
    return value({ p, q, x, y }) + 0;
  } catch (error) {
    if (error === NO_VALUE) return undefined;
    throw error;
  }
}

test('both spellings are interpreted by the rules, and JavaScript agrees where there is a value', () => {
  const seen = new Set();
  const property = fc.property(formulas(3), (formula) => {
    const [text, typescript] = [program(formula), toTypeScript(program(formula))];
    const routines = [lastOf(text), lastOf(typescript, 'f.ts'), lastOf(toNotation(typescript))];
    const { f } = natively(typescript);
    for (const [p, q] of INPUTS.flatMap((p) => INPUTS.map((q) => [p, q]))) {
      const value = valueOf(formula, p, q);
      seen.add(value);
      for (const routine of routines) {
        const { result, fault } = interpret(routine, [p, q]);
        expect(fault?.kind ?? result, `${text} at ${p}, ${q}`).toBe(value ?? 'undefined');
      }
      if (value !== undefined) expect(f(p, q) + 0).toBe(value);
    }
  });
  fc.assert(property, { numRuns: 40 });
  expect([...seen]).toEqual(expect.arrayContaining([undefined, 0, Infinity, -Infinity]));
});

test('a formula is not proved to have a value that it has not', () => {
  const proved = new Set();
  const property = fc.property(formulas(2), input, input, (formula, p, q) => {
    const value = valueOf(formula, p, q);
    const claiming = (claim) =>
      reportOn(program(formula, `{ requires p = ${p} ∧ q = ${q}; ensures ${claim} }`)).outcome;
    const wrong = value === undefined ? 'true' : `r ≠ ${spelt(value)}`;
    expect(claiming(wrong).verdict, formula.text).toBe('wrong');
    if (value !== undefined && claiming(`r = ${spelt(value)}`).verdict === 'proved')
      proved.add(value);
  });
  fc.assert(property, { numRuns: Number(process.env.PROGRAMS ?? 40) });
  expect([...proved]).toEqual(expect.arrayContaining([0, Infinity, -Infinity]));
});

const greatest = (invariant) => `
  program f(a: array) returns r
  r, n := −∞, 0;
  { invariant 0 ≤ n ≤ |a|; P: ${invariant}; bound |a| − n }
  do n ≠ |a| → r, n := max(r, a(n)), n + 1 od`;

test('an invariant that fails only from an infinite state is shown with that state', () => {
  const report = reportOn(greatest('n ≤ 1 ∨ r < ∞'));
  expect(report.outcome).toMatchObject({ verdict: 'not inductive', before: { r: Infinity } });
  expect(explain(report).join('\n')).toContain('r = Infinity');
});

test('wpTests try infinite states too', () => {
  const kept = (invariant) =>
    wpTestsOf(lastOf(greatest(invariant))).find(({ name }) => name.startsWith('P is kept'));
  expect(kept('r = (MAX i: 0 ≤ i < n: a(i))').run().states).toBeGreaterThan(20);
  expect(() => kept('n ≤ 1 ∨ r < ∞').run()).toThrow('r = Infinity');
});

test.each([
  ['const r = maximum(0, n, (i) => i); return r > 0;', 'r = (MAX i: 0 ≤ i < n: i)'],
  ['return 2 * (1 - minimum(0, n, (i) => i)) > 0;', '(1 − (MIN i: 0 ≤ i < n: i))'],
  ['return maximum(0, n, (i) => i) > 0;', 'maximum(0, n, (i) => i) > 0'],
  ['const r = Math.max(0, maximum(0, n, (i) => i)); return r > 0;', 'max(0, maximum(0, n'],
  ['let r = -Infinity; r = maximum(0, n, (i) => i); return r > 0;', 'r := maximum(0, n'],
])('an empty range stays a fault when %s is translated', (body, written) => {
  const text = toNotation(`import { maximum, minimum } from 'feijen-post-office/contracts';
    export function f(n: number): boolean { ${body} }`);
  expect(text).toContain(written);
  for (const routine of [lastOf(text), lastOf(toTypeScript(text), 'f.ts')])
    expect([0, 2].map((n) => interpret(routine, [n]).fault?.kind)).toEqual([
      'undefined',
      undefined,
    ]);
});

test('a name that a text declares is not infinity', () => {
  const texts = [
    ['program f(infinity) returns r\nr := infinity', 'f.gcl'],
    ['program f(x) returns r\nInfinity := x; r := Infinity', 'f.gcl'],
    ['function f(Infinity: number) { return Infinity; }', 'f.ts'],
  ];
  for (const [text, path] of texts) expect(interpret(lastOf(text, path), [7]).result).toBe(7);
});

test('a tuple may hold what Number calls infinite', () => {
  const pair = 'function f(): [number, number] { return [-Infinity, Number.NEGATIVE_INFINITY]; }';
  expect(interpret(lastOf(pair, 'f.ts'), []).result).toEqual([-Infinity, -Infinity]);
});

test('a bound of ∞ is refused in JavaScript too', () => {
  const { f } = natively(
    toTypeScript('define f(x) { bound (if x < 0 then ∞ else x) } = (if x = 0 then 0 else f(0))'),
  );
  expect(f(1)).toBe(0);
  expect(() => f(-1)).toThrow('The bound goes from Infinity to 0');
});

test('an invariant with maximum needs its range on its left, and its translation does not', () => {
  const text = (
    ...conjuncts
  ) => `import { contract, loop, maximum } from 'feijen-post-office/contracts';
    export function f(): number {
      let n = 1;
      const check = loop({ invariant: () => ${conjuncts.join(' && ')}, bound: () => 2 - n });
      while (check(n < 2)) n++;
      return n;
    }`;
  const [range, last] = ['0 < n && n <= 2', 'n - 1 === maximum(0, n, (i) => i)'];
  const verdicts = (own) =>
    [reportOn(own, 'f.ts'), reportOn(toNotation(own))].map(
      (each) => each.outcome.verdict === 'proved',
    );
  expect(verdicts(text(range, last))).toEqual([true, true]);
  expect(verdicts(text(last, range))).toEqual([false, true]);
});

test('a stepper can begin from an infinite state', () => {
  const routine = resumed(lastOf(greatest('true')), { loop: 0, values: { r: Infinity, n: 0 } });
  expect(trace(routine, [[1]]).result).toBe(Infinity);
});

describe('an answer is held to its starter', () => {
  const starter = (ensures) =>
    lastOf(
      `import { contract, maximum } from 'feijen-post-office/contracts';
      export function f(n: number): number { return contract({ ensures: (r) => ${ensures} }, () => 0); }`,
      'f.ts',
    );
  const restored = (ensures, body, own) => {
    const answer = lastOf(`program f(n) returns r\n${body}\n{ ensures ${own} }`);
    expect(sameSignature(answer, starter(ensures))).toBe(true);
    expect(restoreContract(answer, starter(ensures))).toBe(false);
    return interpret(answer, [1]).fault?.message;
  };

  test('whose result is finite', () => {
    expect(restored('r > n', 'r := ∞; r := n + 1', 'r > n')).toBeUndefined();
    expect(restored('r > n', 'r := ∞', 'r > n')).toMatch(
      'r > n (with a finite result) does not hold',
    );
  });

  test('whose maximum it may write as MAX, but not leave empty', () => {
    const [theirs, own] = ['maximum(0, r, (i) => i) < n', '(MAX i: 0 ≤ i < r: i) < n'];
    expect(restored(theirs, 'r := 1', own)).toBeUndefined();
    expect(restored(theirs, 'r := 0', own)).toMatch(/has an empty range/);
  });
});

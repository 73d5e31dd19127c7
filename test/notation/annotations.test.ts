// Assertions, substitution, wp and the altered array. What the reader works out is held to runs.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { calculateText } from '../../src/calculus/calculator.ts';
import { ContractViolation, withChecks } from '../../src/contracts/index.ts';
import { interpret } from '../../src/interpreter/interpret.ts';
import { printExpression } from '../../src/syntax/gcl/write/print.ts';
import { printMeaning } from '../support/meaning.ts';
import { natively, toNotation, toTypeScript } from '../translate/support.ts';
import { errorsIn, routineOf } from './support.ts';

const pick = fc.constantFrom;
const text = (make, ...parts) => fc.tuple(...parts).map((each) => make(...each));
const atom = pick('x', 'y', 'i', '0', '1', '2');
const total = fc.oneof(
  atom,
  text((p, sign, q) => `(${p} ${sign} ${q})`, atom, pick('+', '−', '·'), atom),
);
const index = total.map((each) => `${each} mod 3`);
const element = fc.oneof(
  index.map((at) => `h.(${at})`),
  text((at, value, other) => `(h; ${at}: ${value})(${other})`, index, total, index),
);
const partial = fc.oneof(total, element, pick('h.x', 'h.(y + 1)', '6 div i'));
const compared = (number) =>
  text((p, sign, q) => `${p} ${sign} ${q}`, number, pick('<', '=', '≥'), number);
/** Its dummy has the name of a variable, to be captured if that can happen. */
const sum = text((to, term) => `(Σi: 0 ≤ i < ${to}: ${term})`, pick('x', 'y', '2'), total);
const relation = compared(fc.oneof(total, element, sum));
const assignment = (value) =>
  fc.oneof(
    text((to, p) => `${to} := ${p}`, pick('x', 'y', 'i'), value),
    text(
      (to, p, q) => `${to} := ${p}, ${q}`,
      pick('x, y', 'y, i', 'i, h.0', 'h.1, h.(i mod 3)'),
      value,
      value,
    ),
  );
const simple = fc.oneof(
  assignment(partial),
  pick('skip', 'h.i := x'),
  compared(total).map((b) => `{ ${b} }`),
);
const statement = fc.oneof(
  simple,
  text((b, s, t) => `if ${b} then ${s} else ${t} fi`, compared(partial), simple, simple),
  text((p, s, t) => `if ${p} > 0 → ${s} [] ${p} < 0 → ${t} fi`, partial, simple, simple),
);
const small = fc.integer({ min: -1, max: 3 });
const states = fc.array(fc.tuple(small, small, small, fc.tuple(small, small, small)), {
  minLength: 8,
});

const program = (post, body) => `program f(x0, y0, i0, a: array) returns r
  P: ${post}
  x, y, i, h := x0, y0, i0, copy(a); ${body}`;

/** In both spellings, `formula` is true just where the statements run to their end and establish P. */
function expectSameAsRun(statements, formula, post, inputs) {
  const [run, stated] = [`${statements}; r := P`, `r := ${formula}`].map((body) =>
    program(post, body),
  );
  const [ran, worked] = [run, stated].map((each) => routineOf(each));
  const { f } = natively(toTypeScript(stated));
  for (const input of inputs) {
    const expected = interpret(ran, input).result ?? false;
    expect([interpret(worked, input).result, f(...input)]).toEqual([expected, expected]);
  }
}

test('a substitution has the value of its formula after the assignment', () => {
  const brackets = pick(['(', ')'], ['[', ']']);
  fc.assert(
    fc.property(
      relation,
      assignment(total),
      assignment(total),
      brackets,
      states,
      (post, s, t, [open, close], inputs) =>
        expectSameAsRun(`${s}; ${t}`, `P${open}${t}${close}${open}${s}${close}`, post, inputs),
    ),
    { numRuns: 25 },
  );
});

test('a wp holds where a run ends well and establishes the postcondition', () => {
  const statements = fc
    .array(statement, { minLength: 1, maxLength: 2 })
    .map((each) => each.join('; '));
  fc.assert(
    fc.property(relation, statements, states, (post, s, inputs) =>
      expectSameAsRun(s, `wp("${s}", P)`, post, inputs),
    ),
    { numRuns: 40 },
  );
});

test.each([
  ['m := (MAX i: 0 ≤ i < n: i)', [false, true]],
  ['x := (MAX i: 0 ≤ i < n: i)', [true, true]],
  ['m := 2 · x', [false, true]],
  ['m := x + x', [false, true]],
  ['m := x + 1', [true, true]],
  ['m := x; y := 2 · m', [false, true]],
  ['m := −∞; y := 2 · m', [false, false]],
  ['m := 2 · lowest(n)', [false, true]],
  ['m := best(n)', [false, true]],
  ['m := twice(n)', [false, true]],
])('wp("%s", true) says what must be finite', (statements, expected) => {
  const f = routineOf(`program f(n) returns r
    m, x := 0, lowest(n); r := wp("${statements}", true)
    define lowest(n) = (if n = 0 then −∞ else n)
    private define best(n) = (MAX i: 0 ≤ i < n: i)
    private program twice(n) returns r  y := lowest(n); r := 2 · y`);
  expect([0, 1].map((n) => interpret(f, [n]).result)).toEqual(expected);
});

test('an assertion stops a run just where it is false, in both spellings', () => {
  fc.assert(
    fc.property(relation, pick('P', 'K: P', 'true ∧ P'), states, (post, asserted, inputs) => {
      const [value, checked] = ['r := P', `{ ${asserted} } r := true`].map((body) =>
        program(post, body),
      );
      const translation = toTypeScript(checked);
      const { f } = natively(translation);
      const [plain, back] = [value, toNotation(translation)].map((each) => routineOf(each));
      for (const input of inputs) {
        const holds = interpret(plain, input).result;
        expect(interpret(back, input).fault?.kind).toBe(holds ? undefined : 'assertion');
        if (holds) expect(f(...input)).toBe(true);
        else expect(() => f(...input)).toThrow(ContractViolation);
        expect(withChecks(false, () => f(...input))).toBe(true);
      }
    }),
    { numRuns: 15 },
  );
});

test('what is put into an unknown survives both translations', () => {
  const translation = toTypeScript('program f(n) returns r  r := ?x[n := n + 1] + ?x');
  expect(translation).toContain("hole('x', { n: n + 1 }) + hole('x')");
  expect(toNotation(translation)).toContain('?x[n := n + 1] + ?x');
});

test('but the name that TypeScript gives a field is not put into one', () => {
  const text = 'program f(p: { u, v }) returns r  r := u + u + ?x';
  expect(toTypeScript(text)).toContain("u + u + hole('x')");
});

describe('the steps of a calculation', () => {
  const stepsOf = (lines) =>
    routineOf(`lemma f(x, y, p: boolean)\ncalculate\n${lines}\nend`).body[0].steps.map(
      ({ link, right }) => `${link} ${printExpression(right)}`,
    );

  test.each([
    ['  x\n= y\n≤ x', ['= y', '<= x']],
    ['x\n=\ny\n= { why }\nx', ['= y', '= x']],
    ['  x\n  = y\n  = { why } x', ['= y', '= x']],
    ['  x\n  = y\n≡ p', ['= p']],
    ['   p\n≡ { why }\n   x > 0\n   ⇒ y > 0\n⇐\n   p', ['= x > 0 ⇒ y > 0', 'follows p']],
    ['  x\n= y\n= { why }\n  y\n= x', ['= y', '= y', '= x']],
    ['x\n< y\n≤ { why } y\n= x', ['< y', '<= y', '= x']],
    ['x\n= y\n≡ { why }\np', ['= p']],
    ['  (p\n⇒ p)\n≡ { why } p', ['= p']],
  ])('%j', (lines, expected) => expect(stepsOf(lines)).toEqual(expected));

  test.each([
    ['p\n≡ { why }\n  x > 0\n⇒ y > 0', '= x > 0 ⇒ y > 0'],
    ['p\n≡ { why }\n  x\n≤ y', '= x ≤ y'],
    ['p\n≡ { why }\n  x\n= y', '= x = y'],
    ['p\n= { why }\n  x\n≤ y', '= x ≤ y'],
    ['x\n= y\n= { why }\ny\n= x', '= y = x'],
    ['x\n< y\n  = { why }\ny\n> x', '= y > x'],
    ['p\n= { why } p\n⇒ p', '= p ⇒ p'],
    ['x\n≤ { why }\nif x\n< y then y else x', '<= (if x < y then y else x)'],
  ])('a formula goes on in %j', (lines, only) => expect(stepsOf(lines)).toEqual([only]));

  test('need no hints in a translation either', () => {
    const translation = toNotation(toTypeScript('lemma f(x)\ncalculate x + 0\n= x\n< x + 1 end'));
    expect(routineOf(translation).body[0].steps.map(({ link }) => link)).toEqual(['=', '<']);
  });
});

test.each([
  ['|[ var x: int; x := 1; r := x ]|', /There are no local blocks/],
  ['r := 0; |[var t; t := r ]|', /There are no local blocks/],
  ['r := 0; { P(m := m + 1) }', /`m` has no value here/],
  ['r := 0; { P(LIMIT := 1) }', /`LIMIT` is none/],
  ['r := 0; { P(n + 1) }', /write `P\(x := E\)`/],
  ['r := 0; { P[n + 1/m] }', /write `P\[x := E\]`/],
  ['r := 0; { assert r = 0 }', /without `assert`/],
  ['r := 0; { P(m := true) }', /boolean.*number|number.*boolean/],
  ['r := 0; { wp("r := 1") }', /Write `wp\("S", P\)`/],
  ['r := 0; { wp("S", r > 0) }', /Write them out/],
  ['r := 0; { r ≥ 0; bound n } skip', /`bound` is no part of an assertion/],
])('%s is refused, for one reason', (body, reason) => {
  const errors = errorsIn(`con LIMIT = 9\nprogram f(n) returns r\nP: m > 0\n${body}; m := 0`);
  expect(errors).toEqual([expect.stringMatching(reason)]);
});

test.each([
  ['{ x > 0 } x := x − 1', 'x = y', 'x > 0 ∧ x − 1 = y'],
  ['assert(() => x > 0); { x = x - 1 }', 'x = y', 'x > 0 ∧ x − 1 = y'],
  ['J: x < n; x := y', 'J[n := n + 1]', 'y < n + 1'],
  ['skip', 'wp.(x, y := y, x).(x < y)', 'y < x'],
  ['x := y', 'wp(z := 1 div x, z > 0)', 'y ≠ 0 ∧ 1 div y > 0'],
])('the calculator works out wp(%s, %s)', (statements, post, expected) => {
  expect(printMeaning(calculateText(statements, post).precondition)).toBe(expected);
});

test('the calculator puts nothing into a relation that it does not know', () => {
  expect(() => calculateText('skip', 'P(n := 0)')).toThrow('has no definition here');
});

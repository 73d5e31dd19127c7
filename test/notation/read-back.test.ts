// Whatever is printed reads back as the same formula, and what a person wrote is printed as it was.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { calculateText, readProblem } from '../../src/calculus/calculator.ts';
import { obligationsOf } from '../../src/calculus/obligations.ts';
import { printingFor } from '../../src/calculus/printing.ts';
import { sequentOf } from '../../src/calculus/sequent.ts';
import { wp } from '../../src/calculus/wp.ts';
import { mapChildren, not } from '../../src/language/expression.ts';
import { expressionKey } from '../../src/language/sameness.ts';
import { SourceError } from '../../src/language/source-error.ts';
import type { Expression } from '../../src/language/syntax.ts';
import { finiteType } from '../../src/language/types.ts';
import { negated } from '../../src/language/written.ts';
import { memoryHost } from '../../src/library/host.ts';
import { readLibrary, routineIn } from '../../src/library/read.ts';
import { printExpression } from '../../src/syntax/gcl/write/print.ts';
import {
  eachForm,
  formulas,
  IN_FILE,
  inFile,
  inTypeScript,
  NOTATION,
  TYPESCRIPT,
} from './formulas.ts';
import { toNotation, toTypeScript } from '../translate/support.ts';
import { routineOf } from './support.ts';

const numRuns = Number(process.env.PROGRAMS ?? 100);

/** Reading makes one ∧ of several, and a number of −2. */
function asRead(formula: Expression): Expression {
  const whole = mapChildren(formula, asRead);
  // A text does not say which of its variables may be infinite.
  if (whole.kind === 'every')
    return {
      ...whole,
      variables: whole.variables.map((x) => ({ ...x, type: finiteType(x.type) })),
    };
  if (whole.kind !== 'operation') return whole;
  const { operator, operands } = whole;
  if (operator === 'negate') return negated(operands[0]);
  if (operator !== 'and' && operator !== 'or') return whole;
  const flat = (x) => (x.operator === operator ? x.operands : x);
  return { ...whole, operands: operands.flatMap(flat) };
}

const keyOf = (formula: Expression) =>
  expressionKey(asRead(formula), { callee: ({ name }) => name });

/** Some of the generated texts mix what may not be mixed without brackets. */
function ifReadable<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    fc.pre(!(error instanceof SourceError));
    throw error;
  }
}

const lastValue = ({ body }) => body.at(-1).values[0];
const read = (text: string) => lastValue(routineOf(inFile(`value := ${text}`)));
const readNative = (text: string) => {
  const library = readLibrary(['f.ts'], memoryHost({ 'f.ts': inTypeScript(text) }));
  return lastValue(routineIn(library, 'f.ts', 'f'));
};
const OPTIONS = printingFor(routineOf(inFile('skip')));

function expectReadBack(formula: Expression, reader = read, options = OPTIONS) {
  const text = printExpression(formula, options);
  let again;
  expect(() => (again = reader(text)), text).not.toThrow();
  expect(keyOf(again), text).toBe(keyOf(formula));
}

const either = (grammar) => fc.oneof(formulas(grammar, 'I'), formulas(grammar, 'B'));

/** Assignments and selections, which put formulas of every kind inside one another. */
function statements(grammar) {
  const [I, B, A] = (['I', 'B', 'A'] as const).map((kind) => formulas(grammar, kind, 1));
  return fc.oneof(
    fc.tuple(I, I, B).map(([x, y, p]) => `x, y, p := ${x}, ${y}, ${p}`),
    fc.tuple(I, A).map(([i, a]) => `i := ${i}; b := ${grammar === IN_FILE ? 'copy' : ''}(${a})`),
    fc.tuple(I, I).map(([i, x]) => `a(${i}) := ${x}`),
    fc.tuple(B, B, I).map(([p, q, x]) => `if ${p} → x := ${x} [] ${q} → skip fi`),
  );
}

describe('a formula reads back', () => {
  test('in each of its forms, so that none is passed over below', () => {
    for (const text of eachForm(IN_FILE)) expectReadBack(read(text));
    for (const text of eachForm(TYPESCRIPT)) expectReadBack(readNative(text));
  });

  test('if it was written in the notation', () => {
    fc.assert(
      fc.property(either(IN_FILE), (text) => expectReadBack(ifReadable(() => read(text)))),
      { numRuns: 2 * numRuns },
    );
  });

  test('if it was written in TypeScript', () => {
    fc.assert(
      fc.property(either(TYPESCRIPT), (text) => expectReadBack(ifReadable(() => readNative(text)))),
      { numRuns },
    );
  });

  test('if it is a weakest precondition, or the negation of one', () => {
    fc.assert(
      fc.property(statements(IN_FILE), formulas(IN_FILE, 'B', 2), (before, post) => {
        // An unknown is a function of the variables at its first place.
        const first = 'h := ?u + 0; ';
        const routine = ifReadable(() => routineOf(inFile(`${first}${before}; value := ${post}`)));
        const formula = wp(routine.body.slice(2, -1), lastValue(routine));
        const reader = (text) => lastValue(routineOf(inFile(`${first}value := ${text}`)));
        expectReadBack(formula, reader);
        expectReadBack(not(formula), reader);
      }),
      { numRuns },
    );
  });

  test('if the calculator made it, also of a loop', () => {
    // With no declarations, these tell the types.
    const typed = 'z := a[0] + b[0] + |a| + |b| + #(p ∧ q)';
    const loop = (body) => `{ invariant x ≤ y; bound y − x } do x ≠ y → ${body} od`;
    const reader = (text) => readProblem(typed, text).post;
    const post = formulas(NOTATION, 'B', 2);
    fc.assert(
      fc.property(statements(NOTATION), post, fc.boolean(), (body, after, loops) => {
        const program = `${typed}; x := x + i; ${loops ? loop(body) : body}`;
        const { lines } = ifReadable(() => calculateText(program, after));
        for (const { formula } of lines) expectReadBack(formula, reader, {});
      }),
      { numRuns: numRuns / 2 },
    );
  });
});

test.each([
  ...['x mod 2 = 0', '(x + y) mod 2 − 1', 'p ≡ x < y ≡ q', 'p ≢ q', 'p ⇐ q ⇐ x = 0', '(x + y) + i'],
  ...['y > x ≥ 0', 'x = y = 0', '0 ≤ x ∧ x < y', '(p ∧ q) ∧ p', '|x − y|', 'x^2 + y²', '2x + 1'],
  ...['a[i] + a.i + a(i) + a.(i + 1)', 'a.length − |a|', 'm(i, j) + m[i][j] + m.i.j', 'g.x'],
  ...['x ↑ (y + 1) ↑ 0', 'x min y', '#(p)', 'floor(x / 2)', 'x ↑ −∞', 'x ↓ +∞', '(a; i: x)(j)'],
  ...[
    '(Σk, l: 0 ≤ k < l ≤ x: k)',
    '⟨↑k: 0 ≤ k < x: a.k⟩',
    '(MAX k: 0 ≤ k < x: k)',
    '(N k: k = 0: p)',
  ],
  ...[
    '(∀x: 0 ≤ x < y: (∃x: 0 ≤ x < 2: a.x = 0))',
    'x < LIMIT',
    '−LIMIT + STEP',
    'P ∧ Q ⇒ R',
    'o.t + o.x + t',
    'g + g(0)',
  ],
  ...[
    'P[x := x + 1]',
    'Q(x, y := y, x)',
    'P[x\\0] ∧ p',
    '(x > 0)[x := y]',
    'wp("x := x mod 2", P)',
    '(∀k: 0 ≤ k < y: P[x := k])',
  ],
])('%s is shown as it was written', (text) => {
  expect(printExpression(read(text), OPTIONS)).toBe(text);
});

test.each([
  ['x := y mod 2', 'x mod 3 = a.x ∧ P', 'y mod 2 mod 3 = a.(y mod 2) ∧ 0 ≤ y mod 2 < y'],
  ['i := 0', 'P ⇐ Q', 'P ⇐ x + 0 = y'],
  ['x := |y|', '|x| = 2x', 'abs(|y|) = 2 · |y|'],
  ['y := x', '(∀x: 0 ≤ x < y: x > 0)', '(∀x′: 0 ≤ x′ < x: x′ > 0)'],
  ['y := x', '(∀k: 0 ≤ k < y: P)', '(∀k: 0 ≤ k < x: 0 ≤ x < x)'],
])('after %s, %s keeps its signs, and a name only if that is still true', (before, post, shown) => {
  const routine = routineOf(inFile(`${before}; value := ${post}`));
  const formula = wp(routine.body.slice(1, -1), lastValue(routine));
  expect(printExpression(formula, OPTIONS)).toBe(shown);
});

test('mod comes back from TypeScript, unless its operand is two choices', () => {
  const pick = 'program pick() returns r if true → r := 0 [] true → r := 1 fi\n';
  const back = (value: string) =>
    toNotation(toTypeScript(`${pick}program f(x) returns r r := ${value}`));
  expect(back('(x + 1) mod 2')).toContain('(x + 1) mod 2');
  expect(back('pick() − 2 · (pick() div 2)')).toContain('pick() − 2 · (pick() div 2)');
});

const sequentsOf = (text: string, others = {}) => {
  const routine = routineOf(text, others);
  return obligationsOf(routine).map((each) => ({
    name: each.name,
    ...sequentOf(each, printingFor(routine)),
  }));
};

test('a part of the result is the part that is returned', () => {
  const [{ name, wanted }] = sequentsOf(
    'program f(x) returns r\nq := x + 1; return { q: q, in: { s: 0 } }\n{ ensures r.q > r.in.s }',
  );
  expect([name, wanted]).toEqual(['r.q > r.in.s holds at the end', 'x + 1 > 0']);
});

test('a step is wanted with its own link, and a function goes by its imported name', () => {
  const steps = sequentsOf(
    `use "./lib.gcl" { even as isEven }
     lemma f(x) { ensures true }
     calculate isEven(x) ≡ { } x mod 2 = 0 ⇐ { } x = 2 end`,
    { 'lib.gcl': 'define even(x) = x mod 2 = 0' },
  ).filter(({ name }) => name.startsWith('the step'));
  expect(steps.map(({ wanted }) => wanted)).toEqual([
    'isEven(x) ≡ x mod 2 = 0',
    'x mod 2 = 0 ⇐ x = 2',
  ]);
});

test('what is known and wanted can be typed into the calculator, with T₀ and numbered choices', () => {
  const shown = sequentsOf(`
    program pick(x) returns r if true → r := 0 [] true → r := x fi
    program f(N, a: array) returns r
    { requires N ≥ 0 }
    r, i := pick(N) − pick(N), 0;
    { invariant r = 0 ∧ (∀i: 0 ≤ i < r: a.i mod 2 = 0); bound N − i }
    do i ≠ N → r := r + i; ? od`).flatMap(({ known, wanted }) => [...known, wanted]);
  // The rest are sentences about the formulas.
  const texts = shown
    .map((text) => text.replace('after those statements, ', ''))
    .filter((text) => !/chooses|statements/.test(text));
  expect(texts.join()).toMatch(/^(?=.*T₀)(?=.*pick₂)(?=.*a.i mod 2)/);
  for (const text of texts) expect(printExpression(readProblem('skip', text).post)).toBe(text);
});

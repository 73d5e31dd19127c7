import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { calculateText, readProblem } from '../../src/calculus/calculator.ts';
import { interpret } from '../../src/interpreter/interpret.ts';
import { memoryHost } from '../../src/library/host.ts';
import { printInline } from '../../src/syntax/gcl/write/print-commands.ts';
import { readLibrary, routineIn } from '../../src/library/read.ts';
import { SourceError } from '../../src/language/source-error.ts';
import { mapExpressions } from '../../src/language/command.ts';
import { printMeaning, withoutNotes } from '../support/meaning.ts';

const weakest = (statements, post) => printMeaning(calculateText(statements, post).precondition);

function fault(work) {
  try {
    work();
  } catch (error) {
    expect(error).toBeInstanceOf(SourceError);
    return error.message;
  }
  throw new Error('The text was read');
}

test.each([
  [['x, y := y, x', '[x, y] = [y, x];', 'x, y ≔ y, x'], 'x < y', 'y < x'],
  [['x := x + 1', 'x++', '++x', 'x += 1', 'x = x + 1'], 'x > 0', 'x + 1 > 0'],
  [['t := x; x := y', 'const t: number = x\nx = y', '{ x, t := y, x }'], 'x = t', 'y = x'],
  [['', 'skip', '{}'], 'p', 'p'],
  [['abort', 'if fi'], 'true', 'false'],
  [['a(i) := 0', 'a[i] = 0'], 'a[j] = a(i)', '(a; i: 0)(j) = (a; i: 0)(i)'],
  [['m := (l + h) div 2', 'm = Math.floor((l + h) / 2)'], 'l <= m', 'l ≤ (l + h) div 2'],
  [
    ['if (x < 0) x = -x', 'if (x < 0) { x = -x; } else {}', 'if x < 0 then x := −x fi'],
    'x > 0',
    '(x < 0 ⇒ −x > 0) ∧ (x ≥ 0 ⇒ x > 0)',
  ],
  [
    [
      'if p → x := 1 [] q → x := 2 fi',
      'if (p) -> x := 1 ▯ (q) -> x := 2; fi',
      'ifFi(when(() => p, () => (x = 1)), when(() => q, () => { x = 2; }));',
    ],
    'x = y',
    '(p ∨ q) ∧ (p ⇒ 1 = y) ∧ (q ⇒ 2 = y)',
  ],
  [['x := x − y'], 'gcd(x, y) = g ∧ P(x)', 'gcd(x − y, y) = g ∧ P(x − y)'],
  [['i := k'], '(∀k: 0 ≤ k < i: a(k) > i)', '(∀k′: 0 ≤ k′ < k: a(k′) > k)'],
  [['i := 5'], 'sum(0, i, () => i) = 0', '(Σi′: 0 ≤ i′ < 5: 5) = 0'],
])('wp of %j for %s is %s', (spellings, post, precondition) => {
  for (const statements of spellings) expect(weakest(statements, post)).toBe(precondition);
});

test.each([
  ['0 <= i && i < n', '0 ≤ i < n'],
  ['p /\\ ~q \\/ r ==> s -> t', '(p ∧ ¬q) ∨ r ⇒ (s ⇒ t)'],
  ['not x /= y and p', '¬(x ≠ y) ∧ p'],
  ['x < y === p', '(x < y) = p'],
  ['{ p <=> q or r }', 'p = (q ∨ r)'],
  ['-x^2 = 2y - 3 - z', '−(x²) = 2 · y − 3 − z'],
  ['x mod 2 = x % 2', 'x − 2 · (x div 2) = x rem 2'],
  ['|x| < |a| + a[0] + a.length', 'abs(x) < |a| + a(0) + |a|'],
  ['(p ? x : y) = (if p then 1 else 2)', '(if p then x else y) = (if p then 1 else 2)'],
  ['forAll(0, n, (i) => a[i] > 0)', '(∀i: 0 ≤ i < n: a(i) > 0)'],
  ['(A i: n > i and 0 < i and p: q)', '(∀i: n > i ∧ 0 < i ∧ p: q)'],
  ['N = (N i: 1 ≤ i ≤ N: a(i) > A)', 'N = (#i: 1 ≤ i ≤ N: a(i) > A)'],
  ['sum = (sum i: 0 <= i < n: a[i])', 'sum = (Σi: 0 ≤ i < n: a(i))'],
])('%s is read as %s, and so is that', (written, printed) => {
  expect([weakest('', written), weakest('', printed)]).toEqual([printed, printed]);
});

test('a type may follow from a later use', () => {
  const { variables } = readProblem('x := y; b := c; p := ¬x', 'p ∨ b(n) = s(n)');
  expect(Object.fromEntries(variables.map(({ name, type }) => [name, type.kind]))).toEqual({
    ...{ x: 'boolean', y: 'boolean', p: 'boolean' },
    ...{ b: 'array', c: 'array', s: 'array', n: 'integer' },
  });
});

test('the line for a loop claims no more than to be sufficient', () => {
  for (const loop of ['do n ≠ 0 → n := n − 1 od', 'while (n !== 0) n--']) {
    const { lines } = calculateText(`n := 3; { invariant n ≥ 0; bound n } ${loop}`, 'n = 0');
    expect(lines.map(({ relation }) => relation)).toEqual([undefined, '⇐', '=']);
    expect(lines[2].text).toBe(
      '3 ≥ 0 ∧ (∀n: n ≥ 0 ⇒ (n ≠ 0 ⇒ n ≥ 0 ∧ n − 1 ≥ 0 ∧ n − 1 < n) ∧ (n = 0 ⇒ n = 0))',
    );
  }
});

test('what is taken to be defined is listed', () => {
  expect(calculateText('a(i), a(j) := x div y, x div 2', 'true').assumptions.sort()).toEqual([
    'a(i) is within its array',
    'a(j) is within its array',
    'x div y does not divide by 0',
  ]);
});

test.each([
  ['x := y / z', 'y / z leaves no remainder'],
  ['x := (MAX i: 0 ≤ i < n: i)', '(MAX i: 0 ≤ i < n: i) is finite'],
  ['x := −∞; y := 2 · x', 'x is finite'],
  ['x = minimum(0, n, (i) => i)', '(MIN i: 0 ≤ i < n: i) has a range that is not empty'],
  ['x := 2^n + y²', '2^n has no negative exponent'],
  ['a := (ARRAY i: 0 ≤ i < n: 0)', '(ARRAY i: 0 ≤ i < n: 0) has no negative length'],
])('%s takes for granted what a file must prove', (statements, assumption) => {
  expect(calculateText(statements, 'true').assumptions).toEqual([assumption]);
});

test.each([
  ['x := y / z', 'x · z = y', 'y / z · z = y'],
  ['n := n + 1', 'p = 2^n', 'p = 2^(n + 1)'],
  ['seen(i) := true', 'seen(j)', '(seen; i: true)(j)'],
  ['i := i + 1', 'm[i, j] > 0', 'm(i + 1)(j) > 0'],
  ['p := (x, y)', 'p.0 < p.1', '(x, y).0 < (x, y).1'],
  ['b(0) := f(b)', 'b(0) = 0', '(b; 0: f(b))(0) = 0'],
  ['x := 1', 'includes(x, y) ∧ append(x) = 0', 'includes(1, y) ∧ append(1) = 0'],
])('%s and %s have the expressions of a file', (statements, post, precondition) => {
  expect(weakest(statements, post)).toBe(precondition);
});

test.each([
  ['x := 1', 'x +', 'postcondition:1:4: Expected an expression, but the text ends'],
  ['x := 1', 'x', 'postcondition:1:1: `x` is a number, but a boolean is needed'],
  ['x := 1', 'p = q = r ∧ p', 'postcondition:1:13: `p` is a number'],
  ['x := 1;\n  y := @', 'true', 'statements:2:8: `@` has no meaning'],
  ['x := 1 y := 2', 'true', 'statements:1:8: Expected `;`'],
  ['x, y := 1', 'true', 'statements:1:6: Write as many values'],
  ['x, x := 1, 2', 'true', 'statements:1:4: `x` is assigned twice'],
  ['x := 1.5', 'true', 'statements:1:6: `1.5` is not a whole number'],
  ['x = y = 0', 'true', 'statements:1:5: Write one assignment at a time'],
  ['if p → skip', 'true', 'statements:1:12: Expected `[]` or `fi`'],
  ['do p → skip od', 'true', 'statements:1:1: A loop needs an invariant'],
  ['if (p) { let x = 1; }', 'x = 1', 'postcondition:1:1: A block declares a `x`'],
  ['b = a; b[0] = 1', 'a[0] = 0', 'may not share an array'],
  ['[i, a[i]] = [0, 1]', 'true', 'statements:1:7: TypeScript evaluates this index after'],
  ['a(0) := 1', 'a = b', 'Arrays cannot be compared whole'],
  ['', '(∀i: i > 0: p)', 'postcondition:1:6: Give i an upper limit'],
  ['', '(∀i: 0 ≤ i < i + 1: p)', 'Give i an upper limit'],
  ['process.exit(1)', 'true', 'statements:1:1: A field cannot be assigned'],
  ['x := x + x;'.repeat(40), 'x > 0', 'past 100000 symbols'],
  [`if p → x := 1;${'if p → skip [] q → skip fi;'.repeat(60)} fi`, 'x > 0', 'past 100000 symbols'],
  ['', `${'('.repeat(40)}x${') mod 2'.repeat(40)} > 0`, 'past 100000 symbols'],
  ['', `${'('.repeat(201)}p${')'.repeat(201)}`, 'more than 200 levels deep'],
  ['x++;'.repeat(2000), 'true', 'longer than 5000 characters'],
])('%#: %.40s for %.40s is refused', (statements, post, cause) => {
  expect(fault(() => calculateText(statements, post))).toContain(cause);
});

describe('on generated TypeScript', () => {
  const infix = (left, signs, right) =>
    fc.tuple(left, fc.constantFrom(...signs), right).map((parts) => parts.join(' '));
  const shaped = (shape, ...parts) => fc.tuple(...parts).map((texts) => shape(...texts));
  const name = fc.constantFrom('x', 'y', 'z');
  const { condition, statements } = fc.letrec((tie) => {
    const choice = (...ways) => fc.oneof({ maxDepth: 3, depthIdentifier: 'all' }, ...ways);
    return {
      integer: choice(
        fc.oneof(name, fc.nat(3).map(String)),
        infix(tie('integer'), ['+', '-', '*', '%'], tie('integer')),
        shaped((x) => `-(${x})`, tie('integer')),
        shaped((x, y) => `Math.max(${x}, ${y})`, tie('integer'), tie('integer')),
        shaped((p, x) => `(${p} ? ${x} : 1)`, tie('condition'), tie('integer')),
      ),
      condition: choice(
        infix(name, ['<', '<=', '>', '>=', '===', '!==', '==', '!='], tie('integer')),
        infix(tie('condition'), ['&&', '||'], tie('condition')),
        shaped((p) => `!(${p})`, tie('condition')),
      ),
      statement: choice(
        infix(name, ['=', '+=', '-='], tie('integer')).map((text) => `${text};`),
        shaped((x, y) => `[x, y] = [${x}, ${y}];`, tie('integer'), tie('integer')),
        shaped((p, s) => `if (${p}) ${s}`, tie('condition'), tie('statement')),
        shaped(
          (p, s, t) => `if (${p}) ${s} else { ${t} }`,
          tie('condition'),
          tie('statement'),
          tie('statements'),
        ),
      ),
      statements: fc
        .array(tie('statement'), { minLength: 1, maxLength: 3 })
        .map((all) => all.join(' ')),
    };
  });

  test('the calculator reads what the reader of modules does, and reads back what it prints', () => {
    fc.assert(
      fc.property(statements, condition, (text, post) => {
        const source = `function f(): boolean { let [x, y, z] = [0, 0, 0]; ${text} return ${post}; }`;
        const { body } = routineIn(
          readLibrary(['f.ts'], memoryHost({ 'f.ts': source })),
          'f.ts',
          'f',
        );
        const { commands } = readProblem(text, post);
        const printed = printInline(commands);
        const [ours, theirs] = [commands, body.slice(1, -1)].map((each) =>
          printInline(mapExpressions(each, withoutNotes)),
        );
        expect(ours).toBe(theirs);
        expect(printInline(readProblem(printed, 'true').commands)).toBe(printed);
      }),
      { numRuns: 300 },
    );
  });

  test('the precondition holds just where running the statements establishes the postcondition', () => {
    const small = fc.integer({ min: -3, max: 3 });
    fc.assert(
      fc.property(statements, condition, fc.tuple(small, small, small), (text, post, state) => {
        const start = `let [x, y, z] = [${state}];`;
        const source = `function f(): boolean { ${start} ${text} return ${post}; }`;
        const routine = routineIn(
          readLibrary(['f.ts'], memoryHost({ 'f.ts': source })),
          'f.ts',
          'f',
        );
        const ran = interpret(routine, []);
        fc.pre(!ran.fault);
        const value = calculateText(start + text, post).precondition;
        const body = [{ kind: 'return', value, at: routine.at }];
        expect(interpret({ ...routine, body }, []).result).toBe(ran.result);
      }),
      { numRuns: 200 },
    );
  });
});

test('2e+1 is ambiguous wherever the texts mention e', () => {
  expect(weakest('x := 2e+1', 'x > 0')).toBe('20 > 0');
  expect(fault(() => weakest('x := 2e+1', 'x > e'))).toContain('a product with `e`');
});

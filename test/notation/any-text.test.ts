// Any text gives a result or a placed error. Set RUNS for a longer search.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { children, literal, operation, variable } from '../../src/language/expression.ts';
import { SourceError } from '../../src/language/source-error.ts';
import { ARRAY, BOOLEAN } from '../../src/language/syntax.ts';
import { printExpression } from '../../src/syntax/gcl/write/print.ts';
import '../support/seed.ts';
import { readGcl, routineOf, SAMPLE, shapeOf, errorsIn } from './support.ts';

const numRuns = Number(process.env.RUNS ?? 500);

function expectResultOrPlacedError(text: string) {
  try {
    for (const { result } of readGcl(text).routines) expect(result.type.kind).toBeTypeOf('string');
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    const lines = text.split(/\r\n|[\r\n\u2028\u2029]/);
    for (const { place, reason } of [error, ...error.others]) {
      expect(reason).toMatch(/^\S.*[.`]$/);
      expect(place.start).toBeLessThanOrEqual(place.end);
      const rest = lines[place.line - 1].slice(place.column - 1);
      expect(text.startsWith(rest, place.start)).toBe(true);
    }
  }
}

const PIECES = SAMPLE.match(/\s+|[\p{L}\d]+|:=|\[\]|./gu);
const piece = fc.oneof(
  fc.constantFrom(...PIECES),
  fc.constantFrom(
    ...'? ; ?x . ′ " /* use return break abort memoised public while let ++ true ^ mod ∀ ⇒ [ ] result'.split(
      ' ',
    ),
  ),
);

test('edits of a right file', () => {
  const edits = fc.array(
    fc.tuple(fc.nat(PIECES.length), fc.nat(3), fc.array(piece, { maxLength: 2 })),
    { minLength: 1, maxLength: 3 },
  );
  fc.assert(
    fc.property(edits, (list) => {
      const pieces = list.reduce((all, [at, cut, put]) => all.toSpliced(at, cut, ...put), PIECES);
      expectResultOrPlacedError(pieces.join(''));
    }),
    { numRuns },
  );
});

test('pieces and characters in any order', () => {
  const rest = fc.oneof(
    fc.array(piece, { maxLength: 30 }).map((all) => all.join(' ')),
    fc.string({ unit: 'binary' }),
  );
  const start = fc.constantFrom(
    '',
    'program f(b: array) returns w\n',
    'define f(w) = ',
    'lemma f(w) calculate ',
  );
  fc.assert(
    fc.property(start, rest, (head, tail) => expectResultOrPlacedError(head + tail)),
    { numRuns },
  );
});

test('a printed expression is read back', () => {
  const a = variable('a', ARRAY);
  const applying = (operators, ...operands) =>
    fc.tuple(fc.constantFrom(...operators), ...operands).map((parts) => operation(...parts));
  const { integer, condition } = fc.letrec((tie) => ({
    integer: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(
        variable('x'),
        variable('N'),
        literal(2),
        literal(-3),
        operation('length', a),
      ),
      applying(['+', '-', '*', 'div', 'quot', 'rem', 'max', 'min'], tie('integer'), tie('integer')),
      applying(['index'], fc.constant(a), tie('integer')),
      applying(['if'], tie('condition'), tie('integer'), tie('integer')),
    ),
    condition: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(variable('p', BOOLEAN), literal(true)),
      applying(['<', '<=', '=', '!=', '>'], tie('integer'), tie('integer')),
      applying(['and', 'or', 'implies', '='], tie('condition'), tie('condition')),
      applying(['not'], tie('condition')),
    ),
  }));
  // Brackets among conjuncts, and among disjuncts, are not kept.
  const flat = (part) => {
    const operands = children(part).map(flat);
    if (part.kind !== 'operation') return part;
    const joins = ['and', 'or'].includes(part.operator);
    return {
      ...part,
      operands: operands.flatMap((each) =>
        joins && each.operator === part.operator ? each.operands : each,
      ),
    };
  };
  fc.assert(
    fc.property(fc.oneof(integer, condition), (expression) => {
      const [{ value }] = routineOf(
        `define f(x, N, p: boolean, a: array) = ${printExpression(expression)}`,
      ).body;
      expect(shapeOf(value)).toEqual(shapeOf(flat(expression)));
    }),
    { numRuns },
  );
});

const numbered = (count, text) => Array.from({ length: count }, (_, i) => text(i)).join('');

test.each([
  ['brackets', `r := ${'('.repeat(90_000)}`, /nested more than 200/],
  ['a long sum', `r := ${'x+'.repeat(90_000)}x`, /nested more than 200/],
  ['selections', 'if true → '.repeat(15_000), /nested more than 200/],
  ['remainders', `r := x${' mod 2'.repeat(60)}`, /more than 100000 symbols/],
  [
    'relations that double',
    `J0: x > 0\n${numbered(60, (i) => `J${i + 1}: J${i} ∧ J${i}\n`)}r := J60`,
    /too large/,
  ],
  [
    'records that double',
    `p0 := 0;${numbered(60, (i) => `p${i + 1} := { x: p${i}, y: p${i} };`)}`,
    /100 fields/,
  ],
  ['unknowns among many variables', numbered(10_000, (i) => `v${i} := ?u${i};`), /too large/],
  ['hints that do not end', `calculate x ${'= { x\n'.repeat(30_000)}`, /hint does not end/],
  ['comments that do not end', '/* '.repeat(60_000), /comment does not end/],
  ['too many characters', ' '.repeat(200_000), /longer than 200000/],
])('this is refused: %s', (_, body, reason) => {
  expect(errorsIn(`program f(x) returns r\n${body}`).join('\n')).toMatch(reason);
});

test.each([
  ['statements', `${'r := x + 1;\n'.repeat(16_000)}`],
  ['powers', 'r := ((((x^9)^9)^9)^9);'.repeat(8_000)],
  ['variables', `${numbered(12_000, (i) => `v${i} := x;`)}r := 0`],
  ['conjuncts', `r := x > 0${' ∧ x > 0'.repeat(20_000)}`],
])('many %s are read', (_, body) => {
  expect(errorsIn(`program f(x) returns r\n${body}`)).toEqual([]);
});

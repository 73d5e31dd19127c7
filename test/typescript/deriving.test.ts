import { expect, test } from 'vitest';
import { allCommands, loopsOf } from '../../src/language/command.ts';
import { printInline } from '../../src/syntax/gcl/write/print-commands.ts';
import { printExpression } from '../../src/syntax/gcl/write/print.ts';
import { MINE, readF, readText } from '../support/sources.ts';
import { refuses } from './support.ts';

const inF = (statements) =>
  `function f(x: number, p: boolean): void { ${statements} }\nfunction g(): number { return 1; }`;
const namesOf = (variables) => variables.map(({ name }) => name).join(' ');

test('a calculation has its links, its conclusion and the functions in its hints', () => {
  const [{ steps, conclusion }] = readF(
    inF(
      `calculate(() => x, step('<', 'definition of g', () => x + g()), step('=', '', () => x + 1));`,
    ),
  ).body;
  expect(printExpression(conclusion)).toBe('x < x + 1');
  expect(steps.map(({ mentioned }) => [...mentioned.keys()])).toEqual([['g'], []]);
});

test('conditions are joined by equivalences and implications', () => {
  const { body } = readF(
    inF(`calculate(() => p, step('<=>', 'a', () => !!p), step('<==', 'b', () => false));`),
  );
  expect(printInline(body)).toBe('calculate p ≡   { a } ¬¬p ⇐   { b } false end');
});

test('an unknown has its type, and depends on the variables in scope', () => {
  const { body } = readF(
    inF(`const y = 1; const q = forAll(0, y, (x) => hole<boolean>('B')); const z = hole('z');`),
  );
  const [condition, number] = [body[1].values[0].body, body[2].values[0]];
  expect([condition.callee.result.type.kind, namesOf(condition.operands)]).toEqual([
    'boolean',
    'p y x′',
  ]);
  expect([number.callee.name, namesOf(number.operands)]).toEqual(['?z', 'x p y q']);
});

test('a hole changes variables and written arrays, and in a loop those that the loop speaks of', () => {
  const { body } = readF(
    inF(`let [i, j, k, idle] = [0, 0, 0, 0];
      const [fixed, read, written] = [1, [1], [1]];
      hole();
      written[0] = 2;
      doOd({ invariant: () => i >= fixed, bound: () => j }, when(() => k > 0, () => {
        let inner = 0;
        if (p) hole();
        while (i > 0) hole();
      }));`),
  );
  const holes = allCommands(body).filter(({ kind }) => kind === 'hole');
  expect(holes.map(({ changes }) => namesOf(changes))).toEqual([
    'i j k idle written',
    'i j k inner',
    'i',
  ]);
  expect(loopsOf(body).map(({ changes }) => namesOf(changes))).toEqual(['i j k', 'i']);
});

test.each([
  [`‸calculate(() => x);`, 'at least one step'],
  [`calculate(‸x, step('=', '', () => x));`, 'Write `calculate(() => first'],
  [`calculate(() => x, ‸() => x);`, 'Write each step as'],
  [`calculate(() => x, ‸step('=', () => x));`, 'Write each step as'],
  [`calculate(() => x, step(‸'==', '', () => x));`, 'A link is one of'],
  [`calculate(() => x, step('=', ‸\`\${x}\`, () => x));`, 'Write the hint out in place'],
  [`calculate(() => x, step('=', '', ‸x));`, 'arrow function'],
  [`calculate(() => x, step(‸'<=>', '', () => x));`, 'An equivalence joins conditions'],
  [`calculate(() => x, ‸step('=>', '', () => x));`, 'An implication joins conditions'],
  [`calculate(() => x, ‸step('=', '', () => p));`, 'joins a number to a boolean'],
  [`calculate(() => x, step('<', '', () => x), ‸step('>', '', () => x));`, 'the other way'],
  [`calculate((): ‸boolean => x, step('=', '', () => x));`, 'This is a number'],
  [`‸step('=', '', () => x);`, 'only be an argument of calculate'],
  [`const y = ‸calculate(() => x);`, 'cannot be used inside an expression'],
  [`const y = ‸hole();`, 'An unknown expression has a name'],
  [`const y = hole(‸x);`, 'Write the name out in place'],
  [`const y = hole(‸'two words');`, 'one word'],
  [`const y = ‸hole<void>('y');`, 'has a value'],
  [`if (‸hole('B')) return;`, 'a boolean is needed'],
  [`‸hole('S');`, 'For statements, write `hole()`'],
])('%s is refused', (statements, advice) => refuses(inF(statements), advice));

test('each use of a name is the object that was declared', () => {
  const { declarations, comments, routines } = readText(`type Row = number[]; // A row.
    type Text = string;
    const ONE = 1, SAME = ONE;
    /** Picks. */
    export function f(a: Row, b: number[]): number { return SAME; }`).get(MINE);
  const [row, one, same] = declarations;
  const [{ parameters, body }] = routines;
  expect(declarations.map(({ kind }) => kind)).toEqual([
    'type',
    'constant',
    'constant',
    'routine',
    'use',
  ]);
  expect(parameters.map(({ type }) => type === row.type)).toEqual([true, false]);
  expect([one, same].map(({ value }) => value === body[0].value)).toEqual([false, true]);
  expect(comments.map(({ text, at }) => [text, at.line])).toEqual([
    ['// A row.', 1],
    ['/** Picks. */', 4],
  ]);
});

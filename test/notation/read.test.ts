import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { allCommands } from '../../src/language/command.ts';
import { unknownsOf } from '../../src/language/unknown.ts';
import { printInline } from '../../src/syntax/gcl/write/print-commands.ts';
import { printMeaning } from '../support/meaning.ts';
import { ROOT } from '../support/feijen.ts';
import { derivationTexts, readF } from '../support/sources.ts';
import { readGcl, routineOf, SAMPLE, shapeOf, errorsIn, ULTIMATE } from './support.ts';

const names = (things) => things.map(({ name }) => name);
const commandsOf = (text, kind) =>
  allCommands(routineOf(text).body).filter((each) => each.kind === kind);

test.each([
  [
    'define f(x, a: array) = (if x < 0 then −x else max(a(x), 1) div 2)',
    'export function f(x: number, a: number[]): number { return x < 0 ? -x : Math.floor(Math.max(a[x], 1) / 2); }',
  ],
  [
    'program f(x) returns r { requires 0 ≤ x < 9 } if x > 0 → r := 1; return r [] x ≤ 0 → return 2 fi { ensures big: r > 0 }',
    `export function f(x: number): number { return contract({ requires: () => 0 <= x && x < 9, ensures: { big: (r) => r > 0 } },
      () => { if (x > 0) { let r = 1; return r; } else return 2; }); }`,
  ],
  [
    'program f(a: array) returns h con N = |a|; h, n := copy(a), 0; { invariant n ≤ N; bound N − n } do n ≠ N → t := n; h(n), n := t, n + 1 od',
    `export function f(a: number[]): number[] { const N = a.length; return contract({}, () => { let [h, n] = [[...a], 0];
      doOd({ invariant: () => n <= N, bound: () => N - n }, when(() => n !== N, () => { const t = n; [h[n], n] = [t, n + 1]; })); return h; }); }`,
  ],
  [
    'private lemma f(n) { requires n ≥ 0; bound n } { ensures (∀n: 0 ≤ n < 3: n ≥ 0) } if n > 0 then f(n − 1) fi',
    `function f(n: number): void { lemma({ requires: () => n >= 0, bound: () => n, ensures: () => forAll(0, 3, (n) => n >= 0) },
      () => { if (n > 0) f(n - 1); }); }`,
  ],
  [
    'define f(result) { ensures result > 0 } = g(result).p.x\ndefine g(n) = { p: { x: n }, q: true }',
    `export function f(result: number): number { return contract({ ensures: () => result > 0 }, () => g(result).p.x); }
     function g(n: number): { p: { x: number }; q: boolean } { return { p: { x: n }, q: true }; }`,
  ],
])('%s is read as its TypeScript is', (notation, typescript) => {
  expect(shapeOf(routineOf(notation))).toEqual(shapeOf(readF(typescript)));
});

test('the ultimate program has at most 25 lines, and is the program of step 06', () => {
  expect(ULTIMATE.trimEnd().split('\n').length).toBeLessThanOrEqual(25);
  const [ours, { call }] = readGcl(
    `${ULTIMATE}\nprogram g(office: Office) programQ1`,
    derivationTexts,
  ).routines.map((routine, position) => (position === 0 ? routine : routine.body[0]));
  const said = ({ requires, ensures, exactIf, body }) => ({
    statements: printInline(body, { implicit: ['office'] }),
    relations: [
      requires,
      ensures,
      exactIf,
      ...allCommands(body).map(({ invariant }) => invariant ?? []),
    ]
      .flat()
      .map(({ name, condition }) => `${name}: ${printMeaning(condition)}`),
  });
  // Only the notation gives the result a name.
  const theirs = said(call.callee);
  const relations = theirs.relations.map((text) => text.replace('result', 'r'));
  expect(said(ours)).toEqual({ ...theirs, relations });
});

test('the reference’s example is read', () => {
  const page = readFileSync(join(ROOT, 'docs/notation.md'), 'utf8');
  const [, loop] = readGcl(/```gcl\n([^]*?)```/.exec(page)[1]).routines[0].body;
  expect(names(loop.invariant)).toEqual(['range', 'J']);
  expect(names(loop.changes)).toEqual(['w', 'n']);
});

test('a module lists its declarations and comments', () => {
  const { declarations, comments, routines } = readGcl(SAMPLE);
  expect(declarations.map(({ kind }) => kind).join()).toBe(
    'type,constant,routine,routine,routine,routine',
  );
  expect(comments.map(({ text }) => text)).toEqual(['// Sums, café.']);
  expect(routines[1].parameters[0].type).toBe(declarations[0].type);
  expect(routines[3].requires[0].condition.operands[1]).toBe(declarations[1].value);
  expect(routines.map(({ exported, ghost }) => [exported, ghost])).toEqual([
    [true, false],
    [false, false],
    [true, true],
    [true, false],
  ]);
});

describe('names', () => {
  test('a dummy does not capture the variable of a named relation', () => {
    const [{ invariant }] = commandsOf(
      'program f() J: (∃i: 0 ≤ i < 2: i = n)\nn := 0; { invariant (∀n: 0 ≤ n < 3: (∀i: 0 ≤ i < n: J)) } do false → skip od',
      'do',
    );
    expect(printMeaning(invariant[0].condition)).toBe(
      '(∀n′: 0 ≤ n′ < 3: (∀i: 0 ≤ i < n′: (∃i′: 0 ≤ i′ < 2: i′ = n)))',
    );
  });

  test('no name of the author’s is one of the prover’s', () => {
    const { body, result } = routineOf('program f() returns r\nT₀, result := 1, 2; r := result');
    expect([...names(body[0].targets), result.name]).toEqual(['T0', 'result′', 'result']);
  });

  test('a relation may have the name of a function, and fields and records go without saying', () => {
    const { ensures } = routineOf(`type O = { t }
      define R(o: O, r) = r = t
      program f(o: O) returns r R: R(r + t) ∧ R; r := 0 { ensures R }`);
    expect([ensures[0].name, printMeaning(ensures[0].condition)]).toEqual([
      'R',
      'R(o, r + o.t) ∧ R(o, r)',
    ]);
  });

  test('what every branch assigns is one variable afterwards', () => {
    const [choice, last] = routineOf(
      'program f(x) returns r if x ≥ 0 → r := 1 [] x ≤ 0 → r := 2 [] false → abort fi',
    ).body;
    expect(choice.twoWay).toBe(false);
    for (const { body } of choice.alternatives.slice(0, 2))
      expect(body[0].targets[0]).toBe(last.value);
  });

  test('words of the notation, and of TypeScript’s contracts, may be names', () => {
    const text =
      'define sum(count: array) = count(0)\nprogram f(type) returns end\nbound, use := type, sum([1]);\nend := bound + use';
    expect(printInline(routineOf(text).body)).toBe(
      'bound, use := type, sum([1]); end := bound + use; return end',
    );
  });

  test('a file’s own names come first, and two others may not compete', () => {
    const others = {
      'a.gcl': 'define g() = 1\nprivate define h() = 1',
      'b.ts': 'export function g(): boolean { return true; }',
    };
    const both = 'use "./a.gcl"\nuse "./b.ts"\n';
    expect(routineOf(`${both}define g() = [1]\ndefine f() = g`, others).result.type.kind).toBe(
      'array',
    );
    expect(routineOf('use "./b.ts" { g as k }\ndefine f() = k', others).result.type.kind).toBe(
      'boolean',
    );
    expect(errorsIn(`${both}define f() = g`, others)).toEqual([
      expect.stringContaining('Both a.gcl and b.ts'),
    ]);
    expect(errorsIn(`${both}define f() = h()`, others)).toEqual([
      expect.stringContaining('no function or array `h`'),
    ]);
  });
});

test('a step has its link, its hint as it was written, and the functions that it names', () => {
  const text =
    'define g(x) = x\nlemma f(x) calculate x = 1 ≡ x = 1\n ⇐ { g\'s "{own}" // @\n law } x = 1 ≡ { } true end';
  const [{ steps }] = commandsOf(text, 'calculate');
  expect(steps.map(({ link, hint }) => [link, hint])).toEqual([
    ['follows', 'g\'s "{own}" // @\n law'],
    ['=', ''],
  ]);
  expect([...steps[0].mentioned.keys()]).toEqual(['g']);
  expect(steps[0].at).toMatchObject({ line: 3, column: 2 });
});

describe('unknowns', () => {
  const open = (text) =>
    unknownsOf(routineOf(text)).map(
      ({ name, parameters, result }) => `${name}(${names(parameters)}): ${result.type.kind}`,
    );

  test('each has the variables in scope, and the type that its use asks for', () => {
    expect(
      open('program f(a: array) con N = 1; x := ?p; y := (Σi: 0 ≤ i < ?k: ?t); if x → z := ?k fi'),
    ).toEqual(['?p(a,N): boolean', '?k(a,N,x): integer', '?t(a,N,x,i): integer']);
  });

  test.each([
    ['program f(x) returns r ?', [['r']]],
    [
      'program f(x) returns r y := 0; ?; { invariant n ≤ x } do n < r → t := 1; ? od',
      [
        ['y', 'n', 'r'],
        ['n', 'r', 't'],
      ],
    ],
    ['program f(x) returns r if x > 0 → ? [] x ≤ 0 → r := 1 fi', [['r']]],
    ['program f(x) ?; do x > 0 → ?; y := z od', [[], ['z']]],
  ])('the holes of %s may change %j', (text, changes) => {
    expect(commandsOf(text, 'hole').map((hole) => names(hole.changes))).toEqual(changes);
  });

  test('a loop changes what a hole before it turns out to declare', () => {
    const [loop] = commandsOf('program f(x) returns r ?; do x > 0 → r := 1 od', 'do');
    expect(names(loop.changes)).toEqual(['r']);
  });
});

test('a calculation that ends a line needs no semicolon', () => {
  expect(shapeOf(routineOf(SAMPLE.replace('end;', 'end')))).toEqual(shapeOf(routineOf(SAMPLE)));
});

test('a postcondition speaks of the result by its own name, which no dummy takes', () => {
  const { ensures } = routineOf(
    'program f(x) returns w J: w > 0\nw := x { ensures w = x ∧ (∀w: 0 ≤ w < x: J) }',
  );
  expect(ensures.map(({ condition }) => printMeaning(condition))).toEqual([
    'w = x',
    '(∀w′: 0 ≤ w′ < x: w > 0)',
  ]);
});

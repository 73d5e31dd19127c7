import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { edited, pathOf, SOURCES } from '../../site/src/book/sources.ts';
import { importing } from '../../site/src/tools/editor/imports.ts';
import { check, quickCheck } from '../../site/src/tools/workbench/verdicts.ts';
import { goalsAt } from '../../src/workspace/editor/goals.ts';
import * as edits from '../../site/src/tools/workbench/edits.ts';
import { names } from '../../site/src/tools/workbench/names.ts';
import { outline } from '../../site/src/tools/workbench/outline.ts';
import { open, translate } from '../../site/src/tools/workbench/texts.ts';
import { keepingFor } from '../../site/src/tools/workbench/storing.ts';
import { run } from '../../site/src/tools/workbench/run.ts';
import type { Program, Text } from '../../site/src/tools/workbench/subject.ts';
import { readTyped, typedOf } from '../../site/src/tools/workbench/typed.ts';
import type { Value } from '../../src/interpreter/values.ts';
import { ARRAY, BOOLEAN, INTEGER, type Type } from '../../src/language/syntax.ts';
import { spellingIn } from '../../src/language/spelling.ts';
import { loadSolver } from '../../src/node/solver.ts';
import type { RunInput, Run } from '../../src/workspace/editor/run.ts';
import { examples } from '../../src/office/examples.ts';

const program = (module: string, routine: string): Program => ({
  kind: 'program',
  module,
  routine,
});
const TOTAL = program('primer', 'totalWork');
const P = program('03-invariant-p', 'programP');
const Q0 = program('04-strengthen-q0', 'programQ0');
const Q1 = program('06-strengthen-q1', 'programQ1');
const K = program('07-any-desks', 'programK');

const on = (...operands: Value[]): RunInput => ({ operands, choices: [] });
const morning = on({ ...examples.morning.office }, 4, true);

type Edits = [find: string, replace: string][];

const bookText = (subject: Program, edits: Edits = []): Text => ({
  subject,
  code: edited(
    SOURCES[pathOf(subject.module)],
    edits.map(([find, replace]) => ({ find, replace })),
  ),
});

const draft = (code: string): Text => ({ subject: { kind: 'draft' }, code });
const textbook = (name: string) => draft(readFileSync(`test/fixtures/textbook/${name}`, 'utf8'));

const ran = (program: Program, edits: Edits = [], input: RunInput = morning) =>
  run({ ...bookText(program, edits), input }).run as Run;

const outlined = (program: Program, edits: Edits) => outline(bookText(program, edits));
const translated = (text: Text) => translate(text).code!;
const tested = (text: Text) => check(text, () => {});

const textOf = ({ text }: Run['moments'][0]) => text;

const statementsOf = ({ moments }: Run) =>
  moments.filter(({ kind }) => kind === 'statement').map(textOf);

describe('a run', () => {
  test.each([
    [TOTAL, 93],
    [P, 16],
    [Q0, 16],
    [program('05-extend-domain', 'programAwkward'), 16],
    [program('05-extend-domain', 'programExtended'), 16],
    [Q1, 16],
    [K, expect.objectContaining({ r: 16 })],
  ])('of %o in the notation has its result, and each step its place', (subject, result) => {
    const text = { subject, code: translated(bookText(subject)) };
    expect([spellingIn(text.code), outline(text)]).toMatchObject([
      'notation',
      { changedClaim: [] },
    ]);
    const { moments, ...ending } = run({ ...text, input: morning }).run!;
    expect(ending).toMatchObject({ result, fault: undefined });
    for (const moment of moments.filter(({ kind }) => kind === 'exit' || kind === 'statement')) {
      const written = text.code.slice(moment.at.start, moment.at.end);
      expect(written.split(' ')[0]).toBe(
        moment.kind === 'exit' ? 'od' : textOf(moment).split(' ')[0],
      );
    }
  });

  test('shows P, Q0 and Q1 break one by one, and hold again after the round', () => {
    const round = ran(Q1).moments.filter(
      ({ kind, loops }) => kind === 'statement' && loops[0] && !loops[1],
    );
    expect(round.slice(0, 5).map((moment) => [textOf(moment), ...moment.loops[0]!.holds])).toEqual([
      ['p := max(a(n), h4)', true, true, true],
      ['r := r + p − max(a(n), q)', false, true, true],
      ['q := p', false, false, true],
      ['h4 := p + b(n)', false, false, false],
      ['n := n + 1', true, true, true],
    ]);
  });

  test('ends on the invariant that fails, even on entry, and says what was due', () => {
    const { moments, unchecked, expected } = ran(Q0, [['let q = a[0]', 'let q = a[0] + 1']]);
    expect(moments.at(-1)).toMatchObject({ kind: 'fault', loops: [{ holds: [true, false] }] });
    expect([unchecked?.result, expected]).toEqual([15, 16]);
  });

  test('that never ends is stopped', () => {
    expect(ran(P, [['return r;', 'while (r >= 0) r = r + 0;\nreturn r;']]).fault?.kind).toBe(
      'budget',
    );
  });

  test('that never ends, with thousands of variables, is stopped before it fills the memory', () => {
    const many = Array.from({ length: 4000 }, (_, i) => `let v${i} = 0;`).join('');
    const { moments, fault } = ran(TOTAL, [
      ['return w;', `${many} while (n > 0) n = n + 0; return w;`],
    ]);
    expect([fault?.kind, moments.length < 300]).toEqual(['budget', true]);
  });

  test('of a day that breaks the givens is the precondition’s failure alone', () => {
    const { moments, fault } = ran(Q1, [], on({ t0: 0, a: [1, 1], b: [2, 2] }));
    expect([moments.length, fault?.relation]).toEqual([1, 'givens']);
  });

  test('from the inner loop goes on through the outer one', () => {
    const whole = ran(Q1).moments;
    const at = whole.findLastIndex(({ loops, kind }) => kind === 'guard' && loops[1]?.bound === 3);
    const rest = ran(Q1, [], { ...morning, from: { loop: 1, values: whole[at].values } });
    expect(rest.result).toBe(16);
    expect(rest.moments.slice(1).map(({ values }) => values)).toEqual(
      whole.slice(at).map(({ values }) => values),
    );
  });

  test.each([0, 1, 2, 3])('from an inner loop in round %i follows break and continue', (round) => {
    const text = draft(`program f(N) returns r
      r, n := 0, 0;
      do n < N →
         k := 0;
         do k < 1 → k := k + 1 od;
         n := n + 1;
         if n = 2 then continue fi;
         if n > 3 then r := r + 100; break fi;
         r := r + n
      od;
      r := 2 · r`);
    const whole = run({ ...text, input: on(9) }).run!.moments;
    const at = whole.findIndex(({ values, loops }) => loops[1] && values.n === round);
    const from = { loop: 1, values: whole[at].values };
    const rest = run({ ...text, input: { ...on(9), from } }).run!;
    expect(rest.result).toBe(208);
    expect(whole.map(textOf).join('; ')).toContain('n = 2; continue');
    expect(rest.moments.slice(1).map(textOf)).toEqual(whole.slice(at).map(textOf));
  });

  test.each([
    { loop: 5, values: {} },
    { loop: 0, values: { n: true } },
  ])('from %j does not fit', (from) => {
    expect(ran(P, [], { ...morning, from })).toBeUndefined();
  });

  test('shows continue as a step, after the update of a for', () => {
    const steps = statementsOf(run({ ...textbook('continue.ts'), input: on([-1, 2]) }).run!);
    expect(steps.slice(-4)).toEqual(['i := i + 1', 'continue', 's := s + 1', 'i := i + 1']);
  });

  test('shows an array change in place, and leaves the input as it was', () => {
    const input = on([2, 0, 1]);
    const flag = run({ ...textbook('flag.gcl'), input }).run!;
    expect([...new Set(flag.moments.map(({ values }) => `${values.a}`))]).toEqual([
      '2,0,1',
      '1,0,2',
      '0,1,2',
    ]);
    expect(statementsOf(flag)).toContain('swap(a, w, b)');
    expect([flag.fault, input.operands]).toEqual([undefined, [[2, 0, 1]]]);
  });

  test('knows which variables point into a matrix', () => {
    const { pointers } = run({ ...textbook('slope.gcl'), input: on([[1, 2]], 2, 1) }).run!;
    expect(pointers.m).toEqual([
      ['i', 'H'],
      ['j', 'W'],
    ]);
  });

  test.each([
    'celebrity.ts',
    'division.gcl',
    'partition.ts',
    'reverse.ts',
    'saddleback.ts',
    'sieve.gcl',
    'slope.gcl',
  ])('of %s finds an input of its own, on which the loop goes round', (name) => {
    const { moments, fault } = run(textbook(name)).run!;
    expect([fault, moments.some(({ kind }) => kind === 'guard')]).toEqual([undefined, true]);
  });
});

describe('an argument', () => {
  const MATRIX: Type = { kind: 'array', element: ARRAY };
  const FLAGS: Type = { kind: 'array', element: BOOLEAN };
  test.each<[string, Type, Value | undefined]>([
    ['−3', INTEGER, -3],
    ['3 1 -4', ARRAY, [3, 1, -4]],
    [
      '[1 2] [3 4]',
      MATRIX,
      [
        [1, 2],
        [3, 4],
      ],
    ],
    ['true, false', FLAGS, [true, false]],
    ['1.5', INTEGER, undefined],
    ['1, 0', FLAGS, undefined],
    ['1 '.repeat(201), ARRAY, undefined],
  ])('is read as typed: %#', (typed, type, value) => {
    expect(readTyped(typed, type)).toEqual(value);
    if (value !== undefined) expect(readTyped(typedOf(value), type)).toEqual(value);
  });
});

test.each<[Edits, string]>([
  [[['return r;', 'return r +;']], 'Syntax error'],
  [[['function programP(', 'function other(']], 'no function named'],
])('an unusable text is refused: %j', (edits, cause) => {
  expect(outlined(P, edits)).toMatchObject({
    isReadable: false,
    errors: [expect.objectContaining({ message: expect.stringContaining(cause) })],
  });
});

describe('the claim', () => {
  const R = 'R(office, schedule(office), r)';
  const SHADOW =
    'function R(office: Office, s: readonly number[], r: number): boolean { return true; }';
  test.each<[string, Program, Edits, string[]]>([
    ['a weaker postcondition', Q1, [[R, 'r >= 0']], ['ensures']],
    ['no postcondition', Q1, [[`ensures: { R: (r) => ${R} },`, '']], ['ensures']],
    [
      'a stronger precondition',
      Q1,
      [['=> givens(office)', '=> givens(office) && N < 2']],
      ['requires'],
    ],
    [
      'no claim of exactness',
      Q1,
      [['exactIf: { withinHorizon: () => withinHorizon(office) },', '']],
      ['exactIf'],
    ],
    [
      'another R of the same name',
      Q1,
      [["import { R } from './01-spec-r.ts';", SHADOW]],
      ['ensures'],
    ],
    [
      'another function imported under the name',
      Q1,
      [['{ givens, paired,', '{ paired as givens, paired,']],
      ['requires'],
    ],
    [
      'a constant that the postcondition uses',
      TOTAL,
      [['const N = b.length', 'const N = 0']],
      ['ensures'],
    ],
    [
      'a definition two calls below it',
      K,
      [['tabulate(k, () => t0);\n      const before', 'tabulate(k, () => 0);\n      const before']],
      ['ensures'],
    ],
    [
      'another parameter',
      P,
      [['programP(office: Office', 'programP(office: Office, k: number']],
      ['signature'],
    ],
  ])('is changed by %s', (_, program, edits, parts) => {
    expect(outlined(program, edits).changedClaim).toEqual(parts);
  });

  test.each<[string, Program, Edits]>([
    ['a statement', Q1, [['q = p;', 'q = p + 1;']]],
    ['the definition of an invariant', P, [['0 <= n && n <= N && r ===', 'r ===']]],
    [
      'layout and names',
      Q1,
      [[`{ R: (r) => ${R} }`, '{\n// Ours.\ngoal: (x) => R(office, schedule(office), x) }']],
    ],
  ])('is not changed by %s', (_, program, edits) => {
    expect(outlined(program, edits).changedClaim).toEqual([]);
  });
});

describe('a test', () => {
  test('never says proved', async () => {
    const { functions, obligations } = await tested(bookText(TOTAL));
    expect(functions).toMatchObject([{ outcome: { verdict: 'unknown', cause: 'no solver' } }]);
    expect(quickCheck(bookText(TOTAL))).toBeUndefined();
    expect(obligations.filter(({ outcome }) => outcome.verdict === 'wrong')).toEqual([]);
  });

  test.each<[Program, Edits, string, string]>([
    [Q1, [['q = p;', '']], 'wrong', 'Q0'],
    [K, [['h[gap] = e;', 'h[gap] = p;']], 'wrong', 'Q1'],
    [Q0, [[', Q0: () => Q0(office, n, q)', '']], 'not inductive', 'P'],
  ])('of a faulty %o gives an input that replays', async (program, edits, verdict, relation) => {
    const text = bookText(program, edits);
    const [summary] = (verdict === 'wrong' ? quickCheck(text)! : await tested(text)).functions;
    expect(summary.outcome.verdict).toBe(verdict);
    expect(ran(program, edits, summary.counterexample).fault).toMatchObject({
      kind: 'invariant',
      relation,
    });
  });

  test('of a program that changes its array gives the array as it was at first', () => {
    const text = draft(textbook('flag.gcl').code.replace('swap(a, w, b)', 'swap(a, r, b)'));
    const [{ counterexample: input }] = quickCheck(text)!.functions;
    expect(run({ ...text, input }).run!.fault?.kind).toBe('invariant');
  });
});

test('a proof is not carried over to a text that changes what it rested on', async () => {
  const solver = await loadSolver();
  const proved = async (edits: Edits) => {
    const { functions } = await check(
      bookText(P, edits),
      () => {},
      async () => ({ solver }),
    );
    return functions.map(({ name, outcome }) => [name, outcome.verdict === 'proved']);
  };
  expect(await proved([])).toEqual([['programP', true]]);
  expect((await proved([['0 <= n && n <= N && r ===', 'n <= N && r ===']])).sort()).toEqual([
    ['P', false],
    ['programP', false],
  ]);
});

describe('help with writing', () => {
  const code = `program total(b: array) returns w
con N = |b|
J: w = (Σi: 0 ≤ i < n: b(i))
w, n := 0, 0;
{ invariant 0 ≤ n ≤ N ∧ J; bound N − n }
do n ≠ N → w := w + b(n); n := n + 1 od
{ ensures w = (Σi: 0 ≤ i < N: b(i)) }`;

  test('what is wanted at the cursor is the wp of what follows', () => {
    const at = (statement: string) => goalsAt(open(draft(code)).module, code.indexOf(statement))!;
    const wanted = (statement: string) => at(statement).wanted.map(({ formula }) => formula);
    expect(at('w := w +').known).toContain('n ≠ N');
    expect(wanted('w := w +')).toContain('w + b(n) = (Σi: 0 ≤ i < n + 1: b(i))');
    expect(wanted('n := n + 1')).toContain('w = (Σi: 0 ≤ i < n + 1: b(i))');
  });

  test('names come with their definitions', () => {
    expect(names(draft(code))).toContainEqual(
      expect.objectContaining({ label: 'J', definition: 'J: w = (Σi: 0 ≤ i < n: b(i))' }),
    );
  });

  test('a name that TypeScript lacks is imported from where it is, though only the notation was read', () => {
    const text = draft(translated(draft(code)));
    const lacking = text.code.replace('b[n]', 'count(0, n, (i) => b[i] > 0)');
    const { from, insert } = importing(
      lacking,
      names(draft(code))!.find(({ label }) => label === 'count')!,
    )!;
    expect(outline(draft(lacking)).errors).toHaveLength(1);
    expect(outline(draft(lacking.slice(0, from) + insert + lacking.slice(from))).errors).toEqual(
      [],
    );
  });

  test('switching keeps both texts, and an edit keeps the one that it leaves behind', () => {
    const there = edits.switched({ code: 'mine' }, 'mine', 'translated');
    const back = edits.switched(edits.edited(there, 'edited'), 'edited', 'translated back');
    expect(there).toMatchObject({ code: 'translated', twin: 'mine' });
    expect(back).toMatchObject({ code: 'translated back', twin: 'edited', earlier: ['mine'] });
    expect(edits.edited(back, 'typed on').earlier).toEqual(['edited', 'mine']);
    expect(edits.broughtBack(back, 'mine')).toMatchObject({ code: 'mine', earlier: ['edited'] });
    expect(edits.edited(edits.switched(there, 'translated', 'mine'), 'more').earlier).toBe(
      undefined,
    );
  });

  test('an edit is saved though its translation is the starter', () => {
    const starters = ['first', 'twin'];
    const saved = (work) => keepingFor('id', draft(code).subject, starters).essence(work);
    expect(saved(edits.switched({}, 'first', 'twin'))).toBeUndefined();
    expect(saved(edits.switched({ code: 'mine' }, 'mine', 'twin'))).toHaveProperty('twin', 'mine');
  });

  test.each(['?', 'r := n'])('a relation that nothing uses yet is translated, above %s', (body) => {
    const text = `program f(n) returns r\nJ: r = n ∧ // why\n   0 ≤ n\n${body}\n{ ensures r = n }`;
    const there = translated(draft(text));
    for (const each of [there, translated(draft(there))])
      expect(each).toContain('// J: r = n ∧ 0 ≤ n\n');
  });

  test.each([
    ['lemma f(n) { ensures true }', true],
    ['define f(n) = n + 1', true],
    ['lemma f(n) { ensures n < n + 1 }', false],
    ['lemma f(n) { ensures true } calculate n < { arithmetic } n + 1 end', false],
  ])('that %s claims nothing is %s', async (text, claimsNothing) => {
    expect((await check(draft(text), () => undefined)).functions).toMatchObject([
      { claimsNothing },
    ]);
  });
});

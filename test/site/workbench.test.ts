import { describe, expect, test } from 'vitest';
import { edited, pathOf, SOURCES } from '../../site/src/book/sources.ts';
import { check, type Check } from '../../site/src/tools/workbench/check.ts';
import { run, type Run } from '../../site/src/tools/workbench/run.ts';
import { inputOf, type Input, type Program } from '../../site/src/tools/workbench/work.ts';
import { loadSolver } from '../../src/node/solver.ts';
import { examples } from '../../src/office/examples.ts';

const TOTAL = { module: 'primer', routine: 'totalWork' };
const P = { module: '03-invariant-p', routine: 'programP' };
const Q0 = { module: '04-strengthen-q0', routine: 'programQ0' };
const Q1 = { module: '06-strengthen-q1', routine: 'programQ1' };
const K = { module: '07-any-desks', routine: 'programK' };
const morning = inputOf(examples.morning.office, 4);

type Edits = [find: string, replace: string][];

const codeOf = ({ module }: Program, edits: Edits) =>
  edited(
    SOURCES[pathOf(module)],
    edits.map(([find, replace]) => ({ find, replace })),
  );

const ran = (program: Program, edits: Edits = [], input: Input = morning) =>
  run({ program, work: { code: codeOf(program, edits), input } }) as Run;

const tested = async (program: Program, edits: Edits) =>
  (await check({ program, code: codeOf(program, edits) }, () => {})) as Check;

const textOf = ({ tokens }: Pick<Run['moments'][0], 'tokens'>) =>
  tokens.map(({ text }) => text).join('');

describe('a run', () => {
  test.each([
    [TOTAL, 93],
    [P, 16],
    [Q0, 16],
    [{ module: '05-extend-domain', routine: 'programAwkward' }, 16],
    [{ module: '05-extend-domain', routine: 'programExtended' }, 16],
    [Q1, 16],
    [K, expect.objectContaining({ r: 16 })],
  ])('of %o has its result, and each step its line', (program, result) => {
    const { moments, listing, ...ending } = ran(program);
    expect(ending).toMatchObject({ result, fault: undefined, changedClaim: [] });
    for (const moment of moments.slice(1)) {
      expect(textOf(listing[moment.line])).toContain(
        moment.kind === 'exit' ? 'od' : textOf(moment),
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
    const { moments, listing, unchecked, expected } = ran(Q0, [
      ['let q = a[0]', 'let q = a[0] + 1'],
    ]);
    expect(moments.at(-1)).toMatchObject({ kind: 'fault', loops: [{ holds: [true, false] }] });
    expect(textOf(listing[moments.at(-1)!.line])).toContain('invariant P ∧ Q0');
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
    const { moments, fault } = ran(Q1, [], inputOf({ t0: 0, a: [1, 1], b: [2, 2] }, 4));
    expect([moments.length, fault?.relation]).toEqual([1, 'givens']);
  });

  test.each<[Edits, string]>([
    [[['return r;', 'return r +;']], 'Syntax error'],
    [[['function programP(', 'function other(']], 'no function named'],
    [[['programP(office: Office', 'programP(office: Office, x: boolean']], 'Keep those parameters'],
  ])('of an unusable text is refused: %j', (edits, cause) => {
    expect(ran(P, edits)).toMatchObject({ refused: expect.stringContaining(cause) });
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

  test.each([
    { loop: 5, values: {} },
    { loop: 0, values: { n: true } },
  ])('from %j is refused', (from) => {
    expect(ran(P, [], { ...morning, from })).toMatchObject({
      refused: expect.stringContaining('does not fit'),
    });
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
    expect(ran(program, edits).changedClaim).toEqual(parts);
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
    expect(ran(program, edits).changedClaim).toEqual([]);
  });
});

describe('a test', () => {
  test('never says proved', async () => {
    expect((await tested(TOTAL, [])).summary).toMatchObject({
      verdict: 'unknown',
      onlyTested: true,
    });
  });

  test.each<[Program, Edits, string, string]>([
    [Q1, [['q = p;', '']], 'wrong', 'Q0'],
    [K, [['h[gap] = e;', 'h[gap] = p;']], 'wrong', 'Q1'],
    [Q0, [[', Q0: () => Q0(office, n, q)', '']], 'not inductive', 'P'],
  ])('of a faulty %o gives an input that replays', async (program, edits, verdict, relation) => {
    const { summary, counterexample } = await tested(program, edits);
    expect(summary.verdict).toBe(verdict);
    expect(ran(program, edits, counterexample).fault).toMatchObject({
      kind: 'invariant',
      relation,
    });
  });
});

test('a proof is not carried over to a text that changes what it rested on', async () => {
  const solver = await loadSolver();
  const proved = async (edits: Edits) =>
    (await check(
      { program: P, code: codeOf(P, edits) },
      () => {},
      async () => ({ solver }),
    )) as Check;
  expect((await proved([])).summary.verdict).toBe('proved');
  const { summary, undermined } = await proved([['0 <= n && n <= N && r ===', 'n <= N && r ===']]);
  expect([summary.verdict, undermined.map(({ name }) => name)]).toEqual([
    expect.not.stringMatching('proved'),
    ['P'],
  ]);
});

// Each function in calculations/ must be proved, unless a comment such as `// expect: wrong` ends
// the line that the verdict points at. The cross-check by running is off, so that it cannot hide a false proof.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { obligationsOf } from '../../src/calculus/obligations.ts';
import { FREE_LAWS, LAWS, lawsIn } from '../../src/language/set-phrases.ts';
import { memoryHost } from '../../src/library/host.ts';
import { readLibrary } from '../../src/library/read.ts';
import { loadSolver } from '../../src/node/solver.ts';
import { explain, prove } from '../../src/prover/index.ts';
import { Justification } from '../../src/prover/justify.ts';
import { lemmasFor } from '../../src/prover/lemmas.ts';
import { SolverSession } from '../../src/prover/smt/session.ts';
import { Theory } from '../../src/prover/smt/theory.ts';

const solver = await loadSolver();
const textOf = (name) =>
  readFileSync(fileURLToPath(new URL(`calculations/${name}.gcl`, import.meta.url)), 'utf8');
const read = (text) => readLibrary(['f.gcl'], memoryHost({ 'f.gcl': text }));
const reportsOn = (text, options = {}) =>
  prove(read(text), { paths: ['f.gcl'], solver, crossCheck: false, ...options }).routines;

const WRONG = ['wrong-laws', 'wrong-general-laws', 'wrong-reasoning'];

describe.each([
  'laws',
  'general-laws',
  'hints',
  'honest-hints',
  'infinity',
  'annotations',
  ...WRONG,
])('%s', (name) => {
  const text = textOf(name);
  const lines = text.split('\n');
  const reports = reportsOn(text);
  const starts = [...reports.map(({ routine }) => routine.at.line), Infinity];

  test.for(reports.map((report, i) => [report.routine.name, report, starts[i + 1]]))(
    '%s',
    ([, report, next]) => {
      const { routine, outcome, at, findings } = report;
      const marked = lines.findIndex(
        (line, i) => i + 1 >= routine.at.line && i + 1 < next && line.includes('// expect:'),
      );
      const expected = lines[marked]?.split('// expect: ')[1] ?? 'proved';
      const says = explain(report).join('\n');
      if (expected === 'not proved') return expect(outcome.verdict, says).not.toBe('proved');
      expect(outcome.verdict, says).toBe(expected);
      if (name.includes('laws') || name === 'honest-hints')
        for (const { obligation, outcome } of findings.filter(
          (each) => each.obligation.kind === 'step',
        )) {
          const remark = lines[obligation.at.line - 1].split('// remark: ')[1];
          if (!name.startsWith('wrong'))
            expect(outcome.remarks).toEqual(remark && [expect.stringContaining(remark)]);
        }
      if (expected === 'proved') return;
      expect(at.line, says).toBe(marked + 1);
      const steps = findings.filter(
        ({ obligation }) => obligation.kind === 'step' && obligation.at.line === at.line,
      );
      if (steps.length > 0)
        expect(steps.map(({ outcome }) => outcome.verdict)).not.toEqual(steps.map(() => 'proved'));
    },
  );
});

test('the corpus has at least 40 calculations that must not be proved', () => {
  const wrong = WRONG.map(textOf)
    .join('')
    .match(/\/\/ expect: /g);
  expect(wrong.length).toBeGreaterThanOrEqual(40);
});

describe('a step that needs a law', () => {
  const text = textOf('laws') + textOf('general-laws').replaceAll(/^lemma /gm, 'lemma any_');
  const withHint = (hint) => text.replace(/([=≡]) \{[^}]*\}/g, `$1 { ${hint} }`);
  const own = [...text.matchAll(/[=≡] \{([^}]*)\}/g)].map(([, hint]) => lawsIn(hint)[0]);
  // These two are kinds of distribution.
  const family = (law) => (['term split', 'constant term'].includes(law) ? 'distribution' : law);
  const justificationsOf = (hint) => {
    const library = read(withHint(hint));
    return library.get('f.gcl').routines.map((routine) => {
      const lemmas = lemmasFor(routine, library, new Set([routine]));
      const step = obligationsOf(routine).find(({ kind }) => kind === 'step');
      const session = Object.assign(new SolverSession(solver), { budget: 'small' });
      return [routine.name, new Justification(new Theory(routine, []), session, step, lemmas)];
    });
  };

  // That each step is true has been shown above.
  test('is unjustified without it, and on request is told that law and no other', () => {
    const told = justificationsOf('').map(([name, each], i) => {
      const laws = !each.facts() && each.complaint(true).suffices?.map(family);
      return [name, laws, [family(own[i]), ...(name === 'any_eitherSide' ? ['range split'] : [])]];
    });
    expect(told.filter(([, laws, wanted]) => String(laws) !== String(wanted))).toEqual([]);
  });

  /** Where two laws truly overlap. To split off the only index is one point, for example. */
  const ALSO = {
    'split off': [
      'onePointMaximum',
      'any_emptyExtreme',
      'any_emptyPairs',
      'any_onePair',
      'any_shiftedByOne',
    ],
    'range split': [
      'lastOfAll',
      'firstOfSome',
      'any_lastOfAllPairs',
      'any_termsWhere',
      'any_shiftedByOne',
    ],
    'term split': ['any_splitByCondition'],
    distribution: ['any_splitByCondition'],
    'de Morgan': ['negatedMinimum'],
  };

  test.each(LAWS.filter((law) => !FREE_LAWS.includes(law)))(
    'is not justified by %s if it needs another',
    (law) => {
      const others = justificationsOf(law).filter((_, i) => family(own[i]) !== family(law));
      const passing = others.filter(([, each]) => each.facts()).map(([name]) => name);
      expect(passing.filter((name) => !ALSO[law]?.includes(name))).toEqual([]);
    },
  );
});

test.each([
  ['x ≤ { } x + 1 ≥ { } x', 'goes the other way'],
  ['x < { } x + 1 = { } 1 + x > { } x', 'goes the other way'],
  ['x > 0 ⇒ { } x ≥ 0 ⇐ { } x = 0', 'goes the other way'],
  ['x ⇒ { } x', /condition|boolean/],
  ['x = { } x > 0', /number/],
])('the chain %s is refused', (chain, cause) => {
  expect(() => read(`lemma f(x) { ensures true } calculate ${chain} end`)).toThrow(cause);
});

test('the conclusion of a step that is not proved is not used', () => {
  const [{ findings }] = reportsOn('lemma f(x) { ensures claim: x > 0 } calculate x > { } 0 end');
  expect(findings.map(({ outcome }) => outcome.verdict)).toEqual(['wrong', 'wrong']);
});

test('nor does one that rests on a false lemma, or on a line with no value, prove what follows', () => {
  const exitOf = (calculation) =>
    reportsOn(`define one(x) = 1
      lemma magic(x) { ensures one(x) = one(x) + 1 }
      lemma f(x, a: array) { ensures x = x + 0 } calculate ${calculation} end`)
      .at(-1)
      .findings.find(({ obligation }) => obligation.kind === 'exit').outcome;
  expect(exitOf('one(x) = { magic } one(x) + 1').cause).toBe('rests on');
  expect(exitOf('a(0) = { } a(0)').cause).toBe('rests on');
});

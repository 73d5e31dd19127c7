// The book's hand calculations: how they are checked, cut short and shown.
import { describe, expect, test } from 'vitest';
import { breakableHtml, factsIn } from '../../site/src/book/breaking.ts';
import { alone, withoutCalculations } from '../../site/src/book/cutting.ts';
import { DRAFTS, textOfDraft } from '../../site/src/book/drafts.ts';
import { stepsHtml } from '../../site/src/book/hand-steps.ts';
import {
  expectVerdicts,
  markedIn,
  sampleNamed,
  verdictsByHand,
  withText,
} from '../../site/src/book/samples.ts';
import { unknownsOf } from '../../src/language/unknown.ts';
import { loadSolver } from '../../src/node/solver.ts';
import { edited } from '../course/support/edit.ts';

const solver = await loadSolver();
const squares = sampleNamed('squares');
const [report] = verdictsByHand(squares, solver);
const textOf = (html) => html.replace(/<[^>]*>/g, '').replaceAll('&lt;', '<');

describe('what the book says of a text', () => {
  test.each([
    ['a wrong reason', ['{ J }', '{ shift }'], 'unjustified'],
    ['a missing calculation', ['// Keeping J.…end;', ''], 'unjustified'],
    ['a forgotten unknown', [':= t + n · n', ':= t + ?x'], 'open'],
  ])('%s is refused, unless the book says so', (_, edit, verdict) => {
    const sample = withText(squares, edited(squares.text, edit));
    const reports = verdictsByHand(sample, solver);
    expect(() => expectVerdicts(sample, reports)).toThrow(`is proved, but it is ${verdict}.`);
    expect(() => expectVerdicts(sample, reports, { squares: verdict })).not.toThrow();
  });

  test('a mistake that is none is refused too', () => {
    expect(() => expectVerdicts(squares, [report], { squares: 'wrong' })).toThrow(
      'but it is proved.',
    );
  });
});

test.each(Object.entries(DRAFTS))('%s has an unknown just if it is called open', (_, draft) => {
  const routine = textOfDraft(draft).routines.at(-1);
  expect(routine.name).toBe(draft.routine);
  expect(unknownsOf(routine).length > 0).toBe(draft.verdict === 'open');
});

test('a draft gives away neither the steps nor the statement that comes of them', () => {
  const { text } = textOfDraft(DRAFTS.keepingP);
  expect(text).toMatch(/L\(n \+ 1\)\s+= +\{ why\? \}\s+\?next\s+end;\s+r := r \+ \?x;/);
  expect(text).not.toContain('max');
  expect(textOfDraft(DRAFTS.bestSegmentBare).text).not.toMatch(/Best:|Suffix|invariant/);
  expect(alone(sampleNamed('by-hand'), 'withQ0').text).not.toContain('withP');
});

test('without its calculations a listing keeps every statement', () => {
  expect(withoutCalculations(squares, 'squares')).toContain(
    'do n ≠ N →\n   t := t + n · n;\n   n := n + 1\nod',
  );
});

describe('a calculation on the page', () => {
  const { calculation } = markedIn(squares, 'Keeping J');

  test('a question hides its step and all that follow', () => {
    const [shown, hidden] = stepsHtml(squares, calculation, report, { 2: 'Why?' })
      .split('<details')
      .map(textOf);
    expect(shown).toContain('split off i = n');
    expect(shown).not.toContain('t + n · n');
    expect(hidden).toMatch(/Why\?.*J.*proved.*t \+ n · n$/);
  });

  test('a question or a mark that has gone stale is refused', () => {
    expect(() => stepsHtml(squares, calculation, report, { 3: '?' })).toThrow('no step 3');
    expect(() => markedIn(squares, 'Keeping K')).toThrow('0 calculations marked');
  });
});

test('breaking a formula into parts loses nothing of it', () => {
  for (const line of sampleNamed('segment-sum').text.split('\n'))
    expect(textOf(breakableHtml(line))).toBe(line);
});

test('a list of facts is cut at its own semicolons, and not at those of a changed array', () => {
  const facts = ['J: 0 ≤ n', '(b; i: 0)(j) = 0', 'n ≠ N'];
  expect(factsIn(facts.join('; '))).toEqual(facts);
  expect(factsIn(facts[1])).toEqual([facts[1]]);
});

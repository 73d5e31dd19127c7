// The page's switch of spelling changes no verdict, on the book's programs, samples and drafts.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ATTEMPTS } from '../../site/src/book/attempts.ts';
import { DRAFTS, textOfDraft } from '../../site/src/book/drafts.ts';
import { edited, pathOf, SOURCES } from '../../site/src/book/sources.ts';
import { shownInBothSpellings } from './support.ts';

const PROGRAMS = [
  ['primer', 'totalWork'],
  ['03-invariant-p', 'programP'],
  ['04-strengthen-q0', 'programQ0'],
  ['05-extend-domain', 'programAwkward'],
  ['05-extend-domain', 'programExtended'],
  ['06-strengthen-q1', 'programQ1'],
  ['07-any-desks', 'programK'],
].map(([module, routine]) => ({ module, routine, edits: [], verdict: 'proved' }));

describe.each([
  ['as it is', ''],
  ['with a comment outside it', '// Mine.\n'],
])('a program %s', (_, comment) => {
  test.each([...PROGRAMS, ATTEMPTS.wholeWait, ATTEMPTS.withoutQ0])(
    '$routine stays $verdict',
    async ({ module, routine, edits, verdict }) => {
      const code = comment + edited(SOURCES[pathOf(module)], edits);
      const subject = { kind: 'program', module, routine } as const;
      expect(await shownInBothSpellings({ subject, code })).toEqual({
        errors: [],
        changedClaim: [],
        verdicts: { [routine]: verdict },
      });
    },
  );
});

const draft = (code: string) => ({ subject: { kind: 'draft', set: code } as const, code });

test.each(readdirSync('docs/samples').filter((name) => name.endsWith('.gcl')))(
  'the sample %s gets the same verdicts',
  async (name) => {
    const text = draft(readFileSync(`docs/samples/${name}`, 'utf8'));
    expect(await shownInBothSpellings(text, true)).toMatchObject({ errors: [], changedClaim: [] });
  },
);

test.each(['squaresBegun', 'squaresFalseStep', 'squaresWrongHint', 'pOpen'])(
  'the draft %s keeps its verdict',
  async (name) => {
    const each = DRAFTS[name];
    const { verdicts } = await shownInBothSpellings(draft(textOfDraft(each).text), true);
    expect(verdicts[each.routine]).toBe(each.verdict);
  },
);

// The page's verdicts on a text with an error, and on a module in either spelling.
import { describe, expect, test } from 'vitest';
import { pathOf, SOURCES } from '../../site/src/book/sources.ts';
import { outline } from '../../site/src/tools/workbench/outline.ts';
import { translate } from '../../site/src/tools/workbench/texts.ts';
import { edited } from '../course/support/edit.ts';
import { EXERCISES } from '../course/support/exercises.ts';
import { checked, shown, shownInBothSpellings } from './support.ts';

describe('an error costs its function and those that call it', () => {
  test('in a draft', async () => {
    const code = `define broken(x) = x +
      define caller(x) = broken(x)
      program right(x) returns r  r := x + 1 { ensures r > x }
      program mistaken(x) returns r  r := x { ensures r > x }`;
    const text = { subject: { kind: 'draft', set: code.replace('x +\n', 'x\n') }, code } as const;
    expect(outline(text)).toMatchObject({ isReadable: true, unread: ['broken', 'caller'] });
    expect(await shown(text)).toMatchObject({
      errors: [{ at: { path: 'draft.gcl' } }],
      changedClaim: [],
      verdicts: { right: 'proved', mistaken: 'wrong' },
    });
  });

  test('in an answer, which keeps its marks', async () => {
    const { solution, ...exercise } = EXERCISES.find(({ id }) => id.startsWith('23'));
    const text = {
      subject: { kind: 'exercise', exercise },
      code: `${solution}\ndefine spare(x) = y`,
    } as const;
    expect(outline(text)).toMatchObject({ isReadable: true, unread: ['spare'] });
    expect((await checked(text)).grade).toMatchObject({
      status: 'proved',
      score: exercise.points,
      notes: [],
    });
    expect(outline({ ...text, code: solution.replace(':=', ':= :=') }).isReadable).toBe(false);
  });
});

describe('a step that is edited outside its program', () => {
  const subject = {
    kind: 'program',
    module: '05-extend-domain',
    routine: 'programExtended',
  } as const;
  const source = SOURCES[pathOf(subject.module)];
  const inNotation = translate({ subject, code: `// Mine.\n${source}` }).code;

  test('keeps its lemmas in both spellings', async () => {
    expect(await shownInBothSpellings({ subject, code: `// Mine.\n${source}` })).toEqual({
      errors: [],
      changedClaim: [],
      verdicts: { programExtended: 'proved' },
    });
  });

  test('is not proved from lemmas that the edit has made false', async () => {
    const code = edited(inNotation, ['max(a(i − 1), d4) + b(i − 1)', 'max(a(i − 1), d4) + 1']);
    expect((await shown({ subject, code })).verdicts.programExtended).toBe('wrong');
  });

  test('is told when a file of lemmas no longer fits it', () => {
    const code = inNotation.replaceAll('formula5', 'other');
    expect(outline({ subject, code }).errors).toEqual([
      { message: expect.stringContaining('no longer fits it. proofs/05-extend-domain.ts') },
    ]);
  });

  test('stands beside the step if it needs that, though it has a relative import', () => {
    const code = `use "./02-starts.ts" { d }\n${translate({ subject, code: source }).code}`;
    expect(outline({ subject, code })).toMatchObject({ errors: [], focus: undefined });
  });
});

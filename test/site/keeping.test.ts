// The samples are frozen: readers have such texts in their browsers and in their mail.
import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { loadWork, saveGrade } from '../../site/src/coursework/saved.ts';
import { SAVED_SUM } from '../../site/src/tools/calculator/saved.ts';
import { parsed, Unreadable, written } from '../../site/src/tools/keeping/format.ts';
import * as history from '../../site/src/tools/keeping/history.ts';
import { hashOf, inMemory, keyOf, linkIn } from '../../site/src/tools/keeping/keys.ts';
import { MOST_BYTES, packed, unpacked } from '../../site/src/tools/keeping/payload.ts';
import { isUnsaved, load, save } from '../../site/src/tools/keeping/store.ts';
import {
  SAVED_ANSWER,
  SAVED_WORK,
  SHARED_WORK,
  type Work,
} from '../../site/src/tools/workbench/work.ts';

const sample = (name: string) =>
  readFileSync(new URL(`samples/${name}.txt`, import.meta.url), 'utf8').trim();

const work = {
  code: '// The reader’s own module.\nexport function programQ0(): number {\n  return 0;\n}\n',
  input: {
    operands: [{ t0: 2, a: [0, 1, 3, 4, 5], b: [7, 9, 8, 10, 6] }, 4, true],
    choices: [1, 0],
    from: { loop: 0, values: { r: 0, n: 0, q: 2, h: [1, 2], seen: true } },
  },
};
const link = linkIn(sample('link-1'))!;

test('a saved state keeps its infinities, but an argument has none', () => {
  const from = { loop: 0, values: { r: -Infinity, pair: [Infinity, 1] } };
  const input = { operands: [[1]], choices: [], from };
  expect(parsed(SAVED_WORK, sample('infinite-workbench-2'))).toEqual({ input });
  expect(written(SAVED_WORK, { input })).toBe(sample('infinite-workbench-2'));
  const infinite = written(SAVED_WORK, { input: { ...input, operands: [Infinity] } });
  expect(() => parsed(SAVED_WORK, infinite)).toThrow(Unreadable);
});

describe('version 1', () => {
  test('of a saved workbench', () => {
    expect(parsed(SAVED_WORK, sample('workbench-1'))).toEqual(work);
  });

  test('of a saved answer', () => {
    expect(parsed(SAVED_ANSWER, sample('answer-1'))).toEqual({
      code: JSON.parse(sample('answer-1')).code,
      checked: { status: 'proved', score: 4, isOld: true },
    });
  });

  test('of the saved calculator', () => {
    expect(parsed(SAVED_SUM, sample('calculator-1'))).toEqual({
      statements: 'x := x + 1',
      postcondition: 'x ≥ 5',
    });
  });

  test('of a link', async () => {
    expect(link.id).toBe('programQ0');
    expect(hashOf(link)).toBe(sample('link-1'));
    expect(parsed(SHARED_WORK, await unpacked(link.payload))).toEqual({ ...work, step: 7 });
  });
});

describe('version 2', () => {
  const { checked, ...shared } = JSON.parse(sample('workbench-2'));

  test.each([SAVED_WORK, SAVED_ANSWER])('of saved work keeps every field', (format) => {
    const content = parsed<Work>(format, sample('workbench-2'));
    expect(JSON.parse(written(SAVED_WORK, content))).toEqual({ ...shared, checked });
  });

  test('of a link', async () => {
    const content = parsed(SHARED_WORK, await unpacked(linkIn(sample('link-2'))!.payload));
    expect({ version: 2, ...content }).toEqual({ ...shared, step: 3 });
  });
});

describe('a stored text is refused with the cause', () => {
  const withInput = (change: object) =>
    JSON.stringify({
      version: 1,
      input: { ...JSON.parse(sample('workbench-1')).input, ...change },
    });
  const crowd = Array.from({ length: 201 }, (_, i) => i);
  test.each([
    ['{"version":1,"inp', 'it is damaged'],
    ['null', 'no version'],
    ['{}', 'no version'],
    ['{"version":3}', 'newer edition'],
    ['{"version":1,"code":5}', '“code”'],
    [written(SAVED_WORK, { input: { operands: [crowd], choices: [] } }), '“input”'],
    [withInput({ desks: 1.5 }), '“input”'],
    [withInput({ office: { t0: 0, a: crowd, b: crowd } }), '“input”'],
    [withInput({ office: { t0: 2 ** 53, a: [], b: [] } }), '“input”'],
  ])('%#', (text, cause) => expect(() => parsed(SAVED_WORK, text)).toThrow(cause));
});

test('line ends in stored code become those that the editor counts', () => {
  expect(parsed(SAVED_WORK, written(SAVED_WORK, { ...work, code: 'a\r\nb\rc' })).code).toBe(
    'a\nb\nc',
  );
});

describe('a link', () => {
  test('carries any text, in characters that need no escape', () =>
    fc.assert(
      fc.asyncProperty(fc.string({ unit: 'grapheme' }), async (text) => {
        const payload = await packed(`{${text}`);
        expect(payload).toMatch(/^[\w-]+$/);
        expect(await unpacked(payload)).toBe(`{${text}`);
      }),
    ));

  test('that is cut short or has a character changed never gives other work', async () => {
    const { payload } = link;
    const original = await unpacked(payload);
    for (let at = 0; at < payload.length; at++) {
      await expect(unpacked(payload.slice(0, at))).rejects.toThrow(Unreadable);
      const changed =
        payload.slice(0, at) + (payload[at] === 'A' ? 'Q' : 'A') + payload.slice(at + 1);
      // A few bits are only padding.
      const outcome = await unpacked(changed).catch((error) => error);
      if (!(outcome instanceof Unreadable)) expect(outcome).toBe(original);
    }
  });

  test('is refused past the limit of what it unpacks to', async () => {
    const payload = deflateSync(' '.repeat(MOST_BYTES + 1)).toString('base64url');
    await expect(unpacked(payload)).rejects.toThrow('too much');
  });
});

describe('the store', () => {
  let items: Map<string, string>;
  let room: number;
  beforeEach(() => {
    [items, room] = [new Map(), Infinity];
    inMemory.clear();
    vi.stubGlobal('sessionStorage', undefined);
    vi.stubGlobal('localStorage', {
      getItem: (key: string) => items.get(key) ?? null,
      removeItem: (key: string) => items.delete(key),
      setItem(key: string, text: string) {
        if (!items.has(key) && items.size >= room) throw new Error('full');
        items.set(key, text);
      },
    });
  });
  afterEach(() => void vi.unstubAllGlobals());

  test('keeps work, and forgets it on request', () => {
    expect(save('w', SAVED_WORK, work)).toBe(true);
    expect(load('w', SAVED_WORK)).toEqual({ content: work });
    save('w', SAVED_WORK, undefined);
    expect(items.size).toBe(0);
  });

  test('sets each unreadable text aside before it saves', () => {
    for (const text of ['first', '{"version":3}']) {
      items.set(keyOf('w'), text);
      expect(load('w', SAVED_WORK).damaged?.text).toBe(text);
      save('w', SAVED_WORK, work);
    }
    expect(Object.fromEntries(items)).toEqual({
      'feijen-post-office:w': written(SAVED_WORK, work),
      'feijen-post-office:w:unreadable:1': 'first',
      'feijen-post-office:w:unreadable:2': '{"version":3}',
    });
  });

  test('saves nothing if there is no room to set an unreadable text aside', () => {
    items.set(keyOf('w'), 'damaged');
    room = 1;
    expect(save('w', SAVED_WORK, work)).toBe(false);
    expect([...items.values()]).toEqual(['damaged']);
  });

  test('holds what is refused, until it can be saved', () => {
    room = 0;
    expect(save('w', SAVED_WORK, work)).toBe(false);
    expect([load('w', SAVED_WORK), isUnsaved('w')]).toEqual([{ content: work }, true]);
    room = 1;
    save('w', SAVED_WORK, { code: 'later' });
    expect([load('w', SAVED_WORK).content, isUnsaved('w')]).toEqual([{ code: 'later' }, false]);
  });

  test('counts a refused history as unsaved work', () => {
    room = 0;
    history.remember('w', SAVED_WORK, work, 'reset');
    expect(isUnsaved('w')).toBe(true);
    room = 1;
    history.retryHistory('w');
    expect([history.versionsOf('w').length, isUnsaved('w')]).toEqual([1, false]);
  });

  const codes = () => history.versionsOf('w').map(({ text }) => parsed(SAVED_WORK, text).code);

  test('reads a history of version 1, and holds no version twice', () => {
    items.set(keyOf('history:w'), sample('history-1'));
    history.remember('w', SAVED_WORK, { code: 'other' }, 'reset');
    expect(codes()).toEqual(['other', 'x := 1']);
    history.remember('w', SAVED_WORK, { code: 'x := 1' }, 'link');
    expect(codes()).toEqual(['x := 1', 'other']);
  });

  test('bounds a history, in which edits do not push out what a reset left', () => {
    history.remember('w', SAVED_WORK, { code: 'mine' }, 'reset');
    for (let n = 0; n < 40; n++) history.remember('w', SAVED_WORK, { code: `${n}` }, 'deletion');
    expect(codes()).toHaveLength(history.MOST_VERSIONS);
    expect([codes()[0], ...codes().slice(-2)]).toEqual(['39', '11', 'mine']);
    const huge = 'x'.repeat(history.MOST_CHARACTERS);
    history.remember('w', SAVED_WORK, { code: huge }, 'reset');
    expect(codes()).toEqual([huge]);
  });

  test('tells deleting much from typing and pasting', () => {
    const long = 'abc'.repeat(40);
    expect(history.deletesMuch(`(${long})`, '(x)')).toBe(true);
    expect(history.deletesMuch(long, long.slice(3))).toBe(false);
    expect(history.deletesMuch(long, long + long)).toBe(false);
  });

  test('keeps a grade apart from its answer, and only for the text that earned it', () => {
    items.set(keyOf('grade:e'), sample('grade-1'));
    save('exercise:e', SAVED_ANSWER, { code: 'x := 1' });
    expect(loadWork('e').content?.checked).toMatchObject({ status: 'open', score: 1.5 });
    save('exercise:e', SAVED_ANSWER, { code: 'x := 2' });
    const answer = items.get(keyOf('exercise:e'));
    expect(saveGrade('e', 'x := 1', { status: 'proved', score: 4 })).toBe(false);
    expect(loadWork('e').content?.checked).toBeUndefined();
    saveGrade('e', 'x := 2', { status: 'wrong', score: 0 });
    expect(loadWork('e').content?.checked?.status).toBe('wrong');
    expect(items.get(keyOf('exercise:e'))).toBe(answer);
  });

  test('does without a browser’s store', () => {
    vi.stubGlobal('localStorage', undefined);
    expect(load('w', SAVED_WORK)).toEqual({});
    expect(save('w', SAVED_WORK, work)).toBe(false);
  });
});

// What cannot be read is listed, and takes no verdict from the rest.
import { chmodSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { feijen, scratch } from '../support/feijen.ts';

const RIGHT = 'lemma right(x) { ensures x < x + 1 }\n';

function folderOf(files) {
  const cwd = scratch();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  return cwd;
}

const MIXED = {
  'a.gcl': RIGHT,
  'b.gcl': 'lemma false1(x) { ensures x < 7 }\n',
  'c.gcl': `program f(x) returns r\nr := x\n{ ensures r ≯ x }\n\ndefine g(x) = f(x)\n${RIGHT}`,
  'd.ts': 'Math.max = Math.min;\nexport function h(): number {\n  return 1;\n}\n',
};

test('a folder gets a verdict on all that can be read, a list of the rest, and exit 2', () => {
  const { status, stdout, stderr } = feijen(['prove', '.'], { cwd: folderOf(MIXED) });
  expect(status).toBe(2);
  expect(stdout).toMatch(/a\.gcl.*\n {2}proved {2}right\nb\.gcl.*\n {2}wrong {2}false1\n/);
  expect(stdout).toMatch(/c\.gcl.*\n {2}proved {2}right\n {2}not read {2}f\n {2}not read {2}g\n/);
  expect(stdout).toMatch(/d\.ts.*\n {2}not read {2}the whole file\n/);
  expect(stdout).toContain('wrong: 1 of 3 functions not proved, and not all could be read.');
  expect(stderr).toMatch(/^error: .*c\.gcl:3:\d+: .*\n.*d\.ts:1:\d+: .*\n$/);
});

test('as JSON it has every field of a report, and `unread` besides', () => {
  const { status, stdout } = feijen(['prove', '--json', '.'], { cwd: folderOf(MIXED) });
  const { verdict, functions, unread } = JSON.parse(stdout);
  expect([status, verdict]).toEqual([2, 'wrong']);
  const [text, list] = [expect.any(String), expect.any(Array)];
  const proved = { verdict: 'proved', givens: [], lemmas: [] };
  const wrong = {
    verdict: 'wrong',
    input: { x: 7 },
    choices: [],
    fault: {
      kind: 'postcondition',
      relation: text,
      message: text,
      file: 'b.gcl',
      line: 1,
      values: {},
    },
  };
  const obligation = { name: text, kind: 'exit', line: 1 };
  const right = { name: 'right', ...proved, runs: expect.any(Number), explanation: list };
  expect(functions).toMatchObject([
    { ...right, file: 'a.gcl', line: 1, obligations: [{ ...obligation, ...proved }] },
    {
      ...{ name: 'false1', file: 'b.gcl', line: 1, ...wrong, explanation: list },
      obligations: [{ ...obligation, ...wrong, known: [], wanted: 'x < 7' }],
    },
    { ...right, file: 'c.gcl', line: 6 },
  ]);
  const errors = [{ file: 'c.gcl', line: 3, column: expect.any(Number), message: text }];
  expect(unread).toMatchObject([
    { kind: 'function', name: 'f', file: 'c.gcl', line: 1, errors },
    { kind: 'function', name: 'g', file: 'c.gcl', line: 5, errors },
    { kind: 'file', file: 'd.ts', errors: [{ file: 'd.ts', line: 1 }] },
  ]);
});

// Root may open any file, and Windows has no such modes.
test.runIf(process.getuid?.())(
  'a file that may not be opened is listed, so not all is proved',
  () => {
    const cwd = folderOf({ 'a.gcl': RIGHT, 'b.gcl': RIGHT });
    chmodSync(join(cwd, 'a.gcl'), 0);
    expect(feijen(['prove', '.'], { cwd })).toMatchObject({
      status: 2,
      stdout: expect.stringContaining('unknown: 1 function proved, but not all could be read.'),
      stderr: expect.stringContaining('a.gcl:1:1: Permission is denied.'),
    });
  },
);

test("a broken link is listed, but not an editor's lock or a folder", () => {
  const cwd = folderOf({ 'a.gcl': RIGHT });
  symlinkSync('gone.gcl', join(cwd, 'b.gcl'));
  symlinkSync('c.ts', join(cwd, 'c.ts'));
  symlinkSync('me@host.1', join(cwd, '.#a.gcl'));
  mkdirSync(join(cwd, 'd.gcl'));
  const { status, stdout } = feijen(['prove', '--json', '.'], { cwd });
  const { functions, unread } = JSON.parse(stdout);
  expect([status, functions[0].verdict]).toEqual([2, 'proved']);
  expect(unread.map(({ file }) => file)).toEqual(['b.gcl', 'c.ts']);
});

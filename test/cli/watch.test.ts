import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { MAIN, ROOT, scratch } from '../support/feijen.ts';

/** Starts `prove --watch`. The function that it gives waits for a round that prints the text. */
function watching(path) {
  const child = spawn(process.execPath, [MAIN, 'prove', '--watch', path]);
  onTestFinished(() => void child.kill());
  let printed = '';
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text) => child.emit('printed', (printed += text)));
  return async (text) => {
    while (!printed.includes(text)) await once(child, 'printed');
    printed = '';
    expect(child.exitCode).toBeNull();
  };
}

test('--watch proves again after each save, and outlives a syntax error', async () => {
  const file = join(scratch(), 'mine.gcl');
  const open = readFileSync(join(ROOT, 'test/fixtures/derivations/total-work-open.gcl'), 'utf8');
  writeFileSync(file, open);
  const sees = watching(file);
  await sees('?x is yet to be found');
  writeFileSync(file, open.replace('?x', 'b(n'));
  await sees('mine.gcl:9:');
  writeFileSync(`${file}~`, open.replace('?x', 'b(n)'));
  renameSync(`${file}~`, file);
  await sees('for all inputs: 1 function');
});

test('--watch resolves imports again, though the importing file is not saved', async () => {
  const folder = scratch();
  const at = (name) => join(folder, name);
  const returning = (value) => `export function one(): number { return ${value}; }`;
  mkdirSync(at('lib'));
  writeFileSync(at('lib/right.ts'), returning(1));
  writeFileSync(at('lib/wrong.ts'), returning(2));
  writeFileSync(
    at('main.ts'),
    `import { lemma } from 'feijen-post-office/contracts';
    import { one } from './lib/one.js';
    export function claim(): void { lemma({ ensures: () => one() === 1 }); }`,
  );
  const sees = watching(at('main.ts'));
  await sees('cannot be found here');
  symlinkSync('right.ts', at('lib/one.ts'));
  await sees('for all inputs: 2 functions');
  symlinkSync('wrong.ts', at('lib/next'));
  renameSync(at('lib/next'), at('lib/one.ts'));
  await sees('claim is wrong');
  writeFileSync(at('lib/one.js'), '');
  await sees('may also mean');
});

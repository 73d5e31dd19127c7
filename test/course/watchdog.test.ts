import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { ask } from '../../src/course/class/pool.ts';

test('a worker that waits for ever is given up, though it uses no processor time', async () => {
  const script = "process.on('message', () => {}); process.send('ready')";
  const worker = spawn(process.execPath, ['-e', script], {
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  onTestFinished(() => void worker.kill());
  await once(worker, 'message');
  expect(await ask(worker, {}, 1.1)).toContain('Time ran out');
});

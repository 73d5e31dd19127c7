import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { WorkerClient } from '../../site/src/tools/worker/client.ts';
import { Z3_BYTES } from '../../site/src/tools/worker/z3-size.ts';

class FakeWorker {
  onmessage?: (event: { data: unknown }) => void;
  onerror?: () => void;
  postMessage = vi.fn();
  terminate = vi.fn();
  reply = (data: unknown) => this.onmessage?.({ data });
}

let workers: FakeWorker[];
let client: WorkerClient<{ job: (input: number) => number }>;
const pass = (seconds: number) => vi.advanceTimersByTimeAsync(seconds * 1000);
const call = (input: number, options = {}) =>
  client.call('job', input, { seconds: 10, ...options }).catch((error) => error.message);

beforeEach(() => {
  vi.useFakeTimers();
  workers = [];
  client = new WorkerClient(() => workers[workers.push(new FakeWorker()) - 1] as never);
});
afterEach(() => void vi.useRealTimers());

test('the watchdog ends a silent worker, and the next job gets a new one', async () => {
  const outputs = [call(1), call(2)];
  await pass(11);
  expect(workers[0].terminate).toHaveBeenCalled();
  expect(workers[1].postMessage.mock.calls).toEqual([[{ job: 'job', input: 2 }]]);
  workers[1].reply({ output: 4 });
  expect(await Promise.all(outputs)).toEqual([
    expect.stringContaining('Time ran out after 10 seconds.'),
    4,
  ]);
});

test('a job that tells of progress is left to finish, and so is its worker', async () => {
  const tell = vi.fn();
  const output = call(1, { tell });
  for (let i = 0; i < 3; i++) {
    await pass(8);
    workers[0].reply({ progress: { doing: 'Proving' } });
  }
  workers[0].reply({ output: 1 });
  await pass(60);
  expect([await output, tell.mock.calls.length]).toEqual([1, 3]);
  expect(workers[0].terminate).not.toHaveBeenCalled();
});

test('stopping a job that waits its turn spares the one under way', async () => {
  const stopper = new AbortController();
  const outputs = [call(1), call(2, { signal: stopper.signal })];
  await pass(1);
  stopper.abort();
  workers[0].reply({ output: 1 });
  expect(await Promise.all(outputs)).toEqual([1, 'Stopped.']);
  expect(workers[0].terminate).not.toHaveBeenCalled();
});

test('a worker that does not load gives a message', async () => {
  const output = call(1);
  await pass(1);
  workers[0].onerror?.();
  expect(await output).toMatch(/could not be loaded/);
});

test('the size that the page announces is that of Z3', () => {
  const binary = createRequire(import.meta.url).resolve('z3-solver/build/z3-built.wasm');
  expect(statSync(binary).size).toBe(Z3_BYTES);
});

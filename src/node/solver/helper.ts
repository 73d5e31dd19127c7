// A helper of threads.ts. It answers each query that no other thread has taken yet.
import { workerData } from 'node:worker_threads';
import { ANSWERED, take, type HelperData, type Task } from './threads.ts';
import { z3From } from './z3.ts';

const { compiled, port } = workerData as HelperData;
const solver = await z3From(compiled);

port.on('message', (task: Task) => {
  if (!take(task)) return;
  port.postMessage([task.id, solver.ask(task.query)]);
  Atomics.store(task.flag, 0, ANSWERED);
  Atomics.notify(task.flag, 0);
});

// What the calculator needs once the reader has typed something.
import { WorkerClient } from '../worker/client.ts';
import type { CalculatorJobs } from './calculator.worker.ts';

export { Damaged } from '../keeping/Damaged.tsx';
export { load, NOT_SAVED, save } from '../keeping/store.ts';
export { SAVED_SUM } from './saved.ts';

export const calculator = new WorkerClient<CalculatorJobs>(
  () => new Worker(new URL('./calculator.worker.ts', import.meta.url), { type: 'module' }),
);

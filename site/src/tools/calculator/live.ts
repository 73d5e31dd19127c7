// What the calculator needs once the reader has typed something.
import { WorkerClient } from '../worker/client.ts';
import type { CalculatorJobs } from './calculator.worker.ts';

export { Damaged } from '../keeping/Damaged.tsx';
export { remember } from '../keeping/history.ts';
export { isUnsaved, load, save } from '../keeping/store.ts';
export { Unsaved } from '../keeping/Unsaved.tsx';
export { Versions } from '../keeping/Versions.tsx';
export { SAVED_SUM } from './saved.ts';

export const calculator = new WorkerClient<CalculatorJobs>(
  () => new Worker(new URL('./calculator.worker.ts', import.meta.url), { type: 'module' }),
);

import { NOT_LOADED } from '../useLazy.ts';
import type { Jobs, Reply, Request, Tell } from './protocol.ts';

/** A job gave no answer. The message is for the reader. */
export class JobFailure extends Error {
  override readonly name: string = 'JobFailure';
}

/** The watchdog ended a job. That says nothing of its input: on another try it may finish. */
export class TimeRanOut extends JobFailure {
  override readonly name: string = 'TimeRanOut';
}

export interface CallOptions {
  /** The watchdog ends a job that has been silent for this long. */
  readonly seconds: number;
  readonly tell?: Tell;
  /** Ends the job, and the worker with it. */
  readonly signal?: AbortSignal;
}

/**
 * The page's side of a worker. Jobs take turns. Budgets stop nearly all that would not end; for the
 * rest the worker is ended, and the next job gets a new one.
 */
export class WorkerClient<Offered extends Jobs> {
  readonly #start: () => Worker;
  #worker: Worker | undefined;
  #turn: Promise<unknown> = Promise.resolve();

  constructor(start: () => Worker) {
    this.#start = start;
  }

  /** Rejects with a `JobFailure`. */
  call<Job extends keyof Offered & string>(
    job: Job,
    input: Parameters<Offered[Job]>[0],
    options: CallOptions,
  ): Promise<Awaited<ReturnType<Offered[Job]>>> {
    const output = this.#turn.then(() => this.#ask({ job, input }, options));
    this.#turn = output.catch(() => undefined);
    return output as Promise<Awaited<ReturnType<Offered[Job]>>>;
  }

  #ask(request: Request, { seconds, tell, signal }: CallOptions): Promise<unknown> {
    if (signal?.aborted) return Promise.reject(new JobFailure('Stopped.'));
    const worker = (this.#worker ??= this.#start());
    return new Promise((resolve, reject) => {
      let watchdog: ReturnType<typeof setTimeout> | undefined;
      const finish = (spent: boolean): void => {
        clearTimeout(watchdog);
        signal?.removeEventListener('abort', stop);
        worker.onmessage = worker.onerror = null;
        if (!spent) return;
        worker.terminate();
        this.#worker = undefined;
      };
      const fail = (failure: JobFailure): void => {
        finish(true);
        reject(failure);
      };
      const stop = (): void => fail(new JobFailure('Stopped.'));
      const watch = (): void => {
        clearTimeout(watchdog);
        const late = `Time ran out after ${seconds} seconds. This device may be busy or slow.`;
        watchdog = setTimeout(() => fail(new TimeRanOut(late)), seconds * 1000);
      };
      worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        if ('progress' in data) {
          watch();
          tell?.(data.progress);
        } else if ('output' in data) {
          finish(false);
          resolve(data.output);
        } else fail(new JobFailure(`This could not be finished: ${data.failure}`));
      };
      worker.onerror = () => fail(new JobFailure(NOT_LOADED));
      signal?.addEventListener('abort', stop);
      watch();
      worker.postMessage(request);
    });
  }
}

import { useEffect, useRef, useState } from 'preact/hooks';
import { JobFailure } from './client.ts';
import type { Progress, Tell } from './protocol.ts';

interface Status<Output> {
  /** Set while the task is under way. */
  readonly progress?: Progress;
  readonly output?: Output;
  readonly failure?: string;
}

export interface Task<Output> extends Status<Output> {
  readonly start: (work: (options: { tell: Tell; signal: AbortSignal }) => Promise<Output>) => void;
  readonly stop: () => void;
}

/** A long job that the reader starts and may stop. A new one replaces the one before. */
export function useTask<Output>(): Task<Output> {
  const [status, setStatus] = useState<Status<Output>>({});
  const running = useRef<AbortController>();
  useEffect(() => () => running.current?.abort(), []);
  return {
    ...status,
    start(work) {
      running.current?.abort();
      const { signal } = (running.current = new AbortController());
      const set = (next: Status<Output>): void => {
        if (!signal.aborted) setStatus(next);
      };
      set({ progress: { doing: 'Starting' } });
      work({ signal, tell: (progress) => set({ progress }) }).then(
        (output) => set({ output }),
        (error: unknown) => {
          if (!(error instanceof JobFailure)) throw error;
          set({ failure: error.message });
        },
      );
    },
    stop() {
      running.current?.abort();
      setStatus({ failure: 'Stopped.' });
    },
  };
}

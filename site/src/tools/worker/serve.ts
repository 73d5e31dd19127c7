import type { Jobs, Reply, Request } from './protocol.ts';

let retired = false;

/** Makes the job under way this worker's last. */
export function retire(): void {
  retired = true;
}

/** The worker's side: does the jobs that a `WorkerClient` asks for. */
export function serve(jobs: Jobs): void {
  const reply = (message: Reply): void => postMessage(message);
  addEventListener('message', async ({ data }: MessageEvent<Request>) => {
    try {
      const output = await jobs[data.job](data.input as never, (progress) => reply({ progress }));
      reply({ output, retired });
    } catch (error) {
      reply({ failure: error instanceof Error ? error.message : String(error) });
    }
  });
}

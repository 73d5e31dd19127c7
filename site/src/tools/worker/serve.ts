import type { Jobs, Reply, Request } from './protocol.ts';

/** The worker's side: does the jobs that a `WorkerClient` asks for. */
export function serve(jobs: Jobs): void {
  const reply = (message: Reply): void => postMessage(message);
  addEventListener('message', async ({ data }: MessageEvent<Request>) => {
    try {
      const output = await jobs[data.job](data.input as never, (progress) => reply({ progress }));
      reply({ output });
    } catch (error) {
      reply({ failure: error instanceof Error ? error.message : String(error) });
    }
  });
}

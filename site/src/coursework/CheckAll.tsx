import type { JSX } from 'preact';
import { Problem } from '../tools/Problem.tsx';
import { NOT_LOADED } from '../tools/useLazy.ts';
import { JobFailure } from '../tools/worker/client.ts';
import { useTask } from '../tools/worker/useTask.ts';
import { Working } from '../tools/worker/Working.tsx';
import type { Answers } from './check-all.ts';

/** Most visits to the list check nothing, so the code for that comes with the first click. */
async function loaded(): Promise<typeof import('./check-all.ts')> {
  try {
    return await import('./check-all.ts');
  } catch {
    throw new JobFailure(NOT_LOADED);
  }
}

export function CheckAll(props: Answers): JSX.Element {
  const { start, stop, progress, output, failure } = useTask<string>();
  return (
    <div class="stack needs-script">
      <div class="row">
        <button
          aria-disabled={!!progress}
          onClick={() =>
            progress || start(async (options) => (await loaded()).checkAll(props, options))
          }
        >
          Check all answers
        </button>
      </div>
      <div role="status">
        {progress && <Working progress={progress} onStop={stop} />}
        {output && <p class="notice plain">{output}</p>}
      </div>
      <Problem>{failure}</Problem>
    </div>
  );
}

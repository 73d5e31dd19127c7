import type { JSX } from 'preact';
import type { Progress } from './protocol.ts';
import { megabytes } from './z3-size.ts';

/** What a job is doing, with the means to stop it. */
export function Working(props: { progress: Progress; onStop: () => void }): JSX.Element {
  const { doing, bytes } = props.progress;
  return (
    <div class="row working">
      {bytes ? (
        <progress key="known" aria-label={doing} value={bytes[0]} max={bytes[1]} />
      ) : (
        <progress key="unknown" aria-label={doing} />
      )}
      <span>
        {doing}
        {/* A screen reader has the bar, and need not hear of every megabyte. */}
        <span aria-hidden="true">{bytes ? `: ${bytes.map(megabytes).join(' of ')}` : '…'}</span>
      </span>
      <button onClick={props.onStop}>Stop</button>
    </div>
  );
}

import type { JSX } from 'preact';
import type { Progress } from './protocol.ts';
import { megabytes } from './z3-size.ts';

/** What a job is doing, with the means to stop it. */
export function Working(props: { progress: Progress; onStop: () => void }): JSX.Element {
  const { doing, bytes, detail = bytes?.map(megabytes).join(' of ') } = props.progress;
  return (
    <div class="row working">
      {bytes ? (
        <progress key="known" aria-label={doing} value={bytes[0]} max={bytes[1]} />
      ) : (
        <progress key="unknown" aria-label={doing} />
      )}
      <span>
        {doing}
        <span aria-hidden="true">{detail ? `: ${detail}` : '…'}</span>
      </span>
      <button onClick={props.onStop}>Stop</button>
    </div>
  );
}

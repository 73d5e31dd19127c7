import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { spellingIn } from '../../../../src/language/spelling.ts';
import type { Place } from '../../../../src/language/syntax.ts';
import { Scrubber } from '../Scrubber.tsx';
import { Narration } from './Narration.tsx';
import type { Run } from '../../../../src/workspace/editor/run.ts';

const MILLISECONDS_A_STEP = 700;

interface Props {
  readonly code: string;
  readonly run: Run;
  readonly step: number;
  readonly onStep: (step: number) => void;
}

/** Where the text is out of sight, as on a phone, this shows the line that the run is at. */
function CurrentLine({ code, at }: { code: string; at: Place }): JSX.Element {
  const start = code.lastIndexOf('\n', at.start - 1) + 1;
  const [line] = code.slice(start).split('\n', 1);
  const [from, to] = [at.start - start, at.end - start];
  return (
    <p class={`current-line ${spellingIn(code)}`}>
      <span class="quiet">{code.slice(0, start).split('\n').length}</span>
      <span>
        {line.slice(0, from)}
        <mark>{line.slice(from, to)}</mark>
        {line.slice(to)}
      </span>
    </p>
  );
}

export function Stepper({ code, run, step, onStep }: Props): JSX.Element {
  const last = run.moments.length - 1;
  const { at } = run.moments[step];
  const [playing, setPlaying] = useState(false);
  useEffect(() => {
    if (!playing) return;
    if (step === last) return setPlaying(false);
    const timer = setTimeout(() => onStep(step + 1), MILLISECONDS_A_STEP);
    return () => clearTimeout(timer);
  }, [playing, step, last]);

  function play(): void {
    if (!playing && step === last) onStep(0);
    setPlaying(!playing);
  }

  function scrub(to: number): void {
    setPlaying(false);
    onStep(to);
  }

  return (
    <div class="stack stepper">
      {at && <CurrentLine code={code} at={at} />}
      <Scrubber noun="step" value={step} max={last} text={`${step} of ${last}`} onChange={scrub}>
        <button class="play" onClick={play}>
          {playing ? 'Pause' : 'Play'}
        </button>
      </Scrubber>
      <Narration run={run} step={step} />
    </div>
  );
}

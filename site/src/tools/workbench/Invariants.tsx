// Each relation of each loop: whether it holds now, and a strip of where it does in the whole run.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { LoopState } from '../../../../src/workspace/editor/moments.ts';
import type { Run } from '../../../../src/workspace/editor/run.ts';

const WORDS = { holds: '✓ holds', broken: '✗ broken', undefined: '? undefined', idle: '–' };

type Standing = keyof typeof WORDS;

function standingOf(state: LoopState | undefined, relation: number): Standing {
  if (!state) return 'idle';
  const holds = state.holds[relation];
  return holds === undefined ? 'undefined' : holds ? 'holds' : 'broken';
}

/** A line one unit wide for each moment, at the given height, or a gap. */
function pathOf(heights: readonly (number | undefined)[]): string {
  return heights
    .map((height, x) => {
      if (height === undefined) return '';
      return heights[x - 1] === undefined ? `M${x} ${height}h1` : `V${height}h1`;
    })
    .join('');
}

function Strip(props: {
  run: Run;
  step: number;
  paths: Readonly<Record<string, string>>;
}): JSX.Element {
  const { run, step, paths } = props;
  return (
    <svg viewBox={`0 0 ${run.moments.length} 1`} preserveAspectRatio="none" aria-hidden="true">
      {Object.entries(paths).map(([name, path]) => (
        <path class={name} d={path} />
      ))}
      <path class="cursor" d={`M${step + 0.5} -0.4v1.8`} />
    </svg>
  );
}

interface RowProps {
  readonly run: Run;
  readonly step: number;
  readonly loop: number;
}

/** The line is high while the relation holds, and drops while it does not. */
function Relation({ run, step, loop, relation }: RowProps & { relation: number }): JSX.Element {
  const paths = useMemo(() => {
    const standings = run.moments.map(({ loops }) => standingOf(loops[loop], relation));
    const heights = standings.map((each) =>
      each === 'idle' ? undefined : Number(each !== 'holds'),
    );
    return {
      level: pathOf(heights),
      dip: pathOf(heights.map((height) => height || undefined)),
    };
  }, [run]);
  const standing = standingOf(run.moments[step].loops[loop], relation);
  return (
    <tr>
      <th scope="row">{run.loops[loop].invariant[relation]}</th>
      <td data-standing={standing}>{WORDS[standing]}</td>
      <td>
        <Strip run={run} step={step} paths={paths} />
      </td>
    </tr>
  );
}

function Bound({ run, step, loop }: RowProps): JSX.Element {
  const paths = useMemo(() => {
    const bounds = run.moments.map(({ loops }) => loops[loop]?.bound);
    const known = bounds.filter((bound) => bound !== undefined);
    const [low, high] = [Math.min(0, ...known), Math.max(1, ...known)];
    return {
      level: pathOf(
        bounds.map((bound) => (bound === undefined ? bound : (high - bound) / (high - low))),
      ),
    };
  }, [run]);
  const value = run.moments[step].loops[loop]?.bound;
  return (
    <tr class="bound">
      <th scope="row">bound</th>
      <td>{run.loops[loop].bounded ? (value ?? '–') : 'none'}</td>
      <td>
        <Strip run={run} step={step} paths={paths} />
      </td>
    </tr>
  );
}

export function Invariants({ run, step }: Omit<RowProps, 'loop'>): JSX.Element | null {
  if (run.loops.length === 0) return null;
  return (
    <table class="invariants" aria-label="Invariants and bounds">
      {run.loops.map(({ invariant }, loop) => (
        <tbody>
          {invariant.map((_, relation) => (
            <Relation run={run} step={step} loop={loop} relation={relation} />
          ))}
          <Bound run={run} step={step} loop={loop} />
        </tbody>
      ))}
    </table>
  );
}

// The day as it really goes, with the program's variables laid over it.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { printValue } from '../../../../src/interpreter/values.ts';
import type { Office } from '../../../../src/derivation/00-problem.ts';
import { OfficeError } from '../../../../src/office/error.ts';
import { dayOf, MOST_DESKS, type Day } from '../office/day.ts';
import { DesksScrubber } from '../office/DesksScrubber.tsx';
import { OfficeControls } from '../office/OfficeControls.tsx';
import { drawable } from '../office/typed.ts';
import { PLAIN, type Units } from '../office/units.ts';
import type { Mark, Overlay } from '../timeline/scene.ts';
import { Timeline } from '../timeline/Timeline.tsx';
import type { Run } from '../../../../src/workspace/editor/run.ts';

/** The variables that hold moments, by the book's names. */
const MOMENTS = ['q', 'p', 'e', 'h4', 'h3', 'h2', 'h1', 'h'];

function overlayOf({ a }: Day, { moments }: Run, step: number): Overlay {
  const { values } = moments[step];
  const final = moments[moments.length - 1].values;
  const marks = MOMENTS.filter((name) => name in final).flatMap((name): Mark[] => {
    const [value, shape] = [values[name], /^[pq]/.test(name) ? 'moment' : 'departure'] as const;
    const time = (each: unknown): number | undefined =>
      typeof each === 'number' && Number.isFinite(each) ? each : undefined;
    const array = final[name];
    if (!Array.isArray(array)) return [{ name, time: time(value), shape, line: name === 'p' }];
    return array.slice(0, MOST_DESKS).map((_, i) => ({
      name: `${name}(${i})`,
      time: time(Array.isArray(value) && value[i]),
      shape,
    }));
  });
  const n = typeof values.n === 'number' ? Math.min(Math.max(values.n, 0), a.length) : 0;
  return { marks, current: n, black: 'r' in final ? n : undefined };
}

/** A counterexample may be no office at all, if the precondition lets it be. */
function drawing(office: Office, desks: number): Day | string {
  if (desks < 1 || desks > MOST_DESKS) return `The drawing has room for 1 to ${MOST_DESKS} desks.`;
  try {
    return dayOf(drawable(office), desks);
  } catch (error) {
    if (!(error instanceof OfficeError)) throw error;
    return error.message;
  }
}

interface Props {
  readonly id: string;
  readonly office: Office;
  readonly desks: number;
  readonly initial: Office;
  /** Whether the program takes the number of desks, and with it the weaker givens. */
  readonly anyDesks: boolean;
  readonly run: Run | undefined;
  readonly step: number;
  readonly onChange: (office: Office, desks: number) => void;
}

export function RunTimeline(props: Props): JSX.Element {
  const { id, office, desks, initial, anyDesks, run, step, onChange } = props;
  const day = useMemo(() => drawing(office, desks), [office, desks]);
  const change = (changed: Office): void => onChange(changed, desks);
  const replace = (other: Office, _units?: Units, count: number = desks): void =>
    onChange(other, anyDesks ? Math.min(Math.max(count, 1), MOST_DESKS) : 4);
  if (typeof day === 'string') {
    return (
      <div class="notice stack">
        <p>This input cannot be drawn. {day}</p>
        <code>{printValue({ ...office, ...(anyDesks && { k: desks }) })}</code>
        <div>
          <button onClick={() => replace(initial)}>Reset the office</button>
        </div>
      </div>
    );
  }
  const shared = { units: PLAIN, weak: anyDesks, onChange: change };
  return (
    <div class="stack">
      <Timeline
        id={`hatching-${id}`}
        day={day}
        overlay={run ? overlayOf(day, run, step) : {}}
        {...shared}
      />
      {anyDesks && <DesksScrubber desks={desks} onChange={(count) => onChange(office, count)} />}
      <OfficeControls
        office={office}
        desks={desks}
        initial={initial}
        onReplace={replace}
        {...shared}
      />
    </div>
  );
}

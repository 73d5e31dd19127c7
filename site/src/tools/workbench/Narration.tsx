// What has just happened, in words.
import type { ComponentChildren, JSX } from 'preact';
import { type Value, printValue } from '../../../../src/interpreter/values.ts';
import { Formula } from './Formula.tsx';
import type { Run } from '../../../../src/workspace/editor/run.ts';

const list = new Intl.ListFormat('en-GB');

/** The relations that hold at `step` as `now` says, and did not at the step before. */
function turned({ loops, moments }: Run, step: number, now: boolean): string {
  const names = loops.flatMap(({ invariant }, loop) =>
    invariant.filter((_, relation) => {
      const [before, after] = [moments[step - 1]?.loops[loop], moments[step].loops[loop]];
      return (
        before &&
        after &&
        (before.holds[relation] === true) !== now &&
        (after.holds[relation] === true) === now
      );
    }),
  );
  return list.format(names);
}

function effects(run: Run, step: number): string {
  const [broken, restored] = [turned(run, step, false), turned(run, step, true)];
  const parts = [
    restored && `restores ${restored}`,
    broken && `breaks ${broken}, which the round must mend`,
  ];
  return parts.filter(Boolean).join(', and ');
}

function returning(result: Value | undefined, { expected }: Run): string {
  const [got, due] = [printValue(result), printValue(expected)];
  if (result === undefined) return 'ends.';
  if (expected === undefined) return `returns ${got}.`;
  return got === due
    ? `returns ${got}, which happens to be right.`
    : `returns ${got} instead of ${due}.`;
}

function outcome(run: Run, returned: Value | undefined): string {
  const { fault, result, unchecked } = run;
  const end = result === undefined ? 'It ends' : `It returns ${printValue(result)}`;
  if (!fault) return `${end}, and every check has passed.`;
  const failure = `${fault.message}.`;
  if (fault.kind === 'open') return `${failure} The run can go no further.`;
  if (fault.kind === 'postcondition') return `${failure} It ${returning(returned, run)}`;
  if (!unchecked) return failure;
  if (!unchecked.fault) return `${failure} Left to finish, it ${returning(unchecked.result, run)}`;
  if (unchecked.fault.kind === 'budget')
    return `${failure} Left unchecked, it runs on until it is stopped.`;
  return `${failure} Left unchecked, it fails later: ${unchecked.fault.message}.`;
}

function event(run: Run, step: number): ComponentChildren {
  const { kind, text } = run.moments[step];
  switch (kind) {
    case 'start':
      return 'Nothing has run yet. Step forward, or play.';
    case 'midway':
      return 'We begin in the middle of the run, at the head of a loop, in the state below.';
    case 'guard':
      return (
        <>
          The guard <Formula text={text} /> holds, so its command is next.
        </>
      );
    case 'exit':
      return 'Every guard is false, so the loop ends.';
    default:
      return (
        <>
          <Formula text={text} /> <i>{effects(run, step)}</i>
        </>
      );
  }
}

export function Narration({ run, step }: { run: Run; step: number }): JSX.Element {
  const ended = step === run.moments.length - 1;
  const tone = !ended || run.fault?.kind === 'open' ? 'plain' : run.fault ? 'bad' : 'good';
  return (
    <p class={`notice narration ${tone}`} role="status">
      {ended ? outcome(run, run.moments[step].values[run.returned]) : event(run, step)}
    </p>
  );
}

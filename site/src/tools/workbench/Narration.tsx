// What has just happened, in words.
import type { JSX } from 'preact';
import type { Ending, Value } from '../../../../src/calculus/index.ts';
import { printValue } from '../../../../src/calculus/run/values.ts';
import { Notation } from './Notation.tsx';
import type { Run } from './run.ts';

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

function leftToFinish({ result, fault }: Ending): string {
  if (!fault) return `Left to finish, it returns ${printValue(result)}.`;
  if (fault.kind === 'budget') return 'Left unchecked, it was still running when it was stopped.';
  return `Left unchecked, it fails later: ${fault.message}.`;
}

function outcome({ fault, result, unchecked }: Run, returned: Value | undefined): string {
  if (!fault) return `It returns ${printValue(result)}, and every check has passed.`;
  const before = fault.kind === 'postcondition' ? `It returns ${printValue(returned)}. ` : '';
  return `${before}${fault.message}. ${unchecked ? leftToFinish(unchecked) : ''}`;
}

export function Narration({ run, step }: { run: Run; step: number }): JSX.Element {
  const { kind, tokens, values } = run.moments[step];
  const said = <Notation tokens={tokens} />;
  const ended = step === run.moments.length - 1;
  const tone = !ended ? 'plain' : run.fault ? 'bad' : 'good';
  return (
    <p class={`notice narration ${tone}`} role="status">
      {ended ? (
        outcome(run, values.result)
      ) : kind === 'guard' ? (
        <>The guard {said} holds, so its command is next.</>
      ) : kind === 'exit' ? (
        'Every guard is false, so the loop ends.'
      ) : kind !== 'start' ? (
        <>
          {said} <i>{effects(run, step)}</i>
        </>
      ) : tokens.length > 0 ? (
        'We begin at the head of a loop, in a state that the invariant allows.'
      ) : (
        'Nothing has run yet. Step forward, or play.'
      )}
    </p>
  );
}

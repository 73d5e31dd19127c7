// What has come of checking the text.
import type { JSX } from 'preact';
import type { Place } from '../../../../src/language/syntax.ts';
import { GradeCard, GradeHeadline } from '../../coursework/GradeCard.tsx';
import type { Span } from '../editor/extensions.ts';
import { Problem } from '../Problem.tsx';
import { Headline, VerdictCard } from '../verdict/VerdictCard.tsx';
import { VerdictWord } from '../verdict/VerdictWord.tsx';
import { useTask } from '../worker/useTask.ts';
import { Working } from '../worker/Working.tsx';
import { megabytes, Z3_BYTES } from '../worker/z3-size.ts';
import type { Text } from './subject.ts';
import type { Checks } from './useChecks.ts';
import type { RunInput } from '../../../../src/workspace/editor/run.ts';
import { PROVING, prover } from './workers.ts';

/** The verdict in a word. It is all that a screen reader is told unasked. */
export function Standing({ checks }: { checks: Checks }): JSX.Element {
  const { check, isUnreadable, outline, progress, timedOut } = checks;
  return (
    <p class="standing" role="status">
      {isUnreadable ? (
        <VerdictWord verdict="wrong" word="cannot be read" />
      ) : check?.grade ? (
        <GradeHeadline grade={check.grade} scored={check.scored} />
      ) : check ? (
        <Headline functions={check.functions} outline={outline} />
      ) : timedOut && !progress ? (
        <VerdictWord verdict="unknown" word="time ran out" />
      ) : (
        progress && (
          <span class="quiet" aria-hidden="true">
            checking…
          </span>
        )
      )}
    </p>
  );
}

/** What would justify the steps that are not. It spoils some of the exercise, so it must be asked for. */
function Reasons({ text }: { text: Text }): JSX.Element {
  const { start, stop, progress, failure, output } = useTask<readonly string[]>();
  if (progress) return <Working progress={progress} onStop={stop} />;
  if (output) return <p>{output.join(' ') || 'No reasons were found. Take smaller steps.'}</p>;
  const ask = (): void =>
    start((options) => prover.call('reasons', text, { ...PROVING, ...options }));
  return (
    <>
      <button onClick={ask}>Which hint would do?</button>
      <Problem>{failure}</Problem>
    </>
  );
}

interface Props {
  readonly checks: Checks;
  readonly onReplay: (input: RunInput) => void;
  readonly onPoint: (at: Span) => void;
}

export function Checking({ checks, onReplay, onPoint }: Props): JSX.Element {
  const { text, check, outline, progress, failure, timedOut, unavailable, stop, prove } = checks;
  const { functions = [], obligations = [], grade } = check ?? {};
  const counterexample = functions.find((each) => each.counterexample)?.counterexample;
  const spot = grade?.status === 'open' ? undefined : grade?.at;
  const blamed: Pick<Place, 'line' | 'start' | 'end'> | undefined = grade
    ? spot
    : functions[0]?.blamed;
  // Beside a counterexample, the answer would be about another line.
  const lacksReason =
    !counterexample &&
    obligations.some(({ kind, outcome }) => kind === 'step' && outcome.verdict === 'unjustified');
  const actions = (counterexample || blamed || lacksReason) && (
    <div class="row">
      {counterexample && (
        <button class="primary" onClick={() => onReplay(counterexample)}>
          Replay the counterexample
        </button>
      )}
      {blamed && <button onClick={() => onPoint(blamed)}>Go to line {blamed.line}</button>}
      {lacksReason && text && <Reasons text={text} />}
    </div>
  );
  const isIdle = text && !check && !progress && !failure;
  return (
    <div class="stack outcome">
      {grade ? (
        <GradeCard grade={grade} scored={check?.scored}>
          {actions}
        </GradeCard>
      ) : (
        check && (
          <VerdictCard functions={functions} outline={outline}>
            {actions}
          </VerdictCard>
        )
      )}
      {progress && stop && <Working progress={progress} onStop={stop} />}
      <Problem>{failure && `${failure}${check ? '' : ' There is no verdict.'}`}</Problem>
      {unavailable && <p class="notice">{unavailable} Without it, a text is only tested.</p>}
      {!progress && (isIdle || failure || timedOut || unavailable) && (
        <div class="row">
          <button class="primary" onClick={prove}>
            {timedOut ? 'Try again' : 'Prove'}
          </button>
          {isIdle && (
            <span class="quiet">
              This, or your first edit, loads the solver Z3 ({megabytes(Z3_BYTES)}).
            </span>
          )}
        </div>
      )}
    </div>
  );
}

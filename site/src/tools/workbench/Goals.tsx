// What is known and what is wanted where the cursor is, and how the obligations stand.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Place } from '../../../../src/language/syntax.ts';
import type { Span } from '../editor/extensions.ts';
import { markOf } from '../editor/marks.ts';
import { useSettled } from '../useSettled.ts';
import { Explanation } from '../verdict/Explanation.tsx';
import { Sequent } from '../verdict/Sequent.tsx';
import { VerdictWord } from '../verdict/VerdictWord.tsx';
import { answerTo, useAnswer } from '../worker/useAnswer.ts';
import type { Checks } from './useChecks.ts';
import type { RunInput } from '../../../../src/workspace/editor/run.ts';
import type { Finding } from './verdicts.ts';
import { RUNNING, runner } from './workers.ts';

interface Props {
  readonly checks: Checks;
  readonly code: string;
  readonly cursor: number;
  readonly onPoint: (at: Span) => void;
  readonly onReplay: (input: RunInput) => void;
}

function Obligation({
  obligation,
  onPoint,
}: { obligation: Finding } & Pick<Props, 'onPoint'>): JSX.Element {
  return (
    <li>
      <button class="link" onClick={() => onPoint(obligation.at)}>
        {obligation.name}
      </button>{' '}
      <VerdictWord verdict={obligation.outcome.verdict} />
    </li>
  );
}

export function Goals({ checks, code, cursor, onPoint, onReplay }: Props): JSX.Element {
  const { text, outline, check, isUnreadable } = checks;
  const offset = useSettled(cursor, 80);
  const question = useMemo(() => text && { ...text, offset }, [text, offset]);
  const answer = useAnswer(checks.progress?.doing === 'Reading' ? undefined : question, (asked) =>
    runner.call('goals', asked, RUNNING),
  );
  if (!outline)
    return <p class="quiet">{isUnreadable && 'The goals show once the text can be read.'}</p>;

  const line = code.slice(0, offset).split('\n').length;
  const isHere = ({ at }: { at: Place }): boolean => at.line === line;
  const distance = ({ at }: { at: Place }): number => Math.max(at.start - offset, offset - at.end);
  const [unknown] = outline.unknowns.filter(isHere).sort((x, y) => distance(x) - distance(y));
  const { functions = [], obligations = [] } = check ?? {};
  const goals = functions.flatMap((each) => each.goals);
  const asked = goals.filter(({ at }) => at.start === unknown?.at.start);
  const atCursor = answerTo(question, answer)?.output;
  const here = obligations.filter(
    (each) => isHere(each) && (markOf(each).stated || each.outcome.verdict !== 'proved'),
  );
  // The verdict on the whole has been explained under the text.
  const told = functions.map(({ explanation }) => explanation[0]);
  const fault = here.find(({ explanation }) => explanation?.[0] && !told.includes(explanation[0]));
  const open = obligations.filter(({ outcome }) => outcome.verdict !== 'proved');
  const proved = obligations.filter(({ outcome }) => outcome.verdict === 'proved');
  const replay = fault?.counterexample;
  return (
    <div class="stack goals">
      {outline.unknowns.length > 0 && (
        <div class="row unknowns" role="group" aria-label="Unknowns">
          {outline.unknowns.map((each) => (
            <button aria-pressed={each === unknown} onClick={() => onPoint(each.at)}>
              {each.name} <span class="quiet">line {each.at.line}</span>
            </button>
          ))}
        </div>
      )}
      {asked.map(({ known, wanted }) => (
        <Sequent known={known} wanted={wanted ? [{ name: '', formula: wanted }] : []} />
      ))}
      {asked[0]?.changes && asked[0].changes.length > 0 && (
        <p class="quiet">These statements may assign to {asked[0].changes.join(', ')}.</p>
      )}
      {here.length > 0 && (
        <ul class="findings" aria-label={`Obligations of line ${line}`}>
          {here.map((obligation) => (
            <Obligation obligation={obligation} onPoint={onPoint} />
          ))}
        </ul>
      )}
      {fault && (
        <div class="notice stack">
          <Explanation lines={fault.explanation ?? []} />
          {replay && (
            <div>
              <button onClick={() => onReplay(replay)}>Replay this one</button>
            </div>
          )}
        </div>
      )}
      {asked.length === 0 && atCursor && (
        <>
          <p class="quiet">At the cursor, in line {line}:</p>
          <Sequent {...atCursor} />
        </>
      )}
      {asked.length === 0 && !atCursor && answer?.question === question && (
        <p class="quiet">Put the cursor at a statement to see what is known and wanted there.</p>
      )}
      {obligations.length > 0 && (
        <details>
          <summary>
            Obligations discharged: {proved.length} of {obligations.length}
          </summary>
          <ul class="findings">
            {[...open, ...proved].map((obligation) => (
              <Obligation obligation={obligation} onPoint={onPoint} />
            ))}
          </ul>
        </details>
      )}
    </div>
  );
}

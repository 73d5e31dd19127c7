// What is known and what is wanted where the cursor is, and how the obligations stand.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Place } from '../../../../src/language/syntax.ts';
import type { Span } from '../editor/extensions.ts';
import { useSettled } from '../useSettled.ts';
import { Explanation } from '../verdict/Explanation.tsx';
import { Sequent } from '../verdict/Sequent.tsx';
import { VerdictWord } from '../verdict/VerdictWord.tsx';
import { answerTo, useAnswer } from '../worker/useAnswer.ts';
import type { Marking } from './findings.ts';
import type { Checks } from './useChecks.ts';
import type { Input } from '../../../../src/workspace/editor/run.ts';
import { RUNNING, runner } from './workers.ts';

interface Props {
  readonly checks: Checks;
  readonly code: string;
  readonly cursor: number;
  readonly onPoint: (at: Span) => void;
  readonly onReplay: (input: Input) => void;
}

function Obligation({
  marking,
  onPoint,
}: { marking: Marking } & Pick<Props, 'onPoint'>): JSX.Element {
  return (
    <li>
      <button class="link" onClick={() => onPoint(marking.at)}>
        {marking.name}
      </button>{' '}
      <VerdictWord verdict={marking.verdict} />
    </li>
  );
}

export function Goals({ checks, code, cursor, onPoint, onReplay }: Props): JSX.Element {
  const { text, outline, check, refusal } = checks;
  const offset = useSettled(cursor, 80);
  const question = useMemo(() => text && { ...text, offset }, [text, offset]);
  const answer = useAnswer(checks.progress?.doing === 'Reading' ? undefined : question, (asked) =>
    runner.call('goals', asked, RUNNING),
  );
  if (!outline)
    return <p class="quiet">{refusal && 'The goals show once the text can be read.'}</p>;

  const line = code.slice(0, offset).split('\n').length;
  const isHere = ({ at }: { at: Place }): boolean => at.line === line;
  const distance = ({ at }: { at: Place }): number => Math.max(at.start - offset, offset - at.end);
  const [unknown] = outline.unknowns.filter(isHere).sort((x, y) => distance(x) - distance(y));
  const { goals = [], markings = [] } = check ?? {};
  const asked = goals.filter(({ at }) => at.start === unknown?.at.start);
  const atCursor = answerTo(question, answer)?.output;
  const here = markings.filter(
    (each) => isHere(each) && (each.stated || each.verdict !== 'proved'),
  );
  // The verdict on the whole has been explained under the text.
  const told = check?.summaries.map(({ explanation }) => explanation[0]);
  const fault = here.find(({ explanation }) => explanation[0] && !told?.includes(explanation[0]));
  const open = markings.filter(({ verdict }) => verdict !== 'proved');
  const proved = markings.filter(({ verdict }) => verdict === 'proved');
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
          {here.map((marking) => (
            <Obligation marking={marking} onPoint={onPoint} />
          ))}
        </ul>
      )}
      {fault && (
        <div class="notice stack">
          <Explanation lines={fault.explanation} />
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
      {markings.length > 0 && (
        <details>
          <summary>
            Obligations discharged: {proved.length} of {markings.length}
          </summary>
          <ul class="findings">
            {[...open, ...proved].map((marking) => (
              <Obligation marking={marking} onPoint={onPoint} />
            ))}
          </ul>
        </details>
      )}
    </div>
  );
}

// The one editor: the text with its verdict, and beside it the goals, a run or the names.
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Office } from '../../../../src/derivation/00-problem.ts';
import { saveGrade } from '../../coursework/saved.ts';
import type { Caret } from '../editor/Editor.tsx';
import type { Span } from '../editor/extensions.ts';
import { markOf } from '../editor/marks.ts';
import { deletesMuch } from '../keeping/history.ts';
import { isUnsaved } from '../keeping/store.ts';
import { Problem } from '../Problem.tsx';
import { Checking, Standing } from './Checking.tsx';
import { edited } from './edits.ts';
import { Goals } from './Goals.tsx';
import { Earlier, Provenance, Rescue, Share } from './Keeping.tsx';
import { Names } from './Names.tsx';
import { openingOf } from './opening.ts';
import { ChangedClaim, Errors } from './remarks.tsx';
import { Reset } from './Reset.tsx';
import { Running } from './Running.tsx';
import { Source, type Starters } from './Source.tsx';
import { isEdited, keepingFor } from './storing.ts';
import type { Subject } from './subject.ts';
import { Tabs } from './Tabs.tsx';
import { useChecks } from './useChecks.ts';
import { useRun } from './useRun.ts';
import { useWork } from './useWork.ts';
import type { RunInput } from '../../../../src/workspace/editor/run.ts';

export interface BenchProps {
  /** Names the workbench in links and in the store. */
  readonly id: string;
  readonly subject: Subject;
  readonly starters: Starters;
  /** What to run at first. Otherwise a sample is found. */
  readonly input?: RunInput;
  /** Whether invariants must be kept by calculations. Left out of a draft, the reader chooses. */
  readonly byHand?: boolean;
  /** Where the cursor is in the first starter. Otherwise it is at the first unknown. */
  readonly cursor?: number;
  readonly focus?: boolean;
}

const TABS = ['Goals', 'Run', 'Names'] as const;

/** A step past the last, so that the stepper stays at the end as the run changes. */
const END = Infinity;

export function Bench(props: BenchProps): JSX.Element {
  const { id, subject, starters } = props;
  const [tab, setTab] = useState<(typeof TABS)[number]>(
    subject.kind === 'program' ? 'Run' : 'Goals',
  );
  const [wantedStep, setStep] = useState(0);
  const keeping = keepingFor(id, subject, starters);
  const kept = useWork(keeping, (step) => {
    setStep(step);
    if (step > 0) setTab('Run');
  });
  const { work, change, replace } = kept;
  const isAtRisk = isUnsaved(keeping.name);
  const code = work.code ?? starters[0];
  const hasEdits = isEdited(work, starters);
  const checks = useChecks(subject, code, {
    starter: starters[0],
    byHand: props.byHand ?? work.byHand ?? false,
    eager: hasEdits || subject.kind !== 'program',
  });
  const { outline, errors, isUnreadable, check, names } = checks;

  const isLookedAt = tab === 'Run' && checks.progress?.doing !== 'Reading';
  const ran = useRun(isLookedAt ? checks.text : undefined, work.input ?? props.input);
  const run = ran.setup?.run;
  const step = run ? Math.min(wantedStep, run.moments.length - 1) : 0;
  const isCurrent = ran.code === code;

  const [cursor, setCursor] = useState(0);
  const [caret, setCaret] = useState<Caret>(() => ({
    ...openingOf(code, code === starters[0] ? props.cursor : undefined),
    quietly: !props.focus,
  }));
  useEffect(() => {
    if (kept.visits > 0) setCaret({ ...openingOf(code), quietly: true });
  }, [kept.visits]);
  /** An unknown is selected, so that typing replaces it. */
  const point = ({ start, end }: Span): void =>
    setCaret({ start, end: code[start] === '?' ? end : start });

  const grade = check?.scored ? check.grade : undefined;
  useEffect(() => void (grade && saveGrade(id, code, grade)), [grade]);

  const panel = useRef<HTMLDivElement>(null);
  const replayed = useRef(false);
  const counterexample = useRef<RunInput>();
  function replay(input: RunInput): void {
    const isOwn = work.input && work.input.operands !== counterexample.current?.operands;
    if (isOwn) replace({ ...work, input }, 'replay');
    else change({ ...work, input });
    counterexample.current = input;
    setStep(input.from ? 0 : END);
    setTab('Run');
    replayed.current = true;
  }
  useEffect(() => {
    if (!replayed.current || ran.busy) return;
    replayed.current = false;
    panel.current?.querySelector<HTMLElement>('.stepper input')?.focus({ preventScroll: true });
    const stateEnds = panel.current?.querySelector('.state')?.getBoundingClientRect().bottom ?? 0;
    if (stateEnds > innerHeight) panel.current?.scrollIntoView({ block: 'start' });
    else panel.current?.querySelector('.stepper')?.scrollIntoView({ block: 'nearest' });
  });

  function edit(text: string): void {
    if (deletesMuch(code, text)) replace(edited(work, text), 'deletion');
    else change(edited(work, text));
  }
  const flaws = useMemo(
    () => errors.flatMap(({ at, message }) => (at ? { ...at, message } : [])),
    [errors],
  );
  const marks = useMemo(() => check?.obligations.map(markOf), [check]);
  return (
    <>
      <Provenance kept={kept} />
      <div class="halves">
        <div class="stack">
          <Source
            // Undo must not carry a link's text into the reader's own work.
            key={kept.visits}
            label={subject.kind === 'exercise' ? 'Your answer' : 'The program'}
            subject={subject}
            starters={starters}
            work={work}
            onWork={change}
            text={code}
            onChange={edit}
            onCursor={setCursor}
            names={names}
            flaws={flaws}
            marks={marks}
            focus={outline?.focus}
            current={tab === 'Run' && isCurrent ? run?.moments[step].at : undefined}
            caret={caret}
          >
            <Standing checks={checks} />
          </Source>
          {isAtRisk && <Rescue isAnswer={subject.kind === 'exercise'} />}
          {errors.length > 0 && (
            <Errors errors={errors} code={code} names={names} onPoint={point} onChange={edit} />
          )}
          <ChangedClaim parts={outline?.changedClaim ?? []} />
          <Checking checks={checks} onReplay={replay} onPoint={point} />
        </div>
        <div class="stack beside" ref={panel}>
          <Tabs id={`tab-${id}`} tabs={TABS} chosen={tab} onChoose={setTab}>
            {tab === 'Goals' && (
              <Goals
                checks={checks}
                code={code}
                cursor={cursor}
                onPoint={point}
                onReplay={replay}
              />
            )}
            {tab === 'Run' && (
              <div class={isCurrent ? undefined : 'behind'} aria-busy={ran.busy && !isUnreadable}>
                <Problem>
                  {isCurrent && ran.failure && (
                    <>
                      {ran.failure} <button onClick={ran.retry}>Try again</button>
                    </>
                  )}
                </Problem>
                {isUnreadable && <p class="quiet">The text can be run once it can be read.</p>}
                {ran.setup && !isUnreadable && (
                  <Running
                    id={id}
                    code={ran.code ?? code}
                    setup={ran.setup}
                    input={ran.input}
                    usual={props.input?.operands[0] as Office | undefined}
                    step={step}
                    onStep={setStep}
                    onInput={(input) => change({ ...work, input })}
                  />
                )}
              </div>
            )}
            {tab === 'Names' && <Names names={names} />}
          </Tabs>
        </div>
      </div>
      <div class="row actions">
        <Reset
          work={work}
          isEdited={hasEdits}
          onWork={hasEdits ? (next) => replace(next, 'reset') : change}
        />
        {subject.kind === 'exercise' ? (
          <span class="quiet">
            {isAtRisk || kept.isRefused
              ? 'This browser is not saving your answer.'
              : !kept.visiting && 'Your answer is saved in this browser as you type.'}
          </span>
        ) : (
          <Share id={id} work={work} step={tab === 'Run' ? step : 0} />
        )}
        {subject.kind === 'draft' && props.byHand === undefined && (
          <label class="row">
            <input
              type="checkbox"
              checked={work.byHand ?? false}
              onChange={(event) => change({ ...work, byHand: event.currentTarget.checked })}
            />
            By hand: invariants must be kept by calculations
          </label>
        )}
      </div>
      <Earlier keeping={keeping} kept={kept} starter={starters[0]} />
    </>
  );
}

import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Cause } from '../keeping/history.ts';
import { latestText } from '../keeping/keys.ts';
import type { Saved } from '../keeping/store.ts';
import { Problem } from '../Problem.tsx';
import { useLazy } from '../useLazy.ts';
import { useSettled } from '../useSettled.ts';
import { useAnswer } from '../worker/useAnswer.ts';
import { EXAMPLES } from './examples.ts';
import type { CalculatorInput, Sum, Worked } from './work-out.ts';

const NAME = 'calculator';

interface Props extends Pick<CalculatorInput, 'known'> {
  readonly initial: Sum;
  /** The book's own sum, calculated when the site was built. */
  readonly worked: Worked;
}

export function Calculator({ initial, worked, known }: Props): JSX.Element {
  const [own, setOwn] = useState<Sum>();
  const [hasSaved, setHasSaved] = useState(false);
  const [saved, setSaved] = useState<Saved<Sum>>({});
  useEffect(() => setHasSaved(!!(latestText(NAME) ?? latestText(`history:${NAME}`))), []);
  const { module: live, problem } = useLazy(
    hasSaved || own !== undefined,
    () => import('./live.ts'),
  );
  useEffect(() => {
    if (!live) return;
    if (!own) return setSaved(live.load(NAME, live.SAVED_SUM));
    live.save(NAME, live.SAVED_SUM, own === initial ? undefined : own);
    setSaved({});
  }, [live, own]);

  const sum = own ?? saved.content ?? initial;
  const settled = useSettled(sum);
  const answer = useAnswer(live && settled !== initial ? settled : undefined, (asked) =>
    (live as NonNullable<typeof live>).calculator.call(
      'workOut',
      { ...asked, known },
      { seconds: 10 },
    ),
  );
  const output = sum === initial ? worked : answer?.output;
  const result = output && 'html' in output ? output : undefined;
  const misread = output && 'problem' in output ? output : undefined;
  const behind = sum !== initial && answer?.question !== sum;

  function replace(other: Sum, cause: Cause): void {
    const isOwn = sum !== initial && !Object.values(EXAMPLES).includes(sum);
    if (isOwn) live?.remember(NAME, live.SAVED_SUM, sum, cause);
    setOwn(other);
  }

  const field = (name: keyof Sum, label: string): JSX.Element => (
    <label class="field">
      {label}
      <textarea
        value={sum[name]}
        rows={Math.min(sum[name].split('\n').length, 12)}
        aria-invalid={misread?.field === name}
        autocapitalize="off"
        autocomplete="off"
        spellcheck={false}
        onInput={(event) => setOwn({ ...sum, [name]: event.currentTarget.value })}
      />
    </label>
  );

  return (
    <div class="stack">
      <div class="stack needs-script">
        {field('statements', 'Statements')}
        {field('postcondition', 'Postcondition')}
        <div class="row">
          <select
            aria-label="Example"
            value={Object.keys(EXAMPLES).find((title) => EXAMPLES[title] === sum) ?? ''}
            onChange={(event) => replace(EXAMPLES[event.currentTarget.value], 'example')}
          >
            <option value="" disabled hidden>
              Other examples…
            </option>
            {Object.keys(EXAMPLES).map((title) => (
              <option value={title}>{title}</option>
            ))}
          </select>
          <button aria-disabled={sum === initial} onClick={() => replace(initial, 'reset')}>
            Reset
          </button>
          <span class="quiet">
            For ∧ ∨ ¬ ⇒ ≤ ≠ → you can type <code>{'&& || ! => <= != ->'}</code>
          </span>
        </div>
      </div>
      {live && <live.Damaged damaged={saved.damaged} />}
      <Problem>{problem}</Problem>
      {live?.isUnsaved(NAME) && <live.Unsaved>Copy what you want to keep.</live.Unsaved>}
      {live && (
        <live.Versions
          name={NAME}
          format={live.SAVED_SUM}
          textOf={({ statements, postcondition }) => `${statements}\n{ ${postcondition} }`}
          onRestore={(earlier) => replace(earlier, 'restore')}
        />
      )}
      <div class="stack worked" role="status" aria-busy={behind}>
        <Problem>{misread?.problem ?? (sum !== initial && answer?.failure)}</Problem>
        {result && (
          <div class="calculation notation" dangerouslySetInnerHTML={{ __html: result.html }} />
        )}
        {result && result.assumptions.length > 0 && (
          <p class="quiet">This takes for granted that {result.assumptions.join(', and that ')}.</p>
        )}
      </div>
    </div>
  );
}

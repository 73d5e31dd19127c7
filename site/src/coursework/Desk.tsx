// The editor, the check and what comes of it.
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Exercise } from '../../../src/course/exercise.ts';
import { COURSE_LIMITS } from '../../../src/course/limits.ts';
import type { Spot } from '../../../src/course/result.ts';
import { Editor } from '../tools/editor/Editor.tsx';
import { Damaged } from '../tools/keeping/Damaged.tsx';
import { NOT_SAVED } from '../tools/keeping/store.ts';
import { Problem } from '../tools/Problem.tsx';
import { WorkerClient } from '../tools/worker/client.ts';
import { useTask } from '../tools/worker/useTask.ts';
import { Working } from '../tools/worker/Working.tsx';
import { megabytes, Z3_BYTES } from '../tools/worker/z3-size.ts';
import type { Checked, GradeJobs } from './grade.worker.ts';
import { GradeCard } from './GradeCard.tsx';
import { loadWork, saveWork, watchWork } from './saved.ts';

const grader = new WorkerClient<GradeJobs>(
  () => new Worker(new URL('./grade.worker.ts', import.meta.url), { type: 'module' }),
);

export function Desk({ exercise, focus }: { exercise: Exercise; focus: boolean }): JSX.Element {
  const { id, starter, points } = exercise;
  const [{ content, damaged }, setSaved] = useState(() => loadWork(id));
  const code = content?.code ?? starter;
  const [unsaved, setUnsaved] = useState(false);
  const [discarded, setDiscarded] = useState<string>();
  const [caret, setCaret] = useState<Pick<Spot, 'start'> | undefined>(
    focus ? { start: Math.max(0, code.search(/\/\/ To do|return (false|\[|\{ t0)/)) } : undefined,
  );
  const [checked, setChecked] = useState<string>();
  const task = useTask<Checked>();
  useEffect(() => watchWork(id, () => setSaved(loadWork(id))), []);

  function change(text: string): void {
    const work = text === starter ? undefined : { code: text };
    setSaved({ content: work, damaged });
    setUnsaved(!saveWork(id, work));
  }

  function check(): void {
    setChecked(code);
    task.start(async (options) => {
      const { seconds } = COURSE_LIMITS;
      const output = await grader.call('grade', { exercise, code }, { seconds, ...options });
      // The student may have gone on typing meanwhile.
      const now = loadWork(id).content;
      if ('grade' in output && now?.code === code) {
        const { status, score } = output.grade;
        const work = { code, checked: { status, score } };
        saveWork(id, work);
        setSaved({ content: work, damaged });
      }
      return output;
    });
  }

  const undo = code === starter && discarded !== undefined;
  function reset(): void {
    if (undo) change(discarded);
    else if (code !== starter) change(starter);
    setDiscarded(code === starter ? undefined : code);
  }

  // A grade is for one text. Left standing beside another, it could be a false "proved".
  const output = checked === code ? task.output : undefined;
  const grade = output && 'grade' in output ? output.grade : undefined;
  const earlier = content?.checked;
  const flaw = grade?.status === 'unreadable' &&
    grade.at && { ...grade.at, message: grade.notes[0] };
  return (
    <div class="stack">
      <Damaged damaged={damaged} />
      <Problem>{unsaved && NOT_SAVED}</Problem>
      <Editor
        label="Your answer"
        text={code}
        onChange={change}
        caret={caret}
        flaw={flaw || undefined}
      />
      <div class="row">
        <button class="primary" onClick={check}>
          Check
        </button>
        <button aria-disabled={code === starter && !undo} onClick={reset}>
          {undo ? 'Undo reset' : 'Reset'}
        </button>
      </div>
      <div role="status">
        {task.progress ? (
          <Working progress={task.progress} onStop={task.stop} />
        ) : task.failure ? (
          <Problem>{task.failure} There is no score.</Problem>
        ) : grade ? (
          <GradeCard grade={grade} onPoint={({ start }) => setCaret({ start })} />
        ) : output && 'unavailable' in output ? (
          <Problem>
            {output.unavailable} Without it there is no score. You can check again, or hand your
            answer in as it is.
          </Problem>
        ) : (
          <p class="quiet">
            {earlier
              ? `When you last checked this answer, it earned ${earlier.score} of ${points} points.`
              : checked === undefined
                ? `Your answer is saved in this browser as you type. The first check loads the solver Z3 (${megabytes(Z3_BYTES)}).`
                : 'The text has changed since the last check.'}
          </p>
        )}
      </div>
    </div>
  );
}

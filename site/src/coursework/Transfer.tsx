// All of a student's answers as one file: to hand in, to keep, or to take to another browser.
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { CourseError } from '../../../src/course/error.ts';
import * as submission from '../../../src/course/submission.ts';
import { counted } from '../../../src/office/error.ts';
import { NOT_SAVED } from '../tools/keeping/store.ts';
import { Problem } from '../tools/Problem.tsx';
import { loadWork, saveWork } from './saved.ts';

type Answer = readonly [id: string, code: string];

interface Outcome {
  readonly said?: string;
  readonly problem?: string;
  /** Imported answers that differ from those here. They wait for the student's choice. */
  readonly rivals?: readonly Answer[];
}

interface Props {
  readonly ids: readonly string[];
  readonly onImport: () => void;
}

function download(ids: readonly string[]): Outcome {
  const saved = ids.map((id) => ({ id, ...loadWork(id) }));
  const answers = saved.flatMap(({ id, content }): Answer[] =>
    content ? [[id, content.code]] : [],
  );
  const damaged = saved.filter((each) => each.damaged).map(({ id }) => id);
  const lost =
    damaged.length > 0
      ? `Your saved work on ${damaged.join(', ')} could not be read. Open the exercise to see it.`
      : undefined;
  if (answers.length === 0)
    return {
      problem: lost ?? 'This browser has no answers of yours yet, so there is nothing to download.',
    };
  const file = new Blob([submission.writeSubmission(new Map(answers))], {
    type: 'application/json',
  });
  const link = document.createElement('a');
  Object.assign(link, {
    href: URL.createObjectURL(file),
    download: submission.SUBMISSION_FILE,
  }).click();
  return {
    said: `${submission.SUBMISSION_FILE} holds ${counted(answers.length, 'answer')}.`,
    problem: lost,
  };
}

function keep(answers: readonly Answer[]): Outcome {
  const kept = answers.filter(([id, code]) => saveWork(id, { code }));
  const problem = kept.length < answers.length ? NOT_SAVED : undefined;
  return { said: `Imported ${counted(kept.length, 'answer')}.`, problem };
}

async function imported(file: File, ids: readonly string[]): Promise<Outcome> {
  try {
    submission.refuseLargeSubmission(file.size, file.name);
    const all = [...submission.readSubmission(new Uint8Array(await file.arrayBuffer()), file.name)];
    const known = all.filter(([id]) => ids.includes(id));
    const here = (id: string): string | undefined => loadWork(id).content?.code;
    const rivals = known.filter(([id, code]) => (here(id) ?? code) !== code);
    const { said, problem } = keep(known.filter(([id]) => here(id) === undefined));
    const others = all.length - known.length;
    const left =
      others > 0 ? ` Left out ${others}, for exercises that this site does not have.` : '';
    return { said: said + left, problem, rivals };
  } catch (error) {
    if (error instanceof CourseError) return { problem: `${error.message} Nothing was changed.` };
    throw error;
  }
}

export function Transfer({ ids, onImport }: Props): JSX.Element {
  const [{ said, problem, rivals = [] }, setOutcome] = useState<Outcome>({});
  const chooser = useRef<HTMLInputElement>(null);

  function show(outcome: Outcome): void {
    setOutcome(outcome);
    onImport();
  }

  async function chosen(input: HTMLInputElement): Promise<void> {
    const [file] = input.files ?? [];
    if (file) show(await imported(file, ids));
    // Otherwise the same file could not be chosen twice.
    input.value = '';
  }

  return (
    <div class="stack needs-script">
      <div class="row">
        <button class="primary" onClick={() => setOutcome(download(ids))}>
          Download my answers
        </button>
        <button onClick={() => chooser.current?.click()}>Import answers</button>
        <input
          type="file"
          accept=".json,.txt"
          hidden
          ref={chooser}
          onChange={(event) => void chosen(event.currentTarget)}
        />
      </div>
      <div role="status">{said && <p class="notice plain">{said}</p>}</div>
      <Problem>{problem}</Problem>
      {rivals.length > 0 && (
        <div class="notice stack" role="alert">
          <p>
            The file and this browser have different answers to{' '}
            {rivals.map(([id]) => id).join(', ')}.
          </p>
          <div class="row">
            <button onClick={() => setOutcome({})}>Keep those here</button>
            <button onClick={() => show(keep(rivals))}>Replace them with the file’s</button>
          </div>
        </div>
      )}
    </div>
  );
}

// Downloading and importing answers.
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { isUnsaved } from '../tools/keeping/store.ts';
import { Unsaved } from '../tools/keeping/Unsaved.tsx';
import { Problem } from '../tools/Problem.tsx';
import { NOT_LOADED } from '../tools/useLazy.ts';
import type { Outcome } from './answers-file.ts';

type Tools = typeof import('./transferring.ts');

interface Props {
  readonly ids: readonly string[];
  readonly onImport: () => void;
}

export function Transfer({ ids, onImport }: Props): JSX.Element {
  const [{ said, problem, conflicts = [] }, setOutcome] = useState<Outcome>({});
  const [tools, setTools] = useState<Tools>();
  const chooser = useRef<HTMLInputElement>(null);

  /** Conflicts stay until they are settled, or another file is imported. */
  function show(outcome: Outcome): void {
    setOutcome((before) => ({ conflicts: before.conflicts, ...outcome }));
    onImport();
  }

  async function perform(action: (loaded: Tools) => Outcome | Promise<Outcome>): Promise<void> {
    const loaded = await import('./transferring.ts').catch(() => undefined);
    setTools(loaded);
    show(loaded ? await action(loaded) : { problem: NOT_LOADED });
  }

  async function chosen(input: HTMLInputElement): Promise<void> {
    const [file] = input.files ?? [];
    if (file) await perform(({ imported }) => imported(file, ids));
    // Otherwise the same file could not be chosen twice.
    input.value = '';
  }

  return (
    <div class="stack needs-script">
      <div class="row">
        <button class="primary" onClick={() => void perform(({ download }) => download(ids))}>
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
      {ids.some((id) => isUnsaved(`exercise:${id}`)) && (
        <Unsaved>Download your answers before you leave this page.</Unsaved>
      )}
      {tools &&
        conflicts.map((answer) => (
          <tools.Conflict
            key={answer[0]}
            answer={answer}
            onChosen={(choice) =>
              show({ said: choice, conflicts: conflicts.filter((each) => each !== answer) })
            }
          />
        ))}
    </div>
  );
}

// The program's text, to follow in Feijen's notation or to edit as TypeScript.
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { EditorProps } from '../editor/Editor.tsx';
import { Problem } from '../Problem.tsx';
import { useLazy } from '../useLazy.ts';
import { Listing } from './Notation.tsx';
import type { Run } from './run.ts';

interface Props extends EditorProps {
  /** The latest run. It may be of an earlier text, and is undefined if that could not be read. */
  readonly run: Run | undefined;
  readonly step: number;
  readonly original: string;
}

export function Source({ run, step, original, ...editor }: Props): JSX.Element {
  const { text, onChange, caret, flaw } = editor;
  const [editing, setEditing] = useState(false);
  // The editor cannot take the focus until it shows.
  const [pointed, setPointed] = useState(caret);
  useEffect(() => {
    if (caret) setEditing(true);
    setPointed(caret);
  }, [caret]);
  // What cannot be read has no notation.
  useEffect(() => flaw && setEditing(true), [flaw]);
  const { module, problem } = useLazy(editing, () => import('../editor/Editor.tsx'));
  const [discarded, setDiscarded] = useState<string>();
  const edited = text !== original;
  const undo = !edited && discarded !== undefined;

  function reset(): void {
    if (edited || undo) onChange(undo ? discarded : original);
    setDiscarded(edited ? text : undefined);
  }

  return (
    <div class="source">
      <div class="row source-bar">
        <button aria-pressed={!editing} onClick={() => setEditing(false)}>
          Feijen
        </button>
        <button aria-pressed={editing} onClick={() => setEditing(true)}>
          Edit TypeScript
        </button>
        <span class="quiet">{edited && 'edited'}</span>
        <button aria-disabled={!edited && !undo} onClick={reset}>
          {undo ? 'Undo reset' : 'Reset code'}
        </button>
      </div>
      {!editing && run && <Listing lines={run.listing} current={run.moments[step].line} />}
      <div hidden={!editing}>
        <Problem>{problem}</Problem>
        {module ? (
          <module.Editor {...editor} caret={pointed} />
        ) : (
          !problem && <p class="quiet loading">Loading the editor…</p>
        )}
      </div>
    </div>
  );
}

import { isolateHistory } from '@codemirror/commands';
import { foldEffect } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { Compartment, type StateEffect, type Text } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Spelling } from '../../../../src/language/spelling.ts';
import type { Name } from '../../../../src/workspace/editor/names.ts';
import { extensionsFor, extensionsOf, setCurrent, type Span } from './extensions.ts';
import { setMarks, type Mark } from './marks.ts';
import { Symbols } from './Symbols.tsx';

export interface Flaw extends Span {
  readonly message: string;
}

/** Every span refers to `text`. Leave it out while it belongs to an earlier text. */
export interface EditorProps {
  readonly label: string;
  /** With \n for line ends. */
  readonly text: string;
  readonly spelling: Spelling;
  readonly onChange: (text: string) => void;
  readonly onCursor: (offset: number) => void;
  readonly names: readonly Name[];
  /** Underlined, each with its message on hover. */
  readonly flaws?: readonly Flaw[];
  readonly marks?: readonly Mark[];
  /** Highlighted, and kept in sight unless the reader is typing. */
  readonly current?: Span;
  /** The part that matters. In a text that the reader did not type, the rest starts out folded. */
  readonly focus?: Span;
  /** Each new object here is selected. */
  readonly caret?: Caret;
}

export interface Caret extends Span {
  /** Whether the focus is to stay where it is. */
  readonly quietly?: boolean;
}

function foldsAround(doc: Text, { start, end }: Span): StateEffect<unknown>[] {
  const ranges = [
    { from: 0, to: doc.lineAt(start).from - 1 },
    { from: doc.lineAt(end).to + 1, to: doc.length },
  ];
  return ranges.filter(({ from, to }) => to - from > 1).map((range) => foldEffect.of(range));
}

/** Unlike CodeMirror's own scrolling, this leaves the page where it is. */
function keepInSight(view: EditorView, position: number): void {
  view.requestMeasure({
    read: () => view.lineBlockAt(Math.min(position, view.state.doc.length)),
    write({ top, bottom }) {
      const { scrollDOM } = view;
      const { scrollTop, clientHeight } = scrollDOM;
      if (top < scrollTop || bottom + 8 > scrollTop + clientHeight) {
        scrollDOM.scrollTop = top - clientHeight / 3;
      }
    },
  });
}

export function Editor(props: EditorProps): JSX.Element {
  const { label, text, spelling, flaws, marks, current, focus, caret } = props;
  const holder = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>();
  const latest = useRef(props);
  latest.current = props;
  const language = useRef(new Compartment());
  const shown = useRef(text);
  const typed = useRef(false);

  useLayoutEffect(() => {
    const listener = EditorView.updateListener.of(({ docChanged, selectionSet, state }) => {
      if (docChanged || selectionSet) latest.current.onCursor(state.selection.main.head);
      if (!docChanged || state.doc.toString() === shown.current) return;
      shown.current = state.doc.toString();
      typed.current = true;
      latest.current.onChange(shown.current);
    });
    const extensions = [language.current.of([]), extensionsFor(label), listener];
    editor.current = new EditorView({ doc: text, extensions, parent: holder.current ?? undefined });
    return () => editor.current?.destroy();
  }, []);

  useLayoutEffect(() => {
    const extensions = extensionsOf(spelling, () => latest.current.names);
    editor.current?.dispatch({ effects: language.current.reconfigure(extensions) });
  }, [spelling]);

  useLayoutEffect(() => {
    if (text === shown.current) return;
    shown.current = text;
    typed.current = false;
    editor.current?.dispatch({
      changes: { from: 0, to: editor.current.state.doc.length, insert: text },
      annotations: isolateHistory.of('full'),
    });
  }, [text]);

  useLayoutEffect(() => {
    const view = editor.current;
    if (!view || !focus || typed.current) return;
    typed.current = true;
    const { doc } = view.state;
    view.dispatch({ effects: foldsAround(doc, focus), selection: { anchor: focus.start } });
  }, [text, focus]);

  useLayoutEffect(() => {
    const view = editor.current;
    const diagnostics = (flaws ?? []).map(({ start, end, message }) => ({
      from: Math.min(start, text.length),
      to: Math.min(end, text.length),
      message,
      severity: 'error' as const,
    }));
    view?.dispatch(setDiagnostics(view.state, diagnostics));
  }, [flaws]);

  useLayoutEffect(() => editor.current?.dispatch({ effects: setMarks.of(marks ?? []) }), [marks]);

  useLayoutEffect(() => {
    const view = editor.current;
    view?.dispatch({ effects: setCurrent.of(current) });
    if (view && current && !view.hasFocus) keepInSight(view, current.start);
  }, [current]);

  useLayoutEffect(() => {
    const view = editor.current;
    if (!view || !caret) return;
    const [anchor, head] = [caret.start, caret.end].map((at) => Math.min(at, text.length));
    view.dispatch({ selection: { anchor, head } });
    if (caret.quietly) return keepInSight(view, anchor);
    view.focus();
    view.dispatch({ effects: EditorView.scrollIntoView(anchor, { yMargin: 80 }) });
  }, [caret]);

  return (
    <>
      <div class="editor" ref={holder} />
      {spelling === 'notation' && <Symbols view={() => editor.current} />}
    </>
  );
}

import { foldEffect } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import type { StateEffect, Text } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { extensionsFor, setCurrent, type Span } from './extensions.ts';

export interface Flaw extends Span {
  readonly message: string;
}

/** Every span refers to `text`. Leave it out while it belongs to an earlier text. */
export interface EditorProps {
  readonly label: string;
  /** With \n for line ends. */
  readonly text: string;
  readonly onChange: (text: string) => void;
  /** Underlined, with its message on hover. */
  readonly flaw?: Flaw;
  /** Highlighted, and kept in sight unless the reader is typing. */
  readonly current?: Span;
  /** The part that matters. In a text that the reader did not type, the rest starts out folded. */
  readonly subject?: Span;
  /** Each new object here puts the caret at its start. */
  readonly caret?: Pick<Span, 'start'>;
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

/** Load it lazily: CodeMirror is larger than all else on a page. */
export function Editor(props: EditorProps): JSX.Element {
  const { label, text, flaw, current, subject, caret } = props;
  const holder = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>();
  const onChange = useRef(props.onChange);
  onChange.current = props.onChange;
  const shown = useRef(text);
  const typed = useRef(false);

  useLayoutEffect(() => {
    const listener = EditorView.updateListener.of(({ docChanged, state }) => {
      if (!docChanged || state.doc.toString() === shown.current) return;
      shown.current = state.doc.toString();
      typed.current = true;
      onChange.current(shown.current);
    });
    const extensions = [extensionsFor(label), listener];
    editor.current = new EditorView({ doc: text, extensions, parent: holder.current ?? undefined });
    return () => editor.current?.destroy();
  }, []);

  useLayoutEffect(() => {
    if (text === shown.current) return;
    shown.current = text;
    typed.current = false;
    editor.current?.dispatch({
      changes: { from: 0, to: editor.current.state.doc.length, insert: text },
    });
  }, [text]);

  useLayoutEffect(() => {
    const view = editor.current;
    if (!view || !subject || typed.current) return;
    typed.current = true;
    const { doc } = view.state;
    view.dispatch({ effects: foldsAround(doc, subject), selection: { anchor: subject.start } });
  }, [text, subject]);

  useLayoutEffect(() => {
    const view = editor.current;
    const marks = flaw ? [{ from: flaw.start, to: flaw.end, message: flaw.message }] : [];
    const diagnostics = marks.map((mark) => ({ ...mark, severity: 'error' as const }));
    view?.dispatch(setDiagnostics(view.state, diagnostics));
  }, [flaw?.start, flaw?.end, flaw?.message]);

  useLayoutEffect(() => {
    const view = editor.current;
    view?.dispatch({ effects: setCurrent.of(current) });
    if (view && current && !view.hasFocus) keepInSight(view, current.start);
  }, [current]);

  useLayoutEffect(() => {
    const view = editor.current;
    if (!view || !caret) return;
    const anchor = Math.min(caret.start, view.state.doc.length);
    view.focus();
    view.dispatch({
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, { yMargin: 80 }),
    });
  }, [caret]);

  return <div class="editor" ref={holder} />;
}

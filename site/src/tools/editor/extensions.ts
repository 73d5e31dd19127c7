// CodeMirror, set up for this book. Tab leaves it unless a completion is under way, so the keyboard
// is never trapped.
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { typescriptLanguage } from '@codemirror/lang-javascript';
import {
  bracketMatching,
  codeFolding,
  indentOnInput,
  indentUnit,
  syntaxHighlighting,
} from '@codemirror/language';
import { StateEffect, StateField, type Extension } from '@codemirror/state';
import { Decoration, EditorView, keymap, lineNumbers } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import type { Spelling } from '../../../../src/language/spelling.ts';
import type { Name } from '../../../../src/workspace/editor/names.ts';
import { completion } from './completion.ts';
import { marks } from './marks.ts';
import { notation } from './notation.ts';

/** Offsets into the text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export const setCurrent = StateEffect.define<Span | undefined>();

const current = StateField.define({
  create: () => Decoration.none,
  update(marks, { effects, docChanged, state }) {
    const effect = effects.findLast((each) => each.is(setCurrent));
    if (!effect) return docChanged ? Decoration.none : marks;
    const span = effect.value as Span | undefined;
    if (!span || span.start >= Math.min(span.end, state.doc.length)) return Decoration.none;
    // Of a loop or a function, the first line is enough.
    const line = state.doc.lineAt(span.start);
    const mark = Decoration.mark({ class: 'cm-current' });
    const end = Math.min(span.end, line.to);
    return Decoration.set(end > span.start ? mark.range(span.start, end) : []);
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** A long line wraps under its own indentation. */
const hangingIndent = EditorView.decorations.compute(['doc'], ({ doc }) => {
  const marks = [];
  for (let number = 1; number <= doc.lines; number++) {
    const { from, text } = doc.line(number);
    const indent = /^ */.exec(text)?.[0].length ?? 0;
    marks.push(Decoration.line({ attributes: { style: `--indent:${indent}` } }).range(from));
    if (indent > 0) marks.push(Decoration.mark({ class: 'cm-indent' }).range(from, from + indent));
  }
  return Decoration.set(marks);
});

const folds = codeFolding({
  preparePlaceholder: ({ doc }, { from, to }) =>
    doc.lineAt(to).number - doc.lineAt(from).number + 1,
  placeholderDOM(_view, unfold, lines: number) {
    const button = document.createElement('button');
    button.className = 'cm-unfold';
    button.textContent = `Show ${lines} more lines of the module`;
    button.onclick = unfold;
    return button;
  },
});

/** What depends on the spelling of the text. */
export function extensionsOf(spelling: Spelling, names: () => readonly Name[]): Extension {
  const language = spelling === 'notation' ? [notation, indentUnit.of('   ')] : typescriptLanguage;
  return [language, completion(spelling, names)];
}

export function extensionsFor(label: string): Extension {
  return [
    lineNumbers(),
    marks,
    history(),
    keymap.of([...defaultKeymap, ...historyKeymap]),
    syntaxHighlighting(classHighlighter),
    indentOnInput(),
    bracketMatching(),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
    hangingIndent,
    folds,
    current,
  ];
}

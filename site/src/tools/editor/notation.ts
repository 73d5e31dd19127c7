// Feijen's notation in CodeMirror: its look, and symbols for their spellings in ASCII.
import { indentService, StreamLanguage } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { KEYWORDS, TERMS } from '../../../../src/language/keywords.ts';

interface State {
  /** What ends the comment or the hint that is under way. */
  until?: string;
  calculating?: boolean;
  afterLink?: boolean;
}

const language = StreamLanguage.define<State>({
  languageData: { commentTokens: { line: '//' } },
  startState: () => ({}),
  token(stream, state) {
    if (stream.eatSpace()) return null;
    if (stream.match('/*')) state.until ??= '*/';
    else if (state.afterLink && stream.peek() === '{') state.until ??= '}';
    state.afterLink = false;
    if (state.until) {
      if (stream.skipTo(state.until) && stream.match(state.until)) state.until = undefined;
      else stream.skipToEnd();
      return 'comment';
    }
    if (stream.match(/\/\/.*/)) return 'comment';
    if (stream.match(/"[^"]*"/)) return 'string';
    if (stream.match(/\?[\p{L}\d_]*/u)) return 'labelName';
    if (stream.match(/(?!Σ)[\p{L}_][\p{L}\d_]*/u)) {
      const word = stream.current();
      if (word === 'calculate' || word === 'end') state.calculating = word !== 'end';
      if (KEYWORDS.includes(word)) return 'keyword';
      return TERMS.includes(word) ? 'meta' : /^[a-zN]\d?$/.test(word) ? 'variableName' : null;
    }
    state.afterLink = /[=<>≤≥≡⇒⇐]/.test(stream.next() ?? '') && state.calculating;
    return null;
  },
});

/** What has just been typed, and what it becomes. A longer spelling may go through a shorter one. */
const SYMBOLS: readonly (readonly [typed: string, symbol: string])[] = [
  ['==>', '⇒'],
  ['⇐>', '≡'],
  ['≤>', '≡'],
  ['≤=', '⇐'],
  ['<=', '≤'],
  ['>=', '≥'],
  ['=>', '⇒'],
  ['->', '→'],
  ['!=', '≠'],
  ['≠=', '≠'],
  ['&&', '∧'],
  ['/\\', '∧'],
  ['||', '∨'],
  ['\\/', '∨'],
  ['(forall ', '(∀'],
  ['(exists ', '(∃'],
  ['(SUM ', '(Σ'],
];

const symbols = EditorView.inputHandler.of((view, from, to, text) => {
  const line = view.state.doc.lineAt(from);
  const before = line.text.slice(0, from - line.from) + text;
  const found = SYMBOLS.find(([typed]) => before.endsWith(typed) && text.length <= typed.length);
  if (!found || before.includes('//') || text === '') return false;
  const [typed, insert] = found;
  const start = from + text.length - typed.length;
  view.dispatch({
    changes: { from: start, to, insert },
    selection: { anchor: start + insert.length },
    userEvent: 'input.type',
  });
  return true;
});

/** A guarded command's statements go further in than its guard. Other lines follow the one above. */
const indentation = indentService.of((context, position) => {
  const { text } = context.lineAt(position, -1);
  return /(→|->)\s*$/.test(text) ? context.lineIndent(position, -1) + context.unit : null;
});

export const notation: Extension = [
  language,
  symbols,
  indentation,
  EditorView.editorAttributes.of({ class: 'cm-notation' }),
];

// Feijen's notation in CodeMirror.
import { indentService, StreamLanguage } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { KEYWORDS, QUANTIFIER_SIGN, TERMS } from '../../../../src/language/keywords.ts';
import { typing } from './typing.ts';

interface State {
  /** What ends the comment or the hint that is under way. */
  until?: string;
  calculating?: boolean;
  afterLink?: boolean;
  /** For each brace that is open, whether it stands among statements, as an assertion's does. */
  braces: boolean[];
}

const language = StreamLanguage.define<State>({
  languageData: { commentTokens: { line: '//' } },
  startState: () => ({ braces: [] }),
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
    const before = stream.string.slice(0, stream.pos);
    // The statements in wp("…", P) are no string.
    if (/\buse\s*$/.test(before) && stream.match(/"[^"]*"/)) return 'string';
    if (stream.eat('{')) {
      state.braces.push(/(^|[;→}]|->|\b(od|fi|end|then|else))\s*$/.test(before));
      return state.braces.at(-1) ? 'meta' : null;
    }
    if (stream.eat('}')) return state.braces.pop() ? 'meta' : null;
    if (stream.match(/wp(?=\s*\(\s*["“])/)) return 'keyword';
    if (/[(⟨]\s*$/.test(before) && stream.match(QUANTIFIER_SIGN)) return 'keyword';
    if (stream.match(/\?[\p{L}\d_]*/u)) return 'labelName';
    if (stream.match(/(?![ΣΠ])[\p{L}_][\p{L}\d_]*/u)) {
      const word = stream.current();
      if (word === 'calculate' || word === 'end') state.calculating = word !== 'end';
      if (KEYWORDS.includes(word)) return 'keyword';
      return TERMS.includes(word) ? 'meta' : /^[a-zN]\d?$/.test(word) ? 'variableName' : null;
    }
    state.afterLink = /[=<>≤≥≡⇒⇐]/.test(stream.next() ?? '') && state.calculating;
    return null;
  },
});

/** A guarded command's statements go further in than its guard. Other lines follow the one above. */
const indentation = indentService.of((context, position) => {
  const { text } = context.lineAt(position, -1);
  return /(→|->)\s*$/.test(text) ? context.lineIndent(position, -1) + context.unit : null;
});

export const notation: Extension = [
  language,
  typing,
  indentation,
  EditorView.editorAttributes.of({ class: 'cm-notation' }),
];

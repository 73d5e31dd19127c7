// How the notation's symbols are typed on a keyboard that lacks them.
import { EditorView } from '@codemirror/view';

/** By their names in TeX. Each completes, and becomes its symbol once it is typed in full. */
export const NAMED_SYMBOLS: Readonly<Record<string, string>> = {
  '\\forall': '∀',
  '\\exists': '∃',
  '\\sum': 'Σ',
  '\\prod': 'Π',
  '\\uparrow': '↑',
  '\\downarrow': '↓',
  '\\infty': '∞',
  '\\langle': '⟨',
  '\\rangle': '⟩',
  '\\equiv': '≡',
};

const QUANTIFIERS = Object.entries({ forall: '∀', exists: '∃', SUM: 'Σ', PRODUCT: 'Π' });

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
  ...QUANTIFIERS.flatMap(([word, sign]) =>
    ['(', '⟨'].map((bracket) => [`${bracket}${word} `, bracket + sign] as const),
  ),
  ...Object.entries(NAMED_SYMBOLS),
];

export const typing = EditorView.inputHandler.of((view, from, to, text) => {
  const line = view.state.doc.lineAt(from);
  const before = line.text.slice(0, from - line.from) + text;
  const found = SYMBOLS.find(([typed]) => before.endsWith(typed) && text.length <= typed.length);
  // In P[n\sum] the backslash is that of a substitution.
  const substitutes = /\[\p{L}[\p{L}\d_, ]*\\[a-z]+$/u.test(before);
  if (!found || substitutes || before.includes('//') || text === '') return false;
  const [typed, insert] = found;
  const start = from + text.length - typed.length;
  view.dispatch({
    changes: { from: start, to, insert },
    selection: { anchor: start + insert.length },
    userEvent: 'input.type',
  });
  return true;
});

// What a phone's keyboard hides or lacks.
import { snippet } from '@codemirror/autocomplete';
import type { EditorView } from '@codemirror/view';
import type { JSX } from 'preact';
import { FORMS } from './completion.ts';

/** Each key's face, how it is typed on a keyboard, and what it inserts if that is not its face. */
const KEYS: readonly (readonly [face: string, typed: string, form?: string])[] = [
  [':=', ':='],
  ['→', '->'],
  ['≤', '<='],
  ['<', '<'],
  ['≥', '>='],
  ['≠', '!='],
  ['∧', '&&'],
  ['∨', '||'],
  ['¬', '!'],
  ['⇒', '=>'],
  ['⇐', '<=='],
  ['≡', '<=>'],
  ['·', '*'],
  ['↑', '\\uparrow'],
  ['↓', '\\downarrow'],
  ['∞', '\\infty'],
  ['Σ', '(SUM i: 0 <= i < n: …)', '(Σi: 0 ≤ i < ${n}: ${})'],
  ['Π', '(PRODUCT i: 0 <= i < n: …)', '(Πi: 0 ≤ i < ${n}: ${})'],
  ['#', '(#i: 0 <= i < n: …)', '(#i: 0 ≤ i < ${n}: ${})'],
  ['∀', '(forall i: 0 <= i < n: …)', '(∀i: 0 ≤ i < ${n}: ${})'],
  ['∃', '(exists i: 0 <= i < n: …)', '(∃i: 0 ≤ i < ${n}: ${})'],
  ['⟨ ⟩', '\\langle and \\rangle', '⟨${}⟩'],
  ['| |', '| |', '|${}|'],
  ['[]', '[]'],
  ['{ }', '{ }', '{ ${} }'],
  ['[:=]', 'P[n := E]', '[${n} := ${E}]'],
  ['wp', 'wp, then Tab', FORMS.wp],
  ['?', '?'],
  ['do', 'loop, then Tab', FORMS.loop],
  ['calc', 'calculate, then Tab', FORMS.calculate],
];

export function Symbols({ view }: { view: () => EditorView | undefined }): JSX.Element {
  function press(form: string): void {
    const editor = view();
    if (!editor) return;
    const { from, to } = editor.state.selection.main;
    if (form.includes('${')) snippet(form)(editor, null, from, to);
    else editor.dispatch(editor.state.replaceSelection(form), { scrollIntoView: true });
    editor.focus();
  }

  // A keyboard can type them all, so they are no stops for Tab. A press leaves the focus in the text.
  return (
    <div class="symbols" role="group" aria-label="Symbols">
      {KEYS.map(([face, typed, form = face]) => (
        <button
          tabIndex={-1}
          title={`Type ${typed}`}
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => press(form)}
        >
          {face}
        </button>
      ))}
    </div>
  );
}

// Names complete, with their definitions. In TypeScript, a name brings its import with it.
import { acceptCompletion, autocompletion, completionKeymap } from '@codemirror/autocomplete';
import { selectedCompletionIndex, snippetCompletion } from '@codemirror/autocomplete';
import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import type { Extension } from '@codemirror/state';
import { keymap } from '@codemirror/view';
import type { Spelling } from '../../../../src/language/spelling.ts';
import type { Name } from '../../../../src/workspace/editor/names.ts';
import { importing } from './imports.ts';
import { NAMED_SYMBOLS } from './typing.ts';

/** By the word that begins each. `${}` is where the cursor goes, and Tab takes it to the next. */
export const FORMS: Readonly<Record<string, string>> = {
  calculate: 'calculate\n     ${first}\n   =   { ${why} }\n     ${?next}\nend',
  loop: '{ invariant ${?P}; bound ${?t} }\ndo ${?B} →\n   ${?}\nod',
  assert: '{ ${P} }',
  substitute: '${P}[${n} := ${E}]',
  wp: 'wp("${S}", ${P})',
};

const WORDS =
  'program returns define lemma requires ensures invariant bound skip boolean array'.split(' ');

/** These come after the commoner words that begin as they do. */
const RARE = [
  'assert',
  'substitute',
  'infinity',
  'forall',
  'exists',
  'SUM',
  'PRODUCT',
  'MAX',
  'MIN',
];

const SYMBOLS = Object.entries(NAMED_SYMBOLS).map(([label, symbol]) => ({
  label,
  detail: symbol,
  apply: symbol,
}));

function optionFor(name: Name, spelling: Spelling): Completion {
  const { label, definition, description, kind } = name;
  return {
    label,
    detail: kind === 'hint' ? 'lemma' : kind === 'defined' ? undefined : kind,
    info: [description?.trim(), definition].filter(Boolean).join('\n') || undefined,
    boost: kind === 'variable' || kind === 'defined' ? 1 : 0,
    apply(view, _, from, to) {
      const needed = spelling === 'typescript' && importing(view.state.doc.toString(), name);
      const changes = view.state.changes([{ from, to, insert: label }, needed || []]);
      const selection = { anchor: changes.mapPos(to, 1) };
      view.dispatch({ changes, selection, userEvent: 'input.complete' });
    },
  };
}

export function completion(spelling: Spelling, names: () => readonly Name[]): Extension {
  function source(context: CompletionContext): CompletionResult | null {
    const named = spelling === 'notation' && context.matchBefore(/\\[a-z]+/);
    const symbols = named ? SYMBOLS.filter(({ label }) => label.startsWith(named.text)) : [];
    if (named && symbols.length > 0) return { from: named.from, options: symbols };
    const word = context.matchBefore(/(?![ΣΠ])[\p{L}_][\p{L}\d_]*/u);
    // One letter is most often a whole name.
    if (!context.explicit && (word?.text.length ?? 0) < 2) return null;
    const from = word?.from ?? context.pos;
    const before = context.state.sliceDoc(context.state.doc.lineAt(from).from, from);
    if (/\/\/|\?$/.test(before)) return null;
    const inHint = /[=<>≤≥≡⇒⇐]\s*\{[^}]*$|\bstep\('[^']*', '[^']*$/.test(before);
    const isForHints = ({ kind }: Name): boolean => kind === 'law' || kind === 'hint';
    const options = names()
      .filter((name) => (inHint ? name.kind !== 'variable' : !isForHints(name)))
      .map((name) => optionFor(name, inHint ? 'notation' : spelling));
    if (inHint) options.push({ label: 'definition of ' });
    else if (spelling === 'notation') {
      const forms = Object.entries(FORMS).map(([label, form]) =>
        snippetCompletion(form, { label, info: form.replace(/\$\{(.*?)\}/g, '$1') }),
      );
      const words = [...WORDS, ...RARE.filter((label) => !(label in FORMS))].map((label) => ({
        label,
      }));
      options.push(
        ...[...forms, ...words].map((each) => ({
          ...each,
          boost: RARE.includes(each.label) ? -1 : 0,
        })),
      );
    }
    // Letters scattered through a name would match nearly anything.
    const typed = word?.text.toLowerCase() ?? '';
    const fitting = options.filter(({ label }) => label.toLowerCase().startsWith(typed));
    return { from, options: fitting };
  }
  return [
    autocompletion({ override: [source], icons: false, defaultKeymap: false }),
    // Tab takes the first name. Enter begins a new line, unless the arrows have picked a later one.
    keymap.of([
      ...completionKeymap.filter(({ key }) => key !== 'Enter'),
      { key: 'Tab', run: acceptCompletion },
      {
        key: 'Enter',
        run: (view) => (selectedCompletionIndex(view.state) ?? 0) > 0 && acceptCompletion(view),
      },
    ]),
  ];
}

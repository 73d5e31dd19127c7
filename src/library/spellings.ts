// A file's ending says which reader it gets. A text in the other spelling is told so.
import { writtenWp } from '../calculus/written-wp.ts';
import type { Exports, Load, ReadModule } from '../language/exports.ts';
import { LIMITS } from '../language/limits.ts';
import { quote, SourceError } from '../language/source-error.ts';
import { readNotation } from '../syntax/gcl/read/module.ts';
import { spellingOf, spellingOfFile } from '../language/spelling.ts';
import { readModule } from '../syntax/typescript/read/module.ts';
import { Source } from '../syntax/typescript/read/source.ts';

const SIGNS: readonly (readonly [sign: RegExp, instead: string])[] = [
  [/:=|≔/, '`=`'],
  [
    /\b(?:do|od)\b.*(?:→|->)|\bod\b|\{ ?invariant [^:]/,
    '`doOd({ invariant, bound }, when(() => B, () => { … }))`',
  ],
  [/→|->|\bfi\b/, '`if (B) { … } else { … }`, or `ifFi(when(() => B, () => { … }), …)`'],
  [/[≤≥≠∧∨¬−·]/, '`<=`, `>=`, `!==`, `&&`, `||`, `!`, `-` and `*`'],
  [/∞/, '`Infinity`'],
  [/[∀∃Σ]/, '`forAll(from, to, (i) => …)`, `exists(…)` or `sum(…)`'],
];

export function readEither(
  path: string,
  text: string,
  load: Load,
  implicitImports: readonly Exports[],
  unread: readonly string[],
): ReadModule {
  const spelling = spellingOfFile(path);
  try {
    if (spelling === 'notation')
      return readNotation(path, text, { load, wp: writtenWp }, implicitImports, unread);
    return readModule(new Source(path, text), load, unread);
  } catch (error) {
    if (!(error instanceof SourceError) || error.place.path !== path) throw error;
    if (text.length > LIMITS.characters) throw error;
    throw (spelling === 'notation' ? asTypeScript(error, text) : asNotation(error, text)) ?? error;
  }
}

function asTypeScript({ place }: SourceError, text: string): SourceError | undefined {
  const isNative = /^[ \t]*(?:export|function|const)\b/m.test(text);
  const hasHeading = /^[ \t]*(?:\w+ )?(?:define|program|lemma) \w+ ?\(/m.test(text);
  if (!isNative || hasHeading || spellingOf(text) !== 'typescript') return undefined;
  const advice = 'Give it the ending .ts. Then `feijen translate` can print it in the notation.';
  return new SourceError(place, `This is TypeScript, in a file that ends in .gcl. ${advice}`);
}

function asNotation({ place, reason }: SourceError, text: string): SourceError | undefined {
  if (!reason.startsWith('Syntax error')) return undefined;
  if (spellingOf(text) === 'notation') {
    const reason =
      "This is Feijen's notation, in a TypeScript file. Give the file the ending .gcl.";
    return new SourceError(place, reason);
  }
  const start = place.start - (place.column - 1);
  const [line] = text.slice(start, place.start + 200).split(/[\r\n]|\/\//);
  const near = line.slice(-400);
  const found = SIGNS.find(([sign]) => sign.test(near));
  if (!found) return undefined;
  const quoted = quote(near.trim(), { start: 0, end: near.length });
  const advice = `In TypeScript write ${found[1]}, or write the whole file in the notation, with the ending .gcl.`;
  return new SourceError(place, `${quoted} is Feijen's notation. ${advice}`);
}

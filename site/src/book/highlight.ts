// Program text as tokens. styles/code.css gives the classes their look.
import { highlightCode, tagHighlighter, tags } from '@lezer/highlight';
import { parser } from '@lezer/javascript';
import { KEYWORDS, QUANTIFIER_SIGN } from '../../../src/language/keywords.ts';

export interface Token {
  readonly text: string;
  readonly className?: string;
}

const typeScript = parser.configure({ dialect: 'ts' });

const highlighter = tagHighlighter([
  { tag: tags.keyword, class: 'tok-keyword' },
  { tag: tags.literal, class: 'tok-literal' },
  { tag: tags.comment, class: 'tok-comment' },
]);

/** One list of tokens for each line. */
export function highlightTypeScript(text: string): Token[][] {
  const lines: Token[][] = [[]];
  highlightCode(
    text,
    typeScript.parse(text),
    highlighter,
    (part, className) =>
      lines[lines.length - 1].push({ text: part, className: className || undefined }),
    () => lines.push([]),
  );
  return lines;
}

/** The book's listings have a few words besides those of the notation. */
const BOLD = [...KEYWORDS, 'let', 'given', 'claim', 'proof'];
/** Feijen's variables are one letter, perhaps with a subscript. His relations are set upright. */
const VARIABLE = /^([a-zLMNSTXY])(\d?)$/;

/** A line in Feijen's notation, to be set as mathematics is. */
export function highlightNotation(line: string): Token[] {
  return line.split(/(\[\]|[A-Za-z]\w*)/).flatMap((text, position, parts): Token[] => {
    // After a colon or an equals sign, the brackets are an empty array.
    if (text === '[]' && !/[:=] $/.test(parts[position - 1]))
      return [{ text, className: 'tok-box' }];
    // The S of (S i: …) is no variable.
    const isSign =
      /[(⟨]$/.test(parts[position - 1] ?? '') &&
      QUANTIFIER_SIGN.test(parts.slice(position, position + 4).join(''));
    if (isSign) return [{ text }];
    if (BOLD.includes(text)) return [{ text, className: 'tok-keyword' }];
    const [, letter, digit] = VARIABLE.exec(text) ?? [];
    // In a sentence, “a desk”, “(2a)” and “Feijen’s” have no variable.
    const isEnglish =
      (text === 'a' && parts[position + 1] === ' ') || /[\d’]$/.test(parts[position - 1] ?? '');
    if (!letter || isEnglish) return text ? [{ text }] : [];
    const subscript = digit ? [{ text: digit, className: 'tok-subscript' }] : [];
    return [{ text: letter, className: 'tok-variable' }, ...subscript];
  });
}

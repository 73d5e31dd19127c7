// Text cut into tokens. Each symbol has several spellings, and the parser sees only the first.
import { FUNCTION_KINDS, RESERVED } from '../../../language/keywords.ts';
import { quote, SourceError } from '../../../language/source-error.ts';
import type { Comment, Place } from '../../../language/syntax.ts';
import { MOST_ERRORS } from './syntax-errors.ts';

export interface Token {
  /** A `step` is the link of a calculation together with its hint. */
  readonly kind: 'number' | 'name' | 'symbol' | 'string' | 'step' | 'end';
  readonly text: string;
  readonly at: Place;
  /** Whether it is the first on its line. */
  readonly first: boolean;
  readonly step?: { readonly link: string; readonly hint: string };
}

export interface Lexed {
  readonly text: string;
  /** The last is of kind `end`. */
  readonly tokens: readonly Token[];
  readonly comments: readonly Comment[];
  /** The errors for characters that have no meaning, and so no token. */
  readonly unknownSymbols: readonly SourceError[];
}

const SPELLINGS: ReadonlyMap<string, string> = new Map(
  [
    ':= ≔ ∶= ꞉= ：=',
    '→ -> ⟶ −> –> ➔ ➝ ⭢',
    '[] ▯ □ ⫿ ▌ ⫾ ◻ ☐ ▮ ❙',
    '⇒ => ==> ⟹ implies',
    '⇐ <== ⟸',
    '≡ <=> <==> ⇔ ⟺ iff',
    '≢ ≡\u0338',
    '∧ && /\\ & and cand ⋀',
    '∨ || \\/ or cor ⋁',
    '¬ ! ~ ￢',
    '≤ <= ⩽ ≦',
    '≥ >= ⩾ ≧',
    '≠ != <> /= =\u0338',
    '- − – — ‐ ‑ ‒',
    '* · × ⋅ ∗ ∙ • \u0387',
    '^ **',
    '% rem',
    'Σ ∑ 𝛴 𝚺',
    '( ⟨ \u2329 \u3008',
    ') ⟩ \u232a \u3009',
    '.. ‥',
    '∈ ∊',
    '↑ ⬆',
    '↓ ⬇',
    '| ∣ │ ｜',
    ': ∶ ꞉ ：',
    '; \u037e ；',
    ...'= == === !== < > + / += -= *= %= ++ -- [ ] { } , ? . ∀ ∃ ∏ # ∞ ² ³'.split(' '),
    ...RESERVED,
    ...'while let const true false not'.split(' '),
  ].flatMap((group) => group.split(' ').map((each, _, [first]) => [each, first] as const)),
);

const SYMBOL = new RegExp(
  [...SPELLINGS.keys()]
    .filter((spelling) => !/^[a-z]/.test(spelling))
    .sort((x, y) => y.length - x.length)
    .map((spelling) => spelling.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
    .join('|'),
  'y',
);

/** What a page puts between characters to steer their layout, and no reader sees. */
const INVISIBLE = '\\u00ad\\u200b-\\u200f\\u2060-\\u2064\\ufeff';
const BLANK = new RegExp(`[\\s${INVISIBLE}]+`, 'y');
const LINE_COMMENT = /\/\/.*/y;
const NUMBER = /0[xbo][\da-f]+|\d[\d_]*(?:\.\d+)?(?:e[+-]?\d+)?/iy;
const NAME = new RegExp(`[\\p{L}_$][\\p{L}\\p{Mn}\\d_$₀-₉${INVISIBLE}]*['′’]*`, 'uy');
const STRING = /["“”„][^"“”\r\n]{0,1000}["“”]|['‘’][^'‘’\r\n]*['‘’]/y;
/** A formula is printed with each name as often as it stands there, written out. */
const LONGEST_NAME = 100;
const QUOTES = '"“”„';
const LINKS = ['=', '==', '≡', '<', '≤', '>', '≥', '⇒', '⇐', '≠'];
/** Gries and Schneider put a hint in angle brackets, and others a quantifier. */
const HINT =
  /\{|⟨(?!\s*(?:[^\p{L}\d\s]|[ΣΠ𝛴𝚺]|\p{Lu}(?=\p{L}\P{L})|\p{L}+\s)\s*[\p{L}\d′'’₀-₉]+(?:\s*,\s*[\p{L}\d′'’₀-₉]+)*\s*[:∶|∣])/uy;
const BEFORE_A_NAME = [...FUNCTION_KINDS, 'type', 'con'];

/** Whether the word is a symbol of the notation, such as `od`, and so cannot be a name. */
export function isReserved(word: string): boolean {
  return SPELLINGS.has(word);
}

/**
 * Only a file has strings and hints, and only there is h₄ another way to write h4. `report` is told
 * of what cannot be read, which is then passed over.
 */
export function lex(
  text: string,
  path: string,
  isFile: boolean,
  report: (error: SourceError) => void,
): Lexed {
  const [tokens, comments] = [[] as Token[], [] as Comment[]];
  let [offset, line, lineStart] = [0, 1, 0];
  let calculating = false;
  const unknownSymbols: SourceError[] = [];

  const take = (length: number): Place => {
    const at = { path, line, column: offset - lineStart + 1, start: offset, end: offset + length };
    for (; offset < at.end; offset++) {
      if (endsLine(text, offset)) [line, lineStart] = [line + 1, offset + 1];
    }
    return at;
  };
  const push = (kind: Token['kind'], spelled: string, length: number): void => {
    const first = line > lastLine;
    tokens.push({ kind, text: spelled, at: take(length), first });
    lastLine = line;
  };
  let lastLine = 1;
  const match = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = offset;
    return pattern.exec(text)?.[0];
  };

  const comment = (): string | undefined => {
    if (!text.startsWith('/*', offset)) return match(LINE_COMMENT);
    const end = text.indexOf('*/', offset + 2);
    if (end >= 0) return text.slice(offset, end + 2);
    report(new SourceError(take(2), 'This comment does not end. Close it with `*/`.'));
    take(text.length - offset);
    return '';
  };

  const hint = (link: Token): void => {
    const [open, closer] = text[offset] === '{' ? '{}' : '⟨⟩';
    const close = closingAt(text, offset, open, closer);
    const brace = take(1);
    if (close === undefined)
      report(new SourceError(brace, `This hint does not end. Close it with \`${closer}\`.`));
    const inside = close === undefined ? (match(/.*/y) ?? '') : text.slice(offset, close);
    const { end } = take(inside.length + (close === undefined ? 0 : 1));
    const step = { link: link.text, hint: plain(inside).replace(/\r\n?/g, '\n').trim() };
    tokens[tokens.length - 1] = {
      ...link,
      kind: 'step',
      text: '{}',
      at: { ...link.at, end },
      step,
    };
    lastLine = line;
  };

  const name = (written: string): void => {
    const word = withPrimes(isFile ? plain(written) : written);
    const before = tokens.at(-1)?.text ?? '';
    // Elsewhere `= {` begins a record.
    if (BEFORE_A_NAME.includes(before)) calculating = false;
    else if (word === 'calculate' && !['(', ',', '.'].includes(before)) calculating = isFile;
    push(SPELLINGS.has(word) ? 'symbol' : 'name', SPELLINGS.get(word) ?? word, written.length);
    if (isFile && word.length > LONGEST_NAME)
      report(
        new SourceError(
          tokens[tokens.length - 1].at,
          `A name may have ${LONGEST_NAME} characters.`,
        ),
      );
  };

  /** After `use`, and in TypeScript's import, where the parser has advice to give. */
  const mayBeString = (): boolean => ['use', 'from'].includes(tokens.at(-1)?.text ?? '');

  /** The quotes of wp("S", R) are symbols, and what stands between them is read as usual. */
  let quotes = 0;
  const quotation = (): boolean => {
    const opens = tokens.at(-2)?.text === 'wp' && tokens.at(-1)?.text === '(';
    if (!QUOTES.includes(text[offset]) || (!opens && quotes === 0)) return false;
    quotes += opens ? 1 : -1;
    return true;
  };

  /** P[x, y\E, F] is P[x, y := E, F]. */
  const backslash = (): boolean => {
    if (text[offset] !== '\\') return false;
    let last = tokens.length - 1;
    while (tokens[last]?.kind === 'name' && tokens[last - 1]?.text === ',') last -= 2;
    return tokens[last]?.kind === 'name' && tokens[last - 1]?.text === '[';
  };

  while (offset < text.length) {
    const last = tokens.at(-1);
    let written: string | undefined;
    if ((written = match(BLANK))) take(written.length);
    else if ((written = comment()) !== undefined) {
      comments.push({ text: written.replace(/\r\n?/g, '\n'), at: take(written.length) });
    } else if (calculating && last && LINKS.includes(last.text) && match(HINT)) hint(last);
    else if ((written = match(SYMBOL)))
      push('symbol', SPELLINGS.get(written) ?? written, written.length);
    else if (quotation()) push('symbol', '"', 1);
    else if (backslash()) push('symbol', ':=', 1);
    else if ((written = match(NUMBER))) push('number', written, written.length);
    else if ((written = match(NAME))) name(written);
    else if (isFile && mayBeString() && (written = match(STRING)))
      push('string', `"${written.slice(1, -1)}"`, written.length);
    else {
      const [character] = text.slice(offset, offset + 2);
      const at = take(character.length);
      const code = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
      const named = isFile ? `${quote(text, at)} (U+${code})` : quote(text, at);
      if (unknownSymbols.length < MOST_ERRORS)
        unknownSymbols.push(new SourceError(at, `${named} has no meaning here.`));
    }
  }
  push('end', '', 0);
  return { text, tokens, comments, unknownSymbols };
}

/** The text around a symbol with no meaning would be misread, and the errors from that would bury it. */
export function refuseUnknownSymbols(lexed: Lexed): Lexed {
  const [first, ...others] = lexed.unknownSymbols;
  if (first) throw new SourceError(first.place, first.reason, others);
  return lexed;
}

/** The name that would be read at this offset, if a token began there. */
export function nameAt(text: string, offset: number): string | undefined {
  NAME.lastIndex = offset;
  const written = NAME.exec(text)?.[0];
  return written && withPrimes(plain(written));
}

function withPrimes(name: string): string {
  return name.replace(/['’]/g, '′');
}

function endsLine(text: string, offset: number): boolean {
  const character = text[offset];
  if (character === '\r') return text[offset + 1] !== '\n';
  return character === '\n' || character === '\u2028' || character === '\u2029';
}

function closingAt(text: string, start: number, open: string, close: string): number | undefined {
  for (let [offset, depth] = [start, 0]; offset < text.length; offset++) {
    if (text[offset] === open) depth += 1;
    else if (text[offset] === close && --depth === 0) return offset;
  }
  return undefined;
}

const TYPESET = /[\u{1d400}-\u{1d7ff}ℎ₀-₉\ufb00-\ufb04\u00a0\u2000-\u200a\u202f]/gu;
const UNSEEN = new RegExp(`[${INVISIBLE}]`, 'g');

/** As it would be typed: without mathematical italics, subscripts, ligatures and special spaces. */
function plain(text: string): string {
  return text
    .replace(UNSEEN, '')
    .replace(TYPESET, (character) => character.normalize('NFKC'))
    .normalize('NFC');
}

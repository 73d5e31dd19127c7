// The declarations of a .gcl file that has errors, with the names that each would declare.
import { TERMS } from '../../../language/keywords.ts';
import type { SourceError } from '../../../language/source-error.ts';
import { blanked, type OutlineEntry } from '../../outline.ts';
import { lex, type Lexed } from './lexer.ts';
import { outline, type Part } from './outline.ts';
import { SyntaxErrors } from './syntax-errors.ts';

/** Errors are the reader's to report. */
class Ignored extends SyntaxErrors {
  override add(): void {}
}

/** A heading whose keyword is misspelt or missing. It is taken for part of the declaration above. */
const LIKE_A_HEADING =
  /^(?!(?:requires|ensures|invariant|bound|if|do|return)\b)(?:\p{L}+ +)*([\p{L}_$][\p{L}\d_$]*) *\([^()\n]*\) *(?:=|returns\b)/gmu;

/** After a `use`, a `type` or a constant, these can only be the rest of the function above. */
const LIKE_A_CONTRACT = new RegExp(`(?:^|\\{)[ \\t]*(?:${TERMS.join('|')})\\b(?!\\s*[:,}])`, 'm');

/** Each entry reaches up to the next, so that every error lies in one. */
export function entriesOfNotation(path: string, text: string): OutlineEntry[] {
  const errors: SourceError[] = [];
  const whole = lex(text, path, true, (error) => errors.push(error));
  const unclosed = errors.find(({ place }) => text.startsWith('/*', place.start));
  // What such a comment swallows is not read, but its names are taken.
  const from = unclosed?.place.start ?? text.length;
  const opened = text.slice(0, from) + text.slice(from).replaceAll('/*', '  ');
  const lexed = unclosed ? lex(opened, path, true, () => {}) : whole;

  const parts = outline({ ...lexed, errors: new Ignored(), depth: 0, unsettled: [] });
  const code = blanked(
    opened,
    lexed.comments.map(({ at }) => at),
  );
  let above: string | undefined;
  return [undefined, ...parts].map((part, position) => {
    const start = part?.at ?? { path, line: 1, column: 1, start: 0 };
    const at = { ...start, end: parts[position]?.at.start ?? text.length + 1 };
    const own = part ? namesOf(part, lexed) : [];
    const written = code.slice(at.start, at.end);
    const swallowed = [...written.matchAll(LIKE_A_HEADING)];
    const isFunction = part && !['use', 'type', 'con'].includes(part.keyword);
    if (isFunction) above = own[0];
    const isInside = !isFunction && swallowed.length === 0 && LIKE_A_CONTRACT.test(written);
    return {
      at,
      names: [...new Set([...own, ...swallowed.map(([, name]) => name)])],
      functionName: isFunction ? own[0] : undefined,
      interrupts: isInside ? above : undefined,
      error: at.end > from ? unclosed : undefined,
    };
  });
}

function namesOf({ keyword, from, to }: Part, { tokens }: Lexed): string[] {
  if (keyword !== 'use') return [tokens[from].text];
  const taken = tokens.slice(from, to);
  return taken
    .filter(({ kind, text }, i) => kind === 'name' && text !== 'as' && taken[i + 1]?.text !== 'as')
    .map(({ text }) => text);
}

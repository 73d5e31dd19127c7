// Where each declaration of a file begins and ends. Its keyword is an ordinary name elsewhere.
import { FUNCTION_KINDS, MODIFIERS } from '../../../language/keywords.ts';
import { SourceError } from '../../../language/source-error.ts';
import type { Place } from '../../../language/syntax.ts';
import { LOCAL_BLOCK, nativeWord } from './native.ts';
import { Tokens, type TokenRange, type SourceText } from './tokens.ts';

/** Its range begins after the keyword. */
export interface Part extends TokenRange {
  readonly keyword: string;
  readonly exported: boolean;
  readonly memoised: boolean;
  readonly at: Place;
}

export function outline(source: SourceText): Part[] {
  const tokens = new Tokens(source);
  const parts: Part[] = [];
  const passOn = (inFunction: boolean): void => {
    while (!tokens.sees('') && !seesDeclaration(tokens, inFunction)) tokens.next();
  };
  if (!tokens.sees('') && !seesDeclaration(tokens, false)) {
    const wanted = tokens.sees('use')
      ? 'a path in quotes after `use`, as in `use "./lib.gcl"`'
      : 'a heading such as `program f(x) returns r`, or `define`, `lemma`, `use`, `type` or `con`';
    const block = tokens.sees('|') && tokens.peek(1).text === '[';
    if (block) tokens.report(new SourceError(tokens.peek().at, LOCAL_BLOCK));
    else tokens.report(nativeWord(tokens) ?? tokens.unexpected(wanted));
    passOn(true);
  }
  while (!tokens.sees('')) {
    const start = tokens.peek().at;
    const modifiers: string[] = [];
    while (tokens.sees(...MODIFIERS)) modifiers.push(tokens.next().text);
    const [keyword, from] = [tokens.next().text, tokens.position];
    const [exported, memoised] = [!modifiers.includes('private'), modifiers.includes('memoised')];
    if (memoised && !FUNCTION_KINDS.includes(keyword))
      tokens.report(new SourceError(start, 'Only a function can be `memoised`.'));
    else if (modifiers.includes('public') && !exported)
      tokens.report(new SourceError(start, 'Write `public` or `private`, not both.'));
    tokens.next();
    passOn(FUNCTION_KINDS.includes(keyword));
    parts.push({ keyword, exported, memoised, from, to: tokens.position, at: tokens.since(start) });
  }
  return parts;
}

/** Inside a function, a bare `con` is the function's own. */
function seesDeclaration(tokens: Tokens, inFunction: boolean): boolean {
  let ahead = 0;
  while (ahead < MODIFIERS.length && MODIFIERS.includes(tokens.peek(ahead).text)) ahead++;
  const [{ text }, next] = [tokens.peek(ahead), tokens.peek(ahead + 1)];
  if (text === 'use') return next.kind === 'string';
  if (next.kind !== 'name' || next.first || next.text === 'quot') return false;
  if (text === 'type') return tokens.peek(ahead + 2).text === '=' || tokens.peek().first;
  return text === 'con' ? !inFunction || ahead > 0 : FUNCTION_KINDS.includes(text);
}

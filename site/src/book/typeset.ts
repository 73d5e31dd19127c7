import katex from 'katex';
import { escaped } from './html.ts';

/** Inline style lets a long formula break across lines. */
export function typeset(tex: string): string {
  return katex.renderToString(tex, { throwOnError: true });
}

/** HTML for a phrase in which `$…$` is mathematics and all else is plain text. */
export function typesetPhrase(phrase: string): string {
  return phrase
    .split('$')
    .map((part, index) => (index % 2 === 1 ? typeset(part) : escaped(part)))
    .join('');
}

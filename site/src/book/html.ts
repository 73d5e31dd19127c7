import { highlightNotation, type Token } from './highlight.ts';

export function escaped(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
}

export function tokensHtml(tokens: readonly Token[]): string {
  return tokens
    .map(({ text, className }) =>
      className ? `<span class="${className}">${escaped(text)}</span>` : escaped(text),
    )
    .join('');
}

export function notationHtml(text: string): string {
  return tokensHtml(highlightNotation(text));
}

import type { JSX } from 'preact';
import { highlightNotation } from '../../book/highlight.ts';

export function Formula({ text }: { text: string }): JSX.Element {
  return (
    <span class="notation">
      {highlightNotation(text).map((token) => (
        <span class={token.className}>{token.text}</span>
      ))}
    </span>
  );
}

import type { JSX } from 'preact';
import type { Token } from '../../book/highlight.ts';
import type { NotationLine } from './run.ts';

function spans(tokens: readonly Token[]): JSX.Element[] {
  return tokens.map(({ text, className }) => <span class={className}>{text}</span>);
}

export function Notation({ tokens }: { tokens: readonly Token[] }): JSX.Element {
  return <span class="notation">{spans(tokens)}</span>;
}

export function Listing(props: { lines: readonly NotationLine[]; current: number }): JSX.Element {
  return (
    <code class="lines notation">
      {props.lines.map(({ tokens, indent, aside }, position) => (
        <span
          class={aside ? 'line aside' : 'line'}
          style={{ '--indent': String(indent) }}
          aria-current={position === props.current ? 'step' : undefined}
        >
          {spans(tokens)}
        </span>
      ))}
    </code>
  );
}

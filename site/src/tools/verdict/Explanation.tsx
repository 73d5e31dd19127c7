// The prover's sentences, with their formulas set as the book sets them.
import type { JSX } from 'preact';
import { factsIn } from '../../book/breaking.ts';
import { Formula } from '../workbench/Formula.tsx';
import { Sequent } from './Sequent.tsx';

/** Characters. A longer obligation would push the buttons under it off a phone's screen. */
const LONGEST_UNFOLDED = 160;

/** What stands between backquotes is code. */
export function Sentence({ text }: { text: string }): JSX.Element {
  return <>{text.split('`').map((part, i) => (i % 2 === 1 ? <code>{part}</code> : part))}</>;
}

function Line({ text }: { text: string }): JSX.Element {
  const [, label, rest] = /^(Input|State): (.*)$/s.exec(text) ?? [];
  if (!label) {
    return (
      <p>
        <Sentence text={text} />
      </p>
    );
  }
  return (
    <p class="labelled">
      <span class="quiet">{label}:</span> <Formula text={rest} />
    </p>
  );
}

function Obligation({ known, wanted }: { known: string; wanted: string }): JSX.Element {
  const facts = known === 'nothing' ? [] : factsIn(known);
  const sequent = <Sequent known={facts} wanted={[{ name: '', formula: wanted }]} />;
  if (known.length + wanted.length <= LONGEST_UNFOLDED) return sequent;
  return (
    <details>
      <summary>What is known and wanted there</summary>
      {sequent}
    </details>
  );
}

export function Explanation({ lines }: { lines: readonly string[] }): JSX.Element {
  const after = (label: string, at: number): string | undefined =>
    lines[at]?.startsWith(label) ? lines[at].slice(label.length) : undefined;
  return (
    <div class="explanation">
      {lines.map((text, i) => {
        if (after('Known: ', i) && after('Wanted: ', i + 1)) return null;
        const [known, wanted] = [after('Known: ', i - 1), after('Wanted: ', i)];
        return known && wanted ? (
          <Obligation known={known} wanted={wanted} />
        ) : (
          <Line text={text} />
        );
      })}
    </div>
  );
}

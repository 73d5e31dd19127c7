// What is known and what is wanted, a formula to a line.
import type { JSX } from 'preact';
import { breakableHtml } from '../../book/breaking.ts';
import type { GoalsAt } from '../../../../src/workspace/editor/goals.ts';
import { Formula } from '../workbench/Formula.tsx';

/** Characters. In a longer formula, good places to break are not worth the search. */
const LONGEST_BROKEN = 2000;

/** Signs that the prover writes though the reader did not. */
const GLOSSES: readonly (readonly [sign: RegExp, gloss: string])[] = [
  [/T₀/, 'T₀ is the value of the bound when the round began.'],
  [/\(\w+; /, '(b; i: E) is the array b with E at index i.'],
];

function Fact({ text }: { text: string }): JSX.Element {
  if (text.length > LONGEST_BROKEN) return <Formula text={text} />;
  return <span class="notation" dangerouslySetInnerHTML={{ __html: breakableHtml(text) }} />;
}

export function Sequent({ known, wanted }: GoalsAt): JSX.Element {
  const all = [...known, ...wanted.map(({ formula }) => formula)].join();
  return (
    <dl class="prospect">
      <dt class="label">Known</dt>
      {known.map((text) => (
        <dd class="known">
          <Fact text={text} />
        </dd>
      ))}
      {known.length === 0 && <dd class="quiet">Nothing.</dd>}
      <dt class="label">Wanted</dt>
      {wanted.map(({ name, formula }) => (
        <dd class="wanted">
          <Fact text={formula} /> {name && <span class="quiet">so that {name}</span>}
        </dd>
      ))}
      {wanted.length === 0 && <dd class="quiet">No obligation is waiting for this.</dd>}
      {GLOSSES.map(([sign, gloss]) => sign.test(all) && <dd class="quiet">{gloss}</dd>)}
    </dl>
  );
}

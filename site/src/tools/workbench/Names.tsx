// All that the text and its hints may name.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Name } from '../../../../src/workspace/editor/names.ts';
import { Formula } from './Formula.tsx';

const GROUPS: readonly (readonly [title: string, has: (name: Name) => boolean])[] = [
  ['In this text', ({ kind, from }) => !from && kind !== 'hint' && kind !== 'law'],
  ['Given', ({ from, kind }) => !!from && kind !== 'lemma'],
  ['Laws, for hints', ({ kind }) => kind === 'law'],
  ['Lemmas, for hints', ({ kind, from }) => kind === 'hint' || (kind === 'lemma' && !!from)],
];

export function Names({ names }: { names: readonly Name[] }): JSX.Element {
  const [sought, setSought] = useState('');
  const found = names.filter(
    ({ label, definition, description = '' }) =>
      definition && `${label} ${description}`.toLowerCase().includes(sought.trim().toLowerCase()),
  );
  return (
    <div class="stack">
      <label class="field">
        Find a name. In the text, Ctrl+Space lists them and Tab takes one.
        <input
          type="search"
          value={sought}
          onInput={(event) => setSought(event.currentTarget.value)}
        />
      </label>
      <div class="names" tabIndex={0} role="group" aria-label="Definitions">
        {GROUPS.filter(([, has]) => found.some(has)).map(([title, has]) => (
          <>
            <p class="label">{title}</p>
            <dl>
              {found.filter(has).map(({ label, definition = '', description }) => (
                <>
                  <dt>
                    <b>{label}</b> <span class="quiet">{description}</span>
                  </dt>
                  <dd>
                    <Formula text={definition} />
                  </dd>
                </>
              ))}
            </dl>
          </>
        ))}
        {found.length === 0 && <p class="quiet">No name fits.</p>}
      </div>
    </div>
  );
}

import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Format } from './format.ts';
import { CAUSES, MOST_VERSIONS, versionsOf, type Cause } from './history.ts';
import { latestText } from './keys.ts';
import { read } from './store.ts';

interface Props<Content> {
  readonly name: string;
  readonly format: Format<Content>;
  readonly textOf: (content: Content) => string;
  readonly onRestore: (content: Content) => void;
  /** What else a version offers. */
  readonly more?: (content: Content) => ComponentChildren;
}

const WHEN = { dateStyle: 'medium', timeStyle: 'short' } as const;

/** The earlier versions of a piece of work, each to read and to bring back. */
export function Versions<Content>(props: Props<Content>): JSX.Element | null {
  const { name, format, textOf, onRestore, more } = props;
  const [isOpen, setOpen] = useState(false);
  const stored = latestText(`history:${name}`);
  const versions = useMemo(
    () => versionsOf(name).map((each) => ({ ...each, ...read(each.text, format) })),
    [stored],
  );
  if (versions.length === 0) return null;
  return (
    <details class="versions" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>Earlier versions ({versions.length})</summary>
      {isOpen && (
        <div class="stack">
          <p class="quiet">
            Up to {MOST_VERSIONS} are kept. If you bring one back, what you have now joins them.
          </p>
          {versions.map(({ time, cause, text, content }) => {
            const title = CAUSES[cause as Cause] ?? 'Replaced';
            return (
              <div class="stack version" role="group" aria-label={title}>
                <p>
                  {title} <span class="quiet">{new Date(time).toLocaleString('en-GB', WHEN)}</span>
                </p>
                <pre class="kept-text" tabIndex={0}>
                  {content ? textOf(content) : text}
                </pre>
                {content && (
                  <div class="row">
                    <button onClick={() => onRestore(content)}>Bring this back</button>
                    {more?.(content)}
                  </div>
                )}
              </div>
            );
          })}
        </div>
      )}
    </details>
  );
}

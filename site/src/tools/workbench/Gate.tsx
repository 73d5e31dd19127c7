// The fold in front of a workbench. Nothing more is loaded until it opens.
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { latestText, linkIn } from '../keeping/keys.ts';
import { Problem } from '../Problem.tsx';
import { useLazy } from '../useLazy.ts';
import type { BenchProps } from './Bench.tsx';

interface Props extends BenchProps {
  readonly title: string;
  readonly unfolded?: boolean;
}

export function Gate({ title, unfolded, ...bench }: Props): JSX.Element {
  const fold = useRef<HTMLDetailsElement>(null);
  const [open, setOpen] = useState(false);
  const [saved, setSaved] = useState(false);
  const [stray, setStray] = useState(false);
  const { module, problem } = useLazy(open, () => import('./Bench.tsx'));

  useEffect(() => {
    const details = fold.current as HTMLDetailsElement;
    function follow(): void {
      const link = linkIn(location.hash);
      const gates = [...document.querySelectorAll<HTMLElement>('[data-workbench]')];
      // The page's first workbench answers for a link that names none of them.
      const target = gates.find(({ dataset }) => dataset.workbench === link?.id) ?? gates[0];
      const mine = link !== undefined && target === details;
      setStray(mine && link.id !== bench.id);
      if (!mine) return;
      details.open = true;
      details.scrollIntoView();
    }
    // The reader may have opened the fold before this script came.
    setOpen(details.open);
    setSaved(latestText(`workbench:${bench.id}`) !== undefined);
    follow();
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);

  return (
    <details
      class="tool workbench needs-script"
      data-workbench={bench.id}
      ref={fold}
      open={unfolded}
      onToggle={(event) => setOpen(event.currentTarget.open)}
    >
      <summary>
        {title} {saved && !module && <span class="quiet">(you have work saved here)</span>}
      </summary>
      <div class="stack bench">
        <Problem>
          {stray &&
            'The link names a program that is not on this page. It may be cut short or damaged.'}
        </Problem>
        <Problem>{problem}</Problem>
        {module ? <module.Bench {...bench} /> : !problem && <p class="quiet loading">Loading…</p>}
      </div>
    </details>
  );
}

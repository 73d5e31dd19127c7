import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { answered, download, type Outcome } from '../../coursework/answers-file.ts';
import { Damaged } from '../keeping/Damaged.tsx';
import { Unsaved } from '../keeping/Unsaved.tsx';
import { Versions } from '../keeping/Versions.tsx';
import { Problem } from '../Problem.tsx';
import { typedOf } from './typed.ts';
import { linkTo, type Keeping, type Kept } from './useWork.ts';
import type { Work } from './work.ts';

/** Where the work came from, and what went wrong in fetching it. */
export function Provenance({ kept }: { kept: Kept }): JSX.Element {
  const { visiting, saved, problem } = kept;
  return (
    <>
      <Problem>{problem}</Problem>
      <Damaged damaged={saved.damaged} />
      {visiting && (
        <div class="notice row" role="status">
          This work comes from a link. {saved.content && 'Your own saved work is untouched.'}
          <button onClick={kept.leave}>{saved.content ? 'Back to my work' : 'Start afresh'}</button>
          {saved.content && <button onClick={kept.keep}>Replace mine with this</button>}
        </div>
      )}
    </>
  );
}

/** What to do about work that the browser refuses to save. */
export function Rescue({ isAnswer }: { isAnswer: boolean }): JSX.Element {
  const [{ said, problem }, setOutcome] = useState<Outcome>({});
  if (!isAnswer) return <Unsaved>Copy a link to it before you leave this page.</Unsaved>;
  return (
    <Unsaved>
      Download it before you leave this page. You can hand the file in, or join several such files
      by importing them in the list of exercises.
      <div class="row rescue">
        <button class="primary" onClick={() => setOutcome(download(answered()))}>
          Download my answers
        </button>
        {said} {problem}
      </div>
    </Unsaved>
  );
}

interface EarlierProps {
  readonly keeping: Keeping;
  readonly kept: Kept;
  readonly starter: string;
}

export function Earlier({ keeping, kept, starter }: EarlierProps): JSX.Element {
  return (
    <Versions
      name={keeping.name}
      format={keeping.format}
      textOf={({ code = starter, input }) =>
        input ? `Input: ${input.operands.map(typedOf).join(', ')}\n\n${code}` : code
      }
      onRestore={kept.restore}
      more={({ input }) =>
        input &&
        !input.from && (
          <button onClick={() => kept.replace({ ...kept.work, input }, 'restore')}>
            Bring back only the input
          </button>
        )
      }
    />
  );
}

interface ShareProps {
  readonly id: string;
  readonly work: Work;
  readonly step: number;
}

export function Share({ id, work, step }: ShareProps): JSX.Element {
  const [link, setLink] = useState<{ address: string; copied: boolean }>();
  useEffect(() => setLink(undefined), [work, step]);

  async function share(): Promise<void> {
    const address = await linkTo(id, {
      code: work.code,
      byHand: work.byHand,
      input: work.input,
      step,
    });
    try {
      await navigator.clipboard.writeText(address);
      setLink({ address, copied: true });
    } catch {
      setLink({ address, copied: false });
    }
  }

  return (
    <>
      <button onClick={share}>Copy a link</button>
      {link && (
        <div class="field share">
          <span role="status">
            {link.copied ? 'Copied.' : 'Copy this link.'} It holds the text, the input and the step.
          </span>
          <input
            aria-label="Link"
            readOnly
            value={link.address}
            onFocus={(event) => event.currentTarget.select()}
          />
        </div>
      )}
    </>
  );
}

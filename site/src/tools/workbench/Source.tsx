// The text, in Feijen's notation or in TypeScript.
import type { ComponentChildren, JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { spellingIn, type Spelling } from '../../../../src/language/spelling.ts';
import { Editor, type EditorProps } from '../editor/Editor.tsx';
import { Problem } from '../Problem.tsx';
import { broughtBack, switched, without } from './edits.ts';
import type { Subject } from './subject.ts';
import type { Work } from './work.ts';
import { RUNNING, runner } from './workers.ts';

/** The text that the page begins with, and its twin if the page has one. */
export type Starters = readonly [first: string, twin?: string];

interface Props extends Omit<EditorProps, 'spelling'> {
  readonly subject: Subject;
  readonly starters: Starters;
  readonly work: Work;
  readonly onWork: (work: Work) => void;
  /** The verdict, which stays in sight above the text. */
  readonly children: ComponentChildren;
}

const NAMES: Readonly<Record<Spelling, string>> = { notation: 'Feijen', typescript: 'TypeScript' };

export function Source(props: Props): JSX.Element {
  const { subject, starters, work, onWork, children, ...editor } = props;
  const { text } = editor;
  const spelling = spellingIn(text);
  const [refused, setRefused] = useState<{ text: string; why: string }>();
  const latest = useRef(props);
  latest.current = props;

  async function switchSpelling(): Promise<void> {
    const given = starters.includes(text) ? starters.find((each) => each !== text) : undefined;
    try {
      const known = work.twin ?? given;
      const { code: other = known, problem = '' } =
        known === undefined ? await runner.call('translate', { subject, code: text }, RUNNING) : {};
      const now = latest.current;
      if (other === undefined) setRefused({ text, why: problem });
      else if (now.text === text) now.onWork(switched(now.work, text, other));
    } catch (error) {
      setRefused({ text, why: (error as Error).message });
    }
  }

  const earlier = work.earlier?.find(
    (each) => each !== text && !starters.includes(each) && spellingIn(each) === spelling,
  );
  return (
    <>
      <div class="source">
        <div class="row source-bar">
          {(['notation', 'typescript'] as const).map((each) => (
            <button
              aria-pressed={each === spelling}
              onClick={() => each !== spelling && switchSpelling()}
            >
              {NAMES[each]}
            </button>
          ))}
          {children}
        </div>
        <Editor {...editor} spelling={spelling} />
      </div>
      <Problem>{refused?.text === text && refused.why}</Problem>
      {earlier !== undefined && (
        <div class="notice plain row">
          {work.isTranslation && 'This is translated from your latest edit. '}
          Your other text in this spelling is kept.
          <button onClick={() => onWork(broughtBack(work, earlier))}>Show that one</button>
          <button onClick={() => onWork(without(work, earlier))}>Forget it</button>
        </div>
      )}
    </>
  );
}

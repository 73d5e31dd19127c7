// Shows the starter until the student begins. Only then is the editor loaded.
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Exercise } from '../../../src/course/exercise.ts';
import { latestText } from '../tools/keeping/keys.ts';
import { Problem } from '../tools/Problem.tsx';
import { useLazy } from '../tools/useLazy.ts';

interface Props {
  readonly exercise: Exercise;
  /** The starter, as a listing. */
  readonly children: ComponentChildren;
}

export function Answering({ exercise, children }: Props): JSX.Element {
  const [opened, setOpened] = useState<'by the student' | 'for saved work'>();
  const { module, problem } = useLazy(
    opened !== undefined,
    () => import('../tools/workbench/Bench.tsx'),
  );
  useEffect(() => {
    const name = `exercise:${exercise.id}`;
    if (latestText(name) ?? latestText(`history:${name}`)) setOpened('for saved work');
  }, []);
  if (module) {
    const { id, notation, starter } = exercise;
    return (
      <div class="stack bench">
        <module.Bench
          id={id}
          subject={{ kind: 'exercise', exercise }}
          starters={notation === undefined ? [starter] : [notation, starter]}
          focus={opened === 'by the student'}
        />
      </div>
    );
  }
  return (
    <div class="stack">
      <div>{children}</div>
      <Problem>{problem}</Problem>
      <div class="row needs-script">
        <button class="primary" onClick={() => setOpened('by the student')}>
          {opened && !problem ? 'Loading the editor…' : 'Write your answer'}
        </button>
      </div>
    </div>
  );
}

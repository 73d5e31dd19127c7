import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { FigureGoal, View } from './layer.ts';

interface Props {
  readonly goals: readonly FigureGoal[];
  readonly view: View;
  /** Whether the reader brought this view about. A preset meets no goal. */
  readonly earned: boolean;
}

export function Goals({ goals, view, earned }: Props): JSX.Element | null {
  const done = useRef(new Set<FigureGoal>()).current;
  for (const goal of goals) if (earned && !done.has(goal) && goal.met(view)) done.add(goal);
  if (goals.length === 0) return null;
  return (
    <ul class="goals needs-script" aria-label="Things to try" aria-live="polite">
      {goals.map((goal) => (
        <li class={done.has(goal) ? 'done' : undefined}>
          <span role="img" aria-label={done.has(goal) ? 'Done:' : 'To try:'}>
            {done.has(goal) && '✓'}
          </span>
          {goal.text}
        </li>
      ))}
    </ul>
  );
}

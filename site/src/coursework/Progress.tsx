// The list of exercises, with what the student has earned so far.
import { Fragment, type JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Exercise } from '../../../src/course/exercise.ts';
import { totalOf } from '../../../src/course/result.ts';
import { addressOf } from '../book/address.ts';
import type { Saved } from '../tools/keeping/store.ts';
import type { Work } from '../tools/workbench/work.ts';
import { CheckAll } from './CheckAll.tsx';
import { loadWork, watchWork } from './saved.ts';
import { StatusWord } from './StatusWord.tsx';
import { Transfer } from './Transfer.tsx';

export type Listed = Pick<Exercise, 'id' | 'title' | 'part' | 'points' | 'minutes'>;

function Standing({ saved, points }: { saved?: Saved<Work>; points: number }): JSX.Element {
  const grade = saved?.content?.checked;
  if (grade) {
    return (
      <span class="standing">
        <StatusWord status={grade.status} /> {grade.score} of {points}
        {grade.isOld && <span class="quiet"> in an earlier edition: check it again</span>}
      </span>
    );
  }
  const state = saved?.damaged ? 'damaged, ' : saved?.content ? 'not checked, ' : '';
  return <span class="standing quiet">{`${state}${points} points`}</span>;
}

export function Progress({ exercises }: { exercises: readonly Listed[] }): JSX.Element {
  const ids = exercises.map(({ id }) => id);
  const [saved, setSaved] = useState<readonly Saved<Work>[]>([]);
  const refresh = (): void => setSaved(ids.map(loadWork));
  useEffect(() => {
    refresh();
    for (const id of ids) watchWork(id, refresh);
  }, []);

  const answered = ids.filter((_, i) => saved[i]?.content);
  const { score, maxScore } = totalOf(
    exercises.map(({ points }, i) => ({
      score: saved[i]?.content?.checked?.score ?? 0,
      maxScore: points,
    })),
  );
  return (
    <div class="stack">
      {[...new Set(exercises.map(({ part }) => part))].map((part) => (
        <Fragment key={part}>
          <p class="label">{part}</p>
          <ol aria-label={part}>
            {exercises.map(
              (exercise, i) =>
                exercise.part === part && (
                  <li value={Number.parseInt(exercise.id, 10)}>
                    <span>
                      <a href={addressOf(`course/${exercise.id}`)}>{exercise.title}</a>{' '}
                      <span class="quiet minutes">{exercise.minutes} min</span>
                      <Standing saved={saved[i]} points={exercise.points} />
                    </span>
                  </li>
                ),
            )}
          </ol>
        </Fragment>
      ))}
      <p class="total needs-script">
        Your checked answers earn{' '}
        <b>
          {score} of {maxScore}
        </b>{' '}
        points.
      </p>
      <Transfer ids={ids} onImport={refresh} />
      {answered.length > 0 && <CheckAll ids={answered} onGrade={refresh} />}
    </div>
  );
}

import { reasonsFor, scoreOf } from '../../course/feedback.ts';
import { chooseExercises, solutionOf, type Chosen } from '../../course/catalogue.ts';
import { defaultJobs, Pool } from '../../course/class/pool.ts';
import { passes } from '../../course/result.ts';
import { counted } from '../../language/counted.ts';
import { colours, print } from '../output.ts';
import type { CourseFlags } from './options.ts';

export async function selfCheckAction({ exercises, jobs }: CourseFlags): Promise<void> {
  const chosen = chooseExercises(exercises);
  const pool = new Pool(jobs ?? defaultJobs());
  let faulty = 0;
  try {
    for (const each of chosen) {
      const { lines, sound } = await examined(each, pool);
      print(lines);
      if (!sound) faulty += 1;
    }
  } finally {
    pool.close();
  }
  const all = counted(chosen.length, 'exercise');
  print(['', faulty === 0 ? `All is well with ${all}.` : `Faults in ${faulty} of ${all}.`]);
  if (faulty > 0) process.exitCode = 1;
}

async function examined(chosen: Chosen, pool: Pool): Promise<{ lines: string[]; sound: boolean }> {
  const { exercise } = chosen;
  const texts = [solutionOf(chosen), exercise.starter, exercise.notation ?? exercise.starter];
  const [solution, starter, notation] = await Promise.all(
    texts.map((text) => pool.grade(exercise, text)),
  );
  const faults = [
    ...(starter.score + notation.score > 0 ? ['The starter must earn nothing.'] : []),
    // Its contract is not that of starter.ts, or it cannot be read.
    ...notation.notes.map((note) => `In the notation's starter: ${note}`),
    ...(passes(solution.status) ? [] : ['The solution must pass.']),
    // Among these is the note that the solution's contract is not the starter's.
    ...(passes(solution.status) ? solution.notes : reasonsFor(solution)),
  ];
  const sound = faults.length === 0;
  const [before, after] = [starter, solution].map((grade) => `${grade.status}, ${scoreOf(grade)}`);
  const sign = sound ? colours.green('✓') : colours.red('✗');
  const line = `${sign} ${exercise.id}: starter ${before}; solution ${after}`;
  return { lines: [line, ...faults.map((fault) => `    ${fault}`)], sound };
}

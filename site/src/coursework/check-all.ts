// Grades every saved answer again, as after an import: a file of answers carries no scores.
import type { Exercise } from '../../../src/course/exercise.ts';
import { counted } from '../../../src/office/error.ts';
import { addressOf } from '../book/address.ts';
import { NOT_LOADED } from '../tools/useLazy.ts';
import { PROVING, prover } from '../tools/workbench/workers.ts';
import { JobFailure, type CallOptions } from '../tools/worker/client.ts';
import { loadWork, saveGrade } from './saved.ts';

export interface Answers {
  /** The exercises that have answers. */
  readonly ids: readonly string[];
  readonly onGrade: () => void;
}

async function fetchExercises(): Promise<readonly Exercise[]> {
  try {
    return (await (await fetch(`${addressOf('course')}exercises.json`)).json()) as Exercise[];
  } catch {
    throw new JobFailure(NOT_LOADED);
  }
}

/** Says what came of it. One answer that takes too long does not hold up the others. */
export async function checkAll(
  { ids, onGrade }: Answers,
  { tell, signal }: Required<Pick<CallOptions, 'tell' | 'signal'>>,
): Promise<string> {
  const exercises = (await fetchExercises()).filter(({ id }) => ids.includes(id));
  const unfinished: string[] = [];
  for (const [position, exercise] of exercises.entries()) {
    const code = loadWork(exercise.id).content?.code ?? '';
    const step = { doing: 'Checking', detail: `${position + 1} of ${exercises.length}` };
    const request = { subject: { kind: 'exercise', exercise }, code } as const;
    const { grade, unavailable } = await prover
      .call('score', request, {
        ...PROVING,
        signal,
        tell: (each) => tell(each.bytes ? each : step),
      })
      .catch((error: unknown) => {
        if (signal.aborted) throw error;
        return { grade: undefined, unavailable: undefined };
      });
    if (unavailable) throw new JobFailure(`${unavailable} Without it there are no scores.`);
    // The student may have changed the answer meanwhile, in another tab.
    if (!grade || !saveGrade(exercise.id, code, grade)) unfinished.push(exercise.title);
    onGrade();
  }
  const left = unfinished.length > 0 ? ` These were not finished: ${unfinished.join('; ')}.` : '';
  return `Checked ${counted(exercises.length - unfinished.length, 'answer')}.${left}`;
}

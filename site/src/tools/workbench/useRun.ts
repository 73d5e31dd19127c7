import { useMemo } from 'preact/hooks';
import { hasType } from '../../../../src/interpreter/values.ts';
import { useSettled } from '../useSettled.ts';
import { useAnswer } from '../worker/useAnswer.ts';
import type { Setup } from './run.ts';
import type { Text } from './subject.ts';
import type { RunInput } from '../../../../src/workspace/editor/run.ts';
import { RUNNING, runner } from './workers.ts';

export interface Ran {
  /** The text that was run. It may be an earlier one. */
  readonly code?: string;
  readonly setup?: Setup;
  /** What the controls show. It may be ahead of the run. */
  readonly input?: RunInput;
  readonly busy: boolean;
  readonly failure?: string;
  readonly retry?: () => void;
}

/** Keeps a run up to date, as long as there is a text. */
export function useRun(text: Text | undefined, input: RunInput | undefined): Ran {
  // A run in every frame of a drag would cost frames.
  const isSettled = useSettled(input, 60) === input;
  const question = useMemo(() => text && { ...text, input }, [text, input]);
  const answer = useAnswer(isSettled ? question : undefined, (asked) =>
    runner.call('run', asked, RUNNING),
  );
  const setup = answer?.output;
  const fits =
    (input?.routine ?? setup?.routine) === setup?.routine &&
    setup?.parameters.every(({ type }, position) => hasType(input?.operands[position], type));
  return {
    code: answer?.question.code,
    setup,
    input: input && fits ? input : setup?.input,
    busy: answer?.question !== question,
    failure: answer?.failure,
    retry: answer?.retry,
  };
}

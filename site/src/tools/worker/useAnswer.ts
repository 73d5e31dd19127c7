import { useEffect, useRef, useState } from 'preact/hooks';
import { TimeRanOut } from './client.ts';

export interface Answer<Asked, Output> {
  /** What was asked. While the next answer is being worked out, it is not the newest question. */
  readonly question: Asked;
  readonly output?: Output;
  readonly failure?: string;
  /** Whether the failure is that the watchdog ended the job. */
  readonly timedOut?: boolean;
  /** Forgets this answer, so that the question is asked again. */
  readonly retry: () => void;
}

/** Keeps an answer up to date. Of the questions that arise while one is open, only the last is asked. */
export function useAnswer<Asked, Output>(
  question: Asked | undefined,
  ask: (question: Asked) => Promise<Output>,
): Answer<Asked, Output> | undefined {
  const [answer, setAnswer] = useState<Answer<Asked, Output>>();
  const busy = useRef(false);
  useEffect(() => {
    if (question === undefined || question === answer?.question || busy.current) return;
    busy.current = true;
    const done = (ending: { output?: Output; failure?: string; timedOut?: boolean }): void => {
      busy.current = false;
      setAnswer({ question, ...ending, retry: () => setAnswer(undefined) });
    };
    ask(question).then(
      (output) => done({ output }),
      (error: Error) => done({ failure: error.message, timedOut: error instanceof TimeRanOut }),
    );
  }, [question, answer]);
  return answer;
}

/** The answer, unless it is to an earlier question. */
export function answerTo<Asked, Output>(
  question: Asked | undefined,
  answer: Answer<Asked, Output> | undefined,
): Answer<Asked, Output> | undefined {
  return answer?.question === question ? answer : undefined;
}

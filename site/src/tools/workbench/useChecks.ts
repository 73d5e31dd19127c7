// Checks a text as it is typed: it is read, then run a few times, and only then put to the solver.
// Whatever comes back is for the text as it is now. Beside another it could be a false "proved".
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { spellingIn } from '../../../../src/language/spelling.ts';
import type { Name } from '../../../../src/workspace/editor/names.ts';
import { causeOf, isOnlyTested } from '../../../../src/workspace/outcomes.ts';
import { useSettled } from '../useSettled.ts';
import type { Progress } from '../worker/protocol.ts';
import { answerTo, useAnswer } from '../worker/useAnswer.ts';
import type { Outline, TextError } from './outline.ts';
import type { Subject, Text } from './subject.ts';
import type { Check, CheckRequest } from './verdicts.ts';
import { PROVING, prover, RUNNING, runner } from './workers.ts';

export interface Checks {
  /** These two are set once the text is known to have a function that can be read. */
  readonly text?: Text;
  readonly outline?: Outline;
  readonly errors: readonly TextError[];
  /** Whether the errors leave nothing to check. */
  readonly isUnreadable: boolean;
  readonly check?: Check;
  /** Of the last text that had no errors. */
  readonly names: readonly Name[];
  /** Set while more is to come. */
  readonly progress?: Progress;
  readonly failure?: string;
  /** Whether a clock ended the work, so that another try may give a verdict. */
  readonly timedOut: boolean;
  /** Why there is no solver. */
  readonly unavailable?: string;
  readonly stop?: () => void;
  readonly prove: () => void;
}

interface Setting {
  readonly starter: string;
  readonly byHand: boolean;
  /** Whether to fetch the solver without being asked. */
  readonly eager: boolean;
}

const NO_ERRORS: readonly TextError[] = [];
const PAUSE = 200;
/** Milliseconds to wait for Z3 to load, and for the proof of a text that has since changed. */
const PATIENCE = { loading: 1000, outdated: 3000 } as const;

export function useChecks(subject: Subject, code: string, setting: Setting): Checks {
  const { starter, byHand, eager } = setting;
  const text = useMemo(() => ({ subject, code }), [code]);
  const settled = useSettled(text, PAUSE) === text ? text : undefined;
  const read = answerTo(
    text,
    useAnswer(settled, (asked) => runner.call('outline', asked, RUNNING)),
  );
  const outline = read?.output?.isReadable ? read.output : undefined;
  const errors = read?.output?.errors ?? NO_ERRORS;
  const isUnreadable = !!read?.output && !outline;
  const quick = answerTo(
    text,
    useAnswer(outline && text, (asked) => runner.call('quickCheck', asked, RUNNING)),
  );

  const names = useRef<readonly Name[]>([]);
  useAnswer(quick || isUnreadable ? text : undefined, async (asked) => {
    if (errors.length > 0 && names.current.length > 0) return;
    const readable = isUnreadable ? { subject, code: starter } : asked;
    names.current = (await runner.call('names', readable, RUNNING)) ?? names.current;
  });

  const [attempts, setAttempts] = useState(0);
  const [progress, setProgress] = useState<Progress>();
  const [unavailable, setUnavailable] = useState<string>();
  const [stopped, setStopped] = useState<CheckRequest>();
  const working = useRef<{ asked: CheckRequest; control: AbortController }>();
  const request = useMemo(() => ({ ...text, byHand }), [text, byHand, attempts]);
  const wanted = !isUnreadable && !read?.failure && stopped !== request && (eager || attempts > 0);
  const proof = answerTo(
    request,
    useAnswer(quick && wanted ? request : undefined, async (asked) => {
      working.current = { asked, control: new AbortController() };
      const { signal } = working.current.control;
      setProgress({ doing: 'Starting' });
      // Where Z3 has once failed to start, it is fetched again only on request.
      const job = unavailable ? 'test' : 'prove';
      const check = await prover.call(job, asked, { ...PROVING, signal, tell: setProgress });
      if (check.unavailable) setUnavailable(check.unavailable);
      return check;
    }),
  );

  const isProving = quick && wanted && !proof;

  // Ending a proof ends its worker, and Z3 must start again. So a short one is left to finish.
  const isOutdated = progress?.doing === 'Proving' && working.current?.asked !== request;
  useEffect(() => {
    if (!isOutdated) return;
    const { control } = working.current ?? {};
    const timer = setTimeout(() => control?.abort(), PATIENCE.outdated);
    return () => clearTimeout(timer);
  }, [isOutdated]);

  const isLoading = useSettled(progress?.bytes !== undefined, PATIENCE.loading);
  const meanwhile = answerTo(
    request,
    useAnswer(isLoading && isProving && !quick.output ? request : undefined, (asked) =>
      runner.call('test', asked, RUNNING),
    ),
  );

  function stop(): void {
    setStopped(request);
    working.current?.control.abort();
  }
  const isTypeScript = spellingIn(code) === 'typescript';
  const isReading = !read || (outline && !quick);
  const check = combined(quick?.output, proof?.output ?? findingsOf(meanwhile?.output));
  const latest = proof ?? quick ?? read;
  return {
    text: outline && text,
    outline,
    errors,
    isUnreadable,
    check,
    names: names.current.filter(({ kind }) => kind !== 'built in' || isTypeScript),
    progress: isReading
      ? { doing: 'Reading' }
      : isProving
        ? (progress ?? { doing: 'Starting' })
        : undefined,
    failure: stopped === request ? 'Stopped.' : latest?.failure,
    timedOut: !!latest?.timedOut || !!check?.functions.some((each) => causeOf(each) === 'time'),
    unavailable,
    stop: isProving ? stop : undefined,
    prove() {
      if (read?.failure) read.retry();
      setUnavailable(undefined);
      setAttempts(attempts + 1);
    },
  };
}

/** What tests alone have found, if anything. A grade must wait for the solver. */
function findingsOf(tested: Check | undefined): Check | undefined {
  const worst = tested?.functions.at(0);
  return tested && worst && !isOnlyTested(worst) ? { ...tested, grade: undefined } : undefined;
}

/** A run that was seen to fail outweighs all else, but a grade is the grader's alone. */
function combined(failing: Check | undefined, full: Check | undefined): Check | undefined {
  if (!failing || !full) return full ?? failing;
  if (!full.grade) return full.functions[0].outcome.verdict === 'wrong' ? full : failing;
  return full.functions.length > 0 ? full : { ...full, ...failing };
}

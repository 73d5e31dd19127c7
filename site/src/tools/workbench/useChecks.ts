// Checks a text as it is typed: it is read, then run a few times, and only then put to the solver.
// Whatever comes back is for the text as it is now. Beside another it could be a false "proved".
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Name } from '../../../../src/workspace/editor/names.ts';
import { useSettled } from '../useSettled.ts';
import type { Progress } from '../worker/protocol.ts';
import { answerTo, useAnswer } from '../worker/useAnswer.ts';
import type { CheckRequest } from './check.ts';
import type { Check } from './findings.ts';
import type { Outline } from './outline.ts';
import type { Refusal } from './reading.ts';
import { spellingIn, type Subject, type Text } from './subject.ts';
import { PROVING, prover, RUNNING, runner } from './workers.ts';

export interface Checks {
  /** Set once the text is known to be readable. */
  readonly text?: Text;
  readonly outline?: Outline;
  readonly refusal?: Refusal;
  readonly check?: Check;
  /** Of the last text that could be read. */
  readonly names: readonly Name[];
  /** Set while more is to come. */
  readonly progress?: Progress;
  readonly failure?: string;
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
  const outline = read?.output && 'unknowns' in read.output ? read.output : undefined;
  const refusal = read?.output && 'slips' in read.output ? read.output : undefined;
  const glance = answerTo(
    text,
    useAnswer(outline && text, (asked) => runner.call('glance', asked, RUNNING)),
  );

  const names = useRef<readonly Name[]>([]);
  useAnswer(glance || refusal ? text : undefined, async (asked) => {
    if (refusal && names.current.length > 0) return;
    const readable = refusal ? { subject, code: starter } : asked;
    names.current = (await runner.call('names', readable, RUNNING)) ?? names.current;
  });

  const [attempts, setAttempts] = useState(0);
  const [progress, setProgress] = useState<Progress>();
  const [unavailable, setUnavailable] = useState<string>();
  const [stopped, setStopped] = useState<CheckRequest>();
  const working = useRef<{ asked: CheckRequest; control: AbortController }>();
  const request = useMemo(() => ({ ...text, byHand }), [text, byHand, attempts]);
  const wanted = !refusal && !read?.failure && stopped !== request && (eager || attempts > 0);
  const proof = answerTo(
    request,
    useAnswer(glance && wanted ? request : undefined, async (asked) => {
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

  const isProving = glance && wanted && !proof;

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
    useAnswer(isLoading && isProving && !glance.output ? request : undefined, (asked) =>
      runner.call('test', asked, RUNNING),
    ),
  );

  function stop(): void {
    setStopped(request);
    working.current?.control.abort();
  }
  const isTypeScript = spellingIn(code) === 'typescript';
  const isReading = !read || (outline && !glance);
  return {
    text: outline && text,
    outline,
    refusal,
    check: combined(glance?.output, proof?.output ?? findingsOf(meanwhile?.output)),
    names: names.current.filter(({ kind }) => kind !== 'built in' || isTypeScript),
    progress: isReading
      ? { doing: 'Reading' }
      : isProving
        ? (progress ?? { doing: 'Starting' })
        : undefined,
    failure: stopped === request ? 'Stopped.' : (read?.failure ?? (proof ?? glance)?.failure),
    unavailable,
    stop: isProving ? stop : undefined,
    prove() {
      setUnavailable(undefined);
      setAttempts(attempts + 1);
    },
  };
}

/** What tests alone have found, if anything. A grade must wait for the solver. */
function findingsOf(tested: Check | undefined): Check | undefined {
  return tested?.summaries[0]?.onlyTested === false ? { ...tested, grade: undefined } : undefined;
}

/** A run that was seen to fail outweighs all else, but a grade is the grader's alone. */
function combined(failing: Check | undefined, full: Check | undefined): Check | undefined {
  if (!failing || !full) return full ?? failing;
  if (!full.grade) return full.summaries[0].verdict === 'wrong' ? full : failing;
  return full.summaries.length > 0 ? full : { ...full, ...failing };
}

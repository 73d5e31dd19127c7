// Answers are graded in processes of their own, so that one which hangs or crashes costs only itself.
import { fork, type ChildProcess } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { availableParallelism, totalmem } from 'node:os';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../node/package-root.ts';
import { CourseError } from '../error.ts';
import type { Exercise } from '../exercise.ts';
import { COURSE_LIMITS } from '../limits.ts';
import { ungraded, type Grade } from '../result.ts';
import { digest, Recent } from '../../language/recent.ts';
import type { Reply, Request } from './worker.ts';

const WORKER = join(PACKAGE_ROOT, 'dist', 'course', 'class', 'worker.js');
/** Z3's memory only grows, so a process that has passed this size is replaced. */
const MOST_BYTES = 450_000_000;
/** In megabytes. Most of what the search makes is short-lived, so it pays to collect it seldom. */
const HEAP = ['--max-old-space-size=300', '--min-semi-space-size=32', '--max-semi-space-size=32'];
const GRADES_REMEMBERED = 2_000;
const TICKS_IN_A_SECOND = 100;

/** One for each core, as far as half the memory allows. */
export function defaultJobs(): number {
  return Math.max(1, Math.min(availableParallelism(), 8, Math.floor(totalmem() / MOST_BYTES / 2)));
}

export class Pool {
  readonly #idle: ChildProcess[] = [];
  readonly #running = new Set<ChildProcess>();
  readonly #waiting: (() => void)[] = [];
  readonly #grades = new Recent<Promise<Grade>>(GRADES_REMEMBERED);
  #free: number;
  #closed: boolean = false;

  constructor(jobs: number) {
    this.#free = jobs;
  }

  /** Students often hand in the same text, and it is graded once. */
  grade(exercise: Exercise, text: string, seconds: number = COURSE_LIMITS.seconds): Promise<Grade> {
    const key = digest(JSON.stringify([exercise, text]));
    return this.#grades.get(key, () => this.#inTurn({ exercise, text }, seconds));
  }

  close(): void {
    this.#closed = true;
    for (const worker of this.#running) this.#end(worker);
  }

  async #inTurn(request: Request, seconds: number): Promise<Grade> {
    if (this.#free > 0) this.#free -= 1;
    else await new Promise<void>((resolve) => this.#waiting.push(resolve));
    try {
      if (this.#closed) throw new CourseError('Grading was stopped.');
      return await this.#graded(request, seconds);
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#free += 1;
    }
  }

  async #graded(request: Request, seconds: number): Promise<Grade> {
    const idle = this.#idle.pop();
    const worker = idle?.connected ? idle : this.#start();
    const reply = await ask(worker, request, seconds);
    if (typeof reply !== 'string' && 'grade' in reply && reply.bytes < MOST_BYTES)
      this.#idle.push(worker);
    else this.#end(worker);
    if (typeof reply === 'string') return ungraded(request.exercise, 'unknown', [reply]);
    if ('fatal' in reply) throw new CourseError(reply.fatal);
    return reply.grade;
  }

  #start(): ChildProcess {
    const worker = fork(WORKER, {
      execArgv: HEAP,
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    this.#running.add(worker);
    return worker;
  }

  #end(worker: ChildProcess): void {
    this.#running.delete(worker);
    worker.kill('SIGKILL');
  }
}

/** The processor time that the process has used. Linux tells it, and elsewhere it is NaN. */
function processorSeconds({ pid }: ChildProcess): number {
  try {
    const fields = readFileSync(`/proc/${pid}/stat`, 'utf8')
      .replace(/^.*\) /s, '')
      .split(' ');
    const [user, system] = fields.slice(11, 13).map(Number);
    return (user + system) / TICKS_IN_A_SECOND;
  } catch {
    return NaN;
  }
}

/** The reply, or else a sentence about why there is none. */
export function ask(
  worker: ChildProcess,
  request: Request,
  seconds: number,
): Promise<Reply | string> {
  return new Promise((resolve) => {
    const before = processorSeconds(worker);
    let used = 0;
    let watchdog = setTimeout(check, 1000 * seconds);
    /** On a busy machine the worker has not had all that time, so it is given the rest, unless it stands still. */
    function check(): void {
      const usedBefore = used;
      used = processorSeconds(worker) - before;
      const left = seconds - used;
      if (left > 1 && used > usedBefore) watchdog = setTimeout(check, 1000 * left);
      else settle(`Time ran out after ${Math.round(seconds)} seconds on this answer. Try again.`);
    }
    const crashed = (): void =>
      settle('The grader stopped on this answer, perhaps for lack of memory.');
    function settle(reply: Reply | string): void {
      clearTimeout(watchdog);
      worker.off('message', settle).off('exit', crashed).off('error', crashed);
      resolve(reply);
    }
    worker.on('message', settle).on('exit', crashed).on('error', crashed);
    worker.send(request, (error) => error && crashed());
  });
}

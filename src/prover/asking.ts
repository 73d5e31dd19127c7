// Work that needs the solver is written as a generator, which yields queries and is given their
// replies. A reply depends on its query alone. So it can be remembered, and it makes no difference
// to any verdict which thread finds it, or when.
import { cached } from '../language/cached.ts';
import { digest, Recent } from '../language/recent.ts';
import type { Pending, Query, Reply, Solver } from './solver.ts';

export type Asking<T> = Generator<readonly Query[], T, readonly Reply[]>;

const REPLIES_REMEMBERED = 50_000;

const cacheOf = cached<Solver, Recent<Pending>>(() => new Recent(REPLIES_REMEMBERED));

function begin(solver: Solver, query: Query): Pending {
  const [cache, key] = [cacheOf(solver), digest(Object.values(query).join('\0'))];
  return cache.get(key, () => {
    const begun = solver.begin?.(query);
    const reply = (): Reply => {
      const found = begun?.reply() ?? solver.ask(query);
      // A crash and a clock depend on the machine, so those queries are asked again.
      if (found.stopped === 'time' || found.text.includes('(error')) cache.delete(key);
      else cache.set(key, answered(found));
      Object.assign(pending, answered(found));
      return found;
    };
    const pending = { isAnswered: () => begun?.isAnswered() ?? false, reply };
    return pending;
  });
}

function answered(reply: Reply): Pending {
  return { isAnswered: () => true, reply: () => reply };
}

/** Some work that has been begun. */
export class Job<T> {
  readonly #asking: Asking<T>;
  readonly #solver: Solver | undefined;
  #pending: readonly Pending[] = [];
  #ending: { readonly value: T } | { readonly error: unknown } | undefined;

  /** Without a solver, the work must ask nothing. */
  constructor(asking: Asking<T>, solver: Solver | undefined) {
    this.#asking = asking;
    this.#solver = solver;
  }

  get isDone(): boolean {
    return this.#ending !== undefined;
  }

  /** Goes on to its next queries, if it has the replies to the last. Tells whether it did. */
  advance(): boolean {
    if (this.#ending || !this.#pending.every((each) => each.isAnswered())) return false;
    try {
      const next = this.#asking.next(this.#pending.map((each) => each.reply()));
      if (next.done) this.#ending = next;
      else this.#pending = next.value.map((query) => begin(this.#solver as Solver, query));
    } catch (error) {
      this.#ending = { error };
    }
    return true;
  }

  /** While another thread has its queries, `meanwhile` may do something else, and tells if it did. */
  finish(meanwhile: () => boolean = () => false): T {
    while (!this.#ending) {
      if (this.advance() || meanwhile()) continue;
      this.#pending.find((each) => !each.isAnswered())?.reply();
    }
    if ('error' in this.#ending) throw this.#ending.error;
    return this.#ending.value;
  }
}

/** Several pieces of work in lockstep, so that their queries can be answered at the same time. */
export function* together<T>(all: readonly Asking<T>[]): Asking<T[]> {
  let steps = all.map((each) => each.next([]));
  while (steps.some(({ done }) => !done)) {
    const replies = [...(yield steps.flatMap((step) => (step.done ? [] : step.value)))];
    steps = steps.map((step, i) =>
      step.done ? step : all[i].next(replies.splice(0, step.value.length)),
    );
  }
  return steps.map(({ value }) => value as T);
}

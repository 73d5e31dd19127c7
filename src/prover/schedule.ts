// While another thread answers the questions of one routine, those that come later are begun.
import { allCommands } from '../language/command.ts';
import type { Library, Routine } from '../language/syntax.ts';
import type { Share } from './allowance.ts';
import { Job } from './asking.ts';
import { examine, type Examination, type ExamineOptions } from './examine.ts';
import { lemmasFor, type Lemmas } from './lemmas.ts';

/** An examination, with all that it depends on apart from the routine and the options. */
interface Begun {
  readonly job: Job<Examination>;
  readonly lemmas: readonly Routine[];
  readonly share: Share;
}

const MOST_UNDER_WAY = 16;

export class Schedule {
  readonly #library: Library;
  readonly #options: ExamineOptions;
  readonly #shareOf: (routine: Routine) => Share;
  readonly #expected = new Set<Routine>();
  readonly #begun = new Map<Routine, Begun>();
  readonly #finished = new Set<Routine>();

  constructor(library: Library, options: ExamineOptions, shareOf: (routine: Routine) => Share) {
    this.#library = library;
    this.#options = options;
    this.#shareOf = shareOf;
  }

  /** These will be asked for later. */
  expect(routines: Iterable<Routine>): void {
    for (const routine of routines)
      if (!this.#begun.has(routine) && !this.#finished.has(routine)) this.#expected.add(routine);
  }

  /**
   * `open` are the routines whose proofs are under way. What was begun early is used only if it had
   * the same lemmas and budgets that it would get now, so the result is the same with one thread.
   */
  examined(routine: Routine, open: ReadonlySet<Routine>): [Examination, Share] {
    const [early, now] = [this.#begun.get(routine), this.#begin(routine, open)];
    const { job, share } = early && isAlike(early, now) ? early : now;
    this.#finished.add(routine);
    this.#expected.delete(routine);
    this.#begun.delete(routine);
    const hasThreads = this.#options.solver?.begin !== undefined;
    return [job.finish(() => hasThreads && this.#workAhead()), share];
  }

  #begin(routine: Routine, open: ReadonlySet<Routine>): Begun {
    const [lemmas, share] = [lemmasFor(routine, this.#library, open), this.#shareOf(routine)];
    const job = new Job(examine(routine, lemmas, this.#options, share), this.#options.solver);
    return { job, lemmas: usable(routine, lemmas), share };
  }

  /** Tells whether there was anything to do. */
  #workAhead(): boolean {
    const underWay = [...this.#begun.values()].filter(({ job }) => !job.isDone);
    if (underWay.some(({ job }) => job.advance())) return true;
    const [next] = this.#expected;
    if (!next || underWay.length === MOST_UNDER_WAY) return false;
    this.#expected.delete(next);
    this.#begun.set(next, this.#begin(next, new Set([next, ...next.cycle])));
    return true;
  }
}

/** A hint may also name a lemma of another file. */
function usable({ body }: Routine, { triggered, nameable, mayUse }: Lemmas): Routine[] {
  const hinted = allCommands(body)
    .flatMap((command) => (command.kind === 'calculate' ? command.steps : []))
    .flatMap(({ mentioned }) => [...mentioned.values()]);
  return [...triggered, ...[...nameable, ...hinted].filter(mayUse)];
}

function isAlike(x: Begun, y: Begun): boolean {
  return (
    x.share.fewSteps === y.share.fewSteps &&
    x.share.littleFuel === y.share.littleFuel &&
    x.lemmas.length === y.lemmas.length &&
    x.lemmas.every((lemma, position) => lemma === y.lemmas[position])
  );
}

// The order in which an obligation is put to the solver and to the search for faults. What is cheap
// comes first, for all obligations, so that a hard one takes nothing from the easy ones beside it.
import { LAWS } from '../calculus/hints.ts';
import type { Obligation } from '../calculus/obligations.ts';
import { isOpen } from '../calculus/open.ts';
import { together, type Asking } from './asking.ts';
import type { Length, Search } from './search/search.ts';
import type { Attempt, Depth } from './smt/attempt.ts';
import type { Budget } from './smt/session.ts';
import type { Theory } from './smt/theory.ts';
import type { Trigger } from './smt/triggers.ts';
import { isSettled, type Result, type Solving } from './solving.ts';

/** How many levels of facts the solver is given. Most proofs need few. */
export const DEPTH = {
  first: (level) => level < 0,
  second: (level) => level < 1,
  shallow: (level, facts) => level < 1 || (level < 6 && facts < 150),
  modest: (level, facts) => level < 6 && facts < 300,
  deep: (level) => level < 6,
  laws: (level) => level < 3,
} as const satisfies Record<string, Depth>;

interface Stage {
  /** A `fault` is an obligation of the same routine that has been refuted. */
  readonly when?: 'a run failed' | 'fault' | 'no fault';
  /** Ask the solver for a proof. */
  readonly prove?: readonly [depth: keyof typeof DEPTH, budget: Budget];
  /** Look for a state that refutes it. */
  readonly search?: Length;
  /** Try the values with which the solver answered. */
  readonly model?: Budget;
}

/** Every obligation goes through these, until it is proved or refuted. */
const QUICK: readonly Stage[] = [
  // The solver is slow to give up on a false claim, so where one is expected the search comes sooner.
  { when: 'a run failed', prove: ['first', 'small'] },
  { when: 'a run failed', search: 'short' },
  { prove: ['shallow', 'small'] },
  { search: 'medium', model: 'small' },
];

/** And then through these, unless it waits for an unknown. */
const SLOW: readonly Stage[] = [
  { when: 'no fault', prove: ['shallow', 'full'] },
  { when: 'no fault', prove: ['laws', 'small'] },
  { when: 'no fault', search: 'long' },
  // Beside a fault, what is left is mostly false too, and the author is waiting to hear of the fault.
  { when: 'fault', prove: ['modest', 'small'] },
  { when: 'no fault', prove: ['deep', 'full'] },
  { when: 'no fault', prove: ['laws', 'full'] },
  { when: 'no fault', model: 'full' },
];

/** How many obligations are put to the solver at once, within the small budget. */
const AT_ONCE = 8;

/** An obligation on its way through the stages. */
interface Progress {
  readonly obligation: Obligation;
  /** Set if it is to be tried in full even beside a fault: the lemmas that its hint names. */
  readonly hinted?: () => Trigger[];
  attempt?: Attempt;
  /** That of the attempt. Once it is full of terms, and has been replaced, the attempt cannot go on. */
  theory?: Theory;
  budget?: Budget;
  starved?: boolean;
  besideFault?: boolean;
  result?: Result;
}

export class Stages {
  readonly hasFailedRun: boolean;
  readonly #search: Search;
  readonly #solving: Solving | undefined;
  #hasFault: boolean = false;

  constructor(search: Search, solving: Solving | undefined, hasFailedRun: boolean) {
    this.#search = search;
    this.#solving = solving;
    this.hasFailedRun = hasFailedRun;
  }

  refuted(obligation: Obligation, search: Length): Result | undefined {
    return this.#refuted({ obligation }, { search });
  }

  *settle(obligations: readonly Obligation[], hinted?: Progress['hinted']): Asking<Result[]> {
    const all = obligations.map((obligation): Progress => ({ obligation, hinted }));
    for (const stage of QUICK) yield* this.#run(stage, all);
    for (const each of all)
      if (isOpen(each.obligation, each.obligation.routine)) each.result ??= { open: true };
    for (const stage of SLOW) yield* this.#run(stage, all);
    return all.map((each) => each.result ?? this.#undecided(each));
  }

  *#run(stage: Stage, all: readonly Progress[]): Asking<void> {
    const [solving, { prove }] = [this.#solving, stage];
    const waiting = all.filter(({ result }) => !result);
    const size = prove?.[1] === 'small' ? AT_ONCE : 1;
    while (waiting.length > 0) {
      const group = waiting.splice(0, size).filter((each) => this.#applies(stage, each));
      if (!prove) for (const each of group) each.result = this.#refuted(each, stage);
      if (!prove || !solving) continue;
      const [depth, budget] = [prove[0], solving.allow(prove[1])];
      const results = yield* together(
        group.map((each) => solving.charged(() => this.#proving(solving, each, depth, budget))),
      );
      group.forEach((each, i) => {
        if (isSettled(results[i])) each.result = results[i];
      });
    }
  }

  #applies({ when }: Stage, progress: Progress): boolean {
    if (!when || when === 'a run failed') return !when || this.hasFailedRun;
    progress.besideFault = this.#hasFault && !progress.hinted;
    if (progress.besideFault && progress.obligation.kind === 'exactness') return false;
    return progress.besideFault === (when === 'fault');
  }

  *#proving(
    solving: Solving,
    progress: Progress,
    depth: keyof typeof DEPTH,
    budget: Budget,
  ): Asking<Result> {
    const { obligation, hinted } = progress;
    progress.starved = solving.isSpent;
    if (progress.starved && progress.attempt) return {};
    if (depth === 'laws') {
      const attempt = solving.begin(obligation, { laws: new Set(LAWS), lemmas: hinted?.() });
      return { proof: yield* attempt.proving(DEPTH.laws) };
    }
    const mayDoBetter = progress.attempt?.gaveUp && budget === 'full' && progress.budget !== 'full';
    if (!progress.attempt || mayDoBetter || progress.theory !== solving.theory)
      progress.attempt = solving.begin(obligation);
    [progress.budget, progress.theory] = [budget, solving.theory];
    const isBrief = progress.starved || isOpen(obligation, obligation.routine);
    return { proof: yield* progress.attempt.proving(DEPTH[isBrief ? 'first' : depth]) };
  }

  #refuted({ obligation, attempt }: Progress, stage: Stage): Result | undefined {
    const [search, solving] = [this.#search, this.#solving];
    const { model } = stage;
    let refutation = stage.search && search.refute(obligation, stage.search);
    if (model && attempt && !solving?.isSpent)
      refutation ??= search.follow(obligation, () => solving?.aside(model, () => attempt.guess()));
    this.#hasFault ||= !!refutation;
    return refutation && { refutation };
  }

  /** Why it was neither proved nor refuted. */
  #undecided({ obligation, attempt, starved, besideFault }: Progress): Result {
    if (starved) return { starved };
    if (besideFault) return { besideFault };
    const { givens, kind, routine } = obligation;
    const withExactIf = { ...obligation, givens: [...givens, ...routine.exactIf] };
    const isWithheld = kind !== 'exactness' && routine.exactIf.length > 0;
    if (isWithheld && this.#solving?.prove(withExactIf, DEPTH.shallow, 'small'))
      return { needsExactIf: true };
    return { ranOut: attempt?.ranOut, highDegree: attempt?.metHighDegree };
  }
}

// The whole search for one routine. It is seeded, so it finds the same things every time.
import type { Obligation } from '../../calculus/obligations.ts';
import { hasType } from '../../interpreter/values.ts';
import { atEntry } from '../../language/routine.ts';
import { isLoop, type Path } from '../../calculus/paths.ts';
import type { Routine } from '../../language/syntax.ts';
import type { Share } from '../allowance.ts';
import type { Values, Wrong } from '../report.ts';
import { Effort } from './effort.ts';
import { admits, HANDLING, Inputs, type Input } from './inputs.ts';
import { Random } from './random.ts';
import { Runs } from './runs.ts';
import { bulk, shrink } from './shrink.ts';
import { Trials, type Trial } from './states.ts';

/** A trial in which the obligation failed. */
export interface Refutation extends Trial {
  readonly input: Input;
}

const MOST_INPUTS = 120;
const FRESH_SEARCHES = 12;
const TRIALS_OF_AN_INPUT = 6;
/** Steps of the interpreter. All but the first three are for the whole routine. */
const EFFORT = {
  short: 30_000,
  medium: 120_000,
  long: 1_200_000,
  states: 20_000_000,
  shrinking: 3_000_000,
  inputs: 8_000_000,
  runs: 4_000_000,
} as const;
/** Of the search for a state that refutes one obligation. */
export type Length = 'short' | 'medium' | 'long';
/** Every function that the solver accepts pays for this, so it is kept small. */
const CROSS_CHECK = { runs: 60, steps: 20_000, effort: 25_000 } as const;
/** For a function in which no such run ends. The second is for when the allowance is gone. */
const LONG_RUN = { steps: 2_000_000, least: 100_000 } as const;

export class Search {
  readonly #routine: Routine;
  readonly #inputs: Inputs;
  readonly #runs: Runs;
  readonly #leads: Input[] = [];
  readonly #passed = new Map<Obligation, number>();
  readonly #share: Share;
  readonly #effort: Effort;
  readonly #shrinking: Effort;
  #witness: Input | undefined;
  #failed: Wrong | undefined;

  constructor(routine: Routine, share: Share) {
    this.#routine = routine;
    this.#share = share;
    this.#effort = new Effort(EFFORT.states, share);
    this.#shrinking = new Effort(EFFORT.shrinking, share);
    const effort = new Effort(EFFORT.inputs, share);
    this.#inputs = new Inputs(routine, new Random(1), { effort });
    this.#runs = new Runs(routine, new Random(2), share);
  }

  /** Whether an input has been found that meets the precondition. */
  hasWitness(lead?: Values): boolean {
    if (this.#runs.passed > 0) return true;
    const input = lead ? this.#inputOf(lead) : this.#inputs.at(0);
    if (input && admits(this.#routine, input, this.#effort)) this.#witness = input;
    return this.#witness !== undefined;
  }

  /** The last resort. A search keeps to the styles that first got it some way, so fresh ones may do better. */
  hasWitnessAtLength(): boolean {
    const effort = new Effort(EFFORT.runs, this.#share);
    for (let turn = 0; turn < FRESH_SEARCHES && !this.#witness && effort.remains; turn++) {
      const input = new Inputs(this.#routine, new Random(10 + turn), { effort }).at(0);
      if (input && admits(this.#routine, input, effort)) this.#witness = input;
    }
    return this.#witness !== undefined;
  }

  /** A state that satisfies the obligation's antecedent and from which its goal is missed. */
  refute(obligation: Obligation, length: Length): Refutation | undefined {
    const found = this.counterexample(obligation, length);
    return found && this.#note(obligation, found.input, found);
  }

  /** The same, but not shrunk. */
  counterexample(obligation: Obligation, length: Length): Refutation | undefined {
    this.#passed.delete(obligation);
    const part = this.#effort.limit / EFFORT.states;
    const [random, own] = [new Random(3), new Effort(Math.min(EFFORT[length], part * EFFORT.long))];
    const hasLoop = [...obligation.context, ...obligation.statements].some(
      (each) => isLoop(each) || each.kind === 'choice',
    );
    for (let count = 0; count < MOST_INPUTS && own.remains && this.#effort.remains; count++) {
      const input = this.#inputs.at(count);
      if (!input) break;
      const trials = new Trials(obligation, input, random, own.limit);
      let refutation: Refutation | undefined;
      for (let turn = 0; !refutation && turn < (hasLoop ? TRIALS_OF_AN_INPUT : 1); turn++) {
        const trial = trials.next(turn > 0);
        if (trial?.holds) this.#note(obligation, input, trial);
        else if (trial) refutation = { ...trial, input };
      }
      for (const effort of [own, this.#effort])
        effort.spend(trials.steps + 50 + HANDLING * input.length);
      if (refutation) return refutation;
    }
    return undefined;
  }

  /** The same, from the solver's values. They count for nothing unless evaluation bears them out. */
  follow(obligation: Obligation, guess: () => Values | undefined): Refutation | undefined {
    const lead = this.#effort.remains ? guess() : undefined;
    const input = lead && this.#inputOf(lead);
    if (!input || admits(this.#routine, input, this.#effort) === false) return undefined;
    this.#leads.push(input);
    return this.#note(obligation, input, this.#again(obligation, input, [lead], this.#effort));
  }

  findWrong(): Wrong | undefined {
    const effort = new Effort(EFFORT.runs, this.#share);
    const reach = { runs: 400, steps: Math.min(200_000, effort.limit), effort };
    return this.#runs.findWrong(this.#leads, this.#inputs, reach) ?? this.#failed;
  }

  /** A run that fails, of the few that are made whatever the solver says. */
  crossCheck(): Wrong | undefined {
    // One with no postcondition is run again by all that call it.
    const effort = new Effort(CROSS_CHECK.effort / (this.#routine.ensures.length > 0 ? 1 : 8));
    const inputs = new Inputs(this.#routine, new Random(5), { effort, pace: 1 });
    const leads = this.#witness ? [this.#witness] : [];
    return (this.#failed ??= this.#runs.findWrong(leads, inputs, { ...CROSS_CHECK, effort }));
  }

  /** One run with many more steps than the cross-check gives each of its own. */
  longRun(): Wrong | undefined {
    const steps = this.#share.fewSteps ? LONG_RUN.least : LONG_RUN.steps;
    const reach = { runs: 1, steps, effort: new Effort(steps, this.#share) };
    return this.#runs.findWrong(this.#witness ? [this.#witness] : [], this.#inputs, reach);
  }

  /** The way through the obligation's statements by which this input misses its goal. */
  wayOf(obligation: Obligation, values: Values): Path | undefined {
    const input = this.#inputOf(values);
    const trials = input && new Trials(obligation, input, new Random(3), this.#shrinking.limit);
    let trial: Trial | undefined;
    for (let turn = 0; trials && trial?.holds !== false && turn < TRIALS_OF_AN_INPUT; turn++)
      trial = trials.next(false);
    this.#shrinking.spend(trials?.steps ?? 0);
    return trial?.holds === false ? trial.way : undefined;
  }

  tested(obligation?: Obligation): { runs: number; states: number } {
    const counts = obligation ? [this.#passed.get(obligation) ?? 0] : [...this.#passed.values()];
    return { runs: this.#runs.passed, states: counts.reduce((sum, count) => sum + count, 0) };
  }

  #note(obligation: Obligation, input: Input, trial: Trial | undefined): Refutation | undefined {
    if (trial?.holds) this.#passed.set(obligation, (this.#passed.get(obligation) ?? 0) + 1);
    if (!trial || trial.holds) return undefined;
    this.#leads.push(input);
    return trial.reached ? { ...trial, input } : this.#shrunk(obligation, { ...trial, input });
  }

  /** The input and the states become smaller together, since the invariant ties them. */
  #shrunk(obligation: Obligation, found: Refutation): Refutation {
    const [effort, count] = [this.#shrinking, found.input.length];
    const sizeOf = ({ input, states }: Refutation): number =>
      [...input, ...states].reduce((sum: number, value) => sum + bulk(value), 0);
    let best = found;
    const keeps = (values: Input): boolean => {
      const [input, states] = [values.slice(0, count), values.slice(count) as Values[]];
      if (admits(this.#routine, input, effort) === false) return false;
      const trial = this.#again(obligation, input, states, effort);
      if (!trial || trial.holds) return false;
      if (trial.reached) this.#leads.push(input);
      if (trial.reached || sizeOf({ ...trial, input }) > sizeOf(best)) return false;
      best = { ...trial, input };
      return true;
    };
    // A state that was repaired is not the one that was proposed, so each pass begins from the best.
    for (let before = Infinity; sizeOf(best) < before && effort.remains;) {
      before = sizeOf(best);
      shrink([...best.input, ...best.states], keeps, () => effort.remains);
    }
    this.#leads.push(best.input);
    return best;
  }

  #again(
    obligation: Obligation,
    input: Input,
    states: readonly Values[],
    effort: Effort,
  ): Trial | undefined {
    const trials = new Trials(obligation, input, new Random(4), effort.limit);
    const trial = trials.next(true, states);
    effort.spend(trials.steps + 200 + HANDLING * input.length);
    return trial;
  }

  #inputOf(lead: Values): Input | undefined {
    const { parameters } = this.#routine;
    const input = parameters.map((each) => lead[atEntry(each)] ?? lead[each.name]);
    return parameters.every(({ type }, i) => hasType(input[i], type)) ? input : undefined;
  }
}

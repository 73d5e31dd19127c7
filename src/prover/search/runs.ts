// Looks for a real input that breaks a routine.
import { blames, isInAnnotation, type SourceFault } from '../../interpreter/fault.ts';
import type { MachineOptions } from '../../interpreter/machine.ts';
import { replaying } from '../../interpreter/trace.ts';
import type { Routine } from '../../language/syntax.ts';
import type { Share } from '../allowance.ts';
import type { Wrong } from '../report.ts';
import { Effort } from './effort.ts';
import { admits, byName, HANDLING, type Input, type Inputs } from './inputs.ts';
import type { Random } from './random.ts';
import { rightResult } from './right-result.ts';
import { shrink } from './shrink.ts';

type Choose = (open: readonly number[]) => number;

/** How far to look. */
export interface Reach {
  readonly runs: number;
  /** Steps of the interpreter, for one run. */
  readonly steps: number;
  readonly effort: Effort;
}

const ONE_RUN = { steps: 200_000, memory: 1_000_000, depth: 120 };
const SHRINKING = 4_000_000;
/** Whether an input fails may depend on the guards that are chosen. */
const TRIES_OF_A_LEAD = 8;

export class Runs {
  /** How many runs came to their end without a fault. */
  passed: number = 0;
  readonly #routine: Routine;
  readonly #random: Random;
  readonly #share: Share;
  #effort: Effort = new Effort(0);
  #steps: number = ONE_RUN.steps;

  constructor(routine: Routine, random: Random, share: Share) {
    this.#share = share;
    this.#routine = routine;
    this.#random = random;
  }

  /** Tries the leads and then the inputs. A wrong result tells more than a broken invariant. */
  findWrong(leads: readonly Input[], inputs: Inputs, reach: Reach): Wrong | undefined {
    const [routine, { effort }] = [this.#routine, reach];
    [this.#effort, this.#steps] = [effort, reach.steps];
    const distinct = new Map(leads.map((lead) => [JSON.stringify(lead), lead]));
    const first = [...distinct.values()]
      .slice(0, Math.ceil(reach.runs / (2 * TRIES_OF_A_LEAD)))
      .flatMap((lead) => new Array<Input>(routine.deterministic ? 1 : TRIES_OF_A_LEAD).fill(lead));
    let found: Wrong | undefined;
    for (let count = 0; count < reach.runs && effort.remains; count++) {
      const input =
        first[count] ??
        inputs.at(count - first.length) ??
        // Where there are few inputs, there may still be many choices.
        (routine.deterministic ? undefined : inputs.again(count));
      if (!input) break;
      const wrong = this.#judge(input, (open) => this.#random.pick(open));
      if (wrong && (!found || wrong.ending)) found = wrong;
      if (found && (found.ending || routine.ensures.length === 0 || found.fault.sides)) break;
    }
    return found && this.#shrunk(found);
  }

  #shrunk(found: Wrong): Wrong {
    const [routine, effort] = [this.#routine, new Effort(SHRINKING, this.#share)];
    [this.#effort, this.#steps] = [effort, Math.min(ONE_RUN.steps, effort.limit)];
    let best = found;
    const keeps = (input: Input): boolean => {
      effort.spend(200 + HANDLING * input.length);
      const wrong =
        admits(routine, input, effort) === false
          ? undefined
          : this.#judge(input, replaying(best.choices));
      if (!wrong || (best.ending && !wrong.ending)) return false;
      best = wrong;
      return true;
    };
    const input = shrink(Object.values(found.input), keeps, () => effort.remains);
    const { ending } = best;
    // What would be right may depend on what should have been left in the arrays.
    if (ending?.result === undefined || routine.changes.length > 0) return best;
    return {
      ...best,
      ending: { ...ending, expected: rightResult(routine, input, ending.result, effort) },
    };
  }

  /** Whatever is returned has been seen to happen, in a run from this very input. */
  #judge(input: Input, choose: Choose): Wrong | undefined {
    const routine = this.#routine;
    let choices: number[] = [];
    const recording: Choose = (open) => choices[choices.push(choose(open)) - 1];
    let fault = this.#faultOf(routine, input, { choose: recording });
    if (!fault) this.passed += 1;
    // A proof that goes round in circles never gets to check its conclusion.
    if (fault && fault.kind !== 'postcondition' && !fault.sides && routine.ghost) {
      const bare = this.#faultOf({ ...routine, body: [] }, input, { choose });
      if (bare?.kind === 'postcondition') fault = bare;
    }
    if (fault && !blames(fault)) {
      if (fault.kind !== 'inexact' || routine.exactIf.length === 0) return undefined;
      // A contract's arithmetic is that of the integers, so only what runs without them is to blame.
      choices = [];
      fault = this.#faultOf(routine, input, { choose: recording, unchecked: true });
      if (fault?.kind !== 'inexact') return undefined;
    }
    if (!fault) return undefined;

    const last = isInAnnotation(fault)
      ? this.#faultOf(routine, input, { choose: replaying(choices), checkLoops: false })
      : fault;
    const broken =
      last?.kind === 'postcondition' &&
      !last.nested &&
      routine.ensures.some(({ at }) => at === last.at);
    const ending = broken
      ? { result: last.values[routine.result.name], relation: last.relation ?? '' }
      : undefined;
    return { verdict: 'wrong', input: byName(routine, input), choices, fault, ending };
  }

  #faultOf(routine: Routine, input: Input, options: MachineOptions): SourceFault | undefined {
    const budget = { ...ONE_RUN, steps: this.#steps };
    return this.#effort.on({ ...options, budget }, (machine) => machine.run(routine, input)).fault;
  }
}

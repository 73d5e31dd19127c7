import { checks } from './checks.ts';
import { demand, type Relations } from './relations.ts';
import { ContractViolation, type Values } from './violation.ts';

export interface LoopContract {
  /** Holds on entry, after every round, and so at exit. */
  readonly invariant?: Relations;
  /** An integer that is at least 0 whenever a round starts, and that every round lowers. */
  readonly bound?: () => number;
  /** The values to report in a violation, such as `() => ({ n, r })`. */
  readonly values?: () => Values;
}

/** The checks of one execution of a loop. */
export class Rounds {
  readonly #terms: LoopContract;
  #round: number = 0;
  #bound: number | undefined;

  constructor(terms: LoopContract) {
    this.#terms = terms;
  }

  /** To be called on entry and after every round. */
  arrive(): void {
    const { invariant, bound, values } = this.#terms;
    demand('invariant', invariant, [], () => ({ round: this.#round, values: values?.() }));
    if (!bound) return;
    const [before, now] = [this.#bound, bound()];
    if (!Number.isInteger(now)) this.#fail(`is not an integer (${now})`);
    if (before !== undefined && now >= before)
      this.#fail(`has not fallen (${before}, then ${now})`);
    this.#bound = now;
  }

  /** To be called when a guard holds, before its round. */
  proceed(): void {
    if (this.#bound !== undefined && this.#bound < 0) {
      this.#fail(`is negative (${this.#bound}) while a guard holds`);
    }
    this.#round += 1;
  }

  #fail(problem: string): never {
    const state = { round: this.#round, values: this.#terms.values?.() };
    throw new ContractViolation({ kind: 'bound', relation: 'bound', problem, ...state });
  }
}

const unchecked = (guard: boolean): boolean => guard;

/**
 * Gives a `while` or `for` loop its invariant and bound. Call it just before the loop, and wrap
 * the loop's condition in the function that it returns:
 *
 *     const round = loop({ invariant: () => n <= N, bound: () => N - n });
 *     while (round(n !== N)) n += 1;
 */
export function loop(terms: LoopContract): (guard: boolean) => boolean {
  return checks.on ? checked(new Rounds(terms)) : unchecked;
}

function checked(rounds: Rounds): (guard: boolean) => boolean {
  return (guard) => {
    rounds.arrive();
    if (guard) rounds.proceed();
    return guard;
  };
}

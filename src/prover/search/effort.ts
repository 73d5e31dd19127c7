import { attempt } from '../../interpreter/interpret.ts';
import { Machine, type MachineOptions } from '../../interpreter/machine.ts';
import type { Share } from '../allowance.ts';

/** Steps of the interpreter that some part of the search may take, over all its machines. */
export class Effort {
  readonly #steps: number;
  readonly #share: Share | undefined;
  #spent: number = 0;

  /** They are also counted in the routine's share, which may allow only a small part of them. */
  constructor(steps: number, share?: Share) {
    this.#steps = steps;
    this.#share = share;
  }

  /** How many it may take in all. */
  get limit(): number {
    return this.#share?.fewSteps ? this.#steps / SHRUNK_BY : this.#steps;
  }

  get remains(): boolean {
    return this.#spent < this.limit;
  }

  spend(steps: number): void {
    this.#spent += steps;
    if (this.#share) this.#share.steps += steps;
  }

  /** The value of `work` on a new machine, or the fault that stopped it. */
  on<T>(options: MachineOptions, work: (machine: Machine) => T): ReturnType<typeof attempt<T>> {
    const machine = new Machine(options);
    const ending = attempt(() => work(machine));
    this.spend(machine.steps + SETTING_UP);
    return ending;
  }
}

/** What it costs to make a machine and its input, in steps. */
const SETTING_UP = 30;
const SHRUNK_BY = 200;

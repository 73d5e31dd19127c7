// A budget for each function would let a file of many failing ones cost that many budgets.

/** What one call of `prove` may spend on the functions of one file that it does not prove. */
export class Allowance {
  /** Steps of the interpreter, in the search for faults. */
  steps: number;
  /** Work of the solver, as its fuel. */
  fuel: number;

  constructor(steps: number = 16_000_000, fuel: number = 200_000_000) {
    this.steps = steps;
    this.fuel = fuel;
  }

  /** For the next function. It is fixed when that begins, so its own work never lowers it. */
  share(): Share {
    return { fewSteps: this.steps <= 0, littleFuel: this.fuel <= 0, steps: 0, fuel: 0 };
  }

  charge({ steps, fuel }: Share): void {
    this.steps -= steps;
    this.fuel -= fuel;
  }
}

/** Whether a function gets less than the usual budgets, and what it has spent. */
export interface Share {
  readonly fewSteps: boolean;
  readonly littleFuel: boolean;
  steps: number;
  fuel: number;
}

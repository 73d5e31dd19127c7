/** Park and Miller's minimal generator. The same seed gives the same search on every machine. */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = 1 + (Math.abs(seed) % 2147483646);
    // Small seeds begin with small numbers.
    for (let i = 0; i < 3; i++) this.#fraction();
  }

  /** From `least` to `most`, both included. */
  between(least: number, most: number): number {
    return least + Math.floor(this.#fraction() * (most - least + 1));
  }

  chance(probability: number): boolean {
    return this.#fraction() < probability;
  }

  pick<T>(options: readonly T[]): T {
    return options[this.between(0, options.length - 1)];
  }

  #fraction(): number {
    this.#state = (this.#state * 48271) % 2147483647;
    return this.#state / 2147483647;
  }
}

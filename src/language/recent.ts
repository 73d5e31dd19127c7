import { sha256 } from '@noble/hashes/sha2.js';

/** A cache that holds so many values, and forgets the least recently used. */
export class Recent<Value> {
  readonly #values = new Map<string, Value>();
  readonly #most: number;

  constructor(most: number) {
    this.#most = most;
  }

  get(key: string, make: () => Value): Value {
    const value = this.#values.get(key) ?? make();
    this.set(key, value);
    return value;
  }

  set(key: string, value: Value): void {
    this.delete(key);
    this.#values.set(key, value);
    if (this.#values.size > this.#most) this.delete(this.#values.keys().next().value as string);
  }

  delete(key: string): void {
    this.#values.delete(key);
  }
}

/** The browser's own SHA-256 is asynchronous, and the prover is not. */
export function digest(text: string): string {
  return String.fromCharCode(...sha256(new TextEncoder().encode(text)));
}

// What is wrong with a file. The reader goes on after a syntax error, so that it does not hide the next.
import { isTooLarge, LIMITS } from '../../../language/limits.ts';
import { SourceError } from '../../../language/source-error.ts';
import type { Place } from '../../../language/syntax.ts';

export const MOST_ERRORS: number = 20;
/** A name for a relation, a power or `mod` stands for more than its text. This bounds the total. */
const MOST_WORK = 4_000_000;

export const TOO_DEEP: string = `This is nested more than ${LIMITS.nesting} levels deep.`;

const IN_ASCII: Readonly<Record<string, string>> = {
  '→': '->',
  '≤': '<=',
  '≥': '>=',
  '≠': '!=',
  '∧': '&&',
  '¬': '!',
  '⇒': '=>',
  '≡': '<=>',
  '−': '-',
  '∀': 'forall ',
  '∃': 'exists ',
  Σ: 'SUM ',
  '…': '...',
  '′': "'",
};

export class SyntaxErrors {
  /** How often one was added. The same text may be read more than once. */
  count: number = 0;
  /** Whether the author writes in ASCII, and so is answered in it. */
  ascii: boolean = false;
  readonly #found = new Map<number, SourceError>();
  #work: number = 0;
  #stopped: boolean = false;

  add(error: SourceError): void {
    this.count += 1;
    if (!this.#found.has(error.place.start)) this.#found.set(error.place.start, error);
    if (this.#found.size >= MOST_ERRORS) this.#stop();
  }

  /** For a syntax error after which there is no point in reading on. */
  giveUp(error: SourceError): never {
    this.add(error);
    return this.#stop();
  }

  /** The result, unless there is a syntax error in the way. `at` is blamed if the stack runs out. */
  attempt<T>(work: () => T, at: Place): T | undefined {
    try {
      return work();
    } catch (error) {
      if (isTooLarge(error)) this.giveUp(new SourceError(at, TOO_DEEP));
      if (this.#stopped || !(error instanceof SourceError)) throw error;
      // What is wrong with another file is not this one's to list.
      if (error.place.path !== at.path) throw error;
      this.add(error);
      return undefined;
    }
  }

  spend(work: number, at: Place): void {
    this.#work += work;
    if (this.#work > MOST_WORK)
      this.giveUp(new SourceError(at, 'Written out, this file is too large. Split it.'));
  }

  /** Throws the first in the text, with the others, if there are any. */
  throwIfAny(): void {
    if (this.#found.size > 0) this.#stop();
  }

  #stop(): never {
    this.#stopped = true;
    const [first, ...others] = [...this.#found.values()]
      .sort((x, y) => x.place.start - y.place.start)
      .map(({ place, reason }) => new SourceError(place, this.ascii ? inAscii(reason) : reason));
    throw new SourceError(first.place, first.reason, others);
  }
}

function inAscii(reason: string): string {
  return reason.replace(/\P{ASCII}/gu, (symbol) => IN_ASCII[symbol] ?? symbol);
}

// A type may follow from a later use: in `x := y; p := ¬x`, y is a boolean. So the parser makes
// terms, which become expressions once all the text has been read.
import { SourceError } from '../../../language/source-error.ts';
import { INTEGER } from '../../../language/syntax.ts';
import type { Expression, Place, Type, Written } from '../../../language/syntax.ts';
import { describeType, finiteType, sameType } from '../../../language/types.ts';
import { noted } from '../../../language/written.ts';

/** A type that may not be known yet. Slots that must agree are joined. */
export class Slot {
  readonly #own: Type | undefined;
  #joined: Slot | undefined;
  readonly #waiting: ((type: Type) => void)[] = [];

  constructor(type?: Type) {
    // Which variables may be infinite is settled once the whole module has been read.
    this.#own = type && finiteType(type);
  }

  /** What nothing constrains is an integer. */
  get type(): Type {
    return this.#root().#own ?? INTEGER;
  }

  get known(): boolean {
    return this.#root().#own !== undefined;
  }

  whenKnown(use: (type: Type) => void): void {
    if (this.known) use(this.type);
    else this.#root().#waiting.push(use);
  }

  /** False if the two are known to differ. */
  join(other: Slot): boolean {
    const [mine, theirs] = [this.#root(), other.#root()];
    if (mine.#own && theirs.#own) return sameType(mine.#own, theirs.#own);
    if (mine === theirs) return true;
    const isRoot = mine.#own ?? (!theirs.#own && mine.#waiting.length > theirs.#waiting.length);
    const [root, leaf] = isRoot ? [mine, theirs] : [theirs, mine];
    leaf.#joined = root;
    for (const use of leaf.#waiting.splice(0)) root.whenKnown(use);
    return true;
  }

  #root(): Slot {
    if (!this.#joined) return this;
    const path = [this.#joined];
    for (let next; (next = path[path.length - 1].#joined);) path.push(next);
    const root = path[path.length - 1];
    for (const slot of [this, ...path.slice(0, -1)]) slot.#joined = root;
    return root;
  }
}

export interface Term {
  readonly slot: Slot;
  readonly at: Place;
  /** The text, ready for a message. */
  readonly quoted: string;
  readonly build: () => Expression;
  /** If it is no more than the name of a relation or a function. */
  readonly name?: string;
  /** If it is a conjunction. */
  readonly parts?: readonly Term[];
}

export function demand(term: Term, wanted: Type | Slot): Term {
  const slot = wanted instanceof Slot ? wanted : new Slot(wanted);
  if (term.slot.join(slot)) return term;
  const [has, needs] = [term.slot, slot].map(({ type }) => describeType(type));
  throw new SourceError(term.at, `${term.quoted} is ${has}, but ${needs} is needed here.`);
}

/** The term, with a note of how it was written. It must be no plain variable or constant. */
export function spelt(term: Term, note: Written): Term {
  let expression: Expression | undefined;
  return { ...term, build: () => (expression ??= noted(term.build(), note)) };
}

export function built(term: Term): Expression {
  return term.build();
}

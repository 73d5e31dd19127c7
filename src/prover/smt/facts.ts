import type { Law } from '../../calculus/hints.ts';
import type { Routine } from '../../language/syntax.ts';
import type { Term } from './terms.ts';

/** Something true, to be told to the solver once the search has gone `cost` levels deeper. */
export interface Fact {
  readonly cost: number;
  readonly claim: () => Term;
  /** The routine that must be proved for this to be true. */
  readonly source?: Routine;
  /**
   * What a hint must name for it to be used: a law, a definition or a lemma. No hint gives what is
   * `automatic`, such as that a quantifier has a witness, from which nearly every law follows. Without this it is free.
   */
  readonly by?: Law | Routine | 'automatic';
  /** The other laws whose names will do. */
  readonly alsoBy?: readonly Law[];
  /** A name that passes, but is not the law's proper one, and so is never recommended. */
  readonly toleratedBy?: Law;
  /** The value that a law gives a dummy, if that is not the one in a hint. */
  readonly point?: Term;
  /** Whether it is about a quantifier's body at some index, and is no law. */
  readonly isInstance?: boolean;
  /** Indices in the claim at which only premises are instantiated: they would serve as witnesses. */
  readonly hidden?: () => readonly Term[];
  /** With this, the name of the law is needed only where the condition can be shown. */
  readonly namedIf?: () => Term;
  /** The precondition under which a definition or a lemma says anything. */
  readonly proviso?: () => Term;
  /** It can cost the solver so much that each level is tried without it first. */
  readonly heavy?: boolean;
  /** An integer that the claim brings in, such as an index at which a ∀ fails. */
  readonly witness?: Term;
}

/** A place in which integers occur, such as "the index of a", and the index that each suggests. */
export interface Pattern {
  readonly slot: string;
  readonly cost: number;
  readonly index: (occupant: Term) => Term;
}

/** Something true at every index. The patterns say at which ones it is worth telling. */
export interface Rule {
  readonly patterns: readonly Pattern[];
  readonly at: (index: Term) => Term;
}

/** What is known of one term. */
export interface Knowledge {
  readonly facts: readonly Fact[];
  readonly rule?: Rule;
}

/** The slot that every witness occupies. */
export const WITNESSES = 'witnesses';

/** The slot that an integer operand of an application occupies. */
export function slotOf({ head, operands }: Term, position: number): string {
  return head?.meaning.kind === 'element'
    ? `index of ${operands[0].head?.family}`
    : `${position} of ${head?.family}`;
}

/** The slot of whatever is multiplied by this factor. */
export function besideFactor({ id }: Term): string {
  return `times ${id}`;
}

/** Computes the claim at most once, however many obligations ask for it. */
export function fact(cost: number, claim: () => Term, more: Partial<Fact> = {}): Fact {
  let term: Term | undefined;
  return { cost, claim: () => (term ??= claim()), ...more };
}

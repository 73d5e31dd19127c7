// The options that `feijen prove` and the package's `prove` have in common.
import type { ProofOptions } from '../workspace/workspace.ts';

export interface ProveOptions {
  /** Only the functions with these names, and what they rest on. */
  readonly names?: readonly string[];
  /** Lets a function whose precondition is contradictory count as proved. */
  readonly allowVacuous?: boolean;
  /** In these files, an invariant must be kept by the calculations on its path alone. */
  readonly byHand?: boolean;
  /** As in the exercises, whatever that rests on must be shown by hand too. Implies `byHand`. */
  readonly strict?: boolean;
  /** By hand, these imported predicates need no calculation as conjuncts of an invariant. */
  readonly supplied?: readonly string[];
  /** For a step that is unjustified, finds out what would justify it. */
  readonly reasons?: boolean;
}

export function proofOptionsOf(options: ProveOptions): ProofOptions {
  const { names, allowVacuous, byHand, strict, supplied, reasons } = options;
  return { names, allowVacuous, reasons, byHand: (byHand || strict) && { strict, supplied } };
}

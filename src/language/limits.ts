/** What the calculus refuses to read or to build. docs/language.md states these for users. */
export const LIMITS = {
  /** Characters in one source file. */
  characters: 200_000,
  /** Files in one library. */
  files: 200,
  /** Functions in one file. */
  routines: 500,
  /** Dummies of one quantifier. */
  dummies: 20,
  /** Levels of statements and expressions inside one another. */
  nesting: 200,
  /** Nodes in one formula, written out. Substitution can double it at every statement. */
  formula: 100_000,
  /** Statements of one routine. */
  statements: 2_000,
  /** Obligations of one routine. */
  obligations: 2_000,
} as const;

/** A formula, or the number of them, grew past its limit. */
export class TooLarge extends Error {
  override readonly name: string = 'TooLarge';
}

/** Whether `error` says that the work was too much, be it for a limit or for the engine's stack. */
export function isTooLarge(error: unknown): boolean {
  if (error instanceof TooLarge) return true;
  // Firefox calls it an InternalError.
  return error instanceof Error && /call stack|too much recursion/i.test(error.message);
}

/** For work that can be done without. */
export function unlessTooLarge<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (isTooLarge(error)) return undefined;
    throw error;
  }
}

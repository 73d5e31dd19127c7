import { ContractViolation, type Values, type ViolationKind } from './violation.ts';

/** One condition, or several under their names. They are checked in the order written. */
export type Relations<Arguments extends unknown[] = []> =
  ((...values: Arguments) => boolean) | Readonly<Record<string, (...values: Arguments) => boolean>>;

/** Throws for the first of `relations` that does not hold. */
export function demand<Arguments extends unknown[]>(
  kind: ViolationKind,
  relations: Relations<Arguments> | undefined,
  values: Arguments,
  describe: () => { readonly round?: number; readonly values?: Values },
): void {
  const named = typeof relations === 'function' ? { [kind]: relations } : (relations ?? {});
  for (const [relation, holds] of Object.entries(named)) {
    if (!holds(...values)) {
      throw new ContractViolation({ kind, relation, problem: 'does not hold', ...describe() });
    }
  }
}

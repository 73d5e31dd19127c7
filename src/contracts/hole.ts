import type { Values } from './violation.ts';

/** Feijen's `?`: statements that have yet to be derived. It throws when it is run. */
export function hole(): void;
/**
 * Feijen's `?x`: an expression that has yet to be derived, a number unless `Value` says otherwise.
 * `?x[n := n + 1]` is `hole('x', { n: n + 1 })`.
 */
export function hole<Value = number>(name: string, values?: Values): NoInfer<Value>;
export function hole(name?: string): never {
  const what = name === undefined ? 'Some statements have' : `The unknown ?${name} has`;
  throw new Error(
    `${what} yet to be derived, so this cannot run. \`feijen prove\` shows what is wanted here.`,
  );
}

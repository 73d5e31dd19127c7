// What the reader of either spelling makes of a file, and what it needs of the files that this uses.
import type { Expression, Module, Place, Routine, Type } from './syntax.ts';

export type Exported =
  | { readonly kind: 'constant'; readonly value: Expression }
  | { readonly kind: 'routine'; readonly routine: Routine }
  /** An export of the contracts, such as `doOd`, or a member of Math, such as `Math.max`. */
  | { readonly kind: 'builtin'; readonly name: string }
  /** Its declaration has an error. The name stays taken, so that it cannot mean something else. */
  | { readonly kind: 'unread' };

/** What is said, after the name, where an unread name is used. */
export const IS_UNREAD = 'could not be read, so neither can what uses it.';

export interface Exports {
  /** Of the file. The contracts have none. */
  readonly path?: string;
  value(name: string): Exported | undefined;
  type(name: string): (() => Type) | undefined;
}

export type ReadModule = Exports & Pick<Module, 'routines' | 'declarations' | 'comments'>;

/**
 * Reads the file that `specifier` names, which is written at `at`.
 *
 * @throws {SourceError} If there is none, or it cannot be read.
 */
export type Load = (specifier: string, at: Place) => Exports;

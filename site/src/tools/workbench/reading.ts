// A program of the book with the reader's text in place of its module's.
import { memoryHost, readLibrary, routineIn, SourceError } from '../../../../src/calculus/index.ts';
import type { Library, Place, Routine } from '../../../../src/calculus/index.ts';
import { pathOf, SOURCES } from '../../book/sources.ts';
import type { Program } from './work.ts';

export interface Reading {
  readonly library: Library;
  readonly routine: Routine;
}

/** Why a text cannot be used. `at` is absent if the place is not in that text. */
export interface Refusal {
  readonly refused: string;
  readonly at?: Place;
}

export function read(
  { module, routine }: Program,
  code: string | undefined,
  lemmas: boolean,
): Reading {
  const path = pathOf(module);
  const host = memoryHost({ ...SOURCES, [path]: code ?? SOURCES[path] });
  const library = readLibrary([path], host, { lemmas });
  return { library, routine: routineIn(library, path, routine) };
}

const originals = new Map<string, Routine>();

export function originalOf(program: Program): Routine {
  const key = `${program.module} ${program.routine}`;
  const routine = originals.get(key) ?? read(program, undefined, false).routine;
  originals.set(key, routine);
  return routine;
}

/** Rethrows what is not the text's fault. */
export function refusalOf(error: unknown, { module }: Program): Refusal {
  if (!(error instanceof SourceError)) throw error;
  if (error.place.path === pathOf(module)) return { refused: error.reason, at: error.place };
  return { refused: `A file that depends on this one no longer fits it. ${error.message}` };
}

// A file in its other spelling.
import { SourceError, startOf } from '../language/source-error.ts';
import { spellingOfFile } from '../syntax/spelling.ts';
import { writeNotation } from '../syntax/gcl/write/module.ts';
import { isTooLarge } from '../language/limits.ts';
import { twinOf, writeTypeScript } from '../syntax/typescript/write/module.ts';
import type { Host } from './host.ts';
import { readLibrary } from './read.ts';

export interface Translation {
  readonly text: string;
  /** What else must be done before the text can be used. */
  readonly notices: readonly string[];
}

/**
 * Writes a `.gcl` file as TypeScript, and a TypeScript file in the notation.
 *
 * @throws {SourceError} If the file, or one that it uses, cannot be read.
 */
export function translate(path: string, host: Host): Translation {
  const library = readLibrary([path], host, { lemmas: false });
  const module = library.get(path);
  if (!module) throw new SourceError(startOf(path), 'There is no such file.');
  try {
    if (spellingOfFile(path) === 'typescript')
      return { text: writeNotation(module, library), notices: [] };
    const notices = module.declarations.flatMap((use) =>
      use.kind === 'use' && spellingOfFile(use.path ?? '') === 'notation'
        ? `The module imports ${twinOf(use.specifier)}. Translate ${use.specifier} too, and save it under that name.`
        : [],
    );
    return { text: writeTypeScript(module, library), notices };
  } catch (error) {
    if (!isTooLarge(error)) throw error;
    throw new SourceError(startOf(path), 'This is too large or too deeply nested to be written.');
  }
}

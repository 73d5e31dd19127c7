import { fileURLToPath } from 'node:url';
import { readLibrary, type ReadOptions } from '../library/read.ts';
import type { Library } from '../language/syntax.ts';
import { sourceFiles } from './files.ts';
import { nodeHost } from './host.ts';

/** A path, from the working folder, or a `file:` URL. */
export type File = string | URL;

/** The real paths of the files, and of those in the folders. */
export function pathsOf(files: readonly File[]): string[] {
  return files.flatMap((file) =>
    sourceFiles(typeof file === 'string' && !file.startsWith('file:') ? file : fileURLToPath(file)),
  );
}

export function readFiles(
  files: readonly File[],
  options?: ReadOptions,
): { paths: string[]; library: Library } {
  const paths = pathsOf(files);
  return { paths, library: readLibrary(paths, nodeHost(), options) };
}

import { readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import {
  companionNames,
  CONTRACTS_FILE,
  ImportError,
  packageFile,
  relativeFile,
  type Host,
} from '../library/host.ts';
import { LIMITS } from '../language/limits.ts';
import { SourceError, startOf } from '../language/source-error.ts';
import { decode } from '../library/decode.ts';
import { spellingOfFile } from '../language/spelling.ts';
import { isCopyOfContracts, sourceInPackage } from './copies.ts';
import { PACKAGE_ROOT } from './package-root.ts';

/** Source files on disk, by their real absolute paths. */
export function nodeHost(): Host {
  const contracts = join(PACKAGE_ROOT, CONTRACTS_FILE);
  // Another checkout's copy counts too, but a file that merely has the name does not.
  const isContracts = (path: string): boolean =>
    path === contracts || (basename(path) === 'index.ts' && isCopyOfContracts(path));
  return {
    text: (path) => (existingFile(path) === undefined ? undefined : readSource(path)),
    resolve(specifier, importer) {
      const [relative, own] = [relativeFile(specifier), packageFile(specifier)];
      if (own) return existingFile(sourceInPackage(own, dirname(importer)));
      const path = relative && existingFile(resolve(dirname(importer), relative));
      if (!path) return undefined;
      // Node never loads such a file, so it has no rivals.
      if ([relative, path].every((each) => spellingOfFile(each) === 'notation')) return path;
      refuseRivals(specifier, relative, importer, path);
      if (basename(path) === 'index.ts' && !isContracts(path) && hasContractsBeside(path)) {
        throw new ImportError(
          'is a copy of the contracts that differs from those of this command. Import feijen-post-office/contracts, or restore the copy.',
        );
      }
      return path;
    },
    isContracts,
    lemmasFor(path) {
      for (let folder = dirname(path); ; folder = dirname(folder)) {
        const found = companionNames(basename(path))
          .map((name) => existingFile(join(folder, 'proofs', name)))
          .find(Boolean);
        const isTop = folder === dirname(folder) || existingFile(join(folder, 'package.json'));
        if (found || isTop) return found;
      }
    },
  };
}

/** What Node, tsx or a bundler may add to a specifier that does not end in .ts. */
const ENDINGS = ['.js', '.mjs', '.cjs', '.jsx', '.ts', '.mts', '.cts', '.tsx', '.json', '.node'];

/** Refuses the import unless `path` is the one file that it can load, and is loaded as TypeScript. */
function refuseRivals(specifier: string, relative: string, importer: string, path: string): void {
  if (!/(?<!\.d)\.m?ts$/.test(path))
    throw new ImportError(`leads to ${path}, which is not run as TypeScript. Import a .ts file.`);
  if (specifier === relative) return;
  const named = resolve(dirname(importer), specifier);
  const rival = ['', '/package.json', ...ENDINGS.flatMap((ending) => [ending, `/index${ending}`])]
    .map((ending) => existingFile(named + ending))
    .find((file) => file !== undefined && file !== path);
  if (rival)
    throw new ImportError(`may also mean ${rival}. For the TypeScript, write '${relative}'.`);
}

/** Only for a better message: read as an ordinary file, such a copy is refused too. */
function hasContractsBeside(path: string): boolean {
  const beside = (name: string): boolean => !!existingFile(join(dirname(path), name));
  return ['contract.ts', 'guarded.ts', 'memoised.ts'].every(beside);
}

/** The real path, if a file is there. One file must not be read twice under two names. */
export function existingFile(path: string): string | undefined {
  try {
    return statSync(path).isFile() ? realpathSync(path) : undefined;
  } catch {
    return undefined;
  }
}

function readSource(path: string): string {
  // No character takes more than four bytes, so a longer file is past the limit unread.
  if (statSync(path).size > 4 * LIMITS.characters) {
    throw new SourceError(
      startOf(path),
      `The file is longer than ${LIMITS.characters} characters.`,
    );
  }
  return decode(readFileSync(path), spellingOfFile(path));
}

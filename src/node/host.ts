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
import { fileProblem } from './file-problems.ts';
import { PACKAGE_ROOT } from './package-root.ts';

type Find = typeof existingFile;

/**
 * Source files on disk, by their real absolute paths. `onLook` is told of each path at which a file
 * is looked for, whether or not one is there.
 */
export function nodeHost(onLook?: (path: string) => void): Host {
  const find: Find = (path) => {
    onLook?.(path);
    return existingFile(path);
  };
  const contracts = join(PACKAGE_ROOT, CONTRACTS_FILE);
  // Another checkout's copy counts too, but a file that merely has the name does not.
  const isContracts = (path: string): boolean =>
    path === contracts || (basename(path) === 'index.ts' && isCopyOfContracts(path));
  return {
    text: (path) => (find(path) === undefined ? undefined : readSource(path)),
    resolve(specifier, importer) {
      const [relative, own] = [relativeFile(specifier), packageFile(specifier)];
      if (own) return find(sourceInPackage(own, dirname(importer)));
      const path = relative && find(resolve(dirname(importer), relative));
      if (!path) return undefined;
      // Node never loads such a file, so the import can mean no other.
      if ([relative, path].every((each) => spellingOfFile(each) === 'notation')) return path;
      if (!/(?<!\.d)\.m?ts$/.test(path))
        throw new ImportError(
          `leads to ${path}, which is not run as TypeScript. Import a .ts file.`,
        );
      const named = resolve(dirname(importer), specifier);
      const rival = specifier !== relative && filesMeantBy(named, find).find((x) => x !== path);
      if (rival)
        throw new ImportError(`may also mean ${rival}. For the TypeScript, write '${relative}'.`);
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
          .map((name) => find(join(folder, 'proofs', name)))
          .find(Boolean);
        const isTop = folder === dirname(folder) || existingFile(join(folder, 'package.json'));
        if (found || isTop) return found;
      }
    },
  };
}

/** What Node, tsx or a bundler may add to a specifier that does not end in .ts. */
const ENDINGS = ['.js', '.mjs', '.cjs', '.jsx', '.ts', '.mts', '.cts', '.tsx', '.json', '.node'];

function filesMeantBy(path: string, find: Find): string[] {
  const endings = ['', '/package.json', ...ENDINGS.flatMap((each) => [each, `/index${each}`])];
  return endings.flatMap((ending) => find(path + ending) ?? []);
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
  try {
    return decode(readFileSync(path), spellingOfFile(path));
  } catch (error) {
    const problem = fileProblem(error);
    throw problem ? new SourceError(startOf(path), problem) : error;
  }
}

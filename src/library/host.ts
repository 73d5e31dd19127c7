import { spellingOfFile } from '../language/spelling.ts';

/** Where source files come from. Paths are whatever the host says they are. */
export interface Host {
  /** The text of a file, if it exists. */
  text(path: string): string | undefined;
  /**
   * The file that `specifier` names when `importer` imports it, if it exists.
   *
   * @throws {ImportError} If Node might load another.
   */
  resolve(specifier: string, importer: string): string | undefined;
  /** Whether this is the contracts' own index, whose exports are built into the language. */
  isContracts(path: string): boolean;
  /** The file of lemmas that goes with this one, if there is one. */
  lemmasFor(path: string): string | undefined;
}

/** An import that may not load what would be read. The message goes on from the specifier. */
export class ImportError extends Error {
  override readonly name: string = 'ImportError';
}

export const CONTRACTS_FILE = 'src/contracts/index.ts';

/** The file behind one of this package's public names, as a path inside the package. */
export function packageFile(specifier: string): string | undefined {
  if (specifier === 'feijen-post-office/contracts') return CONTRACTS_FILE;
  const step = /^feijen-post-office\/steps\/([\w-]+)$/.exec(specifier);
  return step ? `src/derivation/${step[1]}.ts` : undefined;
}

/** The file that a relative import names. Without an ending it is TypeScript. */
export function relativeFile(specifier: string): string | undefined {
  if (!/^\.\.?\//.test(specifier)) return undefined;
  // Node reads a specifier as a URL.
  if (/[%?#\\\p{Cc}]|\/\/| $/u.test(specifier)) {
    throw new ImportError(
      'is not the same as a URL and as a path. Write a plain path, and rename the file if it has %, ?, # or \\ in its name.',
    );
  }
  if (/\/\.{0,2}$/.test(specifier)) throw new ImportError('names a folder. Name a .ts file in it.');
  return spellingOfFile(specifier) === 'notation'
    ? specifier
    : `${specifier.replace(/\.[jt]s$/, '')}.ts`;
}

/** What the file of lemmas for a file of this name may be called. Its own spelling comes first. */
export function companionNames(name: string): string[] {
  const other = spellingOfFile(name) === 'notation' ? '.ts' : '.gcl';
  return [name, name.replace(/\.(ts|gcl)$/i, other)];
}

/** A host for texts keyed by their path inside this package, such as `proofs/03-invariant-p.ts`. */
export function memoryHost(files: Readonly<Record<string, string>>): Host {
  const texts = new Map(Object.entries(files));
  const existing = (path: string | undefined): string | undefined =>
    path !== undefined && (texts.has(path) || path === CONTRACTS_FILE) ? path : undefined;
  return {
    text: (path) => texts.get(path),
    resolve(specifier, importer) {
      const relative = relativeFile(specifier);
      return existing(relative ? beside(importer, relative) : packageFile(specifier));
    },
    isContracts: (path) => path === CONTRACTS_FILE,
    lemmasFor: (path) =>
      companionNames(path.slice(path.lastIndexOf('/') + 1))
        .map((name) => `proofs/${name}`)
        .find(existing),
  };
}

function beside(importer: string, relative: string): string | undefined {
  const parts = importer.split('/').slice(0, -1);
  for (const part of relative.split('/')) {
    if (part === '..' && parts.pop() === undefined) return undefined;
    if (part !== '..' && part !== '.') parts.push(part);
  }
  return parts.join('/');
}

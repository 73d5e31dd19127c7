import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';
import { SourceError, startOf } from '../language/source-error.ts';
import { spellingOfFile } from '../language/spelling.ts';
import { existingFile } from './host.ts';
import { PACKAGE_ROOT } from './package-root.ts';

/** The real path of a file, or those of the .ts and .gcl files directly in a folder, tests apart. */
export function sourceFiles(path: string): string[] {
  const file = existingFile(path);
  if (file) return [file];
  if (!statSync(path).isDirectory())
    throw new SourceError(startOf(path), 'This is neither a plain file nor a folder.');
  const names = readdirSync(path).filter(
    (name) => /(?<!\.(d|test|spec|config))\.ts$/.test(name) || spellingOfFile(name) === 'notation',
  );
  const files = names.sort().flatMap((name) => {
    const entry = join(realpathSync(path), name);
    // A broken link is kept, to be listed as not read. Emacs marks an open file with one, .#NAME.
    const isPassedOver = name.startsWith('.#') || isFolder(entry);
    return existingFile(entry) ?? (isPassedOver ? [] : entry);
  });
  if (files.length === 0)
    throw new SourceError(startOf(path), 'This folder has no .ts file and no .gcl file.');
  return files;
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** The steps and their proofs. */
export function derivationFiles(): string[] {
  return ['src/derivation', 'proofs'].flatMap((folder) => sourceFiles(join(PACKAGE_ROOT, folder)));
}

/** As a person would name the file: from the working folder if it is there, or else from the package. */
export function shortPath(path: string): string {
  const inside = (folder: string): string | undefined => {
    const way = relative(folder, path);
    return way.split(sep)[0] === '..' || isAbsolute(way) ? undefined : way.replaceAll(sep, '/');
  };
  const [here, own] = [inside(process.cwd()), inside(PACKAGE_ROOT)];
  const isOurs = own !== undefined && (here === undefined || here.startsWith('node_modules/'));
  return isOurs ? `feijen-post-office/${own}` : (here ?? path);
}

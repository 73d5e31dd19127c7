import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The folder of this package. This code may lie in src, in dist, or in the bundle that builds the book. */
export const PACKAGE_ROOT: string = packageAround(realpathSync(fileURLToPath(import.meta.url)));

function packageAround(path: string): string {
  const folder = dirname(path);
  if (folder === path) throw new Error(`No package.json lies above ${import.meta.url}.`);
  return existsSync(join(folder, 'package.json')) ? folder : packageAround(folder);
}

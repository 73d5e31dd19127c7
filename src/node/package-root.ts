import { realpathSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** The folder of this package. This file lies two levels down, in src and in dist alike. */
export const PACKAGE_ROOT: string = realpathSync(fileURLToPath(new URL('../..', import.meta.url)));

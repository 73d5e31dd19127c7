// Source text as the calculus reads it, and as JavaScript runs it.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { memoryHost } from '../../src/library/host.ts';
import { BUILT_IN } from '../../src/library/contracts.ts';
import { readLibrary, routineIn } from '../../src/library/read.ts';
import { ROOT } from './feijen.ts';

/** The steps and their proofs, by their paths in the package. */
export const derivationTexts: Record<string, string> = Object.fromEntries(
  ['src/derivation', 'proofs'].flatMap((folder) =>
    readdirSync(join(ROOT, folder)).map((name) => [
      `${folder}/${name}`,
      readFileSync(join(ROOT, folder, name), 'utf8'),
    ]),
  ),
);

/** Gives the text of a step after some replacements. Each must match exactly once. */
export function editorOf(path: string) {
  return (...replacements: [from: string | RegExp, to: string][]) =>
    replacements.reduce((text, [from, to]) => {
      const count = text.split(from).length - 1;
      if (count !== 1) throw new Error(`${from} occurs ${count} times in ${path}`);
      return text.replace(from, to);
    }, derivationTexts[path]);
}

export const MINE = 'mine.ts';

/** Reads a file that may use the contracts. Their import comes last, so lines keep their numbers. */
export function readText(text: string) {
  const imports = `import { ${BUILT_IN.join(', ')} } from 'feijen-post-office/contracts';`;
  return readLibrary([MINE], memoryHost({ [MINE]: `${text}\n${imports}` }));
}

/** The function named f in such a file. */
export const readF = (text: string) => routineIn(readText(text), MINE, 'f');

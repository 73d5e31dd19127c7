// The programs that the project has, and the frozen corpus: what each release proved of them.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { CHECKOUT } from './builds.ts';

/** The text of each file, by its path. */
export type Files = Map<string, string>;

export interface Release {
  commit: string;
  /** The names of the functions that it proved, by file. */
  proved: Record<string, string[]>;
  provedByHand: Record<string, string[]>;
}

export const CORPUS = join(CHECKOUT, 'test/releases');
export const DERIVATION = ['src/derivation', 'proofs'];
export const EXAMPLES = [
  'docs/samples',
  'test/fixtures/derivations',
  'test/fixtures/textbook',
  'test/fixtures/verdicts',
  'test/prover/calculations',
  'test/prover/corpus',
  'test/typescript/programs',
];
/** Written for the corpus, and put to every release. They are never edited. */
export const EXTRAS = 'test/releases/programs';

/** Oldest first. */
export const RELEASES: Release[] = JSON.parse(readFileSync(join(CORPUS, 'proved.json'), 'utf8'));

/** The programs in these folders of a checkout, made to work with any release of the package. */
export function programsIn(root: string, folders: string[]): Files {
  const paths = folders
    .filter((folder) => existsSync(join(root, folder)))
    .flatMap((folder) => readdirSync(join(root, folder)).map((name) => `${folder}/${name}`))
    .filter((path) => /(?<!\.test)\.(ts|gcl)$/.test(path));
  const portable = (path: string) =>
    readFileSync(join(root, path), 'utf8').replace(
      /'(\.\.\/)+(src\/)?contracts\/index\.ts'/g,
      "'feijen-post-office/contracts'",
    );
  return new Map(paths.sort().map((path) => [path, portable(path)]));
}

/** The programs of a release. Its archive has only those that the release before it lacks. */
export function frozenPrograms(release: Release): Files {
  const files = programsIn(CHECKOUT, [EXTRAS]);
  for (const { commit } of RELEASES.slice(0, RELEASES.indexOf(release) + 1)) {
    const archive = unzipSync(readFileSync(join(CORPUS, `${commit}.zip`)));
    for (const [path, bytes] of Object.entries(archive)) files.set(path, strFromU8(bytes));
  }
  return files;
}

export function writeFiles(folder: string, files: Files) {
  for (const [path, text] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

// Other copies of this package. The contracts are built into the language and never read, so a copy
// that Node would load in their place must be one whose meaning is known.
import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { CONTRACTS_FILE, ImportError } from '../library/host.ts';
import { PACKAGE_ROOT } from './package-root.ts';

const NAME = 'feijen-post-office';

/** Digests of earlier releases whose contracts mean the same. Handouts carry such copies. */
const RELEASES: readonly { readonly contracts: string; readonly whole: string }[] = [
  {
    contracts: '4d3b447e3541c8a562989799c108db94efe0d4b42456b2f8e7ff36763cbf6395',
    whole: 'fdabf829e50402fe5723589430c7448cd19abd615eb30dd31b8986ab0bcc1bfd',
  },
  {
    contracts: '4325a806c24563bd9fc0efbcd81a74f725b647a78f61f1d7da6aeacd229648a8',
    whole: 'bd3422c11109e0823e5aa7f76575fd9fb24d544aec68963f9794cdc47bcfc5c9',
  },
];

/** Whether this file and all that it imports are the contracts, unedited. */
export function isCopyOfContracts(path: string): boolean {
  const code = codeOf(path);
  if (code === codeOf(join(PACKAGE_ROOT, CONTRACTS_FILE))) return true;
  return RELEASES.some(({ contracts }) => contracts === digest(code));
}

/** The source of what Node loads for the package's `file` when a module in `folder` imports it. */
export function sourceInPackage(file: string, folder: string): string {
  const root = packageSeenFrom(folder);
  // Where Node finds no package it loads no other code, so a loose file is read against this one.
  if (root === undefined || root === PACKAGE_ROOT || agrees(root, file))
    return join(PACKAGE_ROOT, file);
  if (RELEASES.some(({ whole }) => whole === digestOfPackage(root))) return join(root, file);
  throw new ImportError(
    `leads Node to ${root}, which differs from the package that this command belongs to. Install this command's package there, or use that one's own command.`,
  );
}

/** Node's order: the package around the folder if it has the name, then each node_modules above. */
function packageSeenFrom(folder: string): string | undefined {
  const above = [folder];
  for (let last = folder; last !== dirname(last); last = dirname(last)) above.push(dirname(last));
  const around = above.find(
    (each) => basename(each) === 'node_modules' || existsSync(join(each, 'package.json')),
  );
  const { name, exports } = around === undefined ? {} : manifestOf(around);
  if (name === NAME && exports) return around;
  const installed = above.map((each) => join(each, 'node_modules', NAME)).find(existsSync);
  return installed && realpathSync(installed);
}

function agrees(root: string, file: string): boolean {
  // Node loads the built file. A checkout that is not built yet has only the source.
  const compared = existsSync(join(root, built(file))) ? built(file) : file;
  return (
    entriesOf(root) === entriesOf(PACKAGE_ROOT) &&
    codeOf(join(root, compared)) === codeOf(join(PACKAGE_ROOT, compared))
  );
}

function built(file: string): string {
  return file.replace(/^src(.*)\.ts$/, 'dist$1.js');
}

function digestOfPackage(root: string): string {
  const folder = join(root, 'src/derivation');
  const steps = existsSync(folder) ? readdirSync(folder).sort() : [];
  const files = [CONTRACTS_FILE, ...steps.map((name) => `src/derivation/${name}`)];
  const code = [...files, ...files.map(built)].map((file) => codeOf(join(root, file)));
  return digest(JSON.stringify([entriesOf(root), code]));
}

/** Where the package sends the names that a proved file may import. */
function entriesOf(root: string): string {
  const entries = Object.entries(manifestOf(root).exports ?? {});
  return JSON.stringify(entries.filter(([name]) => /^\.\/(contracts|steps)/.test(name)));
}

/** What Node makes of a manifest that cannot be read here is not known, so that is refused. */
function manifestOf(root: string): { name?: unknown; exports?: object } {
  const path = join(root, 'package.json');
  if (!existsSync(path)) return {};
  try {
    return { ...(JSON.parse(textOf(path).replace(/^\uFEFF/, '')) as object) };
  } catch {
    throw new ImportError(`depends on ${path}, which cannot be read as JSON. Mend that file.`);
  }
}

/**
 * The text of a file and of all that it imports. The pattern need only find our own imports: a text
 * that has others differs from ours anyway.
 */
function codeOf(entry: string): string {
  const real = (path: string): string => (existsSync(path) ? realpathSync(path) : path);
  const [files, texts] = [new Set([real(entry)]), [] as string[]];
  for (const file of files) {
    const text = textOf(file);
    texts.push(text);
    for (const [, specifier] of text.matchAll(/ from ['"](\.[\w./-]+)['"]/g))
      files.add(real(join(dirname(file), specifier)));
  }
  return JSON.stringify(texts);
}

/** Empty if it cannot be read. Git may have changed its line ends. */
function textOf(path: string): string {
  try {
    return readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
  } catch {
    return '';
  }
}

function digest(text: string): string {
  // Few runs meet another copy, so the others do not wait for this module.
  return process.getBuiltinModule('node:crypto').createHash('sha256').update(text).digest('hex');
}

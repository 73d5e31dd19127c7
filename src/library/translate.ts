// A module in its other spelling. What is written is read back, and given only if it is the same program.
import { isTooLarge } from '../language/limits.ts';
import { reachable } from '../language/routine.ts';
import { firstDifference } from '../language/same-program/modules.ts';
import { SourceError, startOf } from '../language/source-error.ts';
import type { Declaration, Library, Module, Place, Routine } from '../language/syntax.ts';
import { writeNotation } from '../syntax/gcl/write/module.ts';
import { spellingOfFile } from '../language/spelling.ts';
import { translatedSpecifier, writeTypeScript } from '../syntax/typescript/write/module.ts';
import type { Host } from './host.ts';
import { readLibrary } from './read.ts';

/** The translation could not be read back, or was not the same program. */
export class TranslationError extends SourceError {
  override readonly name: string = 'TranslationError';

  constructor(place: Place, problem: string) {
    super(place, `${problem} The fault is ours, and not in your text. Please report it.`);
  }
}

/** Where the translation is going to be used. */
export interface Setting {
  /**
   * Reads a translation just as it will be read there.
   *
   * @throws {SourceError} If it cannot be read.
   */
  readBack(text: string): { readonly module: Module; readonly library: Library };
  /** The modules that the notation uses there without saying so, and how TypeScript imports each. */
  readonly implicit?: readonly { readonly path: string; readonly specifier: string }[];
  /** Names from the contracts that TypeScript imports even if it does not use them. */
  readonly alsoImport?: readonly string[];
}

/**
 * Writes the module's declarations in the other spelling. The library has the modules that it uses.
 *
 * @throws {TranslationError} If the result is not the same program.
 * @throws {SourceError} If the other spelling cannot say it.
 */
export function translateModule(module: Module, library: Library, setting: Setting): string {
  try {
    const [short, full = short] = drafts(module, library, setting);
    if (short !== full && !faultIn(short, module, library, setting)) return short;
    const fault = faultIn(full, module, library, setting);
    if (fault) throw fault;
    return full;
  } catch (error) {
    if (!isTooLarge(error)) throw error;
    const reason = 'This is too large or too deeply nested to be written.';
    throw new SourceError(startOf(module.path), reason);
  }
}

/** In the notation there are two: without the `use` of what is implicit, and with it. */
function drafts(module: Module, library: Library, setting: Setting): string[] {
  const { implicit = [], alsoImport = [] } = setting;
  const paths = implicit.map(({ path }) => path);
  if (spellingOfFile(module.path) === 'typescript')
    return [writeNotation(module, library, paths), writeNotation(module, library, [])];
  const stated = module.declarations.map((each) => each.kind === 'use' && each.path);
  const added = implicit
    .filter(({ path }) => !stated.includes(path))
    .map((each): Declaration => ({ kind: 'use', ...each, at: startOf(module.path) }));
  const declarations = [...added, ...module.declarations];
  // An import brings lemmas, so one that the module counts among its `uses` stays even if it is empty.
  const optional = added.filter(
    (use) => use.kind === 'use' && !module.uses.includes(use.path ?? ''),
  );
  return [writeTypeScript({ ...module, declarations }, library, optional, alsoImport)];
}

/** Undefined if the text, read back, is the same program as the module. */
function faultIn(
  text: string,
  module: Module,
  library: Library,
  setting: Setting,
): TranslationError | undefined {
  let back: ReturnType<Setting['readBack']>;
  try {
    back = setting.readBack(text);
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    const problem = `The translation of this file cannot be read back: "${error.reason}"`;
    return new TranslationError(startOf(module.path), problem);
  }
  // An imported function goes by its file and its position there, as its name may be another.
  const imported = (routine: Routine): string => {
    const { path } = routine.at;
    const routines = [library, back.library].map((each) => each.get(path)?.routines ?? []);
    const position = routines.find((each) => each.includes(routine))?.indexOf(routine);
    return `${originalOf(path)} ${position ?? routine.name}`;
  };
  const at = firstDifference(module, back.module, imported);
  if (at) return new TranslationError(at, 'The translation of this would not be the same program.');
  const kept = triggeredLemmas(back.module, back.library).map(imported);
  const lost = triggeredLemmas(module, library).find((lemma) => !kept.includes(imported(lemma)));
  const problem = `The translation of this file would lose the lemma \`${lost?.name}\`.`;
  return lost && new TranslationError(startOf(module.path), problem);
}

/** The lemmas of other files that apply to the module's proofs without being cited. */
function triggeredLemmas(module: Module, library: Library): Routine[] {
  const paths = new Set(module.uses);
  for (const path of paths) for (const used of library.get(path)?.uses ?? []) paths.add(used);
  const own = module.declarations.flatMap((each) => (each.kind === 'routine' ? each.routine : []));
  const called = new Set(own.flatMap((routine) => [...reachable(routine)]));
  return [...paths]
    .flatMap((path) => (path === module.path ? [] : (library.get(path)?.routines ?? [])))
    .filter(({ trigger }) => trigger.length > 0 && trigger.every((x) => called.has(x.callee)));
}

export interface Translation {
  readonly text: string;
  /** What else must be done before the text can be used. */
  readonly notices: readonly string[];
}

/**
 * Writes a `.gcl` file as TypeScript, and a TypeScript file in the notation.
 *
 * @throws {SourceError} If the file, or one that it uses, cannot be read or translated.
 */
export function translate(path: string, host: Host): Translation {
  const library = readLibrary([path], host, { lemmas: false });
  const module = library.get(path) as Module;
  const notices = usesOfNotation(module).map(
    ({ specifier }) =>
      `The module imports ${translatedSpecifier(specifier)}. Translate ${specifier} too, and save it under that name.`,
  );
  return { text: translateFile(module, library, host, new Map()), notices };
}

/**
 * Reads the translation back as if it were saved beside its original. TypeScript imports the
 * translations of files in the notation, so those are made too, and kept in `written` by path.
 */
function translateFile(
  module: Module,
  library: Library,
  host: Host,
  written: Map<string, { readonly original: Module; readonly text: string }>,
): string {
  for (const { path } of usesOfNotation(module)) {
    if (!written.has(besideOf(path)))
      translateFile(library.get(path) as Module, library, host, written);
  }
  const withTranslations: Host = {
    ...host,
    text: (path) => written.get(path)?.text ?? host.text(path),
    resolve(specifier, importer) {
      const uses = usesOfNotation(written.get(importer)?.original);
      const use = uses.find((each) => translatedSpecifier(each.specifier) === specifier);
      return use ? besideOf(use.path) : host.resolve(specifier, importer);
    },
  };
  const path = besideOf(module.path);
  return translateModule(module, library, {
    readBack(text) {
      written.set(path, { original: module, text });
      const read = readLibrary([path], withTranslations, { base: library, lemmas: false });
      return { module: read.get(path) as Module, library: read };
    },
  });
}

/** Where a translation is read back. It keeps the old ending too, so as to hide no file that is used. */
function besideOf(path: string): string {
  return `${path}.${spellingOfFile(path) === 'notation' ? 'ts' : 'gcl'}`;
}

function originalOf(path: string): string {
  return path.replace(/(?<=\.gcl)\.ts$/i, '');
}

function usesOfNotation(module: Module | undefined): { specifier: string; path: string }[] {
  return (module?.declarations ?? []).flatMap((use) =>
    use.kind === 'use' && use.path !== undefined && spellingOfFile(use.path) === 'notation'
      ? { specifier: use.specifier, path: use.path }
      : [],
  );
}

// From files to modules, each after those that it imports.
import type { Exports, Load, ReadModule } from '../language/exports.ts';
import { isTooLarge, LIMITS } from '../language/limits.ts';
import { quote, SourceError, startOf } from '../language/source-error.ts';
import type { Library, Module, Place, Routine } from '../language/syntax.ts';
import { spellingOfFile } from '../language/spelling.ts';
import { exportsOfContracts } from './contracts.ts';
import { ImportError, type Host } from './host.ts';
import { errorsOf, FatalError, readWhatCanBe, type Unread } from './recovery.ts';
import { readEither } from './spellings.ts';

/** A file that is read with more, or less, than it asks for: an answer, or the text in an editor. */
export interface DraftSettings {
  readonly path: string;
  /** Modules whose exports a text in the notation has without a `use`. */
  readonly implicitImports?: readonly string[];
  /** Modules whose lemmas its proofs may use, although it does not import them. */
  readonly lemmasFrom?: readonly string[];
  /** Other files cannot be found from it. The contracts always can. */
  readonly mayImport?: (path: string) => boolean;
  /** Passes over statements that only write to the console. Only `readPartly` does this. */
  readonly ignorePrints?: boolean;
}

export interface ReadOptions {
  /** Whether to read each module's file of lemmas too. Only the prover needs them. Default: true. */
  readonly lemmas?: boolean;
  /** Modules read earlier. One is taken over if its text and all that it imports are as they were. */
  readonly base?: Library;
  /** This one is always read afresh, so its routines are the caller's own. */
  readonly draft?: DraftSettings;
}

/** Reads the files and all that they import. Throws a `SourceError` for the first fault. */
export function readLibrary(paths: readonly string[], host: Host, options?: ReadOptions): Library {
  return new Loader(host, options).loadAll(paths).library;
}

/** The same, but what has an error is left out and listed, with all that needs it. */
export function readPartly(
  paths: readonly string[],
  host: Host,
  options?: ReadOptions,
): { library: Library; unread: Unread[] } {
  return new Loader(host, options, true).loadAll(paths);
}

/** Whether it can be of use in a later `base`: it rests on no draft, and on no file with errors. */
export function isReusable(module: Module): boolean {
  return origins.has(module);
}

interface Import {
  readonly specifier: string;
  readonly at: Place;
  readonly exports: Exports;
}

/** What a module was made from, besides its text. */
interface Origin {
  readonly read: ReadModule;
  readonly imports: readonly Import[];
}

const origins = new WeakMap<Module, Origin>();

class Loader {
  readonly #host: Host;
  readonly #options: ReadOptions;
  readonly #recovers: boolean;
  readonly #library = new Map<string, Module>();
  readonly #states = new Map<string, Exports | SourceError | 'reading'>();
  readonly #wanted = new Set<string>();
  readonly #unread: Unread[] = [];
  readonly #notReusable = new Set<Exports>();

  constructor(host: Host, options: ReadOptions = {}, recovers: boolean = false) {
    this.#host = host;
    this.#options = options;
    this.#recovers = recovers;
  }

  loadAll(paths: readonly string[]): { library: Library; unread: Unread[] } {
    for (const path of paths) this.#wanted.add(path);
    for (const path of this.#wanted) {
      try {
        this.#load(path);
      } catch (error) {
        if (!this.#recovers || !(error instanceof SourceError)) throw error;
      }
    }
    return { library: this.#library, unread: this.#unread };
  }

  #load(path: string): Exports {
    const known = this.#states.get(path);
    if (known instanceof SourceError) throw known;
    if (typeof known === 'object') return known;
    this.#states.set(path, 'reading');
    try {
      const exports = this.#add(path);
      this.#states.set(path, exports);
      return exports;
    } catch (thrown) {
      const error = isTooLarge(thrown)
        ? new SourceError(startOf(path), 'This is too large or too deeply nested to be read.')
        : thrown;
      if (!(error instanceof SourceError)) throw error;
      this.#states.set(path, error);
      this.#unread.push({ kind: 'file', names: [], at: startOf(path), errors: errorsOf(error) });
      throw error;
    }
  }

  #add(path: string): Exports {
    const { base, lemmas = true } = this.#options;
    const text = this.#host.text(path);
    if (text === undefined) throw new SourceError(startOf(path), 'There is no such file.');
    if (this.#states.size > LIMITS.files)
      throw new SourceError(startOf(path), `A proof may rest on ${LIMITS.files} files.`);
    const draft = this.#draftAt(path);
    const earlier = draft ? undefined : base?.get(path);
    const origin = (earlier && this.#stillValid(earlier, text)) ?? this.#read(path, text);
    const { routines, declarations, comments } = origin.read;

    // What is called without a `use` brings its lemmas, as it would with one.
    const called = (draft ? routines : [])
      .flatMap(({ callees }) => [...callees].map(({ at }) => at.path))
      .filter((each) => draft?.implicitImports?.includes(each));
    const imported = origin.imports.map(({ exports }) => exports.path);
    const companion = lemmas ? this.#host.lemmasFor(path) : undefined;
    const uses = [...new Set([...(draft?.lemmasFrom ?? []), ...called, ...imported, companion])]
      .filter((each) => each !== undefined)
      .filter((each) => each !== path);
    for (const each of uses) this.#wanted.add(each);

    const isSame = earlier?.routines === routines && earlier.uses.join('\0') === uses.join('\0');
    const module = isSame ? earlier : { path, text, routines, declarations, comments, uses };
    this.#library.set(path, module);
    if (!this.#notReusable.has(origin.read)) origins.set(module, origin);
    return origin.read;
  }

  /** Its imports are resolved again, since a file may have come, gone or been linked elsewhere. */
  #stillValid(module: Module, text: string): Origin | undefined {
    const origin = module.text === text ? origins.get(module) : undefined;
    const isAsItWas = ({ specifier, at, exports }: Import): boolean =>
      this.#import(specifier, at, text) === exports;
    try {
      return origin?.imports.every(isAsItWas) ? origin : undefined;
    } catch (error) {
      if (error instanceof SourceError) return undefined;
      throw error;
    }
  }

  #read(path: string, text: string): Origin {
    const draft = this.#draftAt(path);
    const implicit = draft?.implicitImports?.map((each) => this.#load(each)) ?? [];
    const attempt = (rest: string, unread: readonly string[]): Origin => {
      const imports: Import[] = [];
      let fatal: FatalError | undefined;
      const load: Load = (specifier, at) => {
        try {
          imports.push({ specifier, at, exports: this.#import(specifier, at, text) });
          return imports[imports.length - 1].exports;
        } catch (error) {
          if (error instanceof FatalError) fatal ??= error;
          throw error;
        }
      };
      try {
        const own = readEither(path, rest, load, implicit, unread);
        const value: Exports['value'] = (name) =>
          unread.includes(name) ? { kind: 'unread' } : own.value(name);
        return { read: { ...own, path, value }, imports };
      } catch (error) {
        // The reader of the notation goes on after an error, and throws all of them as one.
        throw fatal ?? error;
      }
    };
    const { read: origin, unread } = this.#recovers
      ? readWhatCanBe({ path, text, ignorePrints: draft?.ignorePrints }, attempt)
      : { read: attempt(text, []), unread: [] };
    this.#unread.push(...unread);
    const restsOnOne = origin.imports.some(({ exports }) => this.#notReusable.has(exports));
    if (draft || unread.length > 0 || restsOnOne) this.#notReusable.add(origin.read);
    return origin;
  }

  /** A file that is there but cannot be read could export any name, so then nothing can be read. */
  #import(specifier: string, at: Place, text: string): Exports {
    const path = this.#resolve(specifier, at, text);
    const inNotation = spellingOfFile(at.path) === 'notation';
    const namesNotation = [specifier, path ?? specifier].every(
      (each) => spellingOfFile(each) === 'notation',
    );
    if (namesNotation && !inNotation) {
      const advice = 'Translate it with `feijen translate`, and import the TypeScript.';
      const reason = `is in Feijen's notation, which Node cannot load. ${advice}`;
      throw new SourceError(at, `${quote(text, at)} ${reason}`);
    }
    if (path !== undefined && this.#host.isContracts(path))
      return exportsOfContracts(this.#host.text(path));
    if (path === undefined || this.#draftAt(at.path)?.mayImport?.(path) === false) {
      const advice = inNotation
        ? 'Name a .gcl or .ts file of your own by a relative path, such as "./lib.gcl", or a step, such as "feijen-post-office/steps/00-problem".'
        : 'Import your own .ts files by a relative path, feijen-post-office/contracts, or feijen-post-office/steps/….';
      throw new SourceError(at, `${quote(text, at)} cannot be found here. ${advice}`);
    }
    if (this.#states.get(path) === 'reading')
      throw new FatalError(at, 'These files import each other. Move what they share to a third.');
    return this.#load(path);
  }

  #resolve(specifier: string, at: Place, text: string): string | undefined {
    try {
      return this.#host.resolve(specifier, at.path);
    } catch (error) {
      if (!(error instanceof ImportError)) throw error;
      throw new FatalError(at, `${quote(text, at)} ${error.message}`);
    }
  }

  #draftAt(path: string): DraftSettings | undefined {
    return this.#options.draft?.path === path ? this.#options.draft : undefined;
  }
}

/** The routine of this name in one of the library's modules. */
export function routineIn(library: Library, path: string, name: string): Routine {
  const routine = library.get(path)?.routines.find((each) => each.name === name);
  if (routine) return routine;
  throw new SourceError(startOf(path), `There is no function named \`${name}\`.`);
}

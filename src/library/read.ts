import type { Exports, Load } from '../language/exports.ts';
import { ImportError, type Host } from './host.ts';
import { isTooLarge, LIMITS } from '../language/limits.ts';
import { quote, SourceError, startOf } from '../language/source-error.ts';
import type { Library, Module, Place, Routine } from '../language/syntax.ts';
import { spellingOfFile } from '../syntax/spelling.ts';
import { readEither } from './spellings.ts';

/** The exports of the contracts that are part of the language. */
export const BUILT_IN: readonly string[] = [
  'contract',
  'lemma',
  'loop',
  'doOd',
  'ifFi',
  'when',
  'memoised',
  'forAll',
  'exists',
  'count',
  'sum',
  'minimum',
  'maximum',
  'tabulate',
  'covered',
  'calculate',
  'step',
  'hole',
];

/** An earlier release's contracts have fewer, so the text of their `index` is asked if it is there. */
function contracts(index: string | undefined): Exports {
  const names = index?.match(/\w+(?=,| \})/g) ?? BUILT_IN;
  return {
    value: (name) =>
      BUILT_IN.includes(name) && names.includes(name) ? { kind: 'builtin', name } : undefined,
    type: () => undefined,
  };
}

export interface ReadOptions {
  /** Whether to read each module's file of lemmas too. Only the prover needs them. Default: true. */
  readonly lemmas?: boolean;
  /** A library whose modules are taken over as they are, so that their proofs need no repeating. */
  readonly base?: Library;
  /** Modules of `base` that a file in the notation uses without saying so. */
  readonly unsaid?: readonly string[];
}

const exportsOf = new WeakMap<Module, Exports>();

/** Reads the files and all that they import. Throws a `SourceError` for the first fault. */
export function readLibrary(
  paths: readonly string[],
  host: Host,
  { lemmas = true, base = new Map(), unsaid = [] }: ReadOptions = {},
): Library {
  const library = new Map(base);
  const read = new Map<string, Exports | 'reading' | undefined>(
    [...base].map(([path, module]) => [path, exportsOf.get(module)]),
  );
  const atHand = unsaid.flatMap((path) => exportsOf.get(base.get(path) as Module) ?? []);
  const wanted = new Set(paths);

  function load(path: string): Exports {
    const text = host.text(path);
    if (text === undefined) throw new SourceError(startOf(path), 'There is no such file.');
    if (read.size >= LIMITS.files)
      throw new SourceError(startOf(path), `A proof may rest on ${LIMITS.files} files.`);
    read.set(path, 'reading');
    const uses = new Set<string>();
    const use: Load = (specifier, at) => imported(specifier, at, quote(text, at), uses);
    const module = { ...readEither(path, text, use, atHand), path };
    const companion = lemmas ? host.lemmasFor(path) : undefined;
    if (companion !== undefined && companion !== path) {
      uses.add(companion);
      wanted.add(companion);
    }
    read.set(path, module);
    const { routines, declarations, comments } = module;
    const entry = { path, text, routines, declarations, comments, uses: [...uses] };
    library.set(path, entry);
    exportsOf.set(entry, module);
    return module;
  }

  function imported(specifier: string, at: Place, quoted: string, uses: Set<string>): Exports {
    const path = resolved(specifier, at, quoted, host);
    const inNotation = spellingOfFile(at.path) === 'notation';
    if (!inNotation && spellingOfFile(path ?? specifier) === 'notation') {
      const advice = 'Translate it with `feijen translate`, and import the TypeScript.';
      throw new SourceError(
        at,
        `${quoted} is in Feijen's notation, which Node cannot load. ${advice}`,
      );
    }
    if (path === undefined) {
      const advice = inNotation
        ? 'Name a .gcl or .ts file of your own by a relative path, such as "./lib.gcl", or a step, such as "feijen-post-office/steps/00-problem".'
        : 'Import your own .ts files by a relative path, feijen-post-office/contracts, or feijen-post-office/steps/….';
      throw new SourceError(at, `${quoted} cannot be found here. ${advice}`);
    }
    if (host.isContracts(path)) return contracts(host.text(path));
    const known = read.get(path);
    if (known === 'reading')
      throw new SourceError(at, 'These files import each other. Move what they share to a third.');
    uses.add(path);
    return known ?? load(path);
  }

  for (const path of wanted) {
    try {
      if (!read.has(path)) load(path);
    } catch (error) {
      if (!isTooLarge(error)) throw error;
      throw new SourceError(startOf(path), 'This is too large or too deeply nested to be read.');
    }
  }
  return library;
}

function resolved(specifier: string, at: Place, quoted: string, host: Host): string | undefined {
  try {
    return host.resolve(specifier, at.path);
  } catch (error) {
    if (!(error instanceof ImportError)) throw error;
    throw new SourceError(at, `${quoted} ${error.message}`);
  }
}

/** The routine of this name in one of the library's modules. */
export function routineIn(library: Library, path: string, name: string): Routine {
  const routine = library.get(path)?.routines.find((each) => each.name === name);
  if (routine) return routine;
  throw new SourceError(startOf(path), `There is no function named \`${name}\`.`);
}

// An exercise's files in the spelling that its author did not write.
import { startOf } from '../../language/source-error.ts';
import type { Declaration, Module } from '../../language/syntax.ts';
import { memoryHost, type Host } from '../../library/host.ts';
import { readLibrary } from '../../library/read.ts';
import { writeNotation } from '../../syntax/gcl/write/module.ts';
import { writeTypeScript } from '../../syntax/typescript/write/module.ts';
import type { Exercise } from '../exercise.ts';
import { isStep, pathOf, type Shelf } from '../grading/shelf.ts';

const CONTRACTS = /^import \{([^}]*)\} from 'feijen-post-office\/contracts';/m;
const FOR_LOOPS = ['calculate', 'doOd', 'step', 'when'];

/** One of the exercise's files. It sees `given`, and the steps if it speaks of an `Office`. */
export function inTypeScript(
  shelf: Shelf,
  exercise: Pick<Exercise, 'id' | 'given'>,
  name: string,
  text: string,
): string {
  const [path, givenPath] = [pathOf(exercise, name, 'gcl'), pathOf(exercise, 'given')];
  const given = exercise.given === undefined ? {} : { [givenPath]: exercise.given };
  const steps = [...shelf.derivation].map(([each, module]) => [each, module.text] as const);
  const files = memoryHost({ ...Object.fromEntries(steps), ...given, [path]: text });
  const host: Host = {
    ...files,
    resolve: (specifier, importer) => files.resolve(translated(specifier), importer),
  };
  const base = readLibrary(Object.keys(given), host, { base: shelf.derivation });
  const isOnOffice = /:\s*Office\b/.test(text) && !/\btype Office\b/.test(text + exercise.given);
  const unsaid = [...(isOnOffice ? [...base.keys()].filter(isStep) : []), ...Object.keys(given)];
  const library = readLibrary([path], host, { base, unsaid });
  const module = library.get(path) as Module;
  const uses = unsaid
    .filter((each) => !module.uses.includes(each))
    .map((each): Declaration => {
      const step = each.replace(/^src\/derivation\/(.*)\.ts$/, 'feijen-post-office/steps/$1');
      const specifier = each === givenPath ? './given.ts' : step;
      return { kind: 'use', specifier, path: each, at: startOf(path) };
    });
  const declarations = [...uses, ...module.declarations];
  const written = writeTypeScript({ ...module, declarations }, library);
  return name === 'starter' ? withLoops(written) : written;
}

function translated(specifier: string): string {
  return specifier.replace(/^\.\/given\.gcl$/, './given.ts');
}

/** A starter imports what the student will need, and not only what it uses. */
function withLoops(starter: string): string {
  return starter.replace(CONTRACTS, (_, used: string) => {
    const names = [...new Set([...(used.match(/\w+/g) ?? []), ...FOR_LOOPS])].sort();
    return `import { ${names.join(', ')} } from 'feijen-post-office/contracts';`;
  });
}

/** The starter, without the `use` of what goes without saying. */
export function inNotation(shelf: Shelf, exercise: Exercise): string {
  const { module, library } = shelf.starter(exercise);
  const isRenamed = (use: string): boolean => use.includes(' as ');
  return writeNotation(module, library)
    .replace(/^use "(feijen-post-office\/steps\/[\w-]+|\.\/given\.ts)" \{[^}]*\}\n/gm, (use) =>
      isRenamed(use) ? use : '',
    )
    .trimStart();
}

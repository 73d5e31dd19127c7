// An exercise's files in the spelling that its author did not write.
import type { Module } from '../../language/syntax.ts';
import { memoryHost, type Host } from '../../library/host.ts';
import { readLibrary } from '../../library/read.ts';
import { translateModule } from '../../library/translate.ts';
import type { Exercise } from '../exercise.ts';
import { isStep, pathOf, type Shelf } from '../grading/shelf.ts';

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
  // Its imports stand for the lemmas that an answer has to hand, so none is left out.
  return translateModule({ ...module, uses: unsaid }, library, {
    implicit: unsaid.map((each) => ({ path: each, specifier: specifierOf(each) })),
    // A starter imports what the student will need, and not only what it uses.
    alsoImport: name === 'starter' ? FOR_LOOPS : [],
    readBack(written) {
      const twin = pathOf(exercise, name);
      const text = (each: string): string | undefined =>
        each === twin ? written : host.text(each);
      const read = readLibrary([twin], { ...host, text }, { base });
      return { module: read.get(twin) as Module, library: read };
    },
  });
}

function specifierOf(path: string): string {
  return isStep(path)
    ? path.replace(/^src\/derivation\/(.*)\.ts$/, 'feijen-post-office/steps/$1')
    : './given.ts';
}

function translated(specifier: string): string {
  return specifier.replace(/^\.\/given\.gcl$/, './given.ts');
}

/** The starter, without the `use` of what goes without saying. */
export function inNotation(shelf: Shelf, exercise: Exercise): string {
  const { module, library } = shelf.starter(exercise);
  return translateModule(module, library, {
    implicit: shelf.unsaid(exercise).map((path) => ({ path, specifier: specifierOf(path) })),
    readBack: (text) => shelf.answer(exercise, text),
  });
}

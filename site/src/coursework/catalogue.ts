// The exercises, while the site is built. No pattern here may take in a solution.
import type { MarkdownInstance } from 'astro';
import { memoryHost } from '../../../src/library/host.ts';
import { readLibrary } from '../../../src/library/read.ts';
import type { Routine } from '../../../src/language/syntax.ts';
import { exerciseFrom } from '../../../src/course/authoring/folder.ts';
import { inOrderOfLearning, type Exercise } from '../../../src/course/exercise.ts';
import { filesOf, pathOf, ExerciseLibrary } from '../../../src/course/grading/exercise-library.ts';
import { libraryOf, SOURCES, type Sources } from '../book/sources.ts';

const texts = import.meta.glob<string>(
  '../../../exercises/*/{exercise.json,statement.md,starter.*,given.*,lemmas.*}',
  { query: '?raw', import: 'default', eager: true },
);

const statements = import.meta.glob<MarkdownInstance<object>>('../../../exercises/*/statement.md', {
  eager: true,
});

const exercises = new ExerciseLibrary(SOURCES);

/** In the order of learning, which is not that of their numbers. */
export const EXERCISES: readonly Exercise[] = inOrderOfLearning(
  Object.keys(texts)
    .filter((path) => path.endsWith('/exercise.json'))
    .map((path) => path.slice(0, path.lastIndexOf('/')))
    .map((folder) => exerciseFrom(folder, (name) => texts[`${folder}/${name}`], exercises)),
);

export { numberOf } from '../../../src/course/exercise.ts';

export function statementOf({ id }: Exercise): MarkdownInstance<object>['Content'] {
  return statements[`../../../exercises/${id}/statement.md`].Content;
}

/** The functions of one of the exercise's files, with the texts to which their places refer. */
export function routinesOf(
  exercise: Exercise,
  file: 'starter' | 'given' | 'lemmas',
): { routines: readonly Routine[]; sources: Sources } {
  const [sources, path] = [{ ...SOURCES, ...filesOf(exercise) }, pathOf(exercise, file)];
  const library = readLibrary([path], memoryHost(sources), { base: libraryOf() });
  return { routines: library.get(path)?.routines ?? [], sources };
}

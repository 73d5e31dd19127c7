// An exercise's files in the spelling that its author did not write.
import { isOnOffice, stepsAmong } from '../../workspace/steps.ts';
import { translateDraft } from '../../workspace/translate.ts';
import type { Exercise } from '../exercise.ts';
import { pathOf, type ExerciseLibrary } from '../grading/exercise-library.ts';

const FOR_LOOPS = ['calculate', 'doOd', 'step', 'when'];

/** One of the exercise's files. It sees `given`, and the steps if it speaks of an `Office`. */
export function inTypeScript(
  { workspace }: ExerciseLibrary,
  exercise: Pick<Exercise, 'id' | 'given'>,
  name: string,
  text: string,
): string {
  const { given } = exercise;
  const files = given === undefined ? {} : { [pathOf(exercise, 'given')]: given };
  const steps = isOnOffice(text, given) ? stepsAmong(workspace.sources) : [];
  const implicitImports = [...steps, ...Object.keys(files)];
  const reading = workspace.open({
    path: pathOf(exercise, name, 'gcl'),
    // What the author wrote as given.gcl is kept as given.ts.
    text: text.replace(/(\buse\s*["“'‘]\.\/given\.)gcl/g, '$1ts'),
    files,
    implicitImports,
    // Its imports stand for the lemmas that an answer has to hand, so none is left out.
    lemmasFrom: implicitImports,
  });
  // A starter imports what the student will need, and not only what it uses.
  return translateDraft(workspace, reading, { alsoImport: name === 'starter' ? FOR_LOOPS : [] });
}

/** The starter, without the `use` of what an answer imports implicitly. */
export function inNotation(exercises: ExerciseLibrary, exercise: Exercise): string {
  const { workspace } = exercises;
  return translateDraft(workspace, workspace.open(exercises.draft(exercise, exercise.starter)));
}

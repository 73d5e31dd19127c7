import { pathOf } from '../../../../src/course/grading/exercise-library.ts';
import { isStep, specifierOf } from '../../../../src/workspace/steps.ts';
import { namesFor, type Name } from '../../../../src/workspace/editor/names.ts';
import { CONVENTIONS } from '../../book/conventions.ts';
import type { Text } from './subject.ts';
import { open } from './texts.ts';

/** Undefined if the text cannot be read. */
export function names({ subject, code }: Text): Name[] | undefined {
  const reading = open({ subject, code });
  if (reading.routines.length === 0) return undefined;
  const paths = [...(reading.draft.implicitImports ?? []), ...reading.module.uses.filter(isStep)];
  return namesFor(reading, {
    conventions: CONVENTIONS,
    given: new Map(paths.map((path) => [path, specifierOf(path)])),
    // An exercise's own lemmas may give its answer away.
    hidden: subject.kind === 'exercise' ? pathOf(subject.exercise, 'lemmas') : undefined,
  });
}

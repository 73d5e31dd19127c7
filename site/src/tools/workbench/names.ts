import { pathOf } from '../../../../src/course/grading/exercise-library.ts';
import { isStep } from '../../../../src/workspace/steps.ts';
import { namesFor, type Name } from '../../../../src/workspace/editor/names.ts';
import { CONVENTIONS } from '../../book/conventions.ts';
import { read, unlessRefused } from './reading.ts';
import { specifierOf } from './respell.ts';
import type { Text } from './subject.ts';

/** Undefined if the text cannot be read. */
export function names({ subject, code }: Text): Name[] | undefined {
  const reading = unlessRefused(subject, () => read({ subject, code }));
  if ('slips' in reading) return undefined;
  const paths = [...reading.unsaid, ...reading.module.uses.filter(isStep)];
  return namesFor(reading, {
    conventions: CONVENTIONS,
    given: new Map(paths.map((path) => [path, specifierOf(path)])),
    // An exercise's own lemmas may give its answer away.
    hidden: subject.kind === 'exercise' ? pathOf(subject.exercise, 'lemmas') : undefined,
  });
}

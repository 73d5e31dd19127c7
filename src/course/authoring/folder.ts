// An exercise from the files of its folder, which may be in either spelling.
import { z } from 'zod';
import { SourceError } from '../../language/source-error.ts';
import { CourseError } from '../error.ts';
import { EXERCISE, ID, TERMS, type Exercise } from '../exercise.ts';
import type { ExerciseLibrary } from '../grading/exercise-library.ts';
import { parseStored, VERSION } from '../stored.ts';
import { startersFor } from './questions.ts';
import { inNotation, inTypeScript } from './spellings.ts';

export function exerciseFrom(
  folder: string,
  file: (name: string) => string | undefined,
  exercises: ExerciseLibrary,
): Exercise {
  const needed = (name: string, text: string | undefined = file(name)): string => {
    if (text === undefined) throw new CourseError(`${folder}: An exercise needs a ${name}.`);
    return text;
  };
  const named = ID.safeParse(folder.split(/[\\/]/).at(-1));
  if (!named.success) throw new CourseError(`${folder}: ${named.error.issues[0].message}.`);
  const source = `${folder}/exercise.json`;
  const schema = TERMS.extend({ version: z.literal(VERSION) }).strict();
  const stated = parseStored(needed('exercise.json'), schema, source);
  const heading = { ...stated, id: named.data, statement: needed('statement.md') };
  if (stated.task.kind === 'wp')
    return EXERCISE.parse({ ...heading, ...startersFor(stated.task.questions, source) });

  const twice = ['given', 'lemmas'].find((name) => file(`${name}.ts`) && file(`${name}.gcl`));
  if (twice) throw new CourseError(`${folder}: Keep only one of ${twice}.gcl and ${twice}.ts.`);
  try {
    // A TypeScript answer cannot import the notation, so all is kept as TypeScript.
    const asTypeScript = (name: string, given?: string): string | undefined => {
      const [native, notation] = [file(`${name}.ts`), file(`${name}.gcl`)];
      if (native !== undefined || notation === undefined) return native;
      return inTypeScript(exercises, { id: heading.id, given }, name, notation);
    };
    const given = asTypeScript('given');
    const starter = needed('starter.gcl or a starter.ts', asTypeScript('starter', given));
    const exercise = EXERCISE.parse({
      ...heading,
      starter,
      given,
      lemmas: asTypeScript('lemmas', given),
    });
    return { ...exercise, notation: file('starter.gcl') ?? inNotation(exercises, exercise) };
  } catch (error) {
    throw error instanceof SourceError ? new CourseError(error.message) : error;
  }
}

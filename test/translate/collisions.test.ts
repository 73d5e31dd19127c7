// A translation is the same program however the names of its original collide.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { interpret } from '../../src/interpreter/interpret.ts';
import { SourceError } from '../../src/language/source-error.ts';
import { TranslationError } from '../../src/library/translate.ts';
import { collidingModules } from '../support/generated/collisions.ts';
import { renamings } from '../support/generated/renamings.ts';
import { moduleOf, translated } from './support.ts';

const PROGRAMS = Number(process.env.PROGRAMS ?? 40);
const other = (path) => (path.endsWith('.ts') ? 'names.gcl' : 'names.ts');

/** There and back. The texts by their paths, or none if the original is rightly refused. */
function roundTrip(path, text) {
  let there;
  try {
    there = translated(path, { [path]: text });
  } catch (error) {
    if (error instanceof SourceError && !(error instanceof TranslationError)) return [];
    throw new Error(`${error.message}\n${text}`, { cause: error });
  }
  try {
    return [
      [other(path), there],
      [path, translated(other(path), { [other(path)]: there })],
    ];
  } catch (error) {
    throw new Error(`${error.message}\n${there}`, { cause: error });
  }
}

/** A field may be renamed, so the values go by position. */
const fitted = (value, { type }) =>
  type.kind === 'record'
    ? Object.fromEntries([...type.fields.keys()].map((name, i) => [name, Object.values(value)[i]]))
    : value;

test.each(['gcl', 'ts'] as const)(
  'a generated .%s file computes the same in translation',
  (kind) => {
    for (const { path, text, ambiguous, functions } of fc.sample(
      collidingModules(kind),
      PROGRAMS,
    )) {
      const translations = roundTrip(path, text);
      if (!ambiguous) expect(translations, text).toHaveLength(2);
      for (const [file, written] of translations) {
        const { declarations } = moduleOf(file, { [file]: written });
        const routines = declarations.flatMap(({ routine }) => routine ?? []);
        functions.forEach(({ inputs, expected }, position) => {
          const routine = routines[position];
          for (const input of inputs) {
            const values = input.map((value, i) => fitted(value, routine.parameters[i]));
            const { result, fault } = interpret(routine, values);
            const outcome = fault?.kind === 'postcondition' ? 'violated' : (fault ?? result);
            expect(outcome, `${text}\n${written}`).toBe(expected(input));
          }
        });
      }
    }
  },
);

test.each(['names.gcl', 'names.ts'])('%s is translated with its names exchanged', (path) => {
  const text = readFileSync(new URL(`samples/${path}`, import.meta.url), 'utf8');
  expect(roundTrip(path, text)).toHaveLength(2);
  const texts = fc.sample(renamings(text, moduleOf(path, { [path]: text })), PROGRAMS);
  expect(texts.filter((each) => roundTrip(path, each).length > 0).length).toBeGreaterThan(
    PROGRAMS / 5,
  );
});

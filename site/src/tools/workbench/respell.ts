// The reader's text in its other spelling.
import { isStep } from '../../../../src/workspace/steps.ts';
import { startOf } from '../../../../src/language/source-error.ts';
import type { Declaration, Module } from '../../../../src/language/syntax.ts';
import { translateModule } from '../../../../src/library/translate.ts';
import { routineOf, SOURCES } from '../../book/sources.ts';
import { isWholeModule, readAsWritten, unlessRefused, type Reading } from './reading.ts';
import { spellingIn, type Text } from './subject.ts';

/** Undefined unless both the text and its translation can be read. */
export function respell({ subject, code }: Text): string | undefined {
  const translate = (part: (reading: Reading) => Module | undefined): string | undefined => {
    const written = unlessRefused(subject, () => {
      const reading = readAsWritten({ subject, code });
      const module = part(reading);
      if (!module) return {};
      const paths =
        spellingIn(code) === 'notation' ? reading.unsaid : [...module.uses, module.path];
      const implicit = paths.map((path) => ({ path, specifier: specifierOf(path) }));
      const readBack = (text: string): Reading => readAsWritten({ subject, code: text });
      return { text: translateModule(module, reading.library, { implicit, readBack }) };
    });
    return 'slips' in written ? undefined : written.text;
  };
  return (
    translate((reading) => programAlone({ subject, code }, reading)) ??
    translate(({ module }) => module)
  );
}

/** How a text in the same folder, or an answer, imports one of the modules that it is given. */
export function specifierOf(path: string): string {
  const name = path.slice(path.lastIndexOf('/') + 1);
  return isStep(path) ? `feijen-post-office/steps/${name.replace(/\.ts$/, '')}` : `./${name}`;
}

function useOf(path: string, module: Module): Declaration {
  return { kind: 'use', specifier: specifierOf(path), path, at: startOf(module.path) };
}

/** If the rest of its module is as the book has it, that goes without saying. */
function programAlone(text: Text, { module, routines }: Reading): Module | undefined {
  const { subject, code } = text;
  if (subject.kind !== 'program' || !isWholeModule(text)) return undefined;
  const [{ at }, book] = [routines[0], routineOf(subject.module, subject.routine).at];
  const around = (all: string, { start, end }: typeof at): string =>
    all.slice(0, start) + all.slice(end);
  if (around(code, at) !== around(SOURCES[book.path], book)) return undefined;
  const declarations = module.declarations.filter(
    (each) => each.kind === 'use' || (each.kind === 'routine' && each.routine === routines[0]),
  );
  return {
    ...module,
    declarations: [useOf(module.path, module), ...declarations],
    comments: module.comments.filter((each) => at.start <= each.at.start && each.at.end <= at.end),
  };
}

// The reader's text in its other spelling.
import { isStep } from '../../../../src/course/grading/shelf.ts';
import { startOf } from '../../../../src/language/source-error.ts';
import type { Declaration, Module } from '../../../../src/language/syntax.ts';
import { writeNotation } from '../../../../src/syntax/gcl/write/module.ts';
import { writeTypeScript } from '../../../../src/syntax/typescript/write/module.ts';
import { routineOf, SOURCES } from '../../book/sources.ts';
import { isWholeModule, readAsWritten, unlessRefused, type Reading } from './reading.ts';
import { spellingIn, type Text } from './subject.ts';

/** Undefined unless both the text and its translation can be read. */
export function respell({ subject, code }: Text): string | undefined {
  const translations = unlessRefused(subject, () => translationsOf({ subject, code }));
  if ('slips' in translations) return undefined;
  return translations.find(
    (each) => !('slips' in unlessRefused(subject, () => readAsWritten({ subject, code: each }))),
  );
}

/** The briefest first. */
function translationsOf(text: Text): string[] {
  const reading = readAsWritten(text);
  const { module, library, unsaid } = reading;
  if (spellingIn(text.code) === 'notation') {
    const said = module.declarations.map((each) => each.kind === 'use' && each.path);
    const uses = unsaid.filter((path) => !said.includes(path)).map((path) => useOf(path, module));
    const declarations = [...uses, ...module.declarations];
    const written = writeTypeScript({ ...module, declarations }, library);
    return [written.replace(/^import \{\s*\} from .*\n/gm, '').trimStart()];
  }
  const whole = writeNotation(module, library);
  const part = programAlone(text, reading);
  return [...(part ? [writeNotation(part, library)] : []), whole].map(withoutUses).concat(whole);
}

/** How a text in the same folder, or an answer, imports one of the modules that it is given. */
export function specifierOf(path: string): string {
  const name = path.slice(path.lastIndexOf('/') + 1);
  return isStep(path) ? `feijen-post-office/steps/${name.replace(/\.ts$/, '')}` : `./${name}`;
}

function useOf(path: string, module: Module): Declaration {
  return { kind: 'use', specifier: specifierOf(path), path, at: startOf(module.path) };
}

function withoutUses(notation: string): string {
  return notation
    .replace(/^use "[^"]*" \{[^}]*\}\n/gm, (use) => (use.includes(' as ') ? use : ''))
    .replace(/\n{3,}/g, '\n\n')
    .trimStart();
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

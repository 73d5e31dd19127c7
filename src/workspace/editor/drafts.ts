// A text in an editor, opened over the derivation and translated there. What the text may use
// depends on nothing that a translation changes, so both spellings get the same verdicts.
import { startOf } from '../../language/source-error.ts';
import { spellingIn } from '../../language/spelling.ts';
import type { Declaration, Module, Place } from '../../language/syntax.ts';
import { isOnOffice, isStep, specifierOf, stepsAmong } from '../steps.ts';
import { translateDraft } from '../translate.ts';
import type { DraftReading, Workspace } from '../workspace.ts';

/** One of the workspace's own programs, of which a text is an edit. */
export interface Original {
  readonly path: string;
  readonly routine: string;
}

const RELATIVE_IMPORT = /\b(?:from|use)\s*['"]\./;

/**
 * An edit of a program comes in two forms. A text that imports by relative paths is the program's
 * whole module: it replaces that, and the module's lemmas are read again over it. Any other text
 * stands beside the module, and has its functions and lemmas to hand.
 */
export function openText(workspace: Workspace, text: string, original?: Original): DraftReading {
  if (!original || !RELATIVE_IMPORT.test(text)) return openBeside(workspace, text, original);
  const path = original.path.replace(/\.ts$/, endingOf(text));
  const asModule = workspace.open({ path, text, replaces: original.path });
  if (!asModule.errors.some(({ place }) => place.path === path)) return asModule;
  // It may be a program on its own after all, which needs the module that it would replace.
  const beside = openBeside(workspace, text, original);
  return beside.errors.length === 0 ? beside : asModule;
}

function openBeside(workspace: Workspace, text: string, original?: Original): DraftReading {
  return workspace.open({
    path: (original?.path ?? '').replace(/[^/]*$/, `draft${endingOf(text)}`),
    text,
    implicitImports: isOnOffice(text) ? stepsAmong(workspace.sources) : [],
    lemmasFrom: original && isStep(original.path) ? [original.path] : [],
  });
}

function endingOf(text: string): string {
  return spellingIn(text) === 'notation' ? '.gcl' : '.ts';
}

/**
 * The text in its other spelling. Of a whole module in TypeScript, in which nothing but the program
 * has been edited, the program alone is given.
 *
 * @throws {SourceError} If the text has an error, or if the result is not the same program.
 */
export function translateText(workspace: Workspace, text: string, original?: Original): string {
  const reading = openText(workspace, text, original);
  const reopen = (other: string): DraftReading => openText(workspace, other, original);
  if (!original || !reading.draft.replaces) return translateDraft(workspace, reading, { reopen });
  const program = programAlone(workspace, reading.module, original);
  if (!program)
    return translateDraft(workspace, reading, {
      module: withRelativeImports(reading.module),
      reopen,
    });
  const draft = { ...reading.draft, implicitImports: stepsAmong(workspace.sources) };
  return translateDraft(workspace, { ...reading, draft }, { module: program, reopen });
}

/** These show that the translation is a whole module too. */
function withRelativeImports(module: Module): Module {
  const declarations = module.declarations.map((each) =>
    each.kind === 'use' && each.path && isStep(each.path) && isStep(module.path)
      ? { ...each, specifier: each.path.replace(/.*\//, './') }
      : each,
  );
  return { ...module, declarations };
}

/** Undefined unless all else in the module is letter for letter as in the source. */
function programAlone(
  workspace: Workspace,
  module: Module,
  original: Original,
): Module | undefined {
  const { path } = original;
  const source = workspace.read([path]).library.get(path);
  const [edited, unedited] = [module, source].map((each) =>
    each?.routines.find(({ name }) => name === original.routine),
  );
  if (!source || !edited || !unedited) return undefined;
  const around = ({ text }: Module, { start, end }: Place): string =>
    text.slice(0, start) + text.slice(end);
  if (around(module, edited.at) !== around(source, unedited.at)) return undefined;
  const rest: Declaration = { kind: 'use', specifier: specifierOf(path), path, at: startOf(path) };
  const kept = module.declarations.filter(
    (each) => each.kind === 'use' || (each.kind === 'routine' && each.routine === edited),
  );
  return {
    ...module,
    declarations: isStep(path) ? [rest, ...kept] : kept,
    comments: module.comments.filter(
      ({ at }) => edited.at.start <= at.start && at.end <= edited.at.end,
    ),
  };
}

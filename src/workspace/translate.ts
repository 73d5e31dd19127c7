// A draft in its other spelling. It stands apart from the workspace, so that proving loads no writer.
import type { Module } from '../language/syntax.ts';
import { translateModule } from '../library/translate.ts';
import { spellingOfFile } from '../language/spelling.ts';
import { specifierOf } from './steps.ts';
import { withoutErrors, type DraftReading, type Workspace } from './workspace.ts';

export interface TranslateOptions {
  /** A part of the draft's module, to be translated in its place. */
  readonly module?: Module;
  /** Names from the contracts that TypeScript imports even if it does not use them. */
  readonly alsoImport?: readonly string[];
  /** How the result will be opened, if not with the settings of this draft. */
  readonly reopen?: (text: string) => DraftReading;
}

/**
 * TypeScript gets an `import` for what was implicit, and the notation leaves that out. The result
 * is read back with all that the draft may use.
 *
 * @throws {SourceError} If the draft has an error, or if the result is not the same program.
 */
export function translateDraft(
  workspace: Workspace,
  reading: DraftReading,
  { module = reading.module, alsoImport, reopen }: TranslateOptions = {},
): string {
  const { draft, library } = withoutErrors(reading);
  const ending = spellingOfFile(draft.path) === 'notation' ? '.ts' : '.gcl';
  const path = draft.path.replace(/\.\w+$/, ending);
  return translateModule(module, library, {
    implicit: draft.implicitImports?.map((each) => ({ path: each, specifier: specifierOf(each) })),
    alsoImport,
    readBack: (text) => withoutErrors(reopen?.(text) ?? workspace.open({ ...draft, path, text })),
  });
}

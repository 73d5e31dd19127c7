// The reader's text in the workspace: an answer as the grader opens it, any other over the derivation.
import { functionsOf } from '../../../../src/course/exercise.ts';
import { ExerciseLibrary } from '../../../../src/course/grading/exercise-library.ts';
import { SourceError } from '../../../../src/language/source-error.ts';
import type { Routine } from '../../../../src/language/syntax.ts';
import { openText, translateText, type Original } from '../../../../src/workspace/editor/drafts.ts';
import { translateDraft } from '../../../../src/workspace/translate.ts';
import type { DraftReading } from '../../../../src/workspace/workspace.ts';
import { pathOf } from '../../book/sources.ts';
import { workspace } from '../../book/workspace.ts';
import type { Subject, Text } from './subject.ts';

export interface Opened extends DraftReading {
  /** The functions to run and to check. There are none if the page's own cannot be read. */
  readonly routines: readonly Routine[];
}

const exercises = new ExerciseLibrary(workspace);

/** Several jobs in a row ask for the same text. */
let last: { readonly key: string; readonly opened: Opened } | undefined;

export function open({ subject, code }: Text): Opened {
  const key = JSON.stringify([subject, code]);
  if (last?.key !== key) last = { key, opened: openAfresh({ subject, code }) };
  return last.opened;
}

export function openAfresh({ subject, code }: Text): Opened {
  if (subject.kind !== 'exercise') {
    const reading = openText(workspace, code, originalOf(subject));
    const routines = reading.module.routines.filter(
      ({ name }) => subject.kind === 'draft' || name === subject.routine,
    );
    return { ...reading, routines };
  }
  const reading = exercises.answer(subject.exercise, code);
  const all = reading.module.routines;
  const asked = all.filter(({ name }) => functionsOf(subject.exercise.task).includes(name));
  const helpers = all.filter((each) => !asked.includes(each));
  const isUnreadable = asked.length === 0 && reading.errors.length > 0;
  return { ...reading, routines: isUnreadable ? [] : [...helpers, ...asked] };
}

function originalOf(subject: Subject): Original | undefined {
  if (subject.kind !== 'program') return undefined;
  return { path: pathOf(subject.module), routine: subject.routine };
}

/** The text in its other spelling, or else why there is none. */
export function translate({ subject, code }: Text): { code?: string; problem?: string } {
  try {
    if (subject.kind !== 'exercise')
      return { code: translateText(workspace, code, originalOf(subject)) };
    // Not `open`, which gives an answer the exercise's contracts in place of its own.
    const asWritten = workspace.open(exercises.draft(subject.exercise, code));
    return { code: translateDraft(workspace, asWritten) };
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    const hasErrors = open({ subject, code }).errors.length > 0;
    return { problem: hasErrors ? UNREADABLE : `${error.reason} Your text is unchanged.` };
  }
}

const UNREADABLE =
  'Only a text that can be read can be translated. Mend it first: it is unchanged.';

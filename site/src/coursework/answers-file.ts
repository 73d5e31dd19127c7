// All of a student's answers as one file: to hand in, to keep, or to take to another browser.
import { CourseError } from '../../../src/course/error.ts';
import * as submission from '../../../src/course/submission.ts';
import { counted } from '../../../src/office/error.ts';
import { remember } from '../tools/keeping/history.ts';
import { allNames, save } from '../tools/keeping/store.ts';
import { SAVED_ANSWER } from '../tools/workbench/work.ts';
import { loadWork } from './saved.ts';

export type Answer = readonly [id: string, code: string];

export interface Outcome {
  readonly said?: string;
  readonly problem?: string;
  /** Imported answers that differ from those here. They wait for the student's choice. */
  readonly conflicts?: readonly Answer[];
}

/** The exercises for which this tab has an answer, saved or not. */
export function answered(): string[] {
  return allNames().flatMap((name) => /^exercise:([^:]+)$/.exec(name)?.[1] ?? []);
}

export function download(ids: readonly string[]): Outcome {
  const saved = ids.map((id) => ({ id, ...loadWork(id) }));
  const answers = saved.flatMap(({ id, content }): Answer[] =>
    content ? [[id, content.code]] : [],
  );
  const damaged = saved.filter((each) => each.damaged).map(({ id }) => id);
  const lost =
    damaged.length > 0
      ? `Your saved work on ${damaged.join(', ')} could not be read. Open the exercise to see it.`
      : undefined;
  if (answers.length === 0)
    return {
      problem: lost ?? 'This browser has no answers of yours yet, so there is nothing to download.',
    };
  const file = new Blob([submission.writeSubmission(new Map(answers))], {
    type: 'application/json',
  });
  const link = document.createElement('a');
  Object.assign(link, {
    href: URL.createObjectURL(file),
    download: submission.SUBMISSION_FILE,
  }).click();
  return {
    said: `${submission.SUBMISSION_FILE} holds ${counted(answers.length, 'answer')}.`,
    problem: lost,
  };
}

/** Saves an imported answer. The one that it replaces stays among the earlier versions. */
export function adopt([id, code]: Answer): void {
  const { content } = loadWork(id);
  if (content) remember(`exercise:${id}`, SAVED_ANSWER, content, 'import');
  save(`exercise:${id}`, SAVED_ANSWER, { code });
}

export async function imported(file: File, ids: readonly string[]): Promise<Outcome> {
  try {
    submission.refuseLargeSubmission(file.size, file.name);
    const all = [...submission.readSubmission(new Uint8Array(await file.arrayBuffer()), file.name)];
    const known = all.filter(([id]) => ids.includes(id));
    const here = (id: string): string | undefined => loadWork(id).content?.code;
    const conflicts = known.filter(([id, code]) => (here(id) ?? code) !== code);
    const fresh = known.filter(([id]) => here(id) === undefined);
    fresh.forEach(adopt);
    const others = all.length - known.length;
    const left =
      others > 0 ? ` Left out ${others}, for exercises that this site does not have.` : '';
    return { said: `Imported ${counted(fresh.length, 'answer')}.${left}`, conflicts };
  } catch (error) {
    if (error instanceof CourseError) return { problem: `${error.message} Nothing was changed.` };
    throw error;
  }
}

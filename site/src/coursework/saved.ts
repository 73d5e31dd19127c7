// A student's work on one exercise. Its grade is saved apart, so that grading never writes an answer.
import { load, save, watch, type Saved } from '../tools/keeping/store.ts';
import { SAVED_ANSWER, SAVED_GRADE, type Answer, type Checked } from '../tools/workbench/work.ts';

export function loadWork(id: string): Saved<Answer> {
  const saved = load(`exercise:${id}`, SAVED_ANSWER);
  const { content: checked } = load(`grade:${id}`, SAVED_GRADE);
  const { content } = saved;
  return content && content.code === checked?.code ? { content: { ...content, checked } } : saved;
}

/** False if the answer has changed meanwhile, so that the grade is of no use. */
export function saveGrade(id: string, code: string, { status, score }: Checked): boolean {
  const isCurrent = loadWork(id).content?.code === code;
  if (isCurrent) save(`grade:${id}`, SAVED_GRADE, { code, status, score });
  return isCurrent;
}

export function watchWork(id: string, changed: () => void): void {
  watch(`exercise:${id}`, changed);
  watch(`grade:${id}`, changed);
}

// Which of a student's answers to one exercise is graded.
import { functionsOf, isUntouched, type Exercise } from '../exercise.ts';
import { answerPaths } from '../handouts/handout.ts';
import type { Answer } from './answers.ts';
import type { Entry } from './entries.ts';
import { functionsIn, type Match } from './matching.ts';

export interface Copy extends Answer, Pick<Match, 'by'>, Pick<Entry, 'attachment'> {}

export function isAttempt(exercise: Exercise, { text }: Answer): boolean {
  return text === undefined || !isUntouched(exercise, text);
}

/** The one to grade, and what the instructor should know of the choice. */
export function choose(
  exercise: Exercise,
  copies: readonly Copy[],
): { readonly chosen: Answer; readonly problems: string[] } {
  const [chosen, ...others] = inOrderOfChoice(exercise, copies);
  const has = (text = ''): string[] =>
    functionsOf(exercise.task).filter((name) => functionsIn(text).has(name));
  const problems = others
    .filter((other) => other.by !== 'beside' && isAttempt(exercise, other))
    .filter(({ text }) => text === undefined || text.trim() !== chosen.text?.trim())
    .map(({ source, text, problem }) => {
      if (problem) return `${chosen.source} was graded. ${problem}`;
      const isRest = has(text).some((name) => !has(chosen.text).includes(name));
      const rule = isRest ? ' An answer must be one file.' : '';
      return `${chosen.source} was graded, but ${source} differs from it.${rule}`;
    });
  if (chosen.by !== 'name')
    problems.unshift(`${chosen.source} was graded as ${exercise.id}, whose function it has.`);
  return { chosen, problems };
}

/**
 * Work before a starter, and a file that is named for the exercise before another. Then what a handout
 * tells the student: the .gcl file before its .ts twin, and the file that its own check reads. Then a
 * later upload, which has gained a `-2` or a `(2)`.
 */
function inOrderOfChoice(exercise: Exercise, copies: readonly Copy[]): Copy[] {
  const rank = (copy: Copy): number => {
    if (!isAttempt(exercise, copy)) return 0;
    return copy.text === undefined ? 1 : 2 + ['beside', 'function', 'name'].indexOf(copy.by);
  };
  const worked = new Set(copies.filter((copy) => rank(copy) > 1).map(({ source }) => source));
  const hasTwin = ({ source }: Copy): number =>
    Number(source.endsWith('.ts') && worked.has(source.replace(/ts$/, 'gcl')));
  const checked = ({ source }: Copy): number =>
    Number(answerPaths(exercise).some((path) => source.endsWith(path)));
  const upload = ({ source }: Copy): number => {
    const [, dashed, bracketed] =
      /(?:-(\d+)|\((\d+)\))\./.exec(source.replace(exercise.id, '')) ?? [];
    return Number(dashed ?? bracketed ?? 0);
  };
  return copies.toSorted(
    (x, y) =>
      rank(y) - rank(x) ||
      hasTwin(x) - hasTwin(y) ||
      checked(y) - checked(x) ||
      (y.attachment ?? 0) - (x.attachment ?? 0) ||
      upload(y) - upload(x) ||
      x.source.length - y.source.length ||
      Number(x.source > y.source) - Number(x.source < y.source),
  );
}

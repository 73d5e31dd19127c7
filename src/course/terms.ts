// What an exercise's task asks beyond its contract, in words. The page, the sheet and a handout show these.
import type { Task } from './exercise.ts';

const KEEP = {
  statements: 'The statements stay as they are. You may add variables of your own.',
  invariants: 'The loop keeps its guard and its invariant. You may add conjuncts.',
} as const;

/** Names stand between backticks. */
export function termsOf(task: Task): string[] {
  if (task.kind !== 'program') return [];
  const { keep, mayCall, mayChange = [], byHand, supplied = [], linear } = task;
  const listed = (names: readonly string[]): string =>
    new Intl.ListFormat('en-GB').format(names.map((name) => `\`${name}\``));
  const except =
    supplied.length > 0
      ? ` If you use the given ${listed(supplied)}, no calculation is owed for that.`
      : '';
  return [
    keep && KEEP[keep],
    mayCall.length > 0 && `Your statements may use ${listed(mayCall)}.`,
    mayChange.length > 0 && `Your statements may change ${listed(mayChange)}.`,
    byHand &&
      `Marked by hand: a conjunct with a quantifier or a call in it must be kept by a calculation of yours.${except} Whatever that rests on, such as a lemma of your own, must be calculated too. A right guess earns only part.`,
    linear &&
      'It must take linear time, or it earns half. That is tested, by counting steps on growing inputs.',
  ].filter((term) => typeof term === 'string');
}

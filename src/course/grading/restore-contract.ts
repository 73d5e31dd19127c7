// The specification always comes from the instructor's copy.
import { subexpressions } from '../../language/expression.ts';
import { atEntry } from '../../language/routine.ts';
import type { Relation, Routine } from '../../language/syntax.ts';
import { inTermsOf, keyOf } from './same-as-starter.ts';

const TERMS = ['requires', 'ensures', 'exactIf'] as const;

/**
 * Gives the student's function the starter's contract, and tells whether it had another. This is
 * done in place, straight after reading, so that every call of the function sees that contract too.
 */
export function restoreContract(answer: Routine, starter: Routine): boolean {
  // A function that is graded must meet its obligations, from which a shorthand is exempt.
  Object.assign(answer, { isShorthand: false });
  const keysOf = (relations: readonly Relation[]): string =>
    JSON.stringify(relations.map(({ name, condition }) => [name, keyOf(answer, condition)]));
  const setFor = (term: (typeof TERMS)[number]): Relation[] =>
    starter[term].map(({ name, condition }) => ({
      name,
      condition: inTermsOf(starter, condition, answer),
      at: { ...answer.at },
    }));
  const changed = TERMS.filter((term) => keysOf(answer[term]) !== keysOf(setFor(term)));
  if (changed.length > 0) {
    const first = answer.changes.map((each) => [atEntry(each), each] as const);
    Object.assign(answer, { abbreviations: new Map([...first, ...answer.abbreviations]) });
  }
  for (const term of changed) {
    const relations = setFor(term);
    const callees = relations
      .flatMap(({ condition }) => subexpressions(condition))
      .flatMap((part) => (part.kind === 'call' ? [part.callee] : []));
    Object.assign(answer, { [term]: relations, callees: new Set([...answer.callees, ...callees]) });
  }
  return changed.length > 0;
}

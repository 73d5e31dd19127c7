// The specification always comes from the instructor's copy.
import { fits } from '../../calculus/finiteness.ts';
import { mapRelations } from '../../language/command.ts';
import { and, subexpressions, TRUE } from '../../language/expression.ts';
import { withUnits } from '../../language/extremes.ts';
import { atEntry } from '../../language/routine.ts';
import { expressionKey, inEitherSpelling, type Labels } from '../../language/sameness.ts';
import type { Relation, Routine } from '../../language/syntax.ts';
import { isUnnamed } from '../../workspace/print/notation.ts';
import { inTermsOf, keyOf } from './same-as-starter.ts';

const TERMS = ['requires', 'ensures', 'exactIf'] as const;
type Term = (typeof TERMS)[number];

const ANY_NAMES: Labels = { variable: () => '', callee: () => '' };

/**
 * Gives the student's function the starter's contract, and tells whether it had another. This is
 * done in place, straight after reading, so that every call of the function sees that contract too.
 */
export function restoreContract(answer: Routine, starter: Routine): boolean {
  // A function that is graded must meet its obligations, from which a shorthand is exempt.
  Object.assign(answer, { isShorthand: false });
  // A relation without a name goes by its text, which may be spelt in several ways.
  const keysOf = (named: readonly Relation[], relations: readonly Relation[] = named): string =>
    JSON.stringify(
      relations.map(({ condition }, i) => [
        isUnnamed(named[i]) || named[i].name,
        keyOf(answer, condition),
      ]),
    );
  const setFor = (term: Term): Relation[] =>
    starter[term].map(({ name, condition }) => ({
      name,
      condition: inTermsOf(starter, condition, answer),
      at: { ...answer.at },
    }));
  const changed = TERMS.filter(
    (term) => keysOf(answer[term]) !== keysOf(starter[term], setFor(term)),
  );
  // `maximum` asks more than MAX does in some places. To write the other there is no offence.
  const demandsOf = (term: Term, relations: readonly Relation[]): string => {
    const inFull = mapRelations(relations, (each) => inTermsOf(answer, each, answer));
    const conditions = withUnits({ ...answer, [term]: inFull })[term].map((each) => each.condition);
    return conditions.map((each) => expressionKey(inEitherSpelling(each), ANY_NAMES)).join();
  };
  const restored = TERMS.filter(
    (term) =>
      changed.includes(term) || demandsOf(term, answer[term]) !== demandsOf(term, setFor(term)),
  );
  if (restored.length > 0) {
    const first = answer.changes.map((each) => [atEntry(each), each] as const);
    Object.assign(answer, { abbreviations: new Map([...first, ...answer.abbreviations]) });
  }
  for (const term of restored) {
    const relations = setFor(term);
    const callees = relations
      .flatMap(({ condition }) => subexpressions(condition))
      .flatMap((part) => (part.kind === 'call' ? [part.callee] : []));
    Object.assign(answer, { [term]: relations, callees: new Set([...answer.callees, ...callees]) });
  }
  demandFiniteResult(answer, starter);
  return changed.length > 0;
}

/**
 * An answer may compute with ∞, but must return a finite number wherever the starter does. That is
 * made part of the first postcondition, since one more would earn a mark of its own.
 */
function demandFiniteResult(answer: Routine, starter: Routine): void {
  const finite = fits(answer.result, starter.result.type).map(({ condition }) => condition);
  if (finite.length === 0) return;
  const [first = { name: 'finite', condition: TRUE, at: { ...answer.at } }, ...rest] =
    answer.ensures;
  const name = answer.ensures.length > 0 ? `${first.name} (with a finite result)` : first.name;
  const condition = and(...finite, first.condition);
  Object.assign(answer, { ensures: [{ ...first, name, condition }, ...rest] });
}

// The goals of partial credit. Their weights are fixed, so no answer can add easy ones or drop hard ones.
import { isFree } from '../../../calculus/hints.ts';
import { loopsOf } from '../../../language/command.ts';
import { freeVariables, subexpressions } from '../../../language/expression.ts';
import type { Routine } from '../../../language/syntax.ts';
import { isSupplied } from '../../../prover/index.ts';
import type { ProgramTask } from '../../exercise.ts';
import type { CreditGoal } from '../../result.ts';
import { shapeOf } from '../same-as-starter.ts';
import { variablesBehindResult } from '../rules.ts';
import type { Invariant } from './invariant.ts';
import type { RunResult } from './runs.ts';
import type { Conjunct } from './trial.ts';

/** docs/grading.md states these for users. */
export const WEIGHTS = {
  gives: 2,
  entry: 1,
  kept: 2,
  calculated: 4,
  ends: 1,
  runs: 1,
  proved: 1,
} as const;

export const ENDS = 'a bound shows that it ends';

export type Aspect = keyof typeof WEIGHTS;

/** The goals of one aspect share its weight equally. */
export type Goals = Partial<Record<Aspect, readonly CreditGoal[]>>;

export function goalsOf(
  invariant: Invariant,
  runResult: RunResult,
  starter: Routine,
  task: ProgramTask,
): Goals {
  const { routine } = invariant.trial;
  const hasLoop = loopsOf(routine.body).length > 0;
  // If the negated guard alone gives the postcondition, the invariant earns nothing unless the runs are right.
  const isByGuardAlone = hasLoop && runResult !== 'right' && invariant.needed.length === 0;
  const when = invariant.needsOtherGuard ? 'under the right guard' : 'at the end';
  const gives = routine.ensures.map((post) => ({
    name: hasLoop ? `the invariant gives ${post.name} ${when}` : `${post.name} holds at the end`,
    met: invariant.gives.includes(post) && !isByGuardAlone,
  }));
  const proved = [{ name: 'every obligation is proved', met: false }];
  if (!hasLoop && loopsOf(starter.body).length === 0) return { gives, proved };

  const useful = invariant.gives.length > 0 ? usefulConjuncts(invariant, starter) : [];
  // A range such as 0 ≤ n ≤ N counts only if it is all there is: n ≠ N needs it, and n < N may not.
  const beyondRanges = useful.filter((each) => !isRange(each));
  const counted = beyondRanges.length > 0 ? beyondRanges : useful;
  // Invariance holds vacuously if the body aborts, changes nothing or is never reached, so it earns no mark there.
  const hasRounds = runResult !== 'stuck' && !invariant.hasUnrelatedGuard;
  const kept = hasRounds ? invariant.kept(counted, useful) : [];
  const owed = counted.filter(
    ({ condition }) => !isFree(condition) && !isSupplied(condition, routine, task.supplied ?? []),
  );
  const each = (
    some: readonly Conjunct[],
    says: string,
    met: (x: Conjunct) => boolean,
  ): CreditGoal[] =>
    some.length > 0
      ? some.map((conjunct) => ({ name: `${conjunct.name} ${says}`, met: met(conjunct) }))
      : [{ name: `that invariant ${says}`, met: false }];
  const isEntered = counted.length > 0 && counted.every((x) => invariant.holdsOnEntry(x));
  const isCalculated = (x: Conjunct): boolean =>
    kept.includes(x) && invariant.isCalculated(x, useful, owed);
  const ends = hasLoop && !invariant.hasUnrelatedGuard && invariant.meets('bound');
  return {
    gives,
    entry: [{ name: 'that invariant holds on entry', met: isEntered }],
    kept: each(counted, 'is kept', (x) => kept.includes(x)),
    ...(task.byHand && { calculated: each(owed, 'is kept by a calculation', isCalculated) }),
    ends: [{ name: ENDS, met: ends }],
    runs: [
      { name: 'every test run gives the right result', met: hasLoop && runResult === 'right' },
    ],
    proved,
  };
}

/**
 * The conjuncts that can earn marks: those needed for the postcondition, and those that are the first
 * to describe a variable, if the starter has the conjunct or the result is computed from the variable.
 */
function usefulConjuncts(
  { outer, needed, trial: { routine } }: Invariant,
  starter: Routine,
): Conjunct[] {
  const loops = loopsOf(starter.body);
  const set = loops.flatMap(({ invariant }) => invariant.map((x) => shapeOf(starter, x.condition)));
  const behind = variablesBehindResult(routine);
  const described = new Set<string>();
  const namesIn = ({ condition, loop }: Conjunct): string[] =>
    loop.changes.map(({ name }) => name).filter((name) => freeVariables(condition).has(name));
  return [...needed, ...outer.filter((each) => !needed.includes(each))].filter((each) => {
    const further = namesIn(each).filter((name) => !described.has(name));
    const isUseful =
      needed.includes(each) ||
      (set.includes(shapeOf(routine, each.condition)) && further.length > 0) ||
      (freeVariables(each.condition).size > 1 && further.some((name) => behind.has(name)));
    if (isUseful) for (const name of further) described.add(name);
    return isUseful;
  });
}

/** An inequality between sums of variables, lengths and numbers. */
function isRange({ condition }: Conjunct): boolean {
  if (condition.kind !== 'operation' || !/^[<>]/.test(condition.operator)) return false;
  return condition.operands
    .flatMap(subexpressions)
    .every((part) =>
      part.kind === 'operation'
        ? ['+', '-', 'length'].includes(part.operator)
        : ['variable', 'literal', 'field'].includes(part.kind),
    );
}

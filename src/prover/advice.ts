// Why there is no verdict, and what to try.
import { printValues } from '../interpreter/values.ts';
import { commandsOn, isLoop } from '../calculus/paths.ts';
import { conjuncts, subexpressions } from '../language/expression.ts';
import type { Obligation } from '../calculus/obligations.ts';
import type { Expression, Place, Routine } from '../language/syntax.ts';
import type { Unknown } from './report.ts';
import { byName } from './search/inputs.ts';
import type { Refutation } from './search/search.ts';
import { HIGHEST_DEGREE } from './smt/products.ts';
import type { Result } from './solving.ts';

export type Reason = Pick<Unknown, 'cause' | 'advice'>;

export const NO_SOLVER: Reason = {
  cause: 'no solver',
  advice: 'Testing found no fault, but only the solver can show that there is none.',
};

export const CONTRADICTION: Reason = {
  cause: 'contradiction',
  advice:
    'The precondition contradicts itself: no input meets it, so anything would follow from it.',
};

export function tooLarge(problem: string): Reason {
  return {
    cause: 'budget',
    advice: `${problem}. Split the function into smaller ones with contracts.`,
  };
}

export function restsOn(names: readonly string[]): Reason {
  const [list, verb] = [names.join(', '), names.length === 1 ? 'is' : 'are'];
  return { cause: 'rests on', advice: `It rests on ${list}, which ${verb} not proved.` };
}

export const PROVER_AT_FAULT: Reason = {
  cause: 'prover',
  advice: 'The solver accepted this, but it also accepted a claim that a run has refuted.',
};

/** For a conjunct of an invariant that has no value in a state which those before it allow. */
export function withoutValue(routine: Routine, refutation: Refutation): Reason {
  const { input, before, loop, valueBefore } = refutation;
  const state = printValues({ ...byName(routine, input), ...before });
  // Those before it hold in this state, so a range that is false in it stands too late.
  const late = (loop?.invariant ?? []).filter(
    ({ condition }) => isRange(condition) && valueBefore(condition) === false,
  );
  const mend =
    late.length > 0
      ? `Put ${late.map(({ name }) => name).join(' and ')} before it.`
      : 'State the ranges that it needs in a conjunct before it.';
  return {
    cause: 'undefined',
    advice: `Each conjunct of an invariant must have a value wherever those before it hold. This one has none with ${state}. ${mend}`,
  };
}

function isRange(condition: Expression): boolean {
  return conjuncts(condition).every(
    (part) => part.kind === 'operation' && ['<', '<=', '>', '>='].includes(part.operator),
  );
}

/** For an obligation that fails in a state which an input reaches, though no run was seen to fail. */
export function unstopped(routine: Routine, { input }: Refutation, { kind }: Obligation): Reason {
  const values = printValues(byName(routine, input));
  const seen = `It does not hold${values && ` with ${values}`}, though no run was seen to fail on it.`;
  if (kind !== 'definedness') return { cause: 'no proof', advice: seen };
  return {
    cause: 'undefined',
    advice: `${seen} The body of a quantifier must have a value throughout its range, even where a run has stopped looking.`,
  };
}

export function noInvariant({ line }: Place): string {
  return `The loop at line ${line} has no invariant, so nothing is known of the variables that it assigns.`;
}

/** For an obligation that was neither proved nor refuted. */
export function undecided(obligation: Obligation, result: Result, hasSolver: boolean): Reason {
  if (obligation.unbounded) {
    const { loop } = obligation;
    const lacks = loop?.invariant.length === 0 ? 'no invariant and no bound' : 'no bound';
    const advice = loop
      ? `The loop has ${lacks}. Give it a bound: an integer that is at least 0 when a round starts, and that each round lowers.`
      : 'The recursion has no bound. Give each function in it one: an integer, at least 0, that each call lowers.';
    return { cause: 'no bound', advice };
  }
  if (result.outOfTime) {
    const advice =
      'Time ran out before the solver answered. That says nothing about the program: try again.';
    return { cause: 'time', advice };
  }
  if (result.solverError)
    return { cause: 'solver error', advice: `The solver failed: ${result.solverError}` };
  if (result.tooLarge) return tooLarge(result.tooLarge);
  if (!hasSolver) return NO_SOLVER;
  if (result.needsExactIf) {
    const advice =
      'It follows from exactIf, but that is assumed only to show that arithmetic is exact. Move what this needs to requires.';
    return { cause: 'exactIf', advice };
  }
  if (result.besideFault) {
    const advice = 'It was tried only briefly, since another obligation fails. Mend that first.';
    return { cause: 'no proof', advice };
  }
  if (result.starved) {
    const advice =
      'It was tried only briefly, since so many other obligations were not proved. Mend those first.';
    return { cause: 'budget', advice };
  }
  if (result.highDegree) {
    const advice = `It has a product of a degree above ${HIGHEST_DEGREE}, which is more than the solver is asked to multiply. Compute that in functions of a lower degree, with postconditions that say what is needed.`;
    return { cause: 'budget', advice };
  }
  const ending = result.ranOut
    ? 'The budget for the proof ran out, and no fault was found.'
    : 'Neither a proof nor a fault was found.';
  return {
    cause: result.ranOut ? 'budget' : 'no proof',
    advice: `${ending} ${suggestion(obligation)}`,
  };
}

function suggestion({ routine, kind, context, statements, goal }: Obligation): string {
  const path = commandsOn([...context, ...statements]);
  const loops = path.filter(isLoop).map(({ loop }) => loop);
  const bare = loops.find(({ invariant, changes }) => invariant.length === 0 && changes.length > 0);
  if (bare) return `${noInvariant(bare.at)} Give it one.`;
  const formulas = path.flatMap((each) => {
    if (each.kind === 'assign') return each.values;
    return each.kind === 'assume' ? each.relation.condition : [];
  });
  const programs = [goal, ...formulas]
    .flatMap(subexpressions)
    .flatMap((part) => (part.kind === 'call' ? part.callee : []))
    .filter(({ role }) => role === 'program');
  const silent = programs.find(({ ensures }) => ensures.length === 0);
  if (silent)
    return `A function with a loop or a choice is known only by its contract: give ${silent.name} a postcondition.`;
  const names = [...new Set(programs.map(({ name }) => name))].join(' and ');
  const weak = `Of ${names} nothing is known but the postcondition: see first whether that says enough. `;
  return `${names && weak}${remedy(routine, kind, loops.length > 0)}`;
}

function remedy(routine: Routine, kind: Obligation['kind'], hasLoop: boolean): string {
  if (kind === 'exactness')
    return `Say how large the numbers can be, in exactIf${hasLoop ? ' and in the invariant' : ''}.`;
  if (routine.role === 'lemma' && !routine.bound)
    return 'If this needs induction, give the lemma a bound and let it call itself. Otherwise cite a lemma for the missing step.';
  const first = hasLoop ? 'Say more in the invariant, or state' : 'State';
  return `${first} the missing fact as a lemma and cite it. The solver does no induction by itself.`;
}

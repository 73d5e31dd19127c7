// The rule for "by hand": whatever the keeping of a conjunct rests on is itself shown by hand.
// This file says which obligations those are, and what each may use. justify.ts holds them to it.
import { definitionsIn, type Law } from '../../calculus/hints.ts';
import type { Obligation, ObligationKind } from '../../calculus/obligations.ts';
import { loopsOf } from '../../language/command.ts';
import { areSame } from '../../language/sameness.ts';
import { reachable } from '../../language/routine.ts';
import type { Expression, Loop, Routine } from '../../language/syntax.ts';
import { calledIn, isArithmetic, isPlainlyComputed, mayStateLaw } from './formulas.ts';
import { Support } from './support.ts';

export interface ByHand {
  /** The whole rule. Without it, only the keeping itself is by hand, and not what that rests on. */
  readonly strict?: boolean;
  /** Imported predicates that need no calculation where one is a conjunct of an invariant. */
  readonly supplied?: readonly string[];
}

/**
 * What a proof by hand may use, beyond what it always may: arithmetic and logic, the guards and the
 * assignments on its path, the invariants, and the conclusions of calculations.
 */
export interface Means {
  /** The function's precondition, and the conclusions of the lemmas that it calls. */
  readonly contracts: boolean;
  readonly laws: readonly Law[];
  readonly definitions: readonly Routine[];
  /** Whether the prover may show the precondition of a definition or a lemma that is used. */
  readonly provisosByProver: boolean;
  /** What to tell the author if these do not suffice. */
  readonly advice: string;
}

/** Gives no means for an obligation that is left to the prover. */
export type Rule = (obligation: Obligation) => Means | undefined;

const LEFT_UNLESS_STRICT: readonly ObligationKind[] = [
  'initialisation',
  'exit',
  'bound',
  'definedness',
];

const ADVICE = {
  kept: 'it does not follow from the invariant and the calculations on its way. Calculate what is wanted.',
  supplied:
    'a supplied predicate is left to the prover only if no quantifier and no recursive function goes into its arguments or into a guard. Give it plain variables, or calculate what is wanted.',
  entry:
    'the entry of this loop was left to the prover, and the keeping of an invariant rests on it. Calculate what is wanted before the loop.',
  conclusion:
    'this conclusion was left to the prover. By hand, a lemma or a helper of your own needs a calculation too. Calculate what is wanted in its body.',
  precondition:
    'this precondition was left to the prover, and the keeping of an invariant may rest on the call. Calculate what is wanted before the call.',
  bound:
    'it was left to the prover that this ends, and the keeping of an invariant may rest on that. Calculate what is wanted.',
  deferred:
    'it was left to the prover, though an invariant may put off until here what a round should show. Calculate what is wanted after the loop, or simplify the invariant.',
  other:
    'it was left to the prover, and the keeping of an invariant may rest on it. Calculate what is wanted before this statement.',
} as const;

/** The rule for the author's own routines. Those that they import are taken as given. */
export function ruleFor(own: readonly Routine[], setting: true | ByHand): Rule {
  const { strict, supplied = [] }: ByHand = setting === true ? {} : setting;
  // Each file is taken alone, so that its verdicts do not depend on which others are proved with it.
  const supports = new Map(
    [...new Set(own.map(({ at }) => at.path))].map((path) => [
      path,
      new Support(own.filter(({ at }) => at.path === path)),
    ]),
  );
  return (obligation) => {
    const { routine, goal, relation, loop, kind } = obligation;
    const support = supports.get(routine.at.path);
    // Nothing by hand rests on an assertion that was left to the prover: see assertions.ts.
    if (!support || kind === 'assertion') return undefined;
    const isNamed = !!loop && !!relation && isSupplied(goal, routine, supplied);
    if (isNamed && isPlainlyComputed(goal, routine, support.isHelper(routine))) return undefined;
    const means: Means = {
      contracts: false,
      laws: [],
      definitions: definitionsIn(goal),
      provisosByProver: !strict,
      advice: ADVICE.kept,
    };
    const advice = isNamed && { advice: ADVICE.supplied };
    if (kind === 'step' || isKeeping(obligation)) return { ...means, ...advice };
    if ((!strict && LEFT_UNLESS_STRICT.includes(kind)) || mayBeLeft(obligation, support))
      return undefined;
    const isAfterwards = support.mayOweLaw(routine) && isAfterKeeping(obligation, support);
    const further = isAfterwards
      ? meansAtEnds(routine, ADVICE.deferred)
      : meansOfSupport(obligation, means.definitions);
    return { ...means, ...further, ...advice };
  };
}

/** It goes by the function that is called, since a student may give any conjunct any name. */
export function isSupplied(
  conjunct: Expression,
  within: Routine,
  names: readonly string[],
): boolean {
  if (conjunct.kind !== 'call') return false;
  return conjunct.callee.at.path !== within.at.path && names.includes(conjunct.callee.name);
}

/** The entry of an inner loop that repeats a conjunct of an outer one is that conjunct's keeping. */
function isKeeping({ kind, loop, goal, routine }: Obligation): boolean {
  if (kind !== 'initialisation') return kind === 'invariance';
  return loopsAround(loop, routine)
    .flatMap(({ invariant }) => invariant)
    .some(({ condition }) => areSame(condition, goal));
}

function loopsAround(loop: Loop | undefined, { body }: Routine): Loop[] {
  return loopsOf(body).filter((outer) =>
    loopsOf([outer])
      .slice(1)
      .some((each) => each === loop),
  );
}

/** The obligations that the whole rule leaves to the prover. One that is not listed is by hand. */
function mayBeLeft(obligation: Obligation, support: Support): boolean {
  const { kind, routine, loop, call, statement } = obligation;
  if (kind === 'exactness') return true;
  // That an expression has a value is never assumed afterwards.
  if (kind === 'definedness' && !statement) return !call || !support.handsOnFacts(call.callee);
  if (kind !== 'initialisation')
    return !support.mayOweLaw(routine) && isAfterKeeping(obligation, support);
  const isOutermost = !support.isHelper(routine) && loopsAround(loop, routine).length === 0;
  return isOutermost && !mayStateLaw(obligation) && !support.mayOweLaw(routine, loop);
}

/** Whether no round of any loop can assume what the obligation shows. */
function isAfterKeeping(obligation: Obligation, support: Support): boolean {
  const { kind, routine, loop, call, statement } = obligation;
  if (support.isHelper(routine)) return false;
  if (kind === 'exit') return true;
  if (kind === 'bound') return !loop || !support.comesBeforeKeeping(loop, routine);
  const isHandedOn = !!call && support.handsOnFacts(call.callee);
  return !!statement && !isHandedOn && !support.comesBeforeKeeping(statement, routine);
}

/** What may be used for an obligation on which a keeping rests. `ofGoal` are the definitions that make up its goal. */
function meansOfSupport(
  { kind, routine, goal, loop, call }: Obligation,
  ofGoal: readonly Routine[],
): Partial<Means> {
  if (kind === 'initialisation' && routine.role !== 'lemma' && !loopsAround(loop, routine).length)
    return meansAtEnds(routine, ADVICE.entry);
  // A function that only abbreviates arithmetic is free, unless it is what the claim is about.
  const subject = kind === 'exit' || kind === 'initialisation' ? calledIn(goal) : [];
  const free = [...reachable(routine)].filter(
    (each) => isArithmetic(each) && !subject.includes(each),
  );
  const byKind: Partial<Record<ObligationKind, string>> = {
    initialisation: ADVICE.entry,
    exit: ADVICE.conclusion,
    bound: ADVICE.bound,
  };
  const advice = byKind[kind] ?? (call ? ADVICE.precondition : ADVICE.other);
  return { contracts: true, definitions: [...ofGoal, ...free], advice };
}

/** An outermost loop begins and ends at the ends of its range, and to say so is no derivation. */
function meansAtEnds(routine: Routine, advice: string): Partial<Means> {
  const definitions = [...reachable(routine)].filter(({ cycle }) => cycle.size === 0);
  return { contracts: true, laws: ['empty range', 'one point'], definitions, advice };
}

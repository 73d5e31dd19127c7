// How much a formula can say, once its variables and definitions are traced to what they stand for.
import { isFree, isQuantifier } from '../../calculus/hints.ts';
import { intervalOf } from '../../language/intervals.ts';
import type { Obligation } from '../../calculus/obligations.ts';
import { changedBy, commandsOn } from '../../calculus/paths.ts';
import { cached } from '../../language/cached.ts';
import { allCommands, evaluatedBy } from '../../language/command.ts';
import { children, freeVariables, subexpressions } from '../../language/expression.ts';
import { reachable, unfolded } from '../../language/routine.ts';
import { substitute } from '../../language/substitute.ts';
import type { Expression, Loop, Routine } from '../../language/syntax.ts';

const FEW_INDICES = 4;

export function calledIn(formula: Expression): Routine[] {
  return subexpressions(formula).flatMap((part) => (part.kind === 'call' ? part.callee : []));
}

/** Whether the routine and all that it calls do without quantifiers and recursion. */
export const isArithmetic = cached((routine: Routine): boolean =>
  [routine, ...reachable(routine)].every(
    (each) => each.cycle.size === 0 && !meaningOf(each).flatMap(subexpressions).some(isQuantifier),
  ),
);

/**
 * Whether only arithmetic goes into the arguments of a call. A helper's parameters can stand for
 * anything that its precondition says, so that may only be arithmetic, or such calls of imported routines.
 */
export function isPlainlyComputed(call: Expression, routine: Routine, isHelper: boolean): boolean {
  const preconditions = (isHelper ? routine.requires : []).flatMap(({ condition }) =>
    condition.kind === 'call' && isImported(condition.callee, routine)
      ? condition.operands
      : condition,
  );
  return behind([...children(call), ...preconditions], routine).every(isPlain);
}

/** Whether it does without quantifiers and recursion, even in what it calls. */
function isPlain(formula: Expression): boolean {
  return subexpressions(formula).every((part) =>
    part.kind === 'call' ? isArithmetic(part.callee) : !isQuantifier(part),
  );
}

/**
 * Whether the invariant might be kept by logic alone, and leave the law that it needs to be shown
 * after the loop. LAW ⇒ J does so, and so does J ∨ ¬LAW(w), if a round tests J to set w.
 */
export function loopMayDeferLaw(loop: Loop, routine: Routine): boolean {
  const conjuncts = loop.invariant.map(({ condition }) => condition);
  const inRounds = allCommands([loop]).flatMap(evaluatedBy);
  return (
    conjuncts.some((each) => mayBeLaw([each], routine)) ||
    behind(conjuncts, routine).some((each) => inRounds.includes(each) && !isPlain(each))
  );
}

/** The same of a postcondition that is shown by induction. A function's result can serve as the w. */
export function inductionMayDeferLaw(routine: Routine): boolean {
  const { cycle, requires, ensures, role } = routine;
  if (cycle.size === 0 || ensures.length === 0) return false;
  const preconditions = requires.map(({ condition }) => condition);
  return role !== 'lemma' || mayBeLaw([...preconditions, ...meaningOf(routine)], routine);
}

/**
 * Whether a conjunct, on entry, might say for every round what should be calculated in one, as
 * (∀k: 0 ≤ k < N: f(k + 1) = f(k) + a(k)) does. That takes a quantifier over more than a few
 * indices, and a second quantifier or a recursive function.
 */
export function mayStateLaw(entry: Obligation): boolean {
  return mayBeLaw([withInitialNumbers(entry)], entry.routine);
}

function mayBeLaw(parts: readonly Expression[], routine: Routine): boolean {
  const formulas = new Set(behind(parts, routine));
  const found = new Set<Expression>();
  let isWide = false;
  for (const each of formulas) {
    for (const part of subexpressions(each)) {
      if (isQuantifier(part) && !isPlainArray(part)) {
        isWide ||= !hasFewIndices(part);
        if (!hasFurtherDummy(part)) found.add(part);
      }
      if (part.kind !== 'call' || isArithmetic(part.callee)) continue;
      const { callee } = part;
      // An imported function that gives a value is the subject of a law, and does not state one.
      const isSubject = isImported(callee, routine) && callee.result.type.kind !== 'boolean';
      if (isSubject || callee.cycle.size > 0) found.add(part);
      if (!isSubject) for (const inner of meaningOf(callee)) formulas.add(inner);
    }
  }
  return isWide && found.size > 1;
}

/** The conjunct, with 2 in the place of n if the loop comes after n := 2. */
function withInitialNumbers({ goal, routine, context, statements }: Obligation): Expression {
  const numbers = new Map<string, Expression>();
  for (const command of [...context, ...statements]) {
    for (const { name } of commandsOn([command]).flatMap(changedBy)) numbers.delete(name);
    if (command.kind !== 'assign') continue;
    for (const [position, value] of command.values.entries())
      if (value.kind === 'literal') numbers.set(command.targets[position].name, value);
  }
  const isOwnCall = goal.kind === 'call' && !isImported(goal.callee, routine);
  return substitute((isOwnCall && unfolded(goal)) || goal, numbers);
}

function hasFewIndices(part: Expression): boolean {
  if (part.kind !== 'quantified') return false;
  const { from, to } = intervalOf(part);
  return part.dummies.length === 1 && numberIn(to) - numberIn(from) <= FEW_INDICES;
}

/** The value of a sum of literals, such as 1 + 1 for the range i ≤ 1. Anything else gives NaN. */
function numberIn(part: Expression): number {
  if (part.kind === 'literal') return Number(part.value);
  if (part.kind !== 'operation' || part.operator !== '+') return NaN;
  return part.operands.reduce((sum, each) => sum + numberIn(each), 0);
}

/** A new array whose elements are given by arithmetic, such as one of zeros. */
function isPlainArray(part: Expression): boolean {
  return part.kind === 'quantified' && part.quantifier === 'tabulate' && isFree(part.body);
}

/** One ∀ directly inside another says no more than (∀p, q: …), and counts once. */
function hasFurtherDummy(part: Expression): boolean {
  if (part.kind !== 'quantified' || part.body.kind !== 'quantified') return false;
  return part.body.quantifier === part.quantifier && ['forAll', 'exists'].includes(part.quantifier);
}

function isImported(callee: Routine, caller: Routine): boolean {
  return callee.at.path !== caller.at.path;
}

/** What a caller can learn of: the routine's constants, its statements and its postcondition. */
function meaningOf({ abbreviations, body, ensures }: Routine): Expression[] {
  const conclusions = ensures.map(({ condition }) => condition);
  return [...abbreviations.values(), ...allCommands(body).flatMap(evaluatedBy), ...conclusions];
}

/** The formulas, the routine's guards, and every value that can flow into a variable of theirs. */
function behind(formulas: readonly Expression[], { body, abbreviations }: Routine): Expression[] {
  const commands = allCommands(body);
  const guards = commands.filter(({ kind }) => kind === 'if' || kind === 'do').flatMap(evaluatedBy);
  const assigned = commands.flatMap((command) =>
    command.kind === 'assign'
      ? command.targets.map(({ name }, position) => [name, command.values[position]] as const)
      : [],
  );
  const found = new Set([...formulas, ...guards]);
  for (const formula of found) {
    const names = freeVariables(formula);
    for (const [name, value] of [...abbreviations, ...assigned])
      if (names.has(name)) found.add(value);
  }
  return [...found];
}

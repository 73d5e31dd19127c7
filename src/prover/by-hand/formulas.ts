// How much a formula can say, once its variables and definitions are traced to what they stand for.
import { isQuantifier } from '../../calculus/hints.ts';
import { cached } from '../../language/cached.ts';
import { allCommands, evaluatedBy } from '../../language/command.ts';
import { children, freeVariables, subexpressions } from '../../language/expression.ts';
import { reachable } from '../../language/routine.ts';
import type { Expression, Routine } from '../../language/syntax.ts';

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
  return behind([...children(call), ...preconditions], routine)
    .flatMap(subexpressions)
    .every((part) => (part.kind === 'call' ? isArithmetic(part.callee) : !isQuantifier(part)));
}

/**
 * Whether the formula might say for every round what should be calculated in one, as in
 * (∀k: 0 ≤ k < N: f(k + 1) = f(k) + a(k)). That takes a quantifier, and a second one or a recursion.
 */
export function mayStateLaw(formula: Expression, routine: Routine): boolean {
  const formulas = new Set(behind([formula], routine));
  const found = new Set<Expression>();
  for (const each of formulas) {
    for (const part of subexpressions(each)) {
      if (isQuantifier(part) && !hasFurtherDummy(part)) found.add(part);
      if (part.kind !== 'call' || isArithmetic(part.callee)) continue;
      const { callee } = part;
      // An imported function that gives a value is the subject of a law, and does not state one.
      const isSubject = isImported(callee, routine) && callee.result.type.kind !== 'boolean';
      if (isSubject || callee.cycle.size > 0) found.add(part);
      if (!isSubject) for (const inner of meaningOf(callee)) formulas.add(inner);
    }
  }
  return found.size > 1 && [...found].some(isQuantifier);
}

/** (∀p, q: …) is read as one ∀ inside another, and counts once. */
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

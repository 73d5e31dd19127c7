// Whether a piece of an answer is the same as a piece of the starter. Layout, comments and the names
// of parameters and dummies do not count. A function is the same only if it is the very one that was imported.
import { freeVariables, variable } from '../../language/expression.ts';
import { withAllUnits } from '../../language/extremes.ts';
import { atEntry } from '../../language/routine.ts';
import { expressionKey, inEitherSpelling } from '../../language/sameness.ts';
import { substitute, substitution } from '../../language/substitute.ts';
import type { Expression, Routine } from '../../language/syntax.ts';

/**
 * The expression without abbreviations, in the parameters and the result of `other`. An abbreviation
 * is fixed at the start, so in it a parameter that `other` changes has the name that `atEntry` gives.
 */
export function inTermsOf(routine: Routine, expression: Expression, other: Routine): Expression {
  const { parameters, result, changes } = other;
  const first = parameters.map((x) => (changes.includes(x) ? variable(atEntry(x), x.type) : x));
  const atStart = substitution(routine.parameters, first);
  const values = substitution([...routine.parameters, routine.result], [...parameters, result]);
  for (const [name, meaning] of routine.abbreviations) {
    const value = substitute(meaning, atStart);
    for (const each of [atStart, values]) each.set(name, value);
  }
  return substitute(expression, values);
}

/** Equal for expressions that are the same, if `maximum` counts as MAX and `minimum` as MIN. */
export function keyOf(routine: Routine, expression: Expression): string {
  return keyWith(routine, expression, (name) => name);
}

/** Equal for expressions that are the same but for the names of their local variables. */
export function shapeOf(routine: Routine, expression: Expression): string {
  const locals = [...freeVariables(expression)].filter(
    (name) => !routine.abbreviations.has(name) && !routine.parameters.some((x) => x.name === name),
  );
  return keyWith(routine, expression, (name) => locals.indexOf(name));
}

function keyWith(
  routine: Routine,
  expression: Expression,
  local: (name: string) => string | number,
): string {
  const positions = new Map(
    [...routine.parameters, routine.result].flatMap((each, position) => [
      [each.name, `#${position}`],
      [atEntry(each), `#${position} at entry`],
    ]),
  );
  return expressionKey(inEitherSpelling(withAllUnits(inTermsOf(routine, expression, routine))), {
    variable: ({ name }) => positions.get(name) ?? local(name),
    callee: ({ at, name }) => `${at.path} ${name}`,
  });
}

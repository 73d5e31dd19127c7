// What an obligation has to do with the unknowns of its routine.
import { freeVariables } from '../language/expression.ts';
import type { Expression, Routine } from '../language/syntax.ts';
import { unknownsIn, unknownsOf, type Unknown } from '../language/unknown.ts';
import type { Claim } from './obligations.ts';
import { splitPath, type Path, type PathCommand } from './paths.ts';

/** For each variable, the unknowns on which its value depends. */
type Influence = ReadonlyMap<string, readonly Unknown[]>;

/** The unknowns on which it depends whether the claim holds. */
export function unknownsBehind({ givens, context, statements, goal }: Claim): Set<Unknown> {
  const found = new Set<Unknown>();
  const behind = (expression: Expression, influence: Influence): Unknown[] => {
    const own = unknownsIn(expression);
    const names = [...freeVariables(expression)];
    return [...new Set([...own, ...names.flatMap((name) => influence.get(name) ?? [])])];
  };
  const note = (expression: Expression, influence: Influence): void =>
    behind(expression, influence).forEach((each) => found.add(each));

  function follow(path: Path, before: Influence): Influence {
    const now = new Map(before);
    for (const command of path) {
      if (command.kind === 'assume' && !command.by) note(command.relation.condition, now);
      else if (command.kind === 'havoc') {
        for (const { name } of command.variables) now.set(name, command.hole ? [command.hole] : []);
        for (const { condition } of command.suchThat) note(condition, now);
      } else if (command.kind === 'assign') {
        const values = command.values.map((value) => behind(value, now));
        command.targets.forEach(({ name }, position) => now.set(name, values[position]));
      } else if (command.kind === 'choice') {
        const ends = command.ways.map((way) => follow(way, now));
        for (const name of new Set(ends.flatMap((end) => [...end.keys()])))
          now.set(name, [...new Set(ends.flatMap((end) => end.get(name) ?? []))]);
      }
    }
    return now;
  }

  for (const { condition } of givens) note(condition, new Map());
  note(goal, follow([...context, ...statements], new Map()));
  return found;
}

export function isOpen(claim: Claim, routine: Routine): boolean {
  return unknownsOf(routine).length > 0 && unknownsBehind(claim).size > 0;
}

/** The same claim, with its context ending where the unknown stands. */
export function focusedOn(open: Unknown, claim: Claim): Claim {
  const path = [...claim.context, ...claim.statements];
  const isIn = (expression: Expression): boolean => unknownsIn(expression).some((x) => x === open);
  const holds = (command: PathCommand): boolean =>
    (command.kind === 'havoc' && command.hole === open) ||
    (command.kind === 'assume' && !command.by && isIn(command.relation.condition)) ||
    (command.kind === 'assign' && command.values.some(isIn));
  const parts = splitPath(path, holds);
  if (!parts) return isIn(claim.goal) ? { ...claim, context: path, statements: [] } : claim;
  const [context, command, after] = parts;
  return { ...claim, context, statements: command.kind === 'havoc' ? after : [command, ...after] };
}

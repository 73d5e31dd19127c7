// What has yet to be derived: `?x` for an expression, and `?` for statements.
import { cached } from './cached.ts';
import { allCommands, evaluatedBy, statedBy } from './command.ts';
import { subexpressions, variable } from './expression.ts';
import { bareRoutine, contractOf } from './routine.ts';
import type { Call, Expression, Hole, Place, Routine, Type, Variable } from './syntax.ts';

/** One place in the text that is open. */
export type Unknown = Routine | Hole;

/** `?name`, which may depend on all the variables in scope at its place, dummies included. */
export function unknown(name: string, type: Type, inScope: readonly Variable[], at: Place): Call {
  const heading = { name: `?${name}`, exported: false, parameters: inScope, at };
  const callee = bareRoutine({ ...heading, result: variable('?', type), deterministic: true });
  return { kind: 'call', callee: { ...callee, role: 'unknown' }, operands: inScope, at };
}

/** For `?x[n := n + 1]`, the variables that something has been put for, each with that. */
export function putInto({ callee, operands }: Call): (readonly [Variable, Expression])[] {
  return callee.parameters.flatMap((parameter, position) => {
    const operand = operands[position];
    const isSame = operand.kind === 'variable' && operand.name === parameter.name;
    return isSame ? [] : [[parameter, operand] as const];
  });
}

export function unknownsIn(expression: Expression): Routine[] {
  return subexpressions(expression).flatMap((part) =>
    part.kind === 'call' && part.callee.role === 'unknown' ? part.callee : [],
  );
}

/** In the order of the text. */
export const unknownsOf = cached((routine: Routine): readonly Unknown[] => {
  const commands = allCommands(routine.body);
  const expressions = [
    ...contractOf(routine),
    ...commands.flatMap((command) => [...evaluatedBy(command), ...statedBy(command)]),
  ];
  const holes = commands.filter((command) => command.kind === 'hole');
  return [...new Set([...expressions.flatMap(unknownsIn), ...holes])].sort(
    (x, y) => x.at.start - y.at.start,
  );
});

/** Whether a run may meet one, and so fail to get to states that it would otherwise reach. */
export function computesWithUnknowns({ body }: Routine): boolean {
  return allCommands(body).some(
    (command) => command.kind === 'hole' || evaluatedBy(command).flatMap(unknownsIn).length > 0,
  );
}

export function nameOf(open: Unknown): string {
  return 'kind' in open ? '?' : open.name;
}

// Taking commands apart.
import { linesOf } from './calculation.ts';
import { isLiteral } from './expression.ts';
import type { Bound, Call, Command, Expression, Loop, Relation, Variable } from './syntax.ts';

/** The sequences of commands directly inside a command. */
export function bodies(command: Command): readonly (readonly Command[])[] {
  if (command.kind !== 'if' && command.kind !== 'do') return [];
  return command.alternatives.map(({ body }) => body);
}

/** The commands and all those inside them, in the order of the text. */
export function allCommands(commands: readonly Command[]): Command[] {
  return commands.flatMap((command) => [command, ...bodies(command).flatMap(allCommands)]);
}

export function loopsOf(commands: readonly Command[]): Loop[] {
  return allCommands(commands).filter((command) => command.kind === 'do');
}

/** What a command itself evaluates: not its contracts, and not the commands inside it. */
export function evaluatedBy(command: Command): readonly Expression[] {
  switch (command.kind) {
    case 'assign':
      return command.values;
    case 'if':
      return command.alternatives
        .slice(0, command.twoWay ? 1 : undefined)
        .map(({ guard }) => guard);
    case 'do':
      return command.alternatives.map(({ guard }) => guard);
    case 'cite':
      return [command.call];
    case 'return':
      return command.value ? [command.value] : [];
    default:
      return [];
  }
}

/** What a command only claims: a loop's invariant and bound, an assertion, and the lines of a calculation. */
export function statedBy(command: Command): readonly Expression[] {
  if (command.kind === 'calculate') return linesOf(command);
  if (command.kind === 'assert') return command.relations.map(({ condition }) => condition);
  if (command.kind !== 'do') return [];
  const { invariant, bound } = command;
  return [...invariant.map(({ condition }) => condition), ...(bound ? [bound.value] : [])];
}

/** The variables to which the command itself assigns, or may. */
export function assignedBy(command: Command): readonly Variable[] {
  if (command.kind === 'hole') return command.changes;
  return command.kind === 'assign' ? command.targets : [];
}

type Change = (expression: Expression) => Expression;

export function mapRelations(relations: readonly Relation[], change: Change): Relation[] {
  return relations.map((relation) => ({ ...relation, condition: change(relation.condition) }));
}

export function mapBound(bound: Bound | undefined, change: Change): Bound | undefined {
  return bound && { ...bound, value: change(bound.value) };
}

export function mapOperands(call: Call, change: Change): Call {
  return { ...call, operands: call.operands.map(change) };
}

/** Rewrites all that the commands evaluate or state. Each command first goes through `prepare`. */
export function mapExpressions(
  commands: readonly Command[],
  change: Change,
  prepare: (command: Command) => readonly Command[] = (command) => [command],
): Command[] {
  return commands.flatMap(prepare).map((command): Command => {
    switch (command.kind) {
      case 'assign':
        return { ...command, values: command.values.map(change) };
      case 'if':
      case 'do': {
        const alternatives = command.alternatives.map(({ guard, body, at }) => {
          return { guard: change(guard), body: mapExpressions(body, change, prepare), at };
        });
        if (command.kind === 'if') return { ...command, alternatives };
        const invariant = mapRelations(command.invariant, change);
        return { ...command, alternatives, invariant, bound: mapBound(command.bound, change) };
      }
      case 'calculate': {
        const steps = command.steps.map((step) => {
          return { ...step, left: change(step.left), right: change(step.right) };
        });
        return { ...command, steps, conclusion: change(command.conclusion) };
      }
      case 'assert':
        return { ...command, relations: mapRelations(command.relations, change) };
      case 'cite':
        return { ...command, call: mapOperands(command.call, change) };
      case 'return':
        return { ...command, value: command.value && change(command.value) };
      case 'hole':
      case 'break':
      case 'continue':
        return command;
    }
  });
}

export type Jump = 'break' | 'continue';

/** Whether the commands hold a jump, of this kind or of either, that belongs to the loop around them. */
export function jumps(commands: readonly Command[], kind?: Jump): boolean {
  return commands.some((command) => {
    if (command.kind === 'break' || command.kind === 'continue')
      return command.kind === (kind ?? command.kind);
    return command.kind !== 'do' && bodies(command).some((body) => jumps(body, kind));
  });
}

/** Whether the value is this array with some elements assigned, here or by a call. */
export function isUpdateOf(value: Expression, name: string): boolean {
  if (value.kind === 'call' && value.output)
    return isUpdateOf(value.operands[value.callee.parameters.indexOf(value.output)], name);
  return value.kind === 'operation' && value.operator === 'update'
    ? isUpdateOf(value.operands[0], name)
    : value.kind === 'variable' && value.name === name;
}

/** The elements that the value adds at the end of this array. None, if it is anything else. */
export function pushedOn(value: Expression, name: string): Expression[] {
  const elements: Expression[] = [];
  let array = value;
  for (; array.kind === 'operation' && array.operator === 'append'; [array] = array.operands)
    elements.unshift(array.operands[1]);
  return array.kind === 'variable' && array.name === name ? elements : [];
}

/** Whether JavaScript makes this assignment by changing the target's array, not by giving it another. */
export function isInPlace({ name }: Variable, value: Expression): boolean {
  if (value.kind === 'variable') return false;
  return isUpdateOf(value, name) || pushedOn(value, name).length > 0;
}

/** The arrays that the commands change in place. */
export function writtenArrays(commands: readonly Command[]): Set<Variable> {
  const assignments = allCommands(commands).filter((command) => command.kind === 'assign');
  return new Set(
    assignments.flatMap(({ targets, values }) =>
      targets.filter((target, i) => isInPlace(target, values[i])),
    ),
  );
}

/** The arrays that the loop changes only by assigning to their elements. */
export function keepingLength(loop: Loop): Variable[] {
  const assignments = allCommands([loop]).filter((command) => command.kind === 'assign');
  return loop.changes.filter(
    ({ name, type }) =>
      type.kind === 'array' &&
      assignments.every(({ targets, values }) =>
        targets.every((target, i) => target.name !== name || isUpdateOf(values[i], name)),
      ),
  );
}

/** Whether the commands can get to their end without a `return`. */
export function mayFallThrough(commands: readonly Command[]): boolean {
  return commands.every((command) => {
    if (command.kind === 'if') return command.alternatives.some(({ body }) => mayFallThrough(body));
    if (command.kind !== 'do') return command.kind !== 'return';
    return !command.alternatives.some(
      ({ guard, body }) => isLiteral(guard, true) && !jumps(body, 'break'),
    );
  });
}

// TypeScript names the fields of a parameter with `const { a } = office`. The notation need not.
import { allCommands, assignedBy, mapBound, mapExpressions } from '../command.ts';
import { mapOperands, mapRelations } from '../command.ts';
import { typeOf, variable } from '../expression.ts';
import { substitute } from '../substitute.ts';
import type { Command, Expression, Routine } from '../syntax.ts';

/** The constants before its contract, as assignments. */
export function constantsOf({ abbreviations, at }: Routine): Command[] {
  return [...abbreviations].map(([name, value]) => {
    return { kind: 'assign', targets: [variable(name, typeOf(value))], values: [value], at };
  });
}

/**
 * An alias is a variable that is assigned once, with a field of a parameter, as in
 * `const { a } = office`. A field never changes, so it can be put wherever its alias stands.
 * `stem` says which names count as one variable.
 */
export function withoutAliases(routine: Routine, stem: (name: string) => string): Routine {
  const assignments = allCommands([...constantsOf(routine), ...routine.body]).filter(
    (command) => command.kind === 'assign',
  );
  const stems = assignments.flatMap(assignedBy).map(({ name }) => stem(name));
  const aliases = new Map<string, Expression>();
  const inline = (expression: Expression): Expression => substitute(expression, aliases);
  const isFixed = (value: Expression): boolean =>
    value.kind === 'field'
      ? isFixed(value.record)
      : value.kind === 'variable' &&
        value.type.kind === 'record' &&
        routine.parameters.some(({ name }) => name === value.name);
  for (const { targets, values } of assignments) {
    targets.forEach(({ name }, position) => {
      const value = inline(values[position]);
      const isOnce = stems.indexOf(stem(name)) === stems.lastIndexOf(stem(name));
      if (isOnce && value.kind === 'field' && isFixed(value)) aliases.set(name, value);
    });
  }

  const isKept = ({ name }: { name: string }): boolean => !aliases.has(name);
  const withoutAssignments = (command: Command): Command[] => {
    if (command.kind === 'hole') return [{ ...command, changes: command.changes.filter(isKept) }];
    if (command.kind !== 'assign') return [command];
    const values = command.values.filter((_, i) => isKept(command.targets[i]));
    return values.length > 0
      ? [{ ...command, targets: command.targets.filter(isKept), values }]
      : [];
  };
  const constants = [...routine.abbreviations].filter(([name]) => isKept({ name }));
  return {
    ...routine,
    abbreviations: new Map(constants.map(([name, value]) => [name, inline(value)])),
    requires: mapRelations(routine.requires, inline),
    ensures: mapRelations(routine.ensures, inline),
    exactIf: mapRelations(routine.exactIf, inline),
    bound: mapBound(routine.bound, inline),
    trigger: routine.trigger.map((call) => mapOperands(call, inline)),
    body: mapExpressions(routine.body, inline, withoutAssignments),
  };
}

// TypeScript names the fields of a parameter with `const { a } = office`. The notation need not.
import { allCommands, assignedBy } from '../command.ts';
import { typeOf, variable } from '../expression.ts';
import { substitute } from '../substitute.ts';
import type { Command, Expression, Relation, Routine } from '../syntax.ts';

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
  const relations = (list: readonly Relation[]): Relation[] =>
    list.map((relation) => ({ ...relation, condition: inline(relation.condition) }));
  const block = (commands: readonly Command[]): Command[] =>
    commands.map(rewritten).filter((x) => x.kind !== 'assign' || x.targets.length > 0);
  function rewritten(command: Command): Command {
    switch (command.kind) {
      case 'assign': {
        const values = command.values.filter((_, i) => isKept(command.targets[i])).map(inline);
        return { ...command, targets: command.targets.filter(isKept), values };
      }
      case 'if':
      case 'do': {
        const alternatives = command.alternatives.map(({ guard, body, at }) => {
          return { guard: inline(guard), body: block(body), at };
        });
        if (command.kind === 'if') return { ...command, alternatives };
        const bound = command.bound && { ...command.bound, value: inline(command.bound.value) };
        return { ...command, alternatives, invariant: relations(command.invariant), bound };
      }
      case 'calculate': {
        const steps = command.steps.map((x) => ({
          ...x,
          left: inline(x.left),
          right: inline(x.right),
        }));
        return { ...command, steps };
      }
      case 'cite':
        return {
          ...command,
          call: { ...command.call, operands: command.call.operands.map(inline) },
        };
      case 'return':
        return { ...command, value: command.value && inline(command.value) };
      case 'hole':
        return { ...command, changes: command.changes.filter(isKept) };
      case 'break':
      case 'continue':
        return command;
    }
  }
  const { abbreviations, bound } = routine;
  return {
    ...routine,
    abbreviations: new Map(
      [...abbreviations].flatMap(([name, value]) =>
        aliases.has(name) ? [] : [[name, inline(value)]],
      ),
    ),
    requires: relations(routine.requires),
    ensures: relations(routine.ensures),
    exactIf: relations(routine.exactIf),
    bound: bound && { ...bound, value: inline(bound.value) },
    trigger: routine.trigger.map((call) => ({ ...call, operands: call.operands.map(inline) })),
    body: block(routine.body),
  };
}

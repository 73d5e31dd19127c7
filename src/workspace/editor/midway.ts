// Running a program from the head of one of its loops, to replay a state that is not inductive.
import { allCommands, bodies, jumps, loopsOf, type Jump } from '../../language/command.ts';
import { emptyArray, literal, mapValues, operation } from '../../language/expression.ts';
import type { Command, Expression, Loop, Routine, Type } from '../../language/syntax.ts';
import { elementOf } from '../../language/types.ts';
import { type Value, hasType } from '../../interpreter/values.ts';

/** A state at the head of a loop, which perhaps no run reaches. */
export interface Midway {
  /** The loop's position among those of the program, in the order of the text. */
  readonly loop: number;
  readonly values: Readonly<Record<string, Value>>;
}

/** The routine, begun with an assignment of the state. Undefined if the state does not fit it. */
export function resumed(routine: Routine, { loop, values }: Midway): Routine | undefined {
  const head = loopsOf(routine.body).at(loop);
  const assigned = allCommands(routine.body).flatMap((command) =>
    command.kind === 'assign' ? command.targets : [],
  );
  const targets = [...new Map(assigned.map((target) => [target.name, target])).values()].filter(
    ({ name }) => Object.hasOwn(values, name),
  );
  if (!head || !targets.every(({ name, type }) => hasType(values[name], type))) return undefined;
  const state = targets.map(({ name, type }) => expressionOf(values[name], type));
  const start: Command = { kind: 'assign', targets, values: state, at: { ...head.at } };
  const onward = onwardFrom(head, routine.body, { end: [], continue: [], break: [] });
  return { ...routine, body: [start, ...onward] };
}

/** All that is left to do at the end of some commands, and after a jump out of them. */
type Exits = Readonly<Record<Jump | 'end', readonly Command[]>>;

/** The loop and all that follows it, with further rounds of the loops around it. */
function onwardFrom(head: Loop, commands: readonly Command[], exits: Exits): Command[] {
  const holdsHead = (some: readonly Command[]): boolean => allCommands(some).includes(head);
  const position = commands.findIndex((command) => holdsHead([command]));
  const holder = commands[position];
  const after = withoutJumps(commands.slice(position + 1), exits);
  const again = [holder, ...after];
  const body = bodies(holder).find(holdsHead);
  if (!body) return again;
  const inner =
    holder.kind === 'do' ? { end: again, continue: again, break: after } : { ...exits, end: after };
  return onwardFrom(head, body, inner);
}

/** The rest of a round stands outside its loop, so each jump gives way to what it leads to. */
function withoutJumps(commands: readonly Command[], exits: Exits): Command[] {
  const position = commands.findIndex((command) => jumps([command]));
  if (position < 0) return [...commands, ...exits.end];
  const [before, command] = [commands.slice(0, position), commands[position]];
  // An empty assignment in the jump's place keeps it a step of the run.
  const passing: Command = { kind: 'assign', targets: [], values: [], at: command.at };
  if (command.kind !== 'if') return [...before, passing, ...exits[command.kind as Jump]];
  const end = withoutJumps(commands.slice(position + 1), exits);
  const alternatives = command.alternatives.map((each) => ({
    ...each,
    body: withoutJumps(each.body, { ...exits, end }),
  }));
  return [...before, { ...command, alternatives }];
}

function expressionOf(value: Value, type: Type): Expression {
  if (typeof value !== 'object') return literal(value);
  if (type.kind === 'record') {
    const field = (part: Type, name: string): Expression =>
      expressionOf(Reflect.get(value, name) as Value, part);
    return { kind: 'record', fields: mapValues(type.fields, field) };
  }
  const elements = (value as readonly Value[]).map((each) => expressionOf(each, elementOf(type)));
  return elements.length > 0 ? operation('list', ...elements) : emptyArray(type);
}

// wp("S", P) is worked out as it is read, and says which values must be finite. But which variables
// may be infinite is known only once the module has been read. If S has any, it is read again.
import { allCommands, assignedBy } from '../../../language/command.ts';
import { withTypes } from '../../../language/infinity.ts';
import type { Command, Expression, Routine, Variable } from '../../../language/syntax.ts';
import { holdsInfinity } from '../../../language/types.ts';
import { partsOf, partsOfRoutine } from '../../writing/parts.ts';
import type { Wp } from './parser.ts';

export function knowingInfinities<Read>(wp: Wp, read: (wp: Wp) => Read): Read {
  const quoted: (readonly Command[])[] = [];
  const first = read((commands, post) => {
    quoted.push(commands);
    return wp(commands, post);
  });
  const infinite = quoted.map(
    (commands) => new Map(variablesOf(commands).filter(([, { type }]) => holdsInfinity(type))),
  );
  if (infinite.every(({ size }) => size === 0)) return first;
  return read((commands, post) => {
    const settled = infinite.shift();
    const types = variablesOf(commands).map(
      ([name, own]) => [own, (settled?.get(name) ?? own).type] as const,
    );
    return withTypes(types, () => wp(commands, post));
  });
}

/** With those of the functions that they call, each by a name that is the same in both readings. */
function variablesOf(commands: readonly Command[]): (readonly [string, Variable])[] {
  const found: (readonly [string, Variable])[] = [];
  const callees = new Set<Routine>();
  const add = (owner: string, body: readonly Command[], parts: readonly Expression[]): void => {
    for (const part of [...allCommands(body).flatMap(assignedBy), ...parts]) {
      if (part.kind === 'variable') found.push([`${owner} ${part.name}`, part]);
      if (part.kind === 'call') callees.add(part.callee);
    }
  };
  add('', commands, partsOf(commands));
  for (const each of callees)
    add(`${each.at.path} ${each.name}`, each.body, [each.result, ...partsOfRoutine(each)]);
  return found;
}

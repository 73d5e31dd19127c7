// Which variables end with an `if` or with a round of a loop.
import { cached } from '../language/cached.ts';
import { assignedBy, bodies, mayFallThrough } from '../language/command.ts';
import type { Command, Routine, Variable } from '../language/syntax.ts';
import { spellingOfFile } from '../language/spelling.ts';

/**
 * For each command that has some, the names that are first assigned inside it and do not live on.
 * One that every branch of an `if` assigns does live on.
 */
export const localsOf: (routine: Routine) => ReadonlyMap<Command, readonly string[]> = cached(
  ({ body, parameters, at }: Routine) => {
    // In TypeScript each declaration makes a variable. The notation has no declarations.
    const byName = spellingOfFile(at.path) === 'notation';
    type Key = Variable | string;
    const locals = new Map<Command, string[]>();
    const known = new Set<Key>(parameters.map((each) => (byName ? each.name : each)));

    /** What the commands add to `known`. */
    function walk(commands: readonly Command[]): Key[] {
      return commands.flatMap((command) => {
        const assigned = assignedBy(command).map((each) => (byName ? each.name : each));
        const added = [...assigned, ...survivors(command)].filter((key) => !known.has(key));
        for (const key of added) known.add(key);
        return added;
      });
    }

    function survivors(command: Command): Key[] {
      const branches = bodies(command).map((commands) => {
        const added = new Set(walk(commands));
        for (const key of added) known.delete(key);
        return { added, goesOn: command.kind === 'if' && mayFallThrough(commands) };
      });
      const open = branches.filter(({ goesOn }) => goesOn);
      const livesOn = (key: Key): boolean =>
        open.length > 0 && (byName ? open : branches).every(({ added }) => added.has(key));
      const all = [...new Set(branches.flatMap(({ added }) => [...added]))];
      const names = all.flatMap((key) =>
        livesOn(key) ? [] : typeof key === 'string' ? key : key.name,
      );
      if (names.length > 0) locals.set(command, names);
      return all.filter(livesOn);
    }

    walk(body);
    return locals;
  },
);

// From a routine's statements to paths.
import { cached } from '../language/cached.ts';
import { jumps, type Jump } from '../language/command.ts';
import { FALSE, not } from '../language/expression.ts';
import { LIMITS, TooLarge } from '../language/limits.ts';
import { promisedBy } from '../language/routine.ts';
import type { Alternative, Command, Expression, Loop } from '../language/syntax.ts';
import type { Place, Relation } from '../language/syntax.ts';
import { unnamed } from '../syntax/gcl/write/print.ts';
import { lengthOf, type Assume, type LoopHavoc, type Path, type PathCommand } from './paths.ts';

export function refuseTooMany(statements: number, most: number): void {
  if (statements > most) throw new TooLarge(`A proof would take more than ${most} statements`);
}

function assume(condition: Expression, at: Place): Assume {
  return { kind: 'assume', relation: unnamed(condition, at), at };
}

/** Any state in which the loop may be about to look at its guards. */
export function head(loop: Loop, invariant: readonly Relation[] = loop.invariant): LoopHavoc {
  return {
    kind: 'havoc',
    variables: loop.changes,
    suchThat: invariant,
    loop,
    finished: false,
    at: loop.at,
  };
}

export const entering = cached(({ guard, at }: Alternative): Assume => assume(guard, at));

/** The executions of the commands that run to their end. */
export function through(commands: readonly Command[]): Path {
  return commands.flatMap(throughOne);
}

/** The executions of a loop's body after which the loop looks at its guards again. */
export function round({ body, at }: Alternative): Path {
  const early = toJump(body, 'continue');
  return early.length === 0
    ? through(body)
    : [{ kind: 'choice', ways: [through(body), ...early], at }];
}

/** Paths that pass the same command share its object, so the prover executes it once. */
const throughOne = cached((command: Command): PathCommand | Path => {
  const { at } = command;
  switch (command.kind) {
    case 'return':
    case 'break':
    case 'continue':
      return assume(FALSE, at);
    case 'cite': {
      const { call } = command;
      const condition = promisedBy(call);
      return {
        kind: 'assume',
        relation: { name: call.callee.name, condition, at },
        by: command,
        at,
      };
    }
    case 'assert':
      return command.relations.map((relation) => ({ kind: 'assume', relation, by: command, at }));
    case 'calculate':
      return { kind: 'assume', relation: unnamed(command.conclusion, at), by: command, at };
    case 'if': {
      const ways = command.alternatives.map((each) => [entering(each), ...through(each.body)]);
      return { kind: 'choice', ways, at };
    }
    case 'do': {
      const closed = command.alternatives.map(({ guard, at }) => unnamed(not(guard), at));
      const done: LoopHavoc = {
        ...head(command, [...command.invariant, ...closed]),
        finished: true,
      };
      const early = command.alternatives.flatMap((each) =>
        toJump(each.body, 'break').map((way) => [head(command), entering(each), ...way]),
      );
      // A loop stands in its way out as well as in its way round, so nested ones can double.
      refuseTooMany(lengthOf(early.flat()), 10 * LIMITS.statements);
      return early.length === 0 ? done : { kind: 'choice', ways: [[done], ...early], at };
    }
    case 'hole':
      return { kind: 'havoc', variables: command.changes, suchThat: [], hole: command, at };
    case 'assign':
      return command;
  }
});

/** The path to a jump of this kind, of the loop whose body this is, if there is one. */
function toJump(commands: readonly Command[], kind: Jump): [Path] | [] {
  const position = commands.findIndex((command) => jumps([command], kind));
  if (position < 0) return [];
  const [before, command] = [through(commands.slice(0, position)), commands[position]];
  if (command.kind !== 'if') return [before];
  const ways = [
    ...command.alternatives.flatMap((each) =>
      toJump(each.body, kind).map((way) => [entering(each), ...way]),
    ),
    ...toJump(commands.slice(position + 1), kind).map((way) => [...through([command]), ...way]),
  ];
  const { at } = command;
  return [[...before, ...(ways.length > 1 ? [{ kind: 'choice', ways, at } as const] : ways[0])]];
}

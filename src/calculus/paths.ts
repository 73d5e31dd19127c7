// A path is a sequence of commands without loops or jumps. It stands for all the executions that
// get to some point, with each loop on the way known only by its invariant.
import { jumps, refuseTooMany, type Jump } from '../language/command.ts';
import { cached } from '../language/cached.ts';
import { LIMITS } from '../language/limits.ts';
import { FALSE, isLiteral, not } from '../language/expression.ts';
import { unnamed } from '../syntax/gcl/write/print.ts';
import { promisedBy } from '../language/routine.ts';
import type {
  Alternative,
  Calculation,
  Command,
  Expression,
  Loop,
  Place,
  Relation,
  Summary,
} from '../language/syntax.ts';

export function assume(condition: Expression, at: Place): Command {
  return { kind: 'assume', relation: unnamed(condition, at), at };
}

/** Any state in which the loop may be about to look at its guards. */
export function head(loop: Loop, invariant: readonly Relation[] = loop.invariant): Summary {
  return {
    kind: 'any',
    variables: loop.changes,
    suchThat: invariant,
    loop,
    finished: false,
    at: loop.at,
  };
}

export const entering = cached(({ guard, at }: Alternative): Command => assume(guard, at));

/** The executions of the commands that run to their end. */
export function through(commands: readonly Command[]): Command[] {
  return commands.map(throughOne);
}

/** The executions of a loop's body after which the loop looks at its guards again. */
export function round({ body, at }: Alternative): Command[] {
  const early = toJump(body, 'continue');
  return early.length === 0
    ? through(body)
    : [{ kind: 'either', ways: [through(body), ...early], at }];
}

/** Paths that pass the same command share its object, so the prover executes it once. */
const throughOne = cached((command: Command): Command => {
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
    case 'calculate':
      return { kind: 'assume', relation: unnamed(command.conclusion, at), by: command, at };
    case 'if': {
      const ways = command.alternatives.map((each) => [entering(each), ...through(each.body)]);
      return { kind: 'either', ways, at };
    }
    case 'do': {
      const closed = command.alternatives.map(({ guard, at }) => unnamed(not(guard), at));
      const done: Summary = { ...head(command, [...command.invariant, ...closed]), finished: true };
      const early = command.alternatives.flatMap((each) =>
        toJump(each.body, 'break').map((way) => [head(command), entering(each), ...way]),
      );
      // A loop stands in its way out as well as in its way round, so nested ones can double.
      refuseTooMany(early.flat(), 10 * LIMITS.statements);
      return early.length === 0 ? done : { kind: 'either', ways: [[done], ...early], at };
    }
    default:
      return command;
  }
});

/** The path to a jump of this kind, of the loop whose body this is, if there is one. */
function toJump(commands: readonly Command[], kind: Jump): [Command[]] | [] {
  const position = commands.findIndex((command) => jumps([command], kind));
  if (position < 0) return [];
  const [before, command] = [through(commands.slice(0, position)), commands[position]];
  if (command.kind !== 'if') return [before];
  const ways = [
    ...command.alternatives.flatMap((each) =>
      toJump(each.body, kind).map((way) => [entering(each), ...way]),
    ),
    ...toJump(commands.slice(position + 1), kind).map((way) => [throughOne(command), ...way]),
  ];
  const { at } = command;
  return [[...before, ...(ways.length > 1 ? [{ kind: 'either', ways, at } as const] : ways[0])]];
}

/** The same path, with each assumption and each summary of a loop changed. */
export function mapKnown(
  path: readonly Command[],
  change: (known: Extract<Command, { kind: 'assume' | 'any' }>) => Command[],
): Command[] {
  return path.flatMap((command) => {
    if (command.kind === 'assume' || command.kind === 'any') return change(command);
    if (command.kind !== 'either') return command;
    return { ...command, ways: command.ways.map((way) => mapKnown(way, change)) };
  });
}

/** The path without the conclusions of some calculations. */
export function without(
  path: readonly Command[],
  drops: (each: Calculation) => boolean,
): Command[] {
  return mapKnown(path, (known) =>
    known.kind === 'assume' && known.by?.kind === 'calculate' && drops(known.by) ? [] : [known],
  );
}

/** In how many ways the path can be followed to its end. */
export function waysThrough(path: readonly Command[]): number {
  return path.reduce((product, command) => product && times(product, waysOf(command)), 1);
}

const waysOf: (command: Command) => number = cached((command: Command) => {
  if (command.kind === 'either')
    return command.ways.reduce((sum, way) => sum + waysThrough(way), 0);
  return command.kind === 'assume' && isLiteral(command.relation.condition, false) ? 0 : 1;
});

function times(x: number, y: number): number {
  return Math.min(x * y, Number.MAX_SAFE_INTEGER);
}

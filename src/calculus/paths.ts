// A path stands for all the executions that get to some point of a routine. It has four kinds of
// command and no loop or jump. To assert a condition is to end a path with it as the goal: a `Claim`.
import { cached } from '../language/cached.ts';
import { isLiteral } from '../language/expression.ts';
import type {
  Assertion,
  Assignment,
  Calculation,
  Command,
  Hole,
  Loop,
} from '../language/syntax.ts';
import type { Place, Relation, Variable } from '../language/syntax.ts';

/** Only the executions in which the relation holds go on. */
export interface Assume {
  readonly kind: 'assume';
  readonly relation: Relation;
  /** The statement that makes it known. A guard has none. */
  readonly by?: Command;
  readonly at: Place;
}

/** The variables get any values such that the relations hold. */
export type Havoc = {
  readonly kind: 'havoc';
  readonly variables: readonly Variable[];
  readonly suchThat: readonly Relation[];
  readonly at: Place;
} & (
  | {
      /** It stands for some rounds of this loop, which is known only by its invariant. */
      readonly loop: Loop;
      /** Whether `suchThat` ends by saying that every guard is false. */
      readonly finished: boolean;
      readonly hole?: undefined;
    }
  /** It stands for statements that have yet to be written. */
  | { readonly hole: Hole; readonly loop?: undefined; readonly finished?: undefined }
);

export type LoopHavoc = Extract<Havoc, { loop: Loop }>;

/** Any one of the ways is taken. */
export interface Choice {
  readonly kind: 'choice';
  readonly ways: readonly Path[];
  readonly at: Place;
}

export type PathCommand = Assignment | Assume | Havoc | Choice;
export type Path = readonly PathCommand[];

export function isLoop(command: PathCommand | undefined): command is LoopHavoc {
  return command?.kind === 'havoc' && command.loop !== undefined;
}

/** The commands of the path and of all its choices, in the order of the text. */
export function commandsOn(path: Path): PathCommand[] {
  return path.flatMap((command) =>
    command.kind === 'choice' ? [command, ...command.ways.flatMap(commandsOn)] : command,
  );
}

/** The variables to which the command itself gives new values. */
export function changedBy(command: PathCommand): readonly Variable[] {
  if (command.kind === 'havoc') return command.variables;
  return command.kind === 'assign' ? command.targets : [];
}

/** The same path, with each assumption and each loop changed. */
export function mapKnown(path: Path, change: (known: Assume | LoopHavoc) => Path): Path {
  return path.flatMap((command) => {
    if (command.kind === 'assume' || isLoop(command)) return change(command);
    if (command.kind !== 'choice') return command;
    return { ...command, ways: command.ways.map((way) => mapKnown(way, change)) };
  });
}

/** The path without the conclusions of some calculations. */
export function without(path: Path, drops: (each: Calculation) => boolean): Path {
  return mapKnown(path, (known) =>
    known.kind === 'assume' && known.by?.kind === 'calculate' && drops(known.by) ? [] : [known],
  );
}

/** The path without what some assertions state. */
export function withoutAsserted(path: Path, drops: (each: Relation) => boolean): Path {
  return mapKnown(path, (known) => (isAsserted(known) && drops(known.relation) ? [] : [known]));
}

export function isAsserted(command: PathCommand): command is Assume & { by: Assertion } {
  return command.kind === 'assume' && command.by?.kind === 'assert';
}

/**
 * Splits the path at a command for which `isIt` holds: the first one, or else the last. Of a choice
 * around that command, only the way through it is kept.
 */
export function splitPath(
  path: Path,
  isIt: (command: PathCommand) => boolean,
  which: 'first' | 'last' = 'first',
): readonly [before: Path, command: PathCommand, after: Path] | undefined {
  const hasIt = (command: PathCommand): boolean => commandsOn([command]).some(isIt);
  const position = which === 'first' ? path.findIndex(hasIt) : path.findLastIndex(hasIt);
  if (position < 0) return undefined;
  const [before, command, after] = [
    path.slice(0, position),
    path[position],
    path.slice(position + 1),
  ];
  if (command.kind !== 'choice' || isIt(command)) return [before, command, after];
  const inner = splitPath(command.ways.find((way) => way.some(hasIt)) ?? [], isIt, which);
  return inner && [[...before, ...inner[0]], inner[1], [...inner[2], ...after]];
}

/** In how many ways the path can be followed to its end. */
export function waysThrough(path: Path): number {
  const times = (x: number, y: number): number => Math.min(x * y, Number.MAX_SAFE_INTEGER);
  return path.reduce((product, command) => product && times(product, waysOf(command)), 1);
}

const waysOf: (command: PathCommand) => number = cached((command: PathCommand) => {
  if (command.kind === 'choice')
    return command.ways.reduce((sum, way) => sum + waysThrough(way), 0);
  return command.kind === 'assume' && isLiteral(command.relation.condition, false) ? 0 : 1;
});

/** The number of commands when written out, however many of them are shared in memory. */
export function lengthOf(path: Path): number {
  return path.reduce((sum, command) => sum + ownLength(command), 0);
}

const ownLength: (command: PathCommand) => number = cached((command: PathCommand) =>
  command.kind === 'choice' ? 1 + lengthOf(command.ways.flat()) : 1,
);

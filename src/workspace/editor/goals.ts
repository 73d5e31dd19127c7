// What is known at a place between statements, and what must hold there for the rest to succeed.
import { obligationsOf, type Obligation } from '../../calculus/obligations.ts';
import { printingFor } from '../../calculus/printing.ts';
import { sequentOf, wantedOf } from '../../calculus/sequent.ts';
import { commandsOn, isLoop, splitPath } from '../../calculus/paths.ts';
import type { PathCommand } from '../../calculus/paths.ts';
import { unlessTooLarge } from '../../language/limits.ts';
import type { Command, Module, Place } from '../../language/syntax.ts';

export interface GoalsAt {
  readonly known: readonly string[];
  /** The wp of what follows, for each obligation that is still ahead. */
  readonly wanted: readonly { readonly name: string; readonly formula: string }[];
}

/** Undefined unless the offset is among the statements of a function that was read. */
export function goalsAt(module: Module, offset: number): GoalsAt | undefined {
  const routine = module.routines.findLast(({ at }) => at.start <= offset);
  if (!routine) return undefined;
  const passed = passedAt(routine.body, offset);
  const options = printingFor(routine);
  return unlessTooLarge(() => {
    const claims = obligationsOf(routine)
      .filter(({ kind, unbounded }) => KINDS_SHOWN.includes(kind) && !unbounded)
      .flatMap((each) => seenFrom(passed, each) ?? []);
    if (claims.length === 0) return undefined;
    const { known } = sequentOf({ ...claims[0], statements: [] }, options);
    const wanted = claims.map((each) => ({ name: each.name, formula: wantedOf([each], options) }));
    return { known, wanted };
  });
}

const KINDS_SHOWN: readonly Obligation['kind'][] = [
  'initialisation',
  'invariance',
  'assertion',
  'exit',
  'bound',
];

/** The place of the last command or guard that has been passed on the way to the offset. */
function passedAt(commands: readonly Command[], offset: number): Place | undefined {
  const around = commands.find(({ at }) => at.start <= offset && offset < at.end);
  const entered =
    around &&
    'alternatives' in around &&
    around.alternatives.findLast(({ at }) => around.at.start <= at.start && at.start < offset);
  if (entered) return passedAt(entered.body, offset) ?? entered.at;
  return commands.findLast(({ kind, at }) => kind !== 'return' && at.end <= offset)?.at;
}

/** The obligation with its context ending there, unless it lies elsewhere or beyond a loop. */
function seenFrom(passed: Place | undefined, obligation: Obligation): Obligation | undefined {
  const path = [...obligation.context, ...obligation.statements];
  // A loop's place is also that of its head, from which its rounds begin.
  const isIt = (each: PathCommand): boolean =>
    each.at === passed && (!isLoop(each) || each.finished);
  const parts = splitPath(path, isIt, 'last');
  if (passed && !parts) return undefined;
  const [context, statements] = parts ? [[...parts[0], parts[1]], parts[2]] : [[], path];
  return commandsOn(statements).some(isLoop) ? undefined : { ...obligation, context, statements };
}

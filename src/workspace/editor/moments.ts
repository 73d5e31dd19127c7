// The steps of a trace, tied to the program's statements and loops.
import { allCommands, loopsOf } from '../../language/command.ts';
import { printExpression } from '../../syntax/gcl/write/print.ts';
import { printInline } from '../../syntax/gcl/write/print-commands.ts';
import type { Loop, Place, Routine } from '../../language/syntax.ts';
import type { SourceFault } from '../../interpreter/fault.ts';
import type { Step, Trace } from '../../interpreter/trace.ts';
import type { Conventions } from '../print/listing.ts';

export interface LoopState {
  /** In the order of the invariant. Undefined where a relation cannot be evaluated. */
  readonly holds: readonly (boolean | undefined)[];
  readonly bound: number | undefined;
}

/** The state just after something happened. */
export interface Moment {
  readonly kind: Step['kind'] | 'midway' | 'fault';
  /** The statement or the guard, in the notation. */
  readonly text: string;
  readonly at: Place;
  readonly values: Step['values'];
  /** One for each loop of the program, undefined unless it is under way. */
  readonly loops: readonly (LoopState | undefined)[];
}

export function momentsOf(
  { steps, fault }: Trace,
  routine: Routine,
  conventions: Conventions,
): Moment[] {
  const loops = loopsOf(routine.body);
  const guards = new Map<Place, string>();
  const statements = new Map<Place, string>();
  for (const command of allCommands(routine.body)) {
    if (command.kind === 'do' || command.kind === 'if') {
      for (const { guard, at } of command.alternatives) {
        guards.set(at, printExpression(guard, conventions));
      }
    } else statements.set(command.at, printInline([command], conventions));
  }
  const moments = steps.map(({ kind, at, values, loops: underWay }): Moment => ({
    kind,
    text: (kind === 'guard' ? guards : statements).get(at) ?? '',
    // A loop is left at its end.
    at: kind === 'exit' ? { ...at, start: at.end - 2 } : at,
    values,
    loops: loops.map((loop) => {
      const status = underWay.find((each) => each.at === loop.at);
      return status && { holds: status.invariant.map(({ holds }) => holds), bound: status.bound };
    }),
  }));
  if (!fault) return moments;

  const last = moments.at(-1);
  const failure: Moment = {
    kind: 'fault',
    text: '',
    at: fault.at.path === routine.at.path ? fault.at : (last?.at ?? routine.at),
    values: last?.values ?? {},
    loops: loops.map((loop, position) => last?.loops[position] ?? onEntry(loop, fault)),
  };
  return [...moments, failure];
}

/** A loop whose invariant fails on entry has had no step. It was checked up to the false relation. */
function onEntry({ invariant }: Loop, fault: SourceFault): LoopState | undefined {
  const failed = invariant.findIndex(({ at }) => fault.kind === 'invariant' && at === fault.at);
  const holds = invariant.map((_, position) =>
    position <= failed ? position < failed : undefined,
  );
  return failed < 0 ? undefined : { holds, bound: undefined };
}

// A run, with all that a stepper shows of it.
import { isInAnnotation } from '../../interpreter/fault.ts';
import { interpret, type Ending } from '../../interpreter/interpret.ts';
import { replaying, trace } from '../../interpreter/trace.ts';
import type { Value } from '../../interpreter/values.ts';
import { allCommands, loopsOf } from '../../language/command.ts';
import type { Routine } from '../../language/syntax.ts';
import type { Conventions } from '../print/listing.ts';
import { resumed, type Midway } from './midway.ts';
import { momentsOf, type Moment } from './moments.ts';
import { pointersOf } from './pointers.ts';

/** All that determines a run, besides the text. It need not meet the precondition. */
export interface RunInput {
  /** The function to run, if the text has several. */
  readonly routine?: string;
  /** Its arguments. Any further ones are passed over. */
  readonly operands: readonly Value[];
  /** Which guard to take each time that several are open. After these, the first is taken. */
  readonly choices: readonly number[];
  readonly from?: Midway;
}

export interface Run extends Ending {
  readonly loops: readonly { readonly invariant: readonly string[]; readonly bounded: boolean }[];
  readonly moments: readonly Moment[];
  readonly pointers: ReturnType<typeof pointersOf>;
  /** The variable that holds what is returned. */
  readonly returned: string;
  /** After an invariant, a bound or a step has failed: how the run ends if those are not checked. */
  readonly unchecked?: Ending;
  /** After a fault: what the model returns. */
  readonly expected?: Value;
}

export interface RunOptions {
  readonly conventions: Conventions;
  /** A right program for the same specification. */
  readonly model?: Routine;
}

/** Undefined if the input has a state from midway that does not fit the routine. */
export function runOf(routine: Routine, input: RunInput, options: RunOptions): Run | undefined {
  const { operands, choices, from } = input;
  const started = from ? resumed(routine, from) : routine;
  if (!started) return undefined;
  const traced = trace(started, operands, {
    choose: replaying(choices),
    longest: longestOf(routine),
  });
  const { result, fault } = traced;
  const moments = momentsOf(traced, routine, options.conventions);
  // A run from midway begins once its state is in place.
  if (from && moments[1]?.kind === 'statement')
    moments.splice(0, 2, { ...moments[1], kind: 'midway' });
  const isAside = fault !== undefined && isInAnnotation(fault);
  return {
    result,
    fault,
    loops: loopsOf(routine.body).map(({ invariant, bound }) => ({
      invariant: invariant.map(({ name }) => name),
      bounded: bound !== undefined,
    })),
    moments,
    pointers: pointersOf(routine),
    returned: routine.result.name,
    unchecked: !from && isAside && !routine.ghost ? unchecked(routine, input) : undefined,
    expected: fault && options.model && unchecked(options.model, input).result,
  };
}

/** Each step records every variable and relation, so a program with very many gets fewer steps. */
function longestOf({ body }: Routine): number {
  const widths = allCommands(body).map((command) => {
    if (command.kind === 'assign') return command.targets.length;
    return command.kind === 'do' ? command.invariant.length + 1 : 0;
  });
  return Math.min(10_000, Math.ceil(1_000_000 / widths.reduce((sum, width) => sum + width, 1)));
}

function unchecked(routine: Routine, { operands, choices }: RunInput): Ending {
  return interpret({ ...routine, ensures: [] }, operands, {
    choose: replaying(choices),
    checkLoops: false,
    budget: { steps: 2_000_000 },
  });
}

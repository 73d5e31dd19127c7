// A run, with all that the stepper shows of it.
import {
  allCommands,
  interpret,
  loopsOf,
  printCommands,
  printExpression,
  printInline,
  replaying,
  trace,
} from '../../../../src/calculus/index.ts';
import type {
  Ending,
  Place,
  Routine,
  SourceFault,
  Step,
  Value,
} from '../../../../src/calculus/index.ts';
import { hasType } from '../../../../src/calculus/run/values.ts';
import { highlightNotation, type Token } from '../../book/highlight.ts';
import { PRINTING } from '../../book/listing.ts';
import { changesOfClaim, type ClaimPart } from './claim.ts';
import { resumed } from './midway.ts';
import { originalOf, read, refusalOf, type Refusal } from './reading.ts';
import type { Input, Program, Work } from './work.ts';

export interface NotationLine {
  readonly tokens: readonly Token[];
  readonly indent: number;
  /** An annotation, and no part of what is run. */
  readonly aside: boolean;
}

export interface LoopHeading {
  readonly invariant: readonly string[];
  readonly bounded: boolean;
}

export interface LoopState {
  /** In the order of the heading. Undefined where it cannot be evaluated. */
  readonly holds: readonly (boolean | undefined)[];
  readonly bound: number | undefined;
}

/** The state just after something happened. */
export interface Moment {
  readonly kind: Step['kind'] | 'fault';
  /** The statement or the guard. */
  readonly tokens: readonly Token[];
  readonly at: Place;
  /** Its position in the listing, or −1. */
  readonly line: number;
  readonly values: Step['values'];
  /** One for each loop of the program, undefined unless it is under way. */
  readonly loops: readonly (LoopState | undefined)[];
}

export interface Run extends Ending {
  readonly at: Place;
  readonly listing: readonly NotationLine[];
  readonly loops: readonly LoopHeading[];
  readonly moments: readonly Moment[];
  /** After a loop's annotation has failed: how the run ends if those are not checked. */
  readonly unchecked?: Ending;
  readonly changedClaim: readonly ClaimPart[];
}

export function run({ program, work }: { program: Program; work: Work }): Run | Refusal {
  let routine: Routine;
  try {
    ({ routine } = read(program, work.code, false));
  } catch (error) {
    return refusalOf(error, program);
  }
  const original = originalOf(program);
  const { office, desks, keepStarts, choices, from } = work.input;
  const operands = [office as unknown as Value, desks, keepStarts];
  if (!routine.parameters.every(({ type }, position) => hasType(operands[position], type))) {
    const names = original.parameters.map(({ name }) => name).join(', ');
    return {
      refused: `This page calls ${routine.name}(${names}). Keep those parameters.`,
      at: routine.at,
    };
  }
  const started = from ? resumed(routine, from) : routine;
  if (!started) return { refused: 'The state to start from does not fit this program.' };

  const { steps, ...ending } = trace(started, operands, { choose: replaying(choices) });
  const annotation = ending.fault?.kind === 'invariant' || ending.fault?.kind === 'bound';
  const lines = printCommands(routine.body, PRINTING);
  const moments = steps.map(
    momentsOf(
      routine,
      started,
      lines.map(({ places }) => places),
    ),
  );
  if (ending.fault) moments.push(faultMoment(ending.fault, routine, moments.at(-1)));
  return {
    ...ending,
    at: routine.at,
    listing: lines.map(({ text }) => ({
      tokens: highlightNotation(text.trim()),
      indent: text.length - text.trimStart().length,
      aside: text.trimStart().startsWith('{'),
    })),
    loops: loopsOf(routine.body).map(({ invariant, bound }) => ({
      invariant: invariant.map(({ name }) => name),
      bounded: bound !== undefined,
    })),
    // A run from midway begins once its state is in place.
    moments:
      from && moments[1]?.kind === 'statement'
        ? moments.toSpliced(0, 2, { ...moments[1], kind: 'start' })
        : moments,
    unchecked: annotation && !from ? uncheckedEnding(routine, operands, work.input) : undefined,
    changedClaim: changesOfClaim(original, routine),
  };
}

function uncheckedEnding(routine: Routine, operands: readonly Value[], { choices }: Input): Ending {
  const options = { choose: replaying(choices), checkLoops: false, budget: { steps: 2_000_000 } };
  return interpret({ ...routine, ensures: [] }, operands, options);
}

function momentsOf(
  routine: Routine,
  started: Routine,
  lines: readonly (readonly Place[])[],
): (step: Step) => Moment {
  const loops = loopsOf(routine.body);
  const guards = new Map<Place, Token[]>();
  const statements = new Map<Place, Token[]>();
  for (const command of allCommands(started.body)) {
    if (command.kind === 'do' || command.kind === 'if') {
      for (const { guard, at } of command.alternatives) {
        guards.set(at, highlightNotation(printExpression(guard, PRINTING)));
      }
    } else statements.set(command.at, highlightNotation(printInline([command], PRINTING)));
  }
  return ({ kind, at, values, loops: underWay }) => ({
    kind,
    tokens: (kind === 'guard' ? guards : statements).get(at) ?? [],
    at,
    line: lines.findIndex((places) => places.includes(at)),
    values,
    loops: loops.map((loop) => {
      const status = underWay.find((each) => each.at === loop.at);
      return status && { holds: status.invariant.map(({ holds }) => holds), bound: status.bound };
    }),
  });
}

/** The check that failed, as a last step. An invariant that fails on entry has had no step yet. */
function faultMoment(fault: SourceFault, routine: Routine, last: Moment | undefined): Moment {
  const loops = loopsOf(routine.body).map(({ invariant }, position): LoopState | undefined => {
    const failed =
      fault.kind === 'invariant' ? invariant.findIndex(({ at }) => at === fault.at) : -1;
    const known = last?.loops[position];
    if (known || failed < 0) return known;
    // The relations are checked in order, up to the first that is false.
    const holds = invariant.map((_, each) => (each <= failed ? each < failed : undefined));
    return { holds, bound: undefined };
  });
  const at = fault.at.path === routine.at.path ? fault.at : (last?.at ?? routine.at);
  return { kind: 'fault', tokens: [], at, line: -1, values: last?.values ?? {}, loops };
}

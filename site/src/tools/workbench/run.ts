// Which function of a text is run, and on what.
import { hasType } from '../../../../src/interpreter/values.ts';
import type { Routine, Type } from '../../../../src/language/syntax.ts';
import { runOf, type RunInput, type Run } from '../../../../src/workspace/editor/run.ts';
import { sampleInput } from '../../../../src/workspace/editor/sample-input.ts';
import { CONVENTIONS } from '../../book/conventions.ts';
import { officeNamed } from '../office/presets.ts';
import { changedClaimOf, setRoutinesOf } from './claims.ts';
import type { Text } from './subject.ts';
import { open } from './texts.ts';
import { INPUT } from './work.ts';

export interface Parameter {
  readonly name: string;
  readonly type: Type;
  readonly isOffice: boolean;
}

/** What there is to run. */
export interface Setup {
  /** The functions of the text. */
  readonly routines: readonly string[];
  readonly routine: string;
  readonly parameters: readonly Parameter[];
  /** The one asked for, if that fits the function. */
  readonly input?: RunInput;
  /** Absent if there is no input, or its state from midway does not fit. */
  readonly run?: Run;
}

export function run({ input: asked, ...text }: Text & { readonly input?: RunInput }): Setup {
  const { subject } = text;
  const opened = open(text);
  const { routines } = opened;
  const routine =
    routines.find(({ name }) => name === asked?.routine) ??
    routines.findLast(({ role }) => role === 'program') ??
    routines[routines.length - 1];
  const input = asked && fits(asked, routine) ? asked : sampleFor(routine);
  const hasModel = subject.kind === 'program' && changedClaimOf(subject, opened).length === 0;
  const model = hasModel ? setRoutinesOf(subject)[0] : undefined;
  return {
    routines: routines.map(({ name }) => name),
    routine: routine.name,
    parameters: routine.parameters.map(({ name, type }) => ({
      name,
      type,
      isOffice: isOffice(type),
    })),
    input,
    run: input && runOf(routine, input, { conventions: CONVENTIONS, model }),
  };
}

function isOffice(type: Type): boolean {
  return type.kind === 'record' && [...type.fields.keys()].sort().join() === 'a,b,t0';
}

function fits({ routine, operands }: RunInput, { name, parameters }: Routine): boolean {
  return (
    (routine ?? name) === name &&
    parameters.every(({ type }, position) => hasType(operands[position], type))
  );
}

/** A program about an office gets the book's short day, with three desks if it asks for k. */
function sampleFor(routine: Routine): RunInput | undefined {
  const usual = routine.parameters.map(({ name, type }) =>
    isOffice(type) ? { ...officeNamed('short') } : name === 'k' ? 3 : undefined,
  );
  const hasOffice = routine.parameters.some(({ type }) => isOffice(type));
  const operands = sampleInput(routine, hasOffice ? usual : []);
  return INPUT.safeParse({ routine: routine.name, operands, choices: [] }).data;
}

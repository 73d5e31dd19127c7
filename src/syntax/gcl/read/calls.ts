// A call in a file, with the arguments that go without saying.
import { SourceError } from '../../../language/source-error.ts';
import type { Call, Place, Routine, Variable } from '../../../language/syntax.ts';
import { sameType } from '../../../language/types.ts';
import { built, demand, type Term } from './terms.ts';
import type { Local } from './variables.ts';

export function callOf(callee: Routine, operands: readonly Term[], at: Place): () => Call {
  operands.forEach((operand, position) => demand(operand, callee.parameters[position].type));
  return () => ({ kind: 'call', callee, operands: operands.map(built), at });
}

/** Which of the caller's `records` is meant if this parameter is left out. */
export function implicitArgument(
  { name, type }: Variable,
  records: readonly Local[],
): Local | undefined {
  const fitting = records.filter(({ slot }) => sameType(slot.type, type));
  return fitting.length === 1 ? fitting[0] : fitting.find(({ sourceName }) => sourceName === name);
}

/** The `written` arguments, with the caller's record parameters where they were left out. */
export function completed(
  name: string,
  { parameters }: Routine,
  written: readonly Term[],
  records: readonly Local[],
  at: Place,
): readonly Term[] {
  const missing = parameters.length - written.length;
  if (missing === 0) return written;
  const fitting = parameters.map((parameter) => implicitArgument(parameter, records));
  const namesakes = fitting.map((each, i) =>
    each?.sourceName === parameters[i].name ? each : undefined,
  );
  const filled = [fitting, namesakes].find((each) => each.filter(Boolean).length === missing);
  if (!filled) {
    const said = parameters.filter((_, position) => !namesakes[position]);
    const usage = `${name}(${said.map((parameter) => parameter.name).join(', ')})`;
    throw new SourceError(at, `Write this call as \`${usage}\`.`);
  }
  let next = 0;
  return filled.map((record) => record?.term(at) ?? written[next++]);
}

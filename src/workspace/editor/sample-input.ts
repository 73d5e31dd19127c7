// An input on which a routine's run is worth watching.
import { trace } from '../../interpreter/trace.ts';
import type { Value } from '../../interpreter/values.ts';
import type { Routine } from '../../language/syntax.ts';
import { admits, sampleInputs } from '../../prover/index.ts';

/**
 * Of the first inputs that meet the precondition, one with variety, a fair run and no large number.
 * The `preferred` values take their positions in it, if the precondition allows that.
 */
export function sampleInput(
  routine: Routine,
  preferred: readonly (Value | undefined)[] = [],
): readonly Value[] | undefined {
  const found = sampleInputs(routine, 24);
  const interests = found.map((operands) => interest(routine, operands));
  const sample = found.at(interests.indexOf(Math.max(...interests)));
  const mixed = preferred.map((value, position) => value ?? sample?.[position]) as Value[];
  return admits(routine, mixed) ? mixed : sample;
}

function interest(routine: Routine, operands: readonly Value[]): number {
  const numbers = (JSON.stringify(operands).match(/-?\d+/g) ?? []).map(Number);
  if (numbers.some((each) => Math.abs(each) > 60)) return -1;
  const size = Math.min(Math.max(0, ...numbers), 12) / 4;
  const { steps } = trace(routine, operands, { longest: 16, budget: { steps: 20_000 } });
  return new Set(numbers).size + size + 2 * steps.length;
}

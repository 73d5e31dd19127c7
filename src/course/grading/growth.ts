// Whether the steps of a run grow only as fast as its input. This is tested, and never proved.
import { runOn } from '../../interpreter/interpret.ts';
import { Machine } from '../../interpreter/machine.ts';
import type { Value } from '../../interpreter/values.ts';
import { cached } from '../../language/cached.ts';
import type { Routine, Type } from '../../language/syntax.ts';
import { inputsOfSizes, Random } from '../../prover/index.ts';
import { CourseError } from '../error.ts';

const GROWTH = 8;
/** The smaller size. That of a matrix is its side, and its precondition takes long to check. */
const SMALL = { array: 12, matrix: 4 };
/** Eight times the size may cost twenty times the steps: n·log n passes, and n² does not. */
const SLACK = 2.5;
const STEPS = 1_000_000;

export interface Growth {
  readonly isLinear: boolean;
  readonly finding: string;
}

export function growthOf(answer: Routine, starter: Routine): Growth {
  const { small, large } = inputsFor(starter);
  const size = sizeFor(starter);
  const few = mostSteps(answer, small, STEPS);
  const allowed = Math.min(STEPS, Math.ceil(SLACK * few * GROWTH));
  const many = mostSteps(answer, large, allowed);
  const isLinear = many <= allowed;
  const counts = `${few} steps on inputs of size ${size}, and ${isLinear ? many : `more than ${allowed}`} on size ${size * GROWTH}`;
  const verdict = isLinear ? 'its time is linear' : 'its time is more than linear';
  return { isLinear, finding: `Tested, not proved: ${verdict}. The longest run took ${counts}.` };
}

/** Contracts, invariants and lemmas cost nothing. */
function mostSteps(routine: Routine, inputs: readonly (readonly Value[])[], steps: number): number {
  const random = new Random(3);
  const choose = (open: readonly number[]): number => random.pick(open);
  let most = 0;
  for (const input of inputs) {
    const machine = new Machine({ budget: { steps }, unchecked: true, choose });
    runOn(machine, routine, input);
    most = Math.max(most, machine.steps);
    if (most > steps) break;
  }
  return most;
}

const inputsFor = cached((starter: Routine) => {
  const size = sizeFor(starter);
  const inputs = inputsOfSizes(starter, size, size * GROWTH);
  if (inputs.large.length > 0) return inputs;
  throw new CourseError(
    `${starter.at.path}: No input of size ${size * GROWTH} was found that meets the precondition of ${starter.name}, so its time cannot be tested. Leave out "linear".`,
  );
});

function sizeFor({ parameters }: Routine): number {
  const hasMatrix = (type: Type): boolean =>
    type.kind === 'record'
      ? [...type.fields.values()].some(hasMatrix)
      : type.kind === 'array' && type.element?.kind === 'array';
  return parameters.some(({ type }) => hasMatrix(type)) ? SMALL.matrix : SMALL.array;
}

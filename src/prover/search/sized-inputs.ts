// Inputs of given sizes, for measuring how the time of a run grows.
import { attempt } from '../../interpreter/interpret.ts';
import { Machine } from '../../interpreter/machine.ts';
import type { Value } from '../../interpreter/values.ts';
import type { Routine } from '../../language/syntax.ts';
import type { Input } from './inputs.ts';
import { Random } from './random.ts';
import { Drawing, type Recipe } from './values.ts';

const INPUTS = 24;
const TRIES = 3_000;
const STEPS = 1_000_000;

/**
 * Equally many small and large inputs that meet the precondition, perhaps none. Both sizes are drawn
 * in the same styles, since one style may let a program stop early.
 */
export function inputsOfSizes(
  routine: Routine,
  smallSize: number,
  largeSize: number,
): { small: Input[]; large: Input[] } {
  const random = new Random(4);
  const drawn = (recipe: Recipe, size: number): Input | undefined => {
    const drawing = new Drawing(random, recipe, size, [0], size);
    const values = routine.parameters.map(({ type }) => drawing.value(type));
    const input = values.some(hasArray) ? values : values.map((each) => near(size, each, random));
    const machine = new Machine({ budget: { steps: STEPS } });
    const { result } = attempt(() =>
      machine.within(routine, input, () => !machine.broken(routine.requires)),
    );
    return result ? input : undefined;
  };
  const [small, large]: Input[][] = [[], []];
  for (let tries = 0; tries < TRIES && large.length < INPUTS; tries++) {
    const recipe: Recipe = [];
    const first = drawn(recipe, smallSize);
    const second = first && drawn(recipe, largeSize);
    if (!first || !second) continue;
    small.push(first);
    large.push(second);
  }
  return { small, large };
}

function hasArray(value: Value): boolean {
  return Array.isArray(value) || (typeof value === 'object' && Object.values(value).some(hasArray));
}

/** Where there is no array, the size of an input is that of its integers. */
function near(size: number, value: Value, random: Random): Value {
  return typeof value === 'number' ? random.between(1, size) : value;
}

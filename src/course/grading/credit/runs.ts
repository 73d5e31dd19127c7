import { interpret } from '../../../interpreter/interpret.ts';
import type { Routine } from '../../../language/syntax.ts';
import type { Value } from '../../../interpreter/values.ts';
import { blames } from '../../../interpreter/fault.ts';
import { Inputs, Random, type Input, type RoutineReport } from '../../../prover/index.ts';

/** Of the test runs: `stuck` if one aborts or does not end, or else `wrong` if one gives a wrong result. */
export type RunResult = 'stuck' | 'wrong' | 'right';

const RUNS = 100;
const FEW = 30;
const LARGEST = 1_000;
const STEPS = 300_000;

const drawn = new WeakMap<Routine, readonly Input[]>();

/** Runs the statements, whatever the invariants and bounds say. Every answer gets the same inputs. */
export function runResultOf(reports: readonly RoutineReport[], starter: Routine): RunResult {
  const [{ routine }] = reports;
  const random = new Random(2);
  const options = {
    budget: { steps: STEPS },
    checkLoops: false,
    choose: (open: readonly number[]) => random.pick(open),
  };
  let runResult: RunResult = 'stuck';
  for (const input of inputsFor(starter)) {
    if (interpret(routine, input, { ...options, unchecked: true }).fault) return 'stuck';
    if (runResult === 'wrong') continue;
    const { fault } = interpret(routine, input, options);
    runResult = fault && blames(fault) ? 'wrong' : 'right';
  }
  // The prover may have found an input that these runs missed, and perhaps for a helper.
  const refuted = reports.some(
    ({ outcome }) =>
      outcome.verdict === 'wrong' &&
      (outcome.ending !== undefined || outcome.fault.kind === 'postcondition'),
  );
  return runResult === 'right' && refuted ? 'wrong' : runResult;
}

/** Of the test inputs, the one whose arrays are longest, or else whose numbers are largest. */
export function largestInput(routine: Routine): Input | undefined {
  const size = (value: Value): number => {
    if (Array.isArray(value)) return LARGEST * value.length;
    if (typeof value !== 'object') return Math.abs(Number(value));
    return Object.values(value).reduce<number>((sum, field) => sum + size(field), 0);
  };
  const total = (input: Input): number => input.reduce<number>((sum, x) => sum + size(x), 0);
  return inputsFor(routine, FEW).toSorted((x, y) => total(y) - total(x))[0];
}

function inputsFor(starter: Routine, runs: number = RUNS): readonly Input[] {
  const known = drawn.get(starter);
  if (known) return known;
  const inputs = new Inputs(starter, new Random(1));
  const all = Array.from({ length: runs }, (_, count) => inputs.at(count));
  // An honest loop may take too long on a large number.
  const small = all.filter((input): input is Input => input?.every(isSmall) ?? false);
  drawn.set(starter, small);
  return small;
}

function isSmall(value: Value): boolean {
  if (typeof value === 'object') return Object.values(value).every(isSmall);
  return Math.abs(Number(value)) <= LARGEST;
}

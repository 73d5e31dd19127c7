// A first look at a text while it is being typed: a few runs, which need no solver.
import { unlessTooLarge } from '../../language/limits.ts';
import type { Routine } from '../../language/syntax.ts';
import { failingRun } from '../../prover/index.ts';
import { functionVerdict, type FunctionVerdict } from '../verdicts.ts';

/** Steps of the interpreter, for all the functions together. */
const STEPS = 400_000;

/** The verdict on a function that is seen to fail, if there is one. The last is tried first. */
export function quickTest(routines: readonly Routine[]): FunctionVerdict | undefined {
  for (const routine of routines.toReversed()) {
    const outcome = unlessTooLarge(() => failingRun(routine, STEPS / routines.length));
    if (!outcome) continue;
    const { at } = outcome.fault;
    return functionVerdict({ routine, outcome, at, findings: [], goals: [], restsOn: [] });
  }
  return undefined;
}

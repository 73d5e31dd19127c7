// Searches that need no solver, and are short enough to be made while someone types.
import type { Routine } from '../../language/syntax.ts';
import { Allowance } from '../allowance.ts';
import type { Wrong } from '../report.ts';
import { Effort } from './effort.ts';
import { Inputs, type Input } from './inputs.ts';
import { Random } from './random.ts';
import { Runs } from './runs.ts';

/** Looks for a run that breaks the routine, for about so many steps of the interpreter. */
export function failingRun(routine: Routine, steps: number): Wrong | undefined {
  const effort = new Effort(steps);
  const inputs = new Inputs(routine, new Random(1), { effort });
  const runs = new Runs(routine, new Random(2), new Allowance().share());
  return runs.findWrong([], inputs, { runs: 100, steps: steps / 4, effort });
}

/** Up to `count` small inputs that meet the precondition. */
export function sampleInputs(routine: Routine, count: number): Input[] {
  const inputs = new Inputs(routine, new Random(1), { effort: new Effort(300_000), pace: 6 });
  return Array.from({ length: count }, (_, i) => inputs.at(i)).filter((each) => !!each);
}

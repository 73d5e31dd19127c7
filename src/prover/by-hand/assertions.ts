// An assertion is no calculation. It is left to the prover, so a true one costs nothing. But what is
// shown by hand does without it, unless a step uses one that could itself be shown by hand.
import { definitionsIn } from '../../calculus/hints.ts';
import type { Obligation } from '../../calculus/obligations.ts';
import { commandsOn, isAsserted, withoutAsserted } from '../../calculus/paths.ts';
import type { Relation } from '../../language/syntax.ts';
import type { Means } from './rule.ts';

export const RESTS_ON_ASSERTION =
  'It is true, but it rests on an assertion, and an assertion is no calculation. Calculate what is wanted.';

/** The obligation without the assertions that are not among `kept`. If there are none, it is the same object. */
export function assertingOnly(
  obligation: Obligation,
  kept: (asserted: Relation) => boolean,
): Obligation {
  const { context, statements } = obligation;
  const drops = (relation: Relation): boolean => !kept(relation);
  if (!commandsOn([...context, ...statements]).some((x) => isAsserted(x) && drops(x.relation)))
    return obligation;
  return {
    ...obligation,
    context: withoutAsserted(context, drops),
    statements: withoutAsserted(statements, drops),
  };
}

/** For an assertion that a step may use: logic, and all that the step's hint could name instead. */
export function meansOfAssertion({ goal }: Obligation): Means {
  return {
    contracts: true,
    laws: [],
    definitions: definitionsIn(goal),
    provisosByProver: false,
    advice: '',
  };
}

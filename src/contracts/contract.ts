import { checks } from './checks.ts';
import { demand, type Relations } from './relations.ts';
import { ContractViolation, type Values } from './violation.ts';

export interface Contract<Result> {
  /** What the caller owes. */
  readonly requires?: Relations;
  /** What the caller gets. Each relation is given the result. */
  readonly ensures?: Relations<[result: Result]>;
  /**
   * A further precondition, for JavaScript's sake. The prover shows the postcondition without it,
   * over the integers, and with it that the body's arithmetic never leaves the safe integers.
   */
  readonly exactIf?: Relations;
  /** For a recursive function: an integer, at least 0, that each recursive call lowers. */
  readonly bound?: () => number;
  /** The values to report in a violation, such as `() => ({ x, y })`. */
  readonly values?: () => Values;
}

/** Runs `body` between its precondition and its postcondition. */
export function contract<Result>(terms: Contract<NoInfer<Result>>, body: () => Result): Result {
  if (!checks.on) return body();
  const describe = (): { values?: Values } => ({ values: terms.values?.() });
  demand('precondition', terms.requires, [], describe);
  demand('precondition', terms.exactIf, [], describe);
  const result = terms.bound ? descend(terms.bound(), body, terms.values) : body();
  demand('postcondition', terms.ensures, [result], () => ({
    values: { ...terms.values?.(), ...(result === undefined ? {} : { result }) },
  }));
  return result;
}

/** The bounds of the calls under way. A call makes a new closure, so its text identifies it. */
const bounds = new Map<string, number>();

function descend<Result>(bound: number, body: () => Result, values?: () => Values): Result {
  const key = String(body);
  const outer = bounds.get(key);
  if (outer !== undefined && !(Number.isInteger(bound) && outer >= 0 && bound < outer)) {
    const problem = `goes from ${outer} to ${bound} in a recursive call, but must fall from at least 0`;
    throw new ContractViolation({ kind: 'bound', relation: 'bound', problem, values: values?.() });
  }
  bounds.set(key, bound);
  try {
    return body();
  } finally {
    if (outer === undefined) bounds.delete(key);
    else bounds.set(key, outer);
  }
}

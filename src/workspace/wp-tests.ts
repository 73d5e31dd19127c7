// An obligation as a property test: A ⇒ wp(S, G), in generated states that satisfy A.
import fc from 'fast-check';
import { namesOf } from '../syntax/gcl/write/print-commands.ts';
import {
  antecedentOf,
  obligationsOf,
  type Obligation,
  type ObligationKind,
} from '../calculus/obligations.ts';
import { hasType, printValues, toJson } from '../interpreter/values.ts';
import type { Routine } from '../language/syntax.ts';
import { byName, Inputs, type Input } from '../prover/search/inputs.ts';
import { Random } from '../prover/search/random.ts';
import { Trials, type Trial } from '../prover/search/states.ts';

export interface WpTestOptions {
  /** The function's arguments, in order. Default: small values that meet its precondition. */
  readonly inputs?: fc.Arbitrary<readonly unknown[]>;
  /** How many inputs to draw. Each is tried in several states. Default: 100. */
  readonly runs?: number;
  /** The test fails if fewer different states satisfy the antecedent. Default: 20. */
  readonly minStates?: number;
  /** Default: fast-check's global seed, or else 1. */
  readonly seed?: number;
}

export interface Coverage {
  /** Different states that satisfied the antecedent. */
  readonly states: number;
  /** Those among them that were made by changing variables, rather than by running the loop. */
  readonly altered: number;
}

export interface WpTest {
  /** Such as "P is kept when n ≠ N". */
  readonly name: string;
  readonly kind: ObligationKind;
  /** Throws if the obligation fails in some state, or if too few states put it to the test. */
  readonly run: () => Coverage;
}

const TRIALS_OF_AN_INPUT = 6;

export function wpTestsOf(routine: Routine, options: WpTestOptions = {}): WpTest[] {
  const seed = options.seed ?? fc.readConfigureGlobal().seed ?? 1;
  const inputs = options.inputs ?? generated(routine, seed);
  return obligationsOf(routine).map((obligation) => ({
    name: obligation.name,
    kind: obligation.kind,
    run: () => test(obligation, { ...options, inputs, seed }),
  }));
}

function generated(routine: Routine, seed: number): fc.Arbitrary<readonly unknown[]> {
  const inputs = new Inputs(routine, new Random(seed));
  return fc.noBias(fc.nat(299)).map((position) => inputs.at(position) ?? inputs.at(0) ?? NONE);
}

/** Stands for an input where none meets the precondition. */
const NONE: readonly unknown[] = [];

function test(
  obligation: Obligation,
  options: WpTestOptions & { inputs: fc.Arbitrary<readonly unknown[]> },
): Coverage {
  const { routine, name, at } = obligation;
  const { inputs, seed, runs = 100, minStates = routine.parameters.length > 0 ? 20 : 1 } = options;
  const subject = `${at.path}:${at.line}: ${routine.name}: "${name}"`;
  if (obligation.unbounded)
    throw new Error(`${subject} cannot be tested, since no bound is given.`);
  const [states, altered] = [new Set<string>(), new Set<string>()];

  const property = fc.property(inputs, fc.noShrink(fc.nat()), (drawn, variation) => {
    if (drawn === NONE && routine.parameters.length > 0) return;
    const input = asInput(routine, drawn);
    const trials = new Trials(obligation, input, new Random(variation));
    for (let turn = 0; turn < TRIALS_OF_AN_INPUT; turn++) {
      const trial = trials.next(turn > 0);
      if (!trial) continue;
      if (!trial.holds || trial.wp() === false) throw new Error(describe(routine, input, trial));
      const state = toJson([input, trial.before]);
      states.add(state);
      if (!trial.reached) altered.add(state);
    }
  });
  const { failed, errorInstance } = fc.check(property, { numRuns: runs, seed });
  if (failed)
    throw new Error(
      `${subject} fails (seed ${seed}).\n${(errorInstance as Error | null)?.message}`,
    );
  if (states.size < minStates) {
    const antecedent = namesOf(antecedentOf(obligation));
    throw new Error(
      `${subject} was tested in too few states: ${states.size} satisfy ${antecedent} and get there, and ${minStates} must. Give better inputs, or more runs.`,
    );
  }
  return { states: states.size, altered: altered.size };
}

function asInput({ name, parameters }: Routine, drawn: readonly unknown[]): Input {
  const fits =
    Array.isArray(drawn) &&
    parameters.every(({ type }, position) => hasType(drawn[position], type));
  if (fits) return drawn as Input;
  throw new TypeError(
    `An input must be an array of the arguments of ${name}(${parameters.map((each) => each.name).join(', ')}), but got ${fc.stringify(drawn)}.`,
  );
}

function describe(routine: Routine, input: Input, { before, after, reached }: Trial): string {
  const lines = [`Input: ${printValues(byName(routine, input))}`];
  if (Object.keys(before).length > 0)
    lines.push(
      `Before: ${printValues(before)}${reached ? '' : ' (allowed by the invariant, though a run may not reach it)'}`,
    );
  return [
    ...lines,
    ...(Object.keys(after).length > 0 ? [`After: ${printValues(after)}`] : []),
  ].join('\n');
}

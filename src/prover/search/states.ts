// Tries an obligation in states that satisfy its antecedent, whether a run reaches them or not.
import { keepingLength } from '../../calculus/command.ts';
import type { Obligation } from '../../calculus/obligations.ts';
import { attempt } from '../../calculus/run/interpret.ts';
import { Machine, variablesOf } from '../../calculus/run/machine.ts';
import { hasType, type State, type Value } from '../../calculus/run/values.ts';
import type { Command, Loop, Summary } from '../../calculus/syntax.ts';
import { wp } from '../../calculus/wp.ts';
import type { Values } from '../report.ts';
import type { Input } from './inputs.ts';
import type { Random } from './random.ts';
import { repair } from './repair.ts';
import { nudged } from './values.ts';

/** One state that satisfies the antecedent, and what became of it. */
export interface Trial {
  /** Whether the statements led to the goal. */
  readonly holds: boolean;
  /** Whether each loop on the way was simply run, so that the input does lead to this state. */
  readonly reached: boolean;
  /** The loop whose invariant `before` satisfies. There is none for a state that is only an input. */
  readonly loop: Loop | undefined;
  readonly before: Values;
  readonly after: Values;
  /** The value of wp(statements, goal) in the last state that a loop left open, if it has one. */
  readonly wp: () => Value | undefined;
}

const ONE_INPUT = { steps: 300_000, memory: 1_000_000, depth: 120 };
const MOST_ROUNDS = 60;

/** Trials of one obligation on one input. They share what the machine has computed. */
export class Trials {
  readonly #obligation: Obligation;
  readonly #input: Input;
  readonly #random: Random;
  readonly #machine: Machine;
  #daring: boolean = false;
  #lead: Values | undefined;
  #found: Pick<Trial, 'reached' | 'loop' | 'before'> = {
    reached: true,
    loop: undefined,
    before: {},
  };
  #open: { state: State; since: Command[] } = { state: new Map(), since: [] };

  constructor(obligation: Obligation, input: Input, random: Random) {
    this.#obligation = obligation;
    this.#input = input;
    this.#random = random;
    this.#machine = new Machine({
      budget: ONE_INPUT,
      checkLoops: false,
      choose: (open) => random.pick(open),
    });
  }

  get steps(): number {
    return this.#machine.steps;
  }

  /**
   * Nothing, if it found no state on the obligation's path. Unless it is `daring` it keeps to states
   * that the input reaches. A `lead` gives values to try for the variables of loops.
   */
  next(daring: boolean, lead?: Values): Trial | undefined {
    const [machine, { routine, givens, context, statements, goal }] = [
      this.#machine,
      this.#obligation,
    ];
    [this.#daring, this.#lead] = [daring, lead];
    this.#found = { reached: true, loop: undefined, before: {} };
    const inside = <T>(work: () => T): T | undefined =>
      attempt(() => machine.within(routine, this.#input, work)).result;
    return inside(() => {
      this.#open = { state: new Map(machine.frame.state), since: [] };
      if (machine.broken(givens) || !this.#walk(context, true) || !this.#walk(statements, false))
        return undefined;
      const { state, since } = this.#open;
      const weakest = (): Value => {
        this.#restore(state);
        return machine.value(wp(since, goal));
      };
      return {
        ...this.#found,
        holds: machine.value(goal) === true,
        after: variablesOf(machine.frame),
        wp: () => inside(weakest),
      };
    });
  }

  #walk(commands: readonly Command[], inContext: boolean): boolean {
    const machine = this.#machine;
    return commands.every((command) => {
      if (command.kind === 'any') return this.#leaveOpen(command, inContext);
      if (command.kind === 'either') {
        const ways = command.ways.filter(
          ([first]) => first.kind !== 'assume' || machine.value(first.relation.condition),
        );
        return ways.length > 0 && this.#walk(this.#random.pick(ways), inContext);
      }
      this.#open.since.push(command);
      return command.kind === 'assume'
        ? machine.value(command.relation.condition) === true
        : !machine.execute([command]);
    });
  }

  /** Puts the loop's variables in some state that the summary allows. */
  #leaveOpen({ loop, variables, suchThat, finished }: Summary, inContext: boolean): boolean {
    const [machine, random] = [this.#machine, this.#random];
    const { state } = machine.frame;
    const run = this.#statesOf(loop);
    const real = finished ? run[run.length - 1] : random.pick(run);
    this.#restore(real);
    if (this.#lead) {
      for (const { name, type } of variables)
        if (hasType(this.#lead[name], type)) state.set(name, this.#lead[name]);
    } else if (this.#daring && random.chance(inContext ? 0.9 : 0.3)) {
      const share = random.pick([0, 0.5, 1]);
      const certain = random.pick(variables);
      for (const each of variables) {
        if (each === certain || random.chance(share))
          state.set(each.name, nudged(state.get(each.name) ?? 0, random));
      }
    }
    if (!(this.#daring ? repair(machine, suchThat, variables, random) : !machine.broken(suchThat)))
      return false;
    const lengthIn = (values: State, name: string): number =>
      (values.get(name) as readonly number[]).length;
    if (keepingLength(loop).some(({ name }) => lengthIn(state, name) !== lengthIn(real, name)))
      return false;
    const same = variables.every(({ name }) => state.get(name) === real.get(name));
    if (inContext || !same)
      this.#found = {
        reached: this.#found.reached && same,
        loop,
        before: variablesOf(machine.frame),
      };
    this.#open = { state: new Map(state), since: [] };
    return true;
  }

  /** The states in which the loop looks at its guards, when it is run from here. */
  #statesOf({ alternatives }: Loop): State[] {
    const machine = this.#machine;
    const start = new Map(machine.frame.state);
    const states = [start];
    attempt(() => {
      while (states.length <= MOST_ROUNDS) {
        const chosen = machine.choose(alternatives);
        if (chosen === undefined || machine.execute(alternatives[chosen].body)) return;
        // What the body declared is gone when the round is over.
        states.push(new Map([...machine.frame.state].filter(([name]) => start.has(name))));
      }
    });
    return states;
  }

  #restore(saved: State): void {
    const { state } = this.#machine.frame;
    state.clear();
    for (const [name, value] of saved) state.set(name, value);
  }
}

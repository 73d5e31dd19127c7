// Tries an obligation in states that satisfy its antecedent, whether a run reaches them or not.
import { keepingLength } from '../../language/command.ts';
import type { Obligation } from '../../calculus/obligations.ts';
import { attempt } from '../../interpreter/interpret.ts';
import { failingIndex } from '../../interpreter/failing-index.ts';
import { variablesOf } from '../../interpreter/frame.ts';
import { Machine, type Budget } from '../../interpreter/machine.ts';
import { hasType, toJson, type State, type Value } from '../../interpreter/values.ts';
import { isLoop, type LoopHavoc, type Path, type PathCommand } from '../../calculus/paths.ts';
import type { Expression, Loop, Variable } from '../../language/syntax.ts';
import { isExtended } from '../../language/types.ts';
import { wp } from '../../calculus/wp.ts';
import type { Values } from '../report.ts';
import type { Input } from './inputs.ts';
import type { Random } from './random.ts';
import { repair } from './repair.ts';
import { Drawing, nudged } from './values.ts';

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
  /** The obligation's statements, with each choice of ways replaced by the way that was taken. */
  readonly way: Path;
  /** For a step of a calculation. */
  readonly sides?: readonly [Value, Value];
  /** If the goal has a ∀ that fails: where. */
  readonly index: string;
  /** What each loop on the way left in its variables. As leads, these make the trial again. */
  readonly states: readonly Values[];
  /** The value of wp(statements, goal) in the last state that a loop left open, if it has one. */
  readonly wp: () => Value | undefined;
  /** The value of any formula in that state. */
  readonly valueBefore: (formula: Expression) => Value | undefined;
}

const ONE_INPUT = { steps: 300_000, memory: 1_000_000, depth: 120 };
const ONE_LOOP = { ...ONE_INPUT, steps: 30_000 };
const MOST_ROUNDS = 60;

/** Trials of one obligation on one input. They share what the machine has computed. */
export class Trials {
  readonly #obligation: Obligation;
  readonly #input: Input;
  readonly #random: Random;
  readonly #machine: Machine;
  readonly #mostSteps: number;
  #stepsOfLoops: number = 0;
  #daring: boolean = false;
  readonly #chosen = new Map<number, Value>();
  #leads: readonly Values[] | undefined;
  #states: Values[] = [];
  #way: PathCommand[] = [];
  #found: Pick<Trial, 'reached' | 'loop' | 'before'> = {
    reached: true,
    loop: undefined,
    before: {},
  };
  #open: { state: State; since: PathCommand[] } = { state: new Map(), since: [] };

  constructor(obligation: Obligation, input: Input, random: Random, steps: number = Infinity) {
    this.#obligation = obligation;
    this.#input = input;
    this.#random = random;
    this.#mostSteps = steps;
    this.#machine = this.#newMachine(ONE_INPUT, this.#chosen);
  }

  get steps(): number {
    return this.#machine.steps + this.#stepsOfLoops;
  }

  /**
   * Nothing, if it found no state on the obligation's path. Unless it is `daring` it keeps to states
   * that the input reaches. `leads` give values to try for the variables of each loop on the way.
   * The last serves for all further loops.
   */
  next(daring: boolean, leads?: readonly Values[]): Trial | undefined {
    const [machine, { routine, givens, context, statements, goal, kind, step }] = [
      this.#machine,
      this.#obligation,
    ];
    [this.#daring, this.#leads, this.#states, this.#way] = [daring, leads, [], []];
    this.#chosen.clear();
    this.#found = { reached: true, loop: undefined, before: {} };
    const inside = <T>(work: () => T): T | undefined =>
      attempt(() => machine.within(routine, this.#input, work)).result;
    return inside(() => {
      this.#open = { state: new Map(machine.frame.state), since: [] };
      if (machine.broken(givens) || !this.#walk(context, true) || !this.#walk(statements, false))
        return undefined;
      const { state, since } = this.#open;
      const before = (formula: () => Expression): Value | undefined =>
        inside(() => {
          restore(machine, state);
          return machine.value(formula());
        });
      const holds = machine.value(goal) === true;
      return {
        ...this.#found,
        holds,
        index: holds ? '' : failingIndex(goal, machine),
        sides:
          kind === 'step' && step
            ? [machine.value(step.left), machine.value(step.right)]
            : undefined,
        states: this.#states,
        way: this.#way,
        after: variablesOf(machine.frame),
        wp: () => before(() => wp(since, goal)),
        valueBefore: (formula) => before(() => formula),
      };
    });
  }

  #walk(commands: Path, inContext: boolean): boolean {
    const machine = this.#machine;
    return commands.every((command, position) => {
      if (!inContext && command.kind !== 'choice') this.#way.push(command);
      if (isLoop(command)) return this.#leaveOpen(command, commands[position + 1], inContext);
      if (command.kind === 'havoc') {
        for (const { name } of command.variables) machine.frame.state.delete(name);
        this.#found = { ...this.#found, reached: false };
        return true;
      }
      if (command.kind === 'choice') {
        const ways = command.ways.filter((way) => this.#isOpen(way));
        return ways.length > 0 && this.#walk(this.#random.pick(ways), inContext);
      }
      this.#open.since.push(command);
      return command.kind === 'assume'
        ? machine.value(command.relation.condition) === true
        : !machine.execute([command]);
    });
  }

  /** As far as can be told before anything is assigned. */
  #isOpen(way: Path): boolean {
    for (const command of way) {
      if (command.kind === 'choice') return command.ways.some((each) => this.#isOpen(each));
      if (command.kind !== 'assume') break;
      if (!this.#machine.value(command.relation.condition)) return false;
    }
    return true;
  }

  /** Puts the loop's variables in some state that the summary allows. */
  #leaveOpen(
    { loop, variables, suchThat, finished }: LoopHavoc,
    next: PathCommand | undefined,
    inContext: boolean,
  ): boolean {
    const [machine, random] = [this.#machine, this.#random];
    const { state } = machine.frame;
    // What an unknown has left in them may be anything.
    for (const { name, type } of variables.filter((each) => !state.has(each.name))) {
      state.set(name, new Drawing(random, [], 2, [0]).value(type));
      this.#found = { ...this.#found, reached: false };
    }
    const run = this.#statesOf(loop);
    const fitting =
      next?.kind === 'assume'
        ? run.filter((each) => this.#holdsIn(each, next.relation.condition))
        : run;
    const real = finished ? run[run.length - 1] : random.pick(fitting.length > 0 ? fitting : run);
    restore(machine, real);
    const lead = this.#leads?.[this.#states.length] ?? this.#leads?.at(-1);
    if (lead) {
      for (const { name, type } of variables)
        if (hasType(lead[name], type)) state.set(name, lead[name]);
    } else if (this.#daring && random.chance(inContext ? 0.75 : 0.3))
      alter(state, variables, random);
    if (!(this.#daring ? repair(machine, suchThat, variables, random) : !machine.broken(suchThat)))
      return false;
    const lengthIn = (values: State, name: string): number =>
      (values.get(name) as readonly number[]).length;
    if (keepingLength(loop).some(({ name }) => lengthIn(state, name) !== lengthIn(real, name)))
      return false;
    const valuesIn = (all: State): Values =>
      Object.fromEntries(variables.map(({ name }) => [name, all.get(name) ?? 0]));
    this.#states.push(valuesIn(state));
    const same = toJson(valuesIn(state)) === toJson(valuesIn(real));
    if (inContext || !same)
      this.#found = {
        reached: this.#found.reached && same,
        loop,
        before: variablesOf(machine.frame),
      };
    this.#open = { state: new Map(state), since: [] };
    return true;
  }

  /** The states in which the loop looks at its guards, when it is run from here. It may never end. */
  #statesOf({ alternatives }: Loop): State[] {
    const start = new Map(this.#machine.frame.state);
    const states = [start];
    const runner = this.#newMachine(ONE_LOOP);
    attempt(() =>
      runner.within(this.#obligation.routine, this.#input, ({ state }) => {
        restore(runner, start);
        while (states.length <= MOST_ROUNDS) {
          const chosen = runner.choose(alternatives);
          const jump = chosen === undefined ? 'break' : runner.execute(alternatives[chosen].body);
          if (jump && jump !== 'continue') return;
          if ([...start.keys()].some((name) => !state.has(name))) return;
          // What the body declared is gone when the round is over.
          states.push(new Map([...state].filter(([name]) => start.has(name))));
        }
      }),
    );
    this.#stepsOfLoops += runner.steps + states.length * start.size;
    return states;
  }

  #holdsIn(state: State, condition: Expression): boolean {
    restore(this.#machine, state);
    return attempt(() => this.#machine.value(condition)).result === true;
  }

  #newMachine(usual: Budget, chosen?: Map<number, Value>): Machine {
    const budget = { ...usual, steps: Math.min(usual.steps, this.#mostSteps) };
    const choose = (open: readonly number[]): number => this.#random.pick(open);
    return new Machine({ budget, checkLoops: false, choose, chosen });
  }
}

function restore({ frame: { state } }: Machine, saved: State): void {
  state.clear();
  for (const [name, value] of saved) state.set(name, value);
}

/** Nudges some of the variables, or exchanges some integers, which keeps their sum and their bag. */
function alter(state: State, variables: readonly Variable[], random: Random): void {
  const valueOf = ({ name }: Variable): Value => state.get(name) ?? 0;
  const integers = variables.filter(({ type }) => type.kind === 'integer');
  if (integers.length > 1 && random.chance(0.35)) {
    for (let exchanges = random.between(1, 3); exchanges > 0; exchanges--) {
      const [x, y] = [random.pick(integers), random.pick(integers)];
      const [first, second] = [valueOf(x), valueOf(y)];
      if (hasType(second, x.type) && hasType(first, y.type))
        state.set(x.name, second).set(y.name, first);
    }
    return;
  }
  const [share, certain] = [random.pick([0, 0.5, 1]), random.pick(variables)];
  for (const each of variables) {
    if (each !== certain && !random.chance(share)) continue;
    const isInfinite = isExtended(each.type) && random.chance(0.25);
    state.set(
      each.name,
      isInfinite ? random.pick([-Infinity, Infinity]) : nudged(valueOf(each), random),
    );
  }
}

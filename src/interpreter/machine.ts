// Runs routines under a budget, checking their contracts. No text is ever run as JavaScript.
import { checkBeforeUse } from '../language/check.ts';
import { typeToHold } from '../language/infinity.ts';
import { isTooLarge } from '../language/limits.ts';
import { isCovered } from '../language/routine.ts';
import { printExpression } from '../syntax/gcl/write/print.ts';
import type {
  Alternative,
  Call,
  Command,
  Expression,
  Place,
  Relation,
  Routine,
  Type,
  Variable,
} from '../language/syntax.ts';
import { evaluate, finite, fitted, type Evaluation } from './evaluate.ts';
import { failingIndex } from './failing-index.ts';
import { Stop, type SourceFault } from './fault.ts';
import { variablesOf, type Frame, type Progress } from './frame.ts';
import { localsOf } from './locals.ts';
import { checkSteps } from './steps.ts';
import type { State, Value } from './values.ts';

export interface Budget {
  /** Nodes of expressions evaluated, and statements executed. */
  readonly steps: number;
  /** Calls under way at once. */
  readonly depth: number;
  /** Array elements made in the whole run. */
  readonly memory: number;
}

export const DEFAULT_BUDGET: Budget = { steps: 20_000_000, depth: 250, memory: 20_000_000 };

/** The engine takes as long as this many steps to throw a fault out of one call. */
const UNWINDING = 60;

const FINITE = {
  constant: 'a constant into which no written ∞ flows',
  variable: 'a variable into which no written ∞ flows',
  result: 'a result into which no written ∞ flows',
} as const;

export interface MachineOptions {
  readonly budget?: Partial<Budget>;
  /** Picks among the positions of the open guards, when there are several. Default: the first. */
  readonly choose?: (open: readonly number[]) => number;
  /** Whether assertions, calculations, and the invariants and bounds of loops, are checked. Default: true. */
  readonly checkLoops?: boolean;
  /**
   * Runs as JavaScript does with checks off. A fault of kind `inexact` is then one that the outermost
   * routine's `exactIf` speaks of.
   */
  readonly unchecked?: boolean;
  /** Keeps what the outermost routine's calls have chosen, by place, so that each has one value. */
  readonly chosen?: Map<number, Value>;
  /** Told of each thing that the outermost routine has just done. */
  readonly observe?: (event: Event, frame: Frame) => void;
}

export type Event =
  | { readonly kind: 'start' | 'statement' | 'return'; readonly at: Place }
  /** A guard was chosen, or a loop found none open. */
  | { readonly kind: 'guard' | 'exit'; readonly at: Place };

export type Jump = 'break' | 'continue' | 'return' | undefined;

/** The result of a call, and then what it has left in each array that it changes. */
type Outcome = readonly Value[];

type Details = Pick<SourceFault, 'relation' | 'round' | 'alternative' | 'ofExactIf' | 'sides'>;

export class Machine implements Evaluation {
  readonly #options: MachineOptions;
  readonly #budget: Budget;
  readonly #frames: Frame[] = [];
  readonly #results = new Map<Routine, Map<string, Outcome>>();
  readonly #identities = new Map<object, number>();
  #memory: number = 0;
  steps: number = 0;

  constructor(options: MachineOptions = {}) {
    this.#options = options;
    this.#budget = { ...DEFAULT_BUDGET, ...options.budget };
  }

  get frame(): Frame {
    return this.#frames[this.#frames.length - 1];
  }

  get #checksAll(): boolean {
    return this.#options.checkLoops !== false && !this.#options.unchecked;
  }

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > this.#budget.steps) {
      this.stop('budget', `Stopped after ${this.#budget.steps} steps: perhaps a loop never ends`);
    }
  }

  allocate(elements: number): void {
    this.#memory += elements;
    if (this.#memory > this.#budget.memory) {
      this.stop('budget', `Stopped after making ${this.#budget.memory} array elements`);
    }
  }

  stop(
    kind: SourceFault['kind'],
    message: string,
    details: Details = {},
    frame: Frame = this.frame,
  ): never {
    const { routine, at } = frame;
    const excused =
      kind === 'inexact' &&
      this.#options.unchecked &&
      !this.#frames.every((each) => isCovered(each.routine));
    const [outermost] = this.#frames;
    this.steps += frame.state.size;
    throw new Stop({
      kind: excused ? 'budget' : kind,
      message,
      routine: routine.name,
      at,
      nested: frame !== outermost,
      ...(frame !== outermost && { from: outermost.at }),
      values: variablesOf(frame, frame.ended),
      ...details,
    });
  }

  /** Runs `work` in a new frame, with the routine's parameters and abbreviations in place. */
  within<T>(routine: Routine, operands: readonly Value[], work: (frame: Frame) => T): T {
    if (this.#frames.length === 0) checkBeforeUse(routine);
    const state: State = new Map();
    routine.parameters.forEach(({ name }, position) => state.set(name, operands[position]));
    this.steps += state.size;
    const frame: Frame = {
      routine,
      state,
      loops: [],
      at: routine.at,
      ended: undefined,
      chosen: undefined,
    };
    const depth = this.#frames.push(frame);
    try {
      if (depth > this.#budget.depth) {
        this.stop(
          'budget',
          `Stopped at ${this.#budget.depth} calls deep: perhaps a recursion never ends`,
        );
      }
      for (const [name, meaning] of routine.abbreviations)
        state.set(name, this.#held(meaning, typeToHold(meaning), 'constant'));
      return work(frame);
    } catch (error) {
      this.steps += UNWINDING;
      if (depth === 1 && isTooLarge(error))
        this.stop('budget', 'Stopped: the calls are nested too deeply', {}, frame);
      throw error;
    } finally {
      // To assign to the length would cost as much as all the rest of a call.
      while (this.#frames.length >= depth) this.#frames.pop();
    }
  }

  value(expression: Expression): Value {
    return evaluate(expression, this.frame.state, this);
  }

  #held(expression: Expression, type: Type, holder: keyof typeof FINITE): Value {
    return fitted(this.value(expression), type, expression, FINITE[holder], this);
  }

  #bound(expression: Expression): number {
    return finite(expression, 'a bound', this.frame.state, this);
  }

  /** Nothing, if it depends on an unknown. So a run checks all that does not. */
  unlessOpen<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (error instanceof Stop && error.fault.kind === 'open') return undefined;
      throw error;
    }
  }

  /** The first of the relations that is false now. */
  broken(relations: readonly Relation[]): Relation | undefined {
    return relations.find(({ condition, at }) => {
      this.frame.at = at;
      return !this.value(condition);
    });
  }

  call(call: Call, operands: readonly Value[]): Value {
    const { callee, output } = call;
    if (callee.role === 'unknown') this.stop('open', `${callee.name} has yet to be found`);
    return this.#outcomeOf(call, operands)[output ? 1 + callee.changes.indexOf(output) : 0];
  }

  #outcomeOf(call: Call, operands: readonly Value[]): Outcome {
    const { callee, at } = call;
    if (!callee.deterministic) {
      const kept = this.#frames.length === 1 ? this.#options.chosen : undefined;
      const chosen = kept ?? this.frame.chosen;
      const outcome = (chosen?.get(at.start) as Outcome) ?? this.outcome(callee, operands, call);
      chosen?.set(at.start, outcome);
      return outcome;
    }
    let results = this.#results.get(callee);
    if (!results) this.#results.set(callee, (results = new Map()));
    let key = '';
    for (const operand of operands) key += `${this.#identity(operand)},`;
    let outcome = results.get(key);
    if (!outcome) results.set(key, (outcome = this.outcome(callee, operands, call)));
    return outcome;
  }

  run(routine: Routine, operands: readonly Value[]): Value | undefined {
    const [result] = this.outcome(routine, operands);
    return routine.result.type.kind === 'void' ? undefined : result;
  }

  /** Runs a routine from its precondition to its postcondition. */
  outcome(routine: Routine, operands: readonly Value[], call?: Call): Outcome {
    const caller = call && this.frame;
    this.spend(4);
    return this.within(routine, operands, (frame) => {
      const { unchecked } = this.#options;
      if (!unchecked) this.#admit(frame, caller, call);
      this.#tell({ kind: 'start', at: routine.at });
      if (!(unchecked && routine.ghost)) this.execute(routine.body);
      const failed = !unchecked && this.broken(routine.ensures);
      if (failed)
        this.stop(
          'postcondition',
          `The postcondition ${failed.name} does not hold${this.#where(failed)}`,
          {
            relation: failed.name,
          },
        );
      const left = ({ name }: Variable): Value =>
        frame.state.get(name) ?? this.stop('open', `${name} depends on an unknown`);
      // Nothing reads the value that is given here for no result.
      return [frame.state.get(routine.result.name) ?? true, ...routine.changes.map(left)];
    });
  }

  execute(commands: readonly Command[]): Jump {
    for (const command of commands) {
      const jump = this.#executeOne(command);
      if (jump) return jump;
    }
    return undefined;
  }

  /** The position of an alternative whose guard holds. */
  choose(alternatives: readonly Alternative[]): number | undefined {
    const [{ frame }, open] = [this, [] as number[]];
    for (let position = 0; position < alternatives.length; position++) {
      frame.at = alternatives[position].at;
      if (this.value(alternatives[position].guard)) open.push(position);
    }
    const chosen = open.length > 1 ? this.#options.choose?.(open) : undefined;
    return chosen !== undefined && open.includes(chosen) ? chosen : open[0];
  }

  #admit(frame: Frame, caller?: Frame, call?: Call): void {
    const { routine } = frame;
    const unmet = this.broken(routine.requires) ?? this.broken(routine.exactIf);
    if (unmet) {
      const message = `The precondition ${unmet.name} of ${call ? printExpression(call) : routine.name} does not hold${this.#where(unmet)}`;
      const details = { relation: unmet.name, ofExactIf: routine.exactIf.includes(unmet) };
      this.stop('precondition', message, details, caller);
    }
    if (routine.bound) frame.bound = this.#bound(routine.bound.value);
    if (caller?.routine.cycle.has(routine)) this.#descend(caller, frame);
  }

  #executeOne(command: Command): Jump {
    const { frame } = this;
    const { at } = command;
    frame.at = at;
    this.spend(1);
    switch (command.kind) {
      case 'assign': {
        const last = command.values[command.values.length - 1];
        if (last?.kind === 'call' && last.output) frame.chosen = new Map();
        const values = command.values.map((value, i) =>
          this.unlessOpen(() => this.#held(value, command.targets[i].type, 'variable')),
        );
        frame.chosen = undefined;
        command.targets.forEach(({ name }, position) => {
          const value = values[position];
          if (value === undefined) frame.state.delete(name);
          else frame.state.set(name, value);
          frame.ended?.delete(name);
        });
        this.#tell({ kind: 'statement', at });
        return undefined;
      }
      case 'assert':
        if (this.#checksAll) this.#assert(command.relations);
        return undefined;
      case 'calculate':
        if (this.#checksAll) checkSteps(command, this);
        return undefined;
      case 'hole':
        return this.stop('open', 'These statements have yet to be written');
      case 'cite':
        this.value(command.call);
        this.#tell({ kind: 'statement', at });
        return undefined;
      case 'if': {
        const { alternatives, twoWay } = command;
        const chosen = twoWay
          ? Number(!this.value(alternatives[0].guard))
          : this.choose(alternatives);
        frame.at = at;
        if (chosen === undefined) this.stop('undefined', 'No guard of if … fi holds');
        this.#tell({ kind: 'guard', at: alternatives[chosen].at });
        return this.#block(command, alternatives[chosen]);
      }
      case 'do': {
        const progress: Progress = { loop: command, round: 0 };
        frame.loops.push(progress);
        const jump = this.#repeat(progress);
        frame.loops.pop();
        return jump;
      }
      case 'return':
        if (command.value) {
          const { name, type } = frame.routine.result;
          frame.state.set(name, this.#held(command.value, type, 'result'));
        }
        this.#tell({ kind: 'return', at });
        return 'return';
      case 'break':
      case 'continue':
        this.#tell({ kind: 'statement', at });
        return command.kind;
    }
  }

  /** What is in scope at a `return` is kept, to be shown with the result. */
  #block(command: Command, { body }: Alternative): Jump {
    const [{ frame }, jump] = [this, this.execute(body)];
    const names = jump === 'return' ? undefined : localsOf(frame.routine).get(command);
    if (!names) return jump;
    this.steps += names.length;
    for (const name of names) (frame.ended ??= new Set()).add(name);
    return jump;
  }

  #repeat(progress: Progress): Jump {
    const { loop } = progress;
    for (;;) {
      if (this.#checksAll) this.#arrive(progress);
      const chosen = this.choose(loop.alternatives);
      if (chosen === undefined) {
        this.#tell({ kind: 'exit', at: loop.at });
        return undefined;
      }
      progress.alternative = chosen;
      if (progress.bound !== undefined && progress.bound < 0) {
        this.#failBound(progress, `is ${progress.bound} while a guard holds`);
      }
      this.#tell({ kind: 'guard', at: loop.alternatives[chosen].at });
      const jump = this.#block(loop, loop.alternatives[chosen]);
      if (jump && jump !== 'continue') return jump === 'break' ? undefined : jump;
      progress.round += 1;
    }
  }

  #assert(relations: readonly Relation[]): void {
    const failed = relations.find((each) => this.unlessOpen(() => this.broken([each])));
    if (!failed) return;
    const message = `The assertion ${failed.name} does not hold${this.#where(failed)}`;
    this.stop('assertion', message, { relation: failed.name });
  }

  #arrive(progress: Progress): void {
    const { loop, round, alternative, bound: before } = progress;
    const failed = loop.invariant.find((each) => this.unlessOpen(() => this.broken([each])));
    if (failed) {
      const message = `The invariant ${failed.name} does not hold ${moment(round)}${this.#where(failed)}`;
      this.stop('invariant', message, { relation: failed.name, round, alternative });
    }
    const { bound } = loop;
    if (!bound) return;
    this.frame.at = bound.at;
    progress.bound = this.unlessOpen(() => this.#bound(bound.value));
    if (before !== undefined && progress.bound !== undefined && progress.bound >= before) {
      this.#failBound(progress, `has not fallen (${before}, then ${progress.bound})`);
    }
  }

  #failBound({ loop, round, alternative }: Progress, problem: string): never {
    this.frame.at = loop.bound?.at ?? loop.at;
    this.stop('bound', `The bound ${problem} ${moment(round)}`, { round, alternative });
  }

  #descend(caller: Frame, { bound, routine }: Frame): void {
    if (
      caller.bound === undefined ||
      bound === undefined ||
      (0 <= caller.bound && bound < caller.bound)
    )
      return;
    const message = `The bound goes from ${caller.bound} to ${bound} in the call of ${routine.name}, but must fall from at least 0`;
    this.stop('bound', message, {}, caller);
  }

  #where({ condition }: Relation): string {
    const [{ at }, { steps }] = [this.frame, this];
    const index = failingIndex(condition, this);
    [this.frame.at, this.steps] = [at, steps];
    return index && `: it fails for ${index}`;
  }

  #tell(event: Event): void {
    if (this.#frames.length === 1) this.#options.observe?.(event, this.frame);
  }

  #identity(value: Value): number | boolean {
    if (typeof value !== 'object') return value;
    let identity = this.#identities.get(value);
    if (identity === undefined) this.#identities.set(value, (identity = this.#identities.size));
    return identity;
  }
}

function moment(round: number): string {
  return round === 0 ? 'on entry' : `after round ${round}`;
}

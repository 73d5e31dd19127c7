// What must be shown for a routine to be right, as named claims of the form  A ⇒ wp(S, G).
import { checkBeforeUse } from '../language/check.ts';
import { allCommands, evaluatedBy, loopsOf } from '../language/command.ts';
import { constantsFit, definedness, valuesFit, type Demand } from './definedness.ts';
import { exactCalls, exactness } from './exactness.ts';
import { fits } from './finiteness.ts';
import { and, FALSE, literal, operation, or } from '../language/expression.ts';
import { LIMITS, TooLarge } from '../language/limits.ts';
import { entering, head, refuseTooMany, round, through } from './lower.ts';
import { isLoop, type Path, type PathCommand } from './paths.ts';
import { printExpression } from '../syntax/gcl/write/print.ts';
import { linked } from '../language/calculation.ts';
import { linkOf } from '../syntax/gcl/write/print-commands.ts';
import { INTEGER, type Bound } from '../language/syntax.ts';
import type { Assertion, Calculation, CalculationStep, Call } from '../language/syntax.ts';
import type { Command, Expression, Loop, Place, Relation, Routine } from '../language/syntax.ts';
import { withResult } from './returning.ts';
import { printingFor } from './printing.ts';
import { BOUND_BEFORE } from './wp.ts';

export type ObligationKind =
  | 'initialisation'
  | 'invariance'
  | 'exit'
  | 'bound'
  | 'definedness'
  | 'exactness'
  | 'step'
  | 'assertion';

export interface Obligation {
  readonly routine: Routine;
  readonly kind: ObligationKind;
  /** In words, and different from the routine's others, such as "Q0 is kept when n ≠ N". */
  readonly name: string;
  readonly at: Place;
  /** The conjunct of the invariant, the assertion or the postcondition that it is about. */
  readonly relation?: Relation;
  /** The loop that it is about, and the position of the guard. */
  readonly loop?: Loop;
  readonly alternative?: number;
  /** The step of a calculation that it is about, or whose lines it shows to have a value. */
  readonly step?: CalculationStep;
  /** The call whose precondition it is. */
  readonly call?: Call;
  /** The statement after which the path takes it for granted, such as the call of a lemma. */
  readonly statement?: Command;
  /** No bound was given, so there is nothing to prove it with. */
  readonly unbounded?: boolean;
  /** What is known of the parameters. */
  readonly givens: readonly Relation[];
  /** The path from the routine's start to the state that the antecedent describes. */
  readonly context: Path;
  /** The path from that state on, at whose end `goal` must hold. */
  readonly statements: Path;
  readonly goal: Expression;
}

type Point = Pick<Obligation, 'givens' | 'context' | 'statements'>;
type About = Omit<Obligation, keyof Point | 'routine'>;

/** That the goal holds at the end of a path. */
export type Claim = Point & Pick<Obligation, 'goal'>;

/** What the obligation knows of its first state: an invariant and guards, or else the givens. */
export function antecedentOf({ givens, context }: Obligation): readonly Relation[] {
  const last = context.findLastIndex(isLoop);
  if (last < 0) return givens;
  return context.slice(last).flatMap((command) => {
    if (command.kind === 'havoc') return command.suchThat;
    return command.kind === 'assume' ? [command.relation] : [];
  });
}

const known = new WeakMap<Routine, readonly Obligation[]>();

export function obligationsOf(routine: Routine): readonly Obligation[] {
  checkBeforeUse(routine);
  const obligations = known.get(routine) ?? new Collector(routine).collect();
  known.set(routine, obligations);
  return obligations;
}

function after(point: Point, ...commands: Path): Point {
  return { ...point, statements: [...point.statements, ...commands] };
}

/** A new antecedent begins here: all that came before becomes context. */
function cut({ givens, context, statements }: Point, ...commands: Path): Point {
  return { givens, context: [...context, ...statements, ...commands], statements: [] };
}

class Collector {
  readonly #routine: Routine;
  readonly #loops: readonly Loop[];
  readonly #found = new Map<string, Obligation>();

  constructor(routine: Routine) {
    this.#routine = routine;
    this.#loops = loopsOf(routine.body);
  }

  collect(): Obligation[] {
    const { abbreviations, requires, exactIf, bound, body, result, at } = this.#routine;
    refuseTooMany(allCommands(body).length, LIMITS.statements);
    const start = (givens: readonly Relation[]): Point => ({ givens, context: [], statements: [] });
    // Abbreviations are evaluated before the precondition is, so they cannot lean on it.
    this.#defined(start([]), [...abbreviations.values()], at);
    this.#demand(start([]), 'definedness', constantsFit(this.#routine), at);
    [...requires, ...exactIf].forEach((relation, position, all) => {
      this.#stated(start(all.slice(0, position)), [relation.condition], relation.at);
    });
    this.#exact(start(requires), [...abbreviations.values()], at);
    if (bound) this.#bound(start(requires), bound);
    const end = this.#sequence(body, start(requires), false);
    if (result.type.kind === 'void') this.#exit(end, undefined);
    return [...this.#found.values()];
  }

  #sequence(commands: readonly Command[], start: Point, inLoop: boolean): Point {
    let point = start;
    for (const command of commands) {
      if (command.kind === 'do') this.#loop(command, point);
      else if (command.kind === 'calculate') this.#calculation(command, point);
      else if (command.kind === 'assert') this.#assertion(command, point);
      else this.#statement(command, point, inLoop);
      const passed = through([command]);
      point = (isLoop(passed[0]) && !inLoop ? cut : after)(point, ...passed);
    }
    return point;
  }

  #statement(command: Command, point: Point, inLoop: boolean): void {
    const { at } = command;
    this.#computed(point, evaluatedBy(command), at, command);
    this.#demand(point, 'definedness', valuesFit(command, this.#routine), at);
    if (command.kind === 'return') this.#exit(point, command.value);
    if (command.kind !== 'if') return;
    if (!command.twoWay) {
      const goal = or(...command.alternatives.map(({ guard }) => guard));
      this.#add(point, {
        kind: 'definedness',
        name: 'some guard of if … fi holds',
        at,
        goal,
        statement: command,
      });
    }
    for (const each of command.alternatives) {
      this.#sequence(each.body, after(point, entering(each)), inLoop);
    }
  }

  #assertion(statement: Assertion, point: Point): void {
    statement.relations.forEach((relation, position) => {
      const { at, condition: goal } = relation;
      const sofar = after(point, ...through([statement]).slice(0, position));
      this.#stated(sofar, [goal], at);
      const name = `the assertion ${relation.name} holds`;
      this.#add(sofar, { kind: 'assertion', name, at, relation, statement, goal });
    });
  }

  /** No step may lean on another, or on the conclusion. */
  #calculation({ steps }: Calculation, point: Point): void {
    steps.forEach((step, position) => {
      const { left, right, hint, at } = step;
      const lines = position === 0 ? [left, right] : [right];
      const demands = lines.flatMap((line) => definedness(line, this.#routine));
      this.#demand(point, 'definedness', demands, at, { step });
      this.#ifExact(point, () => lines.flatMap(exactCalls), at);
      const words = hint.replace(/\s+/g, ' ').slice(0, 60);
      const name = `the step ${linkOf(step)} ${words ? `{ ${words} }` : 'without a hint'} holds`;
      this.#add(cut(point), { kind: 'step', name, at, step, goal: linked(step) });
    });
  }

  #exit(point: Point, value: Expression | undefined): void {
    const { ensures, result, role } = this.#routine;
    const returning = (formula: Expression): Expression =>
      value ? withResult(formula, result, value) : formula;
    let sofar = point;
    for (const relation of ensures) {
      const { at, condition } = relation;
      const goal = returning(condition);
      const name = `${relation.name} ${role === 'lemma' ? 'follows' : 'holds at the end'}`;
      // The returned expression has had its own demands, so only the relation's are collected.
      const atReturn = (demands: readonly Demand[]): Demand[] =>
        demands.map((demand) => ({ ...demand, condition: returning(demand.condition) }));
      this.#demand(sofar, 'definedness', atReturn(definedness(condition, this.#routine)), at);
      this.#ifExact(sofar, () => atReturn(exactCalls(condition)), at);
      this.#add(point, { kind: 'exit', name, at, relation, goal });
      sofar = after(sofar, { kind: 'assume', relation: { ...relation, condition: goal }, at });
    }
  }

  #loop(loop: Loop, point: Point): void {
    const { invariant, bound, alternatives } = loop;
    const prefix = this.#loops.length > 1 ? `loop ${this.#loops.indexOf(loop) + 1}: ` : '';
    invariant.forEach((relation, position) => {
      const { name, at, condition: goal } = relation;
      this.#add(point, {
        kind: 'initialisation',
        name: `${prefix}${name} holds on entry`,
        at,
        relation,
        loop,
        goal,
      });
      this.#stated(cut(point, head(loop, invariant.slice(0, position))), [goal], at);
    });

    const atHead = cut(point, head(loop));
    if (bound) this.#bound(atHead, bound);
    else {
      const name = `${prefix}the loop ends`;
      this.#add(atHead, { kind: 'bound', name, at: loop.at, loop, unbounded: true, goal: FALSE });
    }

    alternatives.forEach((each, alternative) => {
      this.#computed(atHead, [each.guard], each.at);
      const start = cut(atHead, entering(each));
      this.#sequence(each.body, start, true);
      const end = after(start, ...round(each));
      const when = `when ${printExpression(each.guard, printingFor(this.#routine))}`;
      for (const relation of invariant) {
        const [name, goal] = [`${prefix}${relation.name} is kept ${when}`, relation.condition];
        this.#add(end, {
          kind: 'invariance',
          name,
          at: relation.at,
          relation,
          loop,
          alternative,
          goal,
        });
      }
      if (!bound) return;
      const { value, at } = bound;
      const about = { kind: 'bound', at, loop, alternative } as const;
      const natural = operation('>=', value, literal(0));
      this.#add(start, {
        ...about,
        name: `${prefix}the bound is at least 0 ${when}`,
        goal: natural,
      });
      const noted: PathCommand = { kind: 'assign', targets: [BOUND_BEFORE], values: [value], at };
      const falls = operation('<', value, BOUND_BEFORE);
      this.#add(after(start, noted, ...end.statements), {
        ...about,
        name: `${prefix}the bound falls ${when}`,
        goal: falls,
      });
    });
  }

  #bound(point: Point, { value, at }: Bound): void {
    this.#stated(point, [value], at);
    this.#demand(point, 'definedness', fits(value, INTEGER, printingFor(this.#routine)), at);
  }

  #defined(point: Point, expressions: readonly Expression[], at: Place, statement?: Command): void {
    const demands = expressions.flatMap((expression) => definedness(expression, this.#routine));
    this.#demand(point, 'definedness', demands, at, { statement });
  }

  /** What the body evaluates must be exact as well as defined, if the routine has an `exactIf`. */
  #computed(
    point: Point,
    expressions: readonly Expression[],
    at: Place,
    statement?: Command,
  ): void {
    this.#defined(point, expressions, at, statement);
    this.#exact(point, expressions, at);
  }

  /** For what a contract states, rather than what the body computes. */
  #stated(point: Point, expressions: readonly Expression[], at: Place): void {
    this.#defined(point, expressions, at);
    this.#ifExact(point, () => expressions.flatMap(exactCalls), at);
  }

  #exact(point: Point, expressions: readonly Expression[], at: Place): void {
    this.#ifExact(point, () => expressions.flatMap(exactness), at);
  }

  #ifExact(point: Point, demands: () => readonly Demand[], at: Place): void {
    const { exactIf } = this.#routine;
    if (exactIf.length === 0) return;
    const givens = [...point.givens, ...exactIf];
    this.#demand({ ...point, givens }, 'exactness', demands(), at);
  }

  /** Demands that say the same thing in the same place make one obligation. */
  #demand(
    point: Point,
    kind: ObligationKind,
    demands: readonly Demand[],
    at: Place,
    { step, statement }: Pick<About, 'step' | 'statement'> = {},
  ): void {
    const groups = new Map<string, Demand[]>();
    for (const demand of demands) {
      if (!groups.has(demand.says)) groups.set(demand.says, []);
      groups.get(demand.says)?.push(demand);
    }
    for (const [says, alike] of groups) {
      const { recursion, call } = alike[alike.length - 1];
      const isCited = statement?.kind === 'cite' && statement.call === call;
      const goal = and(...alike.map(({ condition }) => condition));
      const unbounded = recursion === 'unbounded';
      this.#add(point, {
        kind: recursion ? 'bound' : kind,
        name: says,
        at,
        goal,
        unbounded,
        step,
        call,
        statement: isCited ? statement : undefined,
      });
    }
  }

  #add(point: Point, claim: About): void {
    if (this.#found.size === LIMITS.obligations) {
      throw new TooLarge(`${this.#routine.name} has more than ${LIMITS.obligations} obligations`);
    }
    let name = claim.name;
    for (let count = 2; this.#found.has(name); count++) name = `${claim.name} (${count})`;
    this.#found.set(name, { ...point, ...claim, name, routine: this.#routine });
  }
}

// Whether an invariant gives the postcondition, and not by a trick: there are easy ways to write one
// that does so and says nothing of how to get there.
import type { Obligation } from '../../../calculus/obligations.ts';
import type { Value } from '../../../interpreter/values.ts';
import { and, conjuncts, FALSE, literal, not } from '../../../language/expression.ts';
import { operation, subexpressions, TRUE, typeOf } from '../../../language/expression.ts';
import { unfolded } from '../../../language/routine.ts';
import { substitute, substitution } from '../../../language/substitute.ts';
import type { Expression, Loop, Relation, Routine } from '../../../language/syntax.ts';
import type { RoutineReport } from '../../../prover/index.ts';
import { isFree } from '../../../calculus/hints.ts';
import { largestInput } from './runs.ts';
import { isRefutation, type Assumed, type Conjunct, type Trial } from './trial.ts';

const MOST_CASES = 8;
const COMPARISONS: readonly string[] = ['<', '<=', '>', '>=', '!=', '='];

export class Ends {
  readonly #trial: Trial;
  readonly #sound: readonly Conjunct[];
  readonly #exits: readonly Obligation[];
  /** The postconditions that do not follow even from all the conjuncts. */
  readonly #refuted: readonly Relation[];
  readonly #known = new WeakMap<Assumed, Map<Relation | 'dead', boolean>>();

  constructor(trial: Trial, sound: readonly Conjunct[], { findings }: RoutineReport) {
    this.#trial = trial;
    this.#sound = sound;
    this.#exits = trial.obligations.filter(({ kind }) => kind === 'exit');
    this.#refuted = findings.flatMap(({ obligation: { kind, relation }, outcome }) =>
      kind === 'exit' && relation && (isRefutation(outcome) || outcome.verdict === 'open')
        ? relation
        : [],
    );
  }

  gives(post: Relation, assumed: Assumed): boolean {
    if (!assumed.ending && this.#refuted.includes(post)) return false;
    return this.#once(assumed, post, () =>
      this.#exits.every((each) => each.relation !== post || this.#trial.follows(each, assumed)),
    );
  }

  /** Whether the conjuncts leave the program no way to end, on an input of some size. */
  isDead(assumed: Assumed): boolean {
    return this.#once(assumed, 'dead', () => {
      const { routine } = this.#trial;
      const input = largestInput(routine);
      const sizes = input?.flatMap((value, position) =>
        sizesOf(routine.parameters[position], value),
      );
      const size = { name: 'size', condition: and(...(sizes ?? [])), at: routine.at };
      return this.#exits
        .filter(({ relation }) => relation === routine.ensures[0])
        .map((each) => ({ ...each, givens: [...each.givens, size], goal: FALSE }))
        .every((each) => this.#trial.follows(each, assumed));
    });
  }

  /** Such as "the guard holds, or else the postcondition does". */
  isHollow(conjunct: Conjunct): boolean {
    const { condition, loop, at } = conjunct;
    // A guard may well imply some arithmetic that the method keeps, such as 0 ≤ r, but no quantification.
    const isImplied =
      isWeighty(condition, at.path) &&
      !isOutright(condition, at.path) &&
      this.#trial.holdsInRounds(loop, condition, { conjuncts: this.#sound }) &&
      !this.#trial.holdsInRounds(loop, FALSE, { conjuncts: this.#sound });
    return isImplied || this.#hasPostconditionAsCase(conjunct);
  }

  #hasPostconditionAsCase(conjunct: Conjunct): boolean {
    const cases = casesOf(conjunct.condition, conjunct.at.path);
    if (cases.length < 2) return false;
    const outright = (condition: Expression): Assumed => ({
      conjuncts: [...this.#sound, { ...conjunct, condition }],
      ending: () => TRUE,
    });
    const whole = outright(conjunct.condition);
    const further = this.#trial.routine.ensures.filter((post) => !this.gives(post, whole));
    return cases
      .slice(0, MOST_CASES)
      .map(outright)
      .some((each) => further.some((post) => this.gives(post, each)) && !this.isDead(each));
  }

  /**
   * What may be assumed at the end, or else why these conjuncts may not. If they do not hold on entry,
   * they must give all the postconditions. So they must with another guard than `doubted` has.
   */
  reachedFrom(conjuncts: readonly Conjunct[], entered: boolean, doubted?: Loop): Assumed | string {
    const { ensures } = this.#trial.routine;
    const given = (assumed: Assumed): Relation[] =>
      ensures.filter((post) => this.gives(post, assumed));
    const givesAll = (assumed: Assumed): boolean => given(assumed).length === ensures.length;
    const isEmpty = (assumed: Assumed): boolean =>
      given(assumed).length > 0 && this.isDead(assumed);
    const asWritten = { conjuncts };
    const assumed = isEmpty(asWritten) ? { conjuncts, unfinished: true } : asWritten;
    if (!entered && givesAll(assumed) && givesAll({ ...assumed, ending: () => TRUE }))
      return 'The invariant does not count: it fails on entry, and asks for the postcondition or more.';
    if (givesAll(assumed) && !isEmpty(assumed)) return assumed;

    const near = doubted ? endingsNear(doubted) : [];
    const deleted = doubted && entered ? deletable(this.#trial.routine) : [];
    for (const endings of [...near, ...deleted.map((each) => [each])]) {
      const [exactly, ...looser] = endings.map((condition): Assumed => ({
        conjuncts,
        ending: (loop) => (loop === doubted ? condition : undefined),
        isFar: !near.includes(endings),
      }));
      if (!givesAll(exactly)) continue;
      const found = [exactly, ...looser].find((each) => givesAll(each) && !isEmpty(each));
      if (found) return found;
    }
    if (isEmpty(assumed))
      return 'The invariant does not count: it leaves the loop no state in which to end.';
    return entered ? assumed : { conjuncts: this.#sound };
  }

  #once(assumed: Assumed, key: Relation | 'dead', find: () => boolean): boolean {
    const known = this.#known.get(assumed) ?? new Map<Relation | 'dead', boolean>();
    this.#known.set(assumed, known.set(key, known.get(key) ?? find()));
    return known.get(key) ?? false;
  }
}

/** For a guard that compares x with y: that x has come to y or next to it, or else has passed it. */
function endingsNear({ alternatives }: Loop): Expression[][] {
  const [{ guard }] = alternatives;
  if (alternatives.length > 1 || guard.kind !== 'operation') return [];
  if (!COMPARISONS.includes(guard.operator) || typeOf(guard.operands[0]).kind !== 'integer')
    return [];
  const [x, y] = guard.operands;
  return [0, 1, -1].map((off) =>
    (['=', '>=', '<='] as const).map((link) => operation(link, x, operation('+', y, literal(off)))),
  );
}

/** The conjuncts of the postcondition whose negation could be the guard, if the invariant were the rest. */
function deletable({ ensures, result, body }: Routine): Expression[] {
  const [all, last] = [ensures.flatMap(({ condition }) => conjuncts(condition)), body.at(-1)];
  if (all.length < 2 || last?.kind !== 'return' || !last.value) return [];
  const returned = substitution([result], [last.value]);
  return all.filter(isFree).map((each) => substitute(each, returned));
}

/** An imported predicate, or a variable equated to one call: no guard implies these, so none is asked. */
function isOutright(condition: Expression, path: string): boolean {
  if (condition.kind === 'call') return condition.callee.at.path !== path;
  if (condition.kind !== 'operation' || condition.operator !== '=') return false;
  const [left, right] = condition.operands;
  return left.kind === 'variable' && right.kind === 'call' && isOutright(right, path);
}

/** Whether it has a quantifier or an imported function in it, if only by way of the student's own. */
function isWeighty(condition: Expression, path: string): boolean {
  return subexpressions(condition).some((part) => {
    if (part.kind !== 'call') return part.kind === 'quantified';
    const meaning = part.callee.at.path === path ? unfolded(part) : undefined;
    return !meaning || isWeighty(meaning, path);
  });
}

/** Conditions of which one holds if this one does. The student's own definitions hide none. */
function casesOf(condition: Expression, path: string): Expression[] {
  const inner = (each: Expression): Expression[] => casesOf(each, path).slice(0, MOST_CASES);
  if (condition.kind === 'call') {
    const meaning = condition.callee.at.path === path ? unfolded(condition) : undefined;
    return meaning ? inner(meaning) : [condition];
  }
  if (condition.kind !== 'operation') return [condition];
  const { operator, operands } = condition;
  const [first, second, third] = operands;
  if (operator === 'or') return operands.flatMap(inner);
  if (operator === 'implies') return [not(first), ...inner(second).map((each) => and(first, each))];
  if (operator === 'if') return [...inner(and(first, second)), ...inner(and(not(first), third))];
  if (operator === 'not' && first.kind === 'operation' && first.operator === 'and')
    return first.operands.map(not);
  // A choice within a conjunction or a comparison makes cases of the whole.
  for (const [position, each] of operands.entries()) {
    const placed = (part: Expression): Expression => ({
      ...condition,
      operands: operands.with(position, part),
    });
    if (operator === 'and' && inner(each).length > 1) return inner(each).map(placed);
    if (COMPARISONS.includes(operator) && each.kind === 'operation' && each.operator === 'if') {
      const [test, yes, no] = each.operands;
      return [and(test, placed(yes)), and(not(test), placed(no))];
    }
  }
  return [condition];
}

/** That the integers in it, and the lengths of its arrays, are those of the value. */
function sizesOf(expression: Expression, value: Value): Expression[] {
  if (typeof value === 'boolean') return [];
  if (typeof value === 'number') return [operation('=', expression, literal(value))];
  if (Array.isArray(value))
    return [operation('=', operation('length', expression), literal(value.length))];
  return Object.entries(value).flatMap(([name, field]) =>
    sizesOf({ kind: 'field', record: expression, name }, field),
  );
}

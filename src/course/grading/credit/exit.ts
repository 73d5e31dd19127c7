// Whether an invariant gives the postcondition at the exit of its loop. Some do so only because they
// restate it, as n = N ⇒ R does, or because no state satisfies them. Those must earn nothing.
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

export class Exit {
  readonly #trial: Trial;
  readonly #inductive: readonly Conjunct[];
  readonly #exits: readonly Obligation[];
  /** The postconditions that do not follow even from all the conjuncts. */
  readonly #refuted: readonly Relation[];
  readonly #known = new WeakMap<Assumed, Map<Relation | 'unreachable', boolean>>();

  constructor(trial: Trial, inductive: readonly Conjunct[], { findings }: RoutineReport) {
    this.#trial = trial;
    this.#inductive = inductive;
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

  /** Whether the conjuncts contradict every exit, for inputs of the size of the largest test input. */
  isUnreachable(assumed: Assumed): boolean {
    return this.#once(assumed, 'unreachable', () => {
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

  /** Whether it says nothing until the loop ends, as "the guard holds, or else the postcondition does". */
  defersPostcondition(conjunct: Conjunct): boolean {
    const { condition, loop, at } = conjunct;
    // The guard may imply arithmetic in an honest invariant, such as 0 ≤ r, but not a quantified conjunct.
    const isImplied =
      hasQuantifierOrImport(condition, at.path) &&
      !isImportedCall(condition, at.path) &&
      this.#trial.holdsInRounds(loop, condition, { conjuncts: this.#inductive }) &&
      !this.#trial.holdsInRounds(loop, FALSE, { conjuncts: this.#inductive });
    return isImplied || this.#hasPostconditionAsCase(conjunct);
  }

  #hasPostconditionAsCase(conjunct: Conjunct): boolean {
    const cases = casesOf(conjunct.condition, conjunct.at.path);
    if (cases.length < 2) return false;
    const withoutGuard = (condition: Expression): Assumed => ({
      conjuncts: [...this.#inductive, { ...conjunct, condition }],
      ending: () => TRUE,
    });
    const whole = withoutGuard(conjunct.condition);
    const further = this.#trial.routine.ensures.filter((post) => !this.gives(post, whole));
    return cases
      .slice(0, MOST_CASES)
      .map(withoutGuard)
      .some((each) => further.some((post) => this.gives(post, each)) && !this.isUnreachable(each));
  }

  /**
   * What may be assumed at the exit, or else the reason why these conjuncts do not count. Conjuncts
   * that fail on entry count only if they give all the postconditions. The same goes for conjuncts
   * that need another guard than `suspect` has.
   */
  assumptions(conjuncts: readonly Conjunct[], entered: boolean, suspect?: Loop): Assumed | string {
    const { ensures } = this.#trial.routine;
    const given = (assumed: Assumed): Relation[] =>
      ensures.filter((post) => this.gives(post, assumed));
    const givesAll = (assumed: Assumed): boolean => given(assumed).length === ensures.length;
    const isVacuous = (assumed: Assumed): boolean =>
      given(assumed).length > 0 && this.isUnreachable(assumed);
    const asWritten = { conjuncts };
    const assumed = isVacuous(asWritten) ? { conjuncts, unfinished: true } : asWritten;
    if (!entered && givesAll(assumed) && givesAll({ ...assumed, ending: () => TRUE }))
      return 'The invariant does not count: it fails on entry, and asks for the postcondition or more.';
    if (givesAll(assumed) && !isVacuous(assumed)) return assumed;

    const near = suspect ? exitsOffByOne(suspect) : [];
    const deleted = suspect && entered ? exitsFromPostcondition(this.#trial.routine) : [];
    for (const endings of [...near, ...deleted.map((each) => [each])]) {
      const [exactly, ...looser] = endings.map((condition): Assumed => ({
        conjuncts,
        ending: (loop) => (loop === suspect ? condition : undefined),
        isFar: !near.includes(endings),
      }));
      if (!givesAll(exactly)) continue;
      const found = [exactly, ...looser].find((each) => givesAll(each) && !isVacuous(each));
      if (found) return found;
    }
    if (isVacuous(assumed))
      return 'The invariant does not count: it leaves the loop no state in which to end.';
    return entered ? assumed : { conjuncts: this.#inductive };
  }

  #once(assumed: Assumed, key: Relation | 'unreachable', find: () => boolean): boolean {
    const known = this.#known.get(assumed) ?? new Map<Relation | 'unreachable', boolean>();
    this.#known.set(assumed, known.set(key, known.get(key) ?? find()));
    return known.get(key) ?? false;
  }
}

/** For a guard that compares x with y, the exit conditions x = z, x ≥ z and x ≤ z, where z is y or y ± 1. */
function exitsOffByOne({ alternatives }: Loop): Expression[][] {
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
function exitsFromPostcondition({ ensures, result, body }: Routine): Expression[] {
  const [all, last] = [ensures.flatMap(({ condition }) => conjuncts(condition)), body.at(-1)];
  if (all.length < 2 || last?.kind !== 'return' || !last.value) return [];
  const returned = substitution([result], [last.value]);
  return all.filter(isFree).map((each) => substitute(each, returned));
}

/** It has the form Q(…) or x = f(…), with Q or f imported. No guard implies that, so the solver is not asked. */
function isImportedCall(condition: Expression, path: string): boolean {
  if (condition.kind === 'call') return condition.callee.at.path !== path;
  if (condition.kind !== 'operation' || condition.operator !== '=') return false;
  const [left, right] = condition.operands;
  return left.kind === 'variable' && right.kind === 'call' && isImportedCall(right, path);
}

/** Whether it has a quantifier or an imported function in it, also inside the student's own definitions. */
function hasQuantifierOrImport(condition: Expression, path: string): boolean {
  return subexpressions(condition).some((part) => {
    if (part.kind !== 'call') return part.kind === 'quantified';
    const meaning = part.callee.at.path === path ? unfolded(part) : undefined;
    return !meaning || hasQuantifierOrImport(meaning, path);
  });
}

/** Splits a condition into the cases of a disjunction, with the student's own definitions unfolded. */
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

/** Equations that give its integers, and the lengths of its arrays, as they are in `value`. */
function sizesOf(expression: Expression, value: Value): Expression[] {
  if (typeof value === 'boolean') return [];
  if (typeof value === 'number') return [operation('=', expression, literal(value))];
  if (Array.isArray(value))
    return [operation('=', operation('length', expression), literal(value.length))];
  return Object.entries(value).flatMap(([name, field]) =>
    sizesOf({ kind: 'field', record: expression, name }, field),
  );
}

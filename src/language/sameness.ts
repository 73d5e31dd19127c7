// When two expressions are the same: they may differ only in the names of their dummies and in
// their places in the text. No law is applied, so x + y is not y + x.
import { and, binders, children, mapChildren, not, operation, or, typeOf } from './expression.ts';
import { intervalOf, overInterval } from './intervals.ts';
import type { Expression, Quantified, Routine, Type, Variable } from './syntax.ts';
import { elementOf, finiteType } from './types.ts';

/**
 * Says which free variables and which functions count as the same: those that get equal labels.
 * To compare across two routines, for instance, label each parameter by its position.
 */
export interface Labels {
  /** By default, its name. */
  readonly variable?: (variable: Variable) => string | number;
  /** By default, `routineId`: a function is the same only as itself. */
  readonly callee?: (callee: Routine) => string | number;
  /** By default, its name. */
  readonly field?: (name: string) => string;
}

export function areSame(x: Expression, y: Expression, labels?: Labels): boolean {
  return expressionKey(x, labels) === expressionKey(y, labels);
}

/** Whether the one is written as the other's negation. */
export function areOpposite(x: Expression, y: Expression): boolean {
  const negates = (one: Expression, other: Expression): boolean =>
    areSame(not(one), other) || areSame(operation('not', one), other);
  return negates(x, y) || negates(y, x);
}

/**
 * A text that is equal for two expressions just when they are the same. The labels are asked for
 * from left to right, so they may number variables or functions as they first appear.
 */
export function expressionKey(expression: Expression, labels: Labels = {}): string {
  const { variable = ({ name }) => name, callee = routineId, field = (name) => name } = labels;

  /** `dummies` has the names that are bound around the part, outermost first. */
  function outline(part: Expression, dummies: readonly string[]): unknown[] {
    const inBody = [...dummies, ...binders(part).map(({ name }) => name)];
    if (part.kind !== 'quantified')
      return [part.kind, head(part, dummies), ...children(part).map((x) => outline(x, inBody))];
    // So i ≤ n is i < n + 1, and the order of the dummies does not count.
    const { quantifier, nonEmpty, variable: dummy, from, to, body } = intervalOf(part);
    const limits = [from, to].map((limit) => outline(limit, dummies));
    return [quantifier, nonEmpty, ...limits, outline(body, [...dummies, dummy.name])];
  }

  /** All that tells two expressions of one kind apart, besides their children. */
  function head(
    part: Exclude<Expression, Quantified>,
    dummies: readonly string[],
  ): (string | number | boolean)[] {
    switch (part.kind) {
      case 'literal':
        // JSON has no infinities.
        return [String(part.value)];
      case 'variable': {
        const depth = dummies.lastIndexOf(part.name);
        return depth < 0 ? ['free', variable(part)] : ['dummy', depth];
      }
      case 'operation':
        // An empty list has no elements to tell its type.
        return [part.operator, part.operands.length === 0 && typeKey(typeOf(part), field)];
      case 'call': {
        const output = part.callee.parameters.findIndex(({ name }) => name === part.output?.name);
        return [callee(part.callee), output];
      }
      case 'record':
        return [...part.fields.keys()].map((name) => field(name));
      case 'field':
        return [field(part.name)];
      case 'every':
        return part.variables.map(({ type }) => typeKey(type, field));
    }
  }

  return JSON.stringify(outline(expression, []));
}

/**
 * The expression without what only one of the two spellings can say: p ⇒ q becomes ¬p ∨ q, ¬(x < y)
 * becomes x ≥ y, and chains of ∧ and of ∨ lose their brackets. Apply it before comparing across spellings.
 */
export function inEitherSpelling(expression: Expression): Expression {
  if (expression.kind === 'quantified') {
    const interval = intervalOf(expression);
    const [from, to, body] = [interval.from, interval.to, interval.body].map(inEitherSpelling);
    return overInterval({ ...interval, from, to, body });
  }
  const whole = mapChildren(expression, inEitherSpelling);
  if (whole.kind !== 'operation') return whole;
  const { operator, operands } = whole;
  if (operator === 'and') return and(...operands);
  if (operator === 'not') return not(operands[0]);
  if (operator !== 'or' && operator !== 'implies') return whole;
  const cases = operator === 'or' ? operands : [not(operands[0]), operands[1]];
  return or(
    ...cases.flatMap((x) => (x.kind === 'operation' && x.operator === 'or' ? x.operands : x)),
  );
}

/** A text that is equal for two types just when they are the same. The order of fields does not count. */
export function typeKey(type: Type, field: Labels['field'] = (name) => name): string {
  switch (type.kind) {
    case 'integer':
      return type.mayBeInfinite ? 'extended' : 'integer';
    case 'boolean':
    case 'void':
      return type.kind;
    case 'array':
      return `[${typeKey(elementOf(type))}]`;
    case 'record': {
      const fields = [...type.fields].map(
        ([name, part]) => `${field(name)}:${typeKey(part, field)}`,
      );
      return `{${fields.sort().join()}}`;
    }
  }
}

/** Whether the two take and return the same types, whatever the names, and infinities apart. */
export function sameSignature(x: Routine, y: Routine): boolean {
  const key = ({ parameters, result }: Routine): string =>
    [...parameters, result].map(({ type }) => typeKey(finiteType(type))).join();
  return key(x) === key(y);
}

const ids = new WeakMap<Routine, number>();
let nextId = 0;

/** Tells apart routines of the same name. */
export function routineId(routine: Routine): number {
  const id = ids.get(routine) ?? nextId++;
  ids.set(routine, id);
  return id;
}

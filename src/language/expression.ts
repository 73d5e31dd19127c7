// Making expressions, and taking them apart.
import { cached } from './cached.ts';
import { BOOLEAN, EXTENDED, INTEGER } from './syntax.ts';
import type { Expression, Operation, Operator, Quantified, Type, Variable } from './syntax.ts';
import { arrayOf, elementOf, isExtended, numbered, widest } from './types.ts';

export const TRUE: Expression = { kind: 'literal', value: true };
export const FALSE: Expression = { kind: 'literal', value: false };

export function literal(value: number | boolean): Expression {
  return { kind: 'literal', value };
}

export function variable(name: string, type: Type = INTEGER): Variable {
  return { kind: 'variable', name, type };
}

export function operation(operator: Operator, ...operands: readonly Expression[]): Expression {
  return { kind: 'operation', operator, operands };
}

export function tuple(parts: readonly Expression[]): Expression {
  return { kind: 'record', fields: numbered(parts) };
}

export function emptyArray(type: Type): Expression {
  const typed = elementOf(type).kind !== 'integer' && { type };
  return { kind: 'operation', operator: 'list', operands: [], ...typed };
}

export function isLiteral(expression: Expression, value: number | boolean): boolean {
  return expression.kind === 'literal' && expression.value === value;
}

/** The operands of a conjunction, or else the expression alone. */
export function conjuncts(expression: Expression): readonly Expression[] {
  return expression.kind === 'operation' && expression.operator === 'and'
    ? expression.operands.flatMap(conjuncts)
    : [expression];
}

export function and(...operands: readonly Expression[]): Expression {
  const kept = operands.flatMap(conjuncts).filter((operand) => !isLiteral(operand, true));
  return kept.length > 1 ? operation('and', ...kept) : (kept[0] ?? TRUE);
}

export function or(...operands: readonly Expression[]): Expression {
  return operands.length > 1 ? operation('or', ...operands) : (operands[0] ?? FALSE);
}

export function implies(antecedent: Expression, consequent: Expression): Expression {
  if (isLiteral(antecedent, true) || isLiteral(consequent, true)) return consequent;
  return isLiteral(antecedent, false) ? TRUE : operation('implies', antecedent, consequent);
}

const OPPOSITE: Partial<Record<Operator, Operator>> = {
  '<': '>=',
  '<=': '>',
  '>': '<=',
  '>=': '<',
  '=': '!=',
  '!=': '=',
};

/** The negation, as a person would write it: n = N rather than ¬(n ≠ N). */
export function not(expression: Expression): Expression {
  if (expression.kind === 'literal') return literal(!expression.value);
  if (expression.kind === 'operation') {
    if (expression.operator === 'not') return expression.operands[0];
    const opposite = OPPOSITE[expression.operator];
    if (opposite) return operation(opposite, ...expression.operands);
  }
  return operation('not', expression);
}

const YIELDS_BOOLEAN: ReadonlySet<string> = new Set([
  ...Object.keys(OPPOSITE),
  'and',
  'or',
  'implies',
  'not',
  'includes',
  'forAll',
  'exists',
]);

export function typeOf(expression: Expression): Type {
  switch (expression.kind) {
    case 'literal':
      if (typeof expression.value === 'boolean') return BOOLEAN;
      return Number.isFinite(expression.value) ? INTEGER : EXTENDED;
    case 'variable':
      return expression.type;
    case 'call':
      return (expression.output ?? expression.callee.result).type;
    case 'every':
      return BOOLEAN;
    case 'quantified':
      return typeOfQuantified(expression);
    case 'record':
      return { kind: 'record', fields: mapValues(expression.fields, typeOf) };
    case 'field': {
      const record = typeOf(expression.record);
      const type = record.kind === 'record' ? record.fields.get(expression.name) : undefined;
      if (!type) throw new TypeError(`There is no field ${expression.name}`);
      return type;
    }
    case 'operation':
      return YIELDS_BOOLEAN.has(expression.operator) ? BOOLEAN : typeOfOperation(expression);
  }
}

export function mayBeInfinite(expression: Expression): boolean {
  return isExtended(typeOf(expression));
}

/** These are infinite if an operand is. Any other operator that gives a number needs finite ones. */
export const PASS_ON_INFINITY: readonly Operator[] = ['+', '-', 'negate', 'max', 'min'];

let typeOfOperation = cached(typeOfOperationAnew);

/** For a variable of a module that is still being read. All its uses are this one object. */
export function retype(variable: Variable, type: Type): void {
  if (type === variable.type) return;
  Object.assign(variable, { type });
  typeOfOperation = cached(typeOfOperationAnew);
}

function typeOfOperationAnew({ operator, operands, type }: Operation): Type {
  if (operator === 'if') return widest(typeOf(operands[1]), typeOf(operands[2]));
  if (operator === 'index') return elementOf(typeOf(operands[0]));
  if (operator === 'list') return type ?? arrayOf(operands[0] ? typeOf(operands[0]) : INTEGER);
  if (['update', 'append', 'copy'].includes(operator)) return typeOf(operands[0]);
  return PASS_ON_INFINITY.includes(operator) && operands.some(mayBeInfinite) ? EXTENDED : INTEGER;
}

function typeOfQuantified({ quantifier, body, nonEmpty }: Quantified): Type {
  if (quantifier === 'tabulate') return arrayOf(typeOf(body));
  if (quantifier === 'minimum' || quantifier === 'maximum')
    return nonEmpty ? typeOf(body) : EXTENDED;
  return YIELDS_BOOLEAN.has(quantifier) ? BOOLEAN : INTEGER;
}

export function mapValues<A, B>(
  map: ReadonlyMap<string, A>,
  change: (value: A, key: string) => B,
): Map<string, B> {
  return new Map([...map].map(([key, value]) => [key, change(value, key)]));
}

export function children(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'literal':
    case 'variable':
      return [];
    case 'operation':
    case 'call':
      return expression.operands;
    case 'quantified':
      return [expression.range, expression.body];
    case 'record':
      return [...expression.fields.values()];
    case 'field':
      return [expression.record];
    case 'every':
      return [expression.body];
  }
}

/** The same expression with each child changed. It knows nothing of bound variables. */
export function mapChildren(
  expression: Expression,
  change: (child: Expression) => Expression,
): Expression {
  switch (expression.kind) {
    case 'literal':
    case 'variable':
      return expression;
    case 'operation':
    case 'call':
      return { ...expression, operands: expression.operands.map((operand) => change(operand)) };
    case 'quantified':
      return { ...expression, range: change(expression.range), body: change(expression.body) };
    case 'record':
      return { ...expression, fields: mapValues(expression.fields, (field) => change(field)) };
    case 'field':
      return { ...expression, record: change(expression.record) };
    case 'every':
      return { ...expression, body: change(expression.body) };
  }
}

/** The expression and everything inside it, outermost first. What is shared is listed once. */
export function subexpressions(expression: Expression): Expression[] {
  const found = new Set([expression]);
  for (const part of found) for (const child of children(part)) found.add(child);
  return [...found];
}

/** The variables that the expression binds in its children. */
export function binders(expression: Expression): readonly Variable[] {
  if (expression.kind === 'quantified') return expression.dummies;
  return expression.kind === 'every' ? expression.variables : [];
}

const free = new WeakMap<Expression, ReadonlySet<string>>();

export function freeVariables(expression: Expression): ReadonlySet<string> {
  const known = free.get(expression);
  if (known) return known;
  const names = new Set<string>(expression.kind === 'variable' ? [expression.name] : []);
  for (const part of children(expression)) for (const name of freeVariables(part)) names.add(name);
  for (const { name } of binders(expression)) names.delete(name);
  free.set(expression, names);
  return names;
}

/** Whether the value may depend on the elements of this array, and not only on its length. */
export function readsElements(expression: Expression, array: string): boolean {
  if (!freeVariables(expression).has(array)) return false;
  if (expression.kind === 'variable') return true;
  const isLength = expression.kind === 'operation' && expression.operator === 'length';
  return children(expression).some(
    (part) => !(isLength && part.kind === 'variable') && readsElements(part, array),
  );
}

/** `name`, with as many primes as it takes not to be `taken`. No identifier has a prime. */
export function freshName(name: string, taken: (name: string) => boolean): string {
  let fresh = name;
  while (taken(fresh)) fresh += '′';
  return fresh;
}

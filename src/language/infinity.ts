// Where a number may be infinite. A variable, a constant or a result may be so only if a written ∞
// can flow into it. The −∞ of an empty MAX is not written: `r := (MAX …)` must be shown to be finite.
import { allCommands, assignedBy, evaluatedBy, statedBy } from './command.ts';
import { binders, mapValues, PASS_ON_INFINITY, retype, subexpressions } from './expression.ts';
import { typeOf } from './expression.ts';
import { isExtreme } from './quantifiers.ts';
import { contractOf } from './routine.ts';
import { INTEGER } from './syntax.ts';
import type { Command, Expression, Operator, Routine, Type, Variable } from './syntax.ts';
import { finiteType, holdsInfinity, isExtended, widest } from './types.ts';

const COMPARISONS: readonly Operator[] = ['<', '<=', '>', '>=', '=', '!='];

/** The operands of any other operator must be finite. */
export function takesInfinity(operator: Operator): boolean {
  return operator === 'if' || PASS_ON_INFINITY.includes(operator) || COMPARISONS.includes(operator);
}

/** The type of a variable that is given just this value. Only written infinities count. */
export function typeToHold(value: Expression): Type {
  const type = typeOf(value);
  if (!holdsInfinity(type)) return type;
  switch (value.kind) {
    case 'operation':
      return value.operands
        .slice(value.operator === 'if' ? 1 : 0)
        .map(typeToHold)
        .reduce(widest);
    case 'quantified':
      return isExtreme(value.quantifier) ? typeToHold(value.body) : type;
    case 'record':
      return { kind: 'record', fields: mapValues(value.fields, typeToHold) };
    case 'field': {
      const record = typeToHold(value.record);
      return (record.kind === 'record' && record.fields.get(value.name)) || INTEGER;
    }
    default:
      return type;
  }
}

/** The numbers in a value that may be infinite, though a variable of this type needs them finite. */
export function toBeFinite(value: Expression, type: Type): Expression[] {
  if (isExtended(type) || !holdsInfinity(typeOf(value))) return [];
  if (type.kind !== 'record') return [value];
  return [...type.fields].flatMap(([name, field]) => toBeFinite(fieldOf(value, name), field));
}

function fieldOf(record: Expression, name: string): Expression {
  return (record.kind === 'record' && record.fields.get(name)) || { kind: 'field', record, name };
}

/** A value, with the variable that gets it. */
export type Flow = readonly [target: Variable, value: Expression];

/** What the command itself assigns, or returns as `result`. */
export function flowsOf(command: Command, result?: Variable): Flow[] {
  if (command.kind === 'assign') return command.targets.map((x, i) => [x, command.values[i]]);
  return command.kind === 'return' && command.value && result ? [[result, command.value]] : [];
}

/** Settles which variables and results of one module may be infinite. Its imports are settled. */
export function settleInfinities(routines: readonly Routine[]): void {
  const commands = routines.map(({ body }) => allCommands(body));
  // A reader takes a variable's type from its first value, which may be a MAX.
  const results = routines.map(({ result }) => result);
  for (const each of [...results, ...commands.flat().flatMap(assignedBy)])
    retype(each, finiteType(each.type));
  spread(
    routines.flatMap((routine, i) => [
      ...flowsToConstants(routine),
      ...commands[i].flatMap((command) => flowsOf(command, routine.result)),
    ]),
  );
}

/** Gives the targets the least types that hold what is written. */
export function spread(flows: readonly Flow[]): void {
  for (const [target] of flows) retype(target, finiteType(target.type));
  widen(flows);
}

/** Does the work while the variables have these types, and then gives them their own back. */
export function withTypes<T>(types: readonly (readonly [Variable, Type])[], work: () => T): T {
  const own = types.map(([each]) => [each, each.type] as const);
  try {
    for (const [each, type] of types) retype(each, type);
    return work();
  } finally {
    for (const [each, type] of own) retype(each, type);
  }
}

/** Lets the targets hold the written infinities that flow into them. */
export function widen(flows: readonly Flow[]): void {
  for (let grown = true; grown;) {
    grown = false;
    for (const [target, value] of flows) {
      const type = widest(target.type, typeToHold(value));
      grown ||= type !== target.type;
      retype(target, type);
    }
  }
}

/** A routine keeps only the name of a constant, so its variable is looked for among the uses. */
function flowsToConstants(routine: Routine): Flow[] {
  const { abbreviations, trigger, body } = routine;
  if (abbreviations.size === 0) return [];
  const inBody = allCommands(body).flatMap((each) => [...evaluatedBy(each), ...statedBy(each)]);
  const parts = new Set([...contractOf(routine), ...trigger, ...inBody].flatMap(subexpressions));
  for (const dummy of [...parts].flatMap(binders)) parts.delete(dummy);
  return [...parts].flatMap((part): Flow[] => {
    const value = part.kind === 'variable' && abbreviations.get(part.name);
    return value ? [[part, value]] : [];
  });
}

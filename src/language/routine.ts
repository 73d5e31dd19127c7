// What a routine means to its callers.
import { cached } from './cached.ts';
import { allCommands } from './command.ts';
import { and, operation } from './expression.ts';
import { unlessTooLarge } from './limits.ts';
import { substitute, substitution, withinLimit } from './substitute.ts';
import type { Call, Command, Expression, Place, Relation, Routine, Variable } from './syntax.ts';

/** A routine while it is being read. Calls refer to it before its body is known. */
export type Draft = { -readonly [Key in keyof Routine]: Routine[Key] } & {
  /** Where its abbreviations stand, for messages. */
  constantsAt?: ReadonlyMap<string, Place>;
};

/** A routine of which only the heading is known. */
export function bareRoutine(
  heading: Pick<Routine, 'name' | 'exported' | 'parameters' | 'result' | 'deterministic' | 'at'>,
): Routine {
  const contract = { requires: [], ensures: [], exactIf: [], bound: undefined, trigger: [] };
  return {
    ...heading,
    ...contract,
    role: 'program',
    ghost: false,
    isShorthand: false,
    changes: [],
    body: [],
    abbreviations: new Map(),
    callees: new Set(),
    cycle: new Set(),
  };
}

/** The expressions in the routine's own contract, and in its constants. */
export function contractOf(routine: Routine): Expression[] {
  const { requires, ensures, exactIf, bound, abbreviations } = routine;
  const conditions = [...requires, ...ensures, ...exactIf].map(({ condition }) => condition);
  return [...abbreviations.values(), ...conditions, ...(bound ? [bound.value] : [])];
}

/** A name, which no variable has, for a parameter as it was before it changed. */
export function atEntry({ name }: Variable): string {
  return `${name} at entry`;
}

/** All that the routine calls, directly or not. */
export function reachable(routine: Routine): ReadonlySet<Routine> {
  const found = new Set(routine.callees);
  for (const next of found) for (const callee of next.callees) found.add(callee);
  return found;
}

function valuesAt(call: Call): Map<string, Expression> {
  const { parameters, abbreviations, result } = call.callee;
  const values = substitution(parameters, call.operands);
  for (const [name, meaning] of abbreviations) values.set(name, substitute(meaning, values));
  return values.set(result.name, resultOf(call));
}

/** The call itself, where this may stand for what it leaves in an array. */
export function resultOf(call: Call): Call {
  return call.output ? { ...call, output: undefined } : call;
}

/** An expression about the start of the callee, in the caller's terms. */
export function atCall(call: Call, expression: Expression): Expression {
  return substitute(expression, valuesAt(call));
}

export function relationsAtCall(call: Call, relations: readonly Relation[]): Expression[] {
  return relations.map(({ condition }) => atCall(call, condition));
}

/** The callee's postcondition, in the caller's terms. */
export function promisedBy(call: Call): Expression {
  const values = valuesAt(call);
  for (const output of call.callee.changes) values.set(output.name, { ...call, output });
  return and(...call.callee.ensures.map(({ condition }) => substitute(condition, values)));
}

/** A definition with more statements is too long to be read as one formula. */
const LONGEST_DEFINITION = 40;

/**
 * The value of a definition as one expression in its parameters and abbreviations, for people to
 * read. There is none for any other routine, nor where it would be too large.
 */
export const definingExpression = cached((routine: Routine): Expression | undefined => {
  if (routine.role !== 'definition' || allCommands(routine.body).length > LONGEST_DEFINITION)
    return undefined;
  return unlessTooLarge(() => returnedBy(routine.body, undefined));
});

/** What the call stands for, if it is of a short definition that does not recur. */
export function unfolded(expression: Expression): Expression | undefined {
  if (expression.kind !== 'call' || expression.output || expression.callee.cycle.size > 0)
    return undefined;
  const value = definingExpression(expression.callee);
  return value && unlessTooLarge(() => atCall(expression, value));
}

/**
 * Whether a caller's `exactIf` speaks of this routine's arithmetic too. Without an `exactIf` of its
 * own, that takes a body in which the caller can see all that is evaluated.
 */
export function isCovered({ exactIf, ghost, deterministic, cycle, body }: Routine): boolean {
  return (
    exactIf.length > 0 ||
    ghost ||
    (deterministic &&
      cycle.size === 0 &&
      allCommands(body).every(({ kind }) => kind !== 'do' && kind !== 'hole'))
  );
}

/** What the commands return, if `otherwise` is returned when they run to their end. */
function returnedBy(
  commands: readonly Command[],
  otherwise: Expression | undefined,
): Expression | undefined {
  return commands.reduceRight<Expression | undefined>((rest, command) => {
    switch (command.kind) {
      case 'return':
        return command.value;
      case 'assign':
        return rest && substitute(rest, substitution(command.targets, command.values));
      case 'cite':
      case 'assert':
      case 'calculate':
        return rest;
      case 'if': {
        const [first, second] = command.alternatives.map(({ body }) => returnedBy(body, rest));
        if (!command.twoWay) return first;
        const [{ guard }] = command.alternatives;
        return first && second && withinLimit(operation('if', guard, first, second));
      }
      default:
        return undefined;
    }
  }, otherwise);
}

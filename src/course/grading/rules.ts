// What a result may be computed from. Invariants, bounds and lemmas may mention anything.
import { evaluatedBy, allCommands } from '../../language/command.ts';
import { freeVariables, subexpressions } from '../../language/expression.ts';
import type { Expression, Place, Routine, Variable } from '../../language/syntax.ts';

export interface Breach {
  readonly reason: string;
  readonly at: Place;
}

interface Use {
  readonly expression: Expression;
  readonly at: Place;
}

/**
 * The first way in which the result comes from the specification and not from the student's
 * statements: by a call of what was given, a quantifier, or a recursion, in any of their functions.
 */
export function useOfSpecification(
  target: Routine,
  mayCall: readonly string[],
): Breach | undefined {
  // A lemma computes no result, so it may mention anything.
  if (target.role === 'lemma') return undefined;
  const routines = new Set([target]);
  for (const routine of routines) {
    if (routine.cycle.size > 0) {
      const reason = `\`${routine.name}\` is recursive. Compute the result with a loop.`;
      return { reason, at: routine.at };
    }
    for (const { expression, at } of behindResult(routine)) {
      for (const part of subexpressions(expression)) {
        if (part.kind === 'call' && part.callee.at.path === target.at.path)
          routines.add(part.callee);
        else {
          const name = forbidden(part, mayCall);
          if (name) return { reason: refusal(name, mayCall), at };
        }
      }
    }
  }
  return undefined;
}

function forbidden(part: Expression, mayCall: readonly string[]): string | undefined {
  if (part.kind === 'call' && !mayCall.includes(part.callee.name)) return part.callee.name;
  if (part.kind === 'quantified' && part.quantifier !== 'tabulate') return part.quantifier;
  if (part.kind !== 'operation' || mayCall.includes(part.operator)) return undefined;
  const { operator, operands } = part;
  // These operators hide a loop. A power with a literal exponent, such as a square, does not.
  const isLoop =
    operator === 'power'
      ? operands[1].kind !== 'literal'
      : ['covered', 'includes'].includes(operator);
  return isLoop ? operator : undefined;
}

/** A postcondition is about the final arrays, so an answer could meet it by overwriting its input. */
export function forbiddenChange(
  answer: Routine,
  starter: Routine,
  mayChange: readonly string[] = [],
): Breach | undefined {
  const assignments = allCommands(answer.body).filter((each) => each.kind === 'assign');
  for (const [position, parameter] of answer.parameters.entries()) {
    if (mayChange.includes(starter.parameters[position].name)) continue;
    const { name } = parameter;
    const change = assignments.find(({ targets }) => targets.some((each) => each.name === name));
    const reason = `This changes \`${name}\`, which the exercise gives only to be read. Work on a copy.`;
    if (change) return { reason, at: change.at };
  }
  return undefined;
}

function refusal(name: string, mayCall: readonly string[]): string {
  const allowed = ['your own functions', ...mayCall.map((each) => `\`${each}\``)].join(', ');
  return `The result may not be computed with \`${name}\`, which is for contracts and invariants. Statements may call ${allowed}, max, min and abs.`;
}

/** Those that its statements assign to, in the order of the text. */
export function variablesOf({ body }: Routine): Variable[] {
  const targets = allCommands(body).flatMap((each) => (each.kind === 'assign' ? each.targets : []));
  return [...new Map(targets.map((target) => [target.name, target])).values()];
}

export function variablesBehindResult(routine: Routine): Set<string> {
  return new Set([...behindResult(routine)].flatMap((use) => [...freeVariables(use.expression)]));
}

/** The guards, what is returned or left in a parameter, and every value that flows into those. */
function behindResult(routine: Routine): Set<Use> {
  const uses = new Set<Use>(routine.changes.map((expression) => ({ expression, at: routine.at })));
  const assigned = [...routine.abbreviations].map(([name, expression]) => ({
    name,
    expression,
    at: routine.at,
  }));
  for (const command of allCommands(routine.body)) {
    const { at } = command;
    if (command.kind === 'assign') {
      const { targets, values } = command;
      assigned.push(...targets.map(({ name }, i) => ({ name, expression: values[i], at })));
    } else if (command.kind !== 'cite') {
      for (const expression of evaluatedBy(command)) uses.add({ expression, at });
    }
  }
  for (const { expression } of uses)
    for (const each of assigned) if (freeVariables(expression).has(each.name)) uses.add(each);
  return uses;
}

// Taking commands and expressions apart, in the ways that both writers need.
import {
  allCommands,
  assignedBy,
  evaluatedBy,
  isUpdateOf,
  statedBy,
} from '../../language/command.ts';
import { subexpressions } from '../../language/expression.ts';
import { contractOf } from '../../language/routine.ts';
import type { Assignment, CalculationStep, Command, Expression } from '../../language/syntax.ts';
import type { Routine, Variable } from '../../language/syntax.ts';
import { originalOf } from '../../language/written.ts';

/** The expressions in the commands, with all their parts, and the variables that they assign. */
export function partsOf(commands: readonly Command[]): Expression[] {
  return allCommands(commands)
    .flatMap((command) => [...assignedBy(command), ...evaluatedBy(command), ...statedBy(command)])
    .flatMap(subexpressions);
}

/** The same for a whole routine, with its parameters and its contract. */
export function partsOfRoutine(routine: Routine): Expression[] {
  const stated = [...contractOf(routine), ...routine.trigger].flatMap(subexpressions);
  return [...routine.parameters, ...stated, ...partsOf(routine.body)];
}

/** With what each part was written as, such as `-LIMIT` for a number. */
export function withOriginals(parts: readonly Expression[]): Expression[] {
  return parts.flatMap((part) => {
    const original = originalOf(part);
    return original ? [part, ...withOriginals(subexpressions(original))] : part;
  });
}

export function stepsOf({ body }: Routine): CalculationStep[] {
  return allCommands(body).flatMap((command) =>
    command.kind === 'calculate' ? command.steps : [],
  );
}

/** One target of an assignment: a variable, or its element at `index`. */
export interface TargetAndValue {
  readonly target: Variable;
  readonly index?: Expression;
  /** How the element was written. */
  readonly sign?: string;
  readonly value: Expression;
}

/** h := (h; i: x) was written h[i] = x, and is printed so. What a call changes was not written. */
export function targetsAndValues({ targets, values }: Assignment): TargetAndValue[] {
  return targets.flatMap((target, position) => {
    const elements: TargetAndValue[] = [];
    let value = values[position];
    if (value.kind === 'call' && value.output) return [];
    if (!isUpdateOf(value, target.name)) return [{ target, value }];
    while (value.kind === 'operation' && value.operator === 'update') {
      const [, index, element] = value.operands;
      elements.unshift({ target, index, sign: value.written?.sign, value: element });
      value = value.operands[0];
    }
    return elements.length > 0 ? elements : [{ target, value }];
  });
}

/** The terms of a sum or a difference, each but the first with its sign. They break alike. */
export function termsOf(
  sum: Expression,
  isWhole: (part: Expression) => boolean = () => false,
): { head: Expression; rest: ['+' | '-', Expression][] } {
  const rest: ['+' | '-', Expression][] = [];
  let head = sum;
  while (head.kind === 'operation' && (head.operator === '+' || head.operator === '-')) {
    if (head !== sum && isWhole(head)) break;
    const sign = head.operator;
    rest.push(
      ...head.operands
        .slice(1)
        .map((x): ['+' | '-', Expression] => [sign, x])
        .reverse(),
    );
    head = head.operands[0];
  }
  return { head, rest: rest.reverse() };
}

// Where a false formula has a ∀, the index at which it fails says most about the fault.
import { intervalOf } from '../language/intervals.ts';
import { definingExpression } from '../language/routine.ts';
import type { Expression } from '../language/syntax.ts';
import { Stop } from './fault.ts';
import type { Machine } from './machine.ts';

/** Such as "k = 5" or "i = 0, j = 2". It is empty if the formula is false for another reason. */
export function failingIndex(formula: Expression, machine: Machine): string {
  try {
    return dummiesIn(formula, false, machine).join(', ');
  } catch (error) {
    if (error instanceof Stop) return '';
    throw error;
  }
}

/** The values of the dummies that give the formula this value. */
function dummiesIn(formula: Expression, value: boolean, machine: Machine): string[] {
  const isDecisive = (part: Expression): boolean => machine.value(part) === value;
  const within = (part: Expression | undefined): string[] =>
    part ? dummiesIn(part, value, machine) : [];
  switch (formula.kind) {
    case 'operation': {
      const { operator, operands } = formula;
      if (operator === 'not') return dummiesIn(operands[0], !value, machine);
      if (operator === (value ? 'or' : 'and')) return within(operands.find(isDecisive));
      if (operator === 'if') return within(operands[machine.value(operands[0]) ? 1 : 2]);
      return operator === 'implies' && !value ? within(operands[1]) : [];
    }
    case 'call': {
      const { callee, operands } = formula;
      const meaning = definingExpression(callee);
      const values = operands.map((operand) => machine.value(operand));
      return meaning ? machine.within(callee, values, () => within(meaning)) : [];
    }
    case 'quantified': {
      if (formula.quantifier !== (value ? 'exists' : 'forAll')) return [];
      const interval = intervalOf(formula);
      const [{ name }, { state }] = [interval.variable, machine.frame];
      const [from, to] = [interval.from, interval.to].map((end) => machine.value(end) as number);
      const outer = state.get(name);
      try {
        for (let index = from; index < to; index++) {
          state.set(name, index);
          if (isDecisive(interval.body)) return [`${name} = ${index}`, ...within(interval.body)];
        }
        return [];
      } finally {
        if (outer === undefined) state.delete(name);
        else state.set(name, outer);
      }
    }
    default:
      return [];
  }
}

// Checks a calculation in the state at hand.
import { linked } from '../language/calculation.ts';
import { literal } from '../language/expression.ts';
import type { Calculation } from '../language/syntax.ts';
import type { SourceFault } from './fault.ts';
import type { Machine } from './machine.ts';
import { printValue } from './values.ts';

export function checkSteps({ steps }: Calculation, machine: Machine): void {
  for (const step of steps) {
    machine.frame.at = step.at;
    const [left, right] = [step.left, step.right].map(
      (side) => machine.unlessOpen(() => machine.value(side)) as number | boolean | undefined,
    );
    if (left === undefined || right === undefined) continue;
    if (machine.value(linked({ ...step, left: literal(left), right: literal(right) }))) continue;
    machine.stop('step', falseStep([left, right]), { sides: [left, right] });
  }
}

export function falseStep(sides: NonNullable<SourceFault['sides']>): string {
  return `The step does not hold: ${describeSides(sides)}`;
}

export function describeSides([left, right]: NonNullable<SourceFault['sides']>): string {
  return `the line above it is ${printValue(left)}, and the line below is ${printValue(right)}`;
}

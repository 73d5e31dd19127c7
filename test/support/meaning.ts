import { mapChildren } from '../../src/language/expression.ts';
import type { Expression } from '../../src/language/syntax.ts';
import { printExpression } from '../../src/syntax/gcl/write/print.ts';

export function withoutNotes(part: Expression): Expression {
  // A result keeps its name.
  if (part.kind === 'variable') return part;
  const whole = { ...mapChildren(part, withoutNotes), written: undefined };
  if (whole.kind !== 'quantified') return whole;
  return { ...whole, dummies: whole.dummies.map((dummy) => ({ ...dummy, written: undefined })) };
}

/** With each operation in its usual spelling, and each relation and constant written out. */
export const printMeaning = (formula: Expression) => printExpression(withoutNotes(formula));

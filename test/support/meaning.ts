import { mapChildren } from '../../src/language/expression.ts';
import type { Expression } from '../../src/language/syntax.ts';
import { printExpression } from '../../src/syntax/gcl/write/print.ts';

export const withoutNotes = (part: Expression): Expression =>
  part.kind === 'variable' ? part : { ...mapChildren(part, withoutNotes), written: undefined };

/** With each operation in its usual spelling, and each relation and constant written out. */
export const printMeaning = (formula: Expression) => printExpression(withoutNotes(formula));

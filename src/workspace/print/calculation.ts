// A wp calculation laid out for reading, with what each step changes picked out.
import type { CalculationLine } from '../../calculus/calculate.ts';
import { printStatements } from '../../calculus/printing.ts';
import { operation, variable } from '../../language/expression.ts';
import { substitute, substitution } from '../../language/substitute.ts';
import type { Assignment, Expression } from '../../language/syntax.ts';
import { printExpression } from '../../syntax/gcl/write/print.ts';
import type { Conventions } from './listing.ts';

/** The line wp(pending, formula), or just the formula once nothing is pending. */
export interface PrintedLine {
  /** How the line before stands to this one. Past a loop, the new line is only sufficient. */
  readonly sign: '≡' | '⇐';
  readonly reason: string | undefined;
  readonly pending: readonly string[];
  /** In pieces. Those at odd positions are the values that an assignment has just put in. */
  readonly formula: readonly string[];
}

export function printedLines(
  lines: readonly CalculationLine[],
  conventions: Conventions,
): PrintedLine[] {
  const formulas = lines.map(({ formula }) => printExpression(formula, conventions));
  const changesNothing = (position: number): boolean =>
    position > 0 &&
    !lines[position]?.blind &&
    formulas[position] === formulas[position - 1] &&
    lines[position - 1].pending.at(-1)?.kind === 'assign';

  const printed: PrintedLine[] = [];
  // Assignments that leave the formula as it was are passed in one step.
  let passed: string[] = [];
  lines.forEach(({ reason, pending }, position) => {
    const before = lines[position - 1]?.pending ?? [];
    const command = pending.length < before.length ? before.at(-1) : undefined;
    if (changesNothing(position) && command?.kind === 'assign') {
      passed.push(...command.targets.map(({ name }) => name));
      if (changesNothing(position + 1)) return;
      reason = `assignment: the formula does not depend on ${passed.join(', ')}`;
      passed = [];
    }
    const isPastLoop = command?.kind === 'do' || (command?.kind === 'havoc' && !command.hole);
    printed.push({
      sign: isPastLoop ? '⇐' : '≡',
      reason,
      pending: pending.map((each) => printStatements([each], conventions)),
      formula:
        command?.kind === 'assign'
          ? piecesOf(formulas[position], lines[position - 1].formula, command, conventions)
          : [formulas[position]],
    });
  });
  return printed;
}

/** Cuts the printed result of an assignment's substitution around each value that came in. */
function piecesOf(
  after: string,
  before: Expression,
  { targets, values }: Assignment,
  conventions: Conventions,
): string[] {
  // A copy in which each value is fenced in shows where they went, though not with what brackets.
  const fence = variable('§');
  const fenced = values.map((value) => operation('list', fence, value, fence));
  const copy = printExpression(substitute(before, substitution(targets, fenced)), conventions);
  const pieces: string[] = [];
  let rest = after;
  for (const [position, part] of copy.split(/\[§, |, §\]/).entries()) {
    const isValue = position % 2 === 1;
    const piece = isValue && !rest.startsWith(part) ? `(${part})` : part;
    if (!rest.startsWith(piece)) return [after];
    pieces.push(piece);
    rest = rest.slice(piece.length);
  }
  return rest === '' ? pieces : [after];
}

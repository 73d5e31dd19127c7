// A wp calculation prepared for the page, with what each step changes picked out.
import { operation, variable } from '../../../src/language/expression.ts';
import { printExpression } from '../../../src/syntax/gcl/write/print.ts';
import { printStatements } from '../../../src/calculus/printing.ts';
import type { Assignment, Expression } from '../../../src/language/syntax.ts';
import type { CalculationLine } from '../../../src/calculus/calculate.ts';
import { substitute, substitution } from '../../../src/language/substitute.ts';
import { notationHtml } from './html.ts';
import { PRINTING } from './listing.ts';

interface Step {
  /** How the line before stands to this one. Past a loop, the new line is only sufficient. */
  readonly sign: '≡' | '⇐';
  readonly reason: string | undefined;
  readonly html: string;
}

/** Feijen's layout: a formula to a line, and between them the reason in braces. */
export function calculationHtml(lines: readonly CalculationLine[]): string {
  return stepsOf(lines)
    .map(({ sign, reason, html }) => {
      const hint =
        reason && `<p class="reason"><span>${sign}</span> { ${notationHtml(reason)} }</p>`;
      return `${hint ?? ''}<p>${html}</p>`;
    })
    .join('');
}

function stepsOf(lines: readonly CalculationLine[]): Step[] {
  const formulas = lines.map(({ formula }) => printExpression(formula, PRINTING));
  const idle = (position: number): boolean =>
    position > 0 &&
    !lines[position]?.blind &&
    formulas[position] === formulas[position - 1] &&
    lines[position - 1].pending.at(-1)?.kind === 'assign';

  const steps: Step[] = [];
  // Assignments that leave the formula as it was are passed in one step.
  let passed: string[] = [];
  lines.forEach(({ reason, pending }, position) => {
    const before = lines[position - 1]?.pending ?? [];
    const command = pending.length < before.length ? before.at(-1) : undefined;
    if (idle(position) && command?.kind === 'assign') {
      passed.push(...command.targets.map(({ name }) => name));
      if (idle(position + 1)) return;
      reason = `assignment: the formula does not depend on ${passed.join(', ')}`;
      passed = [];
    }
    const formula =
      command?.kind === 'assign'
        ? marked(lines[position - 1].formula, command, formulas[position])
        : notationHtml(formulas[position]);
    // Each part is a block of its own, so that a long line breaks between parts where it can.
    const parts = pending.map((each, i) => {
      const [open, close] = [i === 0 ? 'wp(“' : '', i === pending.length - 1 ? '”,' : ';'];
      return `<span class="pending">${open}${notationHtml(printStatements([each], PRINTING))}${close}</span>`;
    });
    const html = pending.length > 0 ? `${parts.join(' ')} <span>${formula})</span>` : formula;
    const pastLoop = command?.kind === 'do' || (command?.kind === 'havoc' && !command.hole);
    steps.push({ sign: pastLoop ? '⇐' : '≡', reason, html });
  });
  return steps;
}

/** The printed result of an assignment's substitution, with each value that came in marked. */
function marked(before: Expression, { targets, values }: Assignment, after: string): string {
  // A copy in which each value is fenced in shows where they went, though not with what brackets.
  const fence = variable('§');
  const fenced = values.map((value) => operation('list', fence, value, fence));
  const copy = printExpression(substitute(before, substitution(targets, fenced)), PRINTING);
  let [html, rest] = ['', after];
  for (const [position, part] of copy.split(/\[§, |, §\]/).entries()) {
    const isValue = position % 2 === 1;
    const text = isValue && !rest.startsWith(part) ? `(${part})` : part;
    if (!rest.startsWith(text)) return notationHtml(after);
    html += isValue ? `<mark>${notationHtml(text)}</mark>` : notationHtml(text);
    rest = rest.slice(text.length);
  }
  return html + notationHtml(rest);
}

// A wp calculation prepared for the page, with what each step changes picked out.
import { diffArrays } from 'diff';
import { printExpression, printInline } from '../../../src/calculus/index.ts';
import type { CalculationLine } from '../../../src/calculus/index.ts';
import { notationHtml } from './html.ts';
import { PRINTING } from './listing.ts';

export interface Step {
  /** How the line before stands to this one. Past a loop, the new line is only sufficient. */
  readonly sign: '≡' | '⇐';
  readonly reason: string | undefined;
  readonly html: string;
}

export function stepsOf(lines: readonly CalculationLine[]): Step[] {
  const formulas = lines.map(({ formula }) => printExpression(formula, PRINTING));
  const idle = (position: number): boolean =>
    position > 0 &&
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
    const substituted = command?.kind === 'assign';
    const formula = marked(formulas[substituted ? position - 1 : position], formulas[position]);
    const statements = notationHtml(printInline(pending, PRINTING));
    const html =
      pending.length > 0
        ? `<span class="pending">wp(“${statements}”,</span> ${formula}<span class="pending">)</span>`
        : formula;
    const pastLoop = command?.kind === 'do' || command?.kind === 'any';
    steps.push({ sign: pastLoop ? '⇐' : '≡', reason, html });
  });
  return steps;
}

function marked(before: string, after: string): string {
  const words = (text: string): string[] => text.match(/\w+|\W/g) ?? [];
  return diffArrays(words(before), words(after))
    .filter(({ removed }) => !removed)
    .map(({ value, added }) => {
      const html = notationHtml(value.join(''));
      return added ? `<mark>${html}</mark>` : html;
    })
    .join('');
}

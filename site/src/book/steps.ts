// A wp calculation in Feijen's layout: a formula to a line, and between them the reason in braces.
import type { CalculationLine } from '../../../src/calculus/calculate.ts';
import { printedLines, type PrintedLine } from '../../../src/workspace/print/calculation.ts';
import { CONVENTIONS } from './conventions.ts';
import { notationHtml } from './html.ts';

export function calculationHtml(lines: readonly CalculationLine[]): string {
  return printedLines(lines, CONVENTIONS)
    .map((line) => {
      const { sign, reason } = line;
      const hint =
        reason && `<p class="reason"><span>${sign}</span> { ${notationHtml(reason)} }</p>`;
      return `${hint ?? ''}<p>${lineHtml(line)}</p>`;
    })
    .join('');
}

function lineHtml({ pending, formula }: PrintedLine): string {
  const marked = formula
    .map((piece, i) => (i % 2 === 1 ? `<mark>${notationHtml(piece)}</mark>` : notationHtml(piece)))
    .join('');
  // Each statement is a block of its own, so that a long line breaks between them where it can.
  const statements = pending.map((each, i) => {
    const [open, close] = [i === 0 ? 'wp(“' : '', i === pending.length - 1 ? '”,' : ';'];
    return `<span class="pending">${open}${notationHtml(each)}${close}</span>`;
  });
  return pending.length > 0 ? `${statements.join(' ')} <span>${marked})</span>` : marked;
}

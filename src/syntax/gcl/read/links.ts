// A step may have no hint. But `=` is an operator too, and a long formula may go on in a line that
// begins with one. The layout tells them apart: links stand in the margin, to the left of the formulas.
import type { Token } from './lexer.ts';
import type { Tokens } from './tokens.ts';

const LOGICAL = ['≡', '⇒', '⇐'];

/** Their positions, in the calculation whose first line comes next. */
export function linksWithoutHint(tokens: Tokens, links: readonly string[]): number[] {
  const outermost: number[] = [];
  for (
    let ahead = 0;
    !['end', 'calculate', ''].includes(tokens.peek(ahead).text);
    ahead = (tokens.closing(ahead) ?? ahead) + 1
  )
    outermost.push(ahead);
  const all = outermost.map((ahead) => tokens.peek(ahead));
  const hinted = all.filter(({ step }) => step);
  const mayBeLink = ({ first, text }: Token): boolean => first && links.includes(text);
  const columns = (some: readonly Token[]): number[] => some.map(({ at }) => at.column);
  const margin =
    hinted.length > 0
      ? columns(hinted.filter(({ first }) => first)).reduce((x, y) => Math.max(x, y), 0)
      : columns(all.filter(mayBeLink)).reduce((x, y) => Math.min(x, y), Infinity);
  // Then no line is a comparison, so one that seems to go on as a comparison does not.
  const isOfNumbers = !hinted.some(({ step }) => LOGICAL.includes(step?.link ?? ''));

  const found: number[] = [];
  let formula = tokens.peek();
  for (const ahead of outermost) {
    const [token, next] = [tokens.peek(ahead), tokens.peek(ahead + 1)];
    const { column } = token.at;
    const standsOut = column < formula.at.column || next.first || hinted.length === 0;
    const isBare =
      ahead > 0 &&
      mayBeLink(token) &&
      column <= margin &&
      (standsOut || (isOfNumbers && !LOGICAL.includes(token.text)));
    if (isBare) found.push(tokens.position + ahead);
    if (isBare || token.step) formula = next;
  }
  return found;
}

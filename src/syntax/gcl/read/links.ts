// A step may have no hint. But its link is an operator too, and a long formula may go on in a line
// that begins with one. Where both readings make sense, the formula goes on, unless the layout
// leaves no doubt.
import { SourceError } from '../../../language/source-error.ts';
import { readTerm } from './formulas.ts';
import type { Token } from './lexer.ts';
import type { Parser } from './parser.ts';

const LOGICAL = ['≡', '⇒', '⇐'];
const ORDERS = ['<', '≤', '>', '≥'];

/** Their positions, in the calculation whose first line comes next. */
export function linksWithoutHint(parser: Parser, links: readonly string[]): number[] {
  const { formulas, hinted } = splitAtHints(parser);
  const mayBeLink = ({ first, text }: Token): boolean => first && links.includes(text);
  const columns = (some: readonly Token[]): number[] => some.map(({ at }) => at.column);
  const all = formulas.flat().map((ahead) => parser.peek(ahead));
  const margin =
    hinted.length > 0
      ? columns(hinted.filter(({ first }) => first)).reduce((x, y) => Math.max(x, y), 0)
      : columns(all.filter(mayBeLink)).reduce((x, y) => Math.min(x, y), Infinity);
  const isInMargin = (ahead: number): boolean =>
    ahead > 0 && mayBeLink(parser.peek(ahead)) && parser.peek(ahead).at.column <= margin;
  const candidates = formulas.flat().filter(isInMargin);
  if (hinted.length === 0 || candidates.length === 0)
    return candidates.map((ahead) => parser.position + ahead);

  const unbroken = formulas.filter((formula) => !formula.some(isInMargin));
  const kind = kindOfLines(parser, hinted, unbroken);
  return formulas.flatMap((formula) => {
    // Such a formula may hold a comparison, though it is a number.
    const hasCondition = formula.some((ahead) => ['then', ':'].includes(parser.peek(ahead).text));
    const isLink = (ahead: number): boolean => {
      const [start, token, next] = [formula[0], ahead, ahead + 1].map((i) => parser.peek(i));
      const isLeft = (other: Token): boolean => other.first && token.at.column < other.at.column;
      if (isLeft(next)) return kind !== 'boolean' || !ORDERS.includes(token.text);
      if (kind === 'boolean' || LOGICAL.includes(token.text)) return false;
      return isLeft(start) || (kind === 'integer' && !hasCondition);
    };
    return formula.flatMap((i) => (isInMargin(i) && isLink(i) ? parser.position + i : []));
  });
}

/** The links that have hints, and between them the tokens outside brackets, by how far ahead. */
function splitAtHints(parser: Parser): { formulas: number[][]; hinted: Token[] } {
  const [formulas, hinted] = [[[]] as number[][], [] as Token[]];
  for (
    let ahead = 0;
    !['end', 'calculate', ''].includes(parser.peek(ahead).text);
    ahead = (parser.closing(ahead) ?? ahead) + 1
  ) {
    if (parser.peek(ahead).step) {
      hinted.push(parser.peek(ahead));
      formulas.push([]);
    } else formulas[formulas.length - 1].push(ahead);
  }
  return { formulas, hinted };
}

/** Numbers or booleans, if a link or one of the `unbroken` formulas tells. */
function kindOfLines(
  parser: Parser,
  hinted: readonly Token[],
  unbroken: readonly (readonly number[])[],
): string | undefined {
  const hasLink = (some: readonly string[]): boolean =>
    hinted.some(({ step }) => some.includes(step?.link ?? ''));
  if (hasLink(LOGICAL)) return 'boolean';
  if (hasLink(ORDERS)) return 'integer';
  for (const formula of unbroken.filter(({ length }) => length > 0)) {
    const last = formula[formula.length - 1];
    try {
      const { slot } = readTerm(parser.part(formula[0], (parser.closing(last) ?? last) + 1));
      if (slot.known) return slot.type.kind;
    } catch (error) {
      // It is reported when the formula is read in its turn.
      if (!(error instanceof SourceError)) throw error;
    }
  }
  return undefined;
}

// What books write in a range: 0 ≤ i, j < n for two dummies, a comma for ∧, and i ∈ [0..n).
import { and } from '../../../language/expression.ts';
import { SourceError } from '../../../language/source-error.ts';
import { BOOLEAN, INTEGER } from '../../../language/syntax.ts';
import { readCondition, readSum } from './formulas.ts';
import type { Parser } from './parser.ts';
import { built, type Term } from './terms.ts';

/** Up to the colon before the term. */
export function readRange(parser: Parser, dummies: readonly string[]): Term {
  if (dummies.length > 1) findListingCommas(parser, dummies);
  const parts = parser.list(() => readCondition(parser));
  if (parts.length === 1) return parts[0];
  return parser.term(parts[0].at, BOOLEAN, () => and(...parts.map(built)));
}

/** Those between two dummies that share their limits, as in 0 ≤ i, j < n. */
function findListingCommas(parser: Parser, dummies: readonly string[]): void {
  const text = (ahead: number): string => parser.peek(ahead).text;
  const mentioned = new Set<string>();
  let ahead = 0;
  for (
    let depth = 0;
    text(ahead) !== '' && depth >= 0 && (depth > 0 || text(ahead) !== ':');
    ahead++
  ) {
    depth +=
      Number(['(', '[', '{'].includes(text(ahead))) - Number([')', ']', '}'].includes(text(ahead)));
    mentioned.add(text(ahead));
    const [left, right] = [text(ahead - 1), text(ahead + 1)];
    if (depth > 0 || text(ahead) !== ',' || left === right) continue;
    if (!dummies.includes(left) || !dummies.includes(right)) continue;
    if (!['<', '≤', ',', ':', '|', '∧'].includes(text(ahead - 2))) continue;
    if (!['<', '≤', ',', '∈'].includes(text(ahead + 2))) continue;
    if (mentioned.has(right) && text(ahead + 2) !== '∈') {
      const reason = `This comma may stand for ∧, or give ${left} and ${right} the same limits. Write each limit out, with ∧ between.`;
      throw new SourceError(parser.peek(ahead).at, reason);
    }
    parser.listingCommas.add(parser.position + ahead);
  }
  parser.source.errors?.spend(ahead, parser.peek().at);
}

/** One side of a comparison. In a range it may be several dummies. */
export function readSide(parser: Parser): Term[] {
  const terms = [readSum(parser)];
  while (parser.listingCommas.has(parser.position) && parser.accept(','))
    terms.push(readSum(parser));
  return terms;
}

/** After `∈`. A square bracket takes its end in, and a round one leaves it out. */
export function readInterval(parser: Parser, members: readonly Term[]): Term {
  const open = parser.accept('[', '(');
  if (!open) throw parser.unexpected('an interval, such as `[0..n)` or `[1..n]`');
  const from = readSum(parser);
  if (!parser.accept('..', ',')) throw parser.unexpected('`..`');
  const to = readSum(parser);
  const close = parser.accept(']', ')');
  if (!close) throw parser.unexpected('`]` or `)`');
  const [{ at }] = members;
  const limits = members.flatMap((member) => [
    parser.operation(at, open.text === '[' ? '<=' : '<', [from, member], INTEGER, BOOLEAN),
    parser.operation(at, close.text === ']' ? '<=' : '<', [member, to], INTEGER, BOOLEAN),
  ]);
  return parser.operation(at, 'and', limits, BOOLEAN);
}

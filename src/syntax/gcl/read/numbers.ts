// Numbers are written as in TypeScript. But here 2n is 2 · n, so 2e+1 and 0x1 may be products too.
import { literal } from '../../../language/expression.ts';
import { SourceError } from '../../../language/source-error.ts';
import { INTEGER, type Place } from '../../../language/syntax.ts';
import { ambiguous } from './ambiguity.ts';
import { nameAt } from './lexer.ts';
import type { Parser } from './parser.ts';
import { Slot, type Term } from './terms.ts';

export function readNumber(parser: Parser): Term {
  const { text, at } = parser.next();
  const value = wholeNumber(text.replaceAll('_', ''));
  const settle = (): void => refuseIfProduct(parser, text, at, value);
  settle();
  // In the calculator a name is in scope even before its first use.
  if (!parser.isFile) parser.source.unsettled.push({ settle, at });
  if (value !== undefined) return parser.term(at, INTEGER, () => literal(value));
  throw new SourceError(at, `${parser.quote(at)} is not a whole number below 2^53.`);
}

/** The word for ∞, where the text has given it no other meaning. */
export function infinityNamed(name: string, at: Place): Term | undefined {
  if (name !== 'infinity' && name !== 'Infinity') return undefined;
  return { slot: new Slot(INTEGER), at, quoted: `\`${name}\``, build: () => literal(Infinity) };
}

function refuseIfProduct(parser: Parser, text: string, at: Place, value?: number): void {
  for (const split of [text.search(/[a-z_]/i), text.search(/[a-z]/i)]) {
    const name = split > 0 && nameAt(parser.source.text, at.start + split);
    if (!name || !parser.names.typeNamed(name)) continue;
    const rest = text.slice(split).replace(/[+-]/, ' $& ');
    const product = `${text.slice(0, split)} * ${name.startsWith(rest) ? name : rest}`;
    const advice = value === undefined ? 'scale it to a whole one' : `write \`${value}\``;
    throw ambiguous(
      text,
      at,
      { what: 'one number', advice },
      { what: `a product with \`${name}\``, advice: `write \`${product}\`` },
    );
  }
}

/** JavaScript rounds 1e-400 to 0, so the digits after the point are looked at as they are written. */
function wholeNumber(text: string): number | undefined {
  const [, whole = '', fraction = '', exponent = 0] =
    /^(\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/i.exec(text) ?? [];
  const afterPoint = (whole + fraction).slice(Math.max(0, whole.length + Number(exponent)));
  return Number.isSafeInteger(Number(text)) && !/[1-9]/.test(afterPoint) ? Number(text) : undefined;
}

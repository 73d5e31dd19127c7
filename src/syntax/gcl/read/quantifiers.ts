// (∀i: 0 ≤ i < n: E) and forAll(0, n, (i) => E), and likewise for the other quantifiers.
import { conjuncts, freeVariables, freshName } from '../../../language/expression.ts';
import { isLiteral, literal, variable } from '../../../language/expression.ts';
import { intervalOf, overInterval, sizeWithLimits } from '../../../language/intervals.ts';
import { unbounded } from '../../../language/intervals.ts';
import { LIMITS } from '../../../language/limits.ts';
import { isExtreme, QUANTIFIERS } from '../../../language/quantifiers.ts';
import { SourceError } from '../../../language/source-error.ts';
import { ARRAY, BOOLEAN, INTEGER } from '../../../language/syntax.ts';
import type {
  Expression,
  Place,
  Quantified,
  Quantifier,
  Type,
  Variable,
} from '../../../language/syntax.ts';
import { noted } from '../../../language/written.ts';
import { made } from './arrays.ts';
import { readInteger, readTerm } from './formulas.ts';
import { notTypeScript } from './native.ts';
import type { Dummy, Parser } from './parser.ts';
import { readRange } from './ranges.ts';
import { demand, type Term } from './terms.ts';

const ALL = [...Object.keys(QUANTIFIERS), 'tabulate'] as Quantifier[];

/** These are only ways to type a symbol, which is what is shown. */
const IN_ASCII = ['forall', 'exists', 'SUM', 'PRODUCT'];

function kindOf(quantifier: Quantifier): [spellings: readonly string[], body: Type, result: Type] {
  if (quantifier === 'tabulate') return [['ARRAY'], INTEGER, ARRAY];
  const { spellings, body, unit } = QUANTIFIERS[quantifier];
  return [spellings, body, typeof unit === 'boolean' ? BOOLEAN : INTEGER];
}

const BY_OPERATOR: ReadonlyMap<string, Quantifier> = new Map([
  ['∧', 'forAll'],
  ['∨', 'exists'],
  ['+', 'sum'],
  ['*', 'product'],
]);

/** Whether `i, j:` comes so far ahead. Gries and Schneider have a bar for the colon. */
function seesDummies(parser: Parser, ahead: number, ends: readonly string[] = [':', '|']): boolean {
  while (parser.peek(ahead).kind === 'name' && parser.peek(ahead + 1).text === ',') ahead += 2;
  parser.source.errors?.spend(ahead, parser.peek().at);
  return parser.peek(ahead).kind === 'name' && ends.includes(parser.peek(ahead + 1).text);
}

/** After a bracket: (+i: R: T), and (Πi: R: T), where the letter and the dummy look like one name. */
export function readQuantifiedByOperator(parser: Parser): Term | undefined {
  const { kind, text, at } = parser.peek();
  const byOperator = BY_OPERATOR.get(text);
  if (byOperator) return seesDummies(parser, 1) ? withRange(parser, byOperator) : undefined;
  if (kind !== 'name' || !seesDummies(parser, 0, text.startsWith('Π') ? undefined : [':']))
    return undefined;
  const quantifier = ALL.find((each) => kindOf(each)[0].includes(text[0]));
  if (!quantifier || !/^.\p{L}/u.test(text)) return undefined;
  parser.next();
  return afterSign(parser, quantifier, { ...at, end: at.start + 1 }, text.slice(1));
}

/** Reads nothing unless a quantifier comes next. Its spellings are ordinary names elsewhere. */
export function readQuantified(parser: Parser): Term | undefined {
  const [{ kind, text }, second, third] = [0, 1, 2].map((ahead) => parser.peek(ahead));
  const quantifier = ALL.find((each) => each === text || kindOf(each)[0].includes(text));
  if (!quantifier) return undefined;
  // In `n ≤ N`, with `J: …` after it, N counts nothing.
  const mayBegin =
    parser.peek(-1).text === '(' || (!second.first && (!parser.isFile || text.length > 1));
  // A bar may stand before the range, but `N quot |a|` divides.
  const separators = ['quot', 'max', 'min'].includes(second.text) ? [':'] : [':', ',', '|'];
  const hasDummy = second.kind === 'name' && separators.includes(third.text);
  if (kind === 'symbol' || (mayBegin && hasDummy)) {
    return withRange(parser, quantifier);
  }
  if (text !== quantifier || second.text !== '(' || parser.names.defines(text)) return undefined;
  const inside = Array.from({ length: parser.closing(1) ?? 0 }, (_, ahead) => parser.peek(ahead));
  const hasArrow = inside.some((token) => token.text === '⇒');
  // `maximum` and `minimum` differ from MAX and MIN, in that they have no value over an empty range.
  if (!parser.isFile || (isExtreme(quantifier) && hasArrow)) return asCall(parser, quantifier);
  const [symbol] = kindOf(quantifier)[0];
  const usage = `\`(${symbol}${symbol.length > 1 ? ' ' : ''}i: 0 ≤ i < n: …)\``;
  throw notTypeScript(parser, parser.peek().at, usage);
}

function asCall(parser: Parser, quantifier: Quantifier): Term {
  const { at } = parser.next();
  const [, bodyType, type] = kindOf(quantifier);
  const limit = (): Term => {
    const term = readInteger(parser);
    parser.expect(',');
    return term;
  };
  parser.expect('(');
  const [from, to] = [quantifier === 'tabulate' ? undefined : limit(), limit()];
  const bracket = parser.accept('(');
  const name = bracket && parser.sees(')') ? undefined : parser.name().text;
  if (bracket && parser.accept(':')) parser.expect('number');
  if (bracket) parser.expect(')');
  parser.expect('⇒');
  const [dummy, body] = parser.names.binding(
    name ?? '',
    (bound) => [bound.variable, demand(readTerm(parser), bodyType)] as const,
  );
  parser.accept(',');
  parser.expect(')');
  const build = (): Quantified =>
    overInterval({
      nonEmpty: isExtreme(quantifier) || undefined,
      quantifier,
      variable: name
        ? dummy
        : variable(freshName('i', (each) => freeVariables(body.build()).has(each))),
      from: from?.build() ?? literal(0),
      to: to.build(),
      body: body.build(),
    });
  return parser.term(at, type, () =>
    parser.isFile ? noted(build(), { sign: quantifier }) : build(),
  );
}

function withRange(parser: Parser, quantifier: Quantifier): Term {
  const { at } = parser.next();
  return afterSign(parser, quantifier, at, parser.name().text);
}

/** After the sign, which stands `at`, and the first dummy. */
function afterSign(parser: Parser, quantifier: Quantifier, at: Place, first: string): Term {
  const [, bodyType, type] = kindOf(quantifier);
  const isArray = quantifier === 'tabulate';
  const names = [first, ...(parser.accept(',') ? parser.list(() => parser.name().text) : [])];
  const twice = names.find((name, position) => names.indexOf(name) < position);
  if (twice) throw new SourceError(parser.since(at), `\`${twice}\` is listed twice.`);
  if (names.length > LIMITS.dummies)
    throw new SourceError(at, `A quantifier may have ${LIMITS.dummies} dummies.`);
  const [sign, listed] = [parser.quote(at).slice(1, -1), names.join(', ')];
  const hidden = names.filter((name) => parser.names.typeNamed(name));
  const plain = `0 ≤ ${names.join(' < ')} < ${names.includes('n') ? 'N' : 'n'}`;
  if (names.length > 1 && isArray) {
    const reason = `\`${sign}\` takes one dummy. Write a quantifier for each, one inside the other.`;
    throw new SourceError(at, reason);
  }
  const usage = `Give ${listed} a range, as in (${sign} ${listed}: ${plain}: …).`;
  const read = (bound: readonly Dummy[]): readonly [Variable[], Term, Term] => {
    if (bound.length < names.length)
      return parser.names.binding(names[bound.length], (dummy) =>
        parser.nested(() => read([...bound, dummy])),
      );
    for (const dummy of bound) dummy.ranging = true;
    if (!parser.accept(':', '|') || parser.sees(':'))
      throw new SourceError(parser.peek().at, usage);
    const condition = readRange(parser, names);
    if (!parser.accept(':') || parser.sees(':')) throw new SourceError(parser.peek().at, usage);
    for (const dummy of bound) dummy.ranging = false;
    return [
      bound.map((dummy) => dummy.variable),
      condition,
      isArray ? readTerm(parser) : demand(readTerm(parser), bodyType),
    ];
  };
  const [dummies, range, body] = read([]);
  const isOwnSign =
    [...kindOf(quantifier)[0], ...'+·∧∨'].includes(sign) && !IN_ASCII.includes(sign);
  const written = isOwnSign && { written: { sign } };
  const build = (): Expression => {
    const parts = { dummies, range: range.build(), body: body.build() };
    const whole: Quantified = { kind: 'quantified', quantifier, ...parts, ...written };
    const lacking = unbounded(whole);
    if (lacking) {
      const name = names[dummies.indexOf(lacking.dummy)];
      const limit =
        lacking.end === 'lower'
          ? `a lower limit, as in \`0 ≤ ${name}\``
          : `an upper limit, as in \`${name} < …\``;
      const hides = hidden.includes(name)
        ? ' A dummy needs a name that its limits do not use.'
        : '';
      throw new SourceError(range.at, `Give ${name} ${limit}, so that this can be run.${hides}`);
    }
    if (sizeWithLimits(whole) > LIMITS.formula)
      throw new SourceError(at, `Written out, this has more than ${LIMITS.formula} symbols.`);
    if (!isArray) return whole;
    const isPlain = dummies.length === 1 && conjuncts(whole.range).length === 2;
    if (isPlain && isLiteral(intervalOf(whole).from, 0) && intervalOf(whole).body === whole.body)
      return whole;
    throw new SourceError(range.at, `This range must be as plain as ${plain}.`);
  };
  return isArray ? made(parser, at, [body], build) : parser.term(at, type, build);
}

// (∀i: 0 ≤ i < n: E) and forAll(0, n, (i) => E), and likewise for the other quantifiers.
import { conjuncts, freeVariables, freshName } from '../../../language/expression.ts';
import { isLiteral, literal, variable } from '../../../language/expression.ts';
import { intervalOf, overInterval, unbounded } from '../../../language/intervals.ts';
import { QUANTIFIERS } from '../../../language/quantifiers.ts';
import { SourceError } from '../../../language/source-error.ts';
import { ARRAY, BOOLEAN, INTEGER } from '../../../language/syntax.ts';
import type {
  Expression,
  Quantified,
  Quantifier,
  Type,
  Variable,
} from '../../../language/syntax.ts';
import { made } from './arrays.ts';
import { readCondition, readInteger, readTerm } from './formulas.ts';
import { notTypeScript } from './native.ts';
import type { Dummy, Parser } from './parser.ts';
import { demand, type Term } from './terms.ts';

const ALL = [...Object.keys(QUANTIFIERS), 'tabulate'] as Quantifier[];

function kindOf(quantifier: Quantifier): [spellings: readonly string[], body: Type, result: Type] {
  if (quantifier === 'tabulate') return [['ARRAY'], INTEGER, ARRAY];
  const { spellings, body, unit } = QUANTIFIERS[quantifier];
  return [spellings, body, typeof unit === 'boolean' ? BOOLEAN : INTEGER];
}

function demandOf(quantifier: Quantifier): { nonEmpty?: true } {
  return quantifier === 'minimum' || quantifier === 'maximum' ? { nonEmpty: true } : {};
}

/** Reads nothing unless a quantifier comes next. Its spellings are ordinary names elsewhere. */
export function readQuantified(parser: Parser): Term | undefined {
  const [{ kind, text }, second, third] = [0, 1, 2].map((ahead) => parser.peek(ahead));
  const quantifier = ALL.find((each) => each === text || kindOf(each)[0].includes(text));
  if (!quantifier) return undefined;
  // In `n ≤ N`, with `J: …` after it, N counts nothing.
  const mayBegin =
    parser.peek(-1).text === '(' || (!second.first && (!parser.isFile || text.length > 1));
  // Dafny has a bar before the range, but `N quot |a|` divides.
  const separators = second.text === 'quot' ? [':'] : [':', ',', '|'];
  const hasDummy = second.kind === 'name' && separators.includes(third.text);
  if (kind === 'symbol' || (mayBegin && hasDummy)) {
    return withRange(parser, quantifier);
  }
  if (text !== quantifier || second.text !== '(' || parser.names.defines(text)) return undefined;
  if (!parser.isFile) return asCall(parser, quantifier);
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
  const body = parser.names.binding(name ?? '', () => demand(readTerm(parser), bodyType));
  parser.accept(',');
  parser.expect(')');
  return parser.term(at, type, () =>
    overInterval({
      ...demandOf(quantifier),
      quantifier,
      variable: variable(name ?? freshName('i', (each) => freeVariables(body.build()).has(each))),
      from: from?.build() ?? literal(0),
      to: to.build(),
      body: body.build(),
    }),
  );
}

function withRange(parser: Parser, quantifier: Quantifier): Term {
  const { at } = parser.next();
  const [, bodyType, type] = kindOf(quantifier);
  const isArray = quantifier === 'tabulate';
  const names = parser.list(() => parser.name().text);
  const [sign, listed] = [parser.quote(at).slice(1, -1), names.join(', ')];
  const plain = `0 ≤ ${names.join(' < ')} < ${names.includes('n') ? 'N' : 'n'}`;
  if (names.length > 1 && (isArray || demandOf(quantifier).nonEmpty)) {
    const reason = `\`${sign}\` takes one dummy. Write a quantifier for each, one inside the other.`;
    throw new SourceError(at, reason);
  }
  const usage = `Give ${listed} a range, as in (${sign} ${listed}: ${plain}: …). A dummy needs a name that its limits do not use.`;
  const read = (bound: readonly Dummy[]): readonly [Variable[], Term, Term] => {
    if (bound.length < names.length)
      return parser.names.binding(names[bound.length], (dummy) =>
        parser.nested(() => read([...bound, dummy])),
      );
    for (const dummy of bound) dummy.ranging = true;
    if (!parser.accept(':') || parser.sees(':')) throw new SourceError(parser.peek().at, usage);
    const condition = readCondition(parser);
    if (!parser.accept(':')) throw new SourceError(parser.peek().at, usage);
    for (const dummy of bound) dummy.ranging = false;
    return [
      bound.map((dummy) => dummy.variable),
      condition,
      isArray ? readTerm(parser) : demand(readTerm(parser), bodyType),
    ];
  };
  const [dummies, range, body] = read([]);
  const build = (): Expression => {
    const parts = { dummies, range: range.build(), body: body.build(), ...demandOf(quantifier) };
    const whole: Quantified = { kind: 'quantified', quantifier, ...parts };
    if (unbounded(whole)) throw new SourceError(range.at, usage);
    const interval = intervalOf(whole);
    const isPlain =
      conjuncts(whole.range).length === 2 && (!isArray || isLiteral(interval.from, 0));
    if (isPlain || !(isArray || whole.nonEmpty)) return whole;
    throw new SourceError(range.at, `This range must be as plain as ${plain}.`);
  };
  return isArray ? made(parser, at, [body], build) : parser.term(at, type, build);
}

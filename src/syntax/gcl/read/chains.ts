// TypeScript's over(0, n).where((i) => …).sum((i) => …), which the calculator takes.
import { CHAIN_USAGE, chained, foldNamed } from '../../../language/chains.ts';
import { QUANTIFIERS } from '../../../language/quantifiers.ts';
import { SourceError } from '../../../language/source-error.ts';
import { BOOLEAN, INTEGER, type Variable } from '../../../language/syntax.ts';
import { readCondition, readInteger } from './formulas.ts';
import { notTypeScript } from './native.ts';
import type { Parser } from './parser.ts';
import { built, type Term } from './terms.ts';

interface ReadLink {
  readonly parameters: readonly Variable[];
  readonly values: readonly Term[];
}

/** Reads nothing unless `over(…).method(` comes next. Otherwise `over` is an ordinary name. */
export function readChain(parser: Parser): Term | undefined {
  if (!seesChain(parser)) return undefined;
  const { at } = parser.next();
  if (parser.isFile) throw notTypeScript(parser, at, '`(Σi, j: 0 ≤ i < j < n: …)`, or the like');
  const links: ReadLink[] = [{ parameters: [], values: readLimits(parser, '(', ')') }];
  for (;;) {
    const method = parser.accept('.') ? parser.next().text : undefined;
    const quantifier = foldNamed(method);
    if (!quantifier && method !== 'over' && method !== 'where')
      throw new SourceError(parser.since(at), CHAIN_USAGE);
    const isNumber = quantifier && QUANTIFIERS[quantifier].body === INTEGER;
    const given = links.filter(({ values }) => values.length === 2).length;
    links.push(
      readLink(parser, given, () => {
        if (method === 'over') return readLimits(parser, '[', ']');
        return [isNumber ? readInteger(parser) : readCondition(parser)];
      }),
    );
    if (!quantifier) continue;
    const type = typeof QUANTIFIERS[quantifier].unit === 'boolean' ? BOOLEAN : INTEGER;
    return parser.term(at, type, () =>
      chained(
        quantifier,
        links.map((link) => ({ ...link, values: link.values.map(built) })),
      ),
    );
  }
}

function seesChain(parser: Parser): boolean {
  if (!parser.sees('over') || parser.peek(1).text !== '(' || parser.names.defines('over'))
    return false;
  const end = parser.closing(1);
  return !!end && parser.peek(end + 1).text === '.' && parser.peek(end + 3).text === '(';
}

function readLimits(parser: Parser, open: string, close: string): Term[] {
  parser.expect(open);
  const from = readInteger(parser);
  parser.expect(',');
  const to = readInteger(parser);
  parser.accept(',');
  parser.expect(close);
  return [from, to];
}

/** `((i, j) => …)`, where the arrow function is `given` so many dummies. */
function readLink(parser: Parser, given: number, read: () => Term[]): ReadLink {
  parser.expect('(');
  const names = parser.accept('(') ? parser.listUntil(')', () => parser.name()) : [parser.name()];
  const extra = names.find(
    ({ text }, k) => k >= given || names.findIndex((x) => x.text === text) < k,
  );
  if (extra)
    throw new SourceError(extra.at, 'Name each dummy once, after `over` has given it limits.');
  parser.expect('⇒');
  const within = (parameters: readonly Variable[]): ReadLink =>
    parameters.length === names.length
      ? { parameters, values: read() }
      : parser.names.binding(names[parameters.length].text, ({ variable }) =>
          within([...parameters, variable]),
        );
  const link = within([]);
  parser.accept(',');
  parser.expect(')');
  return link;
}

// wp("S", P) in a formula. It is worked out as it is read, so nothing later knows of it.
import { mapExpressions } from '../../../language/command.ts';
import { SourceError } from '../../../language/source-error.ts';
import { BOOLEAN, type Expression } from '../../../language/syntax.ts';
import { readAssertion, seesAssertion } from './assertions.ts';
import { readAssignment, seesAssignment, type Assignable } from './assignments.ts';
import { readCondition } from './formulas.ts';
import type { Token } from './lexer.ts';
import type { Parser } from './parser.ts';
import { Statements, type Pending } from './statements.ts';
import type { Term } from './terms.ts';

const OF_STATEMENTS = [':=', 'skip', 'abort'];
const USAGE = 'Write `wp("S", P)`, with statements for S and a condition for P.';

/** Where the statements and the postcondition stand, and where the whole ends, by how far ahead. */
interface Layout {
  readonly statements: readonly [from: number, to: number];
  readonly post: readonly [from: number, to: number];
  readonly length: number;
}

/** If it comes next. The quotes may be left out, since only statements have `:=`, `skip` or `abort`. */
export function readWp(parser: Parser): Term | undefined {
  const layout = parser.sees('wp') ? (withComma(parser) ?? withDots(parser)) : undefined;
  if (!layout) return undefined;
  const { at: start } = parser.peek();
  const [quoted, condition] = [parser.part(...layout.statements), parser.part(...layout.post)];
  parser.position += layout.length;
  const { names } = parser;
  return names.replacing((meanings) => {
    const statements = readStatements(quoted, (name) => meanings(name)[0]);
    const post = readCondition(condition);
    condition.expectEnd('an operator or `)`');
    const spelled = (formula: Expression): Expression => names.spelledOut(formula, post.at);
    return parser.workedOut(start, BOOLEAN, () =>
      names.wp(mapExpressions(statements(), spelled), spelled(post.build())),
    );
  });
}

/** wp("S", P). */
function withComma(parser: Parser): Layout | undefined {
  if (parser.peek(1).text !== '(') return undefined;
  const [isQuoted, close] = [parser.peek(2).text === '"', parser.closing(1)];
  if (!isQuoted && !lastInside(parser, 1, OF_STATEMENTS)) return undefined;
  const comma = lastInside(parser, 1, [',']);
  const end = isQuoted ? lastInside(parser, 1, ['"']) : comma;
  if (close && end > 2 && comma === end + Number(isQuoted))
    return { statements: [isQuoted ? 3 : 2, end], post: [comma + 1, close], length: close + 1 };
  const { at } = parser.peek();
  parser.position += (close ?? 1) + 1;
  throw new SourceError(parser.since(at), USAGE);
}

/** wp.(S).P, where P is a name or stands in brackets. */
function withDots(parser: Parser): Layout | undefined {
  const close = parser.peek(1).text === '.' ? parser.closing(2) : undefined;
  if (!close || parser.peek(close + 1).text !== '.' || !lastInside(parser, 2, OF_STATEMENTS))
    return undefined;
  const length = (parser.closing(close + 2) ?? close + 2) + 1;
  return { statements: [3, close], post: [close + 2, length], length };
}

/** How far ahead the last of these tokens stands, directly inside the bracket. 0 if there is none. */
function lastInside(parser: Parser, bracket: number, texts: readonly string[]): number {
  const close = parser.closing(bracket) ?? 0;
  let last = 0;
  for (let ahead = bracket + 1; ahead < close; ahead = (parser.closing(ahead) ?? ahead) + 1)
    if (texts.includes(parser.peek(ahead).text)) last = ahead;
  return last;
}

function readStatements(parser: Parser, assignable: Assignable): Pending {
  // Formulas and statements now hold each other, so `Statements` may not be there yet when this file loads.
  class Quoted extends Statements {
    read(): Pending {
      const pending = this.sequence();
      parser.expectEnd('a statement');
      return pending;
    }

    protected unseparated(opener: Token): void {
      if (opener.text !== '{' && !seesAssertion(parser))
        throw parser.unexpected('an operator or `;`');
    }

    protected other(): Pending {
      if (seesAssertion(parser)) return readAssertion(parser);
      if (seesAssignment(parser)) {
        const { build } = readAssignment(parser, assignable);
        return () => [build()];
      }
      const reason = parser.sees('do', '{')
        ? 'A loop has no wp that can be written out. Calculate with its body and its invariant.'
        : 'In `wp("S", P)` there may be assignments, `if … fi`, `skip`, `abort` and assertions. Write them out.';
      const { at } = parser.peek();
      parser.position = parser.to;
      throw new SourceError(at, reason);
    }
  }
  return new Quoted(parser).read();
}

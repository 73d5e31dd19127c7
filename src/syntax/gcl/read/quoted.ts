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

const USAGE = 'Write `wp("S", P)`, with statements for S and a condition for P.';

/** If it comes next. The quotes may be left out, since only statements have `:=`, `skip` or `abort`. */
export function readWp(parser: Parser): Term | undefined {
  if (!parser.sees('wp') || parser.peek(1).text !== '(') return undefined;
  const [{ at: start }, isQuoted, close] = [
    parser.peek(),
    parser.peek(2).text === '"',
    parser.closing(1),
  ];
  const outermost: number[] = [];
  for (let ahead = 2; ahead < (close ?? 0); ahead = (parser.closing(ahead) ?? ahead) + 1)
    outermost.push(ahead);
  const lastOf = (...texts: readonly string[]): number =>
    outermost.findLast((ahead) => texts.includes(parser.peek(ahead).text)) ?? 0;
  if (!isQuoted && lastOf(':=', 'skip', 'abort') === 0) return undefined;
  const comma = lastOf(',');
  const end = isQuoted ? lastOf('"') : comma;
  if (close === undefined || end <= 2 || comma !== end + Number(isQuoted)) {
    parser.position += (close ?? 1) + 1;
    throw new SourceError(parser.since(start), USAGE);
  }
  const [quoted, condition] = [parser.part(isQuoted ? 3 : 2, end), parser.part(comma + 1, close)];
  parser.position += close + 1;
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

// TypeScript's statements. The calculator takes them, and a file is told what to write instead.
import { SourceError } from '../../../language/source-error.ts';
import type { Place } from '../../../language/syntax.ts';
import { INFIX, readCondition } from './formulas.ts';
import type { Parser } from './parser.ts';
import type { Term } from './terms.ts';
import type { Tokens } from './tokens.ts';

const LOOP = '`{ invariant P; bound t } do B → S od`';
const DECLARED = '`x := E`: the first assignment declares a variable';

const INSTEAD: ReadonlyMap<string, string> = new Map([
  ['let', DECLARED],
  ['const', `${DECLARED}. A constant is \`con N = E\`, after the heading`],
  ['var', DECLARED],
  ['while', LOOP],
  ['for', LOOP],
  ['doOd', LOOP],
  ['ifFi', '`if B → S [] C → T fi`'],
  ['function', '`program f(x) returns r`, or `define f(x) = E`'],
  ['export', 'nothing: all is exported, unless it is `private`'],
  ['import', '`use "./file.ts"`'],
  ['interface', '`type T = { x, a: array }`'],
]);

export function notTypeScript(tokens: Tokens, at: Place, instead: string): SourceError {
  return new SourceError(
    at,
    `${tokens.quote(at)} is TypeScript. In a .gcl file, write ${instead}.`,
  );
}

/** The syntax error, if what comes next is a word with which TypeScript begins something. */
export function nativeWord(tokens: Tokens): SourceError | undefined {
  const instead = INSTEAD.get(tokens.peek().text);
  if (!instead || [':=', ','].includes(tokens.peek(1).text)) return undefined;
  return notTypeScript(tokens, tokens.peek().at, instead);
}

/** `|[ var x: int; S ]|`, anywhere among the tokens that are left. The length of a list has no `;` or `:`. */
export function refuseLocalBlock(tokens: Tokens): void {
  for (let ahead = 0; tokens.peek(ahead).kind !== 'end'; ahead++) {
    const [bar, bracket, first, second] = [0, 1, 2, 3].map((i) => tokens.peek(ahead + i));
    if (bar.text !== '|' || bracket.text !== '[') continue;
    const declares = ['var', 'con'].includes(first.text) && second.kind === 'name';
    if (!declares && ![':', ':='].includes(second.text)) continue;
    throw new SourceError({ ...bar.at, end: bracket.at.end }, LOCAL_BLOCK);
  }
}

export const LOCAL_BLOCK =
  'There are no local blocks. Leave out `|[`, `]|` and the declarations, since `x := E` declares `x`. What is given is a parameter, as in `program f(N, a: array) returns r`.';

/** At `if`. Feijen's guard may begin with a bracket too, so it is what follows that tells. */
export function isNativeIf(parser: Parser): boolean {
  if (parser.peek(1).text !== '(') return false;
  let ahead = 2;
  for (let depth = 1; depth > 0 && parser.peek(ahead).kind !== 'end'; ahead++) {
    const { text } = parser.peek(ahead);
    depth += text === '(' ? 1 : text === ')' ? -1 : 0;
  }
  parser.source.errors?.spend(ahead, parser.peek().at);
  const { kind, text } = parser.peek(ahead);
  if (parser.isFile)
    return text === '{' || (kind === 'name' && parser.peek(ahead + 1).text === '=');
  return ![...INFIX, '→', 'then', '('].includes(text);
}

export function readBracketedGuard(parser: Parser): Term {
  parser.expect('(');
  const guard = readCondition(parser);
  parser.expect(')');
  return guard;
}

/** `(when(() => B, () => { S }), …)`, after `ifFi`. */
export function readWhens<Body>(parser: Parser, read: () => Body): { guard: Term; body: Body }[] {
  parser.expect('(');
  const branches = parser.list(() => {
    parser.expect('when', '(', '(', ')', '⇒');
    const guard = readCondition(parser);
    parser.expect(',', '(', ')', '⇒');
    const bracket = parser.accept('(');
    const body = read();
    if (bracket) parser.expect(')');
    parser.accept(',');
    parser.expect(')');
    return { guard, body };
  });
  parser.expect(')');
  return branches;
}

// Conditions among the statements: `{ P }` and `{ K: P }`.
import { TERMS } from '../../../language/keywords.ts';
import { SourceError } from '../../../language/source-error.ts';
import type { Assertion, Place } from '../../../language/syntax.ts';
import { Annotations, ASSERTION } from './annotations.ts';
import type { Parser } from './parser.ts';
import type { Tokens } from './tokens.ts';

const WITHOUT_ASSERT = 'An assertion stands in braces, without `assert`: `{ P }`.';

/** Whether braces come next that do not say what kind of term they hold. */
export function seesAssertion(tokens: Tokens): boolean {
  return tokens.sees('{') && !TERMS.includes(tokens.peek(1).text);
}

export function readAssertion(parser: Parser): () => Assertion[] {
  const { at: start } = parser.peek();
  const close = parser.closing(0);
  const reason = close === undefined ? undefined : whyNoAssertion(parser, close);
  if (reason) {
    parser.position += (close ?? 0) + 1;
    parser.report(new SourceError(start, reason));
    return () => [];
  }
  const terms = new Annotations([ASSERTION]);
  terms.read(parser);
  const at = parser.since(start);
  return () => [{ kind: 'assert', relations: terms.relations(ASSERTION), at }];
}

/** What else other books put in braces. */
function whyNoAssertion(parser: Parser, close: number): string | undefined {
  const inside = Array.from({ length: close - 1 }, (_, ahead) => parser.peek(ahead + 1));
  if (parser.peek(close + 1).text === 'do') return 'Before `do`, write `{ invariant P; bound t }`.';
  const [first, second] = inside;
  const isProse = second?.kind === 'name' && first.kind === 'name' && !isInfix(second.text);
  if (!isProse && inside.length > 0) return undefined;
  if (first?.text === 'assert') return WITHOUT_ASSERT;
  return 'Braces hold an assertion, such as `{ x ≥ 0 }`, or begin with `requires`, `invariant`, `bound` or `ensures`. A remark begins with `//`.';
}

function isInfix(word: string): boolean {
  return ['quot', 'max', 'min'].includes(word);
}

/** For a word that begins a statement, and names no function. */
export function refuseBareTerm(word: string, at: Place): void {
  if (word === 'assert') throw new SourceError(at, WITHOUT_ASSERT);
  const term = word === 'decreases' ? 'bound' : word;
  if (TERMS.includes(term)) throw new SourceError(at, `Write this in braces: \`{ ${term} … }\`.`);
}

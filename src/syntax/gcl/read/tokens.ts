// A position among tokens.
import { cached } from '../../../language/cached.ts';
import { LIMITS } from '../../../language/limits.ts';
import { quote, SourceError } from '../../../language/source-error.ts';
import type { Comment, Place } from '../../../language/syntax.ts';
import type { Lexed, Token } from './lexer.ts';
import { TOO_DEEP, type SyntaxErrors } from './syntax-errors.ts';

export interface SourceText extends Lexed {
  /** A file has these. In the calculator's texts the first syntax error is thrown. */
  readonly errors?: SyntaxErrors;
  /** A file's named relations that nothing uses. */
  readonly unusedRelations?: Comment[];
  /** How many levels deep the reading is. */
  depth: number;
  /** Records with a field, and arrays with elements, whose type is not known yet. It is an integer if it stays so. */
  readonly unsettled: { readonly settle: () => void; readonly at: Place }[];
}

/** The tokens from one position up to another. */
export interface TokenRange {
  readonly from: number;
  readonly to: number;
}

const CLOSER_OF: ReadonlyMap<string, string> = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);
const CLOSERS: ReadonlySet<string> = new Set(CLOSER_OF.values());

/** For the position of each bracket that is closed, the position of its partner. */
const closersOf = cached((tokens: readonly Token[]): ReadonlyMap<number, number> => {
  const [closers, open] = [new Map<number, number>(), [] as number[]];
  tokens.forEach(({ text }, position) => {
    if (CLOSER_OF.has(text)) open.push(position);
    const last = CLOSERS.has(text) ? open.pop() : undefined;
    if (last !== undefined && CLOSER_OF.get(tokens[last].text) === text)
      closers.set(last, position);
  });
  return closers;
});

export class Tokens {
  readonly source: SourceText;
  position: number;
  readonly to: number;
  readonly #end: Token;

  constructor(
    source: SourceText,
    { from, to }: TokenRange = { from: 0, to: source.tokens.length - 1 },
  ) {
    this.source = source;
    this.position = from;
    this.to = to;
    this.#end = { ...source.tokens[to], kind: 'end', text: '' };
  }

  /** Otherwise it is one of the calculator's texts, which need no declarations and may be TypeScript. */
  get isFile(): boolean {
    return this.source.errors !== undefined;
  }

  peek(ahead: number = 0): Token {
    const position = this.position + ahead;
    return position >= 0 && position < this.to ? this.source.tokens[position] : this.#end;
  }

  next(): Token {
    const token = this.peek();
    if (token.kind !== 'end') this.position += 1;
    return token;
  }

  sees(...texts: readonly string[]): boolean {
    return texts.includes(this.peek().text);
  }

  /** How far ahead the bracket that stands so far ahead is closed, if it is. */
  closing(ahead: number): number | undefined {
    const found = closersOf(this.source.tokens).get(this.position + ahead);
    return found !== undefined && found < this.to ? found - this.position : undefined;
  }

  accept(...texts: readonly string[]): Token | undefined {
    return this.sees(...texts) ? this.next() : undefined;
  }

  expect(...texts: readonly string[]): void {
    for (const text of texts) {
      if (!this.accept(text)) throw this.unexpected(`\`${text === '⇒' ? '=>' : text}\``);
    }
  }

  expectEnd(wanted: string): void {
    if (this.peek().kind !== 'end') throw this.unexpected(wanted);
  }

  name(): Token {
    if (this.peek().kind !== 'name') throw this.unexpected('a name');
    return this.next();
  }

  /** A name that is being given to something other than a dummy. */
  newName(): Token {
    const token = this.name();
    if (!this.isFile || !token.text.endsWith('′')) return token;
    const other = token.text.replace(/′+$/, (primes) => String(primes.length));
    const reason = `Only a dummy may have a prime. Write \`${other}\`, or another name.`;
    this.report(new SourceError(token.at, reason));
    return token;
  }

  /** One or more, with commas between. TypeScript allows one more before a closing bracket. */
  list<T>(read: () => T): T[] {
    const items = [read()];
    while (this.accept(',') && !this.sees(')', ']', '}')) items.push(read());
    return items;
  }

  /** None or more, and then `close`. */
  listUntil<T>(close: string, read: () => T): T[] {
    const items = this.sees(close) ? [] : this.list(read);
    this.expect(close);
    return items;
  }

  unexpected(wanted: string): SourceError {
    const { text, at } = this.peek();
    if (text !== '') return new SourceError(at, `Expected ${wanted}, but found ${this.quote(at)}.`);
    if (!this.isFile) return new SourceError(at, `Expected ${wanted}, but the text ends.`);
    const last = this.peek(-1).at;
    return new SourceError(last, `Expected ${wanted} after ${this.quote(last)}.`);
  }

  /** In a file, the reading goes on. */
  report(error: SourceError): void {
    if (!this.source.errors) throw error;
    this.source.errors.add(error);
  }

  /** After a syntax error in a file, this gives nothing and passes on to where `resumes` holds. */
  attempt<T>(read: () => T, resumes: () => boolean): T | undefined {
    const { errors } = this.source;
    if (!errors) return read();
    const done = errors.attempt(() => ({ result: read() }), this.peek().at);
    if (!done) while (this.peek().kind !== 'end' && !resumes()) this.next();
    return done?.result;
  }

  /** From `start` to the end of the token last read. */
  since(start: Place): Place {
    return { ...start, end: Math.max(start.end, this.peek(-1).at.end) };
  }

  quote({ start, end }: Place): string {
    // Every term is quoted, and only its beginning is shown.
    return quote(this.source.text, { start, end: Math.min(end, start + 200) });
  }

  nested<T>(read: () => T): T {
    if (this.source.depth === LIMITS.nesting) {
      const error = new SourceError(this.peek().at, TOO_DEEP);
      throw this.source.errors?.giveUp(error) ?? error;
    }
    this.source.depth += 1;
    try {
      return read();
    } finally {
      this.source.depth -= 1;
    }
  }
}

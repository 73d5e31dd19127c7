// What stands in braces: `{ requires P; ensures Q }` and `{ invariant P ∧ Q; bound t }`.
import { conjuncts } from '../../../language/expression.ts';
import { TERMS } from '../../../language/keywords.ts';
import { SourceError } from '../../../language/source-error.ts';
import type { Bound, Call, Relation } from '../../../language/syntax.ts';
import { behind } from '../../../language/written.ts';
import { readCondition, readInteger, readTerm } from './formulas.ts';
import type { Parser } from './parser.ts';
import { unnamed } from '../write/print.ts';
import type { Term } from './terms.ts';

/** The kind of term that goes without saying. */
export const ASSERTION = 'assertion';
const CONDITIONS = ['requires', 'ensures', 'exactIf', 'invariant', ASSERTION];

export class Annotations {
  readonly #allowed: readonly string[];
  readonly #terms = new Map<string, Term[]>();
  readonly #named = new Set<string>();

  constructor(allowed: readonly string[]) {
    this.#allowed = allowed;
  }

  /** One pair of braces. `within` reads a term among the names that its kind may use. */
  read(
    parser: Parser,
    within: (key: string, read: () => Term) => Term = (_, read) => read(),
  ): void {
    const brace = parser.next();
    let key: string | undefined = this.#allowed.find((each) => each === ASSERTION);
    const entry = (): void => {
      const { text, at } = parser.peek();
      if (TERMS.includes(text)) {
        parser.next();
        parser.accept(':');
        if (!this.#allowed.includes(text)) throw new SourceError(at, this.#misplaced(text));
        key = text;
      } else if (
        text === 'decreases' &&
        (parser.peek(1).kind !== 'symbol' || ['|', '('].includes(parser.peek(1).text)) &&
        !parser.names.defines(text)
      ) {
        throw new SourceError(at, 'Write `bound` for `decreases`.');
      } else if (key === undefined || !CONDITIONS.includes(key)) {
        throw parser.unexpected(this.#choice());
      }
      const kind = key;
      const read = (): Term => within(kind, () => readEntry(parser, kind));
      for (const term of kind === 'trigger' ? parser.list(read) : [read()]) this.#add(kind, term);
      if (
        parser.sees('}', ';') ||
        (parser.sees(',') && (kind === ASSERTION || TERMS.includes(parser.peek(1).text)))
      )
        return;
      if (parser.sees(...TERMS)) {
        if (parser.isFile) parser.report(parser.unexpected('`;`'));
      } else if (!parser.peek().first && !parser.sees('do', ''))
        throw parser.unexpected('`;` or `}`');
    };
    do parser.attempt(entry, () => parser.sees(';', '}', 'do'));
    while ((parser.accept(';', ',') && !parser.sees('}')) || this.#goesOn(parser));
    if (parser.accept('}')) return;
    if (!parser.isFile) throw parser.unexpected('`}`');
    parser.report(
      new SourceError(brace.at, 'This `{` is not closed. Write `}` after its last term.'),
    );
  }

  /** After a missing semicolon. */
  #goesOn(parser: Parser): boolean {
    if (parser.sees(...TERMS)) return true;
    const named = parser.isFile && parser.peek().kind === 'name' && parser.peek(1).text === ':';
    if (named) parser.report(parser.unexpected('`;`'));
    return named;
  }

  terms(key: string): readonly Term[] {
    return this.#terms.get(key) ?? [];
  }

  /** A conjunct that is a name keeps it. The others are split, and go by their own text. */
  relations(key: string): Relation[] {
    return this.terms(key)
      .flatMap(partsOf)
      .flatMap(({ name, build, at }) =>
        name === undefined
          ? conjuncts(build()).map((part) => unnamed(part, at))
          : [{ name, condition: behind(name, build()), at }],
      );
  }

  bound(): Bound | undefined {
    const term = this.terms('bound').at(0);
    return term && { value: term.build(), at: term.at };
  }

  trigger(): Call[] {
    return this.terms('trigger').map(({ build, at }) => {
      const call = build();
      if (call.kind === 'call' && call.callee.role !== 'unknown') return call;
      throw new SourceError(at, 'A trigger is a list of calls, as in `{ trigger f(x), g(y) }`.');
    });
  }

  #add(key: string, term: Term): void {
    const terms = this.#terms.get(key) ?? [];
    if (key === 'bound' && terms.length > 0)
      throw new SourceError(term.at, 'There is a bound already. Keep one of the two.');
    for (const { name, at } of partsOf(term)) {
      if (name === undefined || key === 'bound' || key === 'trigger') continue;
      if (this.#named.has(`${key} ${name}`))
        throw new SourceError(at, `\`${name}\` is listed twice.`);
      this.#named.add(`${key} ${name}`);
    }
    terms.push(term);
    this.#terms.set(key, terms);
  }

  #choice(): string {
    const words = this.#allowed.map((key) => `\`${key}\``);
    return words.length > 1 ? `${words.slice(0, -1).join(', ')} or ${words.at(-1)}` : words[0];
  }

  #misplaced(key: string): string {
    if (key === 'invariant') return 'An invariant stands in braces of its own, just before `do`.';
    if (this.#allowed.includes(ASSERTION))
      return `\`${key}\` is no part of an assertion. Give it braces of its own${key === 'bound' ? ', or write `{ invariant P; bound t }`' : ''}.`;
    if (key === 'trigger' && this.#allowed.includes('exactIf'))
      return 'Only a lemma has a trigger.';
    if (key === 'exactIf' && this.#allowed.includes('trigger'))
      return 'A lemma computes nothing, so it has no `exactIf`.';
    return `\`${key}\` belongs after the function's heading. Here there may be ${this.#choice()}.`;
  }
}

function readEntry(parser: Parser, key: string): Term {
  if (key === 'bound') return readInteger(parser);
  if (key === 'trigger') return readTerm(parser);
  if (parser.peek().kind !== 'name' || parser.peek(1).text !== ':') return readCondition(parser);
  const { text: name, at } = parser.newName();
  parser.next();
  const [from, term] = [parser.position, readCondition(parser)];
  parser.names.relations?.label(name, at, parser.source, { from, to: parser.position });
  return { ...term, name, parts: undefined, at: parser.since(at) };
}

function partsOf(term: Term): readonly Term[] {
  return term.name === undefined && term.parts ? term.parts.flatMap(partsOf) : [term];
}

// `J: …` may mention variables that are assigned later, so it is read anew wherever it is used.
import { TRUE, variable } from '../../../language/expression.ts';
import { SourceError } from '../../../language/source-error.ts';
import type { Comment, Expression, Place } from '../../../language/syntax.ts';
import { shownAsText } from '../../../language/written.ts';
import { readCondition } from './formulas.ts';
import { Parser, type Naming } from './parser.ts';
import { Slot, type Term } from './terms.ts';
import type { TokenRange, SourceText, Tokens } from './tokens.ts';

/** Stands in for what could not be read, and fits anywhere. It is never built. */
export function anything(at: Place): Term {
  return { slot: new Slot(), at, quoted: 'This', build: () => TRUE };
}

/** For finding where a formula ends. */
const UNREAD: Naming = {
  plain: (_, at) => anything(at),
  applied: (_, __, at) => anything(at),
  binding: (name, read) => read({ variable: variable(name), ranging: false }),
  later: (_, at) => () => anything(at),
  // Whatever follows the dots is passed over, since no type is known yet.
  dottedArguments: () => Infinity,
  defines: () => true,
  typeNamed: () => undefined,
  unknown: (_, at) => anything(at),
  replacing: (read) => read(({ at }) => [anything(at)]),
  spelledOut: (formula) => formula,
  wp: (_, post) => post,
};

/** Reading a token again costs as much as this many symbols of a formula. */
const COST_OF_TOKEN = 20;

interface Definition {
  readonly source: SourceText;
  /** Missing if it has a syntax error. */
  range?: TokenRange;
  readonly at: Place;
  used: boolean;
}

export function seesRelation(tokens: Tokens): boolean {
  return tokens.peek().kind === 'name' && tokens.peek(1).text === ':';
}

export class Relations {
  /** Those that are being read, outermost first, each with the place of its use. */
  readonly reading: { readonly name: string; readonly at: Place }[] = [];
  readonly #definitions = new Map<string, Definition>();
  /** The latest conjunct that was given each name in place, as in `{ invariant P: … }`. */
  readonly #labels = new Map<string, Definition>();

  /** Passes over `J: …`, which ends before `to`. */
  define(tokens: Tokens, to: number = tokens.to): void {
    const { text: name, at } = tokens.newName();
    tokens.expect(':');
    if (this.#definitions.has(name)) throw new SourceError(at, `\`${name}\` is defined twice.`);
    const { source, position: from } = tokens;
    const definition: Definition = { source, at, used: false };
    this.#definitions.set(name, definition);
    const parser = new Parser(source, UNREAD, { from, to });
    try {
      readCondition(parser);
    } finally {
      tokens.position = parser.position;
    }
    definition.range = { from, to: parser.position };
  }

  has(name: string): boolean {
    return this.#definitions.has(name);
  }

  label(name: string, at: Place, source: SourceText, range: TokenRange): void {
    this.#labels.set(name, { source, range, at, used: true });
  }

  /** Such a name gives way to any other meaning. */
  isLabel(name: string): boolean {
    return this.#labels.has(name);
  }

  isBeingRead(name: string): boolean {
    return this.reading.some((each) => each.name === name);
  }

  unused(): [name: string, at: Place][] {
    return [...this.#definitions].flatMap(([name, { used, at }]) => (used ? [] : [[name, at]]));
  }

  /** They are no part of the program, but a translation should not lose them. */
  unusedAsComments(): Comment[] {
    return [...this.#definitions.values()].flatMap(({ used, source, range, at }) => {
      if (used || !range) return [];
      const { end } = source.tokens[range.to - 1].at;
      const words = source.text.slice(at.start, end).replace(/\/\/.*/g, '');
      return { text: `// ${words.replace(/\s+/g, ' ')}`, at: { ...at, end } };
    });
  }

  read(name: string, at: Place, names: Naming): Term {
    const definition = this.#definitions.get(name) ?? this.#labels.get(name);
    if (!definition?.range) return anything(at);
    if (this.isBeingRead(name))
      throw new SourceError(at, `\`${name}\` may not be defined by means of itself.`);
    const { source, range } = definition;
    definition.used = true;
    source.errors?.spend(COST_OF_TOKEN * (range.to - range.from), at);
    this.reading.push({ name, at });
    try {
      const parser = new Parser(source, names, range);
      const { slot, build } = readCondition(parser);
      parser.expectEnd('an operator');
      const named = (): Expression => shownAsText(build(), name);
      return { slot, build: named, name, at, quoted: `\`${name}\`` };
    } finally {
      this.reading.pop();
    }
  }
}

import { cached } from '../../../language/cached.ts';
import { children } from '../../../language/expression.ts';
import { LIMITS } from '../../../language/limits.ts';
import { SourceError } from '../../../language/source-error.ts';
import { size } from '../../../language/substitute.ts';
import type {
  Command,
  Expression,
  Operator,
  Place,
  Type,
  Variable,
} from '../../../language/syntax.ts';
import type { Token } from './lexer.ts';
import { shownAsText } from '../../../language/written.ts';
import type { Relations } from './relations.ts';
import { TOO_DEEP } from './syntax-errors.ts';
import { built, demand, Slot, type Term } from './terms.ts';
import { Tokens, type TokenRange, type SourceText } from './tokens.ts';

export interface Dummy {
  readonly variable: Variable;
  /** Whether its range is being read, whose limits cannot depend on it. */
  ranging: boolean;
}

/** Works out wp("S", P). The calculus comes after the readers, so it is handed to them. */
export type Wp = (commands: readonly Command[], post: Expression) => Expression;

/** The variable that a name on the left of `:=` means. Before it comes a dummy of that name, if there is one. */
export type Meanings = (name: Token) => readonly Term[];

/** What the names in a formula mean. */
export interface Naming {
  /** Only a function of a file has these. */
  readonly relations?: Pick<Relations, 'has' | 'label'>;
  plain(name: string, at: Place): Term;
  /** `name(operands)`, which stands at `at` and reads `quoted`. */
  applied(
    name: string,
    operands: readonly Term[],
    at: Place,
    quoted: string,
    source: SourceText,
  ): Term;
  /** What the name means here, if it turns out to be an index and no field. */
  later(name: string, at: Place): () => Term | undefined;
  /** How many arguments follow the name, each after a dot. `next` stands after the first dot. */
  dottedArguments(name: string, next: string): number;
  /** Reads the inside of a quantifier over `name`. */
  binding<T>(name: string, read: (dummy: Dummy) => T): T;
  /** Whether the text has an array or a function of this name, which then hides a built-in one. */
  defines(name: string): boolean;
  /** The type of the variable, field, constant or function's result that has this name here, if any does. */
  typeNamed(name: string): Type | undefined;
  /** `?name`. */
  unknown(name: string, at: Place): Term;
  /** Reads a substitution or a wp. What it replaces need have no value here, if none of it is left. */
  replacing(read: (meanings: Meanings) => Term): Term;
  /** The formula with the relations that it names written out, so that a substitution reaches into them. */
  spelledOut(formula: Expression, at: Place): Expression;
  readonly wp: Wp;
}

/** One text being read, among the names that it shares with others. */
export class Parser<Names extends Naming = Naming> extends Tokens {
  readonly names: Names;
  /** In statements an arrow ends a guard. In a formula alone it can only be an implication. */
  arrowImplies: boolean = false;
  /** The positions of commas such as that in the range 0 ≤ i, j < n. */
  readonly listingCommas: Set<number> = new Set();

  constructor(source: SourceText, names: Names, range?: TokenRange) {
    super(source, range);
    this.names = names;
  }

  /** A parser of its own for the tokens from so far ahead up to so far ahead. */
  part(from: number, to: number): Parser<Names> {
    return new Parser(this.source, this.names, {
      from: this.position + from,
      to: this.position + to,
    });
  }

  /** The term that began at `start` and has just been read. */
  term(start: Place, type: Type | Slot, build: () => Expression): Term {
    const at = this.since(start);
    let expression: Expression | undefined;
    return {
      slot: type instanceof Slot ? type : new Slot(type),
      at,
      quoted: this.quote(at),
      // The middle of a chain such as 0 ≤ i < N is asked for twice.
      build: () => (expression ??= this.#withinLimits(build(), at)),
    };
  }

  /** Such a term, if it is worked out as it is read. It is shown as it was typed. */
  workedOut(start: Place, type: Type | Slot, build: () => Expression): Term {
    let text = '';
    for (let back = 1; back <= this.position && this.peek(-back).at.start >= start.start; back++) {
      const { at } = this.peek(-back);
      const gap = back > 1 && at.end < this.peek(1 - back).at.start ? ' ' : '';
      text = this.source.text.slice(at.start, at.end) + gap + text;
    }
    return this.term(start, type, () => shownAsText(build(), text));
  }

  /** An operator whose operands are all of type `takes`. */
  operation(
    start: Place,
    operator: Operator,
    operands: readonly Term[],
    takes: Type,
    gives: Type = takes,
  ): Term {
    for (const operand of operands) demand(operand, takes);
    return this.term(start, gives, () => ({
      kind: 'operation',
      operator,
      operands: operands.map(built),
    }));
  }

  #withinLimits(expression: Expression, at: Place): Expression {
    const { errors } = this.source;
    if (!errors) return expression;
    if (depthOf(expression) > LIMITS.nesting)
      throw new SourceError(at, `${TOO_DEEP} Name some of its parts.`);
    if (size(expression) > LIMITS.formula)
      throw new SourceError(at, `Written out, this has more than ${LIMITS.formula} symbols.`);
    errors.spend(size(expression), at);
    return expression;
  }
}

const depthOf: (expression: Expression) => number = cached(
  (expression: Expression) =>
    1 + children(expression).reduce((most, child) => Math.max(most, depthOf(child)), 0),
);

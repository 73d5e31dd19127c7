// `J: …` in the calculator. J is read as a variable, and then its definition is put for it.
import { allCommands, assignedBy, mapExpressions } from '../../../language/command.ts';
import { freeVariables } from '../../../language/expression.ts';
import { SourceError } from '../../../language/source-error.ts';
import { substitute } from '../../../language/substitute.ts';
import { BOOLEAN, type Command, type Expression } from '../../../language/syntax.ts';
import { readCondition } from './formulas.ts';
import type { Parser } from './parser.ts';
import { seesRelation } from './relations.ts';
import { demand, type Term } from './terms.ts';

export class Definitions {
  readonly #terms = new Map<string, Term>();
  readonly #meanings = new Map<string, Expression | undefined>();

  has(name: string): boolean {
    return this.#terms.has(name);
  }

  /** Those that come next. Gives the last one's name. */
  read(parser: Parser): Term | undefined {
    let last: Term | undefined;
    // `x: number = 0` is an assignment.
    while (seesRelation(parser) && !['number', 'boolean'].includes(parser.peek(2).text)) {
      const { text: name, at } = parser.next();
      if (this.has(name)) throw new SourceError(at, `\`${name}\` is defined twice.`);
      last = demand(parser.names.plain(name, at), BOOLEAN);
      parser.next();
      this.#terms.set(name, readCondition(parser));
      if (!parser.accept(';') && !parser.peek().first) parser.expectEnd('an operator or `;`');
    }
    return last;
  }

  /** A dummy is renamed where it would capture a variable of a definition. */
  expand(formula: Expression): Expression {
    const meanings = [...freeVariables(formula)].flatMap((name) => {
      const term = this.#terms.get(name);
      return term ? [[name, this.#meaning(name, term)] as const] : [];
    });
    return substitute(formula, new Map(meanings));
  }

  expandIn(commands: readonly Command[]): Command[] {
    for (const command of allCommands(commands)) {
      const name = assignedBy(command).find((target) => this.has(target.name))?.name;
      if (name)
        throw new SourceError(command.at, `\`${name}\` names a relation, and cannot be assigned.`);
    }
    return mapExpressions(commands, (formula) => this.expand(formula));
  }

  #meaning(name: string, { build, at }: Term): Expression {
    if (!this.#meanings.has(name)) {
      this.#meanings.set(name, undefined);
      this.#meanings.set(name, this.expand(build()));
    }
    const meaning = this.#meanings.get(name);
    if (meaning) return meaning;
    throw new SourceError(at, `\`${name}\` may not be defined by means of itself.`);
  }
}

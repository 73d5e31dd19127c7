// The statements of a program or a lemma in a file, where a variable has a scope.
import { areOpposite } from '../../../language/sameness.ts';
import { SourceError } from '../../../language/source-error.ts';
import type { Place } from '../../../language/syntax.ts';
import { isRow } from '../../../language/types.ts';
import { Annotations } from './annotations.ts';
import { readAssertion, refuseBareTerm, seesAssertion } from './assertions.ts';
import { readAssignment, seesAssignment } from './assignments.ts';
import { readCalculation } from './calculations.ts';
import { readTerm } from './formulas.ts';
import type { Token } from './lexer.ts';
import { nativeWord, notTypeScript } from './native.ts';
import type { Parser } from './parser.ts';
import { tupleOf } from './records.ts';
import { seesRelation } from './relations.ts';
import type { FunctionScope } from './scope.ts';
import { alternative, loopOf, nothing, Statements } from './statements.ts';
import type { Branch, Pending } from './statements.ts';
import { demand, type Term } from './terms.ts';
import type { Block, Local } from './variables.ts';

/** What ends the search for the arrow of a guard. */
const NO_GUARD = [':=', ';', 'if', 'do', 'fi', 'od', '[]', '|', '{', '{}', 'calculate', ''];
const LONGEST_GUARD = 100;

export class Body extends Statements {
  hasHoles: boolean = false;
  readonly #scope: FunctionScope;
  /** For each selection or loop that is open, its branches so far. */
  readonly #branches: Block[][] = [];

  constructor(parser: Parser<FunctionScope>) {
    super(parser);
    this.#scope = parser.names;
  }

  /** Up to the end of the function, or to the `ensures` that stands there. */
  read(): Pending {
    const { parser } = this;
    const parts = [this.sequence()];
    while (!parser.sees('', '{')) {
      const { at } = parser.next();
      parser.report(
        new SourceError(at, `${parser.quote(at)} has no loop or selection to belong to.`),
      );
      parts.push(this.sequence());
    }
    return () => parts.flatMap((part) => part());
  }

  /** The result variable, if it has a value here. */
  result(at: Place): Term | undefined {
    const { result, variables } = this.#scope;
    if (!result || variables.innermost.left) return undefined;
    const parts = result.parts.flatMap(({ sourceName }) => {
      const local =
        variables.get(sourceName) ??
        variables.supply(this.#scope.fresh(sourceName, 'variable'), at);
      return local?.term(at) ?? [];
    });
    if (parts.length < result.parts.length) return undefined;
    return parts.length === 1 ? parts[0] : { ...tupleOf(this.parser, at, parts), at };
  }

  protected override seesCloser(): boolean {
    const { parser } = this;
    if (parser.sees('{')) return parser.peek(1).text === 'ensures';
    if (parser.sees('end')) return !seesAssignment(parser);
    return (this.#branches.length > 0 && this.#seesGuard()) || super.seesCloser();
  }

  #seesGuard(): boolean {
    const { parser } = this;
    for (let ahead = 0; ahead < LONGEST_GUARD; ahead++) {
      const { text, first } = parser.peek(ahead);
      if (text === '→') return ahead > 0;
      if (NO_GUARD.includes(text) || (first && ahead > 0)) break;
    }
    return false;
  }

  protected override lacksSeparator(): boolean {
    const { parser } = this;
    const { at } = parser.peek();
    if (parser.accept('else')) {
      parser.report(new SourceError(at, 'After `→` there is no `else`. Write `[] ¬B → …`.'));
      parser.accept('→');
      this.branch(() => this.sequence());
    }
    if (!this.#seesGuard()) return parser.accept('[]') !== undefined;
    parser.report(new SourceError(parser.peek().at, 'Write `[]` before this guard.'));
    return true;
  }

  protected unseparated(opener: Token): void {
    const { parser } = this;
    const { text, at: last } = parser.peek(-1);
    // A calculation computes nothing, so the end of its line is separation enough.
    if (opener.text === 'calculate' && text === 'end' && parser.peek().first) return;
    if (seesAssertion(parser) || (opener.text === '{' && text === '}')) return;
    const begins = this.seesStatement() || parser.sees('do', 'skip', 'abort', 'calculate', '?');
    if (begins || (parser.peek().first && parser.peek().kind === 'name')) {
      const reason = `A semicolon is missing. Write \`;\` after ${parser.quote(last)}, to separate the statements.`;
      return parser.report(new SourceError(last, reason));
    }
    const refuse = (): never => {
      throw parser.unexpected('an operator or `;`');
    };
    parser.attempt(
      refuse,
      () => parser.sees(';', 'od', 'fi', '[]') || (parser.peek().first && this.seesStatement()),
    );
  }

  protected override branch(read: () => Pending): Pending {
    const [body, block] = this.#scope.variables.block(read);
    this.#branches.at(-1)?.push(block);
    return body;
  }

  protected override selecting(start: Place, read: () => Pending): Pending {
    this.#branches.push([]);
    const selection = read();
    this.#scope.variables.join(this.#branches.pop() ?? [], start);
    return selection;
  }

  protected override choice(branches: readonly Branch[], at: Place): Pending {
    return () => {
      const alternatives = branches.map(alternative);
      const [yes, no] = alternatives;
      // Whether a function in the guards chooses is not known yet. `link` refuses it if it does.
      const twoWay = alternatives.length === 2 && areOpposite(yes.guard, no.guard);
      return [{ kind: 'if', alternatives, twoWay, at }];
    };
  }

  protected other(): Pending {
    const { parser } = this;
    const { kind, text, at } = parser.peek();
    const native = nativeWord(parser);
    if (native && parser.accept('let', 'const', 'var')) parser.report(native);
    else if (native || text === 'if') return this.#passOver(native);
    if (seesAssertion(parser)) return readAssertion(parser);
    if (parser.sees('{', 'do')) return this.#loop();
    if (parser.accept('?')) return this.#hole(at);
    if (parser.accept('return')) return this.#return(at);
    if ((text === 'break' || text === 'continue') && !seesAssignment(parser)) {
      parser.next();
      this.#scope.variables.innermost.left = true;
      return () => [{ kind: text, at }];
    }
    if (seesAssignment(parser) || native) return this.#assignment(native !== undefined);
    if (parser.accept('calculate')) return readCalculation(parser, this.#scope, at);
    if (seesRelation(parser) || (text === 'con' && parser.peek(1).kind === 'name')) {
      const reason = `Constants and named relations stand before the first statement. A constant of the file begins with \`public con\` or \`private con\`.`;
      throw new SourceError(at, reason);
    }
    if (kind !== 'name') throw parser.unexpected('a statement');
    return this.#citation();
  }

  /** TypeScript's loop or `if`, with its blocks. */
  #passOver(error: SourceError | undefined): Pending {
    const { parser } = this;
    const { at } = parser.next();
    for (let depth = 0; !parser.sees('');) {
      if (depth <= 0 && parser.sees(';', 'od', 'fi')) break;
      const { text } = parser.next();
      depth += ['(', '{'].includes(text) ? 1 : [')', '}'].includes(text) ? -1 : 0;
      if (depth <= 0 && text === '}' && !parser.sees('else')) break;
    }
    throw error ?? notTypeScript(parser, at, '`if B → S [] ¬B → T fi`');
  }

  #assignment(isExcused: boolean): Pending {
    const { variables } = this.#scope;
    const targets: Local[] = [];
    try {
      const { build } = readAssignment(
        this.parser,
        ({ text, at }, isElement) => {
          targets.push(this.#scope.target(text, at, isElement));
          return targets[targets.length - 1].term(at);
        },
        isExcused,
      );
      return () => [build()];
    } finally {
      // After a syntax error too, or each use would be another.
      for (const local of targets) if (!variables.get(local.sourceName)) variables.declare(local);
    }
  }

  #citation(): Pending {
    const { parser } = this;
    const { text: name, at: start } = parser.next();
    const isFunction = this.#scope.globals.mentioned(name);
    if (this.#scope.variables.get(name) && !isFunction)
      throw new SourceError(start, `This does nothing. To assign, write \`${name} := …\`.`);
    if (!isFunction) refuseBareTerm(name, start);
    const operands = parser.accept('(') && parser.listUntil(')', () => readTerm(parser));
    if (!operands && !isFunction) throw parser.unexpected('`:=`');
    const at = parser.since(start);
    const call = this.#scope.cited(name, operands, at);
    return call ? () => [{ kind: 'cite', call: call(), at }] : nothing;
  }

  #return(start: Place): Pending {
    const { parser } = this;
    const { result, variables } = this.#scope;
    const isBare = parser.sees(';') || (this.seesCloser() && !parser.sees('|', 'end'));
    try {
      if (!result && !isBare)
        throw new SourceError(start, 'This has no result. Write `returns r` after its parameters.');
      const values = isBare ? [] : parser.list(() => readTerm(parser));
      const value =
        values.length > 1
          ? tupleOf(parser, values[0].at, values)
          : (values.at(0) ?? this.result(start));
      if (result && !value) throw parser.unexpected('the value to return');
      if (result && value) demand(value, result.slot);
      const at = parser.since(start);
      return () => [{ kind: 'return', value: value?.build(), at }];
    } finally {
      variables.innermost.left = true;
    }
  }

  #hole(at: Place): Pending {
    const { kind, text, at: next } = this.parser.peek();
    if (kind === 'name' && next.start === at.end) {
      const reason = `\`?${text}\` stands for an expression. For statements, write \`?\` alone.`;
      throw new SourceError(at, reason);
    }
    this.hasHoles = true;
    const { variables } = this.#scope;
    for (const name of variables.hole(at))
      if (!variables.get(name)) variables.declare(this.#scope.fresh(name, 'variable'));
    const assignable = variables
      .live(at)
      .filter(
        ({ access, slot }) => access === 'variable' || (access === 'parameter' && isRow(slot.type)),
      );
    return () => [{ kind: 'hole', changes: assignable.map((local) => local.variable), at }];
  }

  #loop(): Pending {
    const { parser } = this;
    const terms = new Annotations(['invariant', 'bound']);
    const { at: brace } = parser.peek();
    const before = parser.source.errors?.count;
    while (parser.sees('{') && !this.seesCloser()) terms.read(parser);
    const keyword = parser.accept('do');
    if (!keyword && parser.sees('while', 'for')) return this.#passOver(nativeWord(parser));
    if (!keyword) {
      const isNews = before === parser.source.errors?.count && terms.terms('invariant').length > 0;
      throw isNews
        ? parser.unexpected('`do`')
        : new SourceError(brace, 'Write `do` after these braces.');
    }
    const outer = new Set(this.#scope.variables.live(keyword.at).map(({ name }) => name));
    this.#branches.push([]);
    const branches = parser.accept('od') ? [] : this.guarded(keyword, this.guard(), 'od');
    this.#branches.pop();
    const at = parser.since(keyword.at);
    return () => {
      const annotation = { invariant: terms.relations('invariant'), bound: terms.bound() };
      return [loopOf(annotation, branches, (name) => outer.has(name), at)];
    };
  }
}

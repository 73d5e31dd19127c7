// The calculator's statements: Feijen's notation or TypeScript or a mixture, with no declarations.
import { refuseAliasing } from '../../../language/aliasing.ts';
import { and } from '../../../language/expression.ts';
import { SourceError } from '../../../language/source-error.ts';
import type { Place } from '../../../language/syntax.ts';
import { Annotations } from './annotations.ts';
import { readAssertion, seesAssertion } from './assertions.ts';
import { readAssignment } from './assignments.ts';
import { readCondition } from './formulas.ts';
import type { Names } from './names.ts';
import { readBracketedGuard, readWhens } from './native.ts';
import type { Parser } from './parser.ts';
import { unnamed } from '../write/print.ts';
import { loopOf, nothing, Statements, twoWay } from './statements.ts';
import type { Pending } from './statements.ts';
import { built } from './terms.ts';

const LOOPS = ['do', 'while', 'for', 'doOd'];
const BEGINS_BLOCK = [
  ...LOOPS,
  ...'{ } ; if ifFi assert let const var skip abort return break continue'.split(' '),
];
const SIGNS = [':=', '=', '+=', '-=', '*=', '%=', '++', '--'];

export class Fragment extends Statements {
  readonly #names: Names;
  /** For each block that is open, the names declared in it. */
  readonly #blocks: { readonly name: string; readonly at: Place }[][] = [];
  #native: boolean = false;

  constructor(parser: Parser<Names>) {
    super(parser);
    this.#names = parser.names;
  }

  read(): Pending {
    const pending = this.sequence();
    this.parser.expectEnd('a statement');
    return () => {
      const commands = pending();
      if (this.#native) refuseAliasing(commands);
      return commands;
    };
  }

  protected unseparated(): void {
    const { parser } = this;
    if (
      !['}', ';'].includes(parser.peek(-1).text) &&
      !parser.peek().first &&
      !this.#seesAssertion()
    )
      throw parser.unexpected('`;`');
  }

  protected other(): Pending {
    const { parser } = this;
    const { kind, text, at } = parser.peek();
    if (parser.accept('if')) return this.#nativeIf(at);
    if (parser.accept('ifFi')) {
      const branches = readWhens(parser, () => this.statement());
      return this.choice(branches, parser.since(at));
    }
    if (this.#seesAssertion()) return readAssertion(parser);
    if (parser.sees('assert') && parser.peek(3).text === ')' && parser.peek(4).text === '⇒')
      return this.#nativeAssertion(at);
    if (text === '{') return parser.peek(1).text === 'invariant' ? this.#loop() : this.#block();
    if (LOOPS.includes(text)) {
      const usage = '{ invariant 0 ≤ n ≤ N; bound N − n } do n ≠ N → n := n + 1 od';
      throw new SourceError(at, `A loop needs an invariant and a bound, as in \`${usage}\`.`);
    }
    if (['return', 'break', 'continue', 'var'].includes(text)) {
      const advice = 'Use assignments, let, const, skip, abort, if and do.';
      throw new SourceError(at, `\`${text}\` is not supported here. ${advice}`);
    }
    const declares = parser.accept('let', 'const');
    if (!declares && kind !== 'name' && !parser.sees('[', '++', '--')) {
      throw parser.unexpected('a statement');
    }
    const { names, native, build } = readAssignment(parser, ({ text: name, at: place }) =>
      this.#names.target(name, place),
    );
    this.#native ||= native;
    if (declares) this.#blocks.at(-1)?.push(...names.map((name) => ({ name, at })));
    return () => [build()];
  }

  /** Braces are also TypeScript's block, and there `{ x = 1 }` assigns. */
  #seesAssertion(): boolean {
    const { parser } = this;
    const close = seesAssertion(parser) ? parser.closing(0) : undefined;
    if (close === undefined) return false;
    if (BEGINS_BLOCK.includes(parser.peek(1).text)) return false;
    let ahead = 1;
    while (
      parser.peek(ahead).kind === 'name' ||
      ['(', '[', ',', '.'].includes(parser.peek(ahead).text)
    )
      ahead = (parser.closing(ahead) ?? ahead) + 1;
    return !SIGNS.includes(parser.peek(ahead).text);
  }

  /** `assert(() => B)`. */
  #nativeAssertion(start: Place): Pending {
    const { parser } = this;
    parser.expect('assert', '(', '(', ')', '⇒');
    const { build, at } = readCondition(parser);
    parser.expect(')');
    const whole = parser.since(start);
    return () => [{ kind: 'assert', relations: [unnamed(build(), at)], at: whole }];
  }

  #block(): Pending {
    this.parser.expect('{');
    this.#blocks.push([]);
    const body = this.sequence();
    this.parser.expect('}');
    for (const { name, at } of this.#blocks.pop() ?? []) {
      this.#names.confine(name, this.parser.since(at));
    }
    return body;
  }

  #nativeIf(start: Place): Pending {
    const { parser } = this;
    const guard = readBracketedGuard(parser);
    const yes = this.statement();
    if (parser.sees(';') && parser.peek(1).text === 'else') parser.next();
    const no = parser.accept('else') ? this.statement() : nothing;
    return twoWay(guard, yes, no, parser.since(start));
  }

  /** `{ invariant P; bound t }` and then `do … od` or `while`. */
  #loop(): Pending {
    const { parser } = this;
    const terms = new Annotations(['invariant', 'bound']);
    terms.read(parser);
    if (terms.terms('bound').length === 0) {
      parser.position -= 1;
      throw parser.unexpected('`bound`');
    }
    const keyword = parser.accept('do', 'while');
    if (!keyword) throw parser.unexpected('`do` or `while`');
    const branches =
      keyword.text === 'do'
        ? this.guarded(keyword, this.guard(), 'od')
        : [{ guard: readBracketedGuard(parser), body: this.statement() }];
    const at = parser.since(keyword.at);
    return () => {
      const parts = terms.terms('invariant');
      const whole = parts.length === 1 ? parts[0].build() : and(...parts.map(built));
      const invariant = [unnamed(whole, parts[0].at)];
      return [loopOf({ invariant, bound: terms.bound() }, branches, () => true, at)];
    };
  }
}

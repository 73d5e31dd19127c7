// Guarded commands. What a file and the calculator add to them is in body.ts and fragment.ts.
import { allCommands, assignedBy } from '../../../language/command.ts';
import { not } from '../../../language/expression.ts';
import { SourceError } from '../../../language/source-error.ts';
import type { Alternative, Command, Loop, Place } from '../../../language/syntax.ts';
import { readCondition } from './formulas.ts';
import type { Token } from './lexer.ts';
import { isNativeIf } from './native.ts';
import type { Parser } from './parser.ts';
import { anything } from './relations.ts';
import type { Term } from './terms.ts';

/** Commands that can be built once the types are known. */
export type Pending = () => Command[];

export interface Branch {
  readonly guard: Term;
  readonly body: Pending;
}

export const nothing: Pending = () => [];

const CLOSERS = ['', '}', 'fi', 'od', 'else', '[]', '|'];
/** After a syntax error, the reading goes on at one of these. */
const LANDMARKS = [';', 'fi', 'od', '[]', 'do', 'calculate'];

export abstract class Statements {
  protected readonly parser: Parser;
  /** The closers of the loops and selections that are open. */
  readonly #awaited: string[] = [];

  constructor(parser: Parser) {
    this.parser = parser;
  }

  /** Any statement other than `skip`, `abort` and a selection in Feijen's notation. */
  protected abstract other(): Pending;
  /** Called after a statement, when neither a semicolon nor the end of the sequence follows. */
  protected abstract unseparated(opener: Token): void;

  /** Reads the statements after a guard. */
  protected branch(read: () => Pending): Pending {
    return read();
  }

  /** Reads a selection, whose branches are read by `branch`. */
  protected selecting(_: Place, read: () => Pending): Pending {
    return read();
  }

  protected choice(branches: readonly Branch[], at: Place): Pending {
    return () => [{ kind: 'if', alternatives: branches.map(alternative), twoWay: false, at }];
  }

  protected seesCloser(): boolean {
    return this.parser.sees(...CLOSERS);
  }

  protected sequence(): Pending {
    const { parser } = this;
    const parts: Pending[] = [];
    for (;;) {
      while (parser.accept(';'));
      if (this.seesCloser()) return () => parts.flatMap((part) => part());
      const [from, opener] = [parser.position, parser.peek()];
      const resumes = (): boolean =>
        parser.position > from &&
        (parser.sees(...LANDMARKS) || (parser.peek().first && this.seesStatement()));
      const part = parser.attempt(() => this.statement(), resumes);
      parts.push(part ?? nothing);
      if (part && !parser.sees(';') && !this.seesCloser()) this.unseparated(opener);
    }
  }

  /** Whether what comes next can only begin a statement, or end the last one. */
  protected seesStatement(): boolean {
    const { parser } = this;
    const assigns = parser.peek().kind === 'name' && [':=', ','].includes(parser.peek(1).text);
    return assigns || parser.sees('{', 'if', 'else', 'return');
  }

  protected statement(): Pending {
    const { parser } = this;
    const start = parser.peek();
    return parser.nested((): Pending => {
      if (parser.accept('skip')) return nothing;
      if (parser.accept('abort')) return this.selecting(start.at, () => this.choice([], start.at));
      if (!parser.sees('if') || isNativeIf(parser)) return this.other();
      return this.selecting(start.at, () => this.#selection(parser.next()));
    });
  }

  #selection(start: Token): Pending {
    const { parser } = this;
    if (parser.accept('fi')) return this.choice([], parser.since(start.at));
    const guard = this.guard();
    if (!parser.accept('then'))
      return this.choice(this.guarded(start, guard, 'fi'), parser.since(start.at));
    this.#awaited.push('fi');
    const yes = this.branch(() => this.sequence());
    const no = this.branch(() => (parser.accept('else') ? this.sequence() : nothing));
    this.#close(start, '`fi`');
    return twoWay(guard, yes, no, parser.since(start.at));
  }

  protected guard(): Term {
    const { parser } = this;
    const { at } = parser.peek();
    const read = (): Term => {
      const guard = readCondition(parser);
      if (parser.sees('→', 'then') || this.seesStatement()) return guard;
      throw parser.unexpected('`→`');
    };
    const guard = parser.attempt(read, () => parser.sees('→', 'then', ...LANDMARKS));
    if (!guard) return anything(at);
    if (!parser.sees('→', 'then')) parser.report(parser.unexpected('`→`'));
    return guard;
  }

  /** `→ S [] B → S fi`, after the first guard. */
  protected guarded(start: Token, first: Term, close: string): Branch[] {
    const { parser } = this;
    const branches: Branch[] = [];
    this.#awaited.push(close);
    for (let guard = first; ; guard = this.guard()) {
      if (parser.sees('then')) parser.report(parser.unexpected('`→`'));
      parser.accept('→', 'then');
      branches.push({ guard, body: this.branch(() => this.sequence()) });
      if (!parser.accept('[]', '|') && !this.lacksSeparator()) break;
    }
    this.#close(start, `\`[]\` or \`${close}\``);
    return branches;
  }

  /** Whether another guard follows all the same. */
  protected lacksSeparator(): boolean {
    return false;
  }

  #close(start: Token, wanted: string): void {
    const { parser } = this;
    const close = this.#awaited.pop() ?? '';
    if (parser.accept(close)) return;
    if (!parser.isFile) throw parser.unexpected(wanted);
    const { text, at } = parser.peek();
    const opener = `\`${start.text}\``;
    if (parser.sees('fi', 'od', '}', 'end') && !this.#awaited.includes(text)) {
      const reason = `Write \`${close}\` here, to close the ${opener} of line ${start.at.line}.`;
      parser.next();
      return parser.report(new SourceError(at, reason));
    }
    const reason = `This ${opener} has no \`${close}\`. Write \`${close}\` where it ends.`;
    parser.report(new SourceError(start.at, reason));
  }
}

export function alternative({ guard, body }: Branch): Alternative {
  return { guard: guard.build(), body: body(), at: guard.at };
}

export function twoWay(guard: Term, yes: Pending, no: Pending, at: Place): Pending {
  // A trace tells the two ways apart by their places.
  const otherwise = { ...guard, at: { ...guard.at }, build: () => not(guard.build()) };
  const branches = [
    { guard, body: yes },
    { guard: otherwise, body: no },
  ];
  return () => [{ kind: 'if', alternatives: branches.map(alternative), twoWay: true, at }];
}

/** `outlives` tells the variables that are declared outside it. */
export function loopOf(
  terms: Pick<Loop, 'invariant' | 'bound'>,
  branches: readonly Branch[],
  outlives: (name: string) => boolean,
  at: Place,
): Loop {
  const alternatives = branches.map(alternative);
  const assigned = new Set(
    allCommands(alternatives.flatMap(({ body }) => body)).flatMap(assignedBy),
  );
  const changes = [...assigned].filter(({ name }) => outlives(name));
  return { kind: 'do', ...terms, alternatives, changes, at };
}

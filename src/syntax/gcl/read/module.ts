// The top level of a .gcl file: uses, types, constants and functions.
import { link } from '../../../language/call-graph.ts';
import type { Exports, Load, ReadModule } from '../../../language/exports.ts';
import { LIMITS } from '../../../language/limits.ts';
import { isPlainConstant, unfitToMemoise } from '../../../language/rules.ts';
import { SourceError, startOf } from '../../../language/source-error.ts';
import { VOID, type Declaration, type Place, type Type } from '../../../language/syntax.ts';
import { constantValue } from '../../../language/written.ts';
import type { Command, Expression, Routine } from '../../../language/syntax.ts';
import { partsOf, partsOfRoutine } from '../../writing/parts.ts';
import { readTerm } from './formulas.ts';
import { Globals, valueIn } from './globals.ts';
import { knowingInfinities } from './infinite-in-wp.ts';
import { lex, refuseUnknownSymbols, type Token } from './lexer.ts';
import { outline, type Part } from './outline.ts';
import { Parser, type Wp } from './parser.ts';
import { readType, TYPE_NAMES, type TypeNamed } from './records.ts';
import { readHeading, readRoutine, type Heading } from './routines.ts';
import { FunctionScope } from './scope.ts';
import { SyntaxErrors } from './syntax-errors.ts';
import { Slot } from './terms.ts';
import { Tokens, type SourceText } from './tokens.ts';

/**
 * All of `implicitImports` is in reach, as if the file used it. `unread` are the names of
 * declarations that were left out of the text.
 *
 * @throws {SourceError} For the first syntax error, with the others.
 */
export function readNotation(
  path: string,
  text: string,
  { load, wp }: { readonly load: Load; readonly wp: Wp },
  implicitImports: readonly Exports[] = [],
  unread: readonly string[] = [],
): ReadModule {
  if (text.length > LIMITS.characters)
    throw new SourceError(
      startOf(path),
      `The file is longer than ${LIMITS.characters} characters.`,
    );
  return knowingInfinities(wp, (own) =>
    readerOf(path, text, load, own).read(implicitImports, unread),
  );
}

function readerOf(path: string, text: string, load: Load, wp: Wp): Reader {
  const errors = new SyntaxErrors();
  const lexed = refuseUnknownSymbols(lex(text, path, true, (error) => errors.add(error)));
  errors.ascii = lexed.tokens.every(
    ({ kind, at }) =>
      kind === 'string' ||
      /^\p{ASCII}*$/u.test(text.slice(at.start, kind === 'step' ? at.start + 1 : at.end)),
  );
  return new Reader(
    { ...lexed, errors, unusedRelations: [], depth: 0, unsettled: [] },
    errors,
    load,
    wp,
  );
}

class Reader {
  readonly #source: SourceText;
  readonly #errors: SyntaxErrors;
  readonly #load: Load;
  readonly #globals: Globals;
  /** What completes each function that has been read, until that is done. */
  readonly #incomplete = new Map<Routine, () => void>();
  readonly #declarations: Declaration[] = [];
  readonly #headings: (Heading & { readonly memoised: boolean })[] = [];
  readonly #exported = { values: new Set<string>(), types: new Set<string>() };

  constructor(source: SourceText, errors: SyntaxErrors, load: Load, wp: Wp) {
    this.#source = source;
    this.#errors = errors;
    this.#load = load;
    this.#globals = new Globals((commands, post) => {
      this.#completeCallees(commands);
      return wp(commands, post);
    });
  }

  read(implicitImports: readonly Exports[], unread: readonly string[]): ReadModule {
    for (const from of implicitImports) this.#globals.wholes.set(from.path ?? '', from);
    for (const name of unread) this.#globals.values.own.set(name, { kind: 'unread' });
    const [errors, { values, types }] = [this.#errors, this.#globals];
    const parts = outline(this.#source);
    const each = <T>(keywords: readonly string[], read: (tokens: Tokens, part: Part) => T): T[] =>
      parts
        .filter(({ keyword }) => keywords.includes(keyword))
        .flatMap((part) => {
          const tokens = new Tokens(this.#source, part);
          const { text } = tokens.peek();
          const done = errors.attempt(() => [read(tokens, part)], part.at);
          if (!done && part.keyword === 'use') this.#globals.incomplete = true;
          if (!done) this.#globals.broken.add(text);
          return done ?? [];
        });
    each(['use'], (tokens, part) => this.#use(tokens, part.at));
    for (const read of each(['type'], (tokens, part) => this.#type(tokens, part))) read();
    each(['con'], (tokens, part) => this.#constant(tokens, part));
    each(['define', 'program', 'lemma'], (tokens, part) => this.#heading(tokens, part));
    this.#complete();
    errors.throwIfAny();
    const { comments, unusedRelations = [] } = this.#source;
    return {
      routines: this.#headings.map(({ routine }) => routine),
      declarations: this.#declarations.sort((x, y) => x.at.start - y.at.start),
      comments: [...comments, ...unusedRelations].sort((x, y) => x.at.start - y.at.start),
      value: (name) => (this.#exported.values.has(name) ? values.own.get(name) : undefined),
      type: (name) => (this.#exported.types.has(name) ? types.own.get(name) : undefined),
    };
  }

  #complete(): void {
    const errors = this.#errors;
    const headingsAreSound = errors.count === 0;
    for (const heading of this.#headings) {
      const [before, { at }] = [errors.count, heading.name];
      const complete = errors.attempt(
        () => readRoutine(heading, this.#source, this.#globals, errors),
        at,
      );
      if (complete && errors.count === before) this.#incomplete.set(heading.routine, complete);
    }
    for (const { settle, at } of this.#source.unsettled) errors.attempt(settle, at);
    for (const { routine, result } of this.#headings) if (result) routine.result = result.variable;
    // After a syntax error, a type that is taken for an integer may only be one that was never learnt.
    const typesAreKnown =
      headingsAreSound && this.#headings.every(({ result }) => result?.slot.known ?? true);
    if (errors.count > 0 && !typesAreKnown) return;
    for (const { routine, name } of this.#headings)
      errors.attempt(() => this.#completeOne(routine), name.at);
    errors.throwIfAny();
    const { at } = this.#source.tokens[0];
    errors.attempt(
      () =>
        link(
          this.#headings.map(({ routine }) => routine),
          'notation',
        ),
      at,
    );
    errors.throwIfAny();
    for (const { routine, name, memoised } of this.#headings) {
      const reason = memoised && unfitToMemoise(routine);
      if (reason) errors.add(new SourceError(name.at, reason));
    }
  }

  #completeOne(routine: Routine): void {
    const complete = this.#incomplete.get(routine);
    if (this.#incomplete.delete(routine)) complete?.();
  }

  /** The wp of a call holds the callee's precondition, wherever in the file that stands. */
  #completeCallees(commands: readonly Command[]): void {
    const callees = new Set(calleesIn(partsOf(commands)));
    for (const callee of callees) {
      if (callee.at.path !== commands[0].at.path) continue;
      this.#completeOne(callee);
      for (const next of calleesIn(partsOfRoutine(callee))) callees.add(next);
    }
  }

  #use(tokens: Tokens, at: Place): void {
    const file = tokens.next();
    const specifier = file.text.slice(1, -1);
    const from = this.#load(specifier, file.at);
    const names = tokens.accept('{') && tokens.listUntil('}', () => this.#take(tokens, from, file));
    tokens.accept(';');
    tokens.expectEnd(names ? NEXT : `names in braces, or ${NEXT}`);
    if (!names && from.path !== undefined) this.#globals.wholes.set(from.path, from);
    this.#declarations.push({
      kind: 'use',
      specifier,
      path: from.path,
      ...(names && { names }),
      at,
    });
  }

  /** `f`, or `g as h`. */
  #take(tokens: Tokens, from: Exports, file: Token): { name: string; local: string } {
    const { values, types, broken } = this.#globals;
    // TypeScript may export what is a keyword here, as in `mod as remainder`.
    const { kind, at } = tokens.peek();
    const written = tokens.source.text.slice(at.start, at.end);
    const isKeyword = kind === 'symbol' && tokens.peek(1).text === 'as';
    const name = isKeyword ? { ...tokens.next(), text: written } : tokens.name();
    const local = tokens.accept('as') ? tokens.newName() : name;
    const [value, type] = [valueIn(from, name.text), from.type(name.text)];
    if (value) values.define(local, value, values.taken);
    if (type) types.define(local, type, types.taken);
    if (!from.value(name.text) && !type) {
      tokens.report(
        new SourceError(name.at, `${tokens.quote(file.at)} does not export \`${name.text}\`.`),
      );
      broken.add(local.text);
    }
    return { name: name.text, local: local.text };
  }

  readonly #typeNamed: TypeNamed = ({ text, at }) => {
    const { values, types, broken, incomplete } = this.#globals;
    values.refuseUnread(text, at);
    const type = types.get(text, at)?.();
    if (type || !(incomplete || broken.has(text))) return type;
    // Without its type, nothing sensible can be said of what has it.
    this.#errors.throwIfAny();
    return undefined;
  };

  /** A type is read when it is first needed, so it may use one further down. */
  #type(tokens: Tokens, { exported, at }: Part): () => void {
    const name = tokens.newName();
    if (TYPE_NAMES.includes(name.text))
      throw new SourceError(name.at, `The name \`${name.text}\` is taken. Choose another.`);
    let state: Type | 'unread' | 'reading' | 'broken' = 'unread';
    const read = (): Type => {
      tokens.expect('=');
      // A copy, by which the name can be found again.
      const type = { ...tokens.nested(() => readType(tokens, this.#typeNamed)) };
      tokens.accept(';');
      tokens.expectEnd(NEXT);
      this.#declarations.push({ kind: 'type', name: name.text, type, exported, at });
      return type;
    };
    const resolve = (): Type => {
      if (state === 'reading')
        throw new SourceError(name.at, `The type \`${name.text}\` may not contain itself.`);
      if (state === 'unread') {
        state = 'reading';
        state = this.#errors.attempt(read, at) ?? 'broken';
      }
      if (state !== 'broken') return state;
      this.#errors.throwIfAny();
      return VOID;
    };
    this.#globals.types.define(name, resolve);
    if (exported) this.#exported.types.add(name.text);
    return resolve;
  }

  #constant(tokens: Tokens, part: Part): void {
    const name = tokens.newName();
    const scope = new FunctionScope(this.#globals, this.#errors);
    const parser = new Parser(this.#source, scope, { from: tokens.position, to: part.to });
    parser.expect('=');
    const term = scope.within('contract', () => readTerm(parser));
    parser.accept(';');
    parser.expectEnd(`an operator, or ${NEXT}`);
    const value = constantValue(name.text, term.build());
    if (!isPlainConstant(value)) {
      const reason = `A constant of the file is a number or a boolean, made with +, − and * alone. For anything else, write \`define ${name.text}() = …\`.`;
      throw new SourceError(term.at, reason);
    }
    const { exported, at } = part;
    this.#globals.values.define(name, { kind: 'constant', value });
    if (exported) this.#exported.values.add(name.text);
    this.#declarations.push({ kind: 'constant', name: name.text, value, exported, at });
  }

  #heading(tokens: Tokens, part: Part): void {
    const { exported, memoised, at } = part;
    if (this.#headings.length === LIMITS.routines)
      this.#errors.giveUp(
        new SourceError(at, `A file may have ${LIMITS.routines} functions. Split it.`),
      );
    const heading = readHeading(tokens, part, this.#typeNamed);
    const { name, routine, result } = heading;
    this.#globals.values.define(name, { kind: 'routine', routine });
    this.#globals.results.set(routine, result?.slot ?? new Slot(VOID));
    if (exported) this.#exported.values.add(name.text);
    this.#headings.push({ ...heading, memoised });
    this.#declarations.push({ kind: 'routine', routine, memoised, at });
  }
}

function calleesIn(parts: readonly Expression[]): Routine[] {
  return parts.flatMap((part) => (part.kind === 'call' ? part.callee : []));
}

const NEXT = 'the next declaration';

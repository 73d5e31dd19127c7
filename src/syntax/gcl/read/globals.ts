// The names at the top level of a file: its own, and those of the files that it uses.
import { IS_UNREAD, type Exported, type Exports } from '../../../language/exports.ts';
import { typeOf } from '../../../language/expression.ts';
import { SourceError } from '../../../language/source-error.ts';
import type { Place, Routine, Type } from '../../../language/syntax.ts';
import type { Token } from './lexer.ts';
import type { Wp } from './parser.ts';
import { Slot } from './terms.ts';

export type Global = Exclude<Exported, { kind: 'builtin' }>;

/** One kind of name. A file's own come first, then those that it takes by name, then the rest. */
class Table<Meaning extends object> {
  readonly own = new Map<string, Meaning>();
  readonly taken = new Map<string, Meaning>();
  readonly #wholes: ReadonlyMap<string, Exports>;
  readonly #find: (from: Exports, name: string) => Meaning | undefined;

  constructor(
    wholes: ReadonlyMap<string, Exports>,
    find: (from: Exports, name: string) => Meaning | undefined,
  ) {
    this.#wholes = wholes;
    this.#find = find;
  }

  /** What the file itself declares, or takes by name. */
  declared(name: string): Meaning | undefined {
    return this.own.get(name) ?? this.taken.get(name);
  }

  meanings(name: string): Meaning[] {
    const near = this.declared(name);
    if (near) return [near];
    return [...this.#wholes.values()].flatMap((from) => this.#find(from, name) ?? []);
  }

  get(name: string, at: Place): Meaning | undefined {
    this.refuseUnread(name, at);
    const meanings = this.meanings(name);
    if (meanings.length < 2) return meanings.at(0);
    const [one, two] = [...this.#wholes.values()].filter((from) => this.#find(from, name));
    const [first, second] = [one, two].map(({ path }) => path?.split(/[\\/]/).at(-1));
    const reason = `Both ${first} and ${second} have \`${name}\`. Say which is meant, with \`use "…" { ${name} }\`.`;
    throw new SourceError(at, reason);
  }

  refuseUnread(name: string, at: Place): void {
    if (this.meanings(name).some((meaning) => 'kind' in meaning && meaning.kind === 'unread'))
      throw new SourceError(at, `\`${name}\` ${IS_UNREAD}`);
  }

  define({ text, at }: Token, meaning: Meaning, names: Map<string, Meaning> = this.own): void {
    if (names.has(text))
      throw new SourceError(at, `The name \`${text}\` is taken. Choose another.`);
    names.set(text, meaning);
  }
}

export function valueIn(from: Exports, name: string): Global | undefined {
  const value = from.value(name);
  return value?.kind === 'builtin' ? undefined : value;
}

export class Globals {
  /** The files of which all is taken, by path. */
  readonly wholes = new Map<string, Exports>();
  readonly values: Table<Global> = new Table(this.wholes, valueIn);
  readonly types: Table<() => Type> = new Table(this.wholes, (from, name) => from.type(name));
  /** The result types of the file's own functions, which follow from their text. */
  readonly results = new Map<Routine, Slot>();
  /** Names whose declarations have a syntax error. Their uses are not held against the author. */
  readonly broken = new Set<string>();
  /** Whether a file could not be used, which may have had any name. */
  incomplete: boolean = false;

  readonly wp: Wp;

  constructor(wp: Wp) {
    this.wp = wp;
  }

  resultOf(routine: Routine): Slot {
    return this.results.get(routine) ?? new Slot(routine.result.type);
  }

  /** The type of a constant, or of a function's result. What could not be read may have any. */
  slotOf(global: Global): Slot {
    if (global.kind === 'routine') return this.resultOf(global.routine);
    return new Slot(global.kind === 'constant' ? typeOf(global.value) : undefined);
  }

  /** The function that a word of a hint names, if it names just one. */
  mentioned(name: string): Routine | undefined {
    const meanings = this.values.meanings(name);
    return meanings.length === 1 && meanings[0].kind === 'routine'
      ? meanings[0].routine
      : undefined;
  }
}

// The names at the top level of a module, as the other spelling can have them.
import type { Declaration, Expression, Library, Module } from '../../language/syntax.ts';
import type { Routine, Type } from '../../language/syntax.ts';
import { sameType } from '../../language/types.ts';
import { spellingOfFile } from '../../language/spelling.ts';
import { fieldNames } from './fields.ts';
import { partsOfRoutine, withOriginals } from './parts.ts';

export interface NameRules {
  readonly kind: 'notation' | 'typescript';
  /** The nearest thing to the name that has the letters of a name here. */
  word(name: string): string;
  isReserved(word: string, role: Role): boolean;
}

/** Some words are reserved only for a type, or for all but a field or a number. */
type Role = 'type' | 'number' | 'field' | 'other';

export type Use = Extract<Declaration, { kind: 'use' }>;
export type Own = Exclude<Declaration, Use>;
type Named = Routine | Type | Expression;

/** For a constant or a function, the words that would mean something else where it is used. */
type HiddenWords = ReadonlyMap<Named, ReadonlySet<string>>;

export interface Import {
  readonly name: string;
  readonly local: string;
  readonly isType: boolean;
}

/** A variable has no primes in either spelling, so x′ is x1. A word that is taken gets a number too. */
export function legalName(
  name: string,
  rules: NameRules,
  taken: (word: string) => boolean,
  role: Role = 'other',
): string {
  const plain = rules.word(name.replace(/′+$/, (primes) => String(primes.length)));
  const word = rules.isReserved(plain, role) ? `${plain}_` : plain;
  let chosen = word;
  for (let choice = 2; taken(chosen); choice++)
    chosen = `${word}${/\d$/.test(word) ? '_' : ''}${choice}`;
  return chosen;
}

export class ModuleNames {
  readonly rules: NameRules;
  readonly #own: ReadonlyMap<Own, string>;
  readonly #names: Map<Named, string>;
  readonly #words: Set<string>;
  readonly #fields: ReadonlyMap<string, string>;
  readonly #hidden: HiddenWords;
  readonly #imports = new Map<Named, Import & { readonly use: Use }>();
  readonly #records: Type[] = [];
  readonly #constants = new Set<Named>();
  readonly #used = new Set<Named>();

  constructor(module: Module, library: Library, rules: NameRules) {
    this.rules = rules;
    this.#fields = fieldNames(module, library, (name, taken) =>
      legalName(name, rules, taken, 'field'),
    );
    this.#hidden = rules.kind === 'notation' ? this.#findHidden(module) : new Map();
    this.#own = ownNames(module, rules, this.#hidden);
    // Of two names for one thing, the first is used.
    this.#names = new Map([...this.#own].reverse().map(([each, word]) => [namedBy(each), word]));
    this.#words = new Set(this.#own.values());
    for (const declaration of module.declarations) {
      const used = declaration.kind === 'use' && library.get(declaration.path ?? '');
      if (declaration.kind !== 'use') this.#note(declaration);
      else if (used) this.#import(declaration, used);
    }
  }

  /** The name that one of the module's own declarations gives. */
  given(declaration: Own): string {
    return this.#own.get(declaration) ?? headingOf(declaration).name;
  }

  /** Its name, if it has one here. Asking counts as a use. */
  of(named: Named): string | undefined {
    this.#used.add(named);
    return this.#names.get(named);
  }

  /** A record whose type was inferred goes by the name of a type with the same fields. */
  ofType(type: Type): string | undefined {
    const like = this.#names.has(type) ? type : this.#records.find((x) => sameType(x, type));
    return like && this.of(like);
  }

  /** The same, without counting as a use. */
  peek(named: Named): string | undefined {
    return this.#names.get(named);
  }

  /** Whether the module itself declares it, so that it is translated too. */
  declares(routine: Routine): boolean {
    return this.#names.has(routine) && !this.#imports.has(routine);
  }

  namesFunction(word: string): boolean {
    return [...this.#names].some(([named, name]) => name === word && 'role' in named);
  }

  knows(named: Named): boolean {
    return this.#names.has(named);
  }

  has(word: string): boolean {
    return this.#words.has(word);
  }

  constants(): string[] {
    return [...this.#constants].flatMap((value) => this.#names.get(value) ?? []);
  }

  /** What has been used of it so far. */
  importedBy(use: Use): Import[] {
    return [...this.#imports].flatMap(([named, each]) =>
      each.use === use && this.#used.has(named) ? each : [],
    );
  }

  field(name: string): string {
    return this.#fields.get(name) ?? name;
  }

  /**
   * In the notation, the fields of a record parameter and `result` are in scope undeclared. They hide
   * a constant of the same name. If they are arrays they hide a function too, as f(i) is an element.
   */
  #findHidden({ routines }: Module): HiddenWords {
    const hidden = new Map<Named, Set<string>>();
    for (const routine of routines) {
      const undeclared = routine.parameters
        .flatMap(({ type }) => (type.kind === 'record' ? [...type.fields] : []))
        .map(([name, type]) => ({ word: this.field(name), type }));
      if (routine.ensures.length > 0)
        undeclared.push({ word: 'result', type: routine.result.type });
      const parts = withOriginals(partsOfRoutine(routine));
      for (const { word, type } of undeclared) {
        for (const named of type.kind === 'array' ? [...parts, ...routine.callees] : parts)
          hidden.set(named, (hidden.get(named) ?? new Set()).add(word));
      }
    }
    return hidden;
  }

  #note(declaration: Own): void {
    if (declaration.kind === 'constant') this.#constants.add(declaration.value);
    if (declaration.kind === 'type' && declaration.type.kind === 'record')
      this.#records.push(declaration.type);
  }

  #import(use: Use, used: Module): void {
    // TypeScript imports the translation of a file in the notation. All else is used as it is.
    const isTranslatedToo =
      this.rules.kind === 'typescript' && spellingOfFile(used.path) === 'notation';
    const theirs = isTranslatedToo ? ownNames(used, this.rules) : undefined;
    const offered = used.declarations.filter((each) => each.kind !== 'use');
    const rank = (each: Own): number =>
      use.names?.findIndex(({ name }) => name === headingOf(each).name) ?? 0;
    for (const declaration of offered.sort((x, y) => rank(x) - rank(y))) {
      const { name, exported } = headingOf(declaration);
      const wanted = use.names ? use.names.find((each) => each.name === name)?.local : name;
      const named = namedBy(declaration);
      if (!exported || wanted === undefined || this.#names.has(named)) continue;
      const isType = declaration.kind === 'type';
      const local = legalName(
        wanted,
        this.rules,
        (word) => this.has(word) || !!this.#hidden.get(named)?.has(word),
        isType ? 'type' : 'other',
      );
      this.#names.set(named, local);
      this.#words.add(local);
      this.#note(declaration);
      this.#imports.set(named, { name: theirs?.get(declaration) ?? name, local, isType, use });
    }
  }
}

export function headingOf(declaration: Own): {
  name: string;
  exported: boolean;
} {
  return declaration.kind === 'routine' ? declaration.routine : declaration;
}

function namedBy(declaration: Own): Named {
  if (declaration.kind === 'routine') return declaration.routine;
  return declaration.kind === 'type' ? declaration.type : declaration.value;
}

function ownNames(
  { declarations }: Module,
  rules: NameRules,
  hidden: HiddenWords = new Map(),
): Map<Own, string> {
  const own = declarations.filter((declaration) => declaration.kind !== 'use');
  const written = own.map((each) => headingOf(each).name);
  const given = new Set<string>();
  return new Map(
    own.map((declaration, position) => {
      const name = written[position];
      const taken = (word: string): boolean =>
        given.has(word) ||
        !!hidden.get(namedBy(declaration))?.has(word) ||
        (word !== name && written.includes(word));
      const word = legalName(name, rules, taken, declaration.kind === 'type' ? 'type' : 'other');
      given.add(word);
      return [declaration, word];
    }),
  );
}

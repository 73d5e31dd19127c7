// What a name means where nothing is declared, as in the calculator: that follows from its uses.
import { operation, variable } from '../../../language/expression.ts';
import { bareRoutine } from '../../../language/routine.ts';
import { SourceError, startOf } from '../../../language/source-error.ts';
import { ARRAY, INTEGER } from '../../../language/syntax.ts';
import type { Expression, Place, Routine, Type, Variable } from '../../../language/syntax.ts';
import { indexed } from './arrays.ts';
import { ON_ARRAYS } from './built-ins.ts';
import { infinityNamed } from './numbers.ts';
import type { Dummy, Meanings, Naming, Wp } from './parser.ts';
import { built, demand, Slot, type Term } from './terms.ts';
import type { SourceText } from './tokens.ts';

/** A name with arguments: an array's element, or else a function of which nothing is known. */
interface Application {
  readonly operands: readonly Slot[];
  readonly result: Slot;
  routine?: Routine;
}

/** The names that some statements and formulas share. */
export class Names implements Naming {
  readonly #slots = new Map<string, Slot>();
  readonly #applications = new Map<string, Application>();
  readonly #variables = new Map<string, Variable>();
  readonly #assigned = new Set<string>();
  readonly #bound: string[] = [];
  readonly #uses: { readonly name: string; readonly at: Place }[] = [];
  readonly #scopes: { readonly name: string; readonly at: Place }[] = [];

  readonly wp: Wp;
  readonly spelledOut: Naming['spelledOut'];

  constructor({ wp, spelledOut }: Pick<Naming, 'wp' | 'spelledOut'>) {
    this.wp = wp;
    this.spelledOut = spelledOut;
  }

  replacing(read: (meanings: Meanings) => Term): Term {
    return read(({ text, at }) => [this.plain(text, at)]);
  }

  variables(): Variable[] {
    return [...this.#slots.keys()].map((name) => this.variable(name));
  }

  variable(name: string): Variable {
    const known = this.#variables.get(name) ?? variable(name, this.#slots.get(name)?.type);
    this.#variables.set(name, known);
    return known;
  }

  /** With no declarations to tell, `append(x, y)` may be any function. */
  defines(name: string): boolean {
    return ON_ARRAYS.includes(name);
  }

  typeNamed(name: string): Type | undefined {
    return this.#bound.includes(name) ? INTEGER : this.#slots.get(name)?.type;
  }

  unknown(_: string, at: Place): Term {
    throw new SourceError(at, 'Only a file may have unknowns.');
  }

  /** Whether it is used as a condition and never assigned, and so may be the name of a relation. */
  mayBeRelation(name: string): boolean {
    return this.#slots.get(name)?.type.kind === 'boolean' && !this.#assigned.has(name);
  }

  target(name: string, at: Place): Term {
    this.#assigned.add(name);
    return this.plain(name, at);
  }

  later(name: string, at: Place): () => Term {
    const dummy = this.#bound.includes(name) ? this.plain(name, at) : undefined;
    return () => dummy ?? this.#free(name, at);
  }

  /** With no declarations to tell, the f in `f.x` is an array. */
  dottedArguments(): number {
    return 0;
  }

  binding<T>(name: string, read: (dummy: Dummy) => T): T {
    this.#bound.push(name);
    const result = read({ variable: variable(name), ranging: false });
    this.#bound.pop();
    return result;
  }

  /** Records that a block declares `name`, which is then visible throughout `at`. */
  confine(name: string, at: Place): void {
    this.#scopes.push({ name, at });
  }

  plain(name: string, at: Place): Term {
    if (!this.#bound.includes(name)) return this.#free(name, at);
    return { slot: new Slot(INTEGER), at, quoted: `\`${name}\``, build: () => variable(name) };
  }

  #free(name: string, at: Place): Term {
    const quoted = `\`${name}\``;
    const infinity = this.#assigned.has(name) ? undefined : infinityNamed(name, at);
    if (infinity) return infinity;
    this.#uses.push({ name, at });
    const applied = this.#applications.get(name);
    if (applied && !this.#asArray(name, applied)) {
      throw new SourceError(at, `${quoted} is used as a function elsewhere, and needs arguments.`);
    }
    const slot = this.#slots.get(name) ?? new Slot();
    this.#slots.set(name, slot);
    return { slot, at, quoted, build: () => this.variable(name) };
  }

  applied(
    name: string,
    operands: readonly Term[],
    at: Place,
    quoted: string,
    source: SourceText,
  ): Term {
    if (operands.length === 0) throw new SourceError(at, `Give \`${name}\` an argument.`);
    if (this.#slots.has(name) || this.#bound.includes(name))
      return indexed(this.plain(name, at), operands, { at, quoted }, source);
    const use = this.#applications.get(name) ?? {
      operands: operands.map(() => new Slot()),
      result: new Slot(),
    };
    this.#applications.set(name, use);
    if (use.operands.length !== operands.length) {
      throw new SourceError(at, `\`${name}\` has another number of arguments elsewhere.`);
    }
    operands.forEach((operand, position) => demand(operand, use.operands[position]));
    const build = (): Expression => {
      if (this.#slots.has(name))
        return operation('index', this.variable(name), operands[0].build());
      const parameters = use.operands.map(({ type }, i) => variable(`x${i}`, type));
      use.routine ??= unknownFunction(name, parameters, use.result.type);
      return { kind: 'call', callee: use.routine, operands: operands.map(built), at };
    };
    return { slot: use.result, at, quoted, build };
  }

  /** To be called when all has been read. What takes an integer to an integer is an array. */
  settle(): void {
    for (const [name, use] of this.#applications) {
      const integers = [use.result, ...use.operands].every(({ type }) => type.kind === 'integer');
      if (integers && use.operands.length === 1) this.#asArray(name, use);
    }
    // All variables share one state here, so a block's own must not have the name of another.
    for (const { name, at } of this.#uses) {
      const scopes = this.#scopes.filter((scope) => scope.name === name);
      const around = scopes.filter(
        (scope) =>
          scope.at.path === at.path && scope.at.start <= at.start && at.end <= scope.at.end,
      );
      if (scopes.length === 0 || around.length === 1) continue;
      throw new SourceError(
        at,
        `A block declares a \`${name}\` of its own. Rename one of the two.`,
      );
    }
  }

  #asArray(name: string, { operands, result }: Application): boolean {
    const integer = new Slot(INTEGER);
    if (operands.length !== 1 || !operands[0].join(integer) || !result.join(integer)) return false;
    this.#applications.delete(name);
    this.#slots.set(name, new Slot(ARRAY));
    return true;
  }
}

/** Known to its callers by its contract alone, and that is empty. */
function unknownFunction(name: string, parameters: readonly Variable[], type: Type): Routine {
  return bareRoutine({
    name,
    exported: false,
    parameters,
    result: variable('result', type),
    deterministic: true,
    at: startOf(name),
  });
}

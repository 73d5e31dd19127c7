// Modules, in either spelling, whose names all come from one short list and so collide. Each
// expression is made together with its value, in terms of the things that it means and not of their
// names. So what a module should compute is known without reading it.
/* eslint-disable @typescript-eslint/no-explicit-any -- a thing's details and value depend on its kind */
import fc from 'fast-check';

const NAMES = ['result', 'result', 'e', 'e1', 'x', 'i', 'r', 'f', 'N'];

/** What a name can mean. In a state it has a value, unless it is a function. */
type Thing = { name: string; kind: string; [detail: string]: any };
type State = Map<Thing, any>;
/** What the manual lets each name mean: several things if it is ambiguous, none if it is unusable. */
type Scope = Map<string, Thing[]>;
type Piece = { text: string; value: (state: State) => any };

export interface CollidingModule {
  path: string;
  text: string;
  /** Whether it uses a name or a number that has two meanings. If not, it must be read. */
  ambiguous: boolean;
  functions: {
    name: string;
    inputs: unknown[][];
    /** The result, or 'violated' if a postcondition fails on the way. */
    expected: (input: unknown[]) => number | undefined | 'violated';
  }[];
}

export const collidingModules = (spelling: 'gcl' | 'ts'): fc.Arbitrary<CollidingModule> =>
  fc.noShrink(fc.noBias(fc.nat())).map((seed) => new Generator(spelling, seed).module());

class Violation extends Error {}

const binding = (scope: Scope, ...things: Thing[]): Scope =>
  new Map([...scope, ...things.map((thing) => [thing.name, [thing]] as [string, Thing[]])]);
const without = (scope: Scope, ...things: Thing[]): Scope =>
  new Map([...scope, ...things.map(({ name }) => [name, []] as [string, Thing[]])]);
const valueOf = (thing: Thing, state: State) => (thing.value ?? ((s) => s.get(thing)))(state);

class Generator {
  #gcl: boolean;
  #seed: number;
  #ambiguous = false;
  #fields: string[] = [];
  /** The functions that are complete. */
  #callable: Thing[] = [];
  /** The record parameters of the function that is being made. */
  #records: Thing[] = [];

  constructor(spelling: string, seed: number) {
    this.#gcl = spelling === 'gcl';
    this.#seed = (seed % 2147483646) + 1;
  }

  #below(count: number): number {
    this.#seed = (this.#seed * 48271) % 2147483647;
    return this.#seed % count;
  }

  #pick<T>(list: T[]): T {
    return list[this.#below(list.length)];
  }

  /** Things whose names differ from each other and from those of `apart`, while names last. */
  #things(kind: string, count: number, apart: Thing[] = []): Thing[] {
    const free = NAMES.filter((name) => !apart.some((thing) => thing.name === name));
    if (count === 0 || free.length === 0) return [];
    const thing = { kind, name: this.#pick(free) };
    return [thing, ...this.#things(kind, count - 1, [...apart, thing])];
  }

  module(): CollidingModule {
    const constants = this.#things('constant', this.#below(3));
    const functions = this.#things('function', 1 + this.#below(3), constants);
    this.#fields = this.#things('field', 2).map(({ name }) => name);
    const lines = this.#gcl
      ? [`type Box = { ${this.#fields.join(', ')} }`]
      : [
          "import { contract, lemma, sum } from 'feijen-post-office/contracts';",
          `type Box = { ${this.#fields.map((name) => `${name}: number`).join('; ')} };`,
        ];
    for (const constant of constants) {
      const number = 30 + this.#below(60);
      constant.value = () => number;
      lines.push(`${this.#gcl ? 'con' : 'const'} ${constant.name} = ${number};`);
    }
    for (const each of functions) lines.push(this.#function(each, constants, functions));
    const argument = ({ kind }: Thing) =>
      kind === 'record'
        ? Object.fromEntries(this.#fields.map((name) => [name, this.#below(25)]))
        : this.#below(25);
    return {
      path: this.#gcl ? 'names.gcl' : 'names.ts',
      text: `${lines.join('\n')}\n`,
      ambiguous: this.#ambiguous,
      functions: functions.map(({ name, parameters, run }) => ({
        name,
        inputs: [1, 2, 3, 4].map(() => parameters.map(argument)),
        expected(input) {
          try {
            return run(input);
          } catch (error) {
            if (error instanceof Violation) return 'violated';
            throw error;
          }
        },
      })),
    };
  }

  #function(self: Thing, globals: Thing[], functions: Thing[]): string {
    const gcl = this.#gcl;
    const keyword = this.#pick(['define', 'program', 'program', 'lemma']);
    const records = (this.#records = this.#things('record', this.#pick([0, 1, 1, 1, 2])));
    const parameters = [...records, ...this.#things('parameter', 1 + this.#below(2), records)];
    const constants = this.#things('con', this.#below(2), parameters);
    // In the notation a function binds a name only once. TypeScript has blocks.
    const bound = gcl ? [...parameters, ...constants] : [];
    const relations = gcl && keyword === 'program' ? this.#things('relation', 1, bound) : [];
    const count = keyword === 'program' ? 1 + this.#below(2) : 0;
    const variables = this.#things(
      'variable',
      count,
      gcl ? [...bound, ...relations, ...globals] : [],
    );
    const named = gcl ? variables.slice(0, 1) : this.#things('result', 1);

    let scope = binding(new Map(), ...globals, ...functions);
    for (const name of gcl ? this.#fields : []) {
      const fields = records.map((record) => ({
        name,
        kind: 'field',
        value: (state) => state.get(record)[name],
      }));
      if (fields.length > 0) scope.set(name, [...fields, ...(scope.get(name) ?? [])]);
    }
    const resultFields = (scope.get('result') ?? []).filter(({ kind }) => kind === 'field');
    scope = without(
      binding(scope, ...parameters),
      ...(gcl ? [...variables, ...relations] : constants),
    );
    const definitions = constants.map((constant) => {
      const piece = this.#number(scope, 1);
      scope = binding(scope, constant);
      return piece;
    });

    const result: Thing = { kind: 'result', name: 'result' };
    let after = scope;
    if (keyword !== 'lemma') {
      const rivals = [
        ...(scope.get('result') ?? []),
        ...resultFields,
        ...relations.filter(({ name }) => name === 'result'),
      ];
      const isHidden = parameters.some(({ name }) => name === 'result');
      if (gcl && !isHidden) after = new Map(scope).set('result', [result, ...rivals]);
      after = binding(
        after,
        ...named.map((each) => ({ ...result, name: each.name, value: (s) => s.get(result) })),
      );
    }
    const ensures = this.#condition(after, 2);
    const body = keyword === 'lemma' ? undefined : this.#body(scope, variables, relations);

    self.parameters = parameters;
    self.run = (input) => {
      const state: State = new Map(parameters.map((each, position) => [each, input[position]]));
      constants.forEach((each, position) => state.set(each, definitions[position].value(state)));
      state.set(result, body?.value(state));
      if (!ensures.value(state)) throw new Violation();
      return state.get(result);
    };
    if (body) this.#callable.push(self);

    const list = parameters.map(({ name, kind }) =>
      kind === 'record' ? `${name}: Box` : gcl ? name : `${name}: number`,
    );
    const heading = `${self.name}(${list.join(', ')})`;
    const preamble = constants.map(
      ({ name }, position) => `${gcl ? 'con' : 'const'} ${name} = ${definitions[position].text};`,
    );
    if (gcl) {
      const returns = keyword === 'program' ? ` returns ${named[0]?.name ?? 'r0'}` : '';
      const value = `${keyword === 'define' ? '= ' : variables.length > 0 ? '' : 'return '}${body?.text}`;
      const relationLines = relations.map(({ name, text }) => `${name}: ${text};`);
      const lines = [...preamble, ...relationLines, ...(body ? [value] : [])];
      return [`${keyword} ${heading}${returns}`, ...lines, `{ ensures ${ensures.text} }`].join(
        '\n',
      );
    }
    const last = body
      ? `contract({ ensures: (${named[0].name}) => ${ensures.text} }, () => {\n${body.text}\n})`
      : `lemma({ ensures: () => ${ensures.text} })`;
    const type = body ? 'number' : 'void';
    return [`export function ${heading}: ${type} {`, ...preamble, `return ${last};`, '}'].join(
      '\n',
    );
  }

  /** Assigns the variables, and then perhaps the first again, in a block with a local of its own. */
  #body(outer: Scope, variables: Thing[], relations: Thing[]): Piece {
    const gcl = this.#gcl;
    let scope = without(outer, ...variables);
    const firsts = variables.map((variable) => {
      const piece = this.#number(scope, 2);
      scope = binding(scope, variable);
      return piece;
    });
    for (const relation of relations) Object.assign(relation, this.#condition(scope, 1));
    scope = binding(scope, ...relations);
    const [target] = variables;
    if (!target) {
      const { text, value } = this.#number(scope, 2);
      return { text: gcl ? text : `return ${text};`, value };
    }
    const [local] = gcl
      ? [{ kind: 'variable', name: 'own' }]
      : this.#things('variable', 1, [target]);
    const guard = this.#condition(scope, 1);
    const first = this.#number(without(scope, local), 2);
    const again = this.#number(binding(scope, local), 2);
    const last = gcl ? undefined : this.#number(scope, 1);
    const lines = gcl
      ? [
          ...variables.map(({ name }, position) => `${name} := ${firsts[position].text};`),
          `if ${guard.text} then own := ${first.text}; ${target.name} := ${again.text} fi`,
        ]
      : [
          ...variables.map(({ name }, position) => `let ${name} = ${firsts[position].text};`),
          `if (${guard.text}) { const ${local.name} = ${first.text}; ${target.name} = ${again.text}; }`,
          `return ${target.name} + ${last.text};`,
        ];
    const value = (state: State) => {
      variables.forEach((each, position) => state.set(each, firsts[position].value(state)));
      if (guard.value(state)) state.set(local, first.value(state)).set(target, again.value(state));
      return state.get(target) + (last?.value(state) ?? 0);
    };
    return { text: lines.join('\n'), value };
  }

  /** True three times in four. */
  #condition(scope: Scope, depth: number): Piece {
    const relation = [...scope.values()]
      .flat()
      .find(({ kind, text }) => kind === 'relation' && text);
    if (relation && this.#below(3) > 0) return { text: relation.name, value: relation.value };
    const [x, y] = [this.#number(scope, depth), this.#number(scope, 0)];
    return {
      text: `(${x.text} + ${y.text}) ${this.#gcl ? 'rem 4 ≠' : '% 4 !=='} 0`,
      value: (state) => (x.value(state) + y.value(state)) % 4 !== 0,
    };
  }

  #number(scope: Scope, depth: number): Piece {
    const forms =
      depth === 0
        ? [this.#name, this.#name, this.#name, this.#name, this.#field, this.#exponent]
        : [this.#name, this.#difference, this.#sum, this.#sum, this.#conditional, this.#call];
    for (let tries = 0; tries < 8; tries++) {
      const piece = this.#pick(forms).call(this, scope, depth - 1);
      if (piece) return piece;
    }
    return { text: '7', value: () => 7 };
  }

  /** An ambiguous module shows less, since it is refused. So most are kept clear. */
  #risks(): boolean {
    if (this.#below(8) > 0) return false;
    return (this.#ambiguous = true);
  }

  #name(scope: Scope): Piece | undefined {
    const [name, things] = this.#pick([...scope]);
    const value = things.length > 0 && this.#meaning(this.#pick(things), scope);
    return value && (things.length === 1 || this.#risks()) ? { text: name, value } : undefined;
  }

  /** Its value as a number, where its name stands alone. */
  #meaning(thing: Thing, scope: Scope): Piece['value'] | undefined {
    if (thing.kind === 'record' || thing.kind === 'relation') return undefined;
    if (thing.kind !== 'function') return (state) => valueOf(thing, state);
    if (!this.#gcl || !this.#callable.includes(thing)) return undefined;
    // In the notation it takes what has the names of its parameters.
    const operands = thing.parameters.map(({ name, kind }) => {
      const [only, other] = scope.get(name) ?? [];
      const fits = kind === 'parameter' && only && !other && only.kind !== 'function';
      return fits && this.#meaning(only, scope);
    });
    if (!operands.every(Boolean)) return undefined;
    return (state) => thing.run(operands.map((operand) => operand(state)));
  }

  #visibleRecord(scope: Scope): Thing | undefined {
    const alone = [...scope.values()].filter((things) => things.length === 1).flat();
    return this.#pick([...alone.filter(({ kind }) => kind === 'record'), undefined]);
  }

  #field(scope: Scope): Piece | undefined {
    const [record, name] = [this.#visibleRecord(scope), this.#pick(this.#fields)];
    return record && { text: `${record.name}.${name}`, value: (state) => state.get(record)[name] };
  }

  /** Twenty, or in the notation twice `e1`, or twice `e` and one. */
  #exponent(scope: Scope): Piece | undefined {
    const [text, name, more] = this.#pick<[string, string, number]>([
      ['2e1', 'e1', 0],
      ['(2e+1)', 'e', 1],
    ]);
    const things = scope.get(name);
    if (!this.#gcl || !things) return { text, value: () => 20 };
    const value = things.length > 0 && this.#meaning(this.#pick(things), scope);
    return value && this.#risks() ? { text, value: (state) => 2 * value(state) + more } : undefined;
  }

  #difference(scope: Scope, depth: number): Piece {
    const [x, y] = [this.#number(scope, depth), this.#number(scope, depth)];
    return {
      text: `(3 * ${x.text} - ${y.text})`,
      value: (state) => 3 * x.value(state) - y.value(state),
    };
  }

  #conditional(scope: Scope, depth: number): Piece {
    const [test, x, y] = [
      this.#condition(scope, depth),
      this.#number(scope, depth),
      this.#number(scope, 0),
    ];
    return {
      text: this.#gcl
        ? `(if ${test.text} then ${x.text} else ${y.text})`
        : `(${test.text} ? ${x.text} : ${y.text})`,
      value: (state) => (test.value(state) ? x : y).value(state),
    };
  }

  #sum(scope: Scope, depth: number): Piece {
    const [dummy] = this.#things('dummy', 1);
    const [{ name }, term] = [dummy, this.#number(binding(scope, dummy), depth + this.#below(2))];
    return {
      text: this.#gcl
        ? `(Σ${name}: 0 ≤ ${name} < 2: ${term.text})`
        : `sum(0, 2, (${name}) => ${term.text})`,
      value: (state) => term.value(state.set(dummy, 0)) + term.value(state.set(dummy, 1)),
    };
  }

  /** In the notation a number hides no function, and the only record may be left out. */
  #call(scope: Scope, depth: number): Piece | undefined {
    const callee = this.#pick([...this.#callable, undefined]);
    if (!callee || !(this.#gcl || scope.get(callee.name)[0] === callee)) return undefined;
    const isImplicit = this.#gcl && this.#records.length === 1 && this.#below(2) === 0;
    const operands = callee.parameters.map(({ kind }) => {
      if (kind !== 'record') return this.#number(scope, depth);
      const record = isImplicit ? this.#records[0] : this.#visibleRecord(scope);
      return record && { text: isImplicit ? [] : record.name, value: (state) => state.get(record) };
    });
    if (!operands.every(Boolean)) return undefined;
    return {
      text: `${callee.name}(${operands.flatMap(({ text }) => text).join(', ')})`,
      value: (state) => callee.run(operands.map(({ value }) => value(state))),
    };
  }
}

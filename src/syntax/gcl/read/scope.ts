// What a name means inside one function of a file. The nearest comes first: a dummy, a variable,
// a named relation, a field of a record parameter, and then the names at the top level.
// Nothing declares a bare field or the implicit `result`, so where they meet another meaning, the
// name is ambiguous.
import { freeVariables, freshName, typeOf } from '../../../language/expression.ts';
import { SourceError } from '../../../language/source-error.ts';
import { INTEGER } from '../../../language/syntax.ts';
import type { Call, Expression, Place, Routine, Type, Variable } from '../../../language/syntax.ts';
import { isTuple, sameType } from '../../../language/types.ts';
import { unknown } from '../../../language/unknown.ts';
import { shownAs } from '../../../language/written.ts';
import {
  ambiguous,
  AS_VARIABLE,
  asDeclared,
  asField,
  asResult,
  type Meaning,
} from './ambiguity.ts';
import { indexed, takesIndices } from './arrays.ts';
import { FUNCTIONS } from './built-ins.ts';
import { callOf, completed, implicitArgument } from './calls.ts';
import type { Global, Globals } from './globals.ts';
import { infinityNamed } from './numbers.ts';
import type { Dummy, Meanings, Naming, Wp } from './parser.ts';
import { anything, Relations } from './relations.ts';
import type { SyntaxErrors } from './syntax-errors.ts';
import { Slot, spelt, type Term } from './terms.ts';
import type { SourceText } from './tokens.ts';
import { Local, ResultPart, Variables, type Supplied } from './variables.ts';

/** Which variables a formula may use. A relation that is used nowhere may use any. */
export type View = 'body' | 'contract' | 'ensures' | 'anywhere';

export class FunctionScope implements Naming {
  readonly globals: Globals;
  readonly variables: Variables;
  readonly relations: Relations = new Relations();
  /** Under its name after `returns`. It is missing if there is no result. */
  result: Local | undefined;
  readonly #errors: SyntaxErrors;
  readonly #records: Local[] = [];
  readonly #fields = new Map<string, Local[]>();
  readonly #fieldsUsed = new Set<string>();
  readonly #missing = new Set<string>();
  /** Where the postcondition speaks of the result: as `result`, and by a name after `returns`. */
  readonly #resultUsed: { implicitly?: Place; byName?: Place } = {};
  /** Each with the number of relations that were being read when it was bound. */
  readonly #dummies: (Dummy & { readonly local: Local; readonly level: number })[] = [];
  readonly #unknowns = new Map<
    string,
    { readonly locals: readonly Local[]; readonly term: Term }
  >();
  /** Variables that have no value here, but that a substitution or a wp around this place replaces. */
  readonly #replaced: Local[] = [];
  #view: View = 'body';
  /** Whether the function has a substitution or a wp. */
  worksOut: boolean = false;
  readonly wp: Wp;

  constructor(globals: Globals, errors: SyntaxErrors, supplied: Supplied = new Map()) {
    this.globals = globals;
    this.wp = globals.wp;
    this.#errors = errors;
    this.variables = new Variables(supplied, errors);
  }

  declareParameter(local: Local): void {
    this.variables.declare(local);
    const { type } = local.slot;
    if (type.kind !== 'record' || isTuple(type)) return;
    this.#records.push(local);
    for (const name of type.fields.keys())
      this.#fields.set(name, [local, ...(this.#fields.get(name) ?? []).slice(0, 1)]);
  }

  /** A variable or a constant that is not declared yet. */
  fresh(sourceName: string, access: 'variable' | 'constant'): Local {
    const name = freshName(sourceName, (each) => each === this.result?.name);
    return new Local(
      sourceName,
      name,
      access,
      access === 'variable' ? this.returned(sourceName)?.slot : undefined,
    );
  }

  /** The result, or the part of it, that has this name after `returns`. */
  returned(sourceName: string): Local | undefined {
    return this.result?.parts.find((part) => part.sourceName === sourceName);
  }

  within<T>(view: View, read: () => T): T {
    const before = this.#view;
    this.#view = view;
    try {
      return read();
    } finally {
      this.#view = before;
    }
  }

  binding<T>(sourceName: string, read: (dummy: Dummy) => T): T {
    const name = freshName(
      sourceName,
      (each) =>
        each === this.result?.name ||
        this.returned(each) !== undefined ||
        this.variables.get(each.replace(/′+$/, ''))?.name === each ||
        this.#replaced.some((local) => local.name === each) ||
        this.#dummies.some(({ local }) => local.name === each),
    );
    const local = new Local(sourceName, name, 'parameter', new Slot(INTEGER));
    const level = this.relations.reading.length;
    const dummy = { variable: local.variable, ranging: false, local, level };
    this.#dummies.push(dummy);
    try {
      return read(dummy);
    } finally {
      this.#dummies.pop();
    }
  }

  replacing(read: (meanings: Meanings) => Term): Term {
    const outer = this.#replaced.length;
    this.worksOut = true;
    try {
      const term = read(({ text, at }) => this.#toReplace(text, at));
      const own = this.#replaced.slice(outer);
      const build = (): Expression => {
        const left = own.find(({ name }) => freeVariables(term.build()).has(name))?.sourceName;
        if (left === undefined) return term.build();
        throw new SourceError(
          term.at,
          `\`${left}\` has no value here, and ${term.quoted} still depends on it.`,
        );
      };
      return { ...term, build };
    } finally {
      this.#replaced.length = outer;
    }
  }

  spelledOut(formula: Expression): Expression {
    return formula;
  }

  #toReplace(name: string, at: Place): Term[] {
    const dummy = this.#dummy(name);
    const dummies = dummy ? [dummy.term(at)] : [];
    const local = this.#variable(name);
    const isConstant = this.globals.values.meanings(name).at(0)?.kind === 'constant';
    const isOther = local
      ? local instanceof ResultPart
      : this.#isField(name) || this.relations.has(name) || isConstant;
    if (isOther && dummy) return dummies;
    if (isOther) {
      const advice = isConstant ? ' Write its `con` after the heading of the function.' : '';
      throw new SourceError(
        at,
        `Only a variable, a parameter or a constant of this function can be replaced, and \`${name}\` is none.${advice}`,
      );
    }
    const known = local?.term(at) ?? (dummy ? undefined : this.#supplied(name, at));
    if (known) return [...dummies, known];
    const isTaken = (each: string): boolean =>
      each === this.result?.name || this.#dummies.some((other) => other.local.name === each);
    const fresh = new Local(name, freshName(name, isTaken), 'parameter');
    this.#replaced.push(fresh);
    return [...dummies, fresh.term(at)];
  }

  defines(name: string): boolean {
    const slot = this.#local(name)?.slot;
    if (slot?.known && slot.type.kind === 'array') return true;
    if (this.#fields.has(name) && !FUNCTIONS.includes(name)) return true;
    return this.globals.values.meanings(name).length > 0;
  }

  typeNamed(name: string): Type | undefined {
    const [record] = this.#fields.get(name) ?? [];
    const [global] = this.globals.values.meanings(name);
    const local = this.#local(name) ?? this.variables.ever.get(name) ?? this.returned(name);
    if (local) return local.slot.type;
    return record ? typeOf(fieldIn(record, name)) : global && this.globals.slotOf(global).type;
  }

  plain(name: string, at: Place): Term {
    const local = this.#localTerm(name, at);
    if (local) return local;
    // In `R: R ∧ …` the second is the function.
    const isOwn = this.relations.isBeingRead(name) && this.globals.mentioned(name);
    if (this.relations.has(name) && !isOwn) return this.relations.read(name, at, this);
    const value = this.#value(name, at, (callee) => this.#mayStandAlone(callee));
    if (value) return value;
    const global = this.returned(name) ? undefined : this.globals.values.get(name, at);
    if (global?.kind !== 'routine') {
      if (this.relations.isLabel(name) && !this.typeNamed(name))
        return this.relations.read(name, at, this);
      const infinity = this.typeNamed(name) ? undefined : infinityNamed(name, at);
      return infinity ?? this.#supplied(name, at) ?? this.#lacking(name, at);
    }
    const operands = this.#namesakes(name, global.routine, at);
    const call = callOf(global.routine, operands, at);
    return { ...this.#valueOf(name, () => shownAs(call(), name), global.routine, at), name };
  }

  applied(
    name: string,
    operands: readonly Term[],
    at: Place,
    quoted: string,
    source: SourceText,
  ): Term {
    const isNear = this.#local(name) !== undefined || this.#isField(name);
    const isElement = isNear && takesIndices(this.typeNamed(name), operands.length);
    const global = isElement ? undefined : this.globals.values.get(name, at);
    if (global?.kind === 'routine') {
      const call = this.#call(name, global.routine, operands, at);
      const term = { ...this.#valueOf(name, call, global.routine, at), quoted };
      return name === global.routine.name ? term : spelt(term, { sign: name });
    }
    if (!isNear && this.relations.has(name))
      throw new SourceError(
        at,
        `\`${name}\` names a relation, and takes no arguments. To substitute in it, write \`${name}(x := E)\`.`,
      );
    const couldCall = (callee: Routine): boolean => {
      const written = callee.parameters.filter((each) => !implicitArgument(each, this.#records));
      return written.length <= operands.length && operands.length <= callee.parameters.length;
    };
    const array =
      this.#localTerm(name, at, couldCall) ??
      this.#value(name, at, couldCall) ??
      (operands.length === 1 && this.#supplied(name, at));
    if (!array) return this.#lacking(name, at, 'function');
    const { type } = array.slot;
    if (type.kind === 'array' ? !takesIndices(type, operands.length) : operands.length === 0) {
      const indices = takesIndices(type, 2) ? 'one index or two' : 'one index';
      throw new SourceError(at, `The array \`${name}\` takes ${indices}.`);
    }
    return indexed(array, operands, { at, quoted }, source);
  }

  later(name: string, at: Place): () => Term | undefined {
    const local = this.#local(name);
    return () => local?.term(at) ?? this.#value(name, at, () => false);
  }

  dottedArguments(name: string, next: string): number {
    const isNear = this.#local(name) ?? (this.#isField(name) || this.relations.has(name));
    const callee = isNear ? undefined : this.globals.mentioned(name);
    if (!callee) return 0;
    // A function that is named alone is called too, and `f.q` may be a field of its result.
    const { known, type } = this.globals.resultOf(callee);
    const isField =
      type.kind === 'record' ? type.fields.has(next.split('.')[0]) : next === 'length';
    if (known ? isField : next !== '(' && this.#mayStandAlone(callee)) return 0;
    return callee.parameters.filter((each) => !implicitArgument(each, this.#records)).length;
  }

  /** A call as a statement. Without brackets there are no `operands`. */
  cited(name: string, operands: readonly Term[] | undefined, at: Place): (() => Call) | undefined {
    const global = this.globals.values.get(name, at);
    if (global?.kind !== 'routine') return void this.#lacking(name, at, 'function');
    if (operands) return this.#call(name, global.routine, operands, at);
    return callOf(global.routine, this.#namesakes(name, global.routine, at), at);
  }

  /** The same name is the same unknown, wherever the variables of its first place are in scope. */
  unknown(name: string, at: Place): Term {
    const dummies = this.#visibleDummies().filter(({ ranging }) => !ranging);
    const locals = [
      ...this.variables.live(at).filter((local) => this.#sees(local)),
      ...(this.#view === 'ensures' && this.result ? [this.result] : []),
      ...this.#replaced,
      ...dummies.map(({ local }) => local),
    ];
    const [earlier, here] = [this.#unknowns.get(name), new Set(locals)];
    if (earlier?.locals.every((local) => here.has(local))) {
      const { slot, quoted, build } = earlier.term;
      return { slot, quoted, at, build: () => ({ ...(build() as Call), at }) };
    }
    const slot = new Slot();
    let call: Call | undefined;
    const inScope = (): Variable[] => locals.map((local) => local.variable);
    const build = (): Call => (call ??= unknown(name, slot.type, inScope(), at));
    const term = { slot, at, quoted: `\`?${name}\``, build };
    this.#unknowns.set(name, { locals, term });
    return term;
  }

  /** What is assigned to. If it is new, it is the caller's to declare, after reading the values. */
  target(name: string, at: Place, isElement: boolean): Local {
    const refuse = (reason: string): never => {
      throw new SourceError(at, `\`${name}\` ${reason}`);
    };
    const local = this.variables.get(name);
    if (local?.access === 'variable') return local;
    if (local?.access === 'parameter' && isElement) return local;
    const field = (isElement || this.#fieldsUsed.has(name)) && this.#fields.get(name)?.at(0);
    if (local || field) {
      const copy = isElement || local?.slot.type.kind === 'array' ? `copy(${name})` : name;
      const what = local ? `a ${local.access}` : field && `a field of \`${field.sourceName}\``;
      refuse(`is ${what}, and may not change. Work on a copy: \`${name}1 := ${copy}\`.`);
    }
    if (this.relations.has(name)) refuse('names a relation. Give the variable another name.');
    if (this.globals.values.meanings(name).at(0)?.kind === 'constant')
      refuse('is a constant, and may not change. Give the variable another name.');
    const fresh = this.fresh(name, 'variable');
    if (!isElement || this.variables.supply(fresh, at)) return fresh;
    return refuse(
      `has no elements yet. Begin with \`${name} := (ARRAY i: 0 ≤ i < n: 0)\`, or a copy.`,
    );
  }

  /**
   * A postcondition cannot see variables. Yet whoever writes `r = result` beside a variable `result`
   * does not mean `r = r`. Call this once the body and the postcondition have both been read.
   */
  refuseResultAsVariable(): void {
    const { implicitly, byName } = this.#resultUsed;
    if (implicitly && byName && this.variables.ever.has('result'))
      throw this.#ambiguousResult(implicitly, AS_VARIABLE);
  }

  #sees({ access }: Local): boolean {
    return access !== 'variable' || this.#view === 'body' || this.#view === 'anywhere';
  }

  /** A named relation speaks of the program's variables, whatever quantifiers stand around it. */
  #visibleDummies(): (Dummy & { readonly local: Local })[] {
    return this.#dummies.filter(({ level }) => level === this.relations.reading.length);
  }

  #local(name: string): Local | undefined {
    return this.#dummy(name) ?? this.#variable(name);
  }

  #dummy(name: string): Local | undefined {
    return this.#visibleDummies().findLast(({ local }) => local.sourceName === name)?.local;
  }

  #variable(name: string): Local | undefined {
    const local =
      this.#view === 'anywhere' ? this.variables.ever.get(name) : this.variables.get(name);
    if (local && this.#sees(local)) return local;
    const hasResult = this.#view === 'ensures' || this.#view === 'anywhere';
    const result = this.returned(name) ?? (name === 'result' ? this.result : undefined);
    return (hasResult && result) || this.#replaced.find(({ sourceName }) => sourceName === name);
  }

  /** `couldCall` tells whether a function of that name would fit where the name stands. */
  #localTerm(
    name: string,
    at: Place,
    couldCall: CouldCall = (callee) => this.#mayStandAlone(callee),
  ): Term | undefined {
    const local = this.#local(name);
    const mayBeResult = name === 'result' && this.#view === 'ensures' && !this.returned(name);
    // A parameter or a dummy hides the implicit result.
    if (mayBeResult && this.result && local?.access !== 'parameter') {
      const other = this.#besideResult(couldCall);
      if (other) throw this.#ambiguousResult(at, other);
      this.#resultUsed.implicitly ??= at;
    }
    if (local && this.#view === 'ensures' && local === this.returned(name))
      this.#resultUsed.byName ??= at;
    return local?.term(at);
  }

  #ambiguousResult(at: Place, other: Meaning): SourceError {
    const names = this.result?.parts.map(({ sourceName }) => sourceName) ?? [];
    return ambiguous('result', at, asResult(names), other);
  }

  #besideResult(couldCall: CouldCall): Meaning | undefined {
    if (this.variables.get('result')?.access === 'constant') return asDeclared('constant');
    if (this.relations.has('result')) return asDeclared('relation');
    const [record] = this.#fields.get('result') ?? [];
    if (record) return asField(record.sourceName, 'result');
    const global = this.globals.values.meanings('result').find((each) => fits(each, couldCall));
    return global && asDeclared(global.kind);
  }

  /** Whether its name, with no arguments, could be a call here. */
  #mayStandAlone(callee: Routine): boolean {
    const slot = this.globals.resultOf(callee);
    if (slot === this.result?.slot || slot.type.kind === 'void') return false;
    return callee.parameters.every(
      (each) => this.typeNamed(each.name) ?? implicitArgument(each, this.#records),
    );
  }

  /** A name is a variable or a field throughout, or a mistake would pass for the other. */
  #isField(name: string): boolean {
    return this.#fields.has(name) && !this.variables.ever.has(name) && !this.returned(name);
  }

  /** A field, or a constant of the top level. */
  #value(name: string, at: Place, couldCall: CouldCall): Term | undefined {
    const term = (value: Expression): Term => ({
      slot: new Slot(typeOf(value)),
      at,
      quoted: `\`${name}\``,
      build: () => value,
    });
    const [record, other] = (this.#isField(name) && this.#fields.get(name)) || [];
    if (!record) {
      const global = this.globals.values.get(name, at);
      return global?.kind === 'constant' ? term(global.value) : undefined;
    }
    const meaning = asField(record.sourceName, name);
    if (other) throw ambiguous(name, at, asField(other.sourceName, name), meaning);
    const field = term(fieldIn(record, name));
    const global = this.globals.values.declared(name);
    if (global && fits(global, couldCall)) {
      const [own, rival] = [field.slot.type, this.globals.slotOf(global)];
      // If their types differ, only one can be meant. A call could also stand for an element.
      const mayAgree =
        !rival.known ||
        sameType(own, rival.type) ||
        (global.kind === 'routine' && own.kind === 'array');
      if (mayAgree) throw ambiguous(name, at, meaning, asDeclared(global.kind));
    }
    this.#fieldsUsed.add(name);
    return field;
  }

  #supplied(name: string, at: Place): Term | undefined {
    if (this.#view !== 'body' || name.endsWith('′') || this.relations.has(name)) return undefined;
    return this.variables.supply(this.fresh(name, 'variable'), at)?.term(at);
  }

  #namesakes(called: string, { parameters }: Routine, at: Place): Term[] {
    this.#errors.spend(parameters.length * (1 + this.#records.length), at);
    return parameters.map((parameter) => {
      const { name } = parameter;
      const term =
        this.#localTerm(name, at, () => false) ??
        implicitArgument(parameter, this.#records)?.term(at) ??
        this.#value(name, at, () => false) ??
        this.#supplied(name, at);
      if (term) return term;
      const said = parameters
        .filter((each) => !implicitArgument(each, this.#records))
        .map((each) => each.name);
      const reason = `\`${called}\` alone stands for \`${called}(${said.join(', ')})\`, but there is no \`${name}\` here. Assign to it first, or write the arguments.`;
      throw new SourceError(at, reason);
    });
  }

  #call(name: string, callee: Routine, operands: readonly Term[], at: Place): () => Call {
    this.#errors.spend(callee.parameters.length * (1 + this.#records.length), at);
    return callOf(callee, completed(name, callee, operands, this.#records, at), at);
  }

  #valueOf(name: string, build: () => Call, callee: Routine, at: Place): Term {
    const slot = this.globals.resultOf(callee);
    if (slot.type.kind !== 'void') return { slot, at, quoted: `\`${name}\``, build };
    throw new SourceError(at, `\`${name}\` has no result. Call it as a statement.`);
  }

  /** Says so once for each name, and reads on. */
  #lacking(name: string, at: Place, kind: 'variable' | 'function' = 'variable'): Term {
    const excused = this.globals.incomplete || this.globals.broken.has(name);
    if (excused || this.#missing.has(name)) this.#errors.count += 1;
    else this.#errors.add(new SourceError(at, this.#whyLacking(name, kind)));
    this.#missing.add(name);
    return anything(at);
  }

  #whyLacking(name: string, kind: 'variable' | 'function'): string {
    if (kind === 'function')
      return `There is no function or array \`${name}\`. Define it, or \`use\` the file that has it.`;
    const use = this.relations.reading.at(0);
    const where = use ? `where \`${use.name}\` is used, in line ${use.at.line}` : 'here';
    if (this.#view === 'anywhere') return `There is no \`${name}\` in this function.`;
    if (this.#view !== 'body') {
      const whole = this.#view === 'ensures' ? this.result : undefined;
      const parts = whole?.parts.length === 0 ? [whole] : (whole?.parts ?? []);
      const result = parts.map(({ sourceName }) => ` and \`${sourceName}\``).join('');
      return `There is no \`${name}\` ${where}. This may mention only parameters, constants${result}.`;
    }
    return this.variables.ever.has(name)
      ? `\`${name}\` has no value ${where}. Assign to it before the loop or the selection, or in every branch.`
      : `\`${name}\` has no value ${where}. Assign to it first, as in \`${name} := 0\`, or make it a constant with \`con ${name} = …\`.`;
  }
}

type CouldCall = (callee: Routine) => boolean;

function fits(global: Global, couldCall: CouldCall): boolean {
  return global.kind !== 'routine' || couldCall(global.routine);
}

function fieldIn(record: Local, name: string): Expression {
  return { kind: 'field', record: record.variable, name };
}

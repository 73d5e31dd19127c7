// What a routine's variables, and the expressions made of them, are called in the other spelling.
import {
  binders,
  mapChildren,
  subexpressions,
  typeOf,
  variable,
} from '../../language/expression.ts';
import type { Call, Expression, Routine, Type, Variable } from '../../language/syntax.ts';
import { isNamedRecord, sameType } from '../../language/types.ts';
import { putInto } from '../../language/unknown.ts';
import { originalOf, perhapsModulo } from '../../language/written.ts';
import { legalName, type ModuleNames } from './module-names.ts';
import { partsOfRoutine, stepsOf, withOriginals } from './parts.ts';

export interface NamesInUse {
  /** What stands for each variable in reach, by the name that it was read with. */
  readonly meanings: Map<string, Variable>;
  /** The words in use, also by variables that are out of reach but would not be when written. */
  readonly taken: Set<string>;
}

export function inside({ meanings, taken }: NamesInUse): NamesInUse {
  return { meanings: new Map(meanings), taken: new Set(taken) };
}

export class RoutineNames {
  /** The routine's parameters are in it. */
  readonly scope: NamesInUse = { meanings: new Map(), taken: new Set() };
  /** The fields of record parameters that go by their own names, each with its parameter. */
  readonly fields: Map<string, Variable> = new Map();
  /** The type of each word that has been given out. */
  readonly words: Map<string, Type> = new Map();
  readonly parameters: readonly Variable[];
  readonly #names: ModuleNames;
  /** Those of all the fields of its record parameters. */
  readonly #fieldWords: string[] = [];
  readonly #records: readonly Variable[];
  readonly #read: ReadonlySet<string>;

  constructor(routine: Routine, names: ModuleNames) {
    this.#names = names;
    this.#records = routine.parameters.filter(({ type }) => isNamedRecord(type));
    const parts = partsOfRoutine(routine);
    const variables = parts.flatMap((part) => (part.kind === 'variable' ? part : binders(part)));
    this.#read = new Set(variables.map(({ name }) => name));
    const { taken } = this.scope;
    const hinted = stepsOf(routine).flatMap(({ mentioned }) => [...mentioned.values()]);
    for (const callee of [...routine.callees, ...hinted]) taken.add(names.of(callee) ?? '');
    // A parameter may hide a constant, but not one that is used.
    for (const part of withOriginals(parts)) taken.add(names.peek(part) ?? '');
    this.parameters = routine.parameters.map((parameter) => this.declare(parameter, this.scope));
    for (const name of names.constants()) taken.add(name);
    this.#findFields(parts);
  }

  /** A word for the variable, which captures nothing. */
  declare({ name, type }: Variable, scope: NamesInUse): Variable {
    const word = this.unused(name, type, scope);
    const written = variable(word, type);
    scope.meanings.set(name, written);
    scope.taken.add(word);
    this.words.set(word, type);
    return written;
  }

  unused(name: string, type: Type, { taken }: NamesInUse): string {
    const { rules } = this.#names;
    // In the notation, what each branch declares is one variable.
    const misfits = (word: string): boolean =>
      rules.kind === 'notation' && !sameType(this.words.get(word) ?? type, type);
    const isTaken = (word: string): boolean =>
      taken.has(word) || misfits(word) || (word !== name && this.#read.has(word));
    return legalName(name, rules, isTaken, type.kind === 'integer' ? 'number' : 'other');
  }

  /** The same expression in the words of the other spelling. A constant becomes a variable. */
  rename(expression: Expression, scope: NamesInUse): Expression {
    const constant = expression.kind !== 'variable' && this.#names.of(expression);
    if (constant) return variable(constant, typeOf(expression));
    const original = originalOf(expression);
    if (original && isMadeOfNames(original, this.#names)) return this.rename(original, scope);
    switch (expression.kind) {
      case 'variable':
        return scope.meanings.get(expression.name) ?? expression;
      case 'field': {
        if (this.isBareField(expression)) return variable(expression.name, typeOf(expression));
        const record = this.rename(expression.record, scope);
        return { kind: 'field', record, name: this.#names.field(expression.name) };
      }
      case 'record': {
        const fields = [...expression.fields].map(
          ([name, value]) => [this.#names.field(name), this.rename(value, scope)] as const,
        );
        return { kind: 'record', fields: new Map(fields) };
      }
      case 'quantified': {
        const inner = inside(scope);
        const dummies = expression.dummies.map((dummy) => this.#dummy(dummy, inner));
        const [range, body] = [expression.range, expression.body].map((x) => this.rename(x, inner));
        return { ...expression, dummies, range, body };
      }
      case 'call': {
        const call = this.call(expression, scope);
        const isAboutRecord = expression.operands.length === 1 && this.#leavesOut(expression, 0);
        return isAboutRecord ? (this.bareCall(expression, scope) ?? call) : call;
      }
      default:
        return mapChildren(perhapsModulo(expression), (child) => this.rename(child, scope));
    }
  }

  call(call: Call, scope: NamesInUse): Call {
    const { callee } = call;
    if (callee.role === 'unknown') {
      const parameters = putInto(call).map(([own]) => scope.meanings.get(own.name) ?? own);
      const operands = putInto(call).map(([, value]) => this.rename(value, scope));
      return { ...call, callee: { ...callee, parameters }, operands };
    }
    const written = call.operands.filter(
      (_, position) => callee.changes.length > 0 || !this.#leavesOut(call, position),
    );
    const operands = (written.length > 0 ? written : call.operands).map((x) =>
      this.rename(x, scope),
    );
    return {
      ...call,
      callee: { ...callee, name: this.#names.of(callee) ?? callee.name },
      operands,
    };
  }

  /**
   * A condition such as `Q1`, which in the notation takes the variables that have the names of its
   * parameters. That goes by the names as they will be written, in the callee as well as here.
   */
  bareCall({ callee, operands }: Call, scope: NamesInUse): Variable | undefined {
    const names = this.#names;
    const name = names.of(callee);
    const fits = names.rules.kind === 'notation' && callee.result.type.kind === 'boolean';
    if (!name || !fits || name === 'result' || this.#fieldWords.includes(name)) return undefined;
    const { parameters } = names.declares(callee) ? new RoutineNames(callee, names) : callee;
    const isNamesake = (operand: Expression, position: number): boolean =>
      operand.kind === 'variable' &&
      scope.meanings.get(operand.name)?.name === parameters[position].name &&
      !this.fields.has(operand.name) &&
      parameters[position].name !== 'result';
    if (operands.length === 0 || !operands.every(isNamesake)) return undefined;
    return variable(name, callee.result.type);
  }

  isBareField(expression: Extract<Expression, { kind: 'field' }>): boolean {
    return (
      expression.record.kind === 'variable' &&
      this.fields.get(expression.name)?.name === expression.record.name
    );
  }

  /** In the notation a dummy, and nothing else, may keep its primes. */
  #dummy(dummy: Variable, scope: NamesInUse): Variable {
    const mayKeep = this.#names.rules.kind === 'notation' && /^[a-z]\w*′+$/i.test(dummy.name);
    if (!mayKeep) return this.declare(dummy, scope);
    scope.meanings.set(dummy.name, dummy);
    return dummy;
  }

  #leavesOut({ callee, operands }: Call, position: number): boolean {
    const theirs = callee.parameters.filter(({ type }) => type.kind === 'record');
    const [operand, [own, other]] = [operands[position], this.#records];
    return (
      this.#names.rules.kind === 'notation' &&
      theirs.length === 1 &&
      other === undefined &&
      operand.kind === 'variable' &&
      operand.name === own?.name &&
      operand.name === callee.parameters[position].name &&
      this.scope.meanings.get(own.name)?.name === own.name
    );
  }

  #findFields(parts: readonly Expression[]): void {
    const { rules } = this.#names;
    const all = this.#records.flatMap((record) =>
      record.type.kind === 'record'
        ? [...record.type.fields.keys()].map((name) => ({ name, record }))
        : [],
    );
    for (const { name, record } of all) {
      const isTaken = (word: string): boolean =>
        this.scope.taken.has(word) || this.#names.has(word);
      const isAlone = all.filter((other) => other.name === name).length === 1;
      const isFree = legalName(name, rules, isTaken) === name && name !== 'result';
      if (isAlone && isFree) this.fields.set(name, record);
    }
    if (rules.kind === 'notation') {
      this.#fieldWords.push(...all.map(({ name }) => this.#names.field(name)));
      for (const word of this.#fieldWords) this.scope.taken.add(word);
      return;
    }
    // TypeScript takes a line to name them, which is not worth it for one use.
    const uses = parts.flatMap((x) => (x.kind === 'field' && this.isBareField(x) ? x.name : []));
    for (const name of this.fields.keys()) {
      if (uses.length > 1 && uses.includes(name) && !this.#read.has(name))
        this.scope.taken.add(name);
      else this.fields.delete(name);
    }
  }
}

function isMadeOfNames(expression: Expression, names: ModuleNames): boolean {
  return subexpressions(expression).some((part) => names.knows(part));
}

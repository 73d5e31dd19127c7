// Checks a routine before it is run or proved: that its types fit, that each variable is bound where
// it is used, and that none is bound twice. The readers see to all this first, with better messages,
// so what fails here is a fault of ours. To catch that, this file shares no code with them.
import { SourceError } from './source-error.ts';
import { ARRAY, BOOLEAN, EXTENDED, INTEGER, VOID } from './syntax.ts';
import type { Alternative, Call, Command, Expression, Loop, Operation, Place } from './syntax.ts';
import type { Quantified, Relation, Routine, Type, Variable } from './syntax.ts';

/** A routine that breaks the rules of the language, though its text was accepted. */
export class IllFormed extends SourceError {}

/** @throws {IllFormed} */
export function checkRoutine(routine: Routine): void {
  new Checker(routine).check();
}

const accepted = new WeakSet<Routine>();

/**
 * Checks a routine and all that it calls, unless that was done before. This is for the moment of its
 * use, since a routine may be built or changed after it was read.
 */
export function checkBeforeUse(routine: Routine): void {
  if (accepted.has(routine)) return;
  const found = new Set([routine]);
  for (const next of found)
    for (const callee of new Checker(next).check()) if (!accepted.has(callee)) found.add(callee);
  for (const each of found) accepted.add(each);
}

/** Equal for equal types. `infinite` is the word for a number that may be infinite. */
function show(type: Type, infinite: string = 'integer or ∞'): string {
  if (type.kind === 'array') return `array of ${show(type.element ?? INTEGER)}`;
  if (type.kind === 'integer' && type.mayBeInfinite) return infinite;
  if (type.kind !== 'record') return type.kind;
  const fields = [...type.fields].map(([name, field]) => `${name}: ${show(field, infinite)}`);
  return `{ ${fields.sort().join(', ')} }`;
}

function same(x: Type, y: Type): boolean {
  return x === y || show(x) === show(y);
}

/** The type that has the values of both, which differ at most in infinities. */
function union(x: Type, y: Type): Type {
  if (x.kind === 'integer') return x.mayBeInfinite ? x : y;
  if (x.kind !== 'record' || y.kind !== 'record') return x;
  const fields = [...x.fields].map(
    ([name, z]) => [name, union(z, y.fields.get(name) ?? z)] as const,
  );
  return { kind: 'record', fields: new Map(fields) };
}

/** What an array keeps of a value of this type. */
function stored(type: Type): Type {
  return type.kind === 'integer' ? INTEGER : type;
}

function assignedIn(command: Command): readonly Variable[] {
  if (command.kind === 'assign') return command.targets;
  if (command.kind === 'hole') return command.changes;
  if (!('alternatives' in command)) return [];
  return command.alternatives.flatMap(({ body }) => body.flatMap(assignedIn));
}

interface Block {
  /** The variables that are first assigned in it, and so end with it. */
  readonly declared: Map<string, Variable>;
  /** Whether a run can get to its end. */
  goesOn: boolean;
}

class Checker {
  readonly #routine: Routine;
  readonly #scope = new Map<string, Variable>();
  /** The names that nothing may assign to. */
  readonly #fixed = new Set<string>();
  /** Variables whose name another has taken. A use of one would get the other's value. */
  readonly #hidden = new Set<Variable>();
  readonly #callees = new Set<Routine>();
  /** The loops around the command that is being checked. */
  readonly #loops: { hasBreak: boolean }[] = [];
  #at: Place;

  constructor(routine: Routine) {
    this.#routine = routine;
    this.#at = routine.at;
  }

  /** Gives the routines that it calls. */
  check(): ReadonlySet<Routine> {
    const { parameters, changes, abbreviations, result, bound, body, at } = this.#routine;
    const { requires, exactIf, ensures, trigger } = this.#routine;
    for (const parameter of parameters) {
      if (show(parameter.type).includes('∞')) this.#fail(`\`${parameter.name}\` may be infinite`);
      this.#bindOnce(parameter);
    }
    for (const [name, value] of abbreviations)
      this.#bindOnce({ kind: 'variable', name, type: this.#value(value) });
    this.#relations([...requires, ...exactIf]);
    if (bound) this.#expect(bound.value, INTEGER);
    for (const call of trigger) this.#call(call);
    this.#bindOnce(result);
    if (result.type.kind === 'void') this.#scope.delete(result.name);
    this.#relations(ensures);
    this.#scope.delete(result.name);
    for (const array of changes) {
      if (!parameters.includes(array) || array.type.kind !== 'array')
        this.#fail(`it changes \`${array.name}\`, which is no array parameter`);
      this.#fixed.delete(array.name);
    }
    if (this.#block(body).goesOn && result.type.kind !== 'void')
      this.#fail('it can end without a result', at);
    return this.#callees;
  }

  #fail(fault: string, at: Place = this.#at): never {
    const reason = `\`${this.#routine.name}\` was not read rightly: ${fault}. The fault is ours, not yours. Please report it, with this text.`;
    throw new IllFormed(at, reason);
  }

  #bindOnce(variable: Variable): void {
    const { name } = variable;
    if (this.#fixed.has(name)) this.#fail(`\`${name}\` is bound twice`, this.#routine.at);
    this.#fixed.add(name);
    this.#scope.set(name, variable);
  }

  #relations(relations: readonly Relation[]): void {
    for (const { condition, at } of relations) {
      this.#at = at;
      this.#expect(condition, BOOLEAN);
    }
  }

  #block(commands: readonly Command[]): Block {
    const block: Block = { declared: new Map(), goesOn: true };
    for (const command of commands) {
      this.#at = command.at;
      if (!this.#command(command, block)) block.goesOn = false;
    }
    for (const name of block.declared.keys()) this.#scope.delete(name);
    return block;
  }

  /** Gives whether a run can go on to the next command. */
  #command(command: Command, block: Block): boolean {
    switch (command.kind) {
      case 'assign': {
        const { targets, values } = command;
        if (new Set(targets.map(({ name }) => name)).size < targets.length)
          this.#fail('a variable is assigned twice in one statement');
        const types = targets.map(({ type }) => type);
        this.#expectAll(values, types).forEach((type, i) => this.#hold(type, types[i]));
        for (const target of targets) this.#assign(target, block);
        return true;
      }
      case 'hole':
        for (const target of command.changes) this.#assign(target, block);
        return true;
      case 'if':
        if (command.twoWay && command.alternatives.length !== 2)
          this.#fail('a two-way selection has another number of guards');
        return this.#join(this.#alternatives(command.alternatives), block);
      case 'do':
        return this.#loop(command);
      case 'cite':
        this.#call(command.call);
        return true;
      case 'assert':
        this.#relations(command.relations);
        return true;
      case 'calculate':
        for (const { left, link, right } of command.steps) {
          const operator = link === 'follows' ? 'implies' : link;
          this.#operation({ kind: 'operation', operator, operands: [left, right] });
        }
        this.#expect(command.conclusion, BOOLEAN);
        return true;
      case 'return':
        this.#hold(command.value ? this.#value(command.value) : VOID, this.#routine.result.type);
        return false;
      case 'break':
      case 'continue': {
        const loop = this.#loops.at(-1) ?? this.#fail(`there is no loop to ${command.kind}`);
        loop.hasBreak ||= command.kind === 'break';
        return false;
      }
    }
  }

  /** Blocks of TypeScript leave no trace, so a local may take the name of one that has ended. */
  #assign(target: Variable, block: Block): void {
    const { name, type } = target;
    const earlier = this.#scope.get(name);
    const isNew = !earlier || !same(earlier.type, type);
    const isParameter = this.#routine.changes.some((array) => array.name === name);
    if (this.#fixed.has(name) || (isNew && isParameter)) this.#fail(`\`${name}\` is bound twice`);
    if (earlier) this.#hidden.add(earlier);
    this.#hidden.delete(target);
    this.#scope.set(name, target);
    if (isNew) block.declared.set(name, target);
  }

  #alternatives(alternatives: readonly Alternative[]): Block[] {
    for (const { guard, at } of alternatives) {
      this.#at = at;
      this.#expect(guard, BOOLEAN);
    }
    return alternatives.map(({ body }) => this.#block(body));
  }

  /** A variable outlives a selection if each branch that goes on has assigned it. */
  #join(branches: readonly Block[], block: Block): boolean {
    const open = branches.filter(({ goesOn }) => goesOn);
    for (const [name, local] of branches.flatMap(({ declared }) => [...declared])) {
      const has = ({ declared }: Block): boolean =>
        same(declared.get(name)?.type ?? VOID, local.type);
      if (!this.#scope.has(name) && open.every(has)) this.#assign(local, block);
    }
    return open.length > 0;
  }

  #loop(loop: Loop): boolean {
    const { changes, invariant, bound, alternatives, at } = loop;
    // A proof takes all but `changes` to keep their values, so any other target must be the round's own.
    const listed = new Set(changes.map(({ name }) => name));
    for (const { name } of assignedIn(loop)) if (!listed.has(name)) this.#scope.delete(name);
    this.#relations(invariant);
    if (bound) this.#expect(bound.value, INTEGER);
    const exits = { hasBreak: false };
    this.#loops.push(exits);
    this.#alternatives(alternatives);
    this.#loops.pop();
    this.#at = at;
    for (const variable of changes) this.#variable(variable);
    return (
      exits.hasBreak || !alternatives.some(({ guard }) => guard.kind === 'literal' && guard.value)
    );
  }

  /** That a number is finite where it must be is for a proof to show. */
  #fit(type: Type, wanted: Type): void {
    if (type !== wanted && show(type, 'integer') !== show(wanted, 'integer'))
      this.#misfit(type, wanted);
  }

  #fitExactly(type: Type, wanted: Type): void {
    if (!same(type, wanted)) this.#misfit(type, wanted);
  }

  /** A variable may be infinite if a written ∞ flows into it. */
  #hold(type: Type, held: Type): void {
    this.#fit(type, held);
    this.#fitExactly(union(held, type), held);
  }

  #misfit(type: Type, wanted: Type): never {
    return this.#fail(`${show(type)} stands where ${show(wanted)} is needed`);
  }

  #expect(expression: Expression, wanted: Type): Type {
    const type = this.#value(expression);
    this.#fit(type, wanted);
    return type;
  }

  #expectAll(expressions: readonly Expression[], wanted: readonly Type[]): Type[] {
    if (expressions.length !== wanted.length)
      this.#fail(`${expressions.length} values stand where ${wanted.length} are needed`);
    return expressions.map((expression, position) => this.#expect(expression, wanted[position]));
  }

  /** The type of an expression, which must have a value. Of infinities, only written ones count. */
  #value(expression: Expression | undefined): Type {
    const type = expression ? this.#type(expression) : VOID;
    return type.kind === 'void' ? this.#fail('a value is missing') : type;
  }

  #type(expression: Expression): Type {
    switch (expression.kind) {
      case 'literal':
        if (typeof expression.value === 'boolean') return BOOLEAN;
        if (Number.isSafeInteger(expression.value)) return INTEGER;
        if (Math.abs(expression.value) === Infinity) return EXTENDED;
        return this.#fail(`${expression.value} is no exact integer`);
      case 'variable':
        return this.#variable(expression);
      case 'operation':
        return this.#operation(expression);
      case 'call':
        return this.#call(expression);
      case 'quantified':
        return this.#quantified(expression);
      case 'record': {
        const fields = [...expression.fields].map(([name, x]) => [name, this.#value(x)] as const);
        return { kind: 'record', fields: new Map(fields) };
      }
      case 'field': {
        const record = this.#value(expression.record);
        const field = record.kind === 'record' && record.fields.get(expression.name);
        return field || this.#fail(`${show(record)} has no field \`${expression.name}\``);
      }
      case 'every':
        return this.#fail('it has a formula that only wp may make');
    }
  }

  #variable(use: Variable): Type {
    const binding = this.#scope.get(use.name) ?? this.#fail(`\`${use.name}\` is not bound`);
    if (this.#hidden.has(use)) this.#fail(`\`${use.name}\` is hidden by another of that name`);
    this.#fitExactly(binding.type, use.type);
    return use.type;
  }

  #call({ callee, operands, output }: Call): Type {
    const types = callee.parameters.map(({ type }) => type);
    this.#expectAll(operands, types);
    if (callee.role !== 'unknown') this.#callees.add(callee);
    if (output && !callee.changes.includes(output))
      this.#fail(`\`${callee.name}\` does not change \`${output.name}\``);
    return (output ?? callee.result).type;
  }

  #quantified({ quantifier, dummies, range, body }: Quantified): Type {
    const names = dummies.map(({ name }) => name);
    if (names.length === 0 || new Set(names).size < names.length)
      this.#fail(`a quantifier has the dummies (${names.join(', ')})`);
    const outers = names.flatMap((name) => this.#scope.get(name) ?? []);
    for (const outer of outers) this.#hidden.add(outer);
    for (const dummy of dummies) {
      this.#fitExactly(dummy.type, INTEGER);
      this.#hidden.delete(dummy);
      this.#scope.set(dummy.name, dummy);
    }
    this.#expectAll([range], [BOOLEAN]);
    const term = this.#value(body);
    for (const name of names) this.#scope.delete(name);
    for (const outer of outers) {
      this.#scope.set(outer.name, outer);
      this.#hidden.delete(outer);
    }
    switch (quantifier) {
      case 'forAll':
      case 'exists':
      case 'count':
        this.#fit(term, BOOLEAN);
        return quantifier === 'count' ? INTEGER : BOOLEAN;
      case 'sum':
      case 'product':
        this.#fit(term, INTEGER);
        return INTEGER;
      case 'minimum':
      case 'maximum':
        this.#fit(term, INTEGER);
        return term;
      case 'tabulate':
        return { kind: 'array', element: stored(this.#scalar(term)) };
    }
  }

  #scalar(type: Type): Type {
    if (type.kind === 'integer' || type.kind === 'boolean') return type;
    return this.#fail(`${show(type)} stands where integer or boolean is needed`);
  }

  #element(type: Type | undefined = VOID): Type {
    if (type.kind === 'array') return type.element ?? INTEGER;
    return this.#fail(`${show(type)} stands where an array is needed`);
  }

  #operation({ operator, operands, type }: Operation): Type {
    const given = operands.map((operand) => this.#value(operand));
    const [first = VOID, second = VOID] = given;
    const takes = (wanted: readonly Type[], result: Type): Type => {
      if (given.length !== wanted.length) this.#fail(`${operator} has ${given.length} operands`);
      given.forEach((each, position) => this.#fit(each, wanted[position]));
      return result;
    };
    const oneOrMore = (each: Type): Type[] => Array<Type>(given.length || 1).fill(each);
    const scalarElement = (): Type => this.#scalar(this.#element(first));
    switch (operator) {
      case '+':
      case '-':
        return given.reduce(union, takes([INTEGER, INTEGER], INTEGER));
      case '*':
      case '/':
      case 'div':
      case 'quot':
      case 'rem':
      case 'power':
        return takes([INTEGER, INTEGER], INTEGER);
      case 'negate':
        return takes([INTEGER], first);
      case 'abs':
        return takes([INTEGER], INTEGER);
      case 'max':
      case 'min':
        return given.reduce(union, takes(oneOrMore(INTEGER), INTEGER));
      case '<':
      case '<=':
      case '>':
      case '>=':
        return takes([INTEGER, INTEGER], BOOLEAN);
      case '=':
      case '!=':
        return takes([this.#scalar(first), first], BOOLEAN);
      case 'and':
      case 'or':
        return takes(oneOrMore(BOOLEAN), BOOLEAN);
      case 'implies':
        return takes([BOOLEAN, BOOLEAN], BOOLEAN);
      case 'not':
        return takes([BOOLEAN], BOOLEAN);
      case 'if':
        return union(takes([BOOLEAN, second, second], second), given[2]);
      case 'list': {
        const element = type ? this.#element(type) : stored(given.at(0) ?? INTEGER);
        return takes(Array<Type>(given.length).fill(element), { kind: 'array', element });
      }
      case 'index':
        return takes([first, INTEGER], this.#element(first));
      case 'length':
        return takes([{ kind: 'array', element: this.#element(first) }], INTEGER);
      case 'update':
        return takes([first, INTEGER, scalarElement()], first);
      case 'append':
        return takes([first, scalarElement()], first);
      case 'includes':
        return takes([first, scalarElement()], BOOLEAN);
      case 'copy':
        return takes([{ kind: 'array', element: scalarElement() }], first);
      case 'covered':
        return takes([INTEGER, INTEGER, ARRAY, ARRAY, INTEGER], INTEGER);
    }
  }
}

// A routine made ready for either writer: in the words of its spelling, and with each variable one
// object, which is first assigned in a block that holds all its uses.
import { allCommands, assignedBy, jumps, mayFallThrough } from '../../language/command.ts';
import {
  emptyArray,
  FALSE,
  literal,
  mapChildren,
  mapValues,
  typeOf,
  variable,
} from '../../language/expression.ts';
import { typeToHold } from '../../language/infinity.ts';
import type { Assignment, Bound, CalculationStep, Command, Place } from '../../language/syntax.ts';
import type { Expression, Relation, Routine, Type, Variable } from '../../language/syntax.ts';
import { originalOf } from '../../language/written.ts';
import type { ModuleNames } from './module-names.ts';
import { partsOf } from './parts.ts';
import { RelationNames } from './relation-names.ts';
import { inside, RoutineNames, type NamesInUse } from './routine-names.ts';

/** A relation that its author did not name has the name ''. */
export interface RenamedRoutine extends Routine {
  /** Every word that stands for a variable somewhere in it. */
  readonly words: ReadonlySet<string>;
  /** The fields that go by their own names, each with its record. */
  readonly fields: ReadonlyMap<string, Variable>;
}

export function renameRoutine(routine: Routine, names: ModuleNames): RenamedRoutine {
  return new Renamer(routine, names).routine();
}

/** A value for a variable that must have one before it gets its own. */
export function placeholder(type: Type): Expression {
  if (type.kind === 'record')
    return { kind: 'record', fields: mapValues(type.fields, placeholder) };
  return type.kind === 'array' ? emptyArray(type) : type.kind === 'boolean' ? FALSE : literal(0);
}

class Renamer {
  readonly #routine: Routine;
  readonly #names: ModuleNames;
  readonly #locals: RoutineNames;
  readonly #relationNames: RelationNames;
  readonly #assigned: readonly Variable[];
  /** The variables, as they were read, for which each written one stands. */
  readonly #sources = new Map<Variable | undefined, readonly Variable[]>();

  constructor(routine: Routine, names: ModuleNames) {
    this.#routine = routine;
    this.#names = names;
    this.#locals = new RoutineNames(routine, names);
    this.#relationNames = new RelationNames(routine, names);
    this.#assigned = allCommands(routine.body).flatMap(assignedBy);
  }

  routine(): RenamedRoutine {
    const [routine, locals] = [this.#routine, this.#locals];
    const { scope, parameters } = locals;
    const own = (each: Variable): Variable => scope.meanings.get(each.name) ?? each;
    for (const each of routine.changes) this.#sources.set(own(each), [each]);
    const fields = mapValues(locals.fields, own);
    const abbreviations = new Map<string, Expression>();
    for (const [name, value] of routine.abbreviations) {
      const constant = variable(name, typeToHold(value));
      if (this.#isAlias(constant, value, scope)) continue;
      const renamed = locals.rename(value, scope);
      if (name === 'result' && this.#names.rules.kind === 'notation') scope.taken.add(name);
      abbreviations.set(locals.declare(constant, scope).name, renamed);
    }
    const body = this.#block(routine.body, inside(scope));
    const after = inside(scope);
    const result = returnedVariable({ body, parameters }) ?? this.#result(after);
    after.meanings.set(routine.result.name, result);
    after.taken.add(result.name);
    return {
      ...routine,
      name: this.#names.of(routine) ?? routine.name,
      parameters,
      changes: routine.changes.map(own),
      result,
      abbreviations,
      requires: this.#relations(routine.requires, scope),
      ensures: this.#relations(routine.ensures, after),
      exactIf: this.#relations(routine.exactIf, scope),
      bound: this.#bound(routine.bound, scope),
      trigger: routine.trigger.map((call) => locals.call(call, scope)),
      body,
      fields,
      words: new Set([...locals.words.keys(), ...fields.keys(), result.name]),
    };
  }

  #result({ meanings, taken }: NamesInUse): Variable {
    const { name, type } = this.#routine.result;
    const scope = { meanings, taken: new Set([...taken, ...this.#locals.words.keys()]) };
    if (this.#names.has('result')) scope.taken.add('result');
    return variable(this.#locals.unused(name.replace(/′+$/, ''), type, scope), type);
  }

  /** Whether it only gives a field the name that the field goes by already. If so, it is in scope. */
  #isAlias(target: Variable, value: Expression, scope: NamesInUse): boolean {
    const isAlias =
      value.kind === 'field' &&
      this.#locals.isBareField(value) &&
      value.name === target.name &&
      this.#assigned.indexOf(target) === this.#assigned.lastIndexOf(target);
    if (isAlias) scope.meanings.set(target.name, variable(target.name, target.type));
    return isAlias;
  }

  #block(commands: readonly Command[], scope: NamesInUse): Command[] {
    const lastUse = new Map(commands.flatMap((each, i) => partsOf([each]).map((x) => [x, i])));
    return commands.flatMap((command, position) => {
      const outliving = allCommands([command])
        .flatMap(assignedBy)
        .filter((x) => command.kind === 'hole' || (lastUse.get(x) ?? 0) > position);
      const early =
        command.kind === 'assign' ? [] : this.#declareEarly(outliving, command.at, scope);
      return [...early, ...this.#command(command, scope)];
    });
  }

  /** In the notation, a hole or all the branches of a choice may declare a variable. */
  #declareEarly(variables: readonly Variable[], at: Place, scope: NamesInUse): Assignment[] {
    return variables.flatMap((each) => {
      if (this.#known(each, scope)) return [];
      const written = this.#locals.declare(each, scope);
      const namesakes = variables.filter(({ name }) => name === each.name);
      this.#sources.set(written, namesakes);
      return { kind: 'assign', targets: [written], values: [placeholder(each.type)], at };
    });
  }

  #known(target: Variable, scope: NamesInUse): Variable | undefined {
    const written = scope.meanings.get(target.name);
    return this.#sources.get(written)?.includes(target) ? written : undefined;
  }

  #target(target: Variable, scope: NamesInUse): Variable {
    const known = this.#known(target, scope);
    if (known) return known;
    const written = this.#locals.declare(target, scope);
    this.#sources.set(written, [target]);
    return written;
  }

  #command(command: Command, scope: NamesInUse): Command[] {
    const rename = (expression: Expression): Expression => this.#locals.rename(expression, scope);
    switch (command.kind) {
      case 'assign': {
        const pairs = command.targets
          .map((target, i) => ({
            target,
            value: command.values[i],
            renamed: rename(command.values[i]),
          }))
          .filter(({ target, value }) => !this.#isAlias(target, value, scope));
        const targets = pairs.map(({ target }) => this.#target(target, scope));
        const values = pairs.map(({ renamed }) => renamed);
        return pairs.length > 0 ? [{ ...command, targets, values }] : [];
      }
      case 'cite':
        return [{ ...command, call: this.#locals.call(command.call, scope) }];
      case 'return':
        return [{ ...command, value: command.value && rename(command.value) }];
      case 'hole':
        return [{ ...command, changes: command.changes.map((x) => this.#target(x, scope)) }];
      case 'assert':
        return [{ ...command, relations: this.#relations(command.relations, scope) }];
      case 'calculate':
        return [{ ...command, steps: command.steps.map((step) => this.#step(step, scope)) }];
      case 'if':
      case 'do': {
        const scopes = command.alternatives.map(() => inside(scope));
        const alternatives = command.alternatives.map(({ guard, body, at }, i) => ({
          guard: rename(guard),
          body: this.#block(body, scopes[i]),
          at,
        }));
        if (command.kind === 'do') {
          const invariant = this.#relations(command.invariant, scope);
          return [
            { ...command, alternatives, invariant, bound: this.#bound(command.bound, scope) },
          ];
        }
        // In the notation, what every branch that ends has declared stays in scope.
        const ending = scopes.filter((_, i) => {
          const { body } = alternatives[i];
          return mayFallThrough(body) && !jumps(body);
        });
        for (const word of scopes.flatMap(({ taken }) => [...taken]))
          if (ending.every(({ taken }) => taken.has(word))) scope.taken.add(word);
        return [{ ...command, alternatives }];
      }
      default:
        return [command];
    }
  }

  #step(step: CalculationStep, scope: NamesInUse): CalculationStep {
    const [left, right] = [step.left, step.right].map((x) => this.#locals.rename(x, scope));
    return { ...step, left, right, hint: this.#relationNames.hint(step) };
  }

  #relations(relations: readonly Relation[], scope: NamesInUse): Relation[] {
    const listed = new Set<string>(relations.map((each) => this.#relationNames.of(each)));
    return relations.map((relation) => {
      const { condition, at } = relation;
      const name = this.#relationNames.of(relation);
      if (condition.kind !== 'call')
        return { name, condition: this.#locals.rename(condition, scope), at };
      // In the notation, a function that stands alone gives its name to the relation.
      const own = this.#names.of(condition.callee) ?? '';
      const mayBeNamed = !name && !listed.has(own) && !this.#relationNames.mustStayUnnamed;
      listed.add(own);
      const bare = name === own && this.#locals.bareCall(condition, scope);
      if (bare) return { name: '', condition: bare, at };
      if (name || mayBeNamed) return { name, condition: this.#locals.rename(condition, scope), at };
      return { name, condition: this.#locals.call(condition, scope), at };
    });
  }

  #bound(bound: Bound | undefined, scope: NamesInUse): Bound | undefined {
    return bound && { ...bound, value: this.#locals.rename(bound.value, scope) };
  }
}

/** The variable of the body that holds the result, if the only `return` is of that, at the end. */
export function returnedVariable({
  body,
  parameters,
}: Pick<Routine, 'body' | 'parameters'>): Variable | undefined {
  const [last, all] = [body.at(-1), allCommands(body)];
  if (last?.kind !== 'return' || last.value?.kind !== 'variable') return undefined;
  const isOwn = all.flatMap(assignedBy).includes(last.value) && !parameters.includes(last.value);
  return isOwn && all.filter(({ kind }) => kind === 'return').length === 1 ? last.value : undefined;
}

/** The value of the constant called `own`, in terms of the other constants. */
export function renameInConstant(own: string, value: Expression, names: ModuleNames): Expression {
  const rename = (part: Expression): Expression => {
    const [name, original] = [names.of(part), originalOf(part)];
    if (name && name !== own) return variable(name, typeOf(part));
    return original ? rename(original) : mapChildren(part, rename);
  };
  return rename(value);
}

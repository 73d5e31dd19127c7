// A routine made ready for either writer: in the words of its spelling, and with each variable one
// object, which is first assigned in a block that holds all its uses.
import { NAME_IN_HINT } from '../../language/calculation.ts';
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
import type { Assignment, Bound, CalculationStep, Command, Place } from '../../language/syntax.ts';
import type { Expression, Relation, Routine, Type, Variable } from '../../language/syntax.ts';
import { originalOf } from '../../language/written.ts';
import { printExpression } from '../gcl/write/print.ts';
import { spell, type Names } from './names.ts';
import { inside, partsOf, Vocabulary, type Scope } from './scope.ts';

/** A relation that its author did not name has the name ''. */
export interface Respelt extends Routine {
  /** Every word that stands for a variable somewhere in it. */
  readonly words: ReadonlySet<string>;
  /** The fields that go by their own names, each with its record. */
  readonly fields: ReadonlyMap<string, Variable>;
}

export function respell(routine: Routine, names: Names): Respelt {
  return new Respeller(routine, names).routine();
}

/** A value for a variable that must have one before it gets its own. */
export function placeholder(type: Type): Expression {
  if (type.kind === 'record')
    return { kind: 'record', fields: mapValues(type.fields, placeholder) };
  return type.kind === 'array' ? emptyArray(type) : type.kind === 'boolean' ? FALSE : literal(0);
}

class Respeller {
  readonly #routine: Routine;
  readonly #names: Names;
  readonly #vocabulary: Vocabulary;
  readonly #assigned: readonly Variable[];
  /** The variables, as they were read, for which each written one stands. */
  readonly #sources = new Map<Variable | undefined, readonly Variable[]>();

  constructor(routine: Routine, names: Names) {
    this.#routine = routine;
    this.#names = names;
    this.#vocabulary = new Vocabulary(routine, names);
    this.#assigned = allCommands(routine.body).flatMap(assignedBy);
  }

  routine(): Respelt {
    const [routine, vocabulary] = [this.#routine, this.#vocabulary];
    const { scope } = vocabulary;
    const own = (each: Variable): Variable => scope.meanings.get(each.name) ?? each;
    const parameters = routine.parameters.map(own);
    for (const each of routine.changes) this.#sources.set(own(each), [each]);
    const fields = mapValues(vocabulary.fields, own);
    const abbreviations = new Map<string, Expression>();
    for (const [name, value] of routine.abbreviations) {
      const constant = variable(name, typeOf(value));
      if (this.#isAlias(constant, value, scope)) continue;
      const said = vocabulary.say(value, scope);
      abbreviations.set(vocabulary.declare(constant, scope).name, said);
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
      trigger: routine.trigger.map((call) => vocabulary.call(call, scope)),
      body,
      fields,
      words: new Set([...vocabulary.words.keys(), ...fields.keys(), result.name]),
    };
  }

  #result({ meanings, taken }: Scope): Variable {
    const { name, type } = this.#routine.result;
    const scope = { meanings, taken: new Set([...taken, ...this.#vocabulary.words.keys()]) };
    return variable(this.#vocabulary.unused(name.replace(/′+$/, ''), type, scope), type);
  }

  /** Whether it only gives a field the name that the field goes by already. If so, it is in scope. */
  #isAlias(target: Variable, value: Expression, scope: Scope): boolean {
    const isAlias =
      value.kind === 'field' &&
      this.#vocabulary.isUnsaid(value) &&
      value.name === target.name &&
      this.#assigned.indexOf(target) === this.#assigned.lastIndexOf(target);
    if (isAlias) scope.meanings.set(target.name, variable(target.name, target.type));
    return isAlias;
  }

  #block(commands: readonly Command[], scope: Scope): Command[] {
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
  #declareEarly(variables: readonly Variable[], at: Place, scope: Scope): Assignment[] {
    return variables.flatMap((each) => {
      if (this.#known(each, scope)) return [];
      const written = this.#vocabulary.declare(each, scope);
      const namesakes = variables.filter(({ name }) => name === each.name);
      this.#sources.set(written, namesakes);
      return { kind: 'assign', targets: [written], values: [placeholder(each.type)], at };
    });
  }

  #known(target: Variable, scope: Scope): Variable | undefined {
    const written = scope.meanings.get(target.name);
    return this.#sources.get(written)?.includes(target) ? written : undefined;
  }

  #target(target: Variable, scope: Scope): Variable {
    const known = this.#known(target, scope);
    if (known) return known;
    const written = this.#vocabulary.declare(target, scope);
    this.#sources.set(written, [target]);
    return written;
  }

  #command(command: Command, scope: Scope): Command[] {
    const say = (expression: Expression): Expression => this.#vocabulary.say(expression, scope);
    switch (command.kind) {
      case 'assign': {
        const pairs = command.targets
          .map((target, i) => ({ target, value: command.values[i], said: say(command.values[i]) }))
          .filter(({ target, value }) => !this.#isAlias(target, value, scope));
        const targets = pairs.map(({ target }) => this.#target(target, scope));
        const values = pairs.map(({ said }) => said);
        return pairs.length > 0 ? [{ ...command, targets, values }] : [];
      }
      case 'cite':
        return [{ ...command, call: this.#vocabulary.call(command.call, scope) }];
      case 'return':
        return [{ ...command, value: command.value && say(command.value) }];
      case 'hole':
        return [{ ...command, changes: command.changes.map((x) => this.#target(x, scope)) }];
      case 'calculate':
        return [{ ...command, steps: command.steps.map((step) => this.#step(step, scope)) }];
      case 'if':
      case 'do': {
        const scopes = command.alternatives.map(() => inside(scope));
        const alternatives = command.alternatives.map(({ guard, body, at }, i) => ({
          guard: say(guard),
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

  #step(step: CalculationStep, scope: Scope): CalculationStep {
    const [left, right] = [step.left, step.right].map((x) => this.#vocabulary.say(x, scope));
    const hint = step.hint.replace(NAME_IN_HINT, (word) => {
      const routine = step.mentioned.get(word);
      if (routine) return this.#names.of(routine) ?? word;
      return this.#isRelation(word) ? this.#relationName(word) : word;
    });
    return { ...step, left, right, hint };
  }

  #isRelation(word: string): boolean {
    const { requires, body } = this.#routine;
    const invariants = allCommands(body).flatMap((x) => (x.kind === 'do' ? x.invariant : []));
    return [...requires, ...invariants].some((x) => x.name === word && isNamed(x));
  }

  /** In TypeScript it is a key, which may be any text. */
  #relationName(name: string): string {
    const { spelling } = this.#names;
    return spelling.kind === 'notation' ? spell(name, spelling, () => false) : name;
  }

  #relations(relations: readonly Relation[], scope: Scope): Relation[] {
    return relations.map((relation) => {
      const { name, condition, at } = relation;
      const isItself = condition.kind === 'call' && condition.callee.name === name;
      const alone = isItself && this.#vocabulary.alone(condition, scope);
      if (alone) return { name: '', condition: alone, at };
      const said = this.#vocabulary.say(condition, scope);
      return { name: isNamed(relation) ? this.#relationName(name) : '', condition: said, at };
    });
  }

  #bound(bound: Bound | undefined, scope: Scope): Bound | undefined {
    return bound && { ...bound, value: this.#vocabulary.say(bound.value, scope) };
  }
}

function isNamed({ name, condition }: Relation): boolean {
  return name !== printExpression(condition);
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
export function sayConstant(own: string, value: Expression, names: Names): Expression {
  const say = (part: Expression): Expression => {
    const [name, original] = [names.of(part), originalOf(part)];
    if (name && name !== own) return variable(name, typeOf(part));
    return original ? say(original) : mapChildren(part, say);
  };
  return say(value);
}

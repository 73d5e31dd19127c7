// Functions that change the arrays which they are given. A call of one becomes an assignment to
// those arrays, so from here on there are only values: swap(a, i, j) is a := swap(a, i, j).a.
import { copyOf, isNew, refuseAliasing, sharedParts, sourceNameOf } from './aliasing.ts';
import type { Spelling } from './spelling.ts';
import { allCommands, assignedBy, evaluatedBy, statedBy } from './command.ts';
import { binders, freshName, mapChildren, readsElements } from './expression.ts';
import { subexpressions, typeOf, variable } from './expression.ts';
import { typeToHold } from './infinity.ts';
import { contractOf, type Draft } from './routine.ts';
import { SourceError } from './source-error.ts';
import type { Assignment, Call, Command, Expression, Routine, Variable } from './syntax.ts';

/** Finds the parameters that each routine changes, by itself or by passing them on. */
export function findChanges(routines: readonly Draft[]): void {
  const callers = new Map<Routine, Set<Draft>>();
  const calls = new Map(
    routines.map((routine) => [routine, callsIn(allCommands(routine.body).flatMap(evaluatedBy))]),
  );
  for (const [routine, own] of calls)
    for (const { callee } of own)
      callers.set(callee, (callers.get(callee) ?? new Set()).add(routine));
  const waiting = new Set(routines);
  for (const routine of waiting) {
    waiting.delete(routine);
    const changed = new Set<Expression>([
      ...routine.changes,
      ...allCommands(routine.body).flatMap(assignedBy),
      ...(calls.get(routine) ?? []).flatMap(changedBy).map(([, operand]) => operand),
    ]);
    const before = routine.changes.length;
    routine.changes = routine.parameters.filter((parameter) => changed.has(parameter));
    if (routine.changes.length > before) callers.get(routine)?.forEach((x) => waiting.add(x));
  }
}

/** Makes assignments of the calls that change arrays, and refuses all that could be misread. */
export function spellOutChanges(routine: Draft, spelling: Spelling): void {
  const { name, changes, ghost, bound, abbreviations, at } = routine;
  if (ghost && changes.length > 0) {
    const reason = `A lemma is a proof, and may not change \`${changes[0].name}\`. Work on a copy: \`${copyOf(changes[0].name, spelling)}\`.`;
    throw new SourceError(at, reason);
  }
  const read = changes.find((array) => bound && readsElements(bound.value, array.name));
  if (bound && read) {
    const reason = `\`${name}\` changes \`${read.name}\`, so its bound may use only the length of that. For the elements as they were, use a constant that is a copy.`;
    throw new SourceError(bound.at, reason);
  }
  const speller = new Speller(routine, spelling);
  speller.refuseChanges([...contractOf(routine), ...routine.trigger]);
  routine.body = speller.block(routine.body);
  const constants = [...abbreviations].map(([constant, value]): Command => {
    const targets = [variable(constant, typeToHold(value))];
    return {
      kind: 'assign',
      targets,
      values: [value],
      at: routine.constantsAt?.get(constant) ?? at,
    };
  });
  refuseAliasing([...constants, ...routine.body], spelling, changes);
}

function callsIn(expressions: readonly Expression[]): Call[] {
  return expressions.flatMap(subexpressions).filter((part) => part.kind === 'call');
}

/** The arguments whose change could be seen afterwards, each after its parameter. */
function changedBy({ callee, operands }: Call): [Variable, Expression][] {
  return callee.changes
    .map((each): [Variable, Expression] => [each, operands[callee.parameters.indexOf(each)]])
    .filter(([, operand]) => !isNew(operand));
}

/** The call of which the value is the result, or a field of that. */
function sourceOf(value: Expression): Expression {
  return value.kind === 'field' ? sourceOf(value.record) : value;
}

class Speller {
  readonly #routine: Routine;
  readonly #spelling: Spelling;
  /** The parameters, and the variables that have been assigned so far. */
  readonly #declared: Set<Variable>;
  #names: Set<string> | undefined;

  constructor(routine: Routine, spelling: Spelling) {
    this.#routine = routine;
    this.#spelling = spelling;
    this.#declared = new Set(routine.parameters);
  }

  block(commands: readonly Command[]): Command[] {
    return commands.flatMap((command) => {
      const spelled = this.#command(command);
      for (const target of spelled.flatMap(assignedBy)) this.#declared.add(target);
      return spelled;
    });
  }

  refuseChanges(expressions: readonly Expression[]): void {
    const call = callsIn(expressions).find((each) => changedBy(each).length > 0);
    if (!call) return;
    const reason = `\`${call.callee.name}\` changes an array that it is given, so it cannot be called inside an expression, a guard or a contract. Make the call a statement of its own, which may assign its result. Or give it a copy: \`${copyOf('array', this.#spelling)}\`.`;
    throw new SourceError(call.at, reason);
  }

  #command(command: Command): Command[] {
    const values = evaluatedBy(command);
    if (command.kind === 'if' || command.kind === 'do') {
      this.refuseChanges([...values, ...statedBy(command)]);
      return [this.#compound(command)];
    }
    const call = values.length > 0 ? sourceOf(values[0]) : undefined;
    const isAlone = call?.kind === 'call' && values.every((value) => sourceOf(value) === call);
    if (!isAlone || changedBy(call).length === 0) {
      this.refuseChanges([...values, ...statedBy(command)]);
      return [command];
    }
    this.refuseChanges(call.operands);
    if (command.kind === 'cite') return [this.#assignment(call, [], command)];
    if (command.kind === 'assign' && values.length === 1 && values[0] === call)
      return [this.#assignment(call, command.targets, command)];
    const kept = variable(this.#unused(`${call.callee.name}Result`), typeOf(call));
    const taken = (value: Expression): Expression =>
      value === call ? kept : mapChildren(value, taken);
    const first = this.#assignment(call, [kept], command);
    if (command.kind === 'assign') return [first, { ...command, values: values.map(taken) }];
    return [first, { kind: 'return', value: taken(values[0]), at: command.at }];
  }

  #compound(command: Extract<Command, { kind: 'if' | 'do' }>): Command {
    const inside = allCommands([command]);
    const changed = callsIn(inside.flatMap(evaluatedBy)).flatMap(changedBy);
    const outer = changed.flatMap(([, array]) =>
      array.kind === 'variable' && this.#declared.has(array) ? array : [],
    );
    const alternatives = command.alternatives.map((each) => ({
      ...each,
      body: this.block(each.body),
    }));
    if (command.kind === 'if') return { ...command, alternatives };
    return { ...command, alternatives, changes: [...new Set([...command.changes, ...outer])] };
  }

  /** `targets` is empty, or has the variable that gets the result. */
  #assignment(call: Call, targets: readonly Variable[], { at }: Command): Assignment {
    const changed = changedBy(call);
    const arrays = changed.map(([parameter, operand]) =>
      this.#changeable(call, parameter, operand),
    );
    return {
      kind: 'assign',
      targets: [...targets, ...arrays],
      values: [...targets.map(() => call), ...changed.map(([output]) => ({ ...call, output }))],
      at,
    };
  }

  #changeable({ callee, operands, at }: Call, parameter: Variable, operand: Expression): Variable {
    const start = `\`${callee.name}\` changes its parameter \`${parameter.name}\``;
    if (operand.kind !== 'variable' || this.#routine.abbreviations.has(operand.name)) {
      const reason = `${start}, so that must be given a variable or a parameter, and not a constant of the contract or a part of something. Put a copy in a variable first: \`${copyOf('array', this.#spelling)}\`.`;
      throw new SourceError(at, reason);
    }
    const others = operands.toSpliced(callee.parameters.indexOf(parameter), 1);
    if (!others.flatMap(sharedParts).includes(operand)) return operand;
    const name = sourceNameOf(operand);
    const reason = `${start}, so no other argument may hold \`${name}\` too. Give the other a copy: \`${copyOf(name, this.#spelling)}\`.`;
    throw new SourceError(at, reason);
  }

  #unused(stem: string): string {
    const names = (this.#names ??= namesIn(this.#routine));
    const name = freshName(stem, (each) => names.has(each));
    names.add(name);
    return name;
  }
}

function namesIn(routine: Routine): Set<string> {
  const { parameters, result, abbreviations, body } = routine;
  const inBody = allCommands(body).flatMap((command) => [
    ...assignedBy(command),
    ...evaluatedBy(command),
    ...statedBy(command),
  ]);
  const variables = [...parameters, result, ...contractOf(routine), ...inBody]
    .flatMap(subexpressions)
    .flatMap((part) => (part.kind === 'variable' ? part : binders(part)));
  return new Set([...abbreviations.keys(), ...variables.map(({ name }) => name)]);
}

// Guarded commands treat an array as a value, JavaScript as a reference. The two agree as long as
// an array whose elements are assigned has one name only.
import { allCommands, bodies, isInPlace, pushedOn, writtenArrays } from './command.ts';
import { children, typeOf } from './expression.ts';
import { SourceError } from './source-error.ts';
import type { Spelling } from './spelling.ts';
import type { Command, Expression, Variable } from './syntax.ts';
import { holdsArray } from './types.ts';

export function copyOf(array: string, spelling: Spelling): string {
  return spelling === 'notation' ? `copy(${array})` : `[...${array}]`;
}

/** `changing` are arrays that count as changed, whatever the body does. */
export function refuseAliasing(
  body: readonly Command[],
  spelling: Spelling = 'typescript',
  changing: readonly Variable[] = [],
): void {
  const copy = (array: string): string => copyOf(array, spelling);
  const becomes = spelling === 'notation' ? ':=' : '=';
  const assignments = allCommands(body).flatMap((command) =>
    command.kind === 'assign'
      ? command.targets.map((target, i) => ({ target, value: command.values[i], command }))
      : [],
  );
  const last = lastAssignments(body);
  const written = new Set<Expression>([...changing, ...writtenArrays(body)]);
  const how = (array: Variable): string =>
    assignments.some(
      ({ target, value }) => target === array && pushedOn(value, array.name).length > 0,
    )
      ? `\`${sourceNameOf(array)}\` is appended to`
      : `The elements of \`${sourceNameOf(array)}\` are assigned`;
  for (const { target, value, command } of assignments) {
    const { at } = command;
    if (isInPlace(target, value)) continue;
    if (written.has(target) && !isNew(value)) {
      const name = sourceNameOf(target);
      const advice = `Start it as a copy: \`${name} ${becomes} ${copy('array')}\`. That leaves the other array as it was. To change that one, assign to its own elements.`;
      throw new SourceError(at, `${how(target)}, so it may not share an array. ${advice}`);
    }
    for (const part of last.has(command) ? [] : sharedParts(value)) {
      if (part.kind !== 'variable' || !written.has(part)) continue;
      const name = sourceNameOf(part);
      const advice = `Use a copy: \`${copy(name)}\`. That keeps the elements as they are now. For later ones, use \`${name}\` itself.`;
      throw new SourceError(at, `${how(part)}, so it may not get a second name. ${advice}`);
    }
  }
}

/**
 * The assignments that a `return` follows at once. Nothing changes after one, so it may give an
 * array a second name, unless it assigns an element too.
 */
function lastAssignments(body: readonly Command[]): Set<Command> {
  const blocks = [body, ...allCommands(body).flatMap(bodies)].map((block) =>
    block.filter(({ kind }) => kind !== 'assert'),
  );
  const last = blocks.flatMap((block) => block.filter((_, i) => block[i + 1]?.kind === 'return'));
  return new Set(
    last.filter(
      (command) =>
        command.kind === 'assign' &&
        !command.values.some(
          (value, i) => value.kind !== 'call' && isInPlace(command.targets[i], value),
        ),
    ),
  );
}

/** A variable that shadows another has primes, which its author did not write. */
export function sourceNameOf({ name }: Variable): string {
  return name.replace(/′+$/, '');
}

/** Whether nothing else can hold this array. */
export function isNew(value: Expression): boolean {
  if (value.kind === 'quantified') return value.quantifier === 'tabulate';
  if (value.kind !== 'operation') return false;
  if (value.operator === 'if') return value.operands.slice(1).every(isNew);
  return ['list', 'copy', 'append', 'update'].includes(value.operator);
}

/** The parts whose arrays may be in the value. A function may return an array that it was given. */
export function sharedParts(value: Expression): Expression[] {
  if (!holdsArray(typeOf(value)) || isNew(value)) return [];
  return [value, ...children(value).flatMap(sharedParts)];
}

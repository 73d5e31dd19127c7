// TypeScript names the fields of a parameter with `const { a } = office`. The notation need not.
import { loopsOf, mapBound, mapExpressions, mapOperands, mapRelations } from '../command.ts';
import { freeVariables, mapChildren, variable } from '../expression.ts';
import { typeToHold } from '../infinity.ts';
import { substitute } from '../substitute.ts';
import type { Assignment, Command, Expression, Routine, Variable } from '../syntax.ts';
import { putInto, unknownsIn } from '../unknown.ts';
import { getsToEnd } from './commands.ts';
import { expressionKey } from '../sameness.ts';

/** The constants before its contract, as assignments. */
export function constantsOf({ abbreviations, at }: Routine): Assignment[] {
  return [...abbreviations].map(([name, value]) => {
    return { kind: 'assign', targets: [variable(name, typeToHold(value))], values: [value], at };
  });
}

/** What is known of a variable at one place. */
interface Held {
  /** The field that it holds, if it is the same one on every path. */
  readonly field?: Expression;
  /** The assignments that may have given it a field. */
  readonly from: readonly Assignment[];
}

type State = Map<string, Held>;

/**
 * Copy propagation. A field of a parameter never changes, so it can be put wherever a variable is
 * known to hold it. The assignment is then left out, unless the variable is still read somewhere.
 */
export function withoutAliases(routine: Routine): Routine {
  const inLoops = new Set(loopsOf(routine.body).flatMap(({ changes }) => changes));
  const stillRead = new Map<Assignment, Set<string>>();

  const isFixed = (value: Expression): boolean =>
    value.kind === 'field'
      ? isFixed(value.record)
      : value.kind === 'variable' &&
        value.type.kind === 'record' &&
        routine.parameters.some(({ name }) => name === value.name);
  const isAlias = (target: Variable, value: Expression): boolean =>
    value.kind === 'field' && isFixed(value) && !inLoops.has(target);

  function inline(whole: Expression, state: State): Expression {
    const expression = withBareUnknowns(whole);
    const fields = new Map<string, Expression>();
    for (const name of freeVariables(expression)) {
      const { field, from = [] } = state.get(name) ?? {};
      if (field) fields.set(name, field);
      else
        for (const each of from) stillRead.set(each, (stillRead.get(each) ?? new Set()).add(name));
    }
    return substitute(expression, fields);
  }

  function assignment(command: Assignment, state: State): Assignment[] {
    const values = command.values.map((value) => inline(value, state));
    const stays = command.targets.map((target, position) => {
      state.delete(target.name);
      if (!isAlias(target, values[position])) return true;
      state.set(target.name, { field: values[position], from: [command] });
      return stillRead.get(command)?.has(target.name);
    });
    const targets = command.targets.filter((_, position) => stays[position]);
    return targets.length > 0
      ? [{ ...command, targets, values: values.filter((_, position) => stays[position]) }]
      : [];
  }

  function block(commands: readonly Command[], state: State): Command[] {
    const here = (expression: Expression): Expression => inline(expression, state);
    return commands.flatMap((command): Command[] => {
      if (command.kind === 'assign') return assignment(command, state);
      if (command.kind === 'hole')
        return [{ ...command, changes: command.changes.filter((x) => !state.get(x.name)?.field) }];
      if (command.kind !== 'if' && command.kind !== 'do') return mapExpressions([command], here);
      const ends: State[] = [];
      const alternatives = command.alternatives.map(({ guard, body, at }) => {
        const inside = new Map(state);
        if (getsToEnd(body)) ends.push(inside);
        return { guard: here(guard), body: block(body, inside), at };
      });
      if (command.kind === 'do') {
        const invariant = mapRelations(command.invariant, here);
        return [{ ...command, alternatives, invariant, bound: mapBound(command.bound, here) }];
      }
      join(ends, state);
      return [{ ...command, alternatives }];
    });
  }

  const constants = constantsOf(routine);
  // The first pass finds the assignments that must stay.
  block([...constants, ...routine.body], new Map());
  const state: State = new Map();
  const kept = constants.flatMap((each) => assignment(each, state));
  const onEntry = (expression: Expression): Expression => inline(expression, state);
  return {
    ...routine,
    abbreviations: new Map(kept.map(({ targets, values }) => [targets[0].name, values[0]])),
    requires: mapRelations(routine.requires, onEntry),
    ensures: mapRelations(routine.ensures, onEntry),
    exactIf: mapRelations(routine.exactIf, onEntry),
    bound: mapBound(routine.bound, onEntry),
    trigger: routine.trigger.map((call) => mapOperands(call, onEntry)),
    body: block(routine.body, new Map(state)),
  };
}

/**
 * An unknown has all the variables in scope for its operands, aliases and temporaries included. This
 * keeps only what the text puts for one, as in `?x[n := n + 1]`.
 */
function withBareUnknowns(expression: Expression): Expression {
  if (unknownsIn(expression).length === 0) return expression;
  if (expression.kind !== 'call' || expression.callee.role !== 'unknown')
    return mapChildren(expression, withBareUnknowns);
  return { ...expression, operands: putInto(expression).map(([, x]) => withBareUnknowns(x)) };
}

/** Makes `state` what is known after a selection whose branches end in `ends`. */
function join(ends: readonly State[], state: State): void {
  state.clear();
  for (const name of new Set(ends.flatMap((end) => [...end.keys()]))) {
    const all = ends.map((end) => end.get(name));
    const keys = new Set(all.map((held) => held?.field && expressionKey(held.field)));
    const from = [...new Set(all.flatMap((held) => held?.from ?? []))];
    state.set(name, { field: keys.size === 1 ? all[0]?.field : undefined, from });
  }
}

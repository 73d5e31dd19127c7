// What wp("S", P) means where a text has it. Unlike wp.ts, it includes that the statements are defined.
import { hasShapeOfShorthand } from '../language/call-graph.ts';
import { allCommands, evaluatedBy, statedBy } from '../language/command.ts';
import { and, implies, or, TRUE } from '../language/expression.ts';
import { flowsOf, typeToHold, widen, withTypes } from '../language/infinity.ts';
import { atCall, relationsAtCall } from '../language/routine.ts';
import { withinLimit } from '../language/substitute.ts';
import type { Call, Command, Expression, Routine } from '../language/syntax.ts';
import { ownDemand, wherever } from './definedness.ts';
import { finiteness, fits } from './finiteness.ts';
import { wp } from './wp.ts';

/** Of statements without a loop. As in a program, a variable may hold an ∞ that they write. */
export function writtenWp(commands: readonly Command[], post: Expression): Expression {
  const flows = allCommands(commands).flatMap((command) => flowsOf(command));
  const types = flows.map(([target]) => [target, target.type] as const);
  return withTypes(types, () => {
    widen(flows);
    return wpWithin(commands, post, []);
  });
}

/** `open` are the functions whose bodies are being looked into. */
function wpWithin(
  commands: readonly Command[],
  post: Expression,
  open: readonly Routine[],
): Expression {
  return commands.reduceRight((after, command) => {
    const held = flowsOf(command, open.at(-1)?.result).flatMap(([{ type }, x]) => fits(x, type));
    const own = and(
      haveValues([...evaluatedBy(command), and(...statedBy(command))], open),
      ...held.map(({ condition }) => condition),
    );
    if (command.kind !== 'if')
      return withinLimit(and(own, wp([command], after, { onReturn: () => TRUE })));
    const { alternatives, twoWay } = command;
    const some = twoWay ? TRUE : or(...alternatives.map(({ guard }) => guard));
    const each = alternatives.map(({ guard, body }) => implies(guard, wpWithin(body, after, open)));
    return withinLimit(and(own, some, ...each));
  }, post);
}

function haveValues(expressions: readonly Expression[], open: readonly Routine[]): Expression {
  const demands = expressions.flatMap((expression) =>
    wherever(expression, (part) => {
      const condition = part.kind === 'call' ? mayBeCalled(part, open) : ownDemand(part)?.[1];
      return [...finiteness(part), ...(condition ? [{ says: '', condition }] : [])];
    }),
  );
  return and(...demands.map(({ condition }) => condition));
}

/** It is not yet known which functions are shorthands. Any other of that shape always has a value. */
function mayBeCalled(call: Call, open: readonly Routine[]): Expression {
  const { callee } = call;
  if (!hasShapeOfShorthand(callee) || open.includes(callee))
    return and(...relationsAtCall(call, [...callee.requires, ...callee.exactIf]));
  const inside = [...open, callee];
  const values = [...callee.abbreviations.values()];
  const held = values.flatMap((x) => fits(x, typeToHold(x))).map(({ condition }) => condition);
  return atCall(
    call,
    and(haveValues(values, inside), ...held, wpWithin(callee.body, TRUE, inside)),
  );
}

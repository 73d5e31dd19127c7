// What must hold for JavaScript to compute with the integers, and not with roundings of them.
import { cached } from '../language/cached.ts';
import { allCommands, evaluatedBy } from '../language/command.ts';
import { and, FALSE, literal, not, operation, subexpressions } from '../language/expression.ts';
import { implies, mayBeInfinite, TRUE, variable } from '../language/expression.ts';
import { intervalOf, overInterval } from '../language/intervals.ts';
import { bareRoutine, isCovered, relationsAtCall, resultOf } from '../language/routine.ts';
import { BOOLEAN, type Call, type Command, type Expression } from '../language/syntax.ts';
import type { Place, Routine } from '../language/syntax.ts';
import { printExpression } from '../syntax/gcl/write/print.ts';
import { wherever, type Demand } from './definedness.ts';
import { isFinite } from './finiteness.ts';

/** That JavaScript computes each sum, difference, product and power without rounding. */
export function exactness(expression: Expression): Demand[] {
  return wherever(expression, (whole) => {
    const part = whole.kind === 'call' ? resultOf(whole) : whole;
    const condition = exactWhen(part);
    return condition ? [{ says: `${printExpression(part)} is exact`, condition }] : [];
  });
}

/** That each call meets its `exactIf`. A contract's own arithmetic is that of the integers. */
export function exactCalls(expression: Expression): Demand[] {
  return wherever(expression, (part) => {
    if (part.kind !== 'call' || part.callee.exactIf.length === 0) return [];
    return [{ says: `${printExpression(part)} is exact`, condition: meetsExactIf(part) }];
  });
}

/** What runs on behalf of the routine, with checks off, though nothing shows it to be exact. */
export function uncovered(routine: Routine): Routine[] {
  const called = new Set([routine]);
  for (const next of called) {
    if (!isCovered(next)) continue;
    const evaluated = [
      ...next.abbreviations.values(),
      ...allCommands(run(next)).flatMap(evaluatedBy),
    ];
    for (const part of evaluated.flatMap(subexpressions))
      if (part.kind === 'call') called.add(part.callee);
  }
  return [...called].filter((each) => !isCovered(each));
}

/** A lemma's constants are evaluated whether checks are on or off, but its proof is not. */
function run({ ghost, body }: Routine): readonly Command[] {
  return ghost ? [] : body;
}

function exactWhen(part: Expression): Expression | undefined {
  if (part.kind === 'operation') {
    if (!['+', '-', '*', 'power', 'covered'].includes(part.operator)) return undefined;
    return mayBeInfinite(part) ? implies(isFinite(part), safe(part)) : safe(part);
  }
  const interval = part.kind === 'quantified' ? intervalOf(part) : undefined;
  if (interval?.quantifier === 'sum' || interval?.quantifier === 'product') {
    const last = variable(`${interval.variable.name}″`);
    const body = safe(overInterval({ ...interval, to: operation('+', last, literal(1)) }));
    return overInterval({ ...interval, quantifier: 'forAll', variable: last, body });
  }
  if (part.kind !== 'call') return undefined;
  if (part.callee.exactIf.length > 0) return meetsExactIf(part);
  const callee = isCovered(part.callee) ? testOf(part.callee) : undefined;
  return callee && { ...part, callee };
}

function meetsExactIf(call: Call): Expression {
  return and(...relationsAtCall(call, call.callee.exactIf));
}

function safe(value: Expression): Expression {
  const limit = Number.MAX_SAFE_INTEGER;
  return and(operation('<=', literal(-limit), value), operation('<=', value, literal(limit)));
}

/**
 * A definition that goes the way of the routine, and returns whether all that it evaluated on the
 * way was exact, used or not. There is none if nothing in the routine can round.
 */
const testOf: (routine: Routine) => Routine | undefined = cached(
  (routine: Routine): Routine | undefined => {
    const { name, parameters, abbreviations, at } = routine;
    let needed = false;
    const returning = (value: Expression, at: Place): Command => ({ kind: 'return', value, at });

    function check(evaluated: readonly Expression[], at: Place): Command[] {
      const demands = evaluated.flatMap(exactness);
      if (demands.length === 0) return [];
      needed = true;
      const exact = and(...demands.map(({ condition }) => condition));
      const alternatives = [
        { guard: not(exact), body: [returning(FALSE, at)], at },
        { guard: exact, body: [], at },
      ];
      return [{ kind: 'if', alternatives, twoWay: true, at }];
    }

    function checked(command: Command): Command[] {
      const before = check(evaluatedBy(command), command.at);
      if (command.kind === 'return') return [...before, returning(TRUE, command.at)];
      if (command.kind !== 'if') return command.kind === 'assign' ? [...before, command] : before;
      const alternatives = command.alternatives.map((each) => ({
        ...each,
        body: each.body.flatMap(checked),
      }));
      return [...before, { ...command, alternatives }];
    }

    const body = [
      ...check([...abbreviations.values()], at),
      ...run(routine).flatMap(checked),
      returning(TRUE, at),
    ];
    if (!needed) return undefined;
    const result = variable(routine.result.name, BOOLEAN);
    const heading = { name: `exact ${name}`, exported: false, parameters, result, at };
    const test = bareRoutine({ ...heading, deterministic: true });
    return { ...test, role: 'definition', abbreviations, body };
  },
);

// What must hold for an expression to have a value.
import { cached } from '../language/cached.ts';
import { evaluatedBy } from '../language/command.ts';
import {
  and,
  children,
  FALSE,
  implies,
  isLiteral,
  literal,
  not,
  operation,
  TRUE,
} from '../language/expression.ts';
import { flowsOf, typeToHold } from '../language/infinity.ts';
import { intervalOf, overInterval } from '../language/intervals.ts';
import { blamedFor } from '../language/written.ts';
import { printExpression } from '../syntax/gcl/write/print.ts';
import { atCall, relationsAtCall, resultOf } from '../language/routine.ts';
import { substitute, substitution, withinLimit } from '../language/substitute.ts';
import { finiteness, fits } from './finiteness.ts';
import { printingFor } from './printing.ts';
import type { Call, Command, Expression, Quantified, Routine } from '../language/syntax.ts';

export interface Demand {
  /** In words, such as "a(n) is within its array". */
  readonly says: string;
  readonly condition: Expression;
  /** Set if it is the precondition of this call. */
  readonly call?: Call;
  /** Set if it is about a recursive call coming to an end. */
  readonly recursion?: 'bounded' | 'unbounded';
}

type Rule = (expression: Expression) => Demand[];

/** Indices, divisors, ranges, infinities, the preconditions of calls, and the bounds of recursive ones. */
export function definedness(expression: Expression, within: Routine): Demand[] {
  const printing = printingFor(within);
  return wherever(expression, (part) => {
    const finite = finiteness(part, printing);
    if (part.kind === 'call') return [...finite, ...ofCall(resultOf(part), within)];
    const demand = ownDemand(part);
    if (!demand) return finite;
    return [
      ...finite,
      { says: `${printExpression(blamedFor(part), printing)} ${demand[0]}`, condition: demand[1] },
    ];
  });
}

/** That the constants of a routine can hold their values. */
export function constantsFit(routine: Routine): Demand[] {
  const values = [...routine.abbreviations.values()];
  return values.flatMap((value) => fits(value, typeToHold(value), printingFor(routine)));
}

/** That the variables can hold what the command assigns, and the result what it returns. */
export function valuesFit(command: Command, within: Routine): Demand[] {
  const flows = flowsOf(command, within.result);
  return flows.flatMap(([{ type }, value]) => fits(value, type, printingFor(within)));
}

/** What an index, an operator or a quantifier itself asks of its operands. */
export function ownDemand(
  expression: Expression,
): [says: string, condition: Expression] | undefined {
  const zero = literal(0);
  if (expression.kind === 'quantified') {
    const { quantifier, from, to, nonEmpty } = intervalOf(expression);
    if (quantifier === 'tabulate') return ['has no negative length', operation('<=', zero, to)];
    return nonEmpty && ['has a range that is not empty', operation('<', from, to)];
  }
  if (expression.kind !== 'operation') return undefined;
  const [first, second, starts, ends, n] = expression.operands;
  switch (expression.operator) {
    case 'index':
    case 'update':
      return [
        'is within its array',
        and(operation('<=', zero, second), operation('<', second, operation('length', first))),
      ];
    case 'div':
    case 'quot':
    case 'rem':
      return ['does not divide by 0', operation('!=', second, zero)];
    case '/': {
      const divides = operation('=', operation('rem', first, second), zero);
      return ['leaves no remainder', and(operation('!=', second, zero), divides)];
    }
    case 'power':
      if (second.kind === 'literal' && Number(second.value) >= 0) return undefined;
      return ['has no negative exponent', operation('<=', zero, second)];
    case 'covered': {
      const present = [starts, ends].map((array) => operation('<=', n, operation('length', array)));
      return ['has its intervals', and(operation('<=', zero, n), ...present)];
    }
    default:
      return undefined;
  }
}

function ofCall(call: Call, within: Routine): Demand[] {
  const { callee } = call;
  const text = printExpression(call, printingFor(within));
  if (callee.isShorthand)
    return [{ says: `${text} has a value`, condition: atCall(call, domainOf(callee)), call }];
  // A caller without an exactIf of its own owes the callee's as a plain precondition.
  const owed = [...callee.requires, ...(within.exactIf.length > 0 ? [] : callee.exactIf)];
  const condition = and(...relationsAtCall(call, owed));
  const demands =
    owed.length > 0 ? [{ says: `${text} meets its precondition`, condition, call }] : [];
  if (!within.cycle.has(callee)) return demands;
  const descent = descends(call, within);
  const recursion = descent ? 'bounded' : 'unbounded';
  return [...demands, { says: `${text} lowers the bound`, condition: descent ?? FALSE, recursion }];
}

/** The arguments for which a shorthand has a value. */
const domainOf: (routine: Routine) => Expression = cached((routine: Routine) => {
  const defined = (values: readonly Expression[], others: readonly Demand[]): Expression => {
    const demands = [...values.flatMap((value) => definedness(value, routine)), ...others];
    return and(...demands.map((each) => each.condition));
  };
  const along = (commands: readonly Command[], then: Expression): Expression =>
    commands.reduceRight((rest, command) => {
      const own = defined(evaluatedBy(command), valuesFit(command, routine));
      if (command.kind === 'assign')
        return and(own, substitute(rest, substitution(command.targets, command.values)));
      if (command.kind !== 'if') return own;
      const ways = command.alternatives.map(({ guard, body }) => implies(guard, along(body, rest)));
      return withinLimit(and(own, ...ways));
    }, then);
  return and(
    defined([...routine.abbreviations.values()], constantsFit(routine)),
    along(routine.body, TRUE),
  );
});

/** That a recursive call is nearer to the end than its caller, if both have a bound. */
function descends(call: Call, within: Routine): Expression | undefined {
  if (!within.bound || !call.callee.bound) return undefined;
  const [outer, inner] = [within.bound.value, atCall(call, call.callee.bound.value)];
  return and(operation('<=', literal(0), outer), operation('<', inner, outer));
}

/** The rule's demands for each part of the expression, where that part gets evaluated. */
export function wherever(expression: Expression, rule: Rule): Demand[] {
  const inner = evaluatedIn(withinLimit(expression)).flatMap((part, position) =>
    wherever(part, rule).map((demand) => ({
      ...demand,
      condition: whenEvaluated(expression, position, demand.condition),
    })),
  );
  return [...inner, ...rule(expression)].filter(({ condition }) => !isLiteral(condition, true));
}

function evaluatedIn(expression: Expression): readonly Expression[] {
  if (expression.kind !== 'quantified') return children(expression);
  const { from, to, body } = intervalOf(expression);
  return [from, to, body];
}

function whenEvaluated(whole: Expression, position: number, condition: Expression): Expression {
  if (whole.kind === 'quantified' && position === 2) return throughout(whole, condition);
  if (whole.kind !== 'operation' || position === 0) return condition;
  const earlier = whole.operands.slice(0, position);
  switch (whole.operator) {
    case 'and':
    case 'implies':
      return implies(and(...earlier), condition);
    case 'or':
      return implies(and(...earlier.map(not)), condition);
    case 'if':
      return implies(position === 1 ? earlier[0] : not(earlier[0]), condition);
    default:
      return condition;
  }
}

function throughout(range: Quantified, body: Expression): Expression {
  const { variable, from, to } = intervalOf(range);
  return overInterval({ quantifier: 'forAll', variable, from, to, body });
}

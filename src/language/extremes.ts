// Over an empty range MAX is −∞, while TypeScript's `maximum` has no value. Mostly that comes to the
// same: in `r := (MAX …)` or `ensures r = (MAX …)`, with a finite r, an empty range is a fault
// either way. Only there may a translation put the one for the other.
import { mapBound, mapExpressions, mapRelations } from './command.ts';
import { children, mapChildren, mapValues, mayBeInfinite } from './expression.ts';
import { takesInfinity, typeToHold } from './infinity.ts';
import { intervalOf } from './intervals.ts';
import { isExtreme } from './quantifiers.ts';
import { EXTENDED, INTEGER } from './syntax.ts';
import type { Command, Expression, Quantified, Routine, Type } from './syntax.ts';
import { isExtended } from './types.ts';

/** The type that a value must have where it stands, or that it is a condition which must hold. */
type Wanted = Type | 'holds';

/** It may be applied again to what it gave, and is then not told that this must be finite. */
type Change = (extreme: Quantified, mustBeFinite: boolean) => Quantified;

/** The routine with MAX and MIN wherever they can stand for `maximum` and `minimum`. */
export function withUnits<Whole extends Routine>(routine: Whole): Whole {
  return mapExtremes(routine, 'holds', (each, mustBeFinite) =>
    mustBeFinite ? withUnit(each) : each,
  );
}

/**
 * The other way round. An invariant or an assertion is left as it is, since `r = maximum(0, n, …)` would need a
 * conjunct to its left that says 0 < n.
 */
export function withoutUnits<Whole extends Routine>(routine: Whole): Whole {
  return mapExtremes(routine, EXTENDED, (each, mustBeFinite) =>
    mustBeFinite && intervalOf(each).body === each.body ? { ...each, nonEmpty: true } : each,
  );
}

/** The expression with MAX and MIN throughout, whatever that does to its meaning. */
export function withAllUnits(expression: Expression): Expression {
  return new Rewriter(withUnit).rewrite(expression);
}

/** The routine with each MAX and MIN changed. `invariant` is what is wanted of invariants and assertions. */
export function mapExtremes<Whole extends Routine>(
  routine: Whole,
  invariant: Wanted,
  change: Change,
): Whole {
  const rewriter = new Rewriter(change);
  const as = (wanted?: Wanted) => (expression: Expression) => rewriter.rewrite(expression, wanted);
  const prepare = (command: Command): Command[] => {
    switch (command.kind) {
      case 'assign':
        return [
          { ...command, values: command.values.map((x, i) => as(command.targets[i].type)(x)) },
        ];
      case 'return':
        return [{ ...command, value: command.value && as(routine.result.type)(command.value) }];
      case 'assert':
        return [{ ...command, relations: mapRelations(command.relations, as(invariant)) }];
      case 'do':
        return [
          {
            ...command,
            invariant: mapRelations(command.invariant, as(invariant)),
            bound: mapBound(command.bound, as(INTEGER)),
          },
        ];
      default:
        return [command];
    }
  };
  return {
    ...routine,
    abbreviations: mapValues(routine.abbreviations, (value) => as(typeToHold(value))(value)),
    requires: mapRelations(routine.requires, as()),
    exactIf: mapRelations(routine.exactIf, as()),
    ensures: mapRelations(routine.ensures, as('holds')),
    bound: mapBound(routine.bound, as(INTEGER)),
    trigger: routine.trigger.map((call) => as()(call) as typeof call),
    body: mapExpressions(routine.body, as(), prepare),
  };
}

function withUnit(extreme: Quantified): Quantified {
  return extreme.nonEmpty ? { ...extreme, nonEmpty: undefined } : extreme;
}

/** What has no extreme stays the very object that it was, and what was shared stays shared. */
class Rewriter {
  readonly #change: Change;
  readonly #done = new Map<Wanted, Map<Expression, Expression>>();

  constructor(change: Change) {
    this.#change = change;
  }

  rewrite(whole: Expression, wanted: Wanted = EXTENDED): Expression {
    const done = this.#done.get(wanted) ?? new Map<Expression, Expression>();
    const result = done.get(whole) ?? this.#rewriteAnew(whole, wanted);
    this.#done.set(wanted, done.set(whole, result));
    return result;
  }

  #rewriteAnew(whole: Expression, wanted: Wanted): Expression {
    const before = children(whole);
    const after = before.map((part, position) =>
      this.rewrite(part, wantedOf(whole, position, wanted)),
    );
    let next = 0;
    const isSame = after.every((part, position) => part === before[position]);
    const result = isSame ? whole : mapChildren(whole, () => after[next++]);
    if (result.kind !== 'quantified' || !isExtreme(result.quantifier)) return result;
    return this.#change(result, wanted !== 'holds' && !isExtended(wanted));
  }
}

/** What is wanted of one child, if `wanted` is wanted of the whole. */
function wantedOf(whole: Expression, position: number, wanted: Wanted): Wanted {
  switch (whole.kind) {
    case 'call':
      return whole.callee.role === 'unknown' ? EXTENDED : INTEGER;
    case 'record': {
      const name = [...whole.fields.keys()][position];
      return wanted !== 'holds' && wanted.kind === 'record'
        ? (wanted.fields.get(name) ?? EXTENDED)
        : wanted;
    }
    case 'quantified':
      if (position === 0 || isExtreme(whole.quantifier)) return EXTENDED;
      return whole.quantifier === 'forAll' ? wanted : INTEGER;
    case 'operation':
      break;
    default:
      return EXTENDED;
  }
  const { operator, operands } = whole;
  if (operator === 'if') return position === 0 ? EXTENDED : wanted;
  if (['+', '-', 'negate', 'and'].includes(operator)) return wanted;
  if (operator === 'or' || operator === 'implies')
    return position === operands.length - 1 ? wanted : EXTENDED;
  if (operator === '=' && wanted === 'holds' && isPlainlyFinite(operands[1 - position]))
    return INTEGER;
  return takesInfinity(operator) ? EXTENDED : INTEGER;
}

function isPlainlyFinite(value: Expression): boolean {
  return !mayBeInfinite(withAllUnits(value));
}

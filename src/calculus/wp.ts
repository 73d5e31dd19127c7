// The weakest precondition, one rule for each kind of command.
import { keepingLength } from '../language/command.ts';
import {
  and,
  FALSE,
  implies,
  literal,
  not,
  operation,
  or,
  variable,
} from '../language/expression.ts';
import { promisedBy, relationsAtCall } from '../language/routine.ts';
import { substitute, substitution, withinLimit } from '../language/substitute.ts';
import type { Command, Expression, Loop, Relation, Variable } from '../language/syntax.ts';
import type { PathCommand } from './paths.ts';

/** What must hold when commands are left other than at their end. */
export interface Jumps {
  readonly onReturn?: (value: Expression | undefined) => Expression;
  readonly onBreak?: Expression;
  readonly onContinue?: Expression;
}

/**
 * wp(S0; S1, R) = wp(S0, wp(S1, R)), and wp(skip, R) = R. Every expression is taken to be defined:
 * indices, divisors and the preconditions of functions have obligations of their own.
 */
export function wp(
  commands: readonly (Command | PathCommand)[],
  post: Expression,
  jumps: Jumps = {},
): Expression {
  return commands.reduceRight(
    (after, command) => withinLimit(wpOfOne(command, after, jumps)),
    post,
  );
}

function wpOfOne(command: Command | PathCommand, post: Expression, jumps: Jumps): Expression {
  switch (command.kind) {
    // wp(x := E, R) = R with E in the place of x
    case 'assign':
      return substitute(post, substitution(command.targets, command.values));

    // wp(if B0 → S0 [] B1 → S1 fi, R) = (B0 ∨ B1) ∧ (B0 ⇒ wp(S0, R)) ∧ (B1 ⇒ wp(S1, R))
    case 'if': {
      const { alternatives, twoWay } = command;
      const each = alternatives.map(({ guard, body }) => implies(guard, wp(body, post, jumps)));
      return twoWay ? and(...each) : and(or(...alternatives.map(({ guard }) => guard)), ...each);
    }

    case 'do':
      return byInvariant(command, post, jumps);

    // wp(call, R) = its precondition ∧ (its postcondition ⇒ R)
    case 'cite': {
      const { call } = command;
      return and(...relationsAtCall(call, call.callee.requires), implies(promisedBy(call), post));
    }

    // wp({ P }, R) = P ∧ R
    case 'assert':
      return and(conjunction(command.relations), post);

    // A calculation computes nothing.
    case 'calculate':
      return post;

    // Of statements that have yet to be written, nothing is known but what they may change.
    case 'hole':
      return { kind: 'every', variables: command.changes, body: post };

    case 'return':
      return jumps.onReturn?.(command.value) ?? FALSE;

    case 'break':
      return jumps.onBreak ?? FALSE;

    case 'continue':
      return jumps.onContinue ?? FALSE;

    // No source text has the remaining three. They make up the paths to obligations.
    // wp(assume B, R) = B ⇒ R
    case 'assume':
      return implies(command.relation.condition, post);

    // wp(havoc x such that B, R) = (∀x: B ⇒ R)
    case 'havoc':
      if (command.hole) return wpOfOne(command.hole, post, jumps);
      return inEveryState(command.loop, implies(conjunction(command.suchThat), post));

    // wp(S0 or S1, R) = wp(S0, R) ∧ wp(S1, R)
    case 'choice':
      return and(...command.ways.map((way) => wp(way, post, jumps)));
  }
}

/** The value of a loop's bound when a round begins. No identifier can have this name. */
export const BOUND_BEFORE: Variable = variable('T₀');

/**
 * The invariance theorem. It gives a precondition that is sufficient, though not always the
 * weakest: P holds, and in every state with P,
 *
 *     B ⇒ t ≥ 0 ∧ wp(T₀ := t; S, P ∧ t < T₀)   for each alternative B → S, and
 *     no guard holds ⇒ R.
 */
function byInvariant(loop: Loop, post: Expression, jumps: Jumps): Expression {
  if (!loop.bound) return FALSE;
  const [invariant, bound] = [conjunction(loop.invariant), loop.bound.value];
  // Each loop has a T₀ of its own, since loops may be nested.
  const before = variable(`${BOUND_BEFORE.name}@${loop.at.start}`);
  const progress = and(invariant, operation('<', bound, before));
  const rounds = loop.alternatives.map(({ guard, body }) => {
    const kept = wp(body, progress, { ...jumps, onBreak: post, onContinue: progress });
    const ends = substitute(kept, substitution([before], [bound]));
    return implies(guard, and(operation('>=', bound, literal(0)), ends));
  });
  const exit = implies(and(...loop.alternatives.map(({ guard }) => not(guard))), post);
  return and(invariant, inEveryState(loop, implies(invariant, and(...rounds, exit))));
}

export function conjunction(relations: readonly Relation[]): Expression {
  return and(...relations.map(({ condition }) => condition));
}

/** For all values of what the loop changes. An array keeps its length if only elements are assigned. */
function inEveryState(loop: Loop, claim: Expression): Expression {
  if (loop.changes.length === 0) return claim;
  const lengths = keepingLength(loop).map((array) => operation('length', array));
  const before = lengths.map((_, position) => variable(`length ${position}`));
  const kept = and(...lengths.map((length, position) => operation('=', length, before[position])));
  const formula: Expression = {
    kind: 'every',
    variables: loop.changes,
    body: implies(kept, claim),
  };
  return substitute(formula, substitution(before, lengths));
}

// What a routine claims. An edit may change that, and its proof is then no proof of the book's claim.
import { variable } from '../../language/expression.ts';
import { expressionKey, sameSignature } from '../../language/sameness.ts';
import type { Expression, Relation, Routine } from '../../language/syntax.ts';
import { substitute } from '../../language/substitute.ts';
import { DeepEquality } from '../deep-equality.ts';

const PARTS = ['requires', 'ensures', 'exactIf'] as const;

export type ClaimPart = (typeof PARTS)[number] | 'signature';

/**
 * The parts of the contract whose meaning may differ. It looks through constants and into every
 * function that a condition calls, and passes over layout and the names of parameters and functions.
 */
export function changesOfClaim(original: Routine, edited: Routine): ClaimPart[] {
  if (!sameSignature(original, edited)) return ['signature'];
  const equality = new DeepEquality(withoutName);
  return PARTS.filter(
    (part) => !equality.same(meaning(original, original[part]), meaning(edited, edited[part])),
  );
}

/** Of a function only its definition counts, and of a relation only its condition. */
function withoutName(part: object): object {
  if ('name' in part && 'condition' in part) return [part.condition];
  if (!('callees' in part)) return part;
  const { parameters, abbreviations, requires, ensures, body } = part as Routine;
  return [parameters, abbreviations, requires, ensures, body];
}

/** The keys of the conditions, and the functions that they call. */
function meaning(
  { parameters, result, abbreviations }: Routine,
  relations: readonly Relation[],
): unknown {
  const values = new Map<string, Expression>(
    [...parameters, result].map(({ name, type }, position) => [
      name,
      variable(`#${position}`, type),
    ]),
  );
  for (const [name, value] of abbreviations) values.set(name, substitute(value, values));
  const called: Routine[] = [];
  const callee = (each: Routine): number => called.push(each);
  const keys = relations.map(({ condition }) =>
    expressionKey(substitute(condition, values), { callee }),
  );
  return [keys, called];
}

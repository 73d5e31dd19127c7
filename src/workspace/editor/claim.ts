// What a routine claims. An edit may change that, and its proof is then no proof of the book's claim.
import { variable } from '../../language/expression.ts';
import type { Expression, Relation, Routine } from '../../language/syntax.ts';
import { substitute } from '../../language/substitute.ts';

const PARTS = ['requires', 'ensures', 'exactIf'] as const;

export type ClaimPart = (typeof PARTS)[number] | 'signature';

/**
 * The parts of the contract whose meaning may differ. It looks through constants and into every
 * function that a condition calls, and passes over layout and the names of parameters.
 */
export function changesOfClaim(original: Routine, edited: Routine): ClaimPart[] {
  const signature = ({ parameters, result }: Routine): string =>
    fingerprint([...parameters, result].map(({ type }) => type));
  if (signature(original) !== signature(edited)) return ['signature'];
  return PARTS.filter(
    (part) => meaning(original, original[part]) !== meaning(edited, edited[part]),
  );
}

function meaning(
  { parameters, result, abbreviations }: Routine,
  relations: readonly Relation[],
): string {
  const values = new Map<string, Expression>(
    [...parameters, result].map(({ name, type }, position) => [
      name,
      variable(`#${position}`, type),
    ]),
  );
  for (const [name, value] of abbreviations) values.set(name, substitute(value, values));
  return fingerprint(relations.map(({ condition }) => substitute(condition, values)));
}

/** Syntax without its places, followed by the definitions of all that it calls. */
function fingerprint(syntax: unknown): string {
  const called: Routine[] = [];
  function plain(key: string, value: unknown): unknown {
    if (key === 'at') return undefined;
    if (value instanceof Map) return [...value];
    if (key !== 'callee') return value;
    if (!called.includes(value as Routine)) called.push(value as Routine);
    return called.indexOf(value as Routine);
  }
  const texts = [JSON.stringify(syntax, plain)];
  // Writing one definition out may add others to the list.
  for (const { parameters, abbreviations, requires, ensures, body } of called) {
    texts.push(JSON.stringify([parameters, abbreviations, requires, ensures, body], plain));
  }
  return texts.join('\n');
}

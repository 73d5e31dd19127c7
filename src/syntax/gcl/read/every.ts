// (∀x, a: B), which says that B holds in every state. The calculator shows this for a loop, and so
// reads it in a postcondition. Nothing that is run may have it.
import { BOOLEAN, type Variable } from '../../../language/syntax.ts';
import { readCondition } from './formulas.ts';
import type { Parser } from './parser.ts';
import { demand, type Term } from './terms.ts';

/** After a bracket. Reads nothing unless it holds a ∀ that has no range. */
export function readEvery(parser: Parser): Term | undefined {
  if (parser.isFile || !parser.arrowImplies || !parser.sees('∀') || colonsAhead(parser) !== 1)
    return undefined;
  const { at } = parser.next();
  // They are the program's variables, of whatever type.
  const variables = parser.list(() => {
    const name = parser.name();
    const variable = parser.names.plain(name.text, name.at);
    // Nothing else may tell that the a′ in |a′| = |a| is an array.
    const unprimed = parser.names.typeNamed(name.text.replace(/′+$/, ''));
    return unprimed?.kind === 'array' ? demand(variable, unprimed) : variable;
  });
  parser.expect(':');
  const body = readCondition(parser);
  return parser.term(at, BOOLEAN, () => ({
    kind: 'every',
    variables: variables.map((each) => each.build() as Variable),
    body: body.build(),
  }));
}

/** Up to the closing bracket, and outside any others. */
function colonsAhead(parser: Parser): number {
  let [colons, depth] = [0, 0];
  for (let ahead = 0; depth >= 0 && parser.peek(ahead).kind !== 'end'; ahead++) {
    const { text } = parser.peek(ahead);
    if (['(', '[', '{'].includes(text)) depth += 1;
    else if ([')', ']', '}'].includes(text)) depth -= 1;
    // Right after the dummies, a bar serves for a colon.
    else if (depth === 0 && (text === ':' || (text === '|' && colons === 0))) colons += 1;
  }
  return colons;
}

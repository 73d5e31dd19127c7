// P(n := E), P[n := E] and P[n\E]. They are worked out here, so nothing later knows of them.
import { SourceError } from '../../../language/source-error.ts';
import { substitute, substitution } from '../../../language/substitute.ts';
import type { Variable } from '../../../language/syntax.ts';
import { readAssignment } from './assignments.ts';
import { readTerm } from './formulas.ts';
import type { Parser } from './parser.ts';
import type { Term } from './terms.ts';

/** If what comes next has one or more substitutions after it. */
export function readSubstituted(parser: Parser): Term | undefined {
  refuseSlash(parser);
  const open = lastSubstitution(parser);
  const close = open === undefined ? undefined : parser.closing(open);
  if (open === undefined || close === undefined) return undefined;
  const { at: start } = parser.peek();
  const [formula, brackets] = [parser.part(0, open), parser.part(open + 1, close)];
  parser.position += close + 1;
  return parser.names.replacing((meanings) => {
    // The variables come first, since the formula may mention one that has no value here.
    const targets: (readonly Term[])[] = [];
    const { build } = readAssignment(brackets, (name) => {
      targets.push(meanings(name));
      return targets[targets.length - 1][0];
    });
    brackets.expectEnd('an operator or the closing bracket');
    const before = readTerm(formula);
    formula.expectEnd('an operator');
    const namesakes = targets.filter((each) => each.length > 1);
    for (const [dummy, variable] of namesakes) variable.slot.join(dummy.slot);
    return parser.workedOut(start, before.slot, () => {
      const assignment = build();
      const values = substitution(assignment.targets, assignment.values);
      for (const [dummy, variable] of namesakes)
        values.set(nameOf(variable), substitute(dummy.build(), values));
      return substitute(parser.names.spelledOut(before.build(), before.at), values);
    });
  });
}

/** Books disagree on which side of P[E/n] is replaced. */
function refuseSlash(parser: Parser): void {
  const { text: name, at } = parser.peek();
  const close = parser.peek(1).text === '[' ? parser.closing(1) : undefined;
  if (!close || parser.peek(close - 2).text !== '/' || !parser.names.relations?.has(name)) return;
  throw new SourceError(at, `To put E for x in \`${name}\`, write \`${name}[x := E]\`.`);
}

function nameOf({ build }: Term): string {
  return (build() as Variable).name;
}

/** How far ahead the last substitution begins, among the brackets that follow a name or a bracket. */
function lastSubstitution(parser: Parser): number | undefined {
  const { kind, text } = parser.peek();
  const end = text === '(' ? parser.closing(0) : text === '?' ? 1 : kind === 'name' ? 0 : undefined;
  let last: number | undefined;
  for (let ahead = end; ahead !== undefined; ahead = parser.closing(ahead)) {
    const bracket = parser.peek(++ahead);
    if (bracket.first || (bracket.text !== '(' && bracket.text !== '[')) break;
    if (assignsAt(parser, ahead + 1)) last = ahead;
  }
  return last;
}

/** Whether some variables or elements stand so far ahead, and then `:=`. */
function assignsAt(parser: Parser, start: number): boolean {
  if (parser.peek(start).kind !== 'name' || parser.peek(start - 2).text === 'wp') return false;
  for (let ahead = start; ; ahead = (parser.closing(ahead) ?? ahead) + 1) {
    const { kind, text } = parser.peek(ahead);
    if (kind !== 'name' && kind !== 'number' && ![',', '.', '(', '['].includes(text))
      return text === ':=';
  }
}

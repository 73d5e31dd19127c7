// What to write instead of what is refused. Advice that is followed must give a text that is read,
// and that does the same. Where the meaning may change, the advice says when.
import type * as js from '@babel/types';
import type { SourceError } from '../../../language/source-error.ts';
import type { Unread } from './audit.ts';
import type { Source } from './source.ts';

type Table = Readonly<Record<string, string | undefined>>;

const OWN_STATEMENT =
  'An expression may not change a variable. Do that in a statement of its own, which runs whenever this would have.';
const OWN_FUNCTION =
  'Declare the function at the top of the file, with its types and a parameter for each variable that it uses, and call it by name.';
const BY_INDEX = 'Loop over the indices with for or while.';

/** By the type of a node, or by its operator. */
const INSTEAD: Table = {
  '>>': 'To halve, write Math.floor(x / 2). A shift by 2 divides by 4, and so on. Unlike >>, this does not wrap at 32 bits.',
  '>>>':
    'To halve a number that is at least 0, write Math.floor(x / 2). A shift by 2 divides by 4, and so on. Unlike >>>, this does not wrap at 32 bits.',
  AssignmentExpression: OWN_STATEMENT,
  UpdateExpression: OWN_STATEMENT,
  SequenceExpression: 'Write separate statements.',
  ArrowFunctionExpression: OWN_FUNCTION,
  FunctionExpression: OWN_FUNCTION,
  FunctionDeclaration: OWN_FUNCTION,
  NewExpression: 'Only an array can be made, and with its elements: `new Array(n).fill(0)`.',
  TSAsExpression: 'Leave out the `as` and what follows it.',
  TSSatisfiesExpression: 'Leave out the `satisfies` and what follows it.',
  TSTypeAssertion: 'Leave out the type between < and >.',
  TSTypeParameterInstantiation:
    'TypeScript takes it for a list of types. Leave it out, or if comparisons are meant, put each in brackets.',
  TSTypeParameterDeclaration: 'Leave it out: no function is generic.',
  Directive: 'It does nothing. Remove it.',
  ImportAttribute: 'Leave out the `with` and what follows it.',
  ForOfStatement: BY_INDEX,
  ForInStatement: BY_INDEX,
  DoWhileStatement:
    'Use while, and keep the first round: `while (true) { …; if (!(condition)) break; }`.',
  SwitchStatement:
    'Use if and else. Leave out each `break` that ends a case, and repeat what a case falls through to.',
  LabeledStatement:
    'A break leaves one loop. To leave more, set a boolean, and break again after the inner loop if it is set.',
  ThrowStatement: 'Remove it, and state what the caller owes under `requires`.',
};

const FLAGS: Table = {
  declare:
    'TypeScript erases what has `declare`. Remove all of it, or only that word if it is to run.',
  definite: 'Leave out the `!`.',
  optional: 'Leave out the `?`.',
};

const NO_VALUE = 'Use a boolean that says whether there is a value yet.';

/** JavaScript's own names, which it would not help to declare. */
export const GLOBALS: ReadonlyMap<string, string> = new Map([
  ['NaN', `is not an integer. ${NO_VALUE}`],
  ['undefined', `is not a value here. ${NO_VALUE}`],
  ['arguments', 'is not supported. Use the names of the parameters.'],
  ['Number', 'is not supported. Write the number out: the largest safe one is 9007199254740991.'],
]);

/** `otherwise` serves if nothing is known about `key`. */
export function unsupported(
  node: js.Node,
  source: Source,
  key: string = node.type,
  otherwise: string = 'Use integers, booleans, arrays, tuples and records, with + - * / % ** < === && || ! and ?:.',
): SourceError {
  return source.refuse(
    node,
    `${source.quote(node)} is not supported. ${INSTEAD[key] ?? otherwise}`,
  );
}

export function refuseUnread({ node, flag }: Unread, source: Source): SourceError {
  if (!flag) return unsupported(node, source, node.type, 'It has no meaning in this place.');
  const advice = FLAGS[flag] ?? `It is marked \`${flag}\`, which has no meaning here.`;
  return source.refuse(node, `${source.quote(node)} is not supported. ${advice}`);
}

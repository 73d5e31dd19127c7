// over(0, n).over((j) => [0, j]).where((j, i) => …).sum((j, i) => …)
import type * as js from '@babel/types';
import { CHAIN_USAGE, chained, foldNamed, type Link } from '../../../language/chains.ts';
import { QUANTIFIERS } from '../../../language/quantifiers.ts';
import { BOOLEAN, INTEGER, type Expression, type Type } from '../../../language/syntax.ts';
import { checkAnnotation } from './annotations.ts';
import { methodOf } from './arrays.ts';
import { refuseAmbiguous } from './ambiguity.ts';
import { readExpression } from './expressions.ts';
import type { BlockScope } from './scope.ts';
import { expectArguments, returned } from './shapes.ts';

/** Reads nothing unless the call is the last of a chain that begins with `over`. */
export function readChain(node: js.CallExpression, scope: BlockScope): Expression | undefined {
  const calls: js.CallExpression[] = [];
  let start = node;
  while (
    start.callee.type === 'MemberExpression' &&
    start.callee.object.type === 'CallExpression'
  ) {
    calls.unshift(start);
    start = start.callee.object;
  }
  if (scope.builtin(start.callee) !== 'over') return undefined;
  const { source } = scope;
  const quantifier = foldNamed(methodOf(node));
  if (!quantifier) throw source.refuse(node, CHAIN_USAGE);
  source.audit.take(start);
  scope.takeName(start.callee);
  const limits = expectArguments(start, 2, 'over(from, to)', scope);
  const links: Link[] = [{ parameters: [], values: readLimits(limits, scope) }];
  for (const call of calls) {
    const [method, callee] = [methodOf(call), call.callee as js.MemberExpression];
    if (call !== node && method !== 'over' && method !== 'where')
      throw source.refuse(callee.property, CHAIN_USAGE);
    source.audit.take(call, callee, callee.property);
    const [written] = expectArguments(call, 1, `.${method}((i) => …)`, scope);
    const given = links.filter(({ values }) => values.length === 2).length;
    const gives = call === node ? QUANTIFIERS[quantifier].body : BOOLEAN;
    links.push(readLink(written, given, method === 'over' ? undefined : gives, scope));
  }
  return chained(quantifier, links);
}

/** An arrow function that is `given` so many dummies. It gives two limits, if no type is said. */
function readLink(node: js.Node, given: number, gives: Type | undefined, scope: BlockScope): Link {
  const { source } = scope;
  if (node.type !== 'ArrowFunctionExpression' || node.async)
    throw source.refuse(node, 'Write this as an arrow function: `(i) => …`.');
  source.audit.take(node);
  if (gives) checkAnnotation(node.returnType, gives, scope);
  else if (node.returnType) throw source.refuse(node.returnType, 'Leave out this type.');
  const inner = scope.inner();
  const parameters = node.params.map((parameter, position) => {
    if (position >= given)
      throw source.refuse(
        parameter,
        'Leave out this parameter, or give it limits first, with `.over(…)`.',
      );
    if (parameter.type !== 'Identifier' || parameter.name === 'this')
      throw source.refuse(
        parameter,
        'This parameter must be a plain name, with no default, pattern or `...`.',
      );
    source.audit.take(parameter);
    checkAnnotation(parameter.typeAnnotation, INTEGER, scope);
    return inner.declare(parameter.name, INTEGER, 'parameter');
  });
  const value = returned(node, scope);
  if (gives) return { parameters, values: [readExpression(value, inner, gives)] };
  const limits = value.type === 'ArrayExpression' ? value.elements : [];
  if (limits.length !== 2 || !limits.every((limit) => limit !== null))
    throw source.refuse(value, 'Write the two limits here, as `[from, to]`.');
  source.audit.take(value);
  return { parameters, values: readLimits(limits, inner) };
}

function readLimits(limits: readonly js.Node[], scope: BlockScope): Expression[] {
  refuseAmbiguous(limits, scope.source);
  return limits.map((limit) => readExpression(limit, scope, INTEGER));
}

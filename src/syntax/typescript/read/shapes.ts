// The shapes in which contracts are written: object literals and arrow functions.
import type * as js from '@babel/types';
import type { Type } from '../../../language/syntax.ts';
import { checkAnnotation } from './annotations.ts';
import type { BlockScope } from './scope.ts';
import { fieldName } from './types.ts';

/** The values of `{ name: value, … }` by name, in order. */
export function properties(node: js.Node, scope: BlockScope): Map<string, js.Node> {
  if (node.type !== 'ObjectExpression') {
    throw scope.source.refuse(node, 'Write this out in place, as `{ name: …, … }`.');
  }
  scope.source.audit.take(node);
  const found = new Map<string, js.Node>();
  for (const property of node.properties) {
    if (property.type !== 'ObjectProperty' || property.computed) {
      throw scope.source.refuse(property, 'Write each entry as `name: value`.');
    }
    scope.source.audit.take(property, property.key);
    found.set(fieldName(property.key, found, scope), property.value);
  }
  return found;
}

export interface Arrow {
  readonly parameter: string | undefined;
  readonly body: js.Expression | js.BlockStatement;
}

/** What an arrow function is given, if anything, and what it must give, if that matters. */
export interface Signature {
  readonly given?: Type;
  readonly gives?: Type;
}

/** An arrow function written in place. It need not name what it is given. */
export function arrow(node: js.Node, { given, gives }: Signature, scope: BlockScope): Arrow {
  const most = given ? 1 : 0;
  if (node.type === 'ArrowFunctionExpression' && !node.async && node.params.length <= most) {
    scope.source.audit.take(node);
    checkAnnotation(node.returnType, gives, scope);
    const [first] = node.params;
    if (!first) return { parameter: undefined, body: node.body };
    if (first.type === 'Identifier' && first.name !== 'this') {
      scope.source.audit.take(first);
      checkAnnotation(first.typeAnnotation, given, scope);
      return { parameter: first.name, body: node.body };
    }
    const reason = 'This parameter must be a plain name, with no default, pattern or `...`.';
    throw scope.source.refuse(first, reason);
  }
  if (node.type === 'ArrowFunctionExpression') {
    if (node.async) throw scope.source.refuse(node, 'Leave out `async`.');
    const reason = `Leave out this parameter: the function is given ${given ? 'one value' : 'nothing'}.`;
    throw scope.source.refuse(node.params[most], reason);
  }
  throw scope.source.refuse(
    node,
    `Write this as an arrow function: \`(${given ? 'x' : ''}) => …\`.`,
  );
}

/** What is left of `x as T`, `x satisfies T` or `<T>x` when it runs. The cast is not taken. */
export function withoutCasts(node: js.Expression): js.Expression {
  const isCast =
    node.type === 'TSAsExpression' ||
    node.type === 'TSSatisfiesExpression' ||
    node.type === 'TSTypeAssertion';
  return isCast ? withoutCasts(node.expression) : node;
}

/** The expression of `() => expression` or of `() => { return expression; }`. */
export function returned({ body }: Pick<Arrow, 'body'>, scope: BlockScope): js.Expression {
  if (body.type !== 'BlockStatement') return body;
  const [only, ...more] = scope.source.statementsOf(body);
  if (more.length === 0 && only?.type === 'ReturnStatement' && only.argument) {
    scope.source.audit.take(only);
    return only.argument;
  }
  throw scope.source.refuse(
    body,
    'Only one expression may stand here. Put statements in a function.',
  );
}

export function expectArguments(
  call: js.CallExpression,
  count: number,
  usage: string,
  scope: BlockScope,
): readonly js.Node[] {
  if (call.arguments.length === count) return call.arguments;
  throw scope.source.refuse(call, `Write this call as \`${usage}\`.`);
}

// A `const` at the top of a file: a number, a boolean, a function, or a name for a built-in.
import type * as js from '@babel/types';
import { typeOf } from '../../../language/expression.ts';
import { isPlainConstant } from '../../../language/rules.ts';
import type { Type } from '../../../language/syntax.ts';
import { elementOf, isTuple } from '../../../language/types.ts';
import { constantValue } from '../../../language/written.ts';
import { checkAnnotation } from './annotations.ts';
import { readExpression } from './expressions.ts';
import type { FunctionNode } from './routines.ts';
import type { Binding, BlockScope } from './scope.ts';
import { withoutCasts } from './shapes.ts';

export interface Definer {
  value(id: js.Identifier, binding: Binding): void;
  routine(id: js.Identifier, written: FunctionNode, memoised: boolean): void;
}

export function readConstant(
  node: js.VariableDeclarator,
  scope: BlockScope,
  define: Definer,
): void {
  const { source } = scope;
  // A cast is left to the audit, since it would not help to leave it out if the rest is refused too.
  const [id, init] = [node.id, node.init && withoutCasts(node.init)];
  source.audit.take(node);
  if (id.type === 'ObjectPattern' && init && scope.isGlobal(init, 'Math')) {
    source.audit.take(id, init);
    checkAnnotation(id.typeAnnotation, undefined, scope);
    return readMembersOfMath(id, scope, define);
  }
  if (id.type !== 'Identifier' || !init) throw source.refuse(id, 'Write `const name = value`.');
  source.audit.erase(id.typeAnnotation);
  const wrapped = scope.callOf('memoised', init);
  const written = wrapped?.length === 1 ? wrapped[0] : init;
  if (written.type === 'ArrowFunctionExpression' || written.type === 'FunctionExpression') {
    // A function expression's own name would shadow others inside it.
    if (written.type === 'FunctionExpression' && written.id)
      throw source.refuse(written.id, `Leave out this name, and call the function \`${id.name}\`.`);
    return define.routine(id, written, wrapped !== undefined);
  }
  const builtin = scope.builtin(init);
  if (builtin) {
    scope.takeName(init);
    return define.value(id, { kind: 'builtin', name: builtin });
  }
  const value = readExpression(init, scope);
  if (!isPlainConstant(value)) {
    const text = source.written(init);
    const instead = `function ${id.name}(): ${typeText(typeOf(value))} { return ${text.length > 60 ? '…' : text}; }`;
    throw source.refuse(
      init,
      `A constant of the module is a number or a boolean, made with + - and * alone. For anything else, write a function that returns it, \`${instead}\`, and use \`${id.name}()\`.`,
    );
  }
  checkAnnotation(id.typeAnnotation, typeOf(value), scope);
  define.value(id, { kind: 'constant', value: constantValue(id.name, value) });
}

function readMembersOfMath(pattern: js.ObjectPattern, scope: BlockScope, define: Definer): void {
  for (const property of pattern.properties) {
    if (
      property.type !== 'ObjectProperty' ||
      property.computed ||
      property.key.type !== 'Identifier' ||
      property.value.type !== 'Identifier'
    ) {
      throw scope.source.refuse(property, 'Write `const { max, min } = Math`.');
    }
    scope.source.audit.take(property, property.key);
    define.value(property.value, { kind: 'builtin', name: `Math.${property.key.name}` });
  }
}

function typeText(type: Type): string {
  if (type.kind === 'array') return `${typeText(elementOf(type))}[]`;
  if (type.kind !== 'record') return type.kind === 'integer' ? 'number' : type.kind;
  if (isTuple(type)) return `[${[...type.fields.values()].map(typeText).join(', ')}]`;
  return `{ ${[...type.fields].map(([name, field]) => `${name}: ${typeText(field)}`).join('; ')} }`;
}

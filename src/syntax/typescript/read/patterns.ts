// Taking a record, a tuple or an array apart: `{ x, y: other }` and `[q, r]`.
import type * as js from '@babel/types';
import { literal, operation, typeOf } from '../../../language/expression.ts';
import type { Expression } from '../../../language/syntax.ts';
import { isTuple } from '../../../language/types.ts';
import { checkAnnotation } from './annotations.ts';
import { isNode } from './audit.ts';
import { fieldOf } from './expressions.ts';
import type { BlockScope } from './scope.ts';

export type Pair = readonly [target: js.Node, value: Expression];

/** The names that a declaration brings in. */
export function declaredNames(pattern: js.Node | null): string[] {
  if (pattern?.type === 'Identifier') return [pattern.name];
  if (pattern?.type === 'ArrayPattern') return pattern.elements.flatMap(declaredNames);
  if (pattern?.type === 'ObjectPattern') return pattern.properties.flatMap(declaredNames);
  return pattern?.type === 'ObjectProperty' ? declaredNames(pattern.value) : [];
}

/** Whether a `let` or a `const` at any depth inside the node declares the name. */
export function declaresAnywhere(node: js.Node, name: string): boolean {
  const found = new Set([node]);
  for (const each of found) {
    if (each.type === 'VariableDeclarator' && declaredNames(each.id).includes(name)) return true;
    for (const part of Object.values(each).flat()) if (isNode(part)) found.add(part);
  }
  return false;
}

/** Each target of the pattern, with the part of the value that it takes. */
export function destructured(
  pattern: js.ArrayPattern | js.ObjectPattern,
  value: Expression,
  scope: BlockScope,
): Pair[] {
  const { source } = scope;
  checkAnnotation(pattern.typeAnnotation, typeOf(value), scope);
  source.audit.take(pattern);
  if (pattern.type === 'ArrayPattern') return byPosition(pattern, value, scope);
  if (pattern.properties.length === 0) throw source.refuse(pattern, 'Name at least one field.');
  return pattern.properties.map((property) => {
    if (
      property.type !== 'ObjectProperty' ||
      property.computed ||
      property.key.type !== 'Identifier'
    ) {
      throw source.refuse(property, 'Take fields by name, as in `{ x, y: other }`.');
    }
    source.audit.take(property, property.key);
    return [property.value, fieldOf(value, property.key.name, property.key, scope)];
  });
}

function byPosition(pattern: js.ArrayPattern, value: Expression, scope: BlockScope): Pair[] {
  const type = typeOf(value);
  const pairs = pattern.elements.flatMap((target, position): Pair[] => {
    if (!target) return [];
    if (isTuple(type)) return [[target, fieldOf(value, String(position), pattern, scope)]];
    if (type.kind !== 'array') throw unevenly(pattern, scope);
    // JavaScript reads each element only after it has assigned the one before.
    if (target.type !== 'Identifier')
      throw scope.source.refuse(target, 'An array can be taken apart only into plain names.');
    return [[target, operation('index', value, literal(position))]];
  });
  if (pairs.length === 0) throw unevenly(pattern, scope);
  return pairs;
}

export function unevenly(pattern: js.Node, { source }: BlockScope): Error {
  return source.refuse(pattern, 'Write as many values as variables, as in `[x, y] = [y, x]`.');
}

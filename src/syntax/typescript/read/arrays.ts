// Making arrays and tuples, and the methods of arrays.
import type * as js from '@babel/types';
import { emptyArray, literal, operation } from '../../../language/expression.ts';
import { subexpressions, tuple, typeOf, variable } from '../../../language/expression.ts';
import { overInterval, tabulated } from '../../../language/intervals.ts';
import { ARRAY, BOOLEAN, INTEGER } from '../../../language/syntax.ts';
import type { Expression, Quantifier, Type } from '../../../language/syntax.ts';
import { describeType, elementOf, isRow, isScalar } from '../../../language/types.ts';
import { isTuple, sameType, smallRecord } from '../../../language/types.ts';
import { refuseAmbiguous } from './ambiguity.ts';
import { checkAnnotation, checkType } from './annotations.ts';
import { readExpression } from './expressions.ts';
import type { BlockScope } from './scope.ts';
import { properties, returned } from './shapes.ts';

const OVER_ELEMENTS: ReadonlyMap<string | undefined, Quantifier> = new Map([
  ['map', 'tabulate'],
  ['every', 'forAll'],
  ['some', 'exists'],
]);

/** `[x, y]`, `[...a]` or `[...a, x]`. The `hint` tells a tuple from an array. */
export function readList(node: js.ArrayExpression, scope: BlockScope, hint?: Type): Expression {
  const { source } = scope;
  refuseAmbiguous(node.elements, source);
  const [first] = node.elements;
  const start = first?.type === 'SpreadElement' ? readRow(first.argument, scope) : undefined;
  if (first && start) source.audit.take(first);
  const written = node.elements.slice(start ? 1 : 0).map((element) => {
    if (element && element.type !== 'SpreadElement') return element;
    throw source.refuse(
      element ?? node,
      'List every element, or build the array with tabulate(n, (i) => …) from the contracts.',
    );
  });
  if (start) return written.length > 0 ? appended(start, written, scope) : operation('copy', start);
  if (written.length === 0) return emptyArray(hint && isRow(hint) ? hint : ARRAY);

  const fields = hint?.kind === 'record' && isTuple(hint) ? hint.fields : undefined;
  const parts = written.map((part, position) =>
    hint && isRow(hint)
      ? readExpression(part, scope, elementOf(hint))
      : readExpression(part, scope, undefined, fields?.get(String(position))),
  );
  const types = parts.map(typeOf);
  const isUniform = types.every((type) => sameType(type, types[0]));
  if ((!fields || parts.length < 2) && isUniform && isScalar(types[0]))
    return { kind: 'operation', operator: 'list', operands: parts };
  if (parts.length < 2 || (!fields && isUniform)) throw cannotHold(node, types[0], scope);
  smallRecord(typeOf(tuple(parts)), source.place(node));
  return tuple(parts);
}

/** The array with these elements after its own. */
export function appended(
  array: Expression,
  nodes: readonly js.Node[],
  scope: BlockScope,
): Expression {
  const type = elementOf(typeOf(array));
  const [first, ...rest] = nodes;
  if (!first) return array;
  const longer = operation('append', array, readExpression(first, scope, type));
  return scope.source.nested(first, () => appended(longer, rest, scope));
}

/** An array of any kind. */
function readArray(node: js.Node, scope: BlockScope): Expression {
  return asArray(readExpression(node, scope), node, scope);
}

export function asArray(value: Expression, node: js.Node, { source }: BlockScope): Expression {
  const type = typeOf(value);
  if (type.kind === 'array') return value;
  const reason = `${source.quote(node)} is ${describeType(type)}, but an array is needed here.`;
  throw source.refuse(node, reason);
}

/** An array that may be copied or changed. */
export function readRow(node: js.Node, scope: BlockScope): Expression {
  const array = readArray(node, scope);
  if (isRow(typeOf(array))) return array;
  const reason = `${scope.source.quote(node)} is a matrix, which can only be read. A row of it can be copied.`;
  throw scope.source.refuse(node, reason);
}

/** What an array that is being made may hold. */
export function readElement(node: js.Node, scope: BlockScope): Expression {
  const element = readExpression(node, scope);
  if (isScalar(typeOf(element))) return element;
  throw cannotHold(node, typeOf(element), scope);
}

function cannotHold(node: js.Node, type: Type, { source }: BlockScope): Error {
  return source.refuse(
    node,
    `An array that is made here holds numbers or booleans, not ${describeType(type)}. A matrix can only be a parameter, and a tuple needs its type written out.`,
  );
}

export function methodOf({ callee }: js.CallExpression): string | undefined {
  if (callee.type !== 'MemberExpression' || callee.computed) return undefined;
  return callee.property.type === 'Identifier' ? callee.property.name : undefined;
}

export function readMethod(
  node: js.CallExpression,
  callee: js.MemberExpression,
  scope: BlockScope,
): Expression {
  const [{ source }, { object }, method] = [scope, callee, methodOf(node)];
  const [first, second, ...more] = node.arguments;
  source.audit.take(callee, callee.property);
  if (method === 'slice' && !first) return operation('copy', readRow(object, scope));
  if (method === 'from' && scope.isGlobal(object, 'Array') && first && more.length === 0) {
    source.audit.take(object);
    if (first.type === 'ObjectExpression') return readFromLength(first, second, scope);
    if (second) return overElements('tabulate', first, second, scope);
    return operation('copy', readRow(first, scope));
  }
  if (method === 'with' && second && more.length === 0) {
    const array = readRow(object, scope);
    const index = readExpression(first, scope, INTEGER);
    return operation(
      'update',
      array,
      index,
      readExpression(second, scope, elementOf(typeOf(array))),
    );
  }
  const made = object.type === 'NewExpression' || object.type === 'CallExpression';
  if (first && !second) {
    if (method === 'includes') {
      const array = readRow(object, scope);
      return operation('includes', array, readExpression(first, scope, elementOf(typeOf(array))));
    }
    const quantifier = OVER_ELEMENTS.get(method);
    if (quantifier) return overElements(quantifier, object, first, scope);
    const isNew = made && scope.isGlobal(object.callee, 'Array') && object.arguments.length === 1;
    if (method === 'fill' && isNew) return readFilled(node, object, scope);
  }
  const owner = made ? object.callee : object;
  if (
    owner.type === 'Identifier' &&
    ['Math', 'Array'].includes(owner.name) &&
    scope.lookup(owner.name)
  ) {
    const reason = `Your own \`${owner.name}\` hides JavaScript's here. Give yours another name.`;
    throw source.refuse(owner, reason);
  }
  const advice =
    method === 'push'
      ? 'Push in a statement of its own. What it gives is the new length.'
      : 'Use a loop, or forAll, exists, count, sum, product, minimum, maximum or tabulate from the contracts.';
  throw source.refuse(node, `${source.quote(node)} is not supported. ${advice}`);
}

/** `new Array(n).fill(v)`. */
function readFilled(
  node: js.CallExpression,
  made: js.NewExpression | js.CallExpression,
  scope: BlockScope,
): Expression {
  scope.source.audit.take(made, made.callee);
  scope.source.audit.erase(made.typeParameters);
  const length = readExpression(made.arguments[0], scope, INTEGER);
  const value = readElement(node.arguments[0], scope);
  checkType(made.typeParameters?.params[0], typeOf(value), scope);
  // JavaScript evaluates the value even for an empty array, so it must be one that cannot fail.
  if (value.kind === 'literal' || value.kind === 'variable')
    return tabulated(variable(scope.unusedName('i')), length, value);
  throw scope.source.refuse(
    node,
    'Fill with a number or a variable. Put this value in a constant first, or use tabulate from the contracts.',
  );
}

/** `Array.from({ length: n }, (_, i) => …)`. */
function readFromLength(node: js.Node, each: js.Node | undefined, scope: BlockScope): Expression {
  const fields = properties(node, scope);
  const length = fields.get('length');
  if (!length || fields.size > 1 || !each)
    throw scope.source.refuse(node, 'Write `Array.from({ length: n }, (_, i) => …)`.');
  return overRange('tabulate', readExpression(length, scope, INTEGER), undefined, each, scope);
}

function overElements(
  kind: Quantifier,
  node: js.Node,
  each: js.Node,
  scope: BlockScope,
): Expression {
  const array = readArray(node, scope);
  // It stands for each element too, so it must not be computed, and may not choose.
  if (subexpressions(array).some(({ kind }) => kind === 'call' || kind === 'quantified'))
    throw scope.source.refuse(node, 'Put this array in a variable first.');
  return overRange(kind, operation('length', array), array, each, scope);
}

/** `(x, i) => …`, where x is the element of the `array`, if there is one. */
function overRange(
  quantifier: Quantifier,
  to: Expression,
  array: Expression | undefined,
  node: js.Node,
  scope: BlockScope,
): Expression {
  const { source } = scope;
  const isArrow = node.type === 'ArrowFunctionExpression' && !node.async;
  const names = isArrow ? node.params.filter((each) => each.type === 'Identifier') : [];
  if (!isArrow || names.length !== node.params.length || names.length > 2)
    throw source.refuse(node, 'Write this as an arrow function: `(x) => …` or `(x, i) => …`.');
  source.audit.take(node, ...names);
  const [inner, [element, position]] = [scope.inner(), names];
  const index = position
    ? inner.declare(position.name, INTEGER, 'parameter')
    : variable(scope.unusedName('i'));
  inner.withhold(index.name);
  const value = array && operation('index', array, index);
  if (element) inner.bind(element.name, value ? { kind: 'constant', value } : { kind: 'nothing' });
  checkAnnotation(element?.typeAnnotation, value && typeOf(value), scope);
  checkAnnotation(position?.typeAnnotation, INTEGER, scope);
  const written = returned(node, inner);
  const body =
    quantifier === 'tabulate'
      ? readElement(written, inner)
      : readExpression(written, inner, BOOLEAN);
  checkAnnotation(node.returnType, typeOf(body), scope);
  return overInterval({ quantifier, variable: index, from: literal(0), to, body });
}

import type * as js from '@babel/types';
import { IS_UNREAD } from '../../../language/exports.ts';
import { literal, operation, typeOf } from '../../../language/expression.ts';
import { BOOLEAN, INTEGER } from '../../../language/syntax.ts';
import type { Expression, Operator, Type } from '../../../language/syntax.ts';
import { describeType, isTuple, sameType, smallRecord } from '../../../language/types.ts';
import { negated } from '../../../language/written.ts';
import { GLOBALS, unsupported } from './advice.ts';
import { asArray, readList } from './arrays.ts';
import { readCall } from './calls.ts';
import type { BlockScope } from './scope.ts';
import { properties, withoutCasts } from './shapes.ts';

export const ARITHMETIC: Readonly<Record<string, Operator | undefined>> = {
  '+': '+',
  '-': '-',
  '*': '*',
  '%': 'rem',
  '/': '/',
  '**': 'power',
};
const ORDER: Readonly<Record<string, Operator | undefined>> = {
  '<': '<',
  '<=': '<=',
  '>': '>',
  '>=': '>=',
};
const EQUALITY: Readonly<Record<string, Operator | undefined>> = {
  '===': '=',
  '==': '=',
  '!==': '!=',
  '!=': '!=',
};
const INFINITIES: ReadonlyMap<string, number> = new Map([
  ['POSITIVE_INFINITY', Infinity],
  ['NEGATIVE_INFINITY', -Infinity],
]);

/**
 * Reads an expression that has a value, of the `expected` type if one is given. A `hint` only
 * tells what is meant by `[…]`.
 */
export function readExpression(
  node: js.Node,
  scope: BlockScope,
  expected?: Type,
  hint: Type | undefined = expected,
): Expression {
  const { source } = scope;
  const expression = source.nested(node, () => read(node, scope, hint));
  const type = typeOf(expression);
  if (expected ? sameType(type, expected) : type.kind !== 'void') return expression;
  const wanted = expected ? describeType(expected) : 'a value';
  throw source.refuse(
    node,
    `${source.quote(node)} is ${describeType(type)}, but ${wanted} is needed here.`,
  );
}

function read(node: js.Node, scope: BlockScope, hint: Type | undefined): Expression {
  switch (node.type) {
    case 'NumericLiteral':
      if (Number.isSafeInteger(node.value)) return literal(node.value);
      throw scope.source.refuse(
        node,
        `${scope.source.quote(node)} is not an exact integer. Scale to whole numbers below 2^53.`,
      );
    case 'BooleanLiteral':
      return literal(node.value);
    case 'Identifier':
      return readName(node, scope);
    case 'TSNonNullExpression':
      return readExpression(node.expression, scope);
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
      // It would not help to leave out the cast if what is inside is refused too.
      readExpression(withoutCasts(node), scope);
      throw unsupported(node, scope.source);
    case 'UnaryExpression': {
      if (node.operator === '!')
        return operation('not', readExpression(node.argument, scope, BOOLEAN));
      if (node.operator !== '-') throw unsupported(node, scope.source);
      return negated(readExpression(node.argument, scope, INTEGER));
    }
    case 'BinaryExpression':
      return readBinary(node, scope);
    case 'LogicalExpression': {
      if (node.operator === '??') throw unsupported(node, scope.source);
      const operator = node.operator === '&&' ? 'and' : 'or';
      const [left, right] = [node.left, node.right].map((side) =>
        readExpression(side, scope, BOOLEAN),
      );
      const earlier =
        left.kind === 'operation' && left.operator === operator ? left.operands : [left];
      return operation(operator, ...earlier, right);
    }
    case 'ConditionalExpression': {
      const condition = readExpression(node.test, scope, BOOLEAN);
      const yes = readExpression(node.consequent, scope, undefined, hint);
      return operation('if', condition, yes, readExpression(node.alternate, scope, typeOf(yes)));
    }
    case 'MemberExpression':
      return readMember(node, scope);
    case 'ArrayExpression':
      return readList(node, scope, hint);
    case 'ObjectExpression': {
      const hints = hint?.kind === 'record' ? hint.fields : undefined;
      const fields = [...properties(node, scope)].map(
        ([name, value]) =>
          [name, readExpression(value, scope, undefined, hints?.get(name))] as const,
      );
      const record: Expression = { kind: 'record', fields: new Map(fields) };
      smallRecord(typeOf(record), scope.source.place(node));
      return record;
    }
    case 'CallExpression':
      return readCall(node, scope);
    default:
      throw unsupported(node, scope.source);
  }
}

function readName(node: js.Identifier, scope: BlockScope): Expression {
  if (scope.isGlobal(node, 'Infinity')) return literal(Infinity);
  const binding = scope.lookup(node.name);
  if (binding?.kind === 'variable') return binding.variable;
  if (binding?.kind === 'constant') return binding.value;
  throw scope.source.refuse(node, `\`${node.name}\` ${whyNoValue(node.name, scope)}`);
}

function whyNoValue(name: string, scope: BlockScope): string {
  const binding = scope.lookup(name);
  switch (binding?.kind) {
    case 'unread':
      return IS_UNREAD;
    case undefined:
      return (
        GLOBALS.get(name) ??
        'is not declared here. If it is declared in a block further in, move that declaration to before this line. If it is yours and declared nowhere, declare or import it.'
      );
    case 'pending':
      return binding.name === name
        ? 'is used before its declaration. Move the declaration up.'
        : `is used before its declaration in this block. If the outer \`${name}\` is meant, rename the inner one.`;
    case 'counter':
      return `is declared inside \`for (…)\`, where the loop's terms cannot see it. Move ${scope.source.quote(binding.declaration)} to before \`loop(…)\`, leaving \`for (; …)\`. Rename it if the block has another \`${name}\`.`;
    case 'nothing':
      return 'has no value. The index is the second parameter: `(_, i) => …`.';
    default:
      return 'is a function, not a value. Call it.';
  }
}

function readBinary(node: js.BinaryExpression, scope: BlockScope): Expression {
  const onIntegers = ARITHMETIC[node.operator] ?? ORDER[node.operator];
  const operator = onIntegers ?? EQUALITY[node.operator];
  if (!operator) throw unsupported(node, scope.source, node.operator);
  const left = readExpression(node.left, scope, onIntegers && INTEGER);
  const type = typeOf(left);
  if (type.kind === 'array' || type.kind === 'record') {
    throw scope.source.refuse(
      node,
      `${node.operator} compares the identity of arrays and records. Compare their elements or fields.`,
    );
  }
  return operation(operator, left, readExpression(node.right, scope, type));
}

function readMember(node: js.MemberExpression, scope: BlockScope): Expression {
  if (node.computed) {
    const [whole, { property }] = [readExpression(node.object, scope), node];
    if (!isTuple(typeOf(whole))) {
      const array = asArray(whole, node.object, scope);
      return operation('index', array, readExpression(property, scope, INTEGER));
    }
    if (property.type !== 'NumericLiteral')
      throw scope.source.refuse(property, 'Take a part of a tuple by its number, as in `r[0]`.');
    scope.source.audit.take(property);
    return fieldOf(whole, String(property.value), property, scope);
  }
  if (node.property.type !== 'Identifier' || scope.builtin(node))
    throw unsupported(node, scope.source);
  scope.source.audit.take(node.property);
  const infinity = INFINITIES.get(node.property.name);
  if (infinity && scope.isGlobal(node.object, 'Number')) {
    scope.source.audit.take(node.object);
    return literal(infinity);
  }
  return fieldOf(readExpression(node.object, scope), node.property.name, node.property, scope);
}

export function fieldOf(
  whole: Expression,
  name: string,
  node: js.Node,
  scope: BlockScope,
): Expression {
  const type = typeOf(whole);
  if (type.kind === 'array' && name === 'length') return operation('length', whole);
  if (type.kind === 'record' && type.fields.has(name))
    return { kind: 'field', record: whole, name };
  throw scope.source.refuse(node, `There is no \`${name}\` in ${describeType(type)}.`);
}

import type * as js from '@babel/types';
import { IS_UNREAD } from '../../../language/exports.ts';
import { literal, operation, typeOf, variable } from '../../../language/expression.ts';
import { overInterval } from '../../../language/intervals.ts';
import { ARRAY, BOOLEAN, INTEGER } from '../../../language/syntax.ts';
import type { Call, Expression, Quantifier, Routine, Type } from '../../../language/syntax.ts';
import { unsupported } from './advice.ts';
import { refuseAmbiguous } from './ambiguity.ts';
import { checkAnnotation } from './annotations.ts';
import { readElement, readMethod } from './arrays.ts';
import { readChain } from './chains.ts';
import { readUnknown } from './deriving.ts';
import { readExpression } from './expressions.ts';
import type { BlockScope } from './scope.ts';
import { arrow, expectArguments, returned } from './shapes.ts';

const BODY_TYPES: ReadonlyMap<string, Type> = new Map([
  ['forAll', BOOLEAN],
  ['exists', BOOLEAN],
  ['count', BOOLEAN],
  ['sum', INTEGER],
  ['product', INTEGER],
  ['minimum', INTEGER],
  ['maximum', INTEGER],
]);

export function readCall(node: js.CallExpression, scope: BlockScope): Expression {
  const { callee } = node;
  refuseAmbiguous(node.arguments, scope.source);
  const chain = readChain(node, scope);
  if (chain) return chain;
  const builtin = scope.builtin(callee);
  if (!builtin && callee.type === 'MemberExpression') return readMethod(node, callee, scope);
  scope.takeName(callee);
  if (builtin) return readBuiltin(builtin, node, scope);
  const binding = callee.type === 'Identifier' ? scope.lookup(callee.name) : undefined;
  if (binding?.kind === 'routine') return callTo(binding.routine, node, scope);
  if (binding?.kind === 'unread')
    throw scope.source.refuse(callee, `${scope.source.quote(callee)} ${IS_UNREAD}`);
  // `a < b, c > (d)` is a call of a.
  if (node.typeParameters) throw unsupported(node.typeParameters, scope.source);
  const advice =
    binding?.kind === 'loop'
      ? 'may only wrap the whole condition of one while or for loop.'
      : !binding && callee.type === 'Identifier' && scope.types.has(callee.name)
        ? 'is only a type here. A function of that name must be exported, and imported without `type`.'
        : `is not a function that is declared or imported here.${ofMath(callee)}`;
  throw scope.source.refuse(callee, `${scope.source.quote(callee)} ${advice}`);
}

/** The notation has these without a prefix. */
function ofMath(callee: js.Node): string {
  const isOne = callee.type === 'Identifier' && ['max', 'min', 'abs'].includes(callee.name);
  return isOne ? ` Write Math.${callee.name}.` : '';
}

function callTo(callee: Routine, node: js.CallExpression, scope: BlockScope): Call {
  const { name, parameters } = callee;
  scope.inferences.get(callee)?.();
  const usage = `${name}(${parameters.map((parameter) => parameter.name).join(', ')})`;
  const operands = expectArguments(node, parameters.length, usage, scope).map(
    (argument, position) => readExpression(argument, scope, parameters[position].type),
  );
  return { kind: 'call', callee, operands, at: scope.source.place(node) };
}

function readBuiltin(name: string, node: js.CallExpression, scope: BlockScope): Expression {
  const integer = (argument: js.Node): Expression => readExpression(argument, scope, INTEGER);
  const bodyType = BODY_TYPES.get(name);
  if (bodyType) {
    const [from, to, body] = expectArguments(node, 3, `${name}(from, to, (i) => …)`, scope);
    return quantified(name as Quantifier, integer(from), integer(to), body, bodyType, scope);
  }
  switch (name) {
    case 'tabulate': {
      const [length, element] = expectArguments(node, 2, 'tabulate(length, (i) => …)', scope);
      return quantified('tabulate', literal(0), integer(length), element, undefined, scope);
    }
    case 'covered': {
      const types = [INTEGER, INTEGER, ARRAY, ARRAY, INTEGER];
      const given = expectArguments(
        node,
        types.length,
        'covered(from, to, starts, ends, n)',
        scope,
      );
      return operation(
        'covered',
        ...given.map((argument, i) => readExpression(argument, scope, types[i])),
      );
    }
    case 'hole':
      return readUnknown(node, scope);
    case 'Math.max':
    case 'Math.min':
      if (
        node.arguments.length === 0 ||
        node.arguments.some(({ type }) => type === 'SpreadElement')
      ) {
        throw scope.source.refuse(
          node,
          'List the numbers, or write maximum(from, to, (i) => …) or minimum(…), from the contracts.',
        );
      }
      return operation(name === 'Math.max' ? 'max' : 'min', ...node.arguments.map(integer));
    case 'Math.pow':
      return operation('power', ...expectArguments(node, 2, 'Math.pow(x, n)', scope).map(integer));
    case 'Math.abs':
      return operation('abs', ...expectArguments(node, 1, 'Math.abs(x)', scope).map(integer));
    case 'Math.floor':
    case 'Math.trunc': {
      const [quotient] = expectArguments(node, 1, `${name}(x / y)`, scope);
      if (quotient.type !== 'BinaryExpression' || quotient.operator !== '/')
        return integer(quotient);
      scope.source.audit.take(quotient);
      return operation(
        name === 'Math.floor' ? 'div' : 'quot',
        integer(quotient.left),
        integer(quotient.right),
      );
    }
    default:
      throw scope.source.refuse(node, misplaced(name));
  }
}

function misplaced(name: string): string {
  if (name.startsWith('Math.'))
    return `${name} is not supported. There are Math.max, min, abs, pow, floor and trunc.`;
  if (name === 'contract' || name === 'lemma') {
    return `\`return ${name}(…)\` must be the last statement of its function, with only constants before it.`;
  }
  if (name === 'loop')
    return 'Write `const round = loop({ … });` in the body, and then `while (round(condition))`.';
  if (name === 'when') return 'when(…) may only be an argument of doOd or ifFi.';
  if (name === 'step') return 'step(…) may only be an argument of calculate.';
  return `${name} cannot be used inside an expression.`;
}

function quantified(
  quantifier: Quantifier,
  from: Expression,
  to: Expression,
  node: js.Node,
  bodyType: Type | undefined,
  scope: BlockScope,
): Expression {
  const [inner, written] = [scope.inner(), arrow(node, { given: INTEGER, gives: bodyType }, scope)];
  const index =
    written.parameter === undefined
      ? variable(scope.unusedName('i'))
      : inner.declare(written.parameter, INTEGER, 'parameter');
  const value = returned(written, scope);
  const body = bodyType ? readExpression(value, inner, bodyType) : readElement(value, inner);
  if (node.type === 'ArrowFunctionExpression')
    checkAnnotation(node.returnType, typeOf(body), scope);
  const nonEmpty = quantifier === 'minimum' || quantifier === 'maximum' || undefined;
  return overInterval({ quantifier, variable: index, from, to, body, nonEmpty });
}

import type * as js from '@babel/types';
import { freeVariables, literal, operation, typeOf } from '../../../language/expression.ts';
import { INTEGER } from '../../../language/syntax.ts';
import type { Assignment, Expression, Type, Variable } from '../../../language/syntax.ts';
import { describeType, elementOf, isRow, sameType } from '../../../language/types.ts';
import { unsupported } from './advice.ts';
import { refuseAmbiguous } from './ambiguity.ts';
import { checkElements, suggestedBy } from './annotations.ts';
import { appended, readRow } from './arrays.ts';
import { ARITHMETIC, readExpression } from './expressions.ts';
import { destructured, unevenly, type Pair } from './patterns.ts';
import type { Access, BlockScope } from './scope.ts';
import { readAnnotation } from './types.ts';

/** `x = 0`, `[x, y] = [0, 1]` or `{ x, y } = record`, after `let` or `const`. */
export function readDeclarator(
  node: js.VariableDeclarator,
  access: Access,
  whole: js.Node,
  scope: BlockScope,
): Assignment {
  if (!node.init)
    throw scope.source.refuse(node, `Give ${scope.source.quote(node.id)} a first value.`);
  const pairs = paired(node.id, node.init, scope);
  const targets = pairs.map(([target, value]) => {
    if (target.type !== 'Identifier')
      throw scope.source.refuse(target, 'Only a plain name can be declared here.');
    scope.source.audit.take(node, target);
    if (target.typeAnnotation)
      expectType(value, readAnnotation(target.typeAnnotation, target, scope), target, scope);
    return scope.declare(target.name, typeOf(value), access);
  });
  return {
    kind: 'assign',
    targets,
    values: pairs.map(([, value]) => value),
    at: scope.source.place(whole),
  };
}

export function readAssignment(
  node: js.AssignmentExpression | js.UpdateExpression,
  whole: js.Node,
  scope: BlockScope,
): Assignment {
  if (node.type === 'AssignmentExpression' && node.operator === '=') {
    return assignment(paired(node.left, node.right, scope), whole, scope);
  }
  const symbol = node.operator.slice(0, -1);
  const operator = ARITHMETIC[symbol];
  if (!operator) throw unsupported(node, scope.source, symbol);
  const target = node.type === 'UpdateExpression' ? node.argument : node.left;
  const amount =
    node.type === 'UpdateExpression' ? literal(1) : readExpression(node.right, scope, INTEGER);
  return assignment(
    [[target, operation(operator, readExpression(target, scope, INTEGER), amount)]],
    whole,
    scope,
  );
}

/** `out.push(x)`, as a statement. */
export function readPush(
  node: js.CallExpression,
  callee: js.MemberExpression,
  whole: js.Node,
  scope: BlockScope,
): Assignment {
  const { source } = scope;
  source.audit.take(callee, callee.property);
  refuseAmbiguous(node.arguments, source);
  const array = assignable(callee.object, 'length', scope);
  if (node.arguments.length === 0) throw source.refuse(node, 'This pushes nothing. Remove it.');
  const value = appended(readRow(callee.object, scope), node.arguments, scope);
  return { kind: 'assign', targets: [array], values: [value], at: source.place(whole) };
}

/** The type that the target has or is said to have. */
function hintFrom(target: js.Node, scope: BlockScope): Type | undefined {
  if ('typeAnnotation' in target && target.typeAnnotation)
    return suggestedBy(target.typeAnnotation, scope);
  const binding = target.type === 'Identifier' ? scope.lookup(target.name) : undefined;
  return binding?.kind === 'variable' ? binding.variable.type : undefined;
}

function paired(left: js.Node, right: js.Node, scope: BlockScope): Pair[] {
  const hint = hintFrom(left, scope);
  if (left.type === 'ArrayPattern' && right.type === 'ArrayExpression') {
    const values = right.elements;
    refuseAmbiguous(values, scope.source);
    if (values.length !== left.elements.length || values.length === 0) throw unevenly(left, scope);
    scope.source.audit.take(left, right);
    const pairs = left.elements.map((target, position): Pair => {
      const value = values[position];
      if (!target || !value) throw unevenly(left, scope);
      const own = hint?.kind === 'record' ? hint.fields.get(String(position)) : undefined;
      return [target, readExpression(value, scope, undefined, own ?? hintFrom(target, scope))];
    });
    checkElements(
      left.typeAnnotation,
      pairs.map(([, value]) => typeOf(value)),
      scope,
    );
    return pairs;
  }
  const value = readExpression(right, scope, undefined, hint);
  const isPattern = left.type === 'ObjectPattern' || left.type === 'ArrayPattern';
  return isPattern ? destructured(left, value, scope) : [[left, value]];
}

function assignment(pairs: readonly Pair[], whole: js.Node, scope: BlockScope): Assignment {
  const values = new Map<Variable, Expression>();
  const elements = new Set<Variable>();
  for (const [target, value] of pairs) {
    const element = target.type === 'MemberExpression' && target.computed;
    const changed = element
      ? assignable(target.object, 'elements', scope)
      : assignable(target, 'all', scope);
    if (values.has(changed) && !(element && elements.has(changed))) {
      throw scope.source.refuse(target, `\`${changed.name}\` is assigned twice in one statement.`);
    }
    if (element) readRow(target.object, scope);
    expectType(value, element ? elementOf(changed.type) : changed.type, target, scope);
    if (!element) {
      values.set(changed, value);
      continue;
    }
    scope.source.audit.take(target);
    const index = readExpression(target.property, scope, INTEGER);
    // JavaScript evaluates this index after it has assigned to the targets on its left.
    if ([...values.keys()].some(({ name }) => freeVariables(index).has(name))) {
      throw scope.source.refuse(
        target.property,
        'This index depends on a target to its left. JavaScript takes its new value: for that, assign the element in a later statement. For the old value, put the index in a constant first.',
      );
    }
    values.set(changed, operation('update', values.get(changed) ?? changed, index, value));
    elements.add(changed);
  }
  return {
    kind: 'assign',
    targets: [...values.keys()],
    values: [...values.values()],
    at: scope.source.place(whole),
  };
}

function assignable(
  node: js.Node,
  part: 'all' | 'length' | 'elements',
  scope: BlockScope,
): Variable {
  const element = part !== 'all';
  const refuse = (problem: string): Error =>
    scope.source.refuse(node, `${scope.source.quote(node)} ${problem}`);
  if (node.type !== 'Identifier')
    throw refuse(
      'cannot be assigned to. Assign to a variable, or to an element of an array variable.',
    );
  readExpression(node, scope);
  const binding = scope.lookup(node.name);
  if (binding?.kind !== 'variable') throw refuse('is a constant of the module.');
  if (binding.access === 'let' || (element && binding.access === 'const')) return binding.variable;
  if (binding.access === 'const') throw refuse('is a constant. Declare it with let.');
  const isOwn = binding.access === 'array parameter';
  if (isOwn && part === 'elements') return binding.variable;
  if (element) readRow(node, scope);
  let name = 'copy';
  for (let number = 2; scope.lookup(name); number++) name = `copy${number}`;
  const value = isRow(binding.variable.type) ? `[...${node.name}]` : node.name;
  const copy = `${element ? 'const' : 'let'} ${name} = ${value}`;
  const unseen = element ? ' The caller sees the change only if you return the copy.' : '';
  const why = isOwn
    ? 'is a parameter, of which only the elements may change'
    : element && binding.access === 'parameter'
      ? 'is readonly, and may not change'
      : "belongs to the function's contract and may not change";
  throw refuse(
    `${why}. Work on a copy in the body: \`${copy}\`, and use it from there on.${unseen}`,
  );
}

function expectType(value: Expression, expected: Type, node: js.Node, scope: BlockScope): void {
  const type = typeOf(value);
  if (sameType(type, expected)) return;
  throw scope.source.refuse(
    node,
    `${scope.source.quote(node)} needs ${describeType(expected)} here, not ${describeType(type)}.`,
  );
}

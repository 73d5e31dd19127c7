import type * as js from '@babel/types';
import { not } from '../../../language/expression.ts';
import { BOOLEAN } from '../../../language/syntax.ts';
import type { Command, Type } from '../../../language/syntax.ts';
import { unsupported } from './advice.ts';
import { checkAnnotation } from './annotations.ts';
import { methodOf } from './arrays.ts';
import { readAssignment, readDeclarator, readPush } from './assignments.ts';
import { readCall } from './calls.ts';
import { readAssertion, readCalculation, readHole } from './deriving.ts';
import { readExpression } from './expressions.ts';
import { readAlternatives, readDoOd, readWhile } from './loops.ts';
import { declaredNames } from './patterns.ts';
import type { BlockScope } from './scope.ts';

/** Where a statement stands. */
export interface Surroundings {
  /** The type to return. Missing inside `when`, where `return` would end only the alternative. */
  readonly returns: Type | undefined;
  /** While the type to return is being found, this is told what each `return` gives. */
  readonly infer?: (value: js.Node | null | undefined, scope: BlockScope) => never;
  /** Reads the update of the innermost `for`, which `continue` does not skip. */
  readonly next?: () => Command[];
}

export function reserveNames(statements: readonly js.Node[], scope: BlockScope): void {
  for (const statement of statements) {
    if (statement.type !== 'VariableDeclaration') continue;
    for (const name of statement.declarations.flatMap(({ id }) => declaredNames(id)))
      scope.reserve(name);
  }
}

export function readBlock(
  statements: readonly js.Node[],
  outer: BlockScope,
  around: Surroundings,
): Command[] {
  const scope = outer.inner();
  reserveNames(statements, scope);
  const commands = statements.flatMap((statement) => readStatement(statement, scope, around));
  refuseIdleTerms(statements, scope);
  return commands;
}

/** Refuses a `const round = loop({ … })` among the statements that no loop has used. */
export function refuseIdleTerms(statements: readonly js.Node[], scope: BlockScope): void {
  for (const statement of statements) {
    if (statement.type !== 'VariableDeclaration') continue;
    for (const { id } of statement.declarations) {
      const binding = id.type === 'Identifier' ? scope.own(id.name) : undefined;
      if (binding?.kind !== 'loop' || binding.taken) continue;
      throw scope.source.refuse(
        id,
        `No loop in this block has ${scope.source.quote(id)} around its condition.`,
      );
    }
  }
}

export function readStatement(node: js.Node, scope: BlockScope, around: Surroundings): Command[] {
  return scope.source.nested(node, () => read(node, scope, around));
}

function read(node: js.Node, scope: BlockScope, around: Surroundings): Command[] {
  const { source } = scope;
  const at = source.place(node);
  switch (node.type) {
    case 'EmptyStatement':
      return [];
    case 'BlockStatement':
      return readBlock(source.statementsOf(node), scope, around);
    case 'VariableDeclaration':
      return readDeclaration(node, scope);
    case 'ExpressionStatement':
      return readEffect(node.expression, node, scope);
    case 'IfStatement': {
      const guard = readExpression(node.test, scope, BOOLEAN);
      const branch = (body: js.Node | null | undefined): Command[] =>
        readBlock(body ? [body] : [], scope, around);
      const alternatives = [
        { guard, body: branch(node.consequent), at: source.place(node.test) },
        { guard: not(guard), body: branch(node.alternate), at: source.place(node.test) },
      ];
      return [{ kind: 'if', alternatives, twoWay: true, at }];
    }
    case 'WhileStatement':
    case 'ForStatement':
      return readWhile(node, scope, around);
    case 'BreakStatement':
      if (!node.label) return [{ kind: 'break', at }];
      break;
    case 'ContinueStatement':
      if (!node.label) return [...(around.next?.() ?? []), { kind: 'continue', at }];
      break;
    case 'ReturnStatement':
      return readReturn(node.argument, node, scope, around);
  }
  throw unsupported(
    node,
    source,
    node.type,
    'Use let, const, assignments, if, while, for, doOd, ifFi, break, continue and return.',
  );
}

export function readReturn(
  value: js.Node | null | undefined,
  whole: js.Node,
  scope: BlockScope,
  { returns, infer }: Surroundings,
): Command[] {
  infer?.(value, scope);
  const at = scope.source.place(whole);
  if (!returns) {
    throw scope.source.refuse(
      whole,
      'A return here would not leave the function. Strengthen the guard, or use while.',
    );
  }
  if (returns.kind === 'void') {
    return [
      ...(value ? readEffect(value, value, scope) : []),
      { kind: 'return', value: undefined, at },
    ];
  }
  if (!value) throw scope.source.refuse(whole, 'This function must return a value.');
  return [{ kind: 'return', value: readExpression(value, scope, returns), at }];
}

function readDeclaration(node: js.VariableDeclaration, scope: BlockScope): Command[] {
  const { kind, declarations } = node;
  if (kind !== 'let' && kind !== 'const')
    throw scope.source.refuse(
      node,
      `Use let or const, not ${kind}, and declare it once, in a block that holds all its uses.`,
    );
  return declarations.flatMap((declarator) => {
    const terms = scope.callOf('loop', declarator.init);
    if (kind === 'const' && terms?.length === 1 && declarator.id.type === 'Identifier') {
      scope.source.audit.take(declarator, declarator.id);
      checkAnnotation(declarator.id.typeAnnotation, undefined, scope);
      scope.bind(declarator.id.name, { kind: 'loop', terms: terms[0], scope, taken: false });
      return [];
    }
    return [readDeclarator(declarator, kind, declarations.length > 1 ? declarator : node, scope)];
  });
}

/** An expression that stands for what it does: an assignment, a guarded command or a citation. */
export function readEffect(node: js.Node, whole: js.Node, scope: BlockScope): Command[] {
  const at = scope.source.place(whole);
  scope.source.audit.take(node);
  if (node.type === 'AssignmentExpression' || node.type === 'UpdateExpression') {
    return [readAssignment(node, whole, scope)];
  }
  if (node.type === 'SequenceExpression')
    return node.expressions.flatMap((part) => readEffect(part, part, scope));
  if (node.type === 'CallExpression') {
    if (scope.callOf('doOd', node)) return [readDoOd(node, at, scope)];
    if (scope.callOf('assert', node)) return [readAssertion(node, at, scope)];
    if (scope.callOf('calculate', node)) return [readCalculation(node, at, scope)];
    if (scope.callOf('hole', node)) return [readHole(node, at, scope)];
    const alternatives = scope.callOf('ifFi', node);
    if (alternatives)
      return [
        { kind: 'if', alternatives: readAlternatives(alternatives, scope), twoWay: false, at },
      ];
    if (node.callee.type === 'MemberExpression' && methodOf(node) === 'push')
      return [readPush(node, node.callee, whole, scope)];
    const call = readCall(node, scope);
    if (call.kind === 'call') return [{ kind: 'cite', call, at }];
  }
  if (node.type === 'LogicalExpression' || node.type === 'ConditionalExpression')
    throw unsupported(node, scope.source, node.type, 'As a statement, write it with if.');
  // Only what can be read as a value is known to do nothing.
  readExpression(node, scope);
  throw scope.source.refuse(
    node,
    `${scope.source.quote(node)} does nothing. Assign its value, or remove it.`,
  );
}

import type * as js from '@babel/types';
import { mayFallThrough, writtenArrays } from '../../../language/command.ts';
import { variable } from '../../../language/expression.ts';
import { isOpenToHoles, settleHoles } from '../../../language/holes.ts';
import { bareRoutine, type Draft } from '../../../language/routine.ts';
import { VOID, type Command, type Place, type Expression } from '../../../language/syntax.ts';
import { isRow } from '../../../language/types.ts';
import { shownAs } from '../../../language/written.ts';
import { readDeclarator } from './assignments.ts';
import { inferred, under } from './inference.ts';
import { declaresAnywhere } from './patterns.ts';
import type { BlockScope } from './scope.ts';
import { arrow } from './shapes.ts';
import { readBlock, readReturn, reserveNames, type Surroundings } from './statements.ts';
import { Terms } from './terms.ts';
import { isReadonly, readAnnotation } from './types.ts';

export type FunctionNode =
  js.FunctionDeclaration | js.FunctionExpression | js.ArrowFunctionExpression;

export interface Declared {
  readonly routine: Draft;
  readonly readBody: () => void;
}

export function declareRoutine(
  id: js.Identifier,
  node: FunctionNode,
  whole: js.Node,
  module: BlockScope,
): Declared {
  const { source } = module;
  if (node.async || node.generator || node.typeParameters) {
    throw source.refuse(node, 'A function may not be async, generic or a generator.');
  }
  source.audit.take(node, ...node.params);
  const scope = module.inner();
  const parameters = node.params.map((parameter) => {
    if (parameter.type !== 'Identifier' || parameter.optional || parameter.name === 'this') {
      throw source.refuse(parameter, 'A parameter is a name with a type, such as `n: number`.');
    }
    const type = readAnnotation(parameter.typeAnnotation, parameter, scope);
    if (type.kind === 'void') throw source.refuse(parameter, 'A parameter cannot be void.');
    const mayChange = isRow(type) && !isReadonly(parameter.typeAnnotation);
    return scope.declare(parameter.name, type, mayChange ? 'array parameter' : 'parameter');
  });
  const returns = node.returnType ? readAnnotation(node.returnType, id, scope) : VOID;
  const isTaken = scope.uses('result') || declaresAnywhere(node.body, 'result');
  if (isTaken) scope.withhold('result′');
  const routine: Draft = bareRoutine({
    name: id.name,
    exported: whole.type === 'ExportNamedDeclaration',
    parameters,
    result: variable(isTaken ? 'result′' : 'result', returns),
    deterministic: false,
    at: source.place(whole),
  });
  const { inferences } = scope;
  if (!node.returnType) {
    inferences.set(routine, () => {
      inferences.set(routine, () => {
        throw source.refuse(
          id,
          `\`${id.name}\` calls itself, so it needs a return type, such as \`: number\`.`,
        );
      });
      const type = inferred((around) => readUpToReturn(routine, node.body, scope.inner(), around));
      routine.result = variable(routine.result.name, type);
      inferences.delete(routine);
    });
  }
  const read = (): void => {
    inferences.get(routine)?.();
    readBody(routine, id, node.body, scope.inner());
  };
  return { routine, readBody: read };
}

/** A first reading, of no more than leads to the type of the result. */
function readUpToReturn(
  routine: Draft,
  node: js.Node,
  scope: BlockScope,
  around: Surroundings,
): void {
  const statements = node.type === 'BlockStatement' ? scope.source.statementsOf(node) : [node];
  const last = statements.at(-1);
  const call = last?.type === 'ReturnStatement' ? last.argument : last;
  if (last?.type === 'ExpressionStatement') {
    if (scope.callOf('contract', last.expression) ?? scope.callOf('lemma', last.expression)) return;
  }
  if (scope.callOf('lemma', call)) return;
  const [terms, body] = scope.callOf('contract', call) ?? [];
  if (!terms || !body) return void readCommands(node, scope, around);
  reserveNames(statements, scope);
  readAbbreviations(routine, statements.slice(0, -1), scope);
  readCommands(arrow(body, {}, scope).body, scope, under(terms, around, scope));
}

function readBody(routine: Draft, id: js.Identifier, node: js.Node, scope: BlockScope): void {
  const statements = node.type === 'BlockStatement' ? scope.source.statementsOf(node) : [node];
  reserveNames(statements, scope);
  const returns = routine.result.type;
  const last = statements.at(-1);
  const call =
    last?.type === 'ReturnStatement'
      ? last.argument
      : last?.type === 'ExpressionStatement' && returns.kind === 'void'
        ? last.expression
        : last;
  const lemma = scope.callOf('lemma', call);
  const parts = lemma ?? scope.callOf('contract', call);
  if (!call || !parts) routine.body = readCommands(node, scope.parent ?? scope, { returns });
  else {
    const fits = lemma
      ? returns.kind === 'void' && [1, 2].includes(parts.length)
      : parts.length === 2;
    if (!fits) {
      const usage = lemma
        ? '`lemma({ … }, () => { … })` in a function that returns void'
        : '`contract({ … }, () => { … })`';
      throw scope.source.refuse(call, `Write ${usage}.`);
    }
    scope.source.audit.take(last ?? call);
    routine.ghost = lemma !== undefined;
    readAbbreviations(routine, statements.slice(0, -1), scope);
    // The terms cannot see a local of the body, so they need no prime to tell the result from it.
    if (routine.result.name !== 'result' && !scope.uses('result'))
      routine.result = shownAs(routine.result, 'result');
    const terms = new Terms(
      parts[0],
      ['requires', 'ensures', 'bound', ...(lemma ? ['trigger'] : ['exactIf', 'changes', 'reads'])],
      scope,
    );
    routine.requires = terms.relations('requires');
    routine.exactIf = terms.relations('exactIf');
    routine.ensures = terms.relations(
      'ensures',
      returns.kind === 'void' ? undefined : routine.result,
    );
    routine.bound = terms.bound();
    routine.trigger = terms.trigger();
    routine.changes = terms.changes(routine.parameters);
    const gives = returns.kind === 'void' ? undefined : returns;
    routine.body = parts[1]
      ? readCommands(arrow(parts[1], { gives }, scope).body, scope, { returns })
      : [];
  }
  const [written, isOpen] = [writtenArrays(routine.body), isOpenToHoles(routine)];
  routine.body = settleHoles(routine.body, (x) =>
    scope.constants.has(x) ? written.has(x) : isOpen(x),
  );
  if (returns.kind !== 'void' && mayFallThrough(routine.body)) {
    throw scope.source.refuse(id, `\`${id.name}\` can reach its end without a return.`);
  }
}

function readCommands(body: js.Node, scope: BlockScope, around: Surroundings): Command[] {
  return body.type === 'BlockStatement'
    ? readBlock(scope.source.statementsOf(body), scope, around)
    : readReturn(body, body, scope, around);
}

function readAbbreviations(
  routine: Draft,
  statements: readonly js.Node[],
  scope: BlockScope,
): void {
  const [abbreviations, places] = [new Map<string, Expression>(), new Map<string, Place>()];
  for (const statement of statements) {
    if (statement.type !== 'VariableDeclaration' || statement.kind !== 'const') {
      const advice =
        statement.type === 'VariableDeclaration'
          ? 'If the terms use this, declare it with const. Otherwise move it into the body.'
          : 'Move this into its body.';
      throw scope.source.refuse(
        statement,
        `Only constants may come before the contract. ${advice}`,
      );
    }
    scope.source.audit.take(statement);
    for (const declarator of statement.declarations) {
      const { targets, values, at } = readDeclarator(declarator, 'abbreviation', statement, scope);
      targets.forEach(({ name }, position) => abbreviations.set(name, values[position]));
      for (const { name } of targets) places.set(name, at);
    }
  }
  [routine.abbreviations, routine.constantsAt] = [abbreviations, places];
}

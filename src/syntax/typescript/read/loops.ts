import type * as js from '@babel/types';
import { allCommands, assignedBy } from '../../../language/command.ts';
import { TRUE } from '../../../language/expression.ts';
import { BOOLEAN } from '../../../language/syntax.ts';
import type { Alternative, Command, Loop, Place, Variable } from '../../../language/syntax.ts';
import { readExpression } from './expressions.ts';
import { declaredNames } from './patterns.ts';
import type { BlockScope } from './scope.ts';
import { arrow, returned } from './shapes.ts';
import {
  readBlock,
  readEffect,
  readStatement,
  refuseIdleTerms,
  reserveNames,
  type Surroundings,
} from './statements.ts';
import { Terms } from './terms.ts';

type Annotation = Pick<Loop, 'invariant' | 'bound'>;

export function readDoOd(node: js.CallExpression, at: Place, scope: BlockScope): Loop {
  const [terms, ...alternatives] = node.arguments;
  if (terms?.type !== 'ObjectExpression') {
    throw scope.source.refuse(node, 'Write `doOd({ invariant, bound }, when(guard, command), …)`.');
  }
  return loopOf(annotation(terms, scope), readAlternatives(alternatives, scope), at, scope);
}

export function readAlternatives(nodes: readonly js.Node[], scope: BlockScope): Alternative[] {
  return nodes.map((node) => {
    const parts = scope.callOf('when', node);
    if (parts?.length !== 2)
      throw scope.source.refuse(node, 'Write `when(() => guard, () => { … })`.');
    const condition = returned(arrow(parts[0], { gives: BOOLEAN }, scope), scope);
    const guard = readExpression(condition, scope, BOOLEAN);
    const { body } = arrow(parts[1], {}, scope);
    const commands =
      body.type === 'BlockStatement'
        ? readBlock(scope.source.statementsOf(body), scope, { returns: undefined })
        : scope.source.nested(body, () => readEffect(body, body, scope));
    return { guard, body: commands, at: scope.source.place(condition) };
  });
}

/** `while` and `for`, which are `do … od` with one guard. */
export function readWhile(
  node: js.WhileStatement | js.ForStatement,
  outer: BlockScope,
  around: Surroundings,
): Command[] {
  const scope = outer.inner();
  const { init, update } = node.type === 'ForStatement' ? node : { init: null, update: null };
  reserveNames(init ? [init] : [], scope);
  const first = !init
    ? []
    : init.type === 'VariableDeclaration'
      ? readStatement(init, scope, around)
      : readEffect(init, init, scope);
  const [terms, condition] = unwrapped(node.test, init, scope, outer);
  refuseIdleTerms(init ? [init] : [], scope);
  const guard = condition ? readExpression(condition, scope, BOOLEAN) : TRUE;
  const next = (): Command[] => (update ? readEffect(update, update, scope) : []);
  const body = [...readBlock([node.body], scope, { ...around, next }), ...next()];
  const alternative = { guard, body, at: scope.source.place(condition ?? node) };
  return [...first, loopOf(terms, [alternative], scope.source.place(node), scope)];
}

/** Takes `round(condition)` apart into the terms that `round` was given, and the condition. */
function unwrapped(
  test: js.Node | null | undefined,
  init: js.Node | null | undefined,
  scope: BlockScope,
  block: BlockScope,
): [Annotation, js.Node | undefined] {
  const binding =
    test?.type === 'CallExpression' && test.callee.type === 'Identifier'
      ? scope.lookup(test.callee.name)
      : undefined;
  if (test?.type !== 'CallExpression' || binding?.kind !== 'loop') {
    return [{ invariant: [], bound: undefined }, test ?? undefined];
  }
  // It counts rounds and remembers the bound, so each execution of a loop needs a new one.
  if (binding.taken || binding.scope !== block || test.arguments.length !== 1) {
    const advice =
      'Give each loop its own `const round = loop({ … })`, before it and in the same block.';
    throw scope.source.refuse(test, advice);
  }
  binding.taken = true;
  scope.source.audit.take(test, test.callee);
  return [annotation(binding.terms, withCounters(init, block)), test.arguments[0]];
}

/** The block as the terms see it, which can say why the names declared in `for (…)` are missing. */
function withCounters(init: js.Node | null | undefined, block: BlockScope): BlockScope {
  if (init?.type !== 'VariableDeclaration') return block;
  const scope = block.inner();
  for (const name of init.declarations.flatMap(({ id }) => declaredNames(id)))
    if (!block.lookup(name)) scope.bind(name, { kind: 'counter', declaration: init });
  return scope;
}

function annotation(node: js.Node, scope: BlockScope): Annotation {
  const terms = new Terms(node, ['invariant', 'bound'], scope);
  return { invariant: terms.relations('invariant'), bound: terms.bound() };
}

function loopOf(
  terms: Annotation,
  alternatives: readonly Alternative[],
  at: Place,
  scope: BlockScope,
): Loop {
  const inside = allCommands(alternatives.flatMap(({ body }) => body));
  const assigned = new Set<Variable>(inside.flatMap(assignedBy));
  return {
    kind: 'do',
    ...terms,
    alternatives,
    changes: [...assigned].filter(({ name }) => scope.uses(name)),
    at,
  };
}

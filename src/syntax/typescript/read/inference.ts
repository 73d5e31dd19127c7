// The type of a result that is not written out: that of the first `return`. A later one must agree.
import type * as js from '@babel/types';
import { typeOf } from '../../../language/expression.ts';
import { INTEGER, VOID, type Type } from '../../../language/syntax.ts';
import { numbered } from '../../../language/types.ts';
import { readExpression } from './expressions.ts';
import type { BlockScope } from './scope.ts';
import { properties } from './shapes.ts';
import type { Surroundings } from './statements.ts';

/** Ends the reading at the first `return`. */
class Found {
  readonly type: Type;

  constructor(type: Type) {
    this.type = type;
  }
}

/** As a hint, it makes a tuple of `[x, y]`, whatever its parts. */
const SOME_TUPLE: Type = { kind: 'record', fields: numbered([INTEGER]) };

export function inferred(read: (around: Surroundings) => void): Type {
  try {
    read({ returns: VOID, infer });
    return VOID;
  } catch (error) {
    if (error instanceof Found) return error.type;
    throw error;
  }
}

/** Under a contract whose postcondition takes the result apart by position, that is a tuple. */
export function under(terms: js.Node, around: Surroundings, scope: BlockScope): Surroundings {
  const ensures = properties(terms, scope).get('ensures');
  const relations =
    ensures?.type === 'ObjectExpression' ? [...properties(ensures, scope).values()] : [ensures];
  const takesApart = relations.some(
    (each) => each?.type === 'ArrowFunctionExpression' && each.params[0]?.type === 'ArrayPattern',
  );
  return takesApart
    ? { ...around, infer: (value, inner) => infer(value, inner, SOME_TUPLE) }
    : around;
}

function infer(value: js.Node | null | undefined, scope: BlockScope, hint?: Type): never {
  const isCall = value?.type === 'CallExpression' && value.callee.type === 'Identifier';
  const callee = isCall ? scope.lookup(scope.source.written(value.callee)) : undefined;
  if (callee?.kind !== 'routine')
    throw new Found(value ? typeOf(readExpression(value, scope, undefined, hint)) : VOID);
  scope.inferences.get(callee.routine)?.();
  throw new Found(callee.routine.result.type);
}

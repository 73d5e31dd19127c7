// Assertions, calculations and unknowns: `assert(…)`, `calculate(…)`, `hole('x')` and `hole()`.
import type * as js from '@babel/types';
import { calculation, type WrittenStep } from '../../../language/calculation.ts';
import { typeOf, variable } from '../../../language/expression.ts';
import { substitute } from '../../../language/substitute.ts';
import { INTEGER } from '../../../language/syntax.ts';
import type {
  Assertion,
  Calculation,
  Call,
  Expression,
  Hole,
  Link,
  Place,
} from '../../../language/syntax.ts';
import { unknown } from '../../../language/unknown.ts';
import { checkAnnotation } from './annotations.ts';
import { readExpression } from './expressions.ts';
import type { BlockScope } from './scope.ts';
import { arrow, properties, returned } from './shapes.ts';
import { readRelations } from './terms.ts';
import { readType } from './types.ts';

export const LINKS: ReadonlyMap<string, Link> = new Map([
  ['=', '='],
  ['<', '<'],
  ['<=', '<='],
  ['>', '>'],
  ['>=', '>='],
  ['<=>', '='],
  ['=>', 'implies'],
  ['<==', 'follows'],
]);

const STEP = "step('=', 'hint', () => next)";

export function readAssertion(node: js.CallExpression, at: Place, scope: BlockScope): Assertion {
  const [claim, ...more] = node.arguments;
  const isNamed = claim?.type === 'ObjectExpression' && claim.properties.length > 0;
  if (more.length > 0 || !(isNamed || claim?.type === 'ArrowFunctionExpression'))
    throw scope.source.refuse(
      node,
      'Write `assert(() => condition)`, or `assert({ K: () => condition })`.',
    );
  return { kind: 'assert', relations: readRelations(claim, scope), at };
}

export function readCalculation(
  node: js.CallExpression,
  at: Place,
  scope: BlockScope,
): Calculation {
  const [first, ...steps] = node.arguments;
  if (first?.type !== 'ArrowFunctionExpression')
    throw scope.source.refuse(first ?? node, `Write \`calculate(() => first, ${STEP}, …)\`.`);
  return calculation(
    readLine(first, scope),
    steps.map((step) => readStep(step, scope)),
    (name) => {
      const binding = scope.lookup(name);
      return binding?.kind === 'routine' ? binding.routine : undefined;
    },
    at,
  );
}

function readStep(node: js.Node, scope: BlockScope): WrittenStep {
  const { source } = scope;
  const parts = scope.callOf('step', node);
  if (parts?.length !== 3) throw source.refuse(node, `Write each step as \`${STEP}\`.`);
  const symbol = readText(parts[0], 'the link', scope);
  const link = LINKS.get(symbol);
  if (!link) throw source.refuse(parts[0], `A link is one of ${[...LINKS.keys()].join(' ')}.`);
  const [hint, right] = [readText(parts[1], 'the hint', scope), readLine(parts[2], scope)];
  if (symbol === '<=>' && typeOf(right).kind !== 'boolean')
    throw source.refuse(parts[0], "An equivalence joins conditions. Between numbers, write '='.");
  return { link, hint, right, at: { ...source.place(node), end: source.place(parts[1]).end } };
}

function readLine(node: js.Node, scope: BlockScope): Expression {
  const line = readExpression(returned(arrow(node, {}, scope), scope), scope);
  if (node.type === 'ArrowFunctionExpression')
    checkAnnotation(node.returnType, typeOf(line), scope);
  return line;
}

function readText(node: js.Node, what: string, scope: BlockScope): string {
  if (node.type !== 'StringLiteral')
    throw scope.source.refuse(node, `Write ${what} out in place, between quotes.`);
  scope.source.audit.take(node);
  return node.value;
}

export function readUnknown(node: js.CallExpression, scope: BlockScope): Call {
  const { source } = scope;
  const types = node.typeParameters?.params ?? [];
  if (![1, 2].includes(node.arguments.length) || types.length > 1) {
    throw source.refuse(
      node,
      "An unknown expression has a name, as in `hole('x')` or `hole<boolean>('B')`. `hole()` is a statement.",
    );
  }
  const name = readText(node.arguments[0], 'the name', scope);
  if (!/^\p{L}[\p{L}\d_₀-₉′]*$/u.test(name))
    throw source.refuse(
      node.arguments[0],
      "The name of an unknown is one word, as in `hole('x')`.",
    );
  source.audit.erase(node.typeParameters);
  const type = types[0] ? readType(types[0], scope) : INTEGER;
  if (type.kind === 'void')
    throw source.refuse(node, 'An unknown expression has a value. For statements, write `hole()`.');
  const inScope = scope.variables().map(({ variable }) => variable);
  // In `hole('x', { n: n + 1 })`, n + 1 is put for n.
  const values = new Map<string, Expression>();
  for (const [key, written] of node.arguments[1] ? properties(node.arguments[1], scope) : []) {
    const binding = scope.lookup(key);
    const known = binding?.kind === 'variable' ? binding.variable : undefined;
    const value = readExpression(written, scope, known?.type);
    const own = known ?? variable(scope.unusedName(key), typeOf(value));
    if (!known) inScope.push(own);
    values.set(own.name, value);
  }
  return substitute(unknown(name, type, inScope, source.place(node)), values) as Call;
}

/** With all that it might change. Which of those it may is settled when the whole body is known. */
export function readHole(node: js.CallExpression, at: Place, scope: BlockScope): Hole {
  if (node.arguments.length > 0 || node.typeParameters) {
    throw scope.source.refuse(
      node,
      "For statements, write `hole()`. An unknown with a name is an expression, as in `x = hole('E')`.",
    );
  }
  const changes = scope
    .variables()
    .filter(
      ({ access, variable }) =>
        access === 'let' ||
        access === 'array parameter' ||
        (access === 'const' && variable.type.kind === 'array'),
    );
  return { kind: 'hole', changes: changes.map(({ variable }) => variable), at };
}

// No text can reach these faults while the readers are right, so the routines are built by hand.
import { expect, test } from 'vitest';
import { obligationsOf } from '../../src/calculus/obligations.ts';
import { interpret } from '../../src/interpreter/interpret.ts';
import { checkRoutine, IllFormed } from '../../src/language/check.ts';
import { literal, operation, TRUE, variable } from '../../src/language/expression.ts';
import { bareRoutine } from '../../src/language/routine.ts';
import { startOf } from '../../src/language/source-error.ts';
import { overInterval } from '../../src/language/intervals.ts';
import { ARRAY, BOOLEAN, EXTENDED, INTEGER, VOID } from '../../src/language/syntax.ts';
import { routineOf } from '../notation/support.ts';
import { readF } from '../support/sources.ts';

const at = startOf('f.gcl');
const [x, y, result] = ['x', 'y', 'result'].map((name) => variable(name));
const [a, p] = [variable('a', ARRAY), variable('p', BOOLEAN)];
const ONE = literal(1);

const assign = (target, value) => ({ kind: 'assign', targets: [target], values: [value], at });
const returning = (value) => ({ kind: 'return', value, at });
const branch = (guard, ...body) => ({ guard, body, at });
const choice = (...alternatives) => ({ kind: 'if', alternatives, twoWay: false, at });
const loop = (changes, ...body) => ({
  kind: 'do',
  invariant: [],
  alternatives: [branch(p, ...body)],
  changes,
  at,
});
const stating = (condition) => [{ name: 'P', condition, at }];
const over = (quantifier, variable, body, to = ONE) =>
  overInterval({ quantifier, variable, from: literal(0), to, body });
const call = (callee, ...operands) => ({ kind: 'call', callee, operands, at });

const heading = { name: 'f', exported: true, parameters: [x, a, p], deterministic: true };
const routine = (parts) => ({ ...bareRoutine({ ...heading, result, at }), ...gives(x), ...parts });
const gives = (value) => ({ body: [returning(value)] });
const does = (...commands) => ({ body: [...commands, returning(x)] });
const LEMMA = routine({ result: variable('result', VOID), body: [] });
const step = (left, link, right) => ({
  kind: 'calculate',
  steps: [{ left, link, right, at }],
  conclusion: TRUE,
  at,
});

test.each([
  ['a sum of a condition', gives(operation('+', x, p)), 'boolean stands where integer'],
  ['a missing operand', gives(operation('+', x)), '+ has 1 operands'],
  ['a maximum of nothing', gives(operation('max')), 'max has 0 operands'],
  ['branches that differ', gives(operation('if', p, x, p)), 'boolean stands where integer'],
  ['an index into a number', gives(operation('index', x, x)), 'where an array is needed'],
  ['a mixed list', does(assign(variable('b', ARRAY), operation('list', x, p))), 'boolean stands'],
  ['equal arrays', { requires: stating(operation('=', a, a)) }, 'where integer or boolean'],
  ['a field of a number', gives({ kind: 'field', record: x, name: 'y' }), 'has no field `y`'],
  ['∞ in a finite variable', does(assign(y, literal(Infinity))), 'integer or ∞ stands where'],
  ['∞ as a finite result', gives(operation('max', x, literal(-Infinity))), 'integer or ∞ stands'],
  ['an infinite parameter', { parameters: [variable('x', EXTENDED)] }, '`x` may be infinite'],
  [
    'an infinite variable that is used as a finite one',
    { body: [assign(variable('y', EXTENDED), x), returning(y)] },
    'integer or ∞ stands where integer',
  ],
  ['a fraction', gives(literal(0.5)), '0.5 is no exact integer'],
  ['a count of numbers', gives(over('count', y, y)), 'integer stands where boolean'],
  ['a condition as a limit', gives(over('sum', y, y, p)), 'boolean stands where integer'],
  ['a number as a guard', does(choice(branch(x))), 'integer stands where boolean'],
  ['a number as a postcondition', { ensures: stating(x) }, 'integer stands where boolean'],
  ['a condition as a bound', { bound: { value: p, at } }, 'boolean stands where integer'],
  ['a number as an invariant', does({ ...loop([]), invariant: stating(x) }), 'integer stands'],
  ['an implication of numbers', does(step(x, 'follows', x)), 'integer stands where boolean'],
  ['a value of another type', does(assign(y, p)), 'boolean stands where integer'],
  ['a result of another type', gives(p), 'boolean stands where integer'],
  ['a bare return', gives(undefined), 'void stands where integer'],
  ['no return', { body: [choice(branch(p, returning(x)), branch(p))] }, 'without a result'],
  ['too few arguments', gives(call(routine({}), x)), '1 values stand where 3'],
  ['arguments out of order', gives(call(routine({}), x, p, a)), 'where array of integer'],
  ['the value of a lemma', gives(call(LEMMA, x, a, p)), 'a value is missing'],
  [
    'the output of a call that has none',
    does(assign(variable('b', ARRAY), { ...call(LEMMA, x, a, p), output: a })),
    'does not change `a`',
  ],
  ['a break outside a loop', does({ kind: 'break', at }), 'no loop to break'],

  ['a variable with no value', gives(y), '`y` is not bound'],
  ['a use at another type', gives(variable('p', INTEGER)), 'boolean stands where integer'],
  [
    'a variable of one branch',
    { body: [choice(branch(p, assign(y, x)), branch(p)), returning(y)] },
    '`y` is not bound',
  ],
  ['a variable of a round', { body: [loop([], assign(y, x)), returning(y)] }, '`y` is not bound'],
  [
    'a change that the loop does not list',
    { body: [assign(y, x), loop([], assign(y, ONE)), returning(y)] },
    '`y` is not bound',
  ],
  ['a dummy in its own limit', gives(over('sum', y, y, y)), '`y` is not bound'],
  ['a dummy outside', gives(operation('+', over('sum', y, y), y)), '`y` is not bound'],
  ['the result in a precondition', { requires: stating(operation('<', result, x)) }, 'not bound'],
  ['the result in the body', gives(result), '`result` is not bound'],
  [
    'a local in the postcondition',
    { ...does(assign(y, x)), ensures: stating(operation('<', y, x)) },
    '`y` is not bound',
  ],
  ['a dummy that captures', gives(over('sum', variable('x'), x)), '`x` is hidden'],
  [
    'a local that overwrites another',
    { body: [assign(y, x), choice(branch(p, assign(variable('y'), ONE))), returning(y)] },
    '`y` is hidden',
  ],

  ['two parameters of one name', { parameters: [x, variable('x')] }, '`x` is bound twice'],
  ['a constant named as a parameter', { abbreviations: new Map([['x', ONE]]) }, 'bound twice'],
  ['a constant named as the result', { abbreviations: new Map([['result', ONE]]) }, 'bound twice'],
  ['the same in a lemma', { ...LEMMA, abbreviations: new Map([['result', ONE]]) }, 'bound twice'],
  ['a parameter named as the result', { parameters: [x, result] }, 'bound twice'],
  ['a local named as the result', does(assign(variable('result'), x)), 'bound twice'],
  ['an assignment to a parameter', does(assign(x, ONE)), '`x` is bound twice'],
  [
    'a change that the routine does not list',
    does(assign(a, operation('update', a, x, x))),
    '`a` is bound twice',
  ],
  ['a hole that changes a parameter', does({ kind: 'hole', changes: [x], at }), 'bound twice'],
  [
    'one target twice',
    does({ kind: 'assign', targets: [y, y], values: [x, x], at }),
    'assigned twice',
  ],
])('%s is refused', (_, parts, fault) => {
  const check = () => checkRoutine(routine(parts));
  expect(check).toThrow(fault);
  expect(check).toThrow(/^f\.gcl:1:1: `f` .* The fault is ours/);
});

test('a dummy may hide a name, and a variable outlives a selection that always assigns it', () => {
  const dummy = variable('x');
  const selection = choice(
    branch(p, assign(y, over('sum', dummy, dummy, x))),
    branch(p, returning(x)),
  );
  expect(interpret(routine({ body: [selection, returning(y)] }), [4, [], true]).result).toBe(6);
});

test.each([
  ['proved', obligationsOf],
  ['run', (f) => interpret(f, [1, [], true])],
])('a routine that was changed after it was read is not %s, nor is its caller', (_, use) => {
  const changed = () => {
    const f = routineOf('define f(x, a: array, p: boolean) = x');
    return Object.assign(f, { ensures: stating(operation('<', y, x)) });
  };
  expect(() => use(changed())).toThrow(IllFormed);
  expect(() => use(routine(gives(call(changed(), x, a, p))))).toThrow(IllFormed);
});

test('in TypeScript, a local may be named result, or as one whose block has ended', () => {
  const f = readF(`export function f(n: number): number {
    return contract({ ensures: (r) => r === n + 1 }, () => {
      let result = n;
      { const t = true; if (t) { const result = 5; } }
      { let t = 1; t++; }
      for (let i = 0; i < 1; i++) { const t = 1; result += t; }
      return result;
    });
  }`);
  expect(f.ensures.map(({ name }) => name)).toEqual(['result = n + 1']);
  expect(interpret(f, [3])).toEqual({ result: 4 });
});

// Runs the text of a module as JavaScript. It shares no code with the prover: it only drops the
// types, and has each operation say so where JavaScript would round, or go on without a value.
import { compileFunction } from 'node:vm';
import { parse } from '@babel/parser';
import * as contracts from '../../../src/contracts/index.ts';

/** JavaScript's result was not the one over the integers. */
export class Rounded extends Error {
  /** The function in whose text it happened. */
  readonly within: string;

  constructor(within: string, operation: string) {
    super(`${operation} is not exact, in ${within}`);
    this.within = within;
  }
}

const EXACTLY = {
  '+': (x, y) => x + y,
  '-': (x, y) => x - y,
  '*': (x, y) => x * y,
  '**': (x, y) => x ** y,
};

const checked = {
  operate(within, x, operator, y) {
    if (operator === '**' && y < 0) throw new RangeError(`The exponent ${y} is negative`);
    if (operator === '/' && x % y !== 0) throw new RangeError(`${x} / ${y} is no integer`);
    if (['/', '%', 'rounded /'].includes(operator)) {
      if (y === 0) throw new RangeError(`${x} is divided by 0`);
      return operator === '%' ? x % y : x / y;
    }
    const result = EXACTLY[operator](x, y);
    if (!Number.isSafeInteger(result) || BigInt(result) !== EXACTLY[operator](BigInt(x), BigInt(y)))
      throw new Rounded(within, `${x} ${operator} ${y}`);
    return result;
  },
  sum: (within) => (from, to, term) => {
    let total = 0;
    return contracts.sum(from, to, (i) => {
      const share = term(i);
      total = checked.operate(within, total, '+', share);
      return share;
    });
  },
  /** The array, for reading or assigning the element at `index`. */
  element(array, index) {
    if (!(index >= 0 && index < array.length))
      throw new RangeError(`The index ${index} is outside the array`);
    return {
      get value() {
        return array[index];
      },
      set value(value) {
        array[index] = value;
      },
    };
  },
};

function rewrite(text, node, outer) {
  const within = node.type === 'FunctionDeclaration' ? `'${node.id.name}'` : outer;
  const of = (part) => rewrite(text, part, within);
  const operate = (x, operator, y) => `checked.operate(${within}, ${x}, '${operator}', ${y})`;
  const { type, operator, left, right, argument } = node;
  if (type === 'TSTypeAnnotation') return '';
  if (type === 'Identifier' && node.name === 'sum' && text[node.start - 1] !== '.')
    return `checked.sum(${within})`;
  const [inside] = type === 'CallExpression' ? node.arguments : [];
  if (inside?.operator === '/' && /^Math\.(floor|trunc)/.test(text.slice(node.start)))
    return `${of(node.callee)}(${operate(of(inside.left), 'rounded /', of(inside.right))})`;
  if (type === 'BinaryExpression' && /^([-+*/%]|\*\*)$/.test(operator))
    return operate(of(left), operator, of(right));
  if (type === 'AssignmentExpression' && operator !== '=')
    return `${of(left)} = ${operate(of(left), operator[0], of(right))}`;
  if (type === 'UpdateExpression')
    return `${of(argument)} = ${operate(of(argument), operator[0], 1)}`;
  if (type === 'MemberExpression' && node.computed)
    return `checked.element(${of(node.object)}, ${of(node.property)}).value`;
  const parts = Object.values(node)
    .flat()
    .filter((part) => part?.type)
    .sort((x, y) => x.start - y.start);
  let [code, position] = ['', node.start];
  // The key and the value of a field written as `{ x }` are the same text.
  for (const part of parts) {
    if (part.start < position) continue;
    code += text.slice(position, part.start) + of(part);
    position = part.end;
  }
  return code + text.slice(position, node.end);
}

/** The functions that the text declares, by name. They may call those of `earlier`. */
export function compile(text: string, earlier = {}) {
  const { program } = parse(text, { plugins: ['typescript'] });
  const names = program.body.map(({ id }) => id.name);
  const outside = { ...contracts, ...earlier, checked };
  const code = `${rewrite(text, program)}\nreturn { ${names.join(', ')} };`;
  return compileFunction(code, Object.keys(outside))(...Object.values(outside));
}

/** An expression in x, y, a and the result r, as a function of these. */
export const compileExpression = (expression: string, earlier = {}) =>
  compile(`function expression(x, y, a, r) { return ${expression}; }`, earlier).expression;

/** What the call returns or throws. Of several open guards it takes the next of `choices`, or the first. */
export function run(native, input, choices: readonly number[] = []) {
  const left = [...choices];
  const choose = (open) => {
    const wanted = open.length > 1 ? left.shift() : undefined;
    return open.includes(wanted) ? wanted : open[0];
  };
  try {
    return { result: contracts.withChoice(choose, () => native(...structuredClone(input))) };
  } catch (error) {
    // These would be faults of the generator, and must not pass for faults of the program.
    if (error instanceof TypeError || error instanceof ReferenceError) throw error;
    return { error };
  }
}

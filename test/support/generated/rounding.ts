// Modules with an `exactIf` that keeps one operation exact, or falls just short of that.
import { Random } from '../../../src/prover/search/random.ts';
import { Module } from './module.ts';

const MOST = Number.MAX_SAFE_INTEGER;

/** Each is exact for |x| up to its limit. */
const OPERATIONS = [
  ['x + 2', MOST - 2],
  ['x - 3', MOST - 3],
  ['2 * x', Math.floor(MOST / 2)],
  ['x * x', Math.floor(Math.sqrt(MOST))],
  ['x ** 3', Math.floor(Math.cbrt(MOST))],
  ['x + 2 - x', MOST - 2],
  ['sum(0, 3, (j) => (j < 2 ? x : -x))', Math.floor(MOST / 2)],
] as const;

/** Where an operation may be evaluated. In most of these its value never reaches the result. */
export const PLACES = {
  'the result': (e) => `c = ${e};`,
  'an unused constant': (e) => `const unused = ${e};`,
  'an assignment that is overwritten': (e) => `c = ${e}; c = 1;`,
  'an unused element': (e) => `c = [1, ${e}].length;`,
  'the only guard of an ifFi': (e) => `ifFi(when(() => Math.abs(${e}) >= 0, () => { c = 1; }));`,
  'a guard of an if that does nothing': (e) => `if (${e} > y) { }`,
  'a branch': (e) => `if (y > 0) { const unused = ${e}; }`,
  'the body of a table': (e) => `c = tabulate(2, (i) => ${e}).length;`,
  'a loop': (e) =>
    `const round = loop({ invariant: () => c >= 0, bound: () => 2 - c }); while (round(c < 2)) { const unused = ${e}; c++; }`,
};

/** How the function with the `exactIf` comes to run the statements. */
export const ROUTES = {
  itself: (module, statements) => statements,
  'a function': (module, statements) =>
    `c = ${callOf(module, 'number', `${statements}\nreturn c;`)};`,
  'a void function': (module, statements) => `${callOf(module, 'void', statements)};`,
  'a function whose result is dropped': (module, statements) =>
    `c = ${callOf(module, 'number', `const dropped = ${callOf(module, 'number', `${statements}\nreturn c;`)};\nreturn c;`)};`,
};

function callOf(module: Module, type, statements) {
  const { name } = module.add({
    name: module.name('inner'),
    type,
    body: `let c = 0;\n${statements}`,
  });
  return `${name}(x, y, a)`;
}

/** `safe` has an `exactIf` that suffices, and `rash` has one that lets x be a little too large. */
export function roundingModule(seed: number, place, route) {
  const [module, random] = [new Module(), new Random(seed)];
  const [operation, limit] = random.pick(OPERATIONS);
  const body = `let c = 0;\n${route(module, place(operation))}\nreturn c;`;
  for (const [name, most] of [
    ['safe', limit],
    ['rash', limit + random.between(1, 2)],
  ] as const) {
    const inputs = [most, -most, most - 1, 0].flatMap((x) => [0, 1].map((y) => [x, y, []]));
    module.add({ name, type: 'number', exactIf: `${-most} <= x && x <= ${most}`, inputs, body });
  }
  return module;
}

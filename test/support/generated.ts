// Random programs, as text that is both our language and JavaScript. Few names are used, so that
// they often shadow one another.
import { compileFunction } from 'node:vm';
import fc from 'fast-check';
import * as contracts from '../../src/contracts/index.ts';
import { Random } from '../../src/prover/search/random.ts';

interface Features {
  loops?: boolean;
  jumps?: boolean;
  choices?: boolean;
  /** Whether an index or a divisor may be one for which there is no value. */
  partial?: boolean;
}

export const EVERYTHING: Features = { loops: true, jumps: true, choices: true, partial: true };

const PARAMETERS = ['x', 'y'];
const VARIABLES = [...PARAMETERS, 'u', 'v'];

export class Writer {
  readonly #random: Random;
  /** For the form of a quantifier. */
  readonly #forms: Random;
  readonly #features: Features;

  constructor(seed: number, features: Features) {
    this.#random = new Random(seed);
    this.#forms = new Random(seed + 7_000_003);
    this.#features = features;
  }

  /** Statements over the parameters x, y and a, which leave values in u, v and the array b. */
  body() {
    const jumps = this.#features.jumps ? ['return'] : [];
    return `let [u, v] = [x, y]; const b = [y, 1, x];\n${this.#statements(2, VARIABLES, jumps)}`;
  }

  result() {
    return this.integer(1, VARIABLES);
  }

  /** A condition on the parameters and the result r. */
  postcondition() {
    const claim = `r ${this.#comparison()} ${this.integer(1, PARAMETERS)}`;
    return this.#random.chance(0.3) ? `${this.condition(0, PARAMETERS)} || ${claim}` : claim;
  }

  integer(depth, names = VARIABLES) {
    const pick = (...options) => this.#random.pick(options);
    if (depth <= 0) return pick(...names, ...names, 'a.length', `(${this.#random.between(-3, 3)})`);
    const part = () => this.integer(depth - 1, names);
    const risky = this.#features.partial && this.#random.chance(0.1);
    const divisor = () => (risky ? part() : pick('2', '3', '(-2)'));
    return pick(
      part,
      () => `(${part()} ${pick('+', '-')} ${part()})`,
      () => `(${part()} ${pick('+', '-')} ${part()})`,
      () => pick(`(${pick('2', '-1', part())} * ${part()})`, `(-${part()})`),
      () => pick(`Math.${pick('max', 'min')}(${part()}, ${part()})`, `Math.abs(${part()})`),
      () =>
        pick(
          `Math.${pick('floor', 'trunc')}(${part()} / ${divisor()})`,
          `(${part()} % ${divisor()})`,
        ),
      () => `(${this.condition(depth - 1, names)} ? ${part()} : ${part()})`,
      () =>
        pick(
          `(${this.integer(0, names)} ** ${pick('0', '2', `Math.min(Math.abs(${this.integer(0, names)}), 3)`)})`,
          `((${part()} * 6) / ${pick('2', '(-3)')})`,
        ),
      () => (risky ? `a[${part()}]` : '(a.length > 1 ? a[1] : 0)'),
      () => (names.includes('v') ? `b[${this.#index(names)}]` : part()),
      () => this.#quantified(pick('sum', 'count', 'minimum', 'maximum'), depth, names),
    )();
  }

  condition(depth, names = VARIABLES) {
    const compared = () =>
      `(${this.integer(depth, names)} ${this.#comparison()} ${this.integer(0, names)})`;
    if (depth <= 0) return compared();
    const part = () => this.condition(depth - 1, names);
    return this.#random.pick([
      compared,
      compared,
      () => `!${part()}`,
      () => `${this.#random.pick(['a', '[...a, y]'])}.includes(${this.integer(0, names)})`,
      () => `(${part()} ${this.#random.pick(['&&', '||', '==='])} ${part()})`,
      () => this.#quantified(this.#random.pick(['forAll', 'exists']), depth, names),
    ])();
  }

  #comparison() {
    return this.#random.pick(['<', '<=', '>', '>=', '===', '!==']);
  }

  #index(names) {
    return this.#random.pick(['0', '2', `Math.abs(${this.integer(0, names)}) % 3`]);
  }

  #quantified(quantifier, depth, names) {
    const index = this.#random.pick(['i', 'x', 'u', 'result']);
    const inner = [...names, index, index];
    const isExtreme = quantifier.startsWith('m');
    const to = isExtreme ? '2' : `Math.min(${this.integer(0, names)}, 2)`;
    const body = isExtreme || quantifier === 'sum' ? 'integer' : 'condition';
    return this.quantifier(quantifier, '-1', to, index, this[body](depth - 1, inner));
  }

  /** `name(from, to, (index) => body)`, or the like with a condition, a second dummy or a product. */
  quantifier(name, from, to, index, body) {
    const forms = this.#forms;
    if (name === 'sum' && forms.chance(0.3))
      return `product(${from}, ${to}, (${index}) => (${body}) % 3)`;
    if (forms.chance(0.6)) return `${name}(${from}, ${to}, (${index}) => ${body})`;
    const second = forms.pick(['', `[${index} + 1, 2]`, `[0, Math.min(${index}, 2)]`]);
    const dummies = second ? `${index}, k` : index;
    const conditions = [`${index} !== 0`, `${index} < y`, second && `k + ${index} !== y`];
    const condition = forms.pick([...conditions, '']);
    const range = [
      `over(${from}, ${to})`,
      second && `.over((${index}) => ${second})`,
      condition && `.where((${dummies}) => ${condition})`,
    ].join('');
    const method = name.replace('imum', '');
    const whole = `${range}.${method}((${dummies}) => ${body})`;
    // Over an empty range an extreme is infinite.
    return method === name ? whole : `Math.${method}(${whole}, y)`;
  }

  #statements(depth, names, jumps) {
    const length = this.#random.between(1, depth + 1);
    return Array.from({ length }, () => this.#statement(depth, names, jumps)).join('\n');
  }

  #statement(depth, names, jumps) {
    const pick = (...options) => this.#random.pick(options);
    const [value, guard] = [
      () => this.integer(1, names),
      () => this.condition(pick(0, 0, 1), names),
    ];
    const simple = [
      () => `${pick('u', 'v')} ${pick('=', '=', '+=', '-=')} ${value()};`,
      () => pick(`[u, v] = [${value()}, u];`, 'u++;', '--v;'),
      () => pick(`b[${this.#index(names)}] = ${value()};`, '[b[0], u, b[1]] = [u, b[1], b[0]];'),
      ...jumps.map((jump) => () => `if (${guard()}) ${jump} ${jump === 'return' ? value() : ''};`),
    ];
    if (depth === 0) return pick(...simple)();
    const block = (inner = names, allowed = jumps) =>
      `{ ${this.#statements(depth - 1, inner, allowed)} }`;
    const when = (condition, first = '') =>
      `when(() => ${condition}, () => { ${first} ${block(names, [])} })`;
    const { loops, choices } = this.#features;
    const terms = (limit) => {
      const more = pick('true', 'true', 'u >= Math.min(x, u)', guard());
      return `{ invariant: () => k >= 0 && ${more}, bound: () => ${limit} - k }`;
    };
    const forLoop = (limit = pick('2', 'a.length', 'Math.min(x, 3)')) => {
      const body = block(
        [...names, 'k'],
        this.#features.jumps ? [...jumps, 'break', 'continue'] : [],
      );
      return `{ let k = 0; const round = loop(${terms(limit)}); for (; round(k < ${limit}); k++) ${body} }`;
    };
    const doOd = () =>
      `{ let k = 0; doOd(${terms(2)}, ${when('k < 1', 'k++;')}, ${when(`k < 2 && ${guard()}`, 'k += 2;')}); }`;
    return pick(
      ...simple,
      () => `if (${guard()}) ${block()} ${pick('', `else ${block()}`)}`,
      () => `{ let u = ${this.integer(0, ['x', 'y', 'v'])}; ${block()} v += u; }`,
      ...(choices ? [() => `ifFi(${when(guard())}, ${when(pick('true', 'true', guard()))});`] : []),
      ...(loops ? [forLoop] : []),
      ...(loops && choices ? [doOd] : []),
    )();
  }
}

export const writers = (features: Features) =>
  fc.noBias(fc.noShrink(fc.nat())).map((seed) => new Writer(seed, features));

const small = fc.noBias(fc.integer({ min: -5, max: 5 }));

/** Arguments for x, y and a. */
export const inputs = fc.tuple(small, small, fc.array(small, { maxLength: 4 }));

/** One program, as the text of a function f and as a JavaScript function. */
export function program(statements: string, ensures = 'true') {
  const code = `return contract({ ensures: (r) => ${ensures} }, () => {\n${statements}\n});`;
  const compiled = compileFunction(code, ['x', 'y', 'a', ...Object.keys(contracts)]);
  return {
    text: `function f(x: number, y: number, a: number[]): number {\n${code}\n}`,
    native: (x, y, a) => compiled(x, y, a, ...Object.values(contracts)),
  };
}

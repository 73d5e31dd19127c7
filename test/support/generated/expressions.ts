// Expressions of every type, which may call the functions of their module.
import { Random } from '../../../src/prover/search/random.ts';
import { Writer } from '../generated.ts';

/** The parameters that are numbers. */
export const NAMES = ['x', 'y'];
export const RECORD = '{ n: number; row: number[]; ok: boolean }';
export const TYPES = ['number', 'boolean', 'number[]', RECORD];

export class Expressions extends Writer {
  /** The functions that may be called. */
  readonly callable = [];
  readonly random: Random;
  readonly #carelessness: number;

  /** `carelessness` is the chance that a guard, a precondition or a descent is left out. */
  constructor(seed: number, carelessness: number, features = {}) {
    super(seed, features);
    this.random = new Random(seed + 1_000_003);
    this.#carelessness = carelessness;
  }

  pick(...options) {
    return this.random.pick(options);
  }

  slips() {
    return this.random.chance(this.#carelessness);
  }

  value(type, depth, names) {
    if (type === 'number') return this.integer(depth, names);
    if (type === 'boolean') return this.condition(depth, names);
    if (type === 'number[]') return this.row(depth, names);
    const [n, ok, row] = TYPES.slice(0, 3).map((field) => this.value(field, depth - 1, names));
    return `{ row: ${row}, n: ${n}, ok: ${ok} }`;
  }

  /** A number that depends on a value of the type. */
  measure(type, value, names) {
    if (type === 'number') return value;
    if (type === 'boolean') return `(${value} ? 1 : 0)`;
    if (type === 'number[]') return this.#element(value, names);
    const [field, fieldType] = this.pick(['n', 'number'], ['row', 'number[]'], ['ok', 'boolean']);
    return this.measure(fieldType, `${value}.${field}`, names);
  }

  override integer(depth, names) {
    if (depth <= 0 || this.random.chance(0.5)) return super.integer(depth, names);
    const part = () => this.integer(depth - 1, names);
    const call = () =>
      this.callable.length > 0 ? this.use(this.pick(...this.callable), names) : part();
    const summand = () => `a[j] ${this.pick('+', '-')} ${this.integer(0, [...names, 'j'])}`;
    const term = () => `(j) => ${summand()}`;
    const divisor = this.pick(...names);
    return this.pick(
      call,
      call,
      call,
      () => this.#element(this.row(depth, names), names),
      () => this.#element(this.row(depth, names), names),
      () =>
        `(sum(0, a.length, ${term()}) - ${this.quantifier('sum', 0, 'a.length', 'j', summand())})`,
      () => this.quantifier('count', 0, 'a.length', 'j', `a[j] > ${part()}`),
      () =>
        this.#guarded('a.length > 0', `${this.pick('minimum', 'maximum')}(0, a.length, ${term()})`),
      () =>
        this.#guarded(
          `${divisor} !== 0`,
          this.pick(
            `Math.floor(${part()} / ${divisor})`,
            `Math.trunc(${part()} / ${divisor})`,
            `(${part()} % ${divisor})`,
          ),
        ),
      () =>
        `covered(-1, ${this.#small(names)}, [${part()}, 1], [${part()}, y], ${this.slips() ? 'a.length' : this.pick(1, 2)})`,
    )();
  }

  override condition(depth, names) {
    if (depth <= 0 || this.random.chance(0.6)) return super.condition(depth, names);
    const from = this.slips() ? -1 : this.pick(0, 1);
    const body = `a[j] ${this.pick('<', '>=', '!==')} ${this.integer(depth - 1, [...names, 'j'])}`;
    return this.quantifier(this.pick('forAll', 'exists'), from, 'a.length', 'j', body);
  }

  row(depth, names) {
    const leaf = () => this.integer(0, names);
    if (depth <= 0) return this.pick('a', 'a', '[...a]', 'a.slice()', `[${leaf()}, ${leaf()}]`);
    const length = () =>
      this.slips()
        ? this.#small(names)
        : this.pick('0', '2', 'a.length', `Math.max(0, ${this.#small(names)})`);
    const table = () =>
      `tabulate(${length()}, (j) => ${this.integer(depth - 1, [...names, 'j', 'j'])})`;
    return this.pick(
      table,
      table,
      () => `new Array(${length()}).fill(${this.pick(0, 1)})`,
      () => `${this.row(depth - 1, names)}.slice()`,
      () =>
        this.pick(
          `[...${this.row(depth - 1, names)}, ${leaf()}]`,
          `a.map((e, j) => e * ${leaf()} + j)`,
        ),
      () => `Array.from({ length: ${length()} }, (_, j) => j + ${leaf()})`,
      () => `(${this.condition(0, names)} ? ${this.row(depth - 1, names)} : ${this.row(0, names)})`,
    )();
  }

  /** A number that depends on a call, which is made only where its precondition holds. */
  use({ name, type, requires }, names) {
    const operands = [
      this.pick('x', this.integer(0, names)),
      this.integer(0, names),
      this.row(0, names),
    ];
    const number = this.measure(type, `${name}(${operands.join(', ')})`, names);
    return requires ? this.#guarded(at(requires, operands), number) : number;
  }

  #element(row, names) {
    const index = this.integer(0, names);
    return this.#guarded(`0 <= ${index} && ${index} < ${row}.length`, `${row}[${index}]`);
  }

  #guarded(guard, number) {
    if (this.slips()) return number;
    return this.pick(`(${guard} ? ${number} : 1)`, `(!(${guard}) ? 0 : ${number})`);
  }

  #small(names) {
    return `Math.min(${this.integer(0, names)}, 3)`;
  }
}

/** A condition without quantifiers, said of these operands for x, y and a. */
export function at(condition, [x, y, a]) {
  return condition.replace(/\b[xya]\b/g, (name) => ({ x, y, a })[name]);
}

// Random values of a type. A precondition often wants arrays that ascend, or that are equally long,
// so each integer and each array is drawn in some style, and a style that worked can be used again.
import { isList, type Value } from '../../interpreter/values.ts';
import type { Type } from '../../language/syntax.ts';
import { elementOf, isRow, isTuple } from '../../language/types.ts';
import type { Random } from './random.ts';

/** A style for each integer and each array in a list of values, by position. */
export type Recipe = number[];

const STYLES = 8;
const LARGEST_SIDE = 5;

export class Drawing {
  readonly #random: Random;
  readonly #recipe: Recipe;
  readonly #length: number;
  /** Numbers from the source text, and those drawn so far. Faults like to lie near them. */
  readonly #landmarks: readonly number[];
  readonly #drawn: number[] = [0];
  readonly #side: number;
  #position: number = 0;

  /** Gaps in the recipe are filled in. Most arrays get `length` elements, and no matrix is past `side`. */
  constructor(
    random: Random,
    recipe: Recipe,
    length: number,
    landmarks: readonly number[],
    side: number = LARGEST_SIDE,
  ) {
    this.#side = side;
    this.#random = random;
    this.#recipe = recipe;
    this.#length = length;
    this.#landmarks = landmarks;
  }

  value(type: Type): Value {
    if (type.kind === 'boolean') return this.#random.chance(0.5);
    if (type.kind === 'record') {
      const fields = [...type.fields].map(([name, field]) => [name, this.value(field)] as const);
      return isTuple(type) ? fields.map(([, value]) => value) : Object.fromEntries(fields);
    }
    const style = (this.#recipe[this.#position++] ??= this.#random.between(0, STYLES - 1));
    if (type.kind === 'array' && type.element)
      return isRow(type)
        ? this.#booleans(style, this.#usualLength())
        : this.#matrix(style, type.element);
    const value =
      type.kind === 'array' ? this.#array(style, this.#usualLength()) : this.#integer(style);
    this.#drawn.push(...[value].flat());
    return value;
  }

  #integer(style: number): number {
    const [random, length, scale] = [this.#random, this.#length, this.#scale()];
    if (style < 2) return random.between(0, length);
    if (style === 2) return random.between(1, 4);
    if (style === 3) return random.between(-2, 2);
    if (style === 4) return random.between(0, scale * scale);
    if (style === 5) return random.between(-scale, scale);
    return this.#near(style === 6 ? this.#drawn : this.#landmarks);
  }

  #usualLength(): number {
    return this.#random.chance(0.9) ? this.#length : this.#random.between(0, this.#length + 2);
  }

  #booleans(style: number, length: number): boolean[] {
    const share = [0.1, 0.9][style] ?? 0.5;
    return Array.from({ length }, () => this.#random.chance(share));
  }

  /** Mostly square, and seldom ragged. In the styles in which rows ascend, columns do too. */
  #matrix(style: number, row: Type): Value {
    const random = this.#random;
    const height = Math.min(this.#usualLength(), this.#side);
    const width = random.chance(0.6) ? height : random.between(0, this.#side);
    const isRagged = random.chance(0.1);
    const widths = Array.from({ length: height }, () =>
      isRagged ? random.between(0, width) : width,
    );
    if (elementOf(row).kind === 'boolean') return widths.map((each) => this.#booleans(style, each));
    const rows = widths.map((each) => this.#array(style, each));
    for (let i = 1; style < 3 && i < height; i++)
      rows[i] = rows[i].map((element, j) => Math.max(element, (rows[i - 1][j] ?? element) + 1));
    this.#drawn.push(...rows.flat());
    return rows;
  }

  #array(style: number, length: number): number[] {
    const [random, scale] = [this.#random, this.#scale()];
    const elements = (element: () => number): number[] => Array.from({ length }, element);
    if (style < 3) {
      const [least, most] = [style === 0 ? 0 : 1, random.pick([1, 2, 2, scale])];
      let last = random.between(-scale, scale);
      return elements(() => (last += random.between(least, most)));
    }
    if (style < 6) return elements(() => random.between(style === 3 ? 0 : 1, scale));
    return elements(() =>
      style === 7 && random.chance(0.5)
        ? this.#near(this.#landmarks)
        : random.between(-scale, scale),
    );
  }

  #scale(): number {
    return this.#random.pick([2, 4, 2 + this.#length, 2 + 2 * this.#length]);
  }

  #near(numbers: readonly number[]): number {
    const number = this.#random.pick(numbers) + this.#random.pick([0, 0, -1, 1]);
    return Number.isSafeInteger(number) ? number : 0;
  }
}

/** The value with one part of it changed a little. */
export function nudged(value: Value, random: Random): Value {
  if (typeof value === 'boolean') return !value;
  if (typeof value === 'number') {
    const moved =
      (Number.isFinite(value) ? value : 0) +
      random.pick([-1, 1]) * random.between(1, random.pick([1, 3, 12]));
    return Number.isSafeInteger(moved) ? moved : value;
  }
  if (isList(value)) {
    const position = random.between(0, value.length - 1);
    return value.length === 0 ? value : value.with(position, nudged(value[position], random));
  }
  const fields = Object.entries(value);
  if (fields.length === 0) return value;
  const [name, field] = random.pick(fields);
  return { ...value, [name]: nudged(field, random) };
}

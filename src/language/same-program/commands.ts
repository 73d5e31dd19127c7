// Whether the commands of a translation do what those of its original do, one by one. The two are
// walked side by side, with a record of which variable of the one is which variable of the other.
import { linesOf } from '../calculation.ts';
import { jumps, mayFallThrough } from '../command.ts';
import { freeVariables, subexpressions } from '../expression.ts';
import { substitute } from '../substitute.ts';
import type { Assignment, CalculationStep, Command, Expression, Hole } from '../syntax.ts';
import type { Place, Relation, Type, Variable } from '../syntax.ts';

/** For each variable of the original that has a value, the name of the one in the translation. */
export type Partners = Map<string, string>;

/** How the things inside commands compare. The original's always comes first. */
export interface Comparison {
  expressions(x: Expression | undefined, y: Expression | undefined, partners: Partners): boolean;
  relations(x: readonly Relation[], y: readonly Relation[], partners: Partners): boolean;
  hints(x: CalculationStep, y: CalculationStep): boolean;
  types(x: Type, y: Type): boolean;
}

/** Thrown at the first place in the original that the translation does not match. */
export class Mismatch extends Error {
  readonly at: Place;

  constructor(at: Place) {
    super('The translation differs');
    this.at = at;
  }
}

export function expectSame(holds: boolean, at: Place): asserts holds {
  if (!holds) throw new Mismatch(at);
}

export class CommandMatcher {
  readonly #same: Comparison;
  /** The variable that each name of the original last stood for. Two blocks may each have a `k`. */
  readonly #latest = new Map<string, Variable>();
  /** The names that have changed partners so far, in order. */
  readonly #moved: string[] = [];

  constructor(same: Comparison) {
    this.#same = same;
  }

  /** Adds the variables that the commands declare to `partners`. `at` is the place around them. */
  block(
    original: readonly Command[],
    translation: readonly Command[],
    partners: Partners,
    at: Place,
  ): void {
    const rest = translation.flatMap(separately);
    for (const command of original) {
      if (command.kind === 'assign') this.#assignment(command, rest, partners);
      else {
        while (isPlaceholder(rest.at(0), partners)) rest.shift();
        this.#command(command, rest.shift(), partners);
      }
    }
    // TypeScript's compiler may want a `return` where no run gets to.
    if (rest.at(-1)?.kind === 'return' && !mayFallThrough(original)) rest.pop();
    expectSame(rest.length === 0, at);
  }

  /**
   * TypeScript may need several statements for one assignment: it declares new variables apart, and
   * may keep an index in a constant first. Their combined effect must be that of the one.
   */
  #assignment({ targets, values, at }: Assignment, rest: Command[], partners: Partners): void {
    // By the translation's variables, in terms of the state before the first of its statements.
    const effect = new Map<string, Expression>();
    const unmatched = new Set<Variable>();
    const matches = new Map<Variable, string>();
    while (matches.size < targets.length) {
      const next = rest.shift();
      expectSame(next?.kind === 'assign' && next.targets.every((x) => !effect.has(x.name)), at);
      const composed = next.values.map((value) => substitute(value, effect));
      next.targets.forEach((target, position) => {
        effect.set(target.name, composed[position]);
        const fitting = targets.filter(
          (own, i) =>
            !matches.has(own) &&
            this.#mayPair(own, target, partners) &&
            this.#same.expressions(values[i], composed[position], partners),
        );
        // In `x, y := 0, 0` either pairing fits, so the names decide.
        const own = closestTo(target, fitting);
        if (own) matches.set(own, target.name);
        else unmatched.add(target);
      });
    }
    const parts = [...matches.values()].flatMap((x) => subexpressions(effect.get(x) as Expression));
    for (const { name } of unmatched)
      expectSame(!isPaired(name, partners) && parts.includes(effect.get(name) as Expression), at);
    for (const [own, other] of matches) this.#pair(own, other, partners);
  }

  #mayPair(own: Variable, other: Variable, partners: Partners): boolean {
    if (partners.get(own.name) === other.name) return true;
    if (partners.has(own.name) && this.#latest.get(own.name) === own) return false;
    return !isPaired(other.name, partners) && this.#same.types(own.type, other.type);
  }

  #pair(own: Variable, other: string, partners: Partners): void {
    if ((partners.get(own.name) ?? other) !== other) this.#moved.push(own.name);
    partners.set(own.name, other);
    this.#latest.set(own.name, own);
  }

  #command(own: Exclude<Command, Assignment>, next: Command | undefined, partners: Partners): void {
    const same = this.#same;
    const expect = (holds: boolean): void => expectSame(holds, own.at);
    expect(next?.kind === own.kind);
    switch (own.kind) {
      case 'break':
      case 'continue':
        return;
      case 'cite':
        return expect(same.expressions(own.call, (next as typeof own).call, partners));
      case 'return':
        return expect(same.expressions(own.value, (next as typeof own).value, partners));
      case 'hole':
        return this.#hole(own, next as typeof own, partners);
      case 'assert':
        return expect(same.relations(own.relations, (next as typeof own).relations, partners));
      case 'calculate': {
        const other = next as typeof own;
        const sameStep = (x: CalculationStep, y: CalculationStep): boolean =>
          x.link === y.link && same.hints(x, y);
        expect(pairwise(own.steps, other.steps, sameStep));
        return expect(
          pairwise(linesOf(own), linesOf(other), (x, y) => same.expressions(x, y, partners)),
        );
      }
      case 'do': {
        const other = next as typeof own;
        expect(same.relations(own.invariant, other.invariant, partners));
        expect(same.expressions(own.bound?.value, other.bound?.value, partners));
        const before = this.#moved.length;
        this.#branches(own, other, partners);
        // A pair that the body breaks does not hold in the next round, so the loop must match without it.
        const broken = this.#moved.slice(before).filter((name) => partners.delete(name));
        return broken.length > 0 ? this.#command(own, next, partners) : undefined;
      }
      case 'if': {
        const ends = this.#branches(own, next as typeof own, partners);
        // The pairs that hold afterwards are those that hold at the end of every branch.
        if (ends.length > 0) partners.clear();
        for (const [name, partner] of ends.at(0) ?? [])
          if (ends.every((end) => end.get(name) === partner)) partners.set(name, partner);
        return;
      }
      default:
        return own satisfies never;
    }
  }

  /** Gives the partners at the end of each branch that gets there. */
  #branches(own: Guarded, other: Guarded, partners: Partners): Partners[] {
    expectSame(own.alternatives.length === other.alternatives.length, own.at);
    return own.alternatives.flatMap(({ guard, body, at }, position) => {
      const [counterpart, inside] = [other.alternatives[position], new Map(partners)];
      expectSame(this.#same.expressions(guard, counterpart.guard, partners), at);
      this.block(body, counterpart.body, inside, at);
      return getsToEnd(body) ? [inside] : [];
    });
  }

  /**
   * The translation's hole may change all that the original's may. In the notation it may change
   * more, since there is no `const`. There a hole may also give a variable its first value.
   */
  #hole(own: Hole, other: Hole, partners: Partners): void {
    for (const variable of own.changes) {
      const fitting = other.changes.filter((each) => this.#mayPair(variable, each, partners));
      const partner = closestTo(variable, fitting);
      expectSame(partner !== undefined, own.at);
      this.#pair(variable, partner.name, partners);
    }
  }
}

type Guarded = Extract<Command, { kind: 'if' | 'do' }>;

export function pairwise<T>(
  xs: readonly T[],
  ys: readonly T[],
  same: (x: T, y: T) => boolean,
): boolean {
  return xs.length === ys.length && xs.every((x, position) => same(x, ys[position]));
}

/** The one of that name, or else of that name but for a suffix such as ′, 2 or _, or else the first. */
function closestTo({ name }: Variable, candidates: readonly Variable[]): Variable | undefined {
  const stem = (word: string): string => word.replace(/[′\d_]+$/, '');
  return (
    candidates.find((each) => each.name === name) ??
    candidates.find((each) => each.name.replace(/′+$/, '') === name.replace(/′+$/, '')) ??
    candidates.find((each) => stem(each.name) === stem(name)) ??
    candidates.at(0)
  );
}

function isPaired(nameInTranslation: string, partners: Partners): boolean {
  return [...partners.values()].includes(nameInTranslation);
}

export function getsToEnd(commands: readonly Command[]): boolean {
  return commands.every((command) =>
    command.kind === 'if' && jumps([command])
      ? command.alternatives.some(({ body }) => getsToEnd(body))
      : mayFallThrough([command]) && !jumps([command]),
  );
}

/** `x, y := E, F` is `x := E; y := F` if neither value mentions either target. */
function separately(command: Command): Command[] {
  if (command.kind !== 'assign') return [command];
  const { targets, values } = command;
  if (targets.some(({ name }) => values.some((value) => freeVariables(value).has(name))))
    return [command];
  return targets.map((target, i) => ({ ...command, targets: [target], values: [values[i]] }));
}

/** Such as `let m = 0`, for a variable that has no value yet in the original, and so is not read. */
function isPlaceholder(command: Command | undefined, partners: Partners): boolean {
  const isInert = (part: Expression): boolean =>
    (part.kind === 'literal' && !part.value) ||
    part.kind === 'record' ||
    (part.kind === 'operation' && part.operator === 'list');
  return (
    command?.kind === 'assign' &&
    command.targets.every(({ name }) => !isPaired(name, partners)) &&
    command.values.flatMap(subexpressions).every(isInert)
  );
}

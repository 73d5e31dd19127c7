// Which variables have a value where. The first assignment declares one, and so may a hole.
import { variable } from '../../../language/expression.ts';
import { SourceError } from '../../../language/source-error.ts';
import type { Expression, Place, Variable } from '../../../language/syntax.ts';
import { describeType } from '../../../language/types.ts';
import type { SyntaxErrors } from './syntax-errors.ts';
import { noted, shownAs } from '../../../language/written.ts';
import { Slot, type Term } from './terms.ts';

export class Local {
  /** As it is written. `name` is what the guarded commands call it. */
  readonly sourceName: string;
  readonly name: string;
  readonly access: 'variable' | 'parameter' | 'constant' | 'result';
  readonly slot: Slot;
  /** The variable of another branch, with which it is one after the selection. */
  same: Local | undefined;
  /** Of a result, the names after `returns`: itself, or each part of the tuple. A definition has none. */
  parts: readonly Local[] = [this];
  #variable: Variable | undefined;

  constructor(sourceName: string, name: string, access: Local['access'], slot: Slot = new Slot()) {
    this.sourceName = sourceName;
    this.name = name;
    this.access = access;
    this.slot = slot;
  }

  /** Only once the types are known. */
  get variable(): Variable {
    const { access, sourceName, name, slot } = this;
    const shown = (own: Variable): Variable => {
      if (sourceName === name) return own;
      if (access === 'result' && sourceName !== 'result') return shownAs(own, sourceName);
      return access === 'parameter' ? noted(own, { sign: sourceName }) : own;
    };
    return this.same?.variable ?? (this.#variable ??= shown(variable(name, slot.type)));
  }

  term(at: Place): Term {
    return { slot: this.slot, at, quoted: `\`${this.sourceName}\``, build: () => this.variable };
  }
}

/** One of several names after `returns`, as the postcondition sees it. */
export class ResultPart extends Local {
  readonly #whole: Local;

  constructor(whole: Local, sourceName: string, position: number, slot: Slot) {
    super(sourceName, String(position), 'result', slot);
    this.#whole = whole;
  }

  override term(at: Place): Term {
    const { name, sourceName } = this;
    const build = (): Expression =>
      shownAs({ kind: 'field', record: this.#whole.variable, name }, sourceName);
    return { ...super.term(at), build };
  }
}

/** The holes, by their offsets, that must assign to a name if it is to have a value. */
type Supplier = (name: string, at: Place) => number[] | undefined;

export interface Block {
  readonly declared: Map<string, Local>;
  readonly suppliers: Supplier[];
  /** Whether its end cannot be reached. */
  left: boolean;
}

/** For each hole, by its offset, the names that it declares. */
export type Supplied = Map<number, Set<string>>;

export class Variables {
  /** Whether a hole was found to declare a name. What lies between was then read without it. */
  grown: boolean = false;
  /** All that were declared, in whatever block. */
  readonly ever = new Map<string, Local>();
  readonly #live = new Map<string, Local>();
  readonly #blocks: Block[] = [{ declared: new Map(), suppliers: [], left: false }];
  readonly #supplied: Supplied;
  readonly #errors: SyntaxErrors;

  constructor(supplied: Supplied, errors: SyntaxErrors) {
    this.#supplied = supplied;
    this.#errors = errors;
  }

  get innermost(): Block {
    return this.#blocks[this.#blocks.length - 1];
  }

  get(name: string): Local | undefined {
    return this.#live.get(name);
  }

  live(at: Place): Local[] {
    this.#errors.spend(this.#live.size, at);
    return [...this.#live.values()];
  }

  declare(local: Local, block: Block = this.innermost): Local {
    for (const names of [block.declared, this.#live, this.ever]) names.set(local.sourceName, local);
    return local;
  }

  /** Reads a branch or a loop's body. */
  block<T>(read: () => T): [T, Block] {
    const block: Block = { declared: new Map(), suppliers: [], left: false };
    this.#blocks.push(block);
    try {
      return [read(), block];
    } finally {
      this.#blocks.pop();
      for (const name of block.declared.keys()) this.#live.delete(name);
    }
  }

  /** After a selection. What every branch has assigned lives on. */
  join(branches: readonly Block[], at: Place): void {
    const reaching = branches.filter(({ left }) => !left);
    if (reaching.length === 0) this.innermost.left = true;
    for (const [name, local] of reaching.at(0)?.declared ?? []) {
      if (!reaching.every(({ declared }) => declared.has(name))) continue;
      for (const other of reaching.slice(1).flatMap(({ declared }) => declared.get(name) ?? [])) {
        other.same = local;
        if (local.slot.join(other.slot)) continue;
        const [one, two] = [local, other].map(({ slot }) => describeType(slot.type));
        const reason = `\`${name}\` is ${one} in one branch and ${two} in another. Rename one of them.`;
        this.#errors.add(new SourceError(at, reason));
      }
      this.declare(local);
    }
    if (!reaching.some(({ suppliers }) => suppliers.length > 0)) return;
    this.innermost.suppliers.push((name, use) => {
      this.#errors.spend(reaching.length, use);
      const holes = reaching.map((each) =>
        each.declared.has(name) ? [] : holesFor(name, use, each),
      );
      return holes.every((each) => each !== undefined) ? holes.flat() : undefined;
    });
  }

  /** The names that the hole at this place is known to declare. */
  hole({ start }: Place): readonly string[] {
    this.innermost.suppliers.push(() => [start]);
    return [...(this.#supplied.get(start) ?? [])];
  }

  /** Has the nearest holes before `at` declare a name that is read there, if there are any. */
  supply(local: Local, at: Place): Local | undefined {
    for (const block of this.#blocks.toReversed()) {
      const holes = holesFor(local.sourceName, at, block);
      if (!holes) continue;
      for (const hole of holes) {
        const names = this.#supplied.get(hole) ?? new Set();
        this.grown ||= !names.has(local.sourceName);
        this.#supplied.set(hole, names.add(local.sourceName));
      }
      return this.declare(local, block);
    }
    return undefined;
  }
}

function holesFor(name: string, at: Place, { suppliers }: Block): number[] | undefined {
  for (let last = suppliers.length - 1; last >= 0; last--) {
    const holes = suppliers[last](name, at);
    if (holes) return holes;
  }
  return undefined;
}

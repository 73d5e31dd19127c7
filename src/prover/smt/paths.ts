// Executes commands forwards, on terms. wp copies what follows an `if` into both of its branches,
// which can double a formula at every statement. Here the branches meet again, in values such as
// (if B then x + 1 else x), and equal terms are one object, so the cost is that of the text. This is
// Flanagan and Saxe's passive form (POPL 2001), with a term in the place of each new name.
import type { Claim } from '../../calculus/obligations.ts';
import { waysThrough, type Havoc, type Path, type PathCommand } from '../../calculus/paths.ts';
import { keepingLength } from '../../language/command.ts';
import { mapValues } from '../../language/expression.ts';
import { BOOLEAN } from '../../language/syntax.ts';
import type { Assignment, Command, Variable } from '../../language/syntax.ts';
import { fieldOf, leaves, type Bindings, type Encoded, type Encoder } from './encode.ts';
import type { Term } from './terms.ts';

/** So many ways are still followed one by one, since the solver does better without cases in terms. */
const FEW_WAYS = 32;

/** A claim, whose goal may be a term that has been made already. */
export type TermClaim = Omit<Claim, 'goal'> & { readonly goal: Claim['goal'] | Term };

interface State {
  readonly bindings: Bindings;
  /** Each variable of a loop, as it was in the last state that was left open. */
  readonly open: Bindings;
  /** How many times new unknowns were made on the way here. No path has one unknown twice. */
  readonly unknowns: number;
  /** The obligations of a routine share the beginnings of their paths. */
  readonly next: Map<PathCommand, Step>;
}

interface Step {
  /** What holds if the path gets through the command. */
  readonly passes: Term;
  readonly state: State;
}

export class Paths {
  readonly #terms: Encoder;
  readonly #start: State;

  constructor(terms: Encoder, bindings: Bindings) {
    this.#terms = terms;
    this.#start = { bindings, open: new Map(), unknowns: 0, next: new Map() };
  }

  /** True for all values of its unknowns just if the claim is. `open` is told the loops' unknowns. */
  claim(claim: TermClaim, open?: Map<string, Encoded>): Term {
    const [t, { goal }] = [this.#terms, claim];
    return this.#follow(
      claim,
      ({ bindings }) => ('kind' in goal ? t.term(goal, bindings) : goal),
      open,
    );
  }

  #follow(
    { context, statements }: TermClaim,
    atEnd: (state: State) => Term,
    open?: Map<string, Encoded>,
  ): Term {
    const t = this.#terms;
    const whole = [...context, ...statements];
    const apart = waysThrough(whole) <= FEW_WAYS;
    const follow = (path: Path, from: State): Term => {
      const fork = apart ? path.findIndex((each) => liveWays(each).length > 1) : -1;
      const { passes, state } = this.#run(fork < 0 ? path : path.slice(0, fork), from);
      if (passes === t.false) return t.true;
      for (const [name, value] of state.open) open?.set(name, value);
      if (fork < 0) return t.implies(passes, atEnd(state));
      const rest = path.slice(fork + 1);
      const ways = liveWays(path[fork]).map((way) => follow([...way, ...rest], state));
      return t.implies(passes, t.and(...ways));
    };
    return follow(whole, this.#start);
  }

  /** What the variables stand for at the end of each way that `claim` follows by itself. */
  ends(claim: TermClaim): Bindings[] {
    const ends: Bindings[] = [];
    this.#follow(claim, (state) => (ends.push(state.bindings), this.#terms.true));
    return ends;
  }

  /** What the variables stand for at the end of the claim's path. */
  bindingsAfter({ context, statements }: TermClaim): Bindings {
    return this.#run([...context, ...statements], this.#start).state.bindings;
  }

  #run(path: Path, from: State): Step {
    const t = this.#terms;
    const conditions: Term[] = [];
    let state = from;
    t.spend(path.length);
    for (const command of path) {
      const step = state.next.get(command) ?? this.#execute(command, state);
      state.next.set(command, step);
      if (step.passes === t.false) return step;
      conditions.push(step.passes);
      state = step.state;
    }
    return { passes: t.and(...conditions), state };
  }

  #execute(command: PathCommand, state: State): Step {
    const t = this.#terms;
    switch (command.kind) {
      case 'assign':
        return {
          passes: t.true,
          state: changed(state, { bindings: assigned(t, command, state.bindings) }),
        };
      case 'assume':
        return { passes: t.term(command.relation.condition, state.bindings), state };
      case 'havoc':
        return this.#havoc(command, state);
      case 'choice': {
        const ways = liveWays(command).map((way) => ({
          first: this.#run(way.slice(0, 1), state).passes,
          ...this.#run(way, state),
        }));
        const live = ways.filter(({ passes }) => passes !== t.false);
        if (live.length === 0) return { passes: t.false, state };
        const twoWay = live.length === 2 && live[0].first === t.not(live[1].first);
        if (twoWay) return this.#join(live[0], live[1], live[0].first);
        return live.reduceRight<Step | undefined>(
          (others, way) => (others ? this.#join(way, others) : way),
          undefined,
        ) as Step;
      }
    }
  }

  /** An array keeps its length if only its elements are assigned, and so does a parameter. */
  #havoc({ variables, suchThat, loop }: Havoc, before: State): Step {
    const t = this.#terms;
    const state = this.#anyValues(variables, before);
    const isParameter = ({ name }: Variable): boolean => this.#start.bindings.has(name);
    const arrays = loop ? keepingLength(loop) : variables.filter(isParameter);
    const lengths = this.#sameLengths(arrays, before, state);
    return { passes: t.and(lengths, t.all(suchThat, state.bindings)), state };
  }

  #sameLengths(arrays: readonly Variable[], before: State, after: State): Term {
    const t = this.#terms;
    const length = (array: Variable, { bindings }: State): Term =>
      t.length(t.term(array, bindings));
    const old = arrays.filter(({ name }) => before.bindings.has(name));
    return t.and(...old.map((array) => t.equal(length(array, after), length(array, before))));
  }

  #anyValues(variables: readonly Variable[], { bindings, open, unknowns }: State): State {
    const fresh = variables.map(
      ({ name, type }) => [name, this.#terms.unknown(name, `state ${unknowns}`, type)] as const,
    );
    return {
      bindings: new Map([...bindings, ...fresh]),
      open: new Map([...open, ...fresh]),
      unknowns: unknowns + 1,
      next: new Map(),
    };
  }

  /** Without a condition that tells the two ways apart, an unknown says which is taken. */
  #join(yes: Step, no: Step, condition?: Term): Step {
    const t = this.#terms;
    const unknowns = Math.max(yes.state.unknowns, no.state.unknowns);
    const taken = condition ?? leaves(t.unknown('choice', `way ${unknowns}`, BOOLEAN))[0];
    const nothingElse = yes.passes === taken && no.passes === t.not(taken);
    return {
      passes: nothingElse ? t.true : t.ite(taken, yes.passes, no.passes),
      state: {
        bindings: joined(t, taken, yes.state.bindings, no.state.bindings),
        open: new Map([...no.state.open, ...yes.state.open]),
        unknowns: condition ? unknowns : unknowns + 1,
        next: new Map(),
      },
    };
  }
}

function liveWays(command: PathCommand): readonly Path[] {
  return command.kind === 'choice' ? command.ways.filter((way) => waysThrough(way) > 0) : [];
}

function changed(state: State, changes: Partial<State>): State {
  return { ...state, ...changes, next: new Map() };
}

/**
 * What the body of a definition returns, or else leaves in `output`. The guard of an `if … fi` with
 * one is taken to hold.
 */
export function returned(
  t: Encoder,
  body: readonly Command[],
  entry: Bindings,
  output?: Variable,
): Encoded {
  type Exit = readonly [when: Term, value: Encoded];

  /** The first exit whose condition holds is taken. If none is, the commands end in `after`. */
  function run(commands: readonly Command[], from: Bindings): { exits: Exit[]; after?: Bindings } {
    const exits: Exit[] = [];
    let bindings = from;
    for (const command of commands) {
      if (command.kind === 'assign') bindings = assigned(t, command, bindings);
      const given = command.kind === 'return' && (output ?? command.value);
      if (given) return { exits: [...exits, [t.true, t.encode(given, bindings)]] };
      if (command.kind !== 'if') continue;
      const guard = command.twoWay ? t.term(command.alternatives[0].guard, bindings) : t.true;
      const [yes, no = yes] = command.alternatives.map((each) => run(each.body, bindings));
      for (const [when, value] of yes.exits) exits.push([t.and(guard, when), value]);
      for (const [when, value] of no.exits) exits.push([t.and(t.not(guard), when), value]);
      const after =
        yes.after && no.after ? joined(t, guard, yes.after, no.after) : (yes.after ?? no.after);
      if (!after) return { exits };
      bindings = after;
    }
    return { exits, after: bindings };
  }

  // One with a result cannot reach its end, so the last exit needs no condition.
  const { exits, after } = run(body, entry);
  if (output && after) exits.push([t.true, t.encode(output, after)]);
  return exits
    .slice(0, -1)
    .reduceRight(
      (later, [when, value]) => zipped(value, later, (x, y) => t.ite(when, x, y)),
      exits[exits.length - 1][1],
    );
}

function assigned(t: Encoder, { targets, values }: Assignment, before: Bindings): Bindings {
  const after = new Map(before);
  t.spend(after.size);
  targets.forEach(({ name, type }, position) =>
    after.set(name, t.fitted(t.encode(values[position], before), type)),
  );
  return after;
}

/** A name that one side lacks, or has with another type, was declared in a block that has ended. */
function joined(t: Encoder, condition: Term, yes: Bindings, no: Bindings): Bindings {
  const both = new Map<string, Encoded>();
  t.spend(yes.size);
  for (const [name, value] of yes) {
    const other = no.get(name);
    if (other === value) both.set(name, value);
    else if (other && alike(value, other))
      both.set(
        name,
        zipped(value, other, (x, y) => t.cases(condition, x, y)),
      );
  }
  return both;
}

function alike(x: Encoded, y: Encoded): boolean {
  if (!(x instanceof Map)) return !(y instanceof Map) && x.sort === y.sort;
  if (!(y instanceof Map) || x.size !== y.size) return false;
  return [...x].every(([name, field]) => y.has(name) && alike(field, fieldOf(y, name)));
}

function zipped(x: Encoded, y: Encoded, join: (x: Term, y: Term) => Term): Encoded {
  if (!(x instanceof Map)) return join(x, leaves(y)[0]);
  return mapValues(x, (field, name) => zipped(field, fieldOf(y, name), join));
}

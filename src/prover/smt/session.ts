// Puts questions about terms to the solver, and believes only a reply that is exactly what was asked for.
import { Job, type Asking } from '../asking.ts';
import type { Query, Reply, Solver } from '../solver.ts';
import { PREAMBLE, Script } from './script.ts';
import type { Term } from './terms.ts';

/** The solver failed, or said something that is not an answer. */
export class SolverError extends Error {
  override readonly name: string = 'SolverError';
}

/** The solver was stopped by a clock, which says nothing of the question. */
export class OutOfTime extends SolverError {}

/** Whether all these terms can be true together. */
export interface Question {
  readonly fixed: readonly Term[];
  /** Groups that the solver may do without. If it answers `unsat`, it says which it needed. */
  readonly optional?: readonly (readonly Term[])[];
  /** Small terms, whose values it gives if it answers `sat`. */
  readonly wanted?: readonly Term[];
}

/** A `costly` one took much of the budget, and a harder question would take it all. */
export type Answer =
  | { readonly status: 'unsat'; readonly core: readonly number[] }
  | { readonly status: 'sat'; readonly costly: boolean; readonly values: (number | boolean)[] }
  | { readonly status: 'unknown' };

/**
 * For one question. Z3 counts `rlimit` itself, but leaves out much of its work on products, which
 * `fuel` does count. Neither depends on the machine.
 */
const LIMITS = {
  tiny: { rlimit: 20_000, fuel: 400_000 },
  small: { rlimit: 200_000, fuel: 4_000_000 },
  medium: { rlimit: 400_000, fuel: 4_000_000 },
  full: { rlimit: 1_500_000, fuel: 80_000_000 },
} as const;
/** Reading a question takes fuel too. */
const FUEL_FOR_A_CHARACTER = 40;
/** What it costs to put any question, as fuel. */
const OVERHEAD = 30_000;
const COSTLY = 330_000;

export type Budget = keyof typeof LIMITS;

export class SolverSession {
  budget: Budget = 'full';
  /** The fuel that its questions have taken in first tries, and in second ones. */
  readonly spent = { small: 0, full: 0 };
  readonly #solver: Solver;

  constructor(solver: Solver) {
    this.#solver = solver;
  }

  /** One with the same solver and an account of its own. */
  another(budget: Budget = 'full'): SolverSession {
    return Object.assign(new SolverSession(this.#solver), { budget });
  }

  finish<T>(asking: Asking<T>): T {
    return new Job(asking, this.#solver).finish();
  }

  /** The small limit comes first whatever the budget, so that all who ask share those replies. */
  *check(question: Question): Asking<Answer> {
    const { budget } = this;
    for (const limit of isSecondTry(budget) ? (['small', budget] as const) : [budget]) {
      for (const query of queriesOf(question, limit)) {
        const [reply] = yield [query];
        this.spent[isSecondTry(limit) ? 'full' : 'small'] += OVERHEAD + reply.fuel;
        const answer = answerIn(reply, question);
        if (answer.status !== 'unknown') return answer;
      }
    }
    return { status: 'unknown' };
  }
}

/** A second try gets the terms in another order, and other settings. */
function isSecondTry(limit: Budget): boolean {
  return limit === 'medium' || limit === 'full';
}

function queriesOf({ fixed, optional = [], wanted = [] }: Question, limit: Budget): Query[] {
  const script = new Script(isSecondTry(limit) ? 'numbered' : 'normal');
  const named = (terms: readonly Term[]): string[] =>
    script.inOrder(terms).map((term) => script.name(term));
  const switches = optional.map((_, position) => `use${position}`);
  const assertions = [
    ...named(fixed),
    ...optional.flatMap((group, i) => named(group).map((name) => `(=> ${switches[i]} ${name})`)),
  ];
  const ifSat = wanted.map((term) => `(eval ${script.inFull(term)} :completion true)`).join('');
  const { nonlinear } = script;
  const options = [
    ':produce-unsat-cores true',
    `:smt.propagate_values ${nonlinear || isSecondTry(limit)}`,
    `:rlimit ${LIMITS[limit].rlimit}`,
  ];
  const commands = [
    ...options.map((option) => `(set-option ${option})`),
    PREAMBLE + script.declarations(),
    ...switches.map((name) => `(declare-const ${name} Bool)`),
    '(push 1)',
    `(assert ${script.withDefinitions(`(and true ${assertions.join(' ')})`)})`,
    `(check-sat-assuming (${switches.join(' ')}))`,
    '(get-info :rlimit)',
  ].join('\n');
  const fuel = LIMITS[limit].fuel + FUEL_FOR_A_CHARACTER * (commands.length + ifSat.length);
  // Z3's older arithmetic (2) is the faster by half. With products, each finds what the other misses.
  return (nonlinear ? [2, 6] : [2]).map((arithmetic) => ({
    commands: `(set-option :smt.arith.solver ${arithmetic})\n${commands}`,
    ifSat,
    ifUnsat: '(get-unsat-core)',
    fuel,
    nonlinear,
  }));
}

function answerIn({ text, stopped }: Reply, { optional = [], wanted = [] }: Question): Answer {
  if (stopped === 'time') throw new OutOfTime();
  if (stopped === 'fuel') return { status: 'unknown' };
  // The solver goes on after an error, so whatever it says next may be about something else.
  const [, status, work, rest] =
    (!text.includes('(error') && /^(sat|unsat|unknown)\s+\(:rlimit (\d+)\)([^]*)$/.exec(text)) ||
    [];
  const lines = rest?.split('\n').filter(Boolean);
  if (status === 'unknown' && lines.length === 0) return { status };
  if (status === 'sat' && lines.length === wanted.length) {
    const values = lines.map((line, i) =>
      wanted[i].sort === 'Bool' ? line === 'true' : Number(line.replace(/^\(- (\d+)\)$/, '-$1')),
    );
    return { status, costly: Number(work) > COSTLY, values };
  }
  if (status === 'unsat' && /^\((\s*use\d+)*\s*\)$/.test(rest.trim())) {
    const core = [...rest.matchAll(/\d+/g)].map(Number).sort((x, y) => x - y);
    if (core.every((position) => position < optional.length)) return { status, core };
  }
  throw new SolverError(text.trim().slice(0, 200).replace(/\s+/g, ' ') || 'no answer');
}

// Asks the solver, and believes only an answer that is exactly what was asked for.
import { TooLarge } from '../../language/limits.ts';
import { Allowance } from '../allowance.ts';
import { TooSlow, type Z3Context, type Solver } from '../solver.ts';
import { PREAMBLE, Script } from './script.ts';
import { subterms, type Term } from './terms.ts';

/** The solver failed, or said something that is not an answer. */
export class SolverError extends Error {
  override readonly name: string = 'SolverError';
}

/** A `costly` one took much of the budget, and a harder question would take it all. */
export type Answer =
  | { readonly status: 'unsat'; readonly core: readonly number[] }
  | { readonly status: 'sat' | 'unknown'; readonly costly: boolean };

/**
 * In Z3's own units of work, which do not depend on the machine. Once so much has been `wasted` on
 * questions that proved nothing, those that remain must be `easy`.
 */
const WORK = {
  question: 1_000_000,
  session: 20_000_000,
  wasted: 5_000_000,
  easy: 100_000,
  /** Once the allowance is gone: for a question, and for all of a function's that prove nothing. */
  share: 10_000,
} as const;

/** In the same units, what Z3 leaves uncounted: a term to read, a message, a question, and a timeout. */
const UNCOUNTED = { term: 12, message: 150, question: 4_000, late: 2_000_000 } as const;

/** Z3 does not count what it spends on reading terms, nor all that it spends on products. */
const LONG_DIALOGUE = 150_000;

/** Settings leak into later sessions, so each one states them all. */
function settings(nonlinear: boolean): string {
  // Z3's older arithmetic (2) is the faster by half, but only its newer one (6) is good at products.
  const options = [`:smt.arith.solver ${nonlinear ? 6 : 2}`, ':produce-unsat-cores true'];
  return `${options.map((option) => `(set-option ${option})\n`).join('')}${PREAMBLE}`;
}

/** What has been done for one obligation. */
interface Account {
  work: number;
  readonly questions: (readonly Term[])[];
  ranOut?: boolean;
}

export class SolverSession {
  /** Whether the solver was given up at a question that took too long. */
  timedOut: boolean = false;
  readonly #allowance: Allowance;
  readonly #solver: Solver;
  #context: Z3Context | undefined;
  #script: Script = new Script();
  #nonlinear: boolean = false;
  #switches: number = 0;
  /** Z3 counts from 0 in each session. */
  #counted: number = 0;
  #work: number = 0;
  #length: number = 0;
  #wasted: number = 0;
  #limit: number | undefined;
  #account: Account = { work: 0, questions: [] };
  /** What has been lost since the allowance was gone. */
  #overdrawn: number = 0;

  constructor(solver: Solver, allowance: Allowance = new Allowance()) {
    this.#solver = solver;
    this.#allowance = allowance;
  }

  /** Whether no further question will be asked. */
  get isSpent(): boolean {
    return this.#work + this.#wasted > WORK.session || this.#overdrawn > WORK.share;
  }

  get #kind(): 'linear' | 'nonlinear' {
    return this.#nonlinear ? 'nonlinear' : 'linear';
  }

  /** Ends an obligation. Without a proof, its work and that of `preparing` it were in vain. */
  account(proved: boolean, preparing: number): void {
    const { work, questions, ranOut } = this.#account;
    this.#account = { work: 0, questions: [] };
    if (proved) return;
    const terms = questions.reduce((sum, question) => sum + subterms(question).length, 0);
    const lost = work + preparing + UNCOUNTED.term * terms + UNCOUNTED.question * questions.length;
    const left = this.#allowance.work;
    if (left.all <= 0) this.#overdrawn += lost;
    left.all -= lost;
    if (ranOut) left[this.#kind] -= work;
  }

  /**
   * Whether all these terms can be true together. If not, the core has the positions of the
   * optional groups that the solver needed. If so, `values` can be asked until the next check.
   */
  check(fixed: readonly Term[], optional: readonly (readonly Term[])[]): Answer {
    if (this.isSpent) return { status: 'unknown', costly: true };
    const terms = [...fixed, ...optional.flat()];
    const script = this.#scriptWith(terms);
    this.#account.questions.push(terms);
    let [opening, assertions] = [this.#context ? '(pop 1)\n' : settings(this.#nonlinear), ''];
    for (; this.#switches < optional.length; this.#switches++)
      opening += `(declare-const use${this.#switches} Bool)\n`;
    for (const term of fixed) assertions += `(assert ${script.name(term)})\n`;
    optional.forEach((group, position) => {
      for (const term of group) assertions += `(assert (=> use${position} ${script.name(term)}))\n`;
    });
    const switches = optional.map((_, position) => `use${position}`);
    const definitions = script.definitions();
    const limit = Math.min(
      this.#wasted > WORK.wasted ? WORK.easy : WORK.question,
      Math.max(WORK.share, Math.floor(this.#allowance.work[this.#kind] / 2)),
    );
    if (limit !== this.#limit) opening += `(set-option :rlimit ${(this.#limit = limit)})\n`;
    const question = `(check-sat-assuming (${switches.join(' ')}))`;
    const [, status, work] = this.#send(
      `${opening}${definitions}(push 1)\n${assertions}${question}\n(get-info :rlimit)`,
      /^(sat|unsat|unknown)\s+\(:rlimit (\d+)\)$/,
      this.#nonlinear || this.#length + definitions.length > LONG_DIALOGUE,
    );
    const spent = Number(work) - this.#counted;
    this.#account.work += spent;
    this.#account.ranOut ||= status === 'unknown' || spent > limit / 3;
    if (status === 'unknown' && limit === WORK.share) this.#overdrawn = Infinity;
    const costly = spent > WORK.question / 3;
    [this.#counted, this.#work] = [Number(work), this.#work + spent];
    if (status !== 'unsat') this.#wasted += spent;
    if (status !== 'unsat') return { status: status === 'sat' ? 'sat' : 'unknown', costly };
    if (optional.length === 0) return { status, core: [] };
    const [core] = this.#send(
      '(get-unsat-core)',
      new RegExp(`^\\((\\s*(${switches.join('|')}))*\\s*\\)$`),
    );
    return { status, core: [...core.matchAll(/\d+/g)].map(Number).sort((x, y) => x - y) };
  }

  /**
   * The positions of the facts that contradict `denial`, found in a session of its own. Another
   * solver can be lost for minutes among facts that the proof does not need.
   */
  neededFor(denial: Term, facts: readonly Term[]): readonly number[] | undefined {
    const session = new SolverSession(this.#solver);
    try {
      const answer = session.check(
        [denial],
        facts.map((fact) => [fact]),
      );
      return answer.status === 'unsat' ? answer.core : undefined;
    } catch (error) {
      if (error instanceof SolverError || error instanceof TooLarge) return undefined;
      throw error;
    } finally {
      session.close();
    }
  }

  /** One with the same solver and a new budget. */
  another(): SolverSession {
    return new SolverSession(this.#solver);
  }

  /** Makes the terms known to the solver at the next check, so that their values can be asked. */
  mention(terms: readonly Term[]): void {
    for (const term of terms) this.#script.name(term);
  }

  /** The values of mentioned integers and conditions. A value that is neither is NaN. */
  values(terms: readonly Term[]): (number | boolean)[] {
    return terms.map((term) => {
      const [answer] = this.#send(`(eval ${this.#script.name(term)} :completion true)`, /^[^]+$/);
      return term.sort === 'Bool'
        ? answer === 'true'
        : Number(answer.replace(/^\(- (\d+)\)$/, '-$1'));
    });
  }

  close(): void {
    const session = this.#context;
    [this.#counted, this.#limit] = [0, undefined];
    [this.#context, this.#script, this.#switches] = [undefined, new Script(), 0];
    try {
      session?.close();
    } catch {
      // A solver that has crashed cannot be closed, and its crash has been reported.
    }
  }

  /** The first product of two unknowns calls for a new session, with other settings. */
  #scriptWith(terms: readonly Term[]): Script {
    this.mention(terms);
    if (this.#script.nonlinear && !this.#nonlinear) {
      this.#nonlinear = true;
      this.close();
    }
    return this.#script;
  }

  #send(commands: string, expected: RegExp, unruly: boolean = false): RegExpExecArray {
    let answer: string;
    try {
      this.#context ??= this.#solver.open();
      this.#length += commands.length;
      this.#account.work += UNCOUNTED.message;
      answer = this.#context.send(commands, unruly).trim();
    } catch (error) {
      if (error instanceof TooSlow) {
        [this.#wasted, this.timedOut] = [Infinity, true];
        this.#account.work += UNCOUNTED.late;
        this.#account.ranOut = true;
        this.close();
        throw new TooLarge(error.message);
      }
      answer = `(error "${error instanceof Error ? error.message : String(error)}")`;
    }
    // The solver goes on after an error, so whatever it says next may be about something else.
    const match = answer.includes('(error') ? null : expected.exec(answer);
    if (match) return match;
    this.close();
    throw new SolverError(answer.slice(0, 200).replace(/\s+/g, ' ') || 'no answer');
  }
}

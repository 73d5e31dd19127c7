// Different programs put many of the same questions, and the solver is asked each only once.
// Each is asked in a session of its own, so that its answer owes nothing to what was graded before.
import type { Z3Context, Solver } from '../../prover/index.ts';
import { digest, Recent } from './recent.ts';
import { Transcript, type Question } from './transcript.ts';

const QUESTIONS_REMEMBERED = 50_000;

/** What is known of one question. */
interface Memory {
  status?: string;
  /** In the solver's units. Without a status, it takes more than this. */
  work: number;
  /** To what was asked next: the core, or values. */
  readonly replies: Map<string, string>;
}

export function sparing(solver: Solver): Solver {
  const memories = new Recent<Memory>(QUESTIONS_REMEMBERED);
  return { open: () => new Sparing(solver, memories) };
}

const CHECK = /^([^]*)\(push 1\)\n([^]*)\(check-sat-assuming \((.*)\)\)\n\(get-info :rlimit\)$/;
const CORE = '(get-unsat-core)';

class Sparing implements Z3Context {
  readonly #solver: Solver;
  readonly #memories: Recent<Memory>;
  readonly #transcript = new Transcript();
  #settings: string = '';
  #limit: number = 0;
  #work: number = 0;
  #last: { question: Question; memory: Memory; unruly?: boolean } | undefined;
  /** The solver's session for the last question, if it has been needed. */
  #live: Z3Context | undefined;

  constructor(solver: Solver, memories: Recent<Memory>) {
    this.#solver = solver;
    this.#memories = memories;
  }

  send(commands: string, unruly?: boolean): string {
    const check = CHECK.exec(commands);
    if (check) return this.#check(check[1], check[2], check[3], unruly);
    if (commands === CORE)
      return this.#further(CORE).replace(
        /s\d+/g,
        (name) => this.#last?.question.names.get(name) ?? name,
      );
    const [, term] = /^\(eval (.*) :completion true\)$/.exec(commands) ?? [];
    if (term === undefined) throw new Error(`Unexpected command ${commands}`);
    const spelt = this.#last?.question.spell(term);
    // Of a symbol that the question does not mention, any value will do.
    return spelt === undefined ? '0' : this.#further(`(eval ${spelt} :completion true)`);
  }

  close(): void {
    const live = this.#live;
    this.#live = undefined;
    live?.close();
  }

  #check(opening: string, asserted: string, assumed: string, unruly?: boolean): string {
    this.close();
    const lines = (text: string): string[] => text.split('\n').filter(Boolean);
    for (const line of lines(opening)) this.#note(line);
    const assertions = lines(asserted).map((line) => {
      if (!line.startsWith('(assert ')) throw new Error(`Unexpected command ${line}`);
      return line.slice('(assert '.length, -1);
    });
    const question = this.#transcript.question(assertions, assumed.split(' ').filter(Boolean));
    const key = digest(this.#settings + question.text);
    const memory = this.#memories.get(key, () => ({ work: -1, replies: new Map() }));
    this.#last = { question, memory, unruly };
    if (memory.status === undefined && memory.work < this.#limit) {
      const reply = this.#ask();
      const [, status, work] = /^(sat|unsat|unknown)\s+\(:rlimit (\d+)\)$/.exec(reply.trim()) ?? [];
      if (status === undefined) return reply;
      // Z3 stops only now and then to look at its budget, and may finish just past it.
      const isFinished = Number(work) <= this.#limit;
      Object.assign(memory, isFinished ? { status, work: Number(work) } : { work: this.#limit });
    }
    // An answer that was found with a larger budget is withheld, as the solver would not reach it now.
    const status = memory.work <= this.#limit ? memory.status : undefined;
    this.#work += Math.min(memory.work, this.#limit);
    return `${status ?? 'unknown'}\n(:rlimit ${this.#work})`;
  }

  #note(line: string): void {
    const [, command, name, rest] = /^\((\S+) (\S+?)(?: (.*))?\)$/.exec(line) ?? [];
    if (command === 'define-fun') this.#transcript.define(name, rest.replace(/^\(\) \S+ /, ''));
    else if (command === 'declare-fun') this.#transcript.declare(name, rest);
    else if (command === 'declare-const') this.#transcript.declare(name, `() ${rest}`);
    else if (name === ':rlimit') this.#limit = Number(rest);
    else if (command === 'set-option' || command === 'declare-sort') this.#settings += `${line}\n`;
    else if (command !== 'pop') throw new Error(`Unexpected command ${line}`);
  }

  #ask(): string {
    this.#live = this.#solver.open();
    const limit = `(set-option :rlimit ${this.#limit})\n`;
    const { question, unruly } = this.#last ?? {};
    return this.#live.send(
      `${this.#settings}${limit}${question?.text}\n(get-info :rlimit)`,
      unruly,
    );
  }

  #further(command: string): string {
    const replies = this.#last?.memory.replies;
    const known = replies?.get(command);
    if (known !== undefined) return known;
    if (!this.#live) this.#ask();
    const reply = (this.#live as Z3Context).send(command);
    replies?.set(command, reply);
    return reply;
  }
}

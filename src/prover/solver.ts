// What the prover needs of a solver.

/** A question in SMT-LIB. It says all that is needed, so its reply depends on nothing else. */
export interface Query {
  readonly commands: string;
  /** What to ask next, if the commands print `sat` or `unsat`. */
  readonly ifSat: string;
  readonly ifUnsat: string;
  /** The most work that it may take, in calls of the solver's own functions. */
  readonly fuel: number;
  /** Whether it multiplies unknowns. The solver's numbers can then grow huge in few calls. */
  readonly nonlinear: boolean;
}

export interface Reply {
  /** What the solver printed. A crash is printed as an `(error …)`. */
  readonly text: string;
  readonly fuel: number;
  /** Set if the solver was stopped, because its fuel was used up or by a clock. */
  readonly stopped?: 'fuel' | 'time';
}

/** A query that another thread may be answering. */
export interface Pending {
  isAnswered(): boolean;
  /** Waits for it, or works it out. */
  reply(): Reply;
}

export interface Solver {
  ask(query: Query): Reply;
  /** Only a solver with several threads has this. */
  begin?(query: Query): Pending;
}

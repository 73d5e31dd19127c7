// Questions about one routine that are not its own obligations, such as partial credit asks.
import type { Obligation } from '../calculus/obligations.ts';
import type { Library, Routine } from '../language/syntax.ts';
import { Allowance } from './allowance.ts';
import { assertingOnly } from './by-hand/assertions.ts';
import { ruleFor } from './by-hand/rule.ts';
import { Justification } from './justify.ts';
import { lemmasFor, type Lemmas } from './lemmas.ts';
import { Search } from './search/search.ts';
import type { Solver } from './solver.ts';
import { Solving } from './solving.ts';
import { DEPTH } from './stages.ts';

export class Inquiry {
  readonly #lemmas: Lemmas;
  readonly #search: Search;
  readonly #solving: Solving;
  readonly #isProved: (other: Routine) => boolean;

  /** No answer rests on a routine of which `isProved` is false. */
  constructor(
    routine: Routine,
    library: Library,
    solver: Solver,
    isProved: (other: Routine) => boolean,
  ) {
    const share = new Allowance().share();
    this.#isProved = isProved;
    this.#lemmas = lemmasFor(routine, library, new Set([routine]));
    this.#search = new Search(routine, share);
    this.#solving = new Solving(routine, this.#lemmas.triggered.filter(isProved), solver, share);
  }

  follows(claim: Obligation, depth: keyof typeof DEPTH = 'shallow'): boolean {
    // Most of these are false, and a state shows that sooner than the solver gives up.
    if (claim.unbounded || this.#search.counterexample(claim, 'short')) return false;
    const proof = this.#solving.prove(claim, DEPTH[depth], 'medium');
    return proof?.sources.every(this.#isProved) ?? false;
  }

  /** Whether the claim follows from what the strict rule allows for the obligation. */
  followsByHand(obligation: Obligation, claim: Obligation): boolean {
    const means = ruleFor([obligation.routine], { strict: true })(obligation);
    const { theory, session } = this.#solving;
    const bare = assertingOnly(claim, () => false);
    const reasons = new Justification(theory, session, bare, this.#lemmas, means);
    return !!this.#solving.aside('medium', () => reasons.facts());
  }
}

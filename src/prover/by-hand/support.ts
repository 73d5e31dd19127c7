// Which of an author's routines and statements the keeping of an invariant can rest on.
import { isFree } from '../../calculus/hints.ts';
import { allCommands, loopsOf } from '../../language/command.ts';
import { reachable } from '../../language/routine.ts';
import type { Command, Routine } from '../../language/syntax.ts';
import { mayDeferLaw } from './formulas.ts';

export class Support {
  /** Whether a keeping may lean on what is shown only after its loop, in any of the routines. */
  readonly mayDefer: boolean;
  readonly #own: readonly Routine[];
  readonly #helpers: ReadonlySet<Routine>;

  constructor(own: readonly Routine[]) {
    this.#own = own;
    this.mayDefer = own.some(mayDeferLaw);
    const keepers = own.filter((each) => hasLoop(each) || this.#feedsLoop(each));
    // A hint can name any lemma, but for one that itself rests on the routine with the hint.
    const lemmas = own.filter(
      (each) =>
        each.role === 'lemma' &&
        (keepers.length === 0 || keepers.some((keeper) => !reachable(each).has(keeper))),
    );
    this.#helpers = new Set([...keepers, ...lemmas].flatMap((each) => [...reachable(each)]));
  }

  /** Whether a keeping can rest on its conclusion, and so on all of its body. */
  isHelper(routine: Routine): boolean {
    return routine.role === 'lemma' || this.#helpers.has(routine);
  }

  /** Whether a call can bring more than arithmetic to one of the author's loops, by a precondition. */
  handsOnFacts(callee: Routine): boolean {
    return [callee, ...reachable(callee)].some(
      (each) =>
        this.#own.includes(each) &&
        hasLoop(each) &&
        !each.requires.every(({ condition }) => isFree(condition)),
    );
  }

  /** Whether some round of a loop can come after the statement has ended. */
  comesBeforeKeeping(statement: Command, routine: Routine): boolean {
    if (this.#feedsLoop(routine)) return true;
    const commands = allCommands(routine.body);
    return loopsOf(routine.body).some((loop) => {
      const isInside = loop !== statement && allCommands([loop]).includes(statement);
      const isOwnPart = statement.kind === 'do' && allCommands([statement]).includes(loop);
      return isInside || (!isOwnPart && commands.indexOf(statement) < commands.indexOf(loop));
    });
  }

  #feedsLoop({ callees }: Routine): boolean {
    return [...callees].some((callee) => this.handsOnFacts(callee));
  }
}

function hasLoop({ body }: Routine): boolean {
  return loopsOf(body).length > 0;
}

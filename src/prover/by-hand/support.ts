// Which of an author's routines and statements the keeping of an invariant can rest on.
import { isFree } from '../../calculus/hints.ts';
import { allCommands, loopsOf } from '../../language/command.ts';
import { reachable } from '../../language/routine.ts';
import type { Command, Loop, Routine } from '../../language/syntax.ts';
import { inductionMayDeferLaw, loopMayDeferLaw } from './formulas.ts';

export class Support {
  readonly #own: readonly Routine[];
  readonly #helpers: ReadonlySet<Routine>;
  /** Those with a loop or an induction that may leave a law to be shown afterwards. */
  readonly #deferring: readonly Routine[];

  constructor(own: readonly Routine[]) {
    this.#own = own;
    this.#deferring = own.filter(
      (each) =>
        inductionMayDeferLaw(each) ||
        loopsOf(each.body).some((loop) => loopMayDeferLaw(loop, each)),
    );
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

  /** Whether a law may have been left to be shown at the entry of this loop, or else anywhere. */
  mayOweLaw(routine: Routine, entered?: Loop): boolean {
    if (!entered) return this.#deferring.length > 0;
    const commands = allCommands(routine.body);
    const earlier = commands.slice(0, commands.indexOf(entered));
    if (earlier.some((each) => each.kind === 'do' && loopMayDeferLaw(each, routine))) return true;
    // A lemma says nothing until it is called, named in a hint or triggered.
    const learnsOfOthers =
      earlier.some(({ kind }) => kind === 'cite' || kind === 'calculate') ||
      this.#own.some(
        (each) =>
          each !== routine && (each.role === 'lemma' ? each.trigger : each.ensures).length > 0,
      );
    return learnsOfOthers && this.#deferring.some((each) => each !== routine);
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

import { checks } from './checks.ts';
import { chooseAmong } from './choice.ts';
import { Rounds, type LoopContract } from './loop.ts';
import { ContractViolation } from './violation.ts';

export interface GuardedCommand {
  readonly guard: () => boolean;
  readonly command: () => void;
}

/** `guard → command`: one alternative of `doOd` or `ifFi`. */
export function when(guard: () => boolean, command: () => void): GuardedCommand {
  return { guard, command };
}

/** Dijkstra's `do … od`: runs an alternative whose guard holds, until no guard does. */
export function doOd(terms: LoopContract, ...alternatives: readonly GuardedCommand[]): void {
  const rounds = checks.on ? new Rounds(terms) : undefined;
  for (;;) {
    rounds?.arrive();
    const chosen = chooseAmong(alternatives);
    if (!chosen) return;
    rounds?.proceed();
    chosen.command();
  }
}

/** Dijkstra's `if … fi`: runs one alternative whose guard holds, and throws if there is none. */
export function ifFi(...alternatives: readonly GuardedCommand[]): void {
  const chosen = chooseAmong(alternatives);
  if (!chosen) {
    const problem = 'of every alternative of ifFi is false';
    throw new ContractViolation({ kind: 'guard', relation: 'guard', problem });
  }
  chosen.command();
}

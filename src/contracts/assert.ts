import { checks } from './checks.ts';
import { demand, type Relations } from './relations.ts';

/**
 * States what holds at this place. The prover shows it, and knows it afterwards. When run, it is
 * checked on the values at hand:
 *
 *     assert({ P: () => r === n * n });
 */
export function assert(relations: Relations): void {
  if (checks.on) demand('assertion', relations, [], () => ({}));
}

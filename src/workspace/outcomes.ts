// How outcomes are ranked. A page can import this without loading the prover.
import { WORST_FIRST, type Outcome } from '../prover/report.ts';

export { WORST_FIRST };

/** Why it is unknown, if it is. */
export function causeOf({ outcome }: { readonly outcome: Outcome }): string | undefined {
  return outcome.verdict === 'unknown' ? outcome.cause : undefined;
}

/** Whether it is unknown only because there was no solver to put it to. */
export function isOnlyTested(item: { readonly outcome: Outcome }): boolean {
  return causeOf(item) === 'no solver';
}

/** Whether it is unknown only because something that it calls, or a lemma, is not proved. */
export function restsOnFailure(item: { readonly outcome: Outcome }): boolean {
  return causeOf(item) === 'rests on';
}

/** What only rests on a failure comes after every failure, and before what is proved. */
export function worstFirst<T extends { readonly outcome: Outcome }>(items: readonly T[]): T[] {
  const rank = (item: T): number =>
    restsOnFailure(item)
      ? WORST_FIRST.indexOf('proved') - 0.5
      : WORST_FIRST.indexOf(item.outcome.verdict);
  return items.toSorted((x, y) => rank(x) - rank(y));
}

/** What is amiss in the hint of a step that passes. */
export function remarksOf(outcome: Outcome): readonly string[] {
  return (outcome.verdict === 'proved' && outcome.remarks) || [];
}

// What a hint names, and what a step may then take for granted.
import { namesIn } from '../language/calculation.ts';
import { cached } from '../language/cached.ts';
import { and, children, conjuncts, subexpressions } from '../language/expression.ts';
import {
  INDUCTION_HYPOTHESIS,
  isLaterName,
  lawsIn,
  withoutLaws,
  type Law,
} from '../language/set-phrases.ts';
import { definingExpression, unfolded } from '../language/routine.ts';
import type { CalculationStep, Expression, Relation, Routine } from '../language/syntax.ts';
import type { Claim, Obligation } from './obligations.ts';
import { commandsOn, mapKnown } from './paths.ts';

export { LAWS, type Law } from '../language/set-phrases.ts';

export type Reason = {
  /** Set if it does no harm to name it needlessly, or if it may be just a word and get no remark either. */
  readonly optional?: 'with a remark' | 'silently';
} & (
  | { readonly kind: 'law'; readonly name: Law }
  /** Something known at the step's place. If it is named after a definition, that comes with it. */
  | { readonly kind: 'known'; readonly name: string; readonly routine?: Routine }
  | { readonly kind: 'definition' | 'lemma'; readonly name: string; readonly routine: Routine }
);

export function describeReason({ kind, name }: Reason): string {
  return kind === 'definition' ? `definition of ${name}` : name.replace(/^formula(\d.*)/, '($1)');
}

/** A conjunct of a relation, perhaps from inside the definitions that this calls. */
interface Piece {
  readonly condition: Expression;
  /** The names of the definitions around it, and of the one that it calls, if it is a call. */
  readonly names: readonly string[];
}

const MOST_PIECES = 100;

export const piecesOf = cached((condition: Expression): readonly Piece[] => {
  const pieces: Piece[] = [];
  function add(whole: Expression, around: readonly string[]): void {
    for (const part of conjuncts(whole)) {
      const names = part.kind === 'call' ? [...around, part.callee.name] : around;
      pieces.push({ condition: part, names });
      const meaning = pieces.length < MOST_PIECES ? unfolded(part) : undefined;
      if (meaning) add(meaning, names);
    }
  }
  add(condition, []);
  return pieces;
});

/** `covered` is a count, and `includes` an ∃. */
export function isQuantifier(part: Expression): boolean {
  if (part.kind === 'operation') return ['covered', 'includes'].includes(part.operator);
  return part.kind === 'quantified';
}

/** A fact with no call and no quantifier in it may be used without being named in a hint. */
export function isFree(condition: Expression): boolean {
  return subexpressions(condition).every((part) => part.kind !== 'call' && !isQuantifier(part));
}

/** How a relation comes to be known. Any other statement that makes one known is the call of a lemma. */
type Origin = 'precondition' | 'invariant' | 'assertion' | 'statement';

/** A hint calls a conjunct without a name by its origin, as in "invariant". */
function nameOf({ name }: Relation, origin: Origin): string {
  return namesIn(name)[0] === name ? name : origin;
}

/** The claim, with each relation that a hint could name changed. Guards and the conclusions of calculations stay. */
function mapNamed(claim: Claim, change: (relation: Relation, origin: Origin) => Relation): Claim {
  const along = (path: Claim['context']): Claim['context'] =>
    mapKnown(path, (known) => {
      if (known.kind === 'assume') {
        const stays = known.by === undefined || known.by.kind === 'calculate';
        const origin = known.by?.kind === 'assert' ? 'assertion' : 'statement';
        return [stays ? known : { ...known, relation: change(known.relation, origin) }];
      }
      const suchThat = known.suchThat.map((relation) =>
        known.loop.invariant.includes(relation) ? change(relation, 'invariant') : relation,
      );
      return [{ ...known, suchThat }];
    });
  return {
    givens: claim.givens.map((relation) => change(relation, 'precondition')),
    context: along(claim.context),
    statements: along(claim.statements),
    goal: claim.goal,
  };
}

/** The claim, without the known facts that are neither free nor chosen by `keeps`. */
export function restricted(claim: Claim, keeps: (name: string, origin: Origin) => boolean): Claim {
  return mapNamed(claim, (relation, origin) => {
    const pieces = piecesOf(relation.condition).filter(
      (piece) =>
        isFree(piece.condition) ||
        [nameOf(relation, origin), origin, ...piece.names].some((name) => keeps(name, origin)),
    );
    return { ...relation, condition: and(...pieces.map(({ condition }) => condition)) };
  });
}

/** The names by which a hint can ask for something known that is not free. */
export function namesKnown(claim: Claim): Set<string> {
  const names = new Set<string>();
  mapNamed(claim, (relation, origin) => {
    for (const piece of piecesOf(relation.condition).filter((each) => !isFree(each.condition)))
      for (const name of [nameOf(relation, origin), ...piece.names]) names.add(name);
    return relation;
  });
  return names;
}

/** The formulas of a claim, with the definitions that they call. */
export function formulasOf({ givens, context, statements, goal }: Claim): Expression[] {
  const known = commandsOn([...context, ...statements]).flatMap((each) =>
    each.kind === 'assume' ? each.relation : each.kind === 'havoc' ? each.suchThat : [],
  );
  const parts = new Set([goal, ...[...givens, ...known].map(({ condition }) => condition)]);
  for (const part of parts) {
    const meaning = part.kind === 'call' ? definingExpression(part.callee) : undefined;
    for (const each of meaning ? [...children(part), meaning] : children(part)) parts.add(each);
  }
  return [...parts];
}

/** The definitions that must be unfolded to see the conjuncts of a condition. */
export function definitionsIn(condition: Expression): Routine[] {
  return piecesOf(condition).flatMap((piece) =>
    piece.condition.kind === 'call' && unfolded(piece.condition) ? piece.condition.callee : [],
  );
}

/** `lemmas` are those that a hint may name though they are not in scope, or by their conclusions. */
export function reasonsIn(
  { hint, mentioned }: CalculationStep,
  obligation: Obligation,
  lemmas: readonly Routine[],
): Reason[] {
  const known = namesKnown(obligation);
  const declares = (word: string): boolean =>
    known.has(word) || mentioned.has(word) || lemmas.some(({ name }) => name === word);
  const laws = lawsIn(hint, declares);
  const rest = withoutLaws(hint, declares).replace(
    INDUCTION_HYPOTHESIS,
    () => obligation.routine.name,
  );
  const cited = new Set(
    commandsOn(obligation.context).flatMap((each) =>
      each.kind === 'assume' && each.by?.kind === 'cite' ? each.by.call.callee : [],
    ),
  );
  const reasons = new Map<string, Reason>();
  for (const name of laws)
    reasons.set(name, {
      kind: 'law',
      name,
      ...(isLaterName(name, hint) && { optional: 'with a remark' }),
    });
  const loose: Reason[] = [];
  // In "definitions of f and g" both are meant, but in "definition of f, and P" only the first.
  let defining: 'the next' | 'perhaps more' | undefined;
  for (const name of namesIn(rest)) {
    const routine = mentioned.get(name);
    const lemma = lemmaNamed(name, [...mentioned.values(), ...cited, ...lemmas], routine);
    const isFunction = routine !== undefined && routine.role !== 'lemma';
    const isDefined = defining === 'the next' || (defining && !known.has(name) && !lemma);
    let reason: Reason | undefined;
    if (isFunction && isDefined) reason = { kind: 'definition', name, routine };
    else if (lemma) reason = { kind: 'lemma', name, routine: lemma };
    else if (known.has(name)) reason = { kind: 'known', name, routine };
    else if (isFunction && !rest.includes(`${name}(`))
      loose.push({ kind: 'definition', name, routine });
    else if (/^(invariant|precondition)s?$/i.test(name))
      loose.push({ kind: 'known', name: name.toLowerCase().replace(/s$/, '') });
    if (reason) reasons.set(describeReason(reason), reason);
    if (/^def(inition|n)?s?$/i.test(name)) defining = 'the next';
    else if (name !== 'of' && name !== 'and')
      defining = reason?.kind === 'definition' ? 'perhaps more' : undefined;
  }
  // A function's bare name may be just a word, and so is the first in "invariant P".
  for (const reason of loose)
    if (!reasons.has(describeReason(reason)))
      reasons.set(describeReason(reason), { ...reason, optional: 'silently' });
  return [...reasons.values()];
}

/** By its own name, or else by that of its conclusion, as (2) is `formula2`. */
function lemmaNamed(
  name: string,
  candidates: readonly Routine[],
  mentioned: Routine | undefined,
): Routine | undefined {
  if (mentioned?.role === 'lemma') return mentioned;
  const lemmas = candidates.filter(({ role }) => role === 'lemma');
  const concludes = ({ ensures }: Routine): boolean => ensures.some((each) => each.name === name);
  return (
    lemmas.find((lemma) => lemma.name === name) ??
    (/^formula\d/.test(name) ? lemmas.find(concludes) : undefined)
  );
}

// What can be said of a text as soon as it is read.
import { subexpressions } from '../../../../src/language/expression.ts';
import { contractOf } from '../../../../src/language/routine.ts';
import type { Place, Routine } from '../../../../src/language/syntax.ts';
import { nameOf, unknownsOf } from '../../../../src/language/unknown.ts';
import { pathOf, SOURCES } from '../../book/sources.ts';
import { changesOfClaim, type ClaimPart } from '../../../../src/workspace/editor/claim.ts';
import { isWholeModule, read, readAsWritten, unlessRefused, type Refusal } from './reading.ts';
import { respell } from './respell.ts';
import type { Subject, Text } from './subject.ts';

export interface Outline {
  readonly unknowns: readonly { readonly name: string; readonly at: Place }[];
  /** The part that matters, in a text that has more. */
  readonly focus?: Place;
  readonly changedClaim: readonly ClaimPart[];
}

export function outline(text: Text): Outline | Refusal {
  return unlessRefused(text.subject, () => {
    const { routines } = read(text);
    return {
      unknowns: routines
        .flatMap(unknownsOf)
        .map((each) => ({ name: nameOf(each), at: each.at }))
        .sort((x, y) => x.at.start - y.at.start),
      focus: isWholeModule(text) ? routines[0].at : undefined,
      changedClaim: changedClaimOf(text.subject, routines),
    };
  });
}

/** A claim stands if it is the page's own in either spelling. The grader looks after an exercise's. */
export function changedClaimOf(subject: Subject, routines: readonly Routine[]): ClaimPart[] {
  const readings = originalsOf(subject);
  const changes = (readings[0] ?? []).flatMap(({ name }) => {
    const own = routines.find((each) => each.name === name);
    if (!own) return ['signature' as const];
    const [fewest] = readings
      .flatMap((originals) => originals.filter((each) => each.name === name))
      .map((original) => changesOfClaim(original, own))
      .sort((x, y) => x.length - y.length);
    return fewest;
  });
  return [...new Set(changes)];
}

const originals = new Map<string, readonly (readonly Routine[])[]>();

/** The functions whose claims are set: as written, translated, and translated back. */
function originalsOf(subject: Subject): readonly (readonly Routine[])[] {
  if (subject.kind === 'exercise') return [];
  const key = JSON.stringify(subject);
  const known = originals.get(key);
  if (known) return known;
  const set = subject.kind === 'program' ? SOURCES[pathOf(subject.module)] : subject.set;
  const other = set && respell({ subject, code: set });
  const readings = [set, other, other && respell({ subject, code: other })].flatMap((code) =>
    code ? [readAsWritten({ subject, code }).routines.filter(hasSetClaim)] : [],
  );
  originals.set(key, readings);
  return readings;
}

function hasSetClaim(routine: Routine): boolean {
  const parts = contractOf(routine).flatMap(subexpressions);
  const isOpen = parts.some((part) => part.kind === 'call' && part.callee.role === 'unknown');
  return routine.ensures.length > 0 && !isOpen;
}

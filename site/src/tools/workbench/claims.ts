// Whether a text still claims what its page set. The grader looks after an exercise's claims.
import { subexpressions } from '../../../../src/language/expression.ts';
import { contractOf } from '../../../../src/language/routine.ts';
import type { Routine } from '../../../../src/language/syntax.ts';
import { changesOfClaim, type ClaimPart } from '../../../../src/workspace/editor/claim.ts';
import { pathOf, SOURCES } from '../../book/sources.ts';
import type { Subject } from './subject.ts';
import { openAfresh, translate, type Opened } from './texts.ts';

/** A claim stands if it is the page's own in either spelling. */
export function changedClaimOf(subject: Subject, { routines, unread }: Opened): ClaimPart[] {
  const changes = setRoutinesOf(subject).flatMap((set) => {
    const own = routines.find(({ name }) => name === set.name);
    if (!own) return unread.some(({ name }) => name === set.name) ? [] : ['signature' as const];
    const changed = changesOfClaim(set, own);
    if (changed.length === 0) return [];
    const translated = translationsOf(subject).filter(({ name }) => name === set.name);
    const all = [changed, ...translated.map((each) => changesOfClaim(each, own))];
    return all.sort((x, y) => x.length - y.length)[0];
  });
  return [...new Set(changes)];
}

/** The functions whose claims the page sets, as it wrote them. */
export const setRoutinesOf = perSubject((subject, code) => claimsIn(subject, code));

/** The same, translated and translated back, since a translation may reword a definition. */
const translationsOf = perSubject((subject, code) => {
  // Of a module that is edited outside its program, the whole is translated.
  const texts = subject.kind === 'program' ? [code, `${code}\n`] : [code];
  return texts.flatMap((text) => {
    const there = translate({ subject, code: text }).code;
    const back = there && translate({ subject, code: there }).code;
    return [there, back].flatMap((each) => (each ? claimsIn(subject, each) : []));
  });
});

/** Works something out from the text that the page sets, once. */
function perSubject(
  find: (subject: Subject, code: string) => readonly Routine[],
): (subject: Subject) => readonly Routine[] {
  const known = new Map<string, readonly Routine[]>();
  return (subject) => {
    if (subject.kind === 'exercise') return [];
    const code = subject.kind === 'program' ? SOURCES[pathOf(subject.module)] : subject.set;
    const key = JSON.stringify(subject);
    if (code && !known.has(key)) known.set(key, find(subject, code));
    return known.get(key) ?? [];
  };
}

function claimsIn(subject: Subject, code: string): Routine[] {
  return openAfresh({ subject, code }).routines.filter((routine) => {
    const parts = contractOf(routine).flatMap(subexpressions);
    const isOpen = parts.some((part) => part.kind === 'call' && part.callee.role === 'unknown');
    return routine.ensures.length > 0 && !isOpen;
  });
}

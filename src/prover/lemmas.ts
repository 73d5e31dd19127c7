// Which lemmas with a trigger a routine's proof may use without citing them.
import { cached } from '../language/cached.ts';
import { reachable } from '../language/routine.ts';
import type { Library, Module, Routine } from '../language/syntax.ts';

export interface Lemmas {
  /** Those that apply without being cited. */
  readonly triggered: readonly Routine[];
  /** Those that a hint can name by their conclusions: these, and the others in its own file. */
  readonly nameable: readonly Routine[];
  /** Whether a proof that used it would not go round in a circle. */
  readonly mayUse: (lemma: Routine) => boolean;
}

/** The routine, and all that it calls, directly or not. */
const reachOf = cached((routine: Routine) => new Set([routine, ...reachable(routine)]));

/**
 * Those in its own file, in the files that it imports, and in the files of lemmas that go with any
 * of these. A lemma sees only what stands above it in its own file, and no routine sees a lemma
 * that rests on it. `open` are the routines whose proofs are under way: nothing may rest on them.
 */
export function lemmasFor(routine: Routine, library: Library, open: ReadonlySet<Routine>): Lemmas {
  const mayUse = (lemma: Routine): boolean => ![...open].some((each) => reachOf(lemma).has(each));
  const triggered = modulesUnder(routine.at.path, library).flatMap(({ path, routines }) => {
    const lemmas = routines.filter(({ trigger }) => trigger.length > 0);
    const own = path === routine.at.path;
    // That file is about this routine, and its lemmas may need one another.
    if (!own && lemmas.some((lemma) => reachOf(lemma).has(routine))) return [];
    return lemmas.filter((lemma) => {
      const below = own && routine.role === 'lemma' && lemma.at.start >= routine.at.start;
      return !below && mayUse(lemma);
    });
  });
  const beside = library.get(routine.at.path)?.routines.filter(({ role }) => role === 'lemma');
  return { triggered, nameable: [...(beside ?? []), ...triggered], mayUse };
}

/** The module, and all that it uses, directly or not. */
export function modulesUnder(start: string, library: Library): Module[] {
  const paths = new Set([start]);
  for (const path of paths) for (const used of library.get(path)?.uses ?? []) paths.add(used);
  return [...paths].flatMap((path) => library.get(path) ?? []);
}
